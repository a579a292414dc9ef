//! Puts the stage's scene on screen, by a glide from what is there.

use super::{Change, Stage};
use crate::browser::page;
use gloo::render::{AnimationFrame, request_animation_frame};
use huffscope_core::page::{Camera, Element, Interaction, Shot, Tween};
use yew::Context;

pub(super) struct Glide {
    tween: Tween,
    camera: Camera,
    started: f64,
    _frame: AnimationFrame,
}

impl Stage {
    fn next_frame(ctx: &Context<Self>) -> AnimationFrame {
        let link = ctx.link().clone();
        request_animation_frame(move |_| link.send_message(Change::Animate))
    }

    pub(super) fn settle(&mut self) {
        (self.glide, self.shown, self.camera) = (None, self.scene.clone(), self.target());
    }

    pub(super) fn start_glide(&mut self, ctx: &Context<Self>) {
        if self.shown.figures.is_empty()
            || page::prefers_reduced_motion()
            || self.shown == self.scene && self.camera == self.target()
        {
            return self.settle();
        }
        let in_view = self
            .camera
            .view(self.viewport)
            .union(self.target().view(self.viewport));
        let tween = Tween::new(&self.shown, &self.scene).only_in(in_view);
        self.shown = tween.at(0.0);
        self.glide = Some(Glide {
            tween,
            camera: self.camera,
            started: page::now(),
            _frame: Self::next_frame(ctx),
        });
    }

    pub(super) fn animate(&mut self, ctx: &Context<Self>) {
        let target = self.target();
        let Some(glide) = &mut self.glide else { return };
        let time = (page::now() - glide.started) as f32 / ctx.props().glide as f32;
        if time >= 1.0 {
            self.settle();
            return self.paint(ctx, None);
        }
        let (share, view) = (Tween::ease(time), self.camera.view(self.viewport));
        let before = std::mem::replace(&mut self.shown, glide.tween.at(share));
        (self.camera, glide._frame) = (glide.camera.toward(target, share), Self::next_frame(ctx));
        self.paint(
            ctx,
            Some(Shot {
                scene: &before,
                view,
            }),
        );
    }

    /// `before` is what is on screen, if only a glide has gone on since.
    pub(super) fn paint(&mut self, ctx: &Context<Self>, before: Option<Shot>) {
        let (props, target) = (ctx.props(), self.target());
        let cursor = self.cursor.filter(|&id| self.index(id).is_some()).or(self
            .scene
            .figures
            .first()
            .map(|figure| figure.id));
        let is_whole = (0..self.scene.figures.len())
            .all(|figure| target.shows(&self.scene, figure, self.viewport));
        let class = if self.glide.is_some() {
            "tree gliding"
        } else {
            "tree"
        };
        let interaction = Interaction {
            pointed: props.pointed,
            cursor,
        };
        let (view, transform) = (
            self.camera.view(self.viewport),
            self.camera.transform(self.viewport),
        );
        let mut children = vec![
            Shot {
                scene: &self.shown,
                view,
            }
            .live(class, transform, interaction, before),
        ];
        children.extend((!is_whole).then(|| {
            Shot {
                scene: &self.scene,
                view,
            }
            .overview()
        }));
        // A finger scrolls the page, unless there is more of the tree to drag into view.
        let class = if is_whole || props.framed {
            "canvas"
        } else {
            "canvas draggable"
        };
        if let Some(canvas) = &mut self.canvas {
            canvas.show(Element {
                attributes: vec![("class", class.into())],
                children,
                ..Element::default()
            });
        }
    }
}
