//! Drags, pinches, the wheel, clicks and resizing, as changes to the camera.

use crate::browser::page;
use gloo::events::{EventListener, EventListenerOptions};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, PointerEvent, ResizeObserver, WheelEvent};
use yew::Callback;

type Point = (f32, f32);

/// A pointer that strays less than this many pixels is a click.
const CLICK_TOLERANCE: f32 = 5.0;

pub enum Gesture {
    Resize {
        width: f32,
        height: f32,
    },
    /// In pixels, with `about` from the stage's middle.
    Move {
        dx: f32,
        dy: f32,
        zoom: f32,
        about: Point,
    },
    /// On the node with this name.
    Activate(String),
}

impl Gesture {
    pub fn zoom(zoom: f32) -> Self {
        Self::Move {
            dx: 0.0,
            dy: 0.0,
            zoom,
            about: (0.0, 0.0),
        }
    }
}

#[derive(Default)]
struct Pointers {
    down: Vec<(i32, Point)>,
    dragged: bool,
}

fn from_middle(stage: &Element, x: i32, y: i32) -> Point {
    let area = stage.get_bounding_client_rect();
    (
        (f64::from(x) - area.left() - area.width() / 2.0) as f32,
        (f64::from(y) - area.top() - area.height() / 2.0) as f32,
    )
}

fn distance((x0, y0): Point, (x1, y1): Point) -> f32 {
    (x1 - x0).hypot(y1 - y0)
}

impl Pointers {
    fn handle(&mut self, stage: &Element, event: &Event) -> Option<Gesture> {
        page::closest(event, "svg.tree")?;
        let pointer: &PointerEvent = event.unchecked_ref();
        let at = || from_middle(stage, pointer.client_x(), pointer.client_y());
        match event.type_().as_str() {
            "pointerdown" if pointer.button() == 0 => {
                self.down.retain(|_| !pointer.is_primary());
                self.down.push((pointer.pointer_id(), at()));
                self.dragged = false;
            }
            // A click leaves the arrow keys to the player, rather than putting the focus in the tree.
            "mousedown" => {
                event.prevent_default();
                page::blur();
            }
            "pointermove" if pointer.buttons() != 0 => return self.drag(event, at()),
            "pointerup" | "pointercancel" => {
                self.down.retain(|&(id, _)| id != pointer.pointer_id())
            }
            "click" if !std::mem::take(&mut self.dragged) => {
                return Some(Gesture::Activate(page::attribute_at(event, "data-node")?));
            }
            // A plain wheel belongs to the page. A trackpad's pinch comes as a wheel with Ctrl.
            "wheel" if pointer.ctrl_key() || pointer.meta_key() => {
                event.prevent_default();
                let turn = event
                    .unchecked_ref::<WheelEvent>()
                    .delta_y()
                    .clamp(-25.0, 25.0) as f32;
                return Some(Gesture::Move {
                    dx: 0.0,
                    dy: 0.0,
                    zoom: 1.0 - turn / 120.0,
                    about: at(),
                });
            }
            _ => {}
        }
        None
    }

    fn drag(&mut self, event: &Event, to: Point) -> Option<Gesture> {
        let id = event.unchecked_ref::<PointerEvent>().pointer_id();
        let index = self.down.iter().position(|&(down, _)| down == id)?;
        let from = self.down[index].1;
        if !self.dragged && distance(from, to) < CLICK_TOLERANCE {
            return None;
        }
        // Only now, since a captured pointer's click would miss the node under it.
        page::closest(event, "svg.tree")?
            .set_pointer_capture(id)
            .ok();
        self.down[index].1 = to;
        self.dragged = true;
        Some(match self.down.iter().find(|&&(other, _)| other != id) {
            Some(&(_, anchor)) => {
                let about = ((from.0 + anchor.0) / 2.0, (from.1 + anchor.1) / 2.0);
                let zoom = distance(to, anchor).max(1.0) / distance(from, anchor).max(1.0);
                Gesture::Move {
                    dx: (to.0 - from.0) / 2.0,
                    dy: (to.1 - from.1) / 2.0,
                    zoom,
                    about,
                }
            }
            None => Gesture::Move {
                dx: to.0 - from.0,
                dy: to.1 - from.1,
                zoom: 1.0,
                about: (0.0, 0.0),
            },
        })
    }
}

/// Listens for as long as it lives.
pub struct Gestures {
    _listeners: Vec<EventListener>,
    observer: Option<ResizeObserver>,
    _on_resize: Closure<dyn Fn()>,
}

impl Gestures {
    pub fn new(stage: &Element, report: Callback<Gesture>) -> Self {
        let pointers = Rc::new(RefCell::new(Pointers::default()));
        let listener = |name: &'static str| {
            let pointers = pointers.clone();
            let target = stage.clone();
            let report = report.clone();
            EventListener::new_with_options(
                stage,
                name,
                EventListenerOptions::enable_prevent_default(),
                move |event| {
                    let gesture = pointers.borrow_mut().handle(&target, event);
                    gesture.into_iter().for_each(|gesture| report.emit(gesture));
                },
            )
        };
        let listeners = [
            "pointerdown",
            "mousedown",
            "pointermove",
            "pointerup",
            "pointercancel",
            "click",
            "wheel",
        ]
        .into_iter()
        .map(listener)
        .collect();
        let target = stage.clone();
        let measure = move || {
            report.emit(Gesture::Resize {
                width: target.client_width().max(40) as f32,
                height: target.client_height().max(40) as f32,
            })
        };
        measure();
        let on_resize = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok();
        observer.iter().for_each(|observer| observer.observe(stage));
        Self {
            _listeners: listeners,
            observer,
            _on_resize: on_resize,
        }
    }
}

impl Drop for Gestures {
    fn drop(&mut self) {
        self.observer.iter().for_each(ResizeObserver::disconnect);
    }
}
