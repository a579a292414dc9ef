//! The Codewords table: whole up to 300 rows, and past that a page that follows the action.

use super::controls::{Button, div, paragraph, scroller, tag};
use super::side::card;
use huffscope_core::page::{Frame, Known, Row, clipped, count, visible};
use std::rc::Rc;
use yew::prelude::*;

const WHOLE: usize = 300;
const PAGE: usize = 100;

#[derive(Properties)]
pub struct Props {
    pub frame: Rc<Frame>,
    pub pointed: Option<usize>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.frame, &other.frame) && self.pointed == other.pointed
    }
}

pub struct Codewords {
    page: usize,
}

fn row(row: Row, followed: bool, pointed: Option<usize>) -> Html {
    let class = classes!(
        row.lit.then_some("lit"),
        followed.then_some("followed"),
        (pointed.is_some() && row.symbol == pointed).then_some("pointed")
    );
    let codeword = match (row.known, clipped(&row.codeword, 400)) {
        (Known::All, digits) => digits,
        (Known::Start, digits) => digits + "…",
        (Known::End, digits) => format!("…{digits}"),
    };
    let cells = [
        visible(&row.name),
        row.weight.clone(),
        codeword,
        row.length(),
    ]
    .into_iter()
    .chain(row.extra);
    html! { <tr {class} data-symbol={row.symbol.map(|symbol| symbol.to_string())}>{ for cells.map(|cell| tag("td", "", cell.into())) }</tr> }
}

impl Component for Codewords {
    type Message = usize;
    type Properties = Props;

    fn create(ctx: &Context<Self>) -> Self {
        let mut table = Self { page: 0 };
        table.follow(ctx.props());
        table
    }

    fn update(&mut self, _: &Context<Self>, page: usize) -> bool {
        self.page = page;
        true
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &Props) -> bool {
        if !Rc::ptr_eq(&old.frame, &ctx.props().frame) {
            self.follow(ctx.props());
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let Some(table) = &ctx.props().frame.table else {
            return Html::default();
        };
        let (mut shown, mut pager) = (0..table.len, Html::default());
        if table.len > WHOLE {
            let last = (table.len - 1) / PAGE;
            let page = self.page.min(last);
            shown = page * PAGE..table.len.min((page + 1) * PAGE);
            let turn = |label: &str, to: usize| {
                Button {
                    disabled: to == page,
                    ..Button::new(label)
                }
                .on(ctx.link().callback(move |_| to))
            };
            let range = paragraph(
                "",
                format!(
                    "{}–{} of {}",
                    count(shown.start + 1),
                    count(shown.end),
                    count(table.len)
                )
                .into(),
            );
            pager = div(
                "pager",
                vec![
                    turn("Earlier", page.saturating_sub(1)),
                    range,
                    turn("Later", last.min(page + 1)),
                ],
            );
        }
        let columns = ["Symbol", "Weight", "Codeword", "Length"]
            .iter()
            .chain(table.extra);
        let rows = html! {
            <table aria-label="Codewords">
                <thead><tr>{ for columns.map(|name| html! { <th scope="col">{ *name }</th> }) }</tr></thead>
                <tbody>{ for shown.map(|index| row(table.row(index), table.follow == Some(index), ctx.props().pointed)) }</tbody>
            </table>
        };
        card(
            if table.len > 6 {
                "codewords long"
            } else {
                "codewords"
            },
            "Codewords",
            Html::from_iter([scroller("rows", "Rows", rows), pager]),
        )
    }
}

impl Codewords {
    fn follow(&mut self, props: &Props) {
        if let Some(row) = props.frame.table.as_ref().and_then(|table| table.follow) {
            self.page = row / PAGE;
        }
    }
}
