//! LZ77 and LZSS. A token copies the longest match from a window of the latest symbols.

use super::parse::{DecodeError, Parse};

/// There is a hash chain for the runs of each of these lengths. Trying the longest first keeps the chains short.
const RUN_LENGTHS: [usize; 5] = [8, 5, 3, 2, 1];
/// Past this many links, the farthest match is found sooner from the far end of the window.
const MAX_LINKS_TO_FARTHEST: usize = 64;

/// Which of several equally long matches is taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ties {
    /// The one with the least offset.
    #[default]
    Nearest,
    /// The one with the greatest.
    Farthest,
}

/// The conventions of an encoder.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rules {
    /// The size of the search buffer, which is the greatest offset.
    pub window: usize,
    /// The size of the look-ahead buffer.
    pub ahead: usize,
    /// How ties are settled.
    pub ties: Ties,
    /// For LZSS, the length of the shortest copy. `None` for triples, in which a symbol follows every copy.
    pub least: Option<usize>,
}

/// A copy from so many symbols back. Both are 0 if nothing is copied.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Match {
    /// How far back it starts.
    pub offset: usize,
    /// It may be more than the offset.
    pub length: usize,
}

impl Rules {
    /// The length of the longest copy, where this many symbols of the message are left.
    pub fn longest(&self, left: usize) -> usize {
        self.ahead
            .min(left)
            .saturating_sub(usize::from(self.least.is_none()))
    }

    /// The number of symbols that the token with this match stands for.
    pub fn span(&self, found: Match) -> usize {
        found.length + usize::from(self.least.is_none() || found.length == 0)
    }
}

/// How many symbols from `position` on, and at most `most`, are the same as those `offset` before them.
pub fn match_length(message: &[u16], position: usize, offset: usize, most: usize) -> usize {
    message[position..]
        .iter()
        .zip(&message[position - offset..])
        .take(most)
        .take_while(|(one, other)| one == other)
        .count()
}

/// The earlier positions of each run of one length. Positions are kept plus 1, so that 0 ends a chain.
struct Chains {
    run_length: usize,
    /// By hash.
    latest: Vec<u32>,
    /// By position, modulo a size that is larger than the window.
    previous: Vec<u32>,
}

impl Chains {
    fn slot(&self, message: &[u16], position: usize) -> Option<usize> {
        let run = message.get(position..position + self.run_length)?;
        let hash = run.iter().fold(0u32, |hash, &symbol| {
            (hash.rotate_left(5) ^ u32::from(symbol)).wrapping_mul(0x9E37_79B1)
        });
        Some((hash >> (32 - self.latest.len().ilog2())) as usize)
    }

    fn insert(&mut self, message: &[u16], position: usize) {
        if let Some(slot) = self.slot(message, position) {
            let place = position & (self.previous.len() - 1);
            self.previous[place] = std::mem::replace(&mut self.latest[slot], position as u32 + 1);
        }
    }

    /// The rising offsets within the window at which the same run may start.
    fn offsets(
        &self,
        message: &[u16],
        position: usize,
        window: usize,
    ) -> impl Iterator<Item = usize> {
        let first = self
            .slot(message, position)
            .and_then(|slot| (self.latest[slot] as usize).checked_sub(1));
        std::iter::successors(first, |&earlier| {
            (self.previous[earlier & (self.previous.len() - 1)] as usize).checked_sub(1)
        })
        .map(move |earlier| position - earlier)
        .take_while(move |&offset| offset <= window)
    }

    /// The longest match of `run_length` to `most` symbols.
    fn search(&self, message: &[u16], position: usize, most: usize, rules: Rules) -> Option<Match> {
        let mut best = Match {
            offset: 0,
            length: self.run_length - 1,
        };
        for offset in self.offsets(message, position, rules.window) {
            let length = match_length(message, position, offset, most);
            if length > best.length {
                best = Match { offset, length };
            }
            if length == most {
                break;
            }
        }
        if best.offset > 0 && rules.ties == Ties::Farthest {
            let is_as_long = |&offset: &usize| {
                match_length(message, position, offset, best.length) == best.length
            };
            let chain = || self.offsets(message, position, rules.window);
            best.offset = match chain().nth(MAX_LINKS_TO_FARTHEST) {
                None => chain().filter(is_as_long).last()?,
                Some(_) => (1..=rules.window.min(position)).rfind(is_as_long)?,
            };
        }
        (best.offset > 0).then_some(best)
    }
}

/// The match of each token. Any symbol of the token is the one that follows its match in the message.
///
/// ```
/// use huffscope_codes::lz::lz77::{self, Rules, Ties};
///
/// let rules = Rules { window: 7, ahead: 6, ties: Ties::Nearest, least: None };
/// let matches = Vec::from_iter(lz77::encode(&[0, 1, 0, 1, 0, 2], rules).map(|found| (found.offset, found.length)));
/// assert_eq!(matches, [(0, 0), (0, 0), (2, 3)]);
/// ```
pub fn encode(message: &[u16], rules: Rules) -> impl Iterator<Item = Match> {
    let size = (rules.window.min(message.len()) + 1).next_power_of_two();
    let lengths = RUN_LENGTHS
        .into_iter()
        .filter(|&length| length <= rules.ahead);
    let mut all = Vec::from_iter(lengths.map(|run_length| Chains {
        run_length,
        latest: vec![0; 2 * size],
        previous: vec![0; size],
    }));
    let mut position = 0;
    std::iter::from_fn(move || {
        message.get(position)?;
        let mut most = rules.longest(message.len() - position);
        let found = all.iter().find_map(|chains| {
            let found =
                (chains.run_length <= most).then(|| chains.search(message, position, most, rules));
            // If this chain has no match, there is none of its length.
            most = most.min(chains.run_length - 1);
            found?
        });
        let found = found
            .filter(|found| found.length >= rules.least.unwrap_or(1))
            .unwrap_or_default();
        let covered = position..position + rules.span(found);
        for chains in &mut all {
            covered
                .clone()
                .for_each(|position| chains.insert(message, position));
        }
        position = covered.end;
        Some(found)
    })
}

/// Adds the phrase of one more token.
pub fn decode(
    parse: &mut Parse,
    Match { offset, length }: Match,
    next: Option<u16>,
) -> Result<(), DecodeError> {
    let start = parse
        .symbols()
        .len()
        .checked_sub(offset)
        .ok_or(DecodeError::BadOffset)?;
    parse.push(start, length, next)
}
