//! The scene of the current frame, and where the camera should be.

use huffscope_core::page::Picture;
use huffscope_scene::{Area, Camera, Drawable, Framing, Id, Scene, Style, Viewport};
use std::rc::Rc;

/// In pixels, as in the style sheet: the strip under the tree that the overview map stands in.
const OVERVIEW_HEIGHT: f32 = 56.0;
/// The smallest text in pixels, if that is what it takes to show a whole tree; and on a narrow stage.
const MIN_TEXT_SIZE: f32 = 12.0;
const MIN_TEXT_SIZE_IF_NARROW: f32 = 11.0;
const NARROW: f32 = 480.0;
/// This many pictures that turned out too large are kept in mind.
const MAX_OVERSIZED: usize = 3;

/// Only this many of the latest subtrees are kept open, so there is always room to open one more.
const MAX_OPENED: usize = 40;

#[derive(Clone, Copy, PartialEq)]
pub enum CameraMode {
    /// Text stays readable, and the camera goes where the action is.
    Follow,
    Fit,
    /// Where the user has put it.
    Manual(Camera),
}

pub struct Viewer {
    pub viewport: Viewport,
    pub scene: Scene,
    pub mode: CameraMode,
    pub styles: &'static [Style],
    /// The pictures of the story that are likely to take the most room.
    largest: Rc<[Rc<dyn Drawable>]>,
    /// Those that took more.
    oversized: Vec<Rc<dyn Drawable>>,
    /// The size of the stage, and the least height that it has had in this story, as captions come and go.
    stage: Viewport,
    least_height: f32,
    framing: Option<Framing>,
    /// The number of figures in the picture that was last laid out.
    size: usize,
    /// The folded subtrees that were opened, the latest last.
    opened: Vec<Id>,
}

impl Viewer {
    pub fn new(least_text: f32, styles: &'static [Style], largest: Rc<[Rc<dyn Drawable>]>) -> Self {
        let viewport = Viewport {
            width: 0.0,
            height: 0.0,
            least_text,
        };
        Self {
            viewport,
            scene: Scene::default(),
            mode: CameraMode::Follow,
            styles,
            largest,
            oversized: Vec::new(),
            stage: viewport,
            least_height: f32::MAX,
            framing: None,
            size: 0,
            opened: Vec::new(),
        }
    }

    /// Starts on another story, or the same one in another way.
    pub fn reframe(
        &mut self,
        least_text: f32,
        styles: &'static [Style],
        largest: Rc<[Rc<dyn Drawable>]>,
    ) {
        self.stage.least_text = least_text;
        self.styles = styles;
        self.largest = largest;
        self.oversized.clear();
        self.least_height = self.stage.height;
        self.framing = None;
    }

    /// Takes the stage's new size. It `is_lasting` if the window has changed, and not just the text around the stage.
    pub fn resize(&mut self, width: f32, height: f32, is_lasting: bool) {
        if is_lasting || width != self.stage.width || height < self.least_height {
            self.least_height = height;
            self.framing = None;
        }
        self.stage = Viewport {
            width,
            height,
            ..self.stage
        };
    }

    /// Whether the whole scene fits at the story's scale.
    pub fn holds_scene(&self) -> bool {
        self.framing
            .is_some_and(|framing| framing.holds(&self.scene, self.viewport))
    }

    /// Whether the picture is too large for the stage, or the user has zoomed.
    pub fn needs_zoom(&self) -> bool {
        self.mode != CameraMode::Follow || self.framing.is_some_and(|framing| !framing.is_whole)
    }

    /// Whether a figure or a mark reaches into the bottom left corner of this size, in pixels.
    pub fn fills_corner(&self, width: f32, height: f32) -> bool {
        let camera = self.camera();
        let view = camera.view(self.viewport);
        let corner = Area {
            right: view.left + width / camera.scale,
            top: view.bottom - height / camera.scale,
            ..view
        };
        let is_drawn = |area: &Area| area.width() > 0.0;
        self.scene
            .areas()
            .filter(is_drawn)
            .any(|area| area.meets(corner))
    }

    pub fn camera(&self) -> Camera {
        match self.mode {
            CameraMode::Manual(camera) => camera,
            mode => match self.framing.filter(|_| mode == CameraMode::Follow) {
                Some(framing) => framing.camera(&self.scene, self.viewport),
                None => Camera::fit(&self.scene, self.viewport),
            },
        }
    }

    pub fn shows_everything(&self) -> bool {
        let camera = self.camera();
        (0..self.scene.figures.len()).all(|figure| camera.shows(&self.scene, figure, self.viewport))
    }

    /// The figure whose element has this `data-node`.
    pub fn figure_named(&self, name: &str) -> Option<usize> {
        self.scene
            .figures
            .iter()
            .position(|figure| figure.id.to_string() == name)
    }

    /// Forgets where the user was looking.
    pub fn reset(&mut self) {
        self.mode = CameraMode::Follow;
        self.opened.clear();
    }

    fn choose_framing(&self, plan: &dyn Drawable) -> Framing {
        let plans: Vec<&dyn Drawable> = self
            .largest
            .iter()
            .chain(&self.oversized)
            .map(|plan| &**plan)
            .chain([plan])
            .collect();
        let smallest = if self.stage.width < NARROW {
            MIN_TEXT_SIZE_IF_NARROW
        } else {
            MIN_TEXT_SIZE
        };
        Framing::of(
            &plans,
            self.styles,
            Viewport {
                height: self.least_height.min(self.stage.height),
                ..self.stage
            },
            smallest,
        )
    }

    fn frame(&mut self, plan: &dyn Drawable, framing: Framing) {
        let strip = if framing.is_whole {
            0.0
        } else {
            OVERVIEW_HEIGHT
        };
        self.viewport = Viewport {
            height: (self.stage.height - strip).max(OVERVIEW_HEIGHT),
            ..self.stage
        };
        self.scene = framing.lay_out(plan, self.viewport);
        self.framing = Some(framing);
    }

    /// The story's framing is kept for as long as its pictures fit it.
    pub fn lay_out(&mut self, picture: &Picture) {
        let plan = picture.plan(&self.opened);
        // A tree that grows is framed as it is now, so going back to a smaller one enlarges it again.
        if plan.size() < std::mem::replace(&mut self.size, plan.size()) && self.largest.is_empty() {
            self.oversized.clear();
            self.framing = None;
        }
        let framing = self.framing.unwrap_or_else(|| self.choose_framing(&*plan));
        self.frame(&*plan, framing);
        if framing.is_whole && !self.holds_scene() {
            self.frame(&*plan, self.choose_framing(&*plan));
            self.oversized.insert(0, plan);
            self.oversized.truncate(MAX_OVERSIZED);
        }
    }

    /// Lays out the next step. The user's zoom is kept, but not so as to miss the action.
    pub fn advance(&mut self, picture: &Picture) {
        self.lay_out(picture);
        if let CameraMode::Manual(camera) = self.mode {
            self.mode = CameraMode::Manual(camera.panned(0.0, 0.0, &self.scene));
            self.reveal(&self.scene.focus.clone());
        }
    }

    /// Brings the figures into view if the first is not, at the same zoom.
    pub fn reveal(&mut self, figures: &[usize]) {
        let camera = self.camera();
        if figures
            .first()
            .is_some_and(|&figure| !camera.shows(&self.scene, figure, self.viewport))
        {
            self.mode = CameraMode::Manual(Camera::centre(
                &self.scene,
                figures,
                self.viewport,
                camera.scale,
            ));
        }
    }

    pub fn unfold(&mut self, figure: usize, picture: &Picture) {
        let path: Vec<Id> = self
            .scene
            .lineage(figure)
            .map(|index| self.scene.figures[index].id)
            .collect();
        let opened = &mut self.opened;
        opened.drain(..opened.len().saturating_sub(MAX_OPENED));
        opened.retain(|id| !path.contains(id));
        opened.extend(path.iter().rev());
        self.lay_out(picture);
        if let Some(unfolded) = self.scene.find(path[0]) {
            self.scene.focus = [unfolded]
                .into_iter()
                .chain(self.scene.children(unfolded))
                .collect();
            self.reveal(&self.scene.focus.clone());
        }
    }
}
