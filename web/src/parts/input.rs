//! The boxes for the text, the weights and a typed code.

use super::controls::{Button, Send, div, switches, textbox};
use super::rules;
use crate::app::{App, Msg};
use huffscope_core::page::{Algorithm, Edit, Part, View};
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// A file up to this long is shown in the Text box.
const LONGEST_SHOWN: usize = 16 << 10;

/// Each way to type a code: its key, its button, the name of its box, and an example.
const NOTATIONS: [(&str, &str, &str, &str); 3] = [
    ("code", "Codewords", "Code", "a:0, b:10, c:11"),
    ("lengths", "Lengths", "Lengths", "a:1, b:2, c:2"),
    (
        "tree",
        "Tree",
        "Tree",
        "2 *a*bc   or   Bin (Tip 'a') (Tip 'b')",
    ),
];

fn own_code(app: &App, send: &Send) -> Html {
    let typed = NOTATIONS
        .iter()
        .find_map(|notation| Some((notation, app.scenario.get(notation.0)?)));
    let Some((&(current, _, name, example), value)) = typed else {
        return Html::default();
    };
    let button = |&(key, label, ..): &(&'static str, &str, &str, &str)| {
        let lesson = app.current().cloned();
        let convert = move |_| match key == current {
            true => Msg::Redraw,
            false => Msg::Edit(Edit::set(
                key,
                lesson
                    .as_ref()
                    .map(|lesson| lesson.code_as(key))
                    .unwrap_or_default(),
            )),
        };
        Button::new(label)
            .pressed(key == current)
            .on(send.reform(convert))
    };
    div(
        "input",
        vec![
            switches(
                "segments",
                "Give the code as",
                NOTATIONS.iter().map(button).collect(),
            ),
            textbox(Some(send), current, name, &value, example),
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
        file.map_or(Msg::Redraw, Msg::OpenFile)
    });
    html! { <label class="button file">{ "Open file" }<input type="file" aria-label="Open file" {onchange} /></label> }
}

pub fn row(app: &App, send: &Send) -> Html {
    let scenario = &app.scenario;
    if !app.shows(Part::Input) {
        return Html::default();
    }
    if scenario.view == View::Worksheet {
        return div("input end", vec![rules::menu(app, send)]);
    }
    let file_text = scenario
        .file
        .as_ref()
        .and_then(|file| file.text.as_deref())
        .filter(|text| text.len() <= LONGEST_SHOWN);
    let placeholder = match (&scenario.file, &scenario.weights) {
        (Some(file), _) => format!("{}: type to replace it", file.name),
        (_, Some(_)) => "A message (optional)".into(),
        _ => "Type a text".into(),
    };
    let mode = |label: &str, weights: bool| {
        Button::new(label)
            .pressed(scenario.weights.is_some() == weights)
            .sends(send, Msg::UseWeights(weights))
    };
    let weights = scenario.weights.as_deref().map(|weights| {
        textbox(
            Some(send),
            "weights",
            "Weights",
            weights,
            "a:45, b:13, c:12",
        )
    });
    let boxes = vec![
        switches(
            "segments",
            "Input",
            vec![mode("Text", false), mode("Weights", true)],
        ),
        weights.unwrap_or_default(),
        textbox(
            Some(send),
            "text",
            "Text",
            file_text.or(scenario.text.as_deref()).unwrap_or_default(),
            &placeholder,
        ),
        open_file(send),
        rules::menu(app, send),
    ];
    let code = (scenario.algo == Algorithm::Custom && scenario.view != View::Practice)
        .then(|| own_code(app, send));
    Html::from_iter([code.unwrap_or_default(), div("input", boxes)])
}
