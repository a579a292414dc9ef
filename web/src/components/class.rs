//! A graded class in Check my answer: a row for each student, the points, and the downloads.

use super::controls::{Button, number_box};
use super::markup::{card, div, loading, paragraph, scroller, verbatim};
use super::output_actions::{download_grades, report};
use super::text_nodes::guard_text_nodes;
use crate::browser::address;
use crate::browser::on_demand::on_demand;
use crate::state::State;
use huffscope_codes::Ratio;
use huffscope_core::i18n::{name_of, tr};
use huffscope_core::page::{
    Edit, GradedClass, GradedRow, GradesFormat, Keyword, PresentationEdit, Rubric, VerdictKind,
};
use huffscope_formats::number;
use huffscope_formats::text::clipped;
use std::rc::Rc;
use yew::prelude::*;

/// The downloads have every row.
const MAX_ROWS: usize = 5000;
const MAX_NAME_LENGTH: usize = 80;

#[derive(Properties)]
struct RowsProps {
    class: Rc<GradedClass>,
    rubric: Rubric,
}

impl PartialEq for RowsProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.class, &other.class) && self.rubric == other.rubric
    }
}

/// A component, so that thousands of rows are not drawn again for every other change.
#[function_component]
fn Rows(RowsProps { class, rubric }: &RowsProps) -> Html {
    let label = if class.is_of_hand_ins {
        tr!(class_see_attempts)
    } else {
        tr!(class_see_tree)
    };
    let page = address::url("");
    let row = |row: &GradedRow| {
        let kind = row.outcome.kind();
        let link = row
            .link
            .as_ref()
            .filter(|_| kind != Some(VerdictKind::NoAnswer));
        // The verdict on an answer is explained behind its link.
        let remark = matches!(kind, None | Some(VerdictKind::Error))
            .then(|| paragraph("aside", row.outcome.explanation()));
        html! {
            <tr class={(kind == Some(VerdictKind::Error)).then_some("lit")}>
                { verbatim("td", "", clipped(&row.student.key, MAX_NAME_LENGTH).into()) }
                <td><p>{ row.outcome.heading() }</p>{ remark }</td>
                if rubric.points.is_some() { <td class="number">{ row.shown_points(rubric).unwrap_or_default() }</td> }
                <td>{ link.map(|link| html! { <a href={format!("{page}{link}")} target="_blank" rel="noopener">{ label.clone() }</a> }) }</td>
            </tr>
        }
    };
    let table = html! {
        <table aria-label={tr!(class_table)}>
            <thead><tr>
                <th scope="col">{ tr!(column_student) }</th>
                <th scope="col">{ if class.is_of_hand_ins { tr!(column_score) } else { tr!(column_verdict) } }</th>
                if rubric.points.is_some() { <th scope="col" class="number">{ tr!(column_points) }</th> }
                <th scope="col">{ tr!(share_link) }</th>
            </tr></thead>
            <tbody>{ for class.rows.iter().take(MAX_ROWS).map(row) }</tbody>
        </table>
    };
    let cut = (class.rows.len() > MAX_ROWS)
        .then(|| paragraph("aside", tr!(class_only_the_start, most = MAX_ROWS)));
    guard_text_nodes(scroller(
        "class",
        tr!(class_table),
        html! { <>{ table }{ cut }</> },
    ))
}

fn graded(state: &State) -> Option<Rc<GradedClass>> {
    state.lesson.shown()?.class.clone()
}

fn table(state: &State, class: Rc<GradedClass>) -> Html {
    html! { <Rows {class} rubric={state.scenario.presentation.rubric.clone()} /> }
}

on_demand!(rest: fn loaded_table(state: &State, class: Rc<GradedClass>) -> Html = table);
on_demand!(rest: fn loaded_grades(state: &State, class: Rc<GradedClass>) -> Html = grades);

/// `None` unless a class is on show.
pub fn rows(state: &State) -> Option<Html> {
    Some(loaded_table(state, graded(state)?).unwrap_or_else(loading))
}

pub fn grades_card(state: &State) -> Html {
    graded(state)
        .map(|class| loaded_grades(state, class).unwrap_or_else(loading))
        .unwrap_or_default()
}

/// A box for a number of the rubric. `change` gets `None` for an empty box, and gives `None` for a number that it refuses.
fn rubric_box(
    state: &State,
    label: String,
    value: Option<f64>,
    most: Option<&'static str>,
    change: impl Fn(Rubric, Option<&str>) -> Option<Rubric> + 'static,
) -> Html {
    let rubric = state.scenario.presentation.rubric.clone();
    let value = value
        .map(|value| ((value * 100.0).round() / 100.0).to_string())
        .unwrap_or_default();
    number_box(&state.dispatch, label, value, most, move |typed| {
        let changed = change(
            rubric.clone(),
            Some(typed).filter(|typed| !typed.is_empty()),
        );
        // A refused number is replaced by the one in force when the box is drawn again.
        Edit::Presentation(PresentationEdit::Rubric(
            changed.unwrap_or_else(|| rubric.clone()),
        ))
    })
}

fn share_box(state: &State, class: &GradedClass, kind: VerdictKind) -> Html {
    let label = tr!(
        class_share_of,
        verdict = name_of(kind),
        count = class.count(kind)
    );
    let percent = state
        .scenario
        .presentation
        .rubric
        .share(kind)
        .map(|share| 100.0 * share.to_f64());
    rubric_box(state, label, percent, Some("100"), move |rubric, typed| {
        rubric.with_share(kind, number::read(&format!("{}%", typed?)).ok()?)
    })
}

/// The points, each verdict's share of them, and the downloads.
fn grades(state: &State, class: Rc<GradedClass>) -> Html {
    let rubric = &state.scenario.presentation.rubric;
    let mut parts = vec![rubric_box(
        state,
        tr!(class_points),
        rubric.points.map(Ratio::to_f64),
        None,
        |mut rubric, typed| {
            rubric.points = typed.map(number::read).transpose().ok()?;
            Some(rubric)
        },
    )];
    parts.extend(class.kinds().map(|kind| share_box(state, &class, kind)));
    let button = |format: GradesFormat| {
        let (class, rubric, dispatch) = (class.clone(), rubric.clone(), state.dispatch.clone());
        Button::new(name_of(format)).on(Callback::from(move |_| {
            let file = class.file(
                format,
                &rubric,
                GradedClass::GRADE_ITEM,
                address::url("").trim_end_matches('#'),
            );
            download_grades(
                &dispatch,
                file,
                &format!("huffscope-grades-{}.csv", format.key()),
            );
        }))
    };
    parts.push(div("offers", GradesFormat::all().map(button).collect()));
    parts.push(report(state));
    card("", &tr!(class_grades), div("blocks", parts))
}
