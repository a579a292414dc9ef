//! What the checker finds.

use crate::i18n::{algorithm_name, tr};
use crate::scenario::{Algorithm, VerdictKind};
use crate::story::Frame;

/// The verdict on an answer. Its words come from this, and never the other way round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Some run of the algorithm gives it.
    Correct,
    /// It costs the least, but Huffman's algorithm cannot produce it.
    OptimalButNotHuffman,
    /// Another code costs less.
    NotOptimal,
    /// One codeword is a prefix of another.
    NotPrefixFree,
    /// Canonical codewords were asked for, and these are not.
    NotCanonical,
    /// It lacks a symbol of the problem, or has an extra one.
    WrongSymbols,
    /// It is in a radix that this algorithm does not work in here.
    WrongRadix(Algorithm),
    /// No run of this algorithm gives it.
    NotProducedBy(Algorithm),
    /// The encoded message first goes wrong at this symbol, counted from 1.
    WrongAtSymbol(usize),
    /// The output first goes wrong at this token, counted from 1.
    WrongAtToken(usize),
    /// The working first goes wrong at this step, counted from 1.
    WrongAtStep(usize),
}

impl Verdict {
    /// Which share of the points it gets.
    pub fn kind(self) -> VerdictKind {
        match self {
            Self::Correct => VerdictKind::Correct,
            Self::OptimalButNotHuffman => VerdictKind::Optimal,
            Self::NotOptimal => VerdictKind::NotOptimal,
            Self::NotPrefixFree => VerdictKind::NotPrefixFree,
            Self::NotCanonical => VerdictKind::NotCanonical,
            Self::WrongSymbols => VerdictKind::WrongSymbols,
            Self::WrongRadix(_) | Self::NotProducedBy(_) => VerdictKind::OtherAlgorithm,
            Self::WrongAtSymbol(_) | Self::WrongAtToken(_) | Self::WrongAtStep(_) => {
                VerdictKind::WrongOutput
            }
        }
    }

    /// A few words, such as "Not optimal".
    pub fn heading(self) -> String {
        match self {
            Self::Correct => tr!(grade_correct),
            Self::OptimalButNotHuffman => tr!(grade_optimal),
            Self::NotOptimal => tr!(grade_not_optimal),
            Self::NotPrefixFree => tr!(grade_not_prefix_free),
            Self::NotCanonical => tr!(grade_not_canonical),
            Self::WrongSymbols => tr!(grade_wrong_symbols),
            Self::WrongRadix(algorithm) => {
                tr!(grade_not_algorithm, algorithm = algorithm_name(algorithm))
            }
            Self::NotProducedBy(algorithm) => tr!(
                grade_not_produced,
                key = algorithm.key(),
                algorithm = algorithm_name(algorithm)
            ),
            Self::WrongAtSymbol(number) => tr!(grade_wrong_at_symbol, number),
            Self::WrongAtToken(number) => tr!(grade_wrong_at_token, number),
            Self::WrongAtStep(number) => tr!(grade_wrong_at_step, number),
        }
    }
}

/// The result of checking one answer.
#[derive(Clone, Debug)]
pub struct Grade {
    /// Whether it is right, and if not, in what way.
    pub verdict: Verdict,
    /// It may have bold spans.
    pub explanation: String,
    /// The exact cost of a code for the problem's symbols, or the number of bits of an encoded message.
    pub cost: Option<String>,
    /// How the answer was read, unless it is a plain list.
    pub how_read: Option<String>,
}

impl Grade {
    pub(crate) fn new(verdict: Verdict, explanation: String) -> Self {
        Self {
            verdict,
            explanation,
            cost: None,
            how_read: None,
        }
    }

    pub(crate) fn add_sentence(&mut self, second: String) {
        self.explanation = tr!(two_sentences, first = self.explanation, second);
    }
}

/// A grade, and the frame that shows the answer.
#[derive(Clone)]
pub(crate) struct Checked {
    pub(crate) grade: Grade,
    pub(crate) frame: Frame,
}
