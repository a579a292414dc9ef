//! What the checker finds.

use crate::scenario::Algorithm;
use crate::story::Frame;
use crate::words::{algorithm_name, say};

/// The verdict on an answer. Its words come from this, and never the other way round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AnswerVerdict {
    Correct,
    /// It costs the least, but Huffman's algorithm cannot produce it.
    OptimalButNotHuffman,
    NotOptimal,
    NotPrefixFree,
    NotCanonical,
    WrongSymbols,
    /// It is in a radix that this algorithm does not work in here.
    WrongRadix(Algorithm),
    /// No run of this algorithm gives it.
    NotProducedBy(Algorithm),
    /// The encoded message first goes wrong at this symbol, counted from 1.
    WrongAtSymbol(usize),
}

impl AnswerVerdict {
    /// A few words, such as "Not optimal".
    pub fn heading(self) -> String {
        match self {
            Self::Correct => say!(grade_correct),
            Self::OptimalButNotHuffman => say!(grade_optimal),
            Self::NotOptimal => say!(grade_not_optimal),
            Self::NotPrefixFree => say!(grade_not_prefix_free),
            Self::NotCanonical => say!(grade_not_canonical),
            Self::WrongSymbols => say!(grade_wrong_symbols),
            Self::WrongRadix(algorithm) => {
                say!(grade_not_algorithm, algorithm = algorithm_name(algorithm))
            }
            Self::NotProducedBy(algorithm) => say!(
                grade_not_produced,
                key = algorithm.key(),
                algorithm = algorithm_name(algorithm)
            ),
            Self::WrongAtSymbol(number) => say!(grade_wrong_at_symbol, number),
        }
    }
}

/// The result of checking one answer.
#[derive(Clone, Debug)]
pub struct Grade {
    pub verdict: AnswerVerdict,
    /// It may have bold spans.
    pub explanation: String,
    /// The exact cost of a code for the problem's symbols, or the number of bits of an encoded message.
    pub cost: Option<String>,
}

impl Grade {
    pub(crate) fn new(verdict: AnswerVerdict, explanation: String) -> Self {
        Self {
            verdict,
            explanation,
            cost: None,
        }
    }

    pub(crate) fn add_sentence(&mut self, second: String) {
        self.explanation = say!(two_sentences, first = self.explanation, second);
    }
}

/// A grade, and the frame that shows the answer.
pub(crate) struct Checked {
    pub(crate) grade: Grade,
    pub(crate) frame: Frame,
}
