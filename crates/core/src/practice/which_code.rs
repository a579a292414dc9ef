//! The exercise of telling which of four codes is Huffman's.

use crate::error::Result;
use crate::exercise::{Exercise, ExerciseState, Question, Reply};
use crate::i18n::{SourceText, tr};
use crate::scenario::generate;
use crate::story::{Block, CodewordTable, DataTable, Diagram, analysis};
use huffscope_codes::{Code, Source};

pub(super) struct WhichCodeExercise {
    codes: Vec<Code>,
    /// The index of Huffman's.
    right: usize,
}

fn name(index: usize) -> String {
    (index + 1).to_string()
}

impl WhichCodeExercise {
    pub(super) fn new(source: &Source) -> Result<Self> {
        let (codes, right) = generate::candidate_codes(source)?;
        Ok(Self { codes, right })
    }

    fn table(&self) -> Block {
        let source = self.codes[0].source();
        let mut header = vec![tr!(column_symbol), tr!(column_weight)];
        header.extend((0..self.codes.len()).map(|index| tr!(which_code, number = name(index))));
        let mut table = DataTable::new(tr!(which_codes), header);
        for symbol in source.symbols() {
            let mut row = vec![source.label(symbol), source.shown(source.weight(symbol))];
            row.extend(self.codes.iter().map(|code| code.codeword(symbol)));
            table.push(row, false);
        }

        Block::DataTable(table)
    }

    fn question(&self) -> Question {
        let (codes, right) = (self.codes.clone(), self.right);
        let least = codes[right].source().amount(codes[right].cost());
        Question {
            prompt: tr!(which_prompt),
            hint: tr!(which_hint),
            answer: name(right),
            explanation: tr!(which_explanation, number = name(right), cost = least),
            reply: Reply::OneOf((0..codes.len()).map(name).collect()),
            judge: Box::new(move |answer| {
                let index = (0..codes.len())
                    .find(|&index| name(index) == answer)
                    .ok_or_else(|| tr!(which_no_such_code))?;
                let code = &codes[index];
                match code.clash() {
                    _ if index == right => Ok(()),
                    Some(pair) => Err(tr!(completing_clash, clash = analysis::clash(code, pair))),
                    None => Err(analysis::advice(code)
                        .filter(|advice| !advice.is_regrouped)
                        .map_or_else(
                            || tr!(advice_lengths),
                            |advice| tr!(which_costly, advice = advice.text),
                        )),
                }
            }),
        }
    }
}

impl Exercise for WhichCodeExercise {
    fn questions(&self) -> usize {
        1
    }

    fn after(&self, answers: &[String]) -> ExerciseState {
        if answers.is_empty() {
            return ExerciseState {
                above: vec![self.table()],
                question: Some(self.question()),
                ..ExerciseState::default()
            };
        }
        let code = &self.codes[self.right];
        ExerciseState::finished(Diagram::of(code), CodewordTable::of(code))
    }
}
