//! A box for text.

use crate::browser::page;
use crate::msg::{Msg, Send};
use crate::state::LONGEST_IN_BOX;
use huffscope_core::page::{Edit, Typed};
use huffscope_formats::text::clipped;
use yew::prelude::*;

const MOST_ROWS: usize = 3;
/// So much of a long text is shown, and looked at for line ends.
const START: usize = 2000;

pub struct TextBox<'a> {
    id: &'static str,
    name: String,
    value: &'a str,
    placeholder: String,
    oninput: Option<Callback<InputEvent>>,
}

impl<'a> TextBox<'a> {
    /// It is read-only unless it [edits](Self::edits) something.
    pub fn new(id: &'static str, name: String, value: &'a str) -> Self {
        Self {
            id,
            name,
            value,
            placeholder: String::new(),
            oninput: None,
        }
    }

    pub fn edits(
        self,
        send: &Send,
        placeholder: String,
        edit: impl Fn(Typed) -> Edit + 'static,
    ) -> Self {
        let oninput =
            send.reform(move |event: InputEvent| Msg::Type(edit(page::value(&event).into())));
        Self {
            placeholder,
            oninput: Some(oninput),
            ..self
        }
    }

    /// Only a screen reader gets its name.
    pub fn bare(self) -> Html {
        let Self {
            id,
            name,
            value,
            placeholder,
            oninput,
        } = self;
        let line_ends = value
            .bytes()
            .take(START)
            .filter(|&byte| byte == b'\n')
            .count();
        let rows = (line_ends + 1).min(MOST_ROWS).to_string();
        // A long input is whole only while it has the focus. It is read-only until then, so that no edit can
        // lose its end.
        let is_cut = oninput.is_some() && value.len() > LONGEST_IN_BOX && !page::has_focus(id);
        let readonly = oninput.is_none() || is_cut;
        let value = if is_cut {
            clipped(value, START)
        } else {
            value.into()
        };
        html! {
            <textarea {id} class={is_cut.then_some("cut")} aria-label={name} {rows} {value} {placeholder} {readonly}
                spellcheck="false" autocapitalize="off" autocomplete="off" {oninput} />
        }
    }

    /// With its name beside it.
    pub fn labelled(self) -> Html {
        let label = html! { <label for={self.id}>{ self.name.clone() }</label> };
        html! { <div class="field">{ label }{ self.bare() }</div> }
    }
}
