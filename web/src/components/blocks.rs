//! Draws the blocks that a frame has around its stage.

use super::controls::{Button, action, choice, switches};
use super::markup::{div, element, keyed, paragraph, rich, scroller, verbatim};
use super::tape::tape;
use super::text_box::TextBox;
use crate::browser::page;
use crate::msg::{Msg, PageSetting};
use crate::state::State;
use huffscope_core::i18n::tr;
use huffscope_core::page::{Action, Block, Choice, DataTable, Edit, UserText, ViewEdit, answer};
use huffscope_scene::Element;
use yew::prelude::*;

/// On a narrow screen, a table with more columns shows each row as a group of labelled values.
const MAX_COLUMNS_IF_NARROW: usize = 5;

fn grid(grid: &DataTable) -> Html {
    // Columns of symbols and digits are narrow, so one more of them fits.
    let has_words = grid.words_from.is_some();
    let is_wide = grid.header.len() > MAX_COLUMNS_IF_NARROW + usize::from(!has_words);
    let is_compact = !has_words && grid.header.len() >= MAX_COLUMNS_IF_NARROW;
    let heading = |(column, name): (usize, &String)| {
        html! { <th scope="col" class={grid.numeric.contains(&column).then_some("number")}>{ name }</th> }
    };
    let row = |(index, cells): (usize, &Vec<String>)| {
        let cell = |(column, text): (usize, &String)| {
            // A row that is cut short says why in its last cell.
            let spans_the_rest = column + 1 == cells.len() && cells.len() < grid.header.len();
            let colspan = spans_the_rest.then(|| (grid.header.len() - column).to_string());
            let translate = grid
                .words_from
                .is_none_or(|first| column < first)
                .then_some("no");
            let class = (grid.numeric.contains(&column) && !spans_the_rest).then_some("number");
            let heading =
                (is_wide && column > 0 && !spans_the_rest).then(|| grid.header[column].clone());
            html! { <td {class} {colspan} {translate} data-heading={heading}>{ rich(text) }</td> }
        };
        let class = grid.lit.contains(&index).then_some("lit");
        html! { <tr {class}>{ for cells.iter().enumerate().map(cell) }</tr> }
    };
    let table = html! {
        <table aria-label={grid.name.clone()} class={classes!(is_wide.then_some("many-columns"), is_compact.then_some("compact"))}>
            <thead><tr>{ for grid.header.iter().enumerate().map(heading) }</tr></thead>
            <tbody>{ for grid.rows.iter().enumerate().map(row) }</tbody>
        </table>
    };
    scroller("grid", tr!(table), table)
}

/// Not a form, since a sandboxed frame submits none. The key empties the box after a right answer.
fn reply(state: &State, tries: UserText) -> Html {
    let submit = state
        .dispatch
        .reform(move |()| answer(&tries, &page::value_of("#answer")).into());
    let check = Button::new(tr!(reply_check))
        .class("primary")
        .on(submit.reform(|_| ()));
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            submit.emit(());
        }
    };
    let input = html! {
        <input key={state.lesson.frame.caption.clone()} id="answer" type="text" aria-label={tr!(reply)}
            placeholder={tr!(your_answer)} autocomplete="off" autocapitalize="off" spellcheck="false" {onkeydown} />
    };
    div("field", vec![Html::from_iter([input]), check])
}

fn answer_to_check(state: &State, example: String) -> Html {
    let typed = state
        .scenario
        .view_options
        .answer
        .as_deref()
        .unwrap_or_default();

    TextBox::new("answer", tr!(your_answer), typed)
        .edits(state, example, |answer| {
            Edit::View(ViewEdit::Answer(answer))
        })
        .labelled()
}

/// Empty until it is opened, since what it holds is long and would be drawn again on every step.
fn details(state: &State, summary: &str, inner: &[Block]) -> Html {
    let open = state.panels.settings.shows_details;
    let onclick = state.dispatch.reform(move |event: MouseEvent| {
        event.prevent_default();
        PageSetting::Details(!open).into()
    });
    let content = all(state, "blocks", if open { inner } else { &[] });
    html! { <details {open}><summary {onclick}>{ summary }</summary>{ content }</details> }
}

fn gallery(pictures: &[(Element, String)]) -> Html {
    let figure = |(picture, caption): &(Element, String)| {
        div(
            "still",
            vec![
                verbatim("div", "", element(picture.clone())),
                paragraph("", rich(caption)),
            ],
        )
    };
    scroller(
        "gallery",
        tr!(gallery),
        pictures.iter().map(figure).collect(),
    )
}

fn block(state: &State, block: &Block) -> Html {
    let dispatch = &state.dispatch;
    let switch = |(action, is_on): &(Action, bool)| {
        Button::new(action.label.clone())
            .pressed(*is_on)
            .dispatches(dispatch, Msg::Edit(action.edits.clone()))
    };
    match block {
        Block::Text(text) => paragraph("", rich(text)),
        Block::Heading(text) => html! { <h2>{ text }</h2> },
        Block::DataTable(table) => grid(table),
        Block::Tape(row) => tape(state, row),
        Block::Progress { label, done, total } => html! {
            <label class="progress">{ label }<progress value={done.to_string()} max={total.to_string()} /></label>
        },
        Block::Chart(chart) => element(chart.clone()),
        Block::Tree(diagram) => verbatim(
            "div",
            "still",
            element(diagram.thumbnail(&tr!(printed_tree))),
        ),
        Block::Gallery(pictures) => gallery(pictures),
        Block::Actions(actions) => div(
            "offers",
            actions.iter().map(|each| action(dispatch, each)).collect(),
        ),
        Block::Switches(label, options) => switches(
            "segments",
            label.clone(),
            options.iter().map(switch).collect(),
        ),
        Block::Choice(options) => choice(dispatch, options.clone()),
        Block::AnswerToCheck(example) => answer_to_check(state, example.clone()),
        Block::Reply(tries) => reply(state, tries.clone()),
        Block::Details(summary, inner) => details(state, summary, inner),
        Block::Row(inner) => all(state, "row", inner),
        Block::Section(inner) => all(state, "blocks problem", inner),
        Block::Page(inner) => all(state, "blocks sheet", inner),
        Block::Space(lines) => div("space", (0..*lines).map(|_| html! { <br /> }).collect()),
    }
}

/// What a block is, if it can hold the focus.
fn name(block: &Block) -> &str {
    match block {
        Block::Choice(Choice { label, .. }) | Block::Switches(label, _) => label,
        Block::AnswerToCheck(_) | Block::Reply(_) => "answer",
        Block::Actions(_) => "actions",
        Block::Details(..) => "details",
        Block::Row(_) => "row",
        Block::Tape(_) => "tape",
        _ => "",
    }
}

pub fn all<'a>(
    state: &State,
    class: &'static str,
    blocks: impl IntoIterator<Item = &'a Block>,
) -> Html {
    let named = blocks
        .into_iter()
        .map(|each| (name(each), block(state, each)));
    div(class, keyed(named))
}
