//! Where the parts go on the page.

use super::App;
use crate::browser::page;
use crate::parts::controls::{Send, div};
use crate::parts::stage::Stage;
use crate::parts::{blocks, header, input, notices, player, side, storyboard, views};
use huffscope_core::page::{Keyword, Part, Picture, View};
use yew::prelude::*;

impl App {
    pub fn shows(&self, part: Part) -> bool {
        self.is_whole() || self.scenario.show.contains(&part)
    }

    /// Whether this is the whole page, with its menus.
    pub fn is_whole(&self) -> bool {
        !self.scenario.present && !self.scenario.embed
    }

    /// Two trees need a taller stage than one.
    fn picture_class(&self) -> &'static str {
        match self.frame.picture {
            Picture::Pair(..) if self.last() > 0 => "picture played-pair",
            _ => "picture",
        }
    }

    fn stage(&self, send: &Send) -> Html {
        if !self.frame.has_picture() {
            return div(
                if self.frame.above.len() > 1
                    || self.frame.table.is_some()
                    || self.frame.caption.is_empty()
                {
                    ""
                } else {
                    "stage empty"
                },
                Vec::new(),
            );
        }
        // 24 px on a projector of 1920, as in the style sheet.
        let least_text = if self.scenario.present {
            (page::width() / 80.0).max(12.0)
        } else {
            12.0
        };
        let (frame, framed) = (self.frame.clone(), self.scenario.embed);
        html! { <Stage {frame} pointed={self.pointed} {least_text} glide={self.glide()} {framed} send={send.clone()} /> }
    }

    pub(super) fn layout(&self, send: &Send) -> Html {
        let (scenario, frame) = (&self.scenario, &self.frame);
        let storyboard = storyboard::view(self);
        let class = classes!(
            "page",
            format!("view-{}", scenario.view.key()),
            scenario.present.then_some("present"),
            scenario.embed.then_some("embed"),
            self.current().is_none().then_some("stale"),
            storyboard.is_some().then_some("printing"),
        );
        let mut picture = vec![
            blocks::all(self, send, "above", &frame.above),
            self.stage(send),
            blocks::all(self, send, "below", &frame.below),
        ];
        // An answer or an offer follows the caption that calls for it.
        let reply = if scenario.view == View::Practice || !frame.has_picture() {
            picture.pop()
        } else {
            None
        };
        html! {
            <div {class}>
                { header::header(self, send) }
                <main>
                    { div("entry", vec![input::row(self, send), notices::all(self, send)]) }
                    <section id="stage-card" class="card stage-card" tabindex="-1" aria-label="Lesson">
                        { views::tabs(self, send) }
                        { views::bits(self, send) }
                        { storyboard.unwrap_or_else(|| div(self.picture_class(), picture)) }
                        { player::captions(self) }
                        { reply.unwrap_or_default() }
                        { player::player(self, send) }
                    </section>
                    { side::side(self, send) }
                </main>
            </div>
        }
    }
}
