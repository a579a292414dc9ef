//! What is on screen, which follows the viewer by a glide.

use super::viewer::Viewer;
use crate::browser::page;
use gloo::render::{AnimationFrame, request_animation_frame};
use huffscope_scene::{Camera, Scene, Shot, Tween};
use yew::Callback;

struct Glide {
    tween: Tween,
    from: Camera,
    /// Whether all is in view at both ends, and so has to be in between.
    is_whole: bool,
    started: f64,
    _next_frame: AnimationFrame,
}

pub struct Screen {
    pub scene: Scene,
    pub camera: Camera,
    glide: Option<Glide>,
    /// Called when it is time for a glide's next frame.
    on_frame: Callback<()>,
}

fn next_frame(on_frame: &Callback<()>) -> AnimationFrame {
    let on_frame = on_frame.clone();
    request_animation_frame(move |_| on_frame.emit(()))
}

impl Screen {
    pub fn new(on_frame: Callback<()>) -> Self {
        Self {
            scene: Scene::default(),
            camera: Camera {
                x: 0.0,
                y: 0.0,
                scale: 1.0,
            },
            glide: None,
            on_frame,
        }
    }

    pub fn is_gliding(&self) -> bool {
        self.glide.is_some()
    }

    pub fn shot(&self, viewer: &Viewer) -> Shot<'_> {
        Shot {
            scene: &self.scene,
            view: self.camera.view(viewer.viewport),
        }
    }

    pub fn jump_to(&mut self, viewer: &Viewer) {
        self.glide = None;
        self.scene = viewer.scene.clone();
        self.camera = viewer.camera();
    }

    pub fn glide_to(&mut self, viewer: &Viewer) {
        let is_there = self.scene == viewer.scene && self.camera == viewer.camera();
        if is_there || self.scene.figures.is_empty() || page::prefers_reduced_motion() {
            return self.jump_to(viewer);
        }
        let in_view = self
            .camera
            .view(viewer.viewport)
            .union(viewer.camera().view(viewer.viewport));
        let is_in_view = |figure| self.camera.shows(&self.scene, figure, viewer.viewport);
        let was_whole = self.glide.as_ref().map_or_else(
            || (0..self.scene.figures.len()).all(is_in_view),
            |glide| glide.is_whole,
        );
        let is_whole = was_whole && viewer.shows_everything();
        let tween = Tween::new(&self.scene, &viewer.scene).only_in(in_view);
        self.scene = tween.at(0.0);
        self.glide = Some(Glide {
            tween,
            from: self.camera,
            is_whole,
            started: page::now(),
            _next_frame: next_frame(&self.on_frame),
        });
    }

    /// Moves a glide of this many milliseconds on to now. Returns the moment before, unless it has ended.
    pub fn advance(&mut self, viewer: &Viewer, milliseconds: u32) -> Option<(Scene, Camera)> {
        let glide = self.glide.as_mut()?;
        let time = (page::now() - glide.started) as f32 / milliseconds as f32;
        if time >= 1.0 {
            self.jump_to(viewer);
            return None;
        }
        let share = Tween::ease(time);
        glide._next_frame = next_frame(&self.on_frame);
        let scene = std::mem::replace(&mut self.scene, glide.tween.at(share));
        let mut camera = glide.from.toward(viewer.camera(), share);
        if glide.is_whole {
            camera = camera.containing(&self.scene, viewer.viewport);
        }
        let camera = std::mem::replace(&mut self.camera, camera);
        Some((scene, camera))
    }
}
