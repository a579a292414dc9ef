//! The Codewords table: whole up to 300 rows, and past that a page that follows the action.

use super::controls::Button;
use super::markup::{card, div, paragraph, scroller, tag};
use super::text_nodes::guard_text_nodes;
use huffscope_core::i18n::{localize_decimal, tr};
use huffscope_core::page::{CodewordRow, CodewordTable, Frame};
use huffscope_formats::symbol::visible;
use huffscope_formats::text::clipped;
use std::ops::Range;
use std::rc::Rc;
use yew::prelude::*;

const MAX_UNPAGED: usize = 300;
const PAGE: usize = 100;
/// A table with more rows scrolls.
const MAX_ROWS_WITHOUT_SCROLLING: usize = 6;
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

pub struct Codewords {
    page: usize,
}

#[derive(Properties, PartialEq)]
struct RowProps {
    row: CodewordRow,
    is_followed: bool,
    is_pointed: bool,
}

/// A component, so that a step or a keystroke redraws only the rows that it changes.
#[function_component]
fn TableRow(
    RowProps {
        row,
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
    let length = row.length();
    let cells = [
        visible(&row.name),
        localize_decimal(&row.weight),
        codeword,
        length,
    ]
    .into_iter()
    .chain(row.extra.clone());
    guard_text_nodes(
        html! { <tr {class} data-symbol={symbol}>{ for cells.map(|cell| tag("td", "", cell.into())) }</tr> },
    )
}

impl Codewords {
    fn follow(&mut self, props: &TableProps) {
        if let Some(row) = props.frame.table().and_then(|table| table.followed) {
            self.page = row / PAGE;
        }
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
                .on(ctx.link().callback(move |_| to))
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
    /// The page to turn to.
    type Message = usize;
    type Properties = TableProps;

    fn create(ctx: &Context<Self>) -> Self {
        let mut table = Self { page: 0 };
        table.follow(ctx.props());
        table
    }

    fn update(&mut self, _: &Context<Self>, page: usize) -> bool {
        self.page = page;
        true
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &TableProps) -> bool {
        if !Rc::ptr_eq(&old.frame, &ctx.props().frame) {
            self.follow(ctx.props());
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let Some(table) = ctx.props().frame.table() else {
            return Html::default();
        };
        let (shown, pager) = self.paged(ctx, table);
        let usual = [
            tr!(column_symbol),
            tr!(column_weight),
            tr!(column_codeword),
            tr!(column_length),
        ];
        let headings = usual.into_iter().chain(table.extra.clone());
        let rows = shown.map(|index| {
            let row = table.row(index);
            let is_pointed = row.symbol.is_some() && row.symbol == ctx.props().pointed;
            html! { <TableRow {row} is_followed={table.followed == Some(index)} {is_pointed} /> }
        });
        let content = html! {
            <table aria-label={tr!(codewords)}>
                <thead><tr>{ for headings.map(|name| html! { <th scope="col">{ name }</th> }) }</tr></thead>
                <tbody translate="no">{ for rows }</tbody>
            </table>
        };
        let class = if table.len > MAX_ROWS_WITHOUT_SCROLLING {
            "codewords long"
        } else {
            "codewords"
        };
        guard_text_nodes(card(
            class,
            &tr!(codewords),
            Html::from_iter([scroller("rows", tr!(rows), content), pager]),
        ))
    }
}
