//! A code for whole numbers as steps: its rule, and then the two parts of each number's codeword.

use super::numbers::NumberedSymbols;
use crate::coder::measures::number_bits;
use crate::coder::{Job, Outcome, prefix_code};
use crate::error::Result;
use crate::i18n::{SourceText, bold, decimal, list_text, tr};
use crate::story::construction::Construction;
use crate::story::construction::partial_code::PartialCode;
use crate::story::{Block, Card, DataTable, Frame, Panel};
use huffscope_codes::huffman::{Huffman, Rules};
use huffscope_codes::integers::{IntegerCode, best_golomb, short_remainders};
use huffscope_codes::{Code, Codebook, Radix, SymbolId, Weight, spell};
use huffscope_formats::sheet::{Content, Sheet};
use huffscope_formats::text::clipped;
use std::num::NonZeroU32;
use std::rc::Rc;

pub(super) struct IntegerSteps {
    symbols: NumberedSymbols,
    book: Codebook,
    code: Code,
}

impl NumberedSymbols {
    /// The rule of the code, and what the symbols stand for.
    pub(super) fn conventions(&self) -> String {
        let first = match self.code {
            IntegerCode::Golomb { m, unary_digit } => {
                let kind = match m.get() {
                    1 => "unary",
                    m if m.is_power_of_two() => "rice",
                    _ => "golomb",
                };
                tr!(
                    golomb_rule,
                    kind,
                    m = m.to_string(),
                    digit = unary_digit.to_string(),
                    stop = (1 - unary_digit).to_string()
                )
            }
            IntegerCode::Gamma => tr!(gamma_rule),
            IntegerCode::Delta => tr!(delta_rule),
        };
        if self.are_numbers {
            return first;
        }
        let symbols = list_text(&Vec::from_iter(self.source.symbols()), |&symbol| {
            self.source.mention(symbol)
        });
        tr!(
            two_sentences,
            first,
            second = tr!(
                integers_stand_for,
                symbols,
                first = self.code.first() as usize
            )
        )
    }

    /// How a symbol's codeword comes about.
    pub(super) fn working(&self, symbol: SymbolId) -> String {
        let value = self.numbers[symbol];
        let [head, tail] = self
            .code
            .parts(value)
            .map(|part| clipped(&spell(&part), 40));
        let (number, codeword) = (value.to_string(), format!("{head}{tail}"));
        let (binary, digits) = (format!("{value:b}"), value.max(1).ilog2() as usize + 1);
        let second = match self.code {
            IntegerCode::Golomb { m, .. } if m.get() == 1 => tr!(golomb_unary, number, codeword),
            IntegerCode::Golomb { m, .. } => {
                let (remainder, short) = (value % m, short_remainders(m).1);
                let (m, quotient) = (m.to_string(), (value / m).to_string());
                let first = tr!(
                    golomb_division,
                    number,
                    m,
                    quotient,
                    remainder = remainder.to_string(),
                    head,
                    tail,
                    codeword
                );
                if remainder < short {
                    first
                } else {
                    tr!(
                        two_sentences,
                        first,
                        second = tr!(
                            golomb_long_remainder,
                            short = short.to_string(),
                            sum = (remainder + short).to_string()
                        )
                    )
                }
            }
            IntegerCode::Gamma => tr!(gamma_number, number, binary, zeros = digits - 1, codeword),
            IntegerCode::Delta => tr!(delta_number, number, binary, digits, head, codeword),
        };
        if self.are_numbers {
            return second;
        }
        tr!(
            two_sentences,
            first = tr!(
                integers_symbol,
                symbol = self.source.mention(symbol),
                number
            ),
            second
        )
    }
}

impl IntegerSteps {
    pub(super) fn new(symbols: NumberedSymbols) -> Result<Self> {
        let book = Codebook::new(
            &symbols.source,
            Radix::BINARY,
            symbols
                .numbers
                .iter()
                .map(|&number| symbols.code.parts(number).concat())
                .collect(),
        )?;
        book.check_size()?;
        Ok(Self {
            code: book.code(),
            book,
            symbols,
        })
    }

    /// The costs of the values of m around the best, against Huffman's.
    fn choice_of_m(&self, chosen: NonZeroU32) -> Option<Card> {
        let source = self.code.source();
        let weighted = Vec::from_iter(
            self.symbols
                .numbers
                .iter()
                .copied()
                .zip(source.weights().iter().copied()),
        );
        let huffman = Huffman::new(
            &source.only(|symbol| source.weight(symbol) > 0),
            Radix::BINARY,
            Rules::default(),
        )
        .ok()?
        .code()
        .cost();
        let (best, cost) = (best_golomb(&weighted), |m| {
            IntegerCode::Golomb { m, unary_digit: 1 }.cost(&weighted)
        });
        let average = |cost: Weight| decimal(cost as f64 / source.total() as f64);
        let mut table = DataTable::new(
            tr!(golomb_choosing),
            ["m".into(), tr!(column_average_length)],
        )
        .with_numbers(0..2);
        let mut values = Vec::from_iter(
            (best.get().saturating_sub(2)..=best.get().saturating_add(2))
                .filter_map(NonZeroU32::new)
                .chain([chosen]),
        );
        values.sort();
        values.dedup();
        for m in values {
            table.push(
                vec![
                    if m == best {
                        bold(&m.to_string())
                    } else {
                        m.to_string()
                    },
                    average(cost(m)),
                ],
                m == chosen,
            );
        }
        let text = tr!(
            golomb_best,
            m = best.to_string(),
            average = average(cost(best)),
            huffman = average(huffman)
        );
        Some(Card::new(
            tr!(golomb_choosing),
            vec![Block::Text(text), Block::DataTable(table)],
        ))
    }
}

pub(crate) async fn run(code: IntegerCode, job: Job<'_>) -> Result<Outcome> {
    prefix_code::outcome(
        Rc::new(IntegerSteps::new(NumberedSymbols::new(code, job)?)?),
        job,
    )
    .await
}

impl Construction for IntegerSteps {
    fn code(&self) -> &Code {
        &self.code
    }

    fn procedure(&self) -> String {
        match self.symbols.code {
            IntegerCode::Golomb { .. } => tr!(golomb_procedure),
            IntegerCode::Gamma => tr!(gamma_procedure),
            IntegerCode::Delta => tr!(delta_procedure),
        }
    }

    fn steps(&self) -> usize {
        1 + self.symbols.numbers.len()
    }

    fn frame(&self, step: usize) -> Frame {
        let partial = PartialCode::new(&self.book, step);
        match partial.latest() {
            None => partial.frame(self.symbols.conventions()).at_line(0),
            Some(symbol) => partial.frame(self.symbols.working(symbol)).at_line(2),
        }
    }

    /// Of a list of numbers, it has only those that the list has.
    fn sheet(&self, step: usize) -> Sheet<'_> {
        let NumberedSymbols {
            code,
            source,
            numbers,
            are_numbers,
        } = &self.symbols;
        let columns = [
            Content::Number.headed(tr!(column_step)),
            Content::Symbol.headed(tr!(column_symbol)),
            Content::Number.headed(tr!(column_number)),
            Content::Digits.headed(tr!(integers_column_prefix)),
            Content::Digits.headed(tr!(integers_column_suffix)),
            Content::Digits.headed(tr!(column_codeword)),
        ];
        let row = |(symbol, step): (SymbolId, usize)| {
            let [head, tail] = code.parts(numbers[symbol]).map(|part| spell(&part));
            vec![
                step.to_string(),
                source.name(symbol).into(),
                numbers[symbol].to_string(),
                head.clone(),
                tail.clone(),
                head + &tail,
            ]
        };
        let symbols = self
            .book
            .order()
            .iter()
            .copied()
            .take(step)
            .filter(move |&symbol| !are_numbers || source.weight(symbol) > 0);
        Sheet::new(columns, symbols.zip(1..).map(row))
    }

    fn description_bits(&self, naming_bits: usize) -> Option<usize> {
        let parameter = match self.symbols.code {
            IntegerCode::Golomb { m, .. } => number_bits((m.get() - 1).into()),
            _ => 0,
        };
        Some(
            parameter
                + if self.symbols.are_numbers {
                    0
                } else {
                    naming_bits
                },
        )
    }

    fn conclude(&self, summary: &mut Frame) {
        let has_weight = self.code.source().total() > 0;
        let endless = tr!(integers_endless);
        summary.caption = if has_weight {
            tr!(two_sentences, first = endless, second = summary.caption)
        } else {
            endless
        };
        if let IntegerCode::Golomb { m, .. } = self.symbols.code
            && has_weight
        {
            summary.panels.extend(self.choice_of_m(m).map(Panel::Card));
        }
    }
}
