//! The Codewords table: whole up to 300 rows, and past that a page that follows the action. A heading sorts it.

use super::controls::Button;
use super::markup::{card, div, paragraph, scroller, tag};
use super::text_nodes::guard_text_nodes;
use huffscope_core::i18n::{localize_decimal, tr};
use huffscope_core::page::{CodewordColumn, CodewordRow, CodewordTable, Frame};
use huffscope_formats::symbol::visible;
use huffscope_formats::text::clipped;
use std::ops::Range;
use std::rc::Rc;
use yew::prelude::*;

const MAX_UNPAGED: usize = 300;
const PAGE: usize = 100;
/// A table with more rows scrolls.
const MAX_ROWS_WITHOUT_SCROLLING: usize = 10;
const MAX_CODEWORD_LENGTH: usize = 400;

#[derive(Properties)]
pub struct TableProps {
    pub frame: Rc<Frame>,
    pub pointed: Option<usize>,
}

impl PartialEq for TableProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.frame, &other.frame) && self.pointed == other.pointed
    }
}

pub fn is_long(table: &CodewordTable) -> bool {
    table.len > MAX_ROWS_WITHOUT_SCROLLING
}

#[derive(Clone, Copy, PartialEq)]
struct Sorting {
    column: CodewordColumn,
    is_descending: bool,
}

pub enum TableMsg {
    TurnTo(usize),
    /// Upwards, then downwards, and then as listed again.
    SortBy(CodewordColumn),
}

pub struct Codewords {
    page: usize,
    sorting: Option<Sorting>,
    /// The rows in their sorted order, if they are sorted.
    order: Option<Vec<usize>>,
}

/// What makes `weight` as long as a number with this many decimals. The style sheet shows it, so that it is not copied.
fn trailing_zeros(weight: &str, places: usize) -> Option<String> {
    let missing = places
        .checked_sub(decimal_places(weight))
        .filter(|&missing| missing > 0 && !weight.is_empty() && !weight.contains('/'))?;
    Some(localize_decimal(if missing == places { "." } else { "" }) + &"0".repeat(missing))
}

fn decimal_places(weight: &str) -> usize {
    weight
        .split_once('.')
        .map_or(0, |(_, decimals)| decimals.len())
}

#[derive(Properties, PartialEq)]
struct RowProps {
    row: CodewordRow,
    /// The most decimals that a weight in the table has.
    places: usize,
    is_followed: bool,
    is_pointed: bool,
}

/// A component, so that a step or a keystroke redraws only the rows that it changes.
#[function_component]
fn TableRow(
    RowProps {
        row,
        places,
        is_followed,
        is_pointed,
    }: &RowProps,
) -> Html {
    let class = classes!(
        row.is_lit.then_some("lit"),
        is_followed.then_some("followed"),
        is_pointed.then_some("pointed")
    );
    let symbol = row.symbol.map(|symbol| symbol.to_string());
    let codeword = row
        .known
        .with_ellipsis(clipped(&row.codeword, MAX_CODEWORD_LENGTH));
    let extra = row
        .extra
        .clone()
        .map(|extra| tag("td", "number", extra.into()));
    guard_text_nodes(html! {
        <tr {class} data-symbol={symbol}>
            { tag("td", "", visible(&row.name).into()) }
            <td class="number" data-zeros={trailing_zeros(&row.weight, *places)}>{ localize_decimal(&row.weight) }</td>
            { tag("td", "", codeword.into()) }
            { tag("td", "number", row.length().into()) }
            { for extra }
        </tr>
    })
}

impl Codewords {
    /// Sorts the rows of a new frame, and turns to the page that has the action.
    fn arrange(&mut self, props: &TableProps) {
        let Some(table) = props.frame.table() else {
            return;
        };
        self.sorting.take_if(|sorting| {
            !table.is_sortable() || sorting.column == CodewordColumn::Extra && table.extra.is_none()
        });
        self.order = self
            .sorting
            .map(|sorting| table.order(sorting.column, sorting.is_descending));
        let place = match &self.order {
            Some(order) => order.iter().position(|&row| Some(row) == table.followed),
            None => table.followed,
        };
        if let Some(place) = place {
            self.page = place / PAGE;
        }
    }

    fn heading(
        &self,
        ctx: &Context<Self>,
        table: &CodewordTable,
        (column, name): (CodewordColumn, String),
    ) -> Html {
        let is_text = matches!(column, CodewordColumn::Symbol | CodewordColumn::Codeword);
        let sorting = self.sorting.filter(|sorting| sorting.column == column);
        let direction = sorting.map(|sorting| {
            if sorting.is_descending {
                "descending"
            } else {
                "ascending"
            }
        });
        let content = if table.is_sortable() {
            Button::new(name).on(ctx.link().callback(move |_| TableMsg::SortBy(column)))
        } else {
            name.into()
        };
        html! { <th scope="col" class={(!is_text).then_some("number")} aria-sort={direction}>{ content }</th> }
    }

    /// The rows on show, and the buttons that turn to others.
    fn paged(&self, ctx: &Context<Self>, table: &CodewordTable) -> (Range<usize>, Html) {
        if table.len <= MAX_UNPAGED {
            return (0..table.len, Html::default());
        }
        let last_page = (table.len - 1) / PAGE;
        let page = self.page.min(last_page);
        let shown = page * PAGE..table.len.min((page + 1) * PAGE);
        let turn = |label: String, to: usize| {
            Button::new(label)
                .disabled(to == page)
                .on(ctx.link().callback(move |_| TableMsg::TurnTo(to)))
        };
        let pager = vec![
            turn(tr!(rows_earlier), page.saturating_sub(1)),
            paragraph(
                "",
                tr!(
                    rows_shown,
                    first = shown.start + 1,
                    last = shown.end,
                    rows = table.len
                ),
            ),
            turn(tr!(rows_later), last_page.min(page + 1)),
        ];
        (shown, div("pager", pager))
    }
}

impl Component for Codewords {
    type Message = TableMsg;
    type Properties = TableProps;

    fn create(ctx: &Context<Self>) -> Self {
        let mut table = Self {
            page: 0,
            sorting: None,
            order: None,
        };
        table.arrange(ctx.props());
        table
    }

    fn update(&mut self, ctx: &Context<Self>, msg: TableMsg) -> bool {
        match msg {
            TableMsg::TurnTo(page) => self.page = page,
            TableMsg::SortBy(column) => {
                self.sorting = match self.sorting.filter(|sorting| sorting.column == column) {
                    None => Some(Sorting {
                        column,
                        is_descending: false,
                    }),
                    Some(Sorting {
                        is_descending: false,
                        ..
                    }) => Some(Sorting {
                        column,
                        is_descending: true,
                    }),
                    Some(_) => None,
                };
                self.arrange(ctx.props());
                self.page = 0;
            }
        }
        true
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &TableProps) -> bool {
        if !Rc::ptr_eq(&old.frame, &ctx.props().frame) {
            self.arrange(ctx.props());
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let Some(table) = ctx.props().frame.table() else {
            return Html::default();
        };
        let (shown, pager) = self.paged(ctx, table);
        let headings = table
            .columns()
            .into_iter()
            .map(|column| self.heading(ctx, table, column));
        let indices = shown.map(|place| self.order.as_ref().map_or(place, |order| order[place]));
        let rows: Vec<(usize, CodewordRow)> =
            indices.map(|index| (index, table.row(index))).collect();
        let places = rows
            .iter()
            .map(|(_, row)| decimal_places(&row.weight))
            .max()
            .unwrap_or(0);
        let rows = rows.into_iter().map(|(index, row)| {
            let is_pointed = row.symbol.is_some() && row.symbol == ctx.props().pointed;
            html! { <TableRow {row} {places} is_followed={table.followed == Some(index)} {is_pointed} /> }
        });
        let content = html! {
            <table aria-label={tr!(codewords)}>
                <thead><tr>{ for headings }</tr></thead>
                <tbody translate="no">{ for rows }</tbody>
            </table>
        };
        let class = if is_long(table) {
            "codewords long"
        } else {
            "codewords"
        };
        guard_text_nodes(card(
            class,
            &tr!(codewords),
            Html::from_iter([
                div("table-room", vec![scroller("rows", tr!(rows), content)]),
                pager,
            ]),
        ))
    }
}
