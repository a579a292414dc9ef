//! A box for text.

use crate::browser::page;
use crate::msg::Msg;
use crate::state::{MAX_LENGTH_IN_BOX, State};
use huffscope_core::page::{Edit, UserText};
use huffscope_formats::text::clipped;
use yew::prelude::*;

const MAX_ROWS: usize = 8;
/// So much of a long text is shown, and looked at for line ends.
const START: usize = 2000;

pub struct TextBox<'a> {
    id: &'static str,
    name: String,
    value: &'a str,
    placeholder: String,
    oninput: Option<Callback<InputEvent>>,
    /// "Edit all of it" gives the focus to such a box.
    is_long: bool,
    /// A browser takes long to lay out a long input, so that is whole only on request. Until then it is read-only, and
    /// no edit can lose its end.
    is_cut: bool,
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
            is_long: false,
            is_cut: false,
        }
    }

    pub fn edits(
        self,
        state: &State,
        placeholder: String,
        edit: impl Fn(UserText) -> Edit + 'static,
    ) -> Self {
        let oninput = state
            .dispatch
            .reform(move |event: InputEvent| Msg::Type(edit(page::value(&event).into())));
        let is_long = self.value.len() > MAX_LENGTH_IN_BOX;
        Self {
            placeholder,
            oninput: Some(oninput),
            is_long,
            is_cut: is_long && !state.panels.settings.edits_long_input,
            ..self
        }
    }

    /// Only a screen reader gets its name.
    pub fn unlabelled(self) -> Html {
        let Self {
            id,
            name,
            value,
            placeholder,
            oninput,
            is_long,
            is_cut,
        } = self;
        let line_ends = value
            .bytes()
            .take(START)
            .filter(|&byte| byte == b'\n')
            .count();
        let rows = (line_ends + 1).min(MAX_ROWS).to_string();
        let readonly = oninput.is_none() || is_cut;
        let class = is_long.then_some("long");
        let value = if is_cut {
            clipped(value, START)
        } else {
            value.into()
        };
        html! {
            <textarea {id} {class} aria-label={name} {rows} {value} {placeholder} {readonly}
                translate="no" spellcheck="false" autocapitalize="off" autocomplete="off" {oninput} />
        }
    }

    /// With its name beside it.
    pub fn labelled(self) -> Html {
        let label = html! { <label for={self.id}>{ self.name.clone() }</label> };
        html! { <div class="field">{ label }{ self.unlabelled() }</div> }
    }
}
