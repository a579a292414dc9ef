//! Edit as a table: the weights or a typed code as a grid of symbols and values.

use super::controls::{Button, switches};
use super::markup::{div, loading, paragraph};
use super::text_nodes::guard_text_nodes;
use crate::browser::on_demand::on_demand;
use crate::browser::page;
use crate::msg::{Dispatch, Msg};
use crate::state::State;
use huffscope_core::Error;
use huffscope_core::i18n::{name_of, tr};
use huffscope_core::page::{
    Edit, EditedList, InputTable, Keyword, Language, MAX_TABLE_ROWS, PagePart, PresentationEdit,
    Scenario, UserText,
};
use huffscope_formats::cells::{self, Row};
use wasm_bindgen::JsCast;
use web_sys::ClipboardEvent;
use yew::prelude::*;

/// A row and a column, from 0.
type Cell = (usize, usize);

fn show(list: Option<EditedList>) -> Edit {
    Edit::Presentation(PresentationEdit::EditAsTable(list))
}

/// The lists that the page has a box for.
fn lists(scenario: &Scenario) -> Vec<EditedList> {
    EditedList::all()
        .filter(|&list| InputTable::of(scenario, list).is_some())
        .collect()
}

fn open_table(state: &State) -> Option<(EditedList, InputTable)> {
    let list = state
        .scenario
        .presentation
        .edited_list
        .filter(|_| state.shows(PagePart::Input))?;
    Some((list, InputTable::of(&state.scenario, list)?))
}

pub fn button(state: &State) -> Html {
    let Some(&list) = lists(&state.scenario).last() else {
        return Html::default();
    };
    let is_open = open_table(state).is_some();
    Button::icon(tr!(input_table_open), "M1 2h14v12H1zM2.5 3.5v2.2h4.7V3.5zM8.8 3.5v2.2h4.7V3.5zM2.5 7v2h4.7V7zM8.8 7v2h4.7V7zM2.5 10.3v2.2h4.7v-2.2zM8.8 10.3v2.2h4.7v-2.2z")
        .with_label_if_wide()
        .id("edit-as-table")
        .pressed(is_open)
        .dispatches(&state.dispatch, show((!is_open).then_some(list)))
}

pub fn panel(state: &State) -> Html {
    let Some((list, table)) = open_table(state) else {
        return Html::default();
    };
    loaded_editor(state, list, table).unwrap_or_else(loading)
}

on_demand!(panels: fn loaded_editor(state: &State, list: EditedList, table: InputTable) -> Html = editor);

fn editor(state: &State, list: EditedList, table: InputTable) -> Html {
    let lists = lists(&state.scenario);
    let switch = |&other: &EditedList| {
        Button::new(name_of(other))
            .pressed(other == list)
            .dispatches(&state.dispatch, show(Some(other)))
    };
    let choice = (lists.len() > 1).then(|| {
        switches(
            "segments",
            tr!(input_table),
            lists.iter().map(switch).collect(),
        )
    });
    html! {
        <section class="input-table" aria-label={tr!(input_table_open)}>
            { for choice }
            <Grid {table} language={huffscope_core::i18n::language()} dispatch={state.dispatch.clone()} />
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct GridProps {
    table: InputTable,
    /// A change of language has to redraw it.
    language: Language,
    dispatch: Dispatch,
}

enum GridMsg {
    /// The rows of the list with this text.
    Read(UserText, Result<Vec<Row>, Error>),
    Type(Cell, String),
    Paste(Cell, String),
    Pasted(Result<Vec<Row>, Error>),
    /// One row past the last adds a row.
    Focus(Cell),
    Delete(usize),
}

struct Grid {
    /// As they were typed, which may be more than the list keeps.
    rows: Vec<Row>,
    /// The list that `rows` stand for.
    text: UserText,
    /// Why there is no grid.
    refusal: Option<String>,
    /// The cell to focus once it has been drawn.
    focus: Option<Cell>,
}

impl Grid {
    fn read(&mut self, ctx: &Context<Self>) {
        let table = ctx.props().table.clone();
        self.text = table.text.clone();
        ctx.link()
            .send_future(async move { GridMsg::Read(table.text.clone(), table.rows().await) });
    }

    fn take(&mut self, rows: Result<Vec<Row>, Error>) {
        self.refusal = match &rows {
            Ok(rows) => (rows.len() > MAX_TABLE_ROWS).then(|| {
                tr!(
                    input_table_too_long,
                    most = MAX_TABLE_ROWS,
                    rows = rows.len()
                )
            }),
            Err(error) => Some(error.to_string()),
        };
        self.rows = rows.unwrap_or_default();
        self.rows.resize(self.rows.len().max(1), Row::default());
    }

    fn write(&mut self, props: &GridProps) {
        self.text = cells::write(&self.rows).into();
        props
            .dispatch
            .emit(Msg::Type(props.table.edit(self.text.clone())));
    }

    fn cell(&self, ctx: &Context<Self>, at @ (row, column): Cell, heading: &str) -> Html {
        let oninput = ctx
            .link()
            .callback(move |event: InputEvent| GridMsg::Type(at, page::value(&event)));
        let is_last = row + 1 == self.rows.len();
        let onkeydown = ctx.link().batch_callback(move |event: KeyboardEvent| {
            let to = match event.key().as_str() {
                _ if event.is_composing() => return None,
                "Enter" if column == 0 => (row, 1),
                "Enter" => (row + 1, 0),
                "ArrowDown" if !is_last => (row + 1, column),
                "ArrowUp" => (row.checked_sub(1)?, column),
                _ => return None,
            };
            event.prevent_default();
            Some(GridMsg::Focus(to))
        });
        let onpaste = ctx.link().batch_callback(move |event: Event| {
            let text = event
                .unchecked_ref::<ClipboardEvent>()
                .clipboard_data()?
                .get_data("text/plain")
                .ok()?;
            text.trim_end().contains(['\t', '\n']).then(|| {
                event.prevent_default();
                GridMsg::Paste(at, text)
            })
        });
        let cells = &self.rows[row];
        let is_missing = cells[column].is_empty() && !cells[1 - column].is_empty();
        html! {
            <td><input type="text" id={format!("cell-{row}-{column}")} value={cells[column].clone()}
                aria-label={tr!(input_table_cell, heading, row = row + 1)} aria-invalid={is_missing.then_some("true")}
                autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="next" {oninput} {onkeydown} {onpaste} /></td>
        }
    }

    fn row(&self, ctx: &Context<Self>, row: usize, headings: &[String; 2]) -> Html {
        let delete = Button::icon(
            tr!(input_table_delete, row = row + 1),
            "M4 3l4 4 4-4 1 1-4 4 4 4-1 1-4-4-4 4-1-1 4-4-4-4z",
        )
        .on(ctx.link().callback(move |_| GridMsg::Delete(row)));
        html! { <tr>{ for [0, 1].map(|column| self.cell(ctx, (row, column), &headings[column])) }<td>{ delete }</td></tr> }
    }
}

impl Component for Grid {
    type Message = GridMsg;
    type Properties = GridProps;

    fn create(ctx: &Context<Self>) -> Self {
        let is_opened_by_hand = page::find("#edit-as-table:focus").is_some();
        let mut grid = Self {
            rows: Vec::new(),
            text: UserText::default(),
            refusal: None,
            focus: is_opened_by_hand.then_some((0, 0)),
        };
        grid.read(ctx);
        grid
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &GridProps) -> bool {
        let table = &ctx.props().table;
        if *table != old.table && (table.text != self.text || table.values != old.table.values) {
            self.read(ctx);
        }
        true
    }

    fn update(&mut self, ctx: &Context<Self>, msg: GridMsg) -> bool {
        match msg {
            GridMsg::Read(text, rows) if text == self.text => self.take(rows),
            GridMsg::Read(..) => return false,
            GridMsg::Type((row, column), text) => {
                if let Some(cells) = self.rows.get_mut(row) {
                    cells[column] = text;
                }
                self.write(ctx.props());
            }
            GridMsg::Paste(at, text) => {
                let (table, rows) = (ctx.props().table.clone(), self.rows.clone());
                ctx.link().send_future(async move {
                    GridMsg::Pasted(table.pasted(rows, at, &text).await)
                });
            }
            GridMsg::Pasted(rows) => {
                let is_read = rows.is_ok();
                self.take(rows);
                if is_read {
                    self.write(ctx.props());
                }
            }
            GridMsg::Focus(at) => {
                self.rows.resize(
                    self.rows.len().max(at.0 + 1).min(MAX_TABLE_ROWS),
                    Row::default(),
                );
                self.focus = Some(at);
            }
            GridMsg::Delete(row) => {
                let mut rows = std::mem::take(&mut self.rows);
                rows.drain(row..rows.len().min(row + 1));
                self.take(Ok(rows));
                self.focus = (row == self.rows.len()).then(|| (row - 1, 0));
                self.write(ctx.props());
            }
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        if let Some(refusal) = &self.refusal {
            return guard_text_nodes(paragraph("aside", refusal));
        }
        let headings = ctx.props().table.headings();
        let count = self.rows.len();
        let table = html! {
            <table aria-label={tr!(input_table)}>
                <thead><tr>{ for headings.iter().map(|name| html! { <th scope="col">{ name }</th> }) }<td /></tr></thead>
                <tbody translate="no">{ for (0..count).map(|row| self.row(ctx, row, &headings)) }</tbody>
            </table>
        };
        let add = Button::new(tr!(input_table_add))
            .disabled(count == MAX_TABLE_ROWS)
            .on(ctx.link().callback(move |_| GridMsg::Focus((count, 0))));
        guard_text_nodes(Html::from_iter([div("rows scrolls", vec![table]), add]))
    }

    fn rendered(&mut self, _: &Context<Self>, _is_first: bool) {
        if let Some((row, column)) = self.focus.take_if(|_| !self.rows.is_empty()) {
            page::focus(&format!("#cell-{row}-{column}"));
        }
    }
}
