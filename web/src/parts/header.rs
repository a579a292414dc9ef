//! The top of the page: the algorithms, the examples and the ways out.

use super::controls::{Button, Send, div, menu, paragraph, setting, switches};
use super::share;
use crate::app::{App, Msg, Popup, Switch};
use crate::browser::address;
use huffscope_core::page::{Algorithm, EXAMPLES, Edit, Keyword, Scenario, View};
use yew::prelude::*;

const MAIN: [Algorithm; 4] = [
    Algorithm::Huffman,
    Algorithm::Fano,
    Algorithm::Fgk,
    Algorithm::Vitter,
];

fn algorithm(app: &App, send: &Send, algorithm: Algorithm) -> Html {
    let (scenario, lesson) = (&app.scenario, app.current().cloned());
    let has_code = [&scenario.code, &scenario.tree, &scenario.lengths]
        .iter()
        .any(|typed| typed.as_deref().is_some_and(|typed| !typed.is_empty()));
    let choose = move |_| {
        let edit = Edit::set("algo", algorithm.key());
        // Your own code starts as the one on show.
        let code = lesson
            .as_ref()
            .filter(|_| algorithm == Algorithm::Custom && !has_code)
            .map(|lesson| lesson.code_as("code"));
        Msg::Edit(code.map_or(edit.clone(), |code| edit.and("code", code)))
    };
    Button::new(algorithm.label())
        .pressed(scenario.algo == algorithm)
        .on(send.reform(choose))
}

fn algorithms(app: &App, send: &Send) -> Html {
    let is_other = !MAIN.contains(&app.scenario.algo);
    let more = Button {
        class: if is_other { "opens on" } else { "opens" },
        ..Button::new(if is_other {
            app.scenario.algo.label()
        } else {
            "More"
        })
    };
    let others = || {
        Algorithm::ALL
            .iter()
            .filter(|each| !MAIN.contains(&each.0))
            .map(|each| algorithm(app, send, each.0))
            .collect()
    };
    let mut buttons: Vec<Html> = MAIN
        .iter()
        .map(|&each| algorithm(app, send, each))
        .collect();
    buttons.push(menu(app, send, Popup::More, more, "Algorithms", &others));
    switches("segments algorithms", "Algorithm", buttons)
}

fn examples(send: &Send) -> Vec<Html> {
    let group = |(heading, examples): &(&str, &[huffscope_core::page::Example])| {
        let mut items = vec![html! { <h2>{ *heading }</h2> }];
        for example in *examples {
            let link = example.link;
            let onclick = send.reform(move |event: MouseEvent| {
                event.prevent_default();
                Msg::Edit(Edit::open(link))
            });
            items.push(html! { <a href={format!("#{link}")} {onclick}><b>{ example.title }</b>{ " " }<span>{ example.point }</span></a> });
        }
        div("group", items)
    };
    EXAMPLES.iter().map(group).collect()
}

pub fn keys(app: &App, send: &Send) -> Html {
    let content = || {
        let mut rows: Vec<Html> = App::KEYS
            .iter()
            .map(|&(key, effect)| paragraph("key", html! { <><kbd>{ key }</kbd>{ effect }</> }))
            .collect();
        rows.push(setting(
            app,
            send,
            "? opens this list",
            Switch::NoHelpKey,
            false,
        ));
        rows
    };
    menu(
        app,
        send,
        Popup::Keys,
        Button::new("Keys"),
        "Keys",
        &content,
    )
}

pub fn header(app: &App, send: &Send) -> Html {
    let scenario = &app.scenario;
    let tools = if scenario.present {
        Vec::new()
    } else if scenario.embed {
        let whole = Scenario {
            embed: false,
            autoplay: false,
            show: Vec::new(),
            ..app.portable()
        };
        vec![
            html! { <a class="whole" href={address::url(&whole.to_link())} target="_blank" rel="noopener">{ "Open in Huffscope" }</a> },
        ]
    } else {
        let format = if scenario.view == View::Worksheet {
            "worksheet"
        } else {
            "preorder"
        };
        let export = if scenario.export.is_some() {
            Edit::clear("export")
        } else {
            Edit::set("export", format)
        };
        let actions = vec![
            menu(
                app,
                send,
                Popup::Examples,
                Button {
                    class: "opens",
                    ..Button::new("Examples")
                },
                "Examples",
                &|| examples(send),
            ),
            Button::new("Export")
                .id("export")
                .pressed(scenario.export.is_some())
                .edits(send, export),
            share::menu(app, send),
            Button::new("Present")
                .id("present")
                .edits(send, Edit::set("present", "1").without("export")),
            keys(app, send),
        ];
        vec![algorithms(app, send), div("actions", actions)]
    };
    html! { <header><h1>{ "Huffscope" }</h1>{ Html::from_iter(tools) }</header> }
}
