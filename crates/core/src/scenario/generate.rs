//! The problems that a seed stands for.
//!
//! Links and printed sheets hold only the seed, so what a seed gives must never change: not the generator,
//! not the order of its draws, and not the tests that a problem has to pass. Snapshots pin it.

use super::groups::{Input, ProblemOptions};
use super::options::{ProblemSize, Task, TieOption};
use crate::limits;
use huffscope_codes::adaptive::{Encoder, Method, Move};
use huffscope_codes::fano::Fano;
use huffscope_codes::huffman::{Huffman, Rules};
use huffscope_codes::{Code, Codebook, Radix, Source, Weight};
use huffscope_formats::scorm::fingerprint;
use huffscope_formats::weights;
use rand_core::RngCore;
use rand_pcg::Pcg32;

const LETTERS: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/// Adaptive messages are over a to z.
const LOWERCASE: usize = 26;

pub(crate) struct SeededRng(Pcg32);

impl SeededRng {
    pub(crate) fn new(seed: u64, stream: u64) -> Self {
        Self(Pcg32::new(seed, stream))
    }

    /// Both ends included.
    pub(crate) fn between(&mut self, low: usize, high: usize) -> usize {
        low + ((u64::from(self.0.next_u32()) * (high - low + 1) as u64) >> 32) as usize
    }
}

/// The code that a problem's weights are for.
#[derive(Clone, Copy)]
pub(crate) enum Purpose {
    Huffman(Radix),
    Fano,
}

impl Purpose {
    fn radix(self) -> Radix {
        match self {
            Self::Huffman(radix) => radix,
            Self::Fano => Radix::BINARY,
        }
    }

    /// The code, and whether any choice of trees or sides in it is left to a rule.
    fn solve(self, source: &Source) -> Result<(Code, bool), huffscope_codes::Error> {
        let mut weights = source.weights().to_vec();
        let (code, has_tied_cut) = match self {
            Self::Fano => {
                let fano = Fano::new(source, Default::default())?;
                (
                    fano.code().clone(),
                    fano.cuts()
                        .iter()
                        .any(|cut| fano.tied_places(cut).len() > 1),
                )
            }
            Self::Huffman(radix) => {
                let huffman = Huffman::new(source, radix, Rules::default())?;
                weights.extend(
                    (0..huffman.joins())
                        .map(|join| huffman.code().tree().weight(huffman.made(join))),
                );
                (huffman.code().clone(), false)
            }
        };
        let has_equal_weights = (1..weights.len()).any(|at| weights[..at].contains(&weights[at]));
        Ok((code, has_tied_cut || has_equal_weights))
    }
}

fn letter(index: usize) -> &'static str {
    &LETTERS[index..=index]
}

/// Whole weights for a, b, c …, whose tree is neither flat nor a vine.
pub(crate) fn weights(
    rng: &mut SeededRng,
    ProblemOptions { size, tied, .. }: ProblemOptions,
    purpose: Purpose,
) -> Source {
    let in_binary = match size {
        ProblemSize::Small => 5,
        ProblemSize::Medium => 7,
        ProblemSize::Large => 10,
    };
    let symbols = in_binary + 2 * (purpose.radix().get() - 2);
    let heaviest = match tied {
        TieOption::Never => (3 * symbols).max(symbols * symbols / 2),
        TieOption::Any | TieOption::Always => 3 * symbols,
    };
    loop {
        let counts = (0..symbols.min(limits::EXERCISE_SYMBOLS))
            .map(|index| (letter(index), rng.between(1, heaviest) as Weight));
        let solved = Source::from_counts(counts).and_then(|source| purpose.solve(&source));
        let (code, has_tie) = solved.expect("a few light letters are within every limit");
        let is_flat = code
            .lengths()
            .iter()
            .all(|&length| length == code.longest());
        let is_vine = purpose.radix().is_binary() && code.longest() == code.source().len() - 1;
        let has_right_ties = match tied {
            TieOption::Any => true,
            TieOption::Never => !has_tie,
            TieOption::Always => has_tie,
        };
        if has_right_ties && !is_flat && !is_vine {
            return code.source().clone();
        }
    }
}

/// What an exercise draws after its weights. It depends on those alone, so that it works on the user's own too.
fn rng_for(source: &Source) -> SeededRng {
    SeededRng::new(fingerprint(&weights::write(source, ",")).into(), 0)
}

/// For the exercise of completing a code: by symbol, a binary codeword of two or three digits for one or two of them.
pub(crate) fn given_codewords(source: &Source) -> Vec<Option<Vec<u8>>> {
    let mut rng = rng_for(source);
    let mut bit = || rng.between(0, 1) as u8;
    let first = vec![bit(), bit()];
    let second = vec![1 - first[0], bit(), bit()];
    let mut words = vec![None; source.len()];
    words[0] = Some(first);
    if source.len() > 3 {
        words[1] = Some(second);
    }
    words
}

/// For the exercise of telling Huffman's code: four codes in a random order, and the index of Huffman's. Of the others,
/// one is not prefix-free, and two cost more. `source` has three symbols or more, and no weight of 0.
pub(crate) fn candidate_codes(
    source: &Source,
) -> Result<(Vec<Code>, usize), huffscope_codes::Error> {
    let huffman = Huffman::new(source, Radix::BINARY, Rules::default())?
        .code()
        .clone();
    let words = source
        .symbols()
        .map(|symbol| huffman.encode([symbol]))
        .collect::<Result<Vec<_>, _>>()?;
    let changed = |change: &dyn Fn(&mut [Vec<u8>])| {
        let mut words = words.clone();
        change(&mut words);
        Codebook::new(source, Radix::BINARY, words).map(|book| book.code())
    };
    let mut rng = rng_for(source);
    let mut pick = |count: usize| rng.between(0, count - 1);

    let deepest = Vec::from_iter(
        source
            .symbols()
            .filter(|&symbol| huffman.length(symbol) == huffman.longest()),
    );
    let shortened = deepest[pick(deepest.len())];
    let lengthened = pick(source.len());
    let pairs = source
        .symbols()
        .flat_map(|one| source.symbols().map(move |other| (one, other)));
    let exchanges = Vec::from_iter(pairs.filter(|&(one, other)| {
        source.weight(one) > source.weight(other) && huffman.length(one) < huffman.length(other)
    }));
    let exchanged = match exchanges.len() {
        0 => changed(&|words| words[(lengthened + 1) % source.len()].push(1))?,
        count => {
            let (one, other) = exchanges[pick(count)];
            changed(&|words| words.swap(one, other))?
        }
    };
    let mut wrong = vec![
        changed(&|words| _ = words[shortened].pop())?,
        changed(&|words| words[lengthened].push(0))?,
        exchanged,
    ];
    wrong.rotate_left(pick(3));
    let right = pick(4);
    wrong.insert(right, huffman);
    // Otherwise Huffman's would be the one that the others are all one change away from.
    let disguise = |code: Code| {
        code.flipped(&Vec::from_iter(
            (0..code.tree().len()).filter(|_| pick(2) == 0),
        ))
    };
    Ok((wrong.into_iter().map(disguise).collect(), right))
}

/// A short message in the symbols of `source`.
pub(crate) fn message(rng: &mut SeededRng, source: &Source, size: ProblemSize) -> String {
    let length = match size {
        ProblemSize::Small => 4,
        ProblemSize::Medium => 6,
        ProblemSize::Large => 9,
    };
    (0..length)
        .map(|_| source.name(rng.between(0, source.len() - 1)))
        .collect()
}

fn swaps(method: Method, message: &[usize]) -> bool {
    let mut encoder = Encoder::new(method, LOWERCASE);
    let mut has_swapped = false;
    for &letter in message {
        encoder.watch(letter, |made, _| {
            has_swapped |= matches!(made, Move::Swap { .. })
        });
    }
    has_swapped
}

/// A message over a–z with repeats, in which both algorithms swap at least once.
pub(crate) fn adaptive_message(rng: &mut SeededRng, size: ProblemSize) -> String {
    let (length, letters) = match size {
        ProblemSize::Small => (5, 3),
        ProblemSize::Medium => (7, 4),
        ProblemSize::Large => (10, 5),
    };
    loop {
        let pool: Vec<usize> = (0..letters)
            .map(|_| rng.between(0, LOWERCASE - 1))
            .collect();
        let message: Vec<usize> = (0..length)
            .map(|_| pool[rng.between(0, letters - 1)])
            .collect();
        let distinct = (0..LOWERCASE)
            .filter(|letter| message.contains(letter))
            .count();
        if distinct == letters && swaps(Method::Fgk, &message) && swaps(Method::Vitter, &message) {
            return message.into_iter().map(letter).collect();
        }
    }
}

fn by_size(size: ProblemSize, [small, medium, large]: [usize; 3]) -> usize {
    match size {
        ProblemSize::Small => small,
        ProblemSize::Medium => medium,
        ProblemSize::Large => large,
    }
}

/// Three different probabilities in tenths, and a message of two letters or more that is drawn by them. Its length depends on the size.
pub(crate) fn tenths(rng: &mut SeededRng, size: ProblemSize, lengths: [usize; 3]) -> Input {
    let mut tenths = [[5, 3, 2], [6, 3, 1], [7, 2, 1], [5, 4, 1]][rng.between(0, 3)];
    tenths.rotate_left(rng.between(0, 2));
    let pool: String = (0..3)
        .map(|index| letter(index).repeat(tenths[index]))
        .collect();
    let [a, b, c] = tenths;
    let text = loop {
        let text: String = (0..by_size(size, lengths))
            .map(|_| char::from(pool.as_bytes()[rng.between(0, 9)]))
            .collect();
        if text.bytes().any(|letter| letter != text.as_bytes()[0]) {
            break text;
        }
    };
    Input {
        text: Some(text.into()),
        weights: Some(format!("a:0.{a}, b:0.{b}, c:0.{c}").into()),
        ..Input::default()
    }
}

/// A few numbers from 1 to 30.
pub(crate) fn numbers(rng: &mut SeededRng, size: ProblemSize) -> Input {
    let numbers =
        Vec::from_iter((0..by_size(size, [3, 4, 6])).map(|_| rng.between(1, 30).to_string()));
    Input {
        text: Some(numbers.join(" ").into()),
        takes_numbers: true,
        ..Input::default()
    }
}

/// A message over a, b and c in which earlier parts come again.
pub(crate) fn repetitive_message(rng: &mut SeededRng, size: ProblemSize) -> Input {
    let length = by_size(size, [10, 14, 20]);
    let mut letters = vec![0, 1, 2];
    letters.rotate_left(rng.between(0, 2));
    while letters.len() < length {
        let start = rng.between(0, letters.len() - 1);
        for position in start..start + rng.between(2, 4) {
            letters.push(letters[position]);
        }
        letters.push(rng.between(0, 2));
    }
    let text: String = letters.into_iter().take(length).map(letter).collect();
    Input {
        text: Some(text.into()),
        ..Input::default()
    }
}

/// The input of an exercise in Practice.
pub(crate) fn exercise(seed: u64, task: Task, problems: ProblemOptions, radix: Radix) -> Input {
    let mut rng = SeededRng::new(seed, 0);
    if task.is_adaptive() {
        return Input {
            text: Some(adaptive_message(&mut rng, problems.size).into()),
            ..Input::default()
        };
    }
    let purpose = if task == Task::Cuts {
        Purpose::Fano
    } else {
        Purpose::Huffman(radix)
    };
    let source = weights(&mut rng, problems, purpose);
    Input {
        text: task
            .needs_message()
            .then(|| message(&mut rng, &source, problems.size).into()),
        weights: Some(weights::write(&source, ", ").into()),
        ..Input::default()
    }
}
