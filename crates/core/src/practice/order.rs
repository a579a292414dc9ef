//! What a teacher has asked for, and the problems that it stands for, on paper and online alike.

use crate::algorithms;
use crate::algorithms::huffman::HuffmanSettings;
use crate::coder::InputKind;
use crate::scenario::generate::{
    Dice, Purpose, {self},
};
use crate::scenario::{Algorithm, CodeRules, Input, Kind, Problems, Worksheet};
use huffscope_codes::Radix;
use huffscope_formats::weights;

const USUAL_KINDS: &[Kind] = &[Kind::Huffman, Kind::Encode, Kind::Fano, Kind::Fgk];

#[derive(Clone, Copy)]
pub(crate) struct Order<'a> {
    pub(crate) worksheet: &'a Worksheet,
    pub(crate) problems: Problems,
    /// Only Huffman's tie rules are taken from these.
    pub(crate) rules: &'a CodeRules,
}

/// A problem, before it is worded.
pub(super) struct Posed {
    pub(super) kind: Kind,
    pub(super) input: Input,
    pub(super) rules: CodeRules,
}

fn input(algorithm: Algorithm, problems: Problems, dice: &mut Dice) -> Input {
    if algorithms::entry(algorithm).input == InputKind::Message {
        return Input {
            text: Some(generate::adaptive_message(dice, problems.size).into()),
            ..Input::default()
        };
    }
    let purpose = if algorithm == Algorithm::FANO {
        Purpose::Cutting
    } else {
        Purpose::Joining(Radix::BINARY)
    };
    let source = generate::weights(dice, problems, purpose);
    Input {
        text: Some(generate::message(dice, &source, problems.size).into()),
        weights: Some(weights::write(&source, ", ").into()),
        ..Input::default()
    }
}

impl Order<'_> {
    pub(super) fn kinds(&self) -> &[Kind] {
        self.worksheet
            .kinds
            .as_deref()
            .filter(|kinds| !kinds.is_empty())
            .unwrap_or(USUAL_KINDS)
    }

    pub(crate) fn seed(&self) -> u64 {
        self.problems.seed.unwrap_or(1)
    }

    pub(super) fn rules_for(&self, algorithm: Algorithm) -> CodeRules {
        HuffmanSettings::of(self.rules)
            .without_heap()
            .rules_for(algorithm)
    }

    /// The problems of one version, counted from 0.
    pub(super) fn posed(&self, version: usize) -> impl Iterator<Item = Posed> {
        let pose = move |(index, &kind): (usize, &Kind)| {
            let algorithm = match kind {
                Kind::Fano => Algorithm::FANO,
                Kind::Fgk => Algorithm::FGK,
                Kind::Vitter => Algorithm::VITTER,
                Kind::Huffman | Kind::Encode | Kind::Decode => Algorithm::HUFFMAN,
            };
            // A stream for each problem, so that asking for more problems leaves the earlier ones as they were.
            let mut dice = Dice::new(self.seed(), (1 + 100 * version + index) as u64);
            Posed {
                kind,
                input: input(algorithm, self.problems, &mut dice),
                rules: self.rules_for(algorithm),
            }
        };
        self.kinds()
            .iter()
            .cycle()
            .take(self.worksheet.count.get())
            .enumerate()
            .map(pose)
    }
}
