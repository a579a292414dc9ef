//! Problems from a seed.
//!
//! Links and printed sheets hold only the seed, so what a seed gives must never change: not the generator,
//! not the order of its draws, and not the tests that a problem has to pass. Snapshots pin it.

use crate::codes::adaptive::{Coder, Move};
use crate::codes::{fano::Fano, huffman::Huffman};
use crate::order;
use crate::scenario::{Algorithm, Keyword, Scenario, Size, Task, Tied};
use crate::source::{Source, Weight, list};
use rand_core::RngCore;
use rand_pcg::Pcg32;
use std::rc::Rc;

pub(crate) struct Dice(Pcg32);

impl Dice {
    pub(crate) fn new(seed: u64, stream: u64) -> Self {
        Self(Pcg32::new(seed, stream))
    }

    /// Both ends included.
    pub(crate) fn between(&mut self, low: usize, high: usize) -> usize {
        low + ((u64::from(self.0.next_u32()) * (high - low + 1) as u64) >> 32) as usize
    }
}

/// What a problem is for.
#[derive(Clone, Copy)]
pub(crate) struct Brief {
    pub(crate) size: Size,
    pub(crate) tied: Tied,
    pub(crate) radix: usize,
    /// Whether the code is Shannon–Fano's rather than Huffman's.
    pub(crate) cutting: bool,
}

/// Whether any choice of trees or sides is left to a rule.
pub(crate) fn has_tie(source: &Rc<Source>, brief: Brief) -> bool {
    let mut weights = source.weights.clone();
    if brief.cutting {
        let fano = Fano::new(source);
        if fano.cuts.iter().any(|&cut| fano.is_tie(cut)) {
            return true;
        }
    } else {
        let huffman = Huffman::plain(source, brief.radix);
        weights
            .extend((0..huffman.joins()).map(|join| huffman.code.tree[huffman.made(join)].weight));
    }
    order::ascending(&weights)
        .windows(2)
        .any(|pair| weights[pair[0]] == weights[pair[1]])
}

/// Whole weights for a, b, c …, whose tree is neither flat nor a vine.
pub(crate) fn weights(dice: &mut Dice, brief: Brief) -> Rc<Source> {
    let symbols = [7, 5, 10][brief.size.index()] + 2 * (brief.radix - 2);
    let heaviest = (3 * symbols).max(if brief.tied == Tied::Never {
        symbols * symbols / 2
    } else {
        0
    });
    loop {
        let mut source = Source::new(Default::default());
        for letter in ('a'..='z')
            .chain('A'..='Z')
            .take(symbols.min(super::MOST_SYMBOLS))
        {
            let id = source
                .intern(&letter.to_string())
                .expect("a few letters are within the limit");
            source.weights[id] = dice.between(1, heaviest) as Weight;
        }
        let source = Rc::new(source);
        let code = if brief.cutting {
            Fano::new(&source).code
        } else {
            Huffman::plain(&source, brief.radix).code
        };
        let is_flat = code.lengths.iter().all(|&length| length == code.lengths[0]);
        let is_vine = brief.radix == 2 && code.longest() == source.len() - 1;
        if !is_flat
            && !is_vine
            && (brief.tied == Tied::Any || has_tie(&source, brief) == (brief.tied == Tied::Always))
        {
            return source;
        }
    }
}

/// A short message in the symbols of `source`.
pub(crate) fn message(dice: &mut Dice, source: &Source, size: Size) -> String {
    (0..[6, 4, 9][size.index()])
        .map(|_| source.name(dice.between(0, source.len() - 1)))
        .collect()
}

/// A message over a–z with repeats, in which both algorithms swap at least once.
pub(crate) fn adaptive_message(dice: &mut Dice, size: Size) -> String {
    let (length, letters) = [(7, 4), (5, 3), (10, 5)][size.index()];
    loop {
        let pool: Vec<usize> = (0..letters).map(|_| dice.between(0, 25)).collect();
        let message: Vec<usize> = (0..length)
            .map(|_| pool[dice.between(0, letters - 1)])
            .collect();
        let swaps = |algorithm| {
            let (mut coder, mut swapped) = (Coder::new(algorithm, 26), false);
            for &letter in &message {
                coder.watch(letter, &mut |step, _| {
                    swapped |= matches!(step, Move::Swap { .. })
                });
            }
            swapped
        };
        let distinct = (0..26).filter(|letter| message.contains(letter)).count();
        if distinct == letters && swaps(Algorithm::Fgk) && swaps(Algorithm::Vitter) {
            return message
                .iter()
                .map(|&letter| char::from(b'a' + letter as u8))
                .collect();
        }
    }
}

/// Puts the problem that the scenario's seed stands for in place of its input.
pub(crate) fn pose(scenario: &mut Scenario) {
    let (task, mut dice) = (scenario.task(), Dice::new(scenario.seed.unwrap_or(0), 0));
    let (text, listed) = if matches!(task, Task::Literal | Task::Fgk | Task::Vitter) {
        (Some(adaptive_message(&mut dice, scenario.size)), None)
    } else {
        let radix = if task == Task::Cuts {
            2
        } else {
            scenario.radix.get()
        };
        let source = weights(
            &mut dice,
            Brief {
                size: scenario.size,
                tied: scenario.tied,
                radix,
                cutting: task == Task::Cuts,
            },
        );
        (
            matches!(task, Task::Encode | Task::Decode)
                .then(|| message(&mut dice, &source, scenario.size)),
            Some(list::write(&source, ", ")),
        )
    };
    (scenario.text, scenario.weights) = (
        text.as_deref().map(Into::into),
        listed.as_deref().map(Into::into),
    );
    (scenario.file, scenario.alphabet, scenario.symbols) = (None, None, Default::default());
    if scenario.algo == Algorithm::Custom {
        (scenario.task, scenario.algo) = (Some(task), Algorithm::Huffman);
    }
}
