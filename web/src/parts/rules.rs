//! The one control behind which the options sit.

use super::controls::{self, Button, Send, checkbox, choice, labelled, paragraph, select};
use crate::app::{App, Msg, Popup};
use huffscope_core::page::{ALPHABETS, Algorithm, Choice, Edit, Keyword, View};
use yew::prelude::*;

/// With a first entry that leaves the key out of the link.
fn or_automatic(mut choice: Choice, name: &str, is_automatic: bool) -> Choice {
    choice.options.insert(0, (String::new(), name.into()));
    Choice {
        value: if is_automatic {
            String::new()
        } else {
            choice.value
        },
        ..choice
    }
}

fn alphabet(app: &App, send: &Send) -> Vec<Html> {
    let chosen = app.scenario.alphabet.as_deref();
    let listed = chosen.filter(|chosen| ALPHABETS.iter().all(|named| named.0 != *chosen));
    let mut options: Vec<(String, String)> = ALPHABETS
        .iter()
        .map(|named| (named.0.into(), named.1.into()))
        .collect();
    options.push(("list".into(), "A list of letters".into()));
    let value = if listed.is_some() {
        "list"
    } else {
        chosen.unwrap_or_default()
    }
    .into();
    let menu = or_automatic(
        Choice {
            label: "Alphabet",
            key: "alphabet",
            options,
            value,
        },
        "The first that fits",
        chosen.is_none(),
    );
    let lesson = app.lesson.clone();
    let choose = move |value: String| {
        Msg::Edit(match value.as_str() {
            "" => Edit::clear("alphabet"),
            "list" => Edit::set(
                "alphabet",
                lesson
                    .as_ref()
                    .map(|lesson| lesson.letters())
                    .unwrap_or_default(),
            ),
            "bytes" => Edit::set("alphabet", value).and("symbols", "bytes"),
            _ => Edit::set("alphabet", value),
        })
    };
    let letters = listed.map(|letters| labelled(Some(send), "alphabet", "Letters", letters, "abc"));
    vec![
        select("choice", &menu, send.reform(choose)),
        letters.unwrap_or_default(),
    ]
}

fn huffman(app: &App, send: &Send) -> Vec<Html> {
    let (scenario, rules) = (&app.scenario, app.scenario.rules());
    vec![
        choice(send, &Choice::of("Book", "book", scenario.book)),
        paragraph(
            "aside",
            "Each preset matches that book's worked example.".into(),
        ),
        choice(
            send,
            &Choice::of("Of equal symbols, take", "ties", rules.ties),
        ),
        choice(
            send,
            &Choice::of("Among equals, a new tree goes", "merged", rules.merged),
        ),
        choice(
            send,
            &Choice::of("The left child is the", "left", rules.left),
        ),
        choice(send, &Choice::of("Digit 0 is on the", "zero", rules.zero)),
    ]
}

fn options(app: &App, send: &Send) -> Vec<Html> {
    let scenario = &app.scenario;
    if scenario.view == View::Worksheet {
        return huffman(app, send);
    }
    let mut options = match scenario.algo {
        Algorithm::Huffman => huffman(app, send),
        Algorithm::Fgk | Algorithm::Vitter => alphabet(app, send),
        Algorithm::Limited => {
            let limit = scenario.maxlen.unwrap_or(0);
            let limits = Choice::numbers(
                "Longest codeword",
                "maxlen",
                limit.saturating_sub(64).max(1)..limit.saturating_add(1).max(33),
                limit,
            );
            vec![choice(
                send,
                &or_automatic(limits, "One less than Huffman's", scenario.maxlen.is_none()),
            )]
        }
        Algorithm::Custom if scenario.tree.is_some() => {
            vec![choice(
                send,
                &Choice::of("Digit 0 is on the", "zero", scenario.rules().zero),
            )]
        }
        _ => Vec::new(),
    };
    if scenario.algo.has_radix() && !(scenario.algo == Algorithm::Custom && scenario.tree.is_some())
    {
        options.push(choice(
            send,
            &Choice::numbers("Radix", "radix", 2..17, scenario.radix.get()),
        ));
    }
    options.push(choice(
        send,
        &Choice::of("Symbols", "symbols", scenario.symbols),
    ));
    if !scenario.algo.is_adaptive() {
        options.extend((scenario.algo != Algorithm::Custom).then(|| {
            choice(
                send,
                &Choice::of("List the symbols", "order", scenario.order),
            )
        }));
        options.push(checkbox(
            send,
            "Canonical codewords",
            scenario.canonical,
            Msg::Edit(Edit::flag("canonical", !scenario.canonical)),
        ));
    }
    options.push(checkbox(
        send,
        "Ask first: stop before each decision",
        scenario.ask,
        Msg::Edit(Edit::flag("ask", !scenario.ask)),
    ));
    if !scenario.picks.is_empty() || !scenario.flips.is_empty() {
        options.push(
            Button::new("Undo my ties and flips")
                .edits(send, Edit::clear("picks").without("flips")),
        );
    }
    options
}

pub fn menu(app: &App, send: &Send) -> Html {
    let scenario = &app.scenario;
    let label = match (
        scenario.algo,
        app.current().and_then(|lesson| lesson.alphabet()),
    ) {
        (_, Some(alphabet)) => format!("Rules: alphabet {alphabet}"),
        (Algorithm::Huffman, _) if scenario.rules() == scenario.book.rules() => {
            format!("Rules: {}", scenario.book.label())
        }
        (Algorithm::Huffman, _) => "Rules: your own".into(),
        _ => "Rules".into(),
    };
    controls::menu(
        app,
        send,
        Popup::Rules,
        Button {
            class: "opens",
            ..Button::new(&label)
        },
        "Rules",
        &|| options(app, send),
    )
}
