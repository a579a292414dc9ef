//! The scene of the current frame, and where the camera should be.

use huffscope_core::page::{Outlook, Picture};
use huffscope_scene::{Camera, Id, Scene, Viewport};

/// Only so many of the latest subtrees are kept open, so there is always room to open one more.
const MOST_OPENED: usize = 40;

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    /// Text stays readable, and the camera goes where the action is.
    Follow,
    Fit,
    /// Where the user has put it.
    Manual(Camera),
}

pub struct Viewer {
    pub viewport: Viewport,
    pub scene: Scene,
    pub mode: Mode,
    outlook: Outlook,
}

impl Viewer {
    pub fn new(least_text: f32) -> Self {
        let viewport = Viewport {
            width: 0.0,
            height: 0.0,
            least_text,
        };
        Self {
            viewport,
            scene: Scene::default(),
            mode: Mode::Follow,
            outlook: Outlook::default(),
        }
    }

    pub fn camera(&self) -> Camera {
        match self.mode {
            Mode::Follow => Camera::follow(&self.scene, self.viewport),
            Mode::Fit => Camera::fit(&self.scene, self.viewport),
            Mode::Manual(camera) => camera,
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
    pub fn start_afresh(&mut self) {
        self.mode = Mode::Follow;
        self.outlook.opened.clear();
    }

    pub fn lay_out(&mut self, picture: &Picture) {
        self.outlook.room = self.viewport.room();
        self.scene = picture.scene(&self.outlook);
    }

    /// Lays out the next step. The user's zoom is kept, but not so as to miss the action.
    pub fn advance(&mut self, picture: &Picture) {
        self.lay_out(picture);
        if let Mode::Manual(camera) = self.mode {
            self.mode = Mode::Manual(camera.panned(0.0, 0.0, &self.scene));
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
            self.mode = Mode::Manual(Camera::centre(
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
        let opened = &mut self.outlook.opened;
        opened.drain(..opened.len().saturating_sub(MOST_OPENED));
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
