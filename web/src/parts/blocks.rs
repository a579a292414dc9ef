//! Draws the blocks that a frame has around its stage.

use super::controls::{Button, Send, choice, div, labelled, offer, paragraph, scroller, switches};
use super::markup::{element, rich};
use super::tape::tape;
use crate::app::{App, Msg, Switch};
use crate::browser::page;
use huffscope_core::page::{Block, Grid, Picture, answer, thumbnail};
use yew::prelude::*;

fn grid(grid: &Grid) -> Html {
    let row = |(index, cells): (usize, &Vec<String>)| {
        // A row that is cut short says why in its last cell.
        let span = |column: usize| {
            (column + 1 == cells.len() && cells.len() < grid.header.len())
                .then(|| (grid.header.len() - column).to_string())
        };
        let cells = cells
            .iter()
            .enumerate()
            .map(|(column, cell)| html! { <td colspan={span(column)}>{ rich(cell) }</td> });
        html! { <tr class={grid.lit.contains(&index).then_some("lit")}>{ for cells }</tr> }
    };
    let table = html! {
        <table aria-label={grid.name}>
            <thead><tr>{ for grid.header.iter().map(|name| html! { <th scope="col">{ name }</th> }) }</tr></thead>
            <tbody>{ for grid.rows.iter().enumerate().map(row) }</tbody>
        </table>
    };
    scroller("grid", "Table", table)
}

/// Not a form, since a sandboxed frame submits none. The key empties the box after a right answer.
fn answer_box(app: &App, send: &Send, tries: &str) -> Html {
    let (tries, sender) = (String::from(tries), send.clone());
    let submit = Callback::from(move |()| {
        sender.emit(Msg::Edit(answer(&tries, &page::value_of("#answer"))))
    });
    let enter = submit.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            enter.emit(());
        }
    };
    let input = html! {
        <input key={app.frame.caption.clone()} id="answer" type="text" aria-label="Answer" placeholder="Your answer" autocomplete="off"
            autocapitalize="off" spellcheck="false" {onkeydown} />
    };
    div(
        "field",
        vec![
            Html::from_iter([input]),
            Button {
                class: "primary",
                ..Button::new("Check")
            }
            .on(submit.reform(|_| ())),
        ],
    )
}

/// Empty until it is opened, since what it holds is long and would be drawn again on every step.
fn details(app: &App, send: &Send, summary: &'static str, inner: &[Block]) -> Html {
    let open = app.is_on(Switch::Details);
    let onclick = send.reform(|event: MouseEvent| {
        event.prevent_default();
        Msg::Toggle(Switch::Details)
    });
    html! { <details {open}><summary {onclick}>{ summary }</summary>{ all(app, send, "blocks", if open { inner } else { &[] }) }</details> }
}

fn block(app: &App, send: &Send, block: &Block) -> Html {
    match block {
        Block::Text(text) => paragraph("", rich(text)),
        Block::Heading(text) => html! { <h2>{ text }</h2> },
        Block::Grid(table) => grid(table),
        Block::Tape(row) => tape(app, send, row),
        Block::Chart(chart) => element(chart.clone()),
        Block::Tree(forest) => div(
            "still",
            vec![element(thumbnail(
                &Picture::from(forest.clone()),
                "The code's tree",
            ))],
        ),
        Block::Gallery(pictures) => {
            let figure = |(picture, caption): &(_, String)| {
                div(
                    "still",
                    vec![element(Clone::clone(picture)), paragraph("", rich(caption))],
                )
            };
            scroller(
                "gallery",
                "The tree after each symbol",
                pictures.iter().map(figure).collect(),
            )
        }
        Block::Offers(offers) => div(
            "offers",
            offers.iter().map(|each| offer(send, each)).collect(),
        ),
        Block::Switches(label, options) => switches(
            "segments",
            label,
            options
                .iter()
                .map(|(offer, on)| {
                    Button::new(&offer.label)
                        .pressed(*on)
                        .edits(send, offer.edit.clone())
                })
                .collect(),
        ),
        Block::Choice(options) => choice(send, options),
        Block::Field(label, key, example) => labelled(
            Some(send),
            key,
            label,
            &app.scenario.get(key).unwrap_or_default(),
            example,
        ),
        Block::Answer(tries) => answer_box(app, send, tries),
        Block::Details(summary, inner) => details(app, send, summary, inner),
        Block::Row(inner) => all(app, send, "row", inner),
        Block::Section(inner) => all(app, send, "blocks problem", inner),
        Block::Page(inner) => all(app, send, "blocks sheet", inner),
        Block::Space(lines) => div("space", (0..*lines).map(|_| html! { <br /> }).collect()),
    }
}

pub fn all(app: &App, send: &Send, class: &'static str, blocks: &[Block]) -> Html {
    div(
        class,
        blocks.iter().map(|each| block(app, send, each)).collect(),
    )
}
