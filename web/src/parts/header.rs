//! The top of the page: the algorithms, the examples and the ways out.

use super::controls::{Button, checkbox, menu, select, switches};
use super::markup::{div, paragraph};
use super::{share, taking_out};
use crate::msg::{Msg, Popup, Send, Setting};
use crate::state::State;
use huffscope_core::page::{
    Algorithm, Alternative, Choice, Edit, Example, ExampleGroup, Format, Keyword, Language,
    MenuGroup, Notation, PresentationEdit, RulesEdit, View, ViewEdit, entries, entry, examples,
};
use huffscope_core::words::{
    algorithm_name, say, {self},
};
use yew::prelude::*;

fn is_main(algorithm: Algorithm) -> bool {
    entry(algorithm).group == MenuGroup::Main
}

fn buttons_of(state: &State, group: MenuGroup) -> Vec<Html> {
    entries()
        .filter(|entry| entry.group == group)
        .map(|entry| algorithm(state, entry.algorithm))
        .collect()
}

/// For the one row that the algorithms have on a phone.
fn shortening(algorithm: Algorithm) -> Button {
    let name = algorithm_name(algorithm);
    Button::shortening(
        name.clone(),
        say!(algorithm_short, algorithm = algorithm.key(), name),
    )
}

fn algorithm(state: &State, algorithm: Algorithm) -> Html {
    let rules = &state.scenario.rules;
    // Your own code starts as the one on show, or is a compressed file's.
    let model = state
        .current()
        .filter(|_| {
            algorithm == Algorithm::CUSTOM
                && rules.own_code.is_empty()
                && !state.scenario.input.look.is_inside
        })
        .cloned();
    let choose = move |_| {
        let mut edits = vec![Edit::Rules(RulesEdit::Algorithm(algorithm))];
        edits.extend(model.as_ref().map(|lesson| {
            Edit::Rules(RulesEdit::OwnCode(
                Notation::Codewords,
                lesson.code_as(Notation::Codewords),
            ))
        }));
        Msg::Edit(edits)
    };
    let button = if is_main(algorithm) {
        shortening(algorithm)
    } else {
        Button::new(algorithm_name(algorithm))
    };
    button
        .pressed(state.scenario.algorithm() == algorithm)
        .on(state.send.reform(choose))
}

fn algorithms(state: &State) -> Html {
    let more = match state.scenario.algorithm() {
        chosen if is_main(chosen) => Button::new(say!(algorithms_more)).class("opens"),
        chosen => shortening(chosen).class("opens on"),
    };
    let others = || buttons_of(state, MenuGroup::More);
    let mut buttons = buttons_of(state, MenuGroup::Main);
    buttons.push(menu(state, &state.send, Popup::Algorithms, more, others));
    switches("segments algorithms", say!(column_algorithm), buttons)
}

fn example(send: &Send, Example { title, point, link }: Example) -> Html {
    let href = format!("#{link}");
    let onclick = send.reform(move |event: MouseEvent| {
        event.prevent_default();
        Edit::OpenLink(link.clone()).into()
    });
    html! { <a {href} {onclick}><b>{ title }</b>{ " " }<span>{ point }</span></a> }
}

fn examples_menu(state: &State) -> Html {
    let group = |group: ExampleGroup| {
        let mut items = vec![html! { <h2>{ group.heading }</h2> }];
        items.extend(
            group
                .examples
                .into_iter()
                .map(|each| example(&state.send, each)),
        );
        div("group", items)
    };
    let button = Button::new(say!(examples)).class("opens");
    menu(state, &state.send, Popup::Examples, button, || {
        examples().into_iter().map(group).collect()
    })
}

pub fn keys_menu(state: &State) -> Html {
    let row = |keys: String, effect: String| {
        paragraph("key", html! { <><kbd>{ keys }</kbd>{ effect }</> })
    };
    menu(
        state,
        &state.send,
        Popup::Keys,
        Button::new(say!(keys)),
        || {
            vec![
                row(say!(key_play), say!(key_play_effect)),
                row(say!(key_next), say!(step_next)),
                row(say!(key_previous), say!(step_previous)),
                row(say!(key_skip), say!(key_skip_effect)),
                row(say!(key_jump), say!(key_jump_effect)),
                row(say!(key_walk), say!(key_walk_effect)),
                row(say!(key_zoom), say!(key_zoom_effect)),
                row(say!(key_escape), say!(key_escape_effect)),
                row("?".into(), say!(key_help_effect)),
                checkbox(
                    &state.send,
                    say!(key_help_setting),
                    state.panels.settings.has_help_key,
                    Setting::HelpKey,
                ),
            ]
        },
    )
}

fn actions(state: &State) -> Html {
    let State { scenario, send, .. } = state;
    let is_exporting = scenario.presentation.export.is_some();
    let format = match scenario.viewing.view {
        View::Worksheet => Format::Worksheet,
        View::Assignment => Format::Scorm,
        _ => scenario.entry().exports[0],
    };
    let export = Edit::Presentation(PresentationEdit::Export((!is_exporting).then_some(format)));
    let present = Msg::Edit(vec![
        Edit::Presentation(PresentationEdit::Present(true)),
        Edit::Presentation(PresentationEdit::Export(None)),
    ]);
    let buttons = vec![
        examples_menu(state),
        Button::new(say!(export))
            .id("export")
            .pressed(is_exporting)
            .sends(send, export),
        share::menu(state),
        Button::new(say!(present))
            .id("present")
            .sends(send, present),
        keys_menu(state),
    ];
    div("actions", buttons)
}

fn link_to_whole_page(state: &State) -> Html {
    let href = taking_out::whole_page(state);
    html! { <a class="whole" {href} target="_blank" rel="noopener">{ say!(open_whole_page) }</a> }
}

/// It shows only the language's tag, and its list has each language's own name.
fn languages(send: &Send) -> Html {
    let current = words::language();
    let alternative = |language: Language| Alternative {
        key: language.key().into(),
        name: language.own_name().into(),
        is_chosen: language == current,
        effect: Edit::View(ViewEdit::Language(language)),
    };
    let choice = Choice {
        label: say!(language_chooser),
        alternatives: Language::all().map(alternative).collect(),
    };
    html! { <div class="language" translate="no" data-tag={current.key()}>{ select(send, "", choice) }</div> }
}

pub fn header(state: &State) -> Html {
    let presentation = &state.scenario.presentation;
    let tools = if presentation.is_presenting {
        Vec::new()
    } else if state.course.is_some() {
        vec![languages(&state.send)]
    } else if presentation.is_embedded {
        vec![link_to_whole_page(state)]
    } else if state.is_assignment() {
        vec![Html::default(), actions(state), languages(&state.send)]
    } else {
        vec![algorithms(state), actions(state), languages(&state.send)]
    };
    html! { <header><h1 translate="no">{ "Huffscope" }</h1>{ Html::from_iter(tools) }</header> }
}
