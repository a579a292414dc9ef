//! Shannon–Fano–Elias as steps on a number line: for each symbol its midpoint, its length, and its digits.

use crate::error::{Error, Result};
use crate::i18n::{SourceText, decimal, localize_decimal, tr};
use crate::story::construction::partial_code::PartialCode;
use crate::story::construction::{Construction, OpeningSteps, partial_code};
use crate::story::{Block, Frame, Panel};
use huffscope_codes::analysis::cost::ideal_length;
use huffscope_codes::{
    Code, Codebook, Radix, Ratio, SymbolId, Weight, elias, spell, {self as codes},
};
use huffscope_formats::sheet::Sheet;
use huffscope_scene::chart::Labelled;
use huffscope_scene::{Interval, Tone, number_line};
use std::ops::Range;

/// Counting, and laying out the line.
const OPENING_STEPS: usize = 2;
/// The midpoint, the length and the digits.
const STEPS_PER_SYMBOL: usize = 3;
/// Of more symbols, neighbours share an interval of the drawing.
const MAX_INTERVALS: usize = 100;

pub(super) struct EliasSteps {
    opening: OpeningSteps,
    intervals: Vec<Range<Weight>>,
    book: Codebook,
    code: Code,
}

impl EliasSteps {
    pub(super) fn new(opening: OpeningSteps) -> Result<Self> {
        let source = &opening.source;
        let book = elias::codebook(source).map_err(|error| match error {
            elias::Error::Weightless(symbol) => {
                Error::new(tr!(elias_weightless, name = source.label(symbol)))
            }
            elias::Error::NoSymbols => codes::Error::NoSymbols.into(),
        })?;
        Ok(Self {
            intervals: elias::intervals(source).collect(),
            code: book.code(),
            book,
            opening,
        })
    }

    /// Counts stay over their total, like the interval's ends beside it.
    fn midpoint(&self, symbol: SymbolId) -> String {
        let source = &self.opening.source;
        let Range { start, end } = self.intervals[symbol];
        match source.scale() {
            Some(1) if source.total() > 1 => localize_decimal(&format!(
                "{}/{}",
                Ratio::new(start + end, 2),
                source.total()
            )),
            _ => localize_decimal(&Ratio::new(start + end, 2 * source.total()).to_string()),
        }
    }

    fn line(&self, lit: Option<SymbolId>) -> Block {
        let source = &self.opening.source;
        let total = source.total() as f64;
        let interval = |first: SymbolId, last: SymbolId| Interval {
            name: if first == last {
                source.label(first)
            } else {
                String::new()
            },
            start: self.intervals[first].start as f64 / total,
            end: self.intervals[last].end as f64 / total,
            is_lit: false,
        };
        let stride = source.len().div_ceil(MAX_INTERVALS);
        let mut intervals: Vec<Interval> = source
            .symbols()
            .step_by(stride)
            .map(|first| interval(first, source.len().min(first + stride) - 1))
            .collect();
        let point = lit.map(|symbol| {
            let own = Interval {
                is_lit: true,
                ..interval(symbol, symbol)
            };
            let point = Labelled {
                label: tr!(
                    elias_point,
                    name = own.name,
                    midpoint = self.midpoint(symbol)
                ),
                value: own.start.midpoint(own.end),
            };
            intervals.push(own);
            point
        });
        Block::Chart(number_line(&intervals, point.as_ref(), &tr!(elias_line)))
    }

    /// The frame in which `symbol` is the next to be added to the tree.
    fn waiting(&self, symbol: SymbolId, caption: String) -> Frame {
        let partial_code = PartialCode::new(&self.book, symbol);
        let mut diagram = partial_code.diagram();
        diagram.tone(diagram.forest.roots[1], Tone::Active);
        partial_code.frame_around(diagram, Some(symbol), caption)
    }

    fn locate(&self, id: SymbolId) -> Frame {
        let source = &self.opening.source;
        let Range { start, end } = self.intervals[id];
        let symbol = source.mention(id);
        let caption = tr!(
            elias_interval,
            symbol,
            start = source.probability(start),
            end = source.probability(end),
            midpoint = self.midpoint(id)
        );
        self.waiting(id, caption)
            .asking(tr!(elias_question, symbol))
    }

    fn measure(&self, id: SymbolId) -> Frame {
        let source = &self.opening.source;
        let symbol = source.mention(id);
        let weight = source.weight(id);
        let ideal = decimal(ideal_length(weight, source.total(), Radix::BINARY));
        let caption = tr!(
            elias_length,
            symbol,
            probability = source.probability(weight),
            ideal,
            bits = self.code.length(id)
        );
        self.waiting(id, caption)
            .asking(tr!(shannon_question, symbol))
    }

    fn expand(&self, id: SymbolId) -> Frame {
        let source = &self.opening.source;
        let bits = self.code.length(id);
        let expansion = spell(&elias::midpoint_digits(
            &self.intervals[id],
            source.total(),
            bits + 3,
        ));
        let caption = tr!(
            elias_codeword,
            symbol = source.mention(id),
            midpoint = self.midpoint(id),
            expansion,
            bits,
            codeword = self.code.codeword(id)
        );
        PartialCode::new(&self.book, id + 1).frame(caption)
    }
}

impl Construction for EliasSteps {
    fn code(&self) -> &Code {
        &self.code
    }

    fn procedure(&self) -> String {
        tr!(elias_procedure)
    }

    fn steps(&self) -> usize {
        OPENING_STEPS + STEPS_PER_SYMBOL * self.intervals.len()
    }

    fn frame(&self, step: usize) -> Frame {
        let moment = step
            .checked_sub(OPENING_STEPS)
            .map(|step| (step / STEPS_PER_SYMBOL, step % STEPS_PER_SYMBOL));
        let count = || self.opening.count(Radix::BINARY);
        let frame = match moment {
            None if step == 0 => count().at_line(0),
            None => count().at_line(1).with_caption(tr!(elias_lay_out)),
            Some((symbol, 0)) => self.locate(symbol).at_line(3),
            Some((symbol, 1)) => self.measure(symbol).at_line(4),
            Some((symbol, _)) => self.expand(symbol).at_line(5),
        };
        // The bare line is there from the start, so that the stage keeps its size.
        let line = match step {
            0 => Block::Chart(number_line(
                &[Interval {
                    name: String::new(),
                    start: 0.0,
                    end: 1.0,
                    is_lit: false,
                }],
                None,
                &tr!(elias_line),
            )),
            _ => self.line(moment.map(|(symbol, _)| symbol)),
        };
        frame.with_below([line])
    }

    fn sheet(&self, step: usize) -> Sheet<'_> {
        partial_code::sheet(
            &self.code,
            self.book.order(),
            (step + 1).saturating_sub(OPENING_STEPS) / STEPS_PER_SYMBOL,
        )
    }

    fn conclude(&self, summary: &mut Frame) {
        summary.panels.push(Panel::Below(self.line(None)));
    }
}
