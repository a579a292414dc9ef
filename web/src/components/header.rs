//! The header: the algorithms, Examples, Export, Share, Present and the language.

use super::controls::{Button, checkbox, menu, select, switches};
use super::markup::{div, paragraph};
use super::{output_actions, share};
use crate::msg::{Dispatch, Msg, PageSetting, Popup};
use crate::state::State;
use huffscope_core::i18n;
use huffscope_core::i18n::{algorithm_name, tr};
use huffscope_core::page::{
    Algorithm, Choice, ChoiceOption, CodeNotation, Edit, Example, ExampleGroup, Format, Keyword,
    Language, MenuGroup, PresentationEdit, RulesEdit, View, ViewEdit, entries, entry, examples,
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
        tr!(algorithm_short, algorithm = algorithm.key(), name),
    )
}

fn algorithm(state: &State, algorithm: Algorithm) -> Html {
    let rules = &state.scenario.rules;
    // Your own code starts as the one on show, or is a compressed file's.
    let model = state
        .current()
        .filter(|_| {
            algorithm == Algorithm::CUSTOM
                && rules.typed_code.is_empty()
                && !state.scenario.input.file_selection.shows_codes
        })
        .cloned();
    let choose = move |_| {
        let mut edits = vec![Edit::Rules(RulesEdit::Algorithm(algorithm))];
        edits.extend(model.as_ref().map(|lesson| {
            Edit::Rules(RulesEdit::TypedCode(
                CodeNotation::Codewords,
                lesson.code_as(CodeNotation::Codewords),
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
        .on(state.dispatch.reform(choose))
}

fn algorithms(state: &State) -> Html {
    let more = match state.scenario.algorithm() {
        chosen if is_main(chosen) => Button::new(tr!(algorithms_more)).class("opens"),
        chosen => shortening(chosen).class("opens on"),
    };
    let others = || buttons_of(state, MenuGroup::More);
    let mut buttons = buttons_of(state, MenuGroup::Main);
    buttons.push(menu(
        state,
        &state.dispatch,
        Popup::Algorithms,
        more,
        others,
    ));
    switches("segments algorithms", tr!(column_algorithm), buttons)
}

fn example(dispatch: &Dispatch, Example { title, point, link }: Example) -> Html {
    let href = format!("#{link}");
    let onclick = dispatch.reform(move |event: MouseEvent| {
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
                .map(|each| example(&state.dispatch, each)),
        );
        div("group", items)
    };
    let button = Button::new(tr!(examples)).class("opens");
    menu(state, &state.dispatch, Popup::Examples, button, || {
        examples().into_iter().map(group).collect()
    })
}

pub fn keys_menu(state: &State) -> Html {
    let row = |keys: String, effect: String| {
        paragraph("key", html! { <><kbd>{ keys }</kbd>{ effect }</> })
    };
    menu(
        state,
        &state.dispatch,
        Popup::Keys,
        Button::new(tr!(keys)),
        || {
            vec![
                row(tr!(key_play), tr!(key_play_effect)),
                row(tr!(key_next), tr!(step_next)),
                row(tr!(key_previous), tr!(step_previous)),
                row(tr!(key_skip), tr!(key_skip_effect)),
                row(tr!(key_jump), tr!(key_jump_effect)),
                row(tr!(key_walk), tr!(key_walk_effect)),
                row(tr!(key_zoom), tr!(key_zoom_effect)),
                row(tr!(key_escape), tr!(key_escape_effect)),
                row("?".into(), tr!(key_help_effect)),
                checkbox(
                    &state.dispatch,
                    tr!(key_help_setting),
                    state.panels.settings.has_help_key,
                    PageSetting::HelpKey,
                ),
            ]
        },
    )
}

fn actions(state: &State) -> Html {
    let State {
        scenario, dispatch, ..
    } = state;
    let is_exporting = scenario.presentation.export.is_some();
    let format = match scenario.view_options.view {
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
        Button::new(tr!(export))
            .id("export")
            .pressed(is_exporting)
            .dispatches(dispatch, export),
        share::menu(state),
        Button::new(tr!(present))
            .id("present")
            .dispatches(dispatch, present),
        keys_menu(state),
    ];
    div("actions", buttons)
}

fn link_to_whole_page(state: &State) -> Html {
    let href = output_actions::whole_page(state);
    html! { <a class="whole" {href} target="_blank" rel="noopener">{ tr!(open_whole_page) }</a> }
}

/// It shows only the language's tag, and its list has each language's own name.
fn languages(dispatch: &Dispatch) -> Html {
    let current = i18n::language();
    let option = |language: Language| ChoiceOption {
        key: language.key().into(),
        name: language.own_name().into(),
        is_chosen: language == current,
        effect: Edit::View(ViewEdit::Language(language)),
    };
    let choice = Choice {
        label: tr!(language_chooser),
        options: Language::all().map(option).collect(),
    };
    html! { <div class="language" translate="no" data-tag={current.key()}>{ select(dispatch, "", choice) }</div> }
}

pub fn header(state: &State) -> Html {
    let presentation = &state.scenario.presentation;
    let tools = if presentation.is_presenting {
        Vec::new()
    } else if state.course.is_some() {
        vec![languages(&state.dispatch)]
    } else if presentation.is_embedded {
        vec![link_to_whole_page(state)]
    } else if state.is_assignment() {
        vec![Html::default(), actions(state), languages(&state.dispatch)]
    } else {
        vec![
            algorithms(state),
            actions(state),
            languages(&state.dispatch),
        ]
    };
    html! { <header><h1 translate="no">{ "Huffscope" }</h1>{ Html::from_iter(tools) }</header> }
}
