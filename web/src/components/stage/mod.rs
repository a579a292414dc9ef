//! The stage: it lays out each frame's scene, keeps the camera, and takes the clicks and keys on the tree.

mod canvas;
mod gestures;
mod gliding;
mod viewer;

use super::controls::Button;
use super::markup::{div, paragraph};
use crate::browser::page;
use crate::msg::{Dispatch, Msg};
use canvas::Canvas;
use gestures::{Gesture, Gestures};
use gliding::Screen;
use huffscope_core::i18n::tr;
use huffscope_core::page::{Direction, Frame, Layout};
use huffscope_scene::{Drawable, Element, Id, Interaction, Shape, Shot, Style};
use std::rc::Rc;
use viewer::{CameraMode, Viewer};
use yew::prelude::*;

const ZOOM_STEP: f32 = 1.25;
/// In pixels: the hint's height, and at most the width of each of its characters.
const HINT_HEIGHT: f32 = 18.0;
const HINT_CHARACTER: f32 = 7.0;

#[derive(Properties)]
pub struct StageProps {
    pub frame: Rc<Frame>,
    /// The pictures of the story that are likely to take the most room.
    pub largest: Rc<[Rc<dyn Drawable>]>,
    pub styles: &'static [Style],
    pub layout: Option<Layout>,

    pub pointed: Option<usize>,
    /// In pixels.
    pub least_text: f32,
    /// In milliseconds.
    pub glide: u32,
    /// Whether the page is inside another, whose scrolling it must leave alone.
    pub is_framed: bool,
    pub dispatch: Dispatch,
}

impl PartialEq for StageProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.frame, &other.frame)
            && self.pointed == other.pointed
            && self.least_text == other.least_text
            && self.is_framed == other.is_framed
    }
}

impl StageProps {
    /// Whether where the user was looking in `old` no longer means anything.
    fn is_another_story(&self, old: &Self) -> bool {
        let rows = |props: &Self| props.frame.table().map(|table| table.len);
        let [procedure, old_procedure] = [self, old].map(|props| props.frame.procedure());
        self.least_text != old.least_text
            || self.layout != old.layout
            || procedure.map(|it| &it.text) != old_procedure.map(|it| &it.text)
            || rows(self) != rows(old) && procedure.is_none_or(|it| it.line.is_none())
    }
}

/// A way from one node to another.
#[derive(Clone, Copy)]
pub enum Navigation {
    Stay,
    Up,
    Down,
    Along(Direction),
}

pub enum StageMsg {
    Animate,
    Gesture(Gesture),
    Mode(CameraMode),
    /// The keyboard goes on from the node with this name.
    Walk(String, Navigation),
}

fn key_on_node(event: KeyboardEvent) -> Option<StageMsg> {
    let node = page::attribute_at(&event, "data-node").filter(|_| !page::has_modifier(&event))?;
    let msg = match event.key().as_str() {
        "Enter" | " " => StageMsg::Gesture(Gesture::Activate(node)),
        "+" | "=" => StageMsg::Gesture(Gesture::zoom(ZOOM_STEP)),
        "-" => StageMsg::Gesture(Gesture::zoom(1.0 / ZOOM_STEP)),
        "0" => StageMsg::Mode(CameraMode::Fit),
        "ArrowUp" => StageMsg::Walk(node, Navigation::Up),
        "ArrowDown" => StageMsg::Walk(node, Navigation::Down),
        "ArrowLeft" => StageMsg::Walk(node, Navigation::Along(Direction::Back)),
        "ArrowRight" => StageMsg::Walk(node, Navigation::Along(Direction::Forward)),
        _ => return None,
    };
    event.prevent_default();
    Some(msg)
}

pub struct Stage {
    node: NodeRef,
    viewer: Viewer,
    screen: Screen,
    /// The figure that the keyboard was last on.
    cursor: Option<Id>,
    window_height: f32,
    canvas: Option<Canvas>,
    _gestures: Option<Gestures>,
}

impl Stage {
    /// Opens a folded subtree, or does what the figure offers.
    fn activate(&mut self, props: &StageProps, name: &str) {
        let Some(index) = self.viewer.figure_named(name) else {
            return;
        };
        let figure = &self.viewer.scene.figures[index];
        if let Some(action) = props.frame.picture.action(figure) {
            props.dispatch.emit(Msg::Edit(action.edits));
        } else if figure.shape == Shape::Folded {
            self.viewer.unfold(index, &props.frame.picture);
            self.screen.glide_to(&self.viewer);
        }
    }

    fn walk(&mut self, name: &str, walk: Navigation) {
        let Some(from) = self.viewer.figure_named(name) else {
            return;
        };
        let scene = &self.viewer.scene;
        let next = match walk {
            Navigation::Stay => None,
            Navigation::Up => scene.figures[from].parent,
            Navigation::Down => scene.children(from).next(),
            Navigation::Along(direction) => scene.beside(from, direction == Direction::Forward),
        };
        let to = next.unwrap_or(from);
        let id = scene.figures[to].id;
        if to != from {
            page::focus(&format!("[data-node='{id}']"));
        }
        self.cursor = Some(id);
        self.viewer.reveal(&[to]);
        self.screen.glide_to(&self.viewer);
    }

    fn respond(&mut self, props: &StageProps, gesture: Gesture) {
        let viewer = &mut self.viewer;
        match gesture {
            Gesture::Resize { width, height } => {
                let window_height = page::height();
                let is_lasting = std::mem::replace(&mut self.window_height, window_height)
                    != window_height
                    || width != viewer.viewport.width;
                viewer.resize(width, height, is_lasting);
                viewer.lay_out(&props.frame.picture);
                if is_lasting || !self.screen.is_gliding() {
                    self.screen.jump_to(viewer);
                } else {
                    self.screen.glide_to(viewer);
                }
            }
            Gesture::Move {
                dx,
                dy,
                zoom,
                about: (x, y),
            } => {
                viewer.mode = CameraMode::Manual(self.screen.camera.zoomed(zoom, x, y).panned(
                    dx,
                    dy,
                    &viewer.scene,
                ));
                self.screen.jump_to(viewer);
            }
            Gesture::Activate(name) => self.activate(props, &name),
        }
    }

    /// `before` is what is on screen, if only a glide has gone on since.
    fn paint(&mut self, props: &StageProps, before: Option<Shot>) {
        let Self {
            viewer,
            screen,
            canvas: Some(canvas),
            ..
        } = self
        else {
            return;
        };
        let first = viewer.scene.figures.first().map(|figure| figure.id);
        let cursor = self
            .cursor
            .filter(|&id| viewer.scene.find(id).is_some())
            .or(first);
        let shot = screen.shot(viewer);
        let drawing = shot.live(
            Interaction {
                pointed: props.pointed,
                cursor,
            },
            before,
        );
        let tree = Element::new(
            "svg",
            if screen.is_gliding() {
                "tree gliding"
            } else {
                "tree"
            },
        )
        .with("role", "tree")
        .with(
            "aria-label",
            if props.frame.picture.is_tree() {
                tr!(stage)
            } else {
                tr!(stage_picture)
            },
        )
        .with_child(drawing.with("transform", screen.camera.transform(viewer.viewport)));

        let is_whole = viewer.shows_everything();
        // A finger scrolls the page, unless there is more of the tree to drag into view.
        let class = match (is_whole, props.is_framed) {
            (true, _) => "canvas",
            (false, true) => "canvas mapped",
            (false, false) => "canvas mapped draggable",
        };
        let mut content = Element::new("div", class).with_child(tree);
        if !is_whole {
            content.children.push(
                Shot {
                    scene: &viewer.scene,
                    ..shot
                }
                .overview(),
            );
        }
        canvas.show(content);
    }

    fn tools(&self, ctx: &Context<Self>) -> Html {
        let zoom = |name, icon, factor| {
            Button::icon(name, icon).on(ctx
                .link()
                .callback(move |_| StageMsg::Gesture(Gesture::zoom(factor))))
        };
        // Fit is a switch: off again, the camera goes back to following the action.
        let is_fitted = self.viewer.mode == CameraMode::Fit;
        let mode = if is_fitted || self.viewer.holds_scene() {
            CameraMode::Follow
        } else {
            CameraMode::Fit
        };
        let buttons = vec![
            zoom(tr!(zoom_out), "M3 7h10v2H3z", 1.0 / ZOOM_STEP),
            zoom(tr!(zoom_in), "M3 7h4V3h2v4h4v2H9v4H7V9H3z", ZOOM_STEP),
            Button::new(tr!(zoom_fit))
                .class("quiet")
                .pressed(is_fitted)
                .on(ctx.link().callback(move |_| StageMsg::Mode(mode))),
        ];
        div(
            if self.viewer.needs_zoom() {
                "zoom needed"
            } else {
                "zoom"
            },
            buttons,
        )
    }
}

impl Component for Stage {
    type Message = StageMsg;
    type Properties = StageProps;

    fn create(ctx: &Context<Self>) -> Self {
        Self {
            node: NodeRef::default(),
            viewer: Viewer::new(
                ctx.props().least_text,
                ctx.props().styles,
                ctx.props().largest.clone(),
            ),
            window_height: 0.0,
            screen: Screen::new(ctx.link().callback(|()| StageMsg::Animate)),
            cursor: None,
            canvas: None,
            _gestures: None,
        }
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &StageProps) -> bool {
        let props = ctx.props();
        if !Rc::ptr_eq(&props.frame, &old.frame) || props.least_text != old.least_text {
            if !Rc::ptr_eq(&props.largest, &old.largest) || props.least_text != old.least_text {
                self.viewer
                    .reframe(props.least_text, props.styles, props.largest.clone());
            }
            if props.is_another_story(old) {
                self.viewer.reset();
            }
            self.viewer.advance(&props.frame.picture);
            self.screen.glide_to(&self.viewer);
        }
        // Now rather than in `rendered`, before which Yew may let the browser show a frame.
        self.paint(props, None);
        true
    }

    fn update(&mut self, ctx: &Context<Self>, msg: StageMsg) -> bool {
        let props = ctx.props();
        match msg {
            StageMsg::Animate => {
                let before = self.screen.advance(&self.viewer, props.glide);
                let viewport = self.viewer.viewport;
                self.paint(
                    props,
                    before.as_ref().map(|(scene, camera)| Shot {
                        scene,
                        view: camera.view(viewport),
                    }),
                );
                return false;
            }
            StageMsg::Gesture(gesture) => self.respond(props, gesture),
            StageMsg::Walk(name, walk) => self.walk(&name, walk),
            StageMsg::Mode(mode) => {
                self.viewer.mode = mode;
                self.screen.glide_to(&self.viewer);
            }
        }
        self.paint(props, None);
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let onkeydown = ctx.link().batch_callback(key_on_node);
        let onfocusin = ctx.link().batch_callback(|event: FocusEvent| {
            Some(StageMsg::Walk(
                page::attribute_at(&event, "data-node")?,
                Navigation::Stay,
            ))
        });
        let covers_nothing = |hint: &&str| {
            !self.viewer.fills_corner(
                12.0 + HINT_CHARACTER * hint.chars().count() as f32,
                HINT_HEIGHT,
            )
        };
        let hint = ctx.props().frame.hint().filter(covers_nothing);
        super::text_nodes::guard_text_nodes(html! {
            <div class="stage" {onkeydown} {onfocusin}>
                <div class="canvas" translate="no" ref={self.node.clone()} />
                { paragraph("hint", hint.unwrap_or_default()) }
                { self.tools(ctx) }
            </div>
        })
    }

    fn rendered(&mut self, ctx: &Context<Self>, is_first: bool) {
        if let Some(node) = self.node.cast::<web_sys::Element>().filter(|_| is_first) {
            self.canvas = Some(Canvas::new(node.clone()));
            self._gestures = Some(Gestures::new(&node, ctx.link().callback(StageMsg::Gesture)));
        }
    }
}
