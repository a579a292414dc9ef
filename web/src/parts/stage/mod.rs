//! The stage: it lays out each frame's scene, and keeps the camera.

mod canvas;
mod gestures;
mod gliding;
mod walking;

use super::controls::{Button, Send, div, paragraph};
use crate::app::Msg;
use crate::browser::page;
use canvas::Canvas;
use gestures::{Gesture, Gestures};
use gliding::Glide;
use huffscope_core::page::{Camera, Frame, Outlook, Scene, Shape, Viewport};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties)]
pub struct Props {
    pub frame: Rc<Frame>,
    pub pointed: Option<usize>,
    /// In pixels.
    pub least_text: f32,
    /// In milliseconds.
    pub glide: u32,
    /// Whether the page is inside another, whose scrolling it must leave alone.
    pub framed: bool,
    pub send: Send,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.frame, &other.frame)
            && (self.pointed, self.least_text, self.framed)
                == (other.pointed, other.least_text, other.framed)
    }
}

pub enum Change {
    Animate,
    Gesture(Gesture),
    Mode(Mode),
    /// The keyboard has moved to the figure with this id.
    Cursor(u32),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    /// Text stays readable, and the camera goes where the action is.
    Follow,
    Fit,
    /// Where the user has put it.
    Manual(Camera),
}

pub struct Stage {
    node: NodeRef,
    viewport: Viewport,
    outlook: Outlook,
    scene: Scene,
    /// What is on screen, which differs from `scene` during a glide.
    shown: Scene,
    camera: Camera,
    mode: Mode,
    glide: Option<Glide>,
    cursor: Option<u32>,
    gestures: Option<Gestures>,
    canvas: Option<Canvas>,
}

impl Stage {
    fn target(&self) -> Camera {
        match self.mode {
            Mode::Follow => Camera::follow(&self.scene, self.viewport),
            Mode::Fit => Camera::fit(&self.scene, self.viewport),
            Mode::Manual(camera) => camera,
        }
    }

    fn index(&self, id: u32) -> Option<usize> {
        self.scene.figures.iter().position(|figure| figure.id == id)
    }

    fn lay_out(&mut self, ctx: &Context<Self>) {
        self.outlook.room = self.viewport.room();
        self.scene = ctx.props().frame.picture.scene(&self.outlook);
    }

    /// Keeps the user's zoom, but brings the figures into view if the first is not.
    fn reveal(&mut self, figures: &[usize]) {
        let camera = self.target();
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

    /// Opens a folded subtree, or does what the figure offers.
    fn activate(&mut self, ctx: &Context<Self>, id: u32) {
        let Some(index) = self.index(id) else { return };
        if let Some(offer) = &self.scene.figures[index].offer {
            ctx.props().send.emit(Msg::Edit(offer.edit.clone()));
        } else if self.scene.figures[index].shape == Shape::Folded {
            // Only the latest are kept open, so there is always room to open one more.
            let mut opened = self
                .outlook
                .opened
                .split_off(self.outlook.opened.len().saturating_sub(40));
            let path: Vec<u32> = self
                .scene
                .lineage(index)
                .map(|index| self.scene.figures[index].id)
                .collect();
            opened.retain(|id| !path.contains(id));
            opened.extend(path.into_iter().rev());
            self.outlook.opened = opened;
            self.lay_out(ctx);
            let opened = self.index(id);
            self.scene.focus = opened
                .into_iter()
                .chain(
                    (0..self.scene.figures.len())
                        .filter(|&child| self.scene.figures[child].parent == opened),
                )
                .collect();
            self.reveal(&self.scene.focus.clone());
            self.start_glide(ctx);
        }
    }

    fn respond(&mut self, ctx: &Context<Self>, gesture: Gesture) {
        match gesture {
            Gesture::Resize(width, height) => {
                let relaid = width != self.viewport.width;
                self.viewport = Viewport {
                    width,
                    height,
                    ..self.viewport
                };
                if relaid {
                    self.lay_out(ctx);
                }
                if relaid || self.glide.is_none() {
                    self.settle();
                }
            }
            Gesture::Move {
                dx,
                dy,
                zoom,
                about,
            } => {
                self.camera =
                    self.camera
                        .zoomed(zoom, about.0, about.1)
                        .panned(dx, dy, &self.scene);
                self.mode = Mode::Manual(self.camera);
                self.settle();
            }
            Gesture::Activate(id) => self.activate(ctx, id),
        }
    }

    fn tools(&self, ctx: &Context<Self>) -> Html {
        let zoom = |name, path, factor| {
            Button::icon(name, path).on(ctx
                .link()
                .callback(move |_| Change::Gesture(Gesture::zoom(factor))))
        };
        // Fit is a switch: off again, the camera goes back to following the action.
        let is_fitted = self.mode == Mode::Fit;
        let mode = if is_fitted || self.viewport.holds(&self.scene) {
            Mode::Follow
        } else {
            Mode::Fit
        };
        let buttons = vec![
            zoom("Zoom out", "M3 7h10v2H3z", 0.8),
            zoom("Zoom in", "M3 7h4V3h2v4h4v2H9v4H7V9H3z", 1.25),
            Button::new("Fit")
                .pressed(is_fitted)
                .on(ctx.link().callback(move |_| Change::Mode(mode))),
        ];
        div("zoom", buttons)
    }
}

impl Component for Stage {
    type Message = Change;
    type Properties = Props;

    fn create(ctx: &Context<Self>) -> Self {
        Self {
            node: NodeRef::default(),
            viewport: Viewport {
                width: 0.0,
                height: 0.0,
                least_text: ctx.props().least_text,
            },
            outlook: Outlook::default(),
            scene: Scene::default(),
            shown: Scene::default(),
            camera: Camera {
                x: 0.0,
                y: 0.0,
                scale: 1.0,
            },
            mode: Mode::Follow,
            glide: None,
            cursor: None,
            gestures: None,
            canvas: None,
        }
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &Props) -> bool {
        let props = ctx.props();
        if !Rc::ptr_eq(&props.frame, &old.frame) || props.least_text != old.least_text {
            self.viewport.least_text = props.least_text;
            let rows = |props: &Props| props.frame.table.as_ref().map(|table| table.len);
            if props.least_text != old.least_text
                || props.frame.procedure != old.frame.procedure
                || rows(props) != rows(old) && props.frame.line.is_none()
            {
                // Another story, so where the user was looking in the last one no longer means anything.
                (self.mode, self.outlook.opened) = (Mode::Follow, Vec::new());
            }
            self.lay_out(ctx);
            if let Mode::Manual(camera) = self.mode {
                self.mode = Mode::Manual(camera.panned(0.0, 0.0, &self.scene));
                self.reveal(&self.scene.focus.clone());
            }
            self.start_glide(ctx);
        }
        // Now rather than in `rendered`, before which Yew may let the browser show a frame.
        self.paint(ctx, None);
        true
    }

    fn update(&mut self, ctx: &Context<Self>, change: Change) -> bool {
        match change {
            Change::Animate => {
                self.animate(ctx);
                return false;
            }
            Change::Gesture(gesture) => self.respond(ctx, gesture),
            Change::Mode(mode) => {
                self.mode = mode;
                self.start_glide(ctx);
            }
            Change::Cursor(id) => {
                self.cursor = Some(id);
                self.reveal(self.index(id).as_slice());
                self.start_glide(ctx);
            }
        }
        self.paint(ctx, None);
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let link = ctx.link().clone();
        let onkeydown = move |event: KeyboardEvent| walking::key(&link, &event);
        let onfocusin = ctx.link().batch_callback(|event: FocusEvent| {
            page::number_at(&event, "data-node").map(|id| Change::Cursor(id as u32))
        });
        html! {
            <div class="stage" {onkeydown} {onfocusin}>
                <div class="canvas" ref={self.node.clone()} />
                { paragraph("hint", ctx.props().frame.hint.into()) }
                { self.tools(ctx) }
            </div>
        }
    }

    fn rendered(&mut self, ctx: &Context<Self>, first: bool) {
        if let Some(stage) = self.node.cast::<web_sys::Element>().filter(|_| first) {
            self.canvas = Some(Canvas::new(stage.clone()));
            self.gestures = Some(Gestures::new(&stage, ctx.link().callback(Change::Gesture)));
        }
    }
}
