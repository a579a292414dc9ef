//! The weights or a typed code, as a table to edit.

use crate::error::Result;
use crate::i18n::tr;
use crate::on_demand::on_demand;
use crate::scenario::{
    Algorithm, CodeNotation, Edit, EditedList, InputEdit, RulesEdit, Scenario, UserText, View,
};
use huffscope_codes::{Pace, finish};
use huffscope_formats::cells::{self, Row};
use huffscope_formats::listing::Request;
use huffscope_formats::text::normalize;
use huffscope_formats::values::Values;

/// A longer list is edited in its box.
pub const MAX_TABLE_ROWS: usize = 300;

/// One of a scenario's lists.
#[derive(Clone, PartialEq)]
pub struct InputTable {
    /// The list as it stands in its box.
    pub text: UserText,
    /// What its values are.
    pub values: Values,
    column: Option<String>,
    /// They name the entries of a code that has no names.
    weights: Option<UserText>,
}

/// It does not rest, since nothing polls it again if it does.
async fn read_rows(table: &InputTable) -> Result<Vec<Row>> {
    let request = Request {
        column: table.column.as_deref(),
        ..Request::typed(table.values)
    };
    let pace = &Pace::default();
    let mut rows = finish(cells::read(&normalize(&table.text), request, pace));
    let is_unnamed =
        rows.first().is_some_and(|[symbol, _]| symbol == "A") && !table.text.contains('A');
    if let Some(weights) = table.weights.as_ref().filter(|_| is_unnamed) {
        let named = finish(cells::read(
            &normalize(weights),
            Request {
                values: Values::Weights,
                ..request
            },
            pace,
        ));
        if named.len() == rows.len() {
            rows.iter_mut()
                .zip(named)
                .for_each(|(row, [symbol, _])| row[0] = symbol);
        }
    }
    Ok(rows)
}

async fn paste_rows(
    mut rows: Vec<Row>,
    at: (usize, usize),
    text: &str,
    values: Values,
) -> Result<Vec<Row>> {
    finish(cells::paste(
        &mut rows,
        at,
        &normalize(text),
        values,
        &Pace::default(),
    ));
    Ok(rows)
}

on_demand!(async fn table_rows(table: &'a InputTable) -> Vec<Row> = read_rows);
on_demand!(async fn pasted_rows(rows: Vec<Row>, at: (usize, usize), text: &'a str, values: Values) -> Vec<Row> = paste_rows);

impl InputTable {
    /// `None` if the page has no box with such a list.
    pub fn of(scenario: &Scenario, list: EditedList) -> Option<Self> {
        let Scenario {
            input,
            rules,
            view_options,
            ..
        } = scenario;
        let has_code_box = rules.algorithm == Algorithm::CUSTOM
            && view_options.view != View::Practice
            && !scenario.shows_code_of_file();
        let (text, values) = match (list, rules.typed_code.given().filter(|_| has_code_box)) {
            _ if view_options.view.is_problem_set() => return None,
            (EditedList::Weights, _) => (input.weights.as_ref()?, Values::Weights),
            (EditedList::Code, Some((CodeNotation::Codewords, text))) => {
                (text, Values::Codewords(rules.radix))
            }
            (EditedList::Code, Some((CodeNotation::Lengths, text))) => (text, Values::Lengths),
            (EditedList::Code, _) => return None,
        };
        Some(Self {
            text: text.clone(),
            values,
            column: input.column.as_deref().map(String::from),
            weights: input.weights.clone(),
        })
    }

    /// Those of the symbols and of the values.
    pub fn headings(&self) -> [String; 2] {
        let values = match self.values {
            Values::Weights => tr!(column_weight),
            Values::Codewords(_) => tr!(column_codeword),
            Values::Lengths => tr!(column_length),
        };
        [tr!(column_symbol), values]
    }

    /// Its rows, even if it cannot be read. Fails only if the readers cannot be loaded.
    pub async fn rows(&self) -> Result<Vec<Row>> {
        table_rows(self).await
    }

    /// `rows` with cells from a spreadsheet put in, from the row and column `at` down.
    pub async fn pasted(&self, rows: Vec<Row>, at: (usize, usize), text: &str) -> Result<Vec<Row>> {
        pasted_rows(rows, at, text, self.values).await
    }

    /// The edit that replaces the list with `text`.
    pub fn edit(&self, text: UserText) -> Edit {
        match self.values {
            Values::Weights => Edit::Input(InputEdit::Weights(Some(text))),
            Values::Codewords(_) => {
                Edit::Rules(RulesEdit::TypedCode(CodeNotation::Codewords, text))
            }
            Values::Lengths => Edit::Rules(RulesEdit::TypedCode(CodeNotation::Lengths, text)),
        }
    }
}
