//! Shannon's code as steps: for each symbol its length, and then its digits.

use crate::error::Result;
use crate::i18n::{SourceText, decimal, tr};
use crate::story::Frame;
use crate::story::construction::partial_code::PartialCode;
use crate::story::construction::{Construction, OpeningSteps, partial_code};
use huffscope_codes::analysis::cost::ideal_length;
use huffscope_codes::{Code, Codebook, Radix, SymbolId, Weight, shannon, spell};
use huffscope_formats::sheet::Sheet;
use huffscope_scene::Tone;

pub(super) struct ShannonSteps {
    opening: OpeningSteps,
    book: Codebook,
    code: Code,
}

impl ShannonSteps {
    pub(super) fn new(opening: OpeningSteps, first: &[SymbolId]) -> Result<Self> {
        let book = shannon::codebook_with(&opening.source, first)?;
        Ok(Self {
            code: book.code(),
            book,
            opening,
        })
    }

    fn measure(&self, index: usize) -> Frame {
        let source = &self.opening.source;
        let id = self.book.order()[index];
        let symbol = source.mention(id);
        let weight = source.weight(id);
        let bits = self.book.word(id).len();
        let caption = if weight == 0 {
            tr!(shannon_weightless_length, symbol, bits)
        } else {
            let probability = source.probability(weight);
            let ideal = decimal(ideal_length(weight, source.total(), Radix::BINARY));
            let needs_fewer = weight << (bits - 1) >= source.total();
            if needs_fewer {
                tr!(shannon_longer_length, symbol, probability, ideal, bits)
            } else {
                tr!(shannon_length, symbol, probability, ideal, bits)
            }
        };
        let partial_code = PartialCode::new(&self.book, index);
        let mut diagram = partial_code.diagram();
        diagram.tone(diagram.forest.roots[1], Tone::Active);
        partial_code
            .frame_around(diagram, Some(id), caption)
            .asking(tr!(shannon_question, symbol))
    }

    fn expand(&self, index: usize) -> Frame {
        let source = &self.opening.source;
        let id = self.book.order()[index];
        let symbol = source.mention(id);
        let codeword = spell(self.book.word(id));
        let caption = if source.weight(id) == 0 {
            tr!(shannon_weightless_codeword, symbol, codeword)
        } else {
            let before: Weight = self.book.order()[..index]
                .iter()
                .map(|&symbol| source.weight(symbol))
                .sum();
            let expansion = spell(&shannon::expansion(
                before,
                source.total(),
                codeword.len() + 3,
            ));
            tr!(
                shannon_codeword,
                symbol,
                before = source.probability(before),
                expansion,
                codeword
            )
        };
        PartialCode::new(&self.book, index + 1).frame(caption)
    }
}

impl Construction for ShannonSteps {
    fn code(&self) -> &Code {
        &self.code
    }

    fn procedure(&self) -> String {
        tr!(shannon_procedure)
    }

    fn steps(&self) -> usize {
        2 + 2 * self.book.order().len()
    }

    fn frame(&self, step: usize) -> Frame {
        match step {
            0 => self.opening.count(Radix::BINARY).at_line(0),
            1 => self
                .opening
                .heaviest_first(self.book.order(), Radix::BINARY)
                .at_line(1),
            _ if step.is_multiple_of(2) => self.measure(step / 2 - 1).at_line(3),
            _ => self.expand(step / 2 - 1).at_line(5),
        }
    }

    fn sheet(&self, step: usize) -> Sheet<'_> {
        partial_code::sheet(&self.code, self.book.order(), step.saturating_sub(1) / 2)
    }
}
