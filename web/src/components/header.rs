//! The header: the algorithms, Examples, Export, Share, Present and the language.

use super::controls::{Button, menu, select, switches};
use super::markup::{div, loading};
use super::{output_actions, share};
use crate::browser::on_demand::on_demand;
use crate::msg::{Dispatch, Msg, PageSetting, Popup};
use crate::state::State;
use huffscope_core::i18n;
use huffscope_core::i18n::{algorithm_name, name_of, tr};
use huffscope_core::page::{
    Algorithm, Choice, ChoiceOption, CodeNotation, Edit, Example, ExampleGroup, Format, Keyword,
    Language, MenuGroup, PresentationEdit, RulesEdit, View, ViewEdit, entries, entry, examples,
};
use yew::prelude::*;

fn is_main(algorithm: Algorithm) -> bool {
    entry(algorithm).group == MenuGroup::Main
}

fn algorithm(state: &State, algorithm: Algorithm, class: &'static str) -> Html {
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
    Button::new(algorithm_name(algorithm))
        .class(class)
        .pressed(state.scenario.algorithm() == algorithm)
        .on(state.dispatch.reform(choose))
}

/// On a narrow screen there is only the menu, which then has the main algorithms too.
fn algorithms(state: &State) -> Html {
    let all = || entries().map(|entry| entry.algorithm);
    let chosen = state.scenario.algorithm();
    let name = state.scenario.code_name();
    let key = if state.scenario.shows_code_of_file() {
        "file"
    } else {
        chosen.key()
    };
    let short = tr!(algorithm_short, algorithm = key, name = name.as_str());
    let more = if is_main(chosen) {
        Button::by_width(tr!(algorithms_more), short).class("opens")
    } else {
        Button::by_width(name, short).class("opens on")
    };
    let group = |group: MenuGroup| {
        let members = entries()
            .filter(|entry| entry.group == group)
            .map(|entry| algorithm(state, entry.algorithm, ""));
        let items = [html! { <h2>{ name_of(group) }</h2> }]
            .into_iter()
            .chain(members);
        div(
            if group == MenuGroup::Main {
                "group narrow"
            } else {
                "group"
            },
            items.collect(),
        )
    };
    let listed = || MenuGroup::all().map(group).collect();
    let mut buttons: Vec<Html> = all()
        .filter(|&each| is_main(each))
        .map(|each| algorithm(state, each, "wide"))
        .collect();
    buttons.push(menu(
        state,
        &state.dispatch,
        Popup::Algorithms,
        more,
        listed,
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

fn example_groups(dispatch: &Dispatch) -> Vec<Html> {
    let group = |group: ExampleGroup| {
        let mut items = vec![html! { <h2>{ group.heading }</h2> }];
        items.extend(
            group
                .examples
                .into_iter()
                .map(|each| example(dispatch, each)),
        );
        div("group", items)
    };
    examples().into_iter().map(group).collect()
}

on_demand!(panels: fn loaded_examples(dispatch: &Dispatch) -> Vec<Html> = example_groups);

fn examples_menu(state: &State) -> Html {
    let button = Button::new(tr!(examples)).class("opens");
    menu(state, &state.dispatch, Popup::Examples, button, || {
        loaded_examples(&state.dispatch).unwrap_or_else(loading)
    })
}

fn actions(state: &State) -> Html {
    let State {
        scenario, dispatch, ..
    } = state;
    let is_exporting = scenario.presentation.export.is_some();
    let format = match scenario.view_options.view {
        View::Worksheet => Format::Worksheet,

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
        languages(dispatch),
    ];
    let is_open = state.panels.settings.shows_header_menu;
    let toggle = Button::icon(tr!(menu), "M1 2h14v2H1zM1 7h14v2H1zM1 12h14v2H1z")
        .class("quiet narrow")
        .expanded(is_open)
        .dispatches(dispatch, PageSetting::HeaderMenu(!is_open));
    Html::from_iter([
        toggle,
        div(if is_open { "actions" } else { "actions closed" }, buttons),
    ])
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
        vec![div("actions", vec![languages(&state.dispatch)])]
    } else if presentation.is_embedded {
        vec![link_to_whole_page(state)]
    } else if state.is_assignment() {
        vec![div(
            "actions",
            vec![share::menu(state), languages(&state.dispatch)],
        )]
    } else {
        vec![algorithms(state), actions(state)]
    };
    html! { <header><h1 translate="no">{ "Huffscope" }</h1>{ Html::from_iter(tools) }</header> }
}
