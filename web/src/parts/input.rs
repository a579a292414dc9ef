//! The boxes for the text, the weights and a typed code.

use super::controls::{Button, switches};
use super::markup::div;
use super::rules;
use super::text_box::TextBox;
use crate::msg::{InputMsg, Msg, Send};
use crate::state::State;
use huffscope_core::page::{Algorithm, Edit, InputEdit, Notation, Part, RulesEdit, View};
use huffscope_core::words::say;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// A file up to this long is shown in the Text box.
const LONGEST_SHOWN: usize = 16 << 10;

fn own_code(state: &State) -> Html {
    let Some((current, text)) = state.scenario.rules.own_code.given() else {
        return Html::default();
    };
    let button = |notation: Notation, label: String| {
        let lesson = state.current().cloned();
        let convert = move |_| {
            if notation == current {
                return Msg::Redraw;
            }
            let text = lesson.as_ref().map(|lesson| lesson.code_as(notation));
            Edit::Rules(RulesEdit::OwnCode(notation, text.unwrap_or_default())).into()
        };
        Button::new(label)
            .pressed(notation == current)
            .on(state.send.reform(convert))
    };
    let buttons = vec![
        button(Notation::Codewords, say!(codewords)),
        button(Notation::Lengths, say!(own_lengths)),
        button(Notation::Tree, say!(own_tree)),
    ];
    let (id, name, example) = match current {
        Notation::Codewords => ("code", say!(own_code), say!(own_code_example)),
        Notation::Lengths => ("lengths", say!(own_lengths), say!(own_lengths_example)),
        Notation::Tree => ("tree", say!(own_tree), say!(own_tree_example)),
    };
    let text_box = TextBox::new(id, name, text).edits(state, example, move |text| {
        Edit::Rules(RulesEdit::OwnCode(current, text))
    });
    div(
        "input",
        vec![
            switches("segments", say!(own_notation), buttons),
            text_box.bare(),
        ],
    )
}

fn open_file(send: &Send) -> Html {
    let onchange = send.reform(|event: Event| {
        let input: HtmlInputElement = event
            .target()
            .expect("a change has a target")
            .unchecked_into();
        let file = input.files().and_then(|files| files.get(0));
        // So that choosing the same file again is a change too.
        input.set_value("");
        file.map_or(Msg::Redraw, |file| InputMsg::Open(file).into())
    });
    let label = say!(file_open);
    html! { <label class="button file">{ label.clone() }<input type="file" aria-label={label} {onchange} /></label> }
}

fn text_box(state: &State) -> Html {
    let input = &state.scenario.input;
    let file_text = input
        .file
        .as_ref()
        .and_then(|file| file.text.as_deref())
        .filter(|text| text.len() <= LONGEST_SHOWN);
    let placeholder = match (&input.file, &input.weights) {
        (Some(file), _) => say!(text_placeholder_file, name = file.name),
        (_, Some(_)) => say!(text_placeholder_optional),
        _ => say!(text_placeholder),
    };
    let text = file_text.or(input.text.as_deref()).unwrap_or_default();
    TextBox::new("text", say!(text), text)
        .edits(state, placeholder, |text| {
            Edit::Input(InputEdit::Text(Some(text)))
        })
        .bare()
}

fn weights_box(state: &State, weights: &str) -> Html {
    let text_box = TextBox::new("weights", say!(weights), weights);
    text_box
        .edits(state, say!(weights_example), |weights| {
            Edit::Input(InputEdit::Weights(Some(weights)))
        })
        .bare()
}

pub fn row(state: &State) -> Html {
    let State { scenario, send, .. } = state;
    if !state.shows(Part::Input) || state.is_assignment() {
        return Html::default();
    }
    if scenario.viewing.view == View::Worksheet {
        return div("input end", vec![rules::menu(state)]);
    }
    let weights = scenario.input.weights.as_deref();
    let modes = vec![
        Button::new(say!(text))
            .pressed(weights.is_none())
            .sends(send, InputMsg::UseText),
        Button::new(say!(weights))
            .pressed(weights.is_some())
            .sends(send, InputMsg::UseWeights),
    ];
    let boxes = vec![
        switches("segments", say!(input_mode), modes),
        weights
            .map(|weights| weights_box(state, weights))
            .unwrap_or_default(),
        text_box(state),
        open_file(send),
        rules::menu(state),
    ];
    let has_own_code = scenario.rules.algorithm == Algorithm::CUSTOM
        && scenario.viewing.view != View::Practice
        && !scenario.shows_code_of_file();
    let own_code = if has_own_code {
        own_code(state)
    } else {
        Html::default()
    };
    Html::from_iter([own_code, div("input", boxes)])
}
