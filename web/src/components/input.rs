//! The boxes for the text, the weights and a typed code.

use super::controls::{Button, switches};
use super::markup::div;
use super::rules;
use super::text_box::TextBox;
use crate::msg::{Dispatch, InputMsg, Msg};
use crate::state::State;
use huffscope_core::i18n::tr;
use huffscope_core::page::{Algorithm, CodeNotation, Edit, InputEdit, PagePart, RulesEdit, View};
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// A file up to this long is shown in the Text box.
const MAX_SHOWN_LENGTH: usize = 16 << 10;

fn typed_code(state: &State) -> Html {
    let Some((current, text)) = state.scenario.rules.typed_code.given() else {
        return Html::default();
    };
    let button = |notation: CodeNotation, label: String| {
        let lesson = state.current().cloned();
        let convert = move |_| {
            if notation == current {
                return Msg::Redraw;
            }
            let text = lesson.as_ref().map(|lesson| lesson.code_as(notation));
            Edit::Rules(RulesEdit::TypedCode(notation, text.unwrap_or_default())).into()
        };
        Button::new(label)
            .pressed(notation == current)
            .on(state.dispatch.reform(convert))
    };
    let buttons = vec![
        button(CodeNotation::Codewords, tr!(codewords)),
        button(CodeNotation::Lengths, tr!(own_lengths)),
        button(CodeNotation::Tree, tr!(own_tree)),
    ];
    let (id, name, example) = match current {
        CodeNotation::Codewords => ("code", tr!(own_code), tr!(own_code_example)),
        CodeNotation::Lengths => ("lengths", tr!(own_lengths), tr!(own_lengths_example)),
        CodeNotation::Tree => ("tree", tr!(own_tree), tr!(own_tree_example)),
    };
    let text_box = TextBox::new(id, name, text).edits(state, example, move |text| {
        Edit::Rules(RulesEdit::TypedCode(current, text))
    });
    div(
        "input",
        vec![
            switches("segments", tr!(own_notation), buttons),
            text_box.unlabelled(),
        ],
    )
}

fn open_file(dispatch: &Dispatch) -> Html {
    let onchange = dispatch.reform(|event: Event| {
        let input: HtmlInputElement = event
            .target()
            .expect("a change has a target")
            .unchecked_into();
        let file = input.files().and_then(|files| files.get(0));
        // So that choosing the same file again is a change too.
        input.set_value("");
        file.map_or(Msg::Redraw, |file| InputMsg::Open(file).into())
    });
    let label = tr!(file_open);
    html! { <label class="button file"><span>{ label.clone() }</span><input type="file" aria-label={label} {onchange} /></label> }
}

fn text_box(state: &State) -> Html {
    let input = &state.scenario.input;
    let file_text = input
        .file
        .as_ref()
        .and_then(|file| file.text.as_deref())
        .filter(|text| text.len() <= MAX_SHOWN_LENGTH);
    let placeholder = match (&input.file, &input.weights) {
        (Some(file), _) => tr!(text_placeholder_file, name = file.name),
        (_, Some(_)) => tr!(text_placeholder_optional),
        _ => tr!(text_placeholder),
    };
    let text = file_text.or(input.text.as_deref()).unwrap_or_default();
    TextBox::new("text", tr!(text), text)
        .edits(state, placeholder, |text| {
            Edit::Input(InputEdit::Text(Some(text)))
        })
        .unlabelled()
}

fn weights_box(state: &State, weights: &str) -> Html {
    let text_box = TextBox::new("weights", tr!(weights), weights);
    text_box
        .edits(state, tr!(weights_example), |weights| {
            Edit::Input(InputEdit::Weights(Some(weights)))
        })
        .unlabelled()
}

pub fn row(state: &State) -> Html {
    let State {
        scenario, dispatch, ..
    } = state;
    if !state.shows(PagePart::Input) || state.is_assignment() {
        return Html::default();
    }
    if scenario.view_options.view == View::Worksheet {
        return div("input end", vec![rules::menu(state)]);
    }
    let weights = scenario.input.weights.as_deref();
    let modes = vec![
        Button::new(tr!(text))
            .pressed(weights.is_none())
            .dispatches(dispatch, InputMsg::UseText),
        Button::new(tr!(weights))
            .pressed(weights.is_some())
            .dispatches(dispatch, InputMsg::UseWeights),
    ];
    let boxes = vec![
        switches("segments", tr!(input_mode), modes),
        weights
            .map(|weights| weights_box(state, weights))
            .unwrap_or_default(),
        text_box(state),
        super::input_table::button(state),
        open_file(dispatch),
        rules::menu(state),
    ];
    let has_own_code = scenario.rules.algorithm == Algorithm::CUSTOM
        && scenario.view_options.view != View::Practice
        && !scenario.shows_code_of_file();
    let typed_code = if has_own_code {
        typed_code(state)
    } else {
        Html::default()
    };
    Html::from_iter([typed_code, div("input", boxes)])
}
