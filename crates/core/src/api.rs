//! What the crate offers to other programs.

use crate::coder::{Coder, Job};
use crate::error::{Error, Result};
use crate::export::export;
use crate::i18n::{algorithm_name, tr};
use crate::lesson::Lesson;
use crate::scenario::{Format, Keyword, Scenario, View};
use huffscope_codes::adaptive::{Encoder, Method};
use huffscope_codes::{Pace, finish, huffman};
use std::rc::Rc;

/// A prefix code, built from the same keys as a link to the page.
///
/// ```
/// use huffscope_core::Code;
///
/// let code = Code::from_link("weights=G:8,R:9,A:11,T:13,E:17&book=bird-wadler")?;
/// assert_eq!(code.codewords()?[0], ("G".to_string(), "011".to_string()));
/// assert_eq!(code.cost().as_deref(), Some("133"));
/// assert_eq!(code.decode("011 010 11 10 00")?, "GRATE");
/// # Ok::<(), huffscope_core::Error>(())
/// ```
pub struct Code {
    scenario: Scenario,
    coder: Rc<dyn Coder>,
    lesson: Lesson,
}

impl Code {
    /// Takes a whole link or only its fragment. Fails on bad or empty input.
    pub fn from_link(link: &str) -> Result<Self> {
        let mut scenario = match Scenario::from_link(link) {
            (scenario, None) => scenario,
            (_, Some(problem)) => return Err(problem.into()),
        };
        scenario.view_options.view = View::Build;
        scenario.view_options.position.step = None;
        let mut lesson = finish(Lesson::prepare(&scenario, None, &Pace::default()))?;
        if let Some(alert) = lesson.alert.take() {
            return Err(alert);
        }
        let coder = lesson
            .coder
            .clone()
            .ok_or_else(|| Error::new(tr!(link_without_symbols)))?;
        Ok(Self {
            scenario,
            coder,
            lesson,
        })
    }

    /// Each symbol with its codeword, in the order of listing. An adaptive code gives those of its last tree.
    /// Fails for an algorithm that has no codewords, such as run-length coding.
    pub fn codewords(&self) -> Result<Vec<(String, String)>> {
        let no_codewords = || {
            Error::new(tr!(
                export_no_codewords,
                algorithm = algorithm_name(self.scenario.algorithm())
            ))
        };
        let table = self.coder.codewords().ok_or_else(no_codewords)?;
        Ok(table
            .symbol_rows()?
            .into_iter()
            .map(|row| (row.name, row.codeword))
            .collect())
    }

    /// The exact sum of weight × length, such as `23`, `1.5` or `5/3`; for an adaptive code, the bits sent.
    /// `None` for a typed code without weights.
    pub fn cost(&self) -> Option<String> {
        self.coder.cost()
    }

    /// The digits of the link's `text`, or its tokens if the algorithm writes those.
    ///
    /// ```
    /// let code = huffscope_core::Code::from_link("algo=vitter&text=abb")?;
    /// assert_eq!(code.encoded()?, "0000000000111");
    /// # Ok::<(), huffscope_core::Error>(())
    /// ```
    pub fn encoded(&self) -> Result<String> {
        Ok(finish(self.coder.output_text(None, &Pace::default()))?.unwrap_or_default())
    }

    /// The text that `digits` stand for. An error names the position at which they go wrong. Where they have
    /// several readings, this is the last that the page lists.
    pub fn decode(&self, digits: &str) -> Result<String> {
        let scenario =
            &self
                .scenario
                .edited(&[self.scenario.entry().output.edit(Some(digits.into()))]);
        let outcome = finish(self.coder.decode(Job {
            scenario,
            input: &self.lesson.parsed_input,
            pace: &Pace::default(),
        }))?;
        match outcome.error {
            Some(error) => Err(error),
            None => Ok(outcome
                .source
                .spell(outcome.last_reading.unwrap_or(outcome.symbols))),
        }
    }

    /// The finished code in a format that the link key `export` names.
    ///
    /// ```
    /// let code = huffscope_core::Code::from_link("text=ABRACADABRA")?;
    /// assert_eq!(code.export("preorder")?, "2 *A**CD*BR");
    /// # Ok::<(), huffscope_core::Error>(())
    /// ```
    pub fn export(&self, format: &str) -> Result<String> {
        let format =
            Format::from_key(format).ok_or_else(|| Error::new(tr!(export_unknown, format)))?;
        Ok(finish(export(
            &self.lesson,
            &self.scenario,
            format,
            &Pace::default(),
        ))?
        .text)
    }
}

/// The lengths of a binary Huffman code of minimum variance. A lone symbol has length 1.
///
/// ```
/// assert_eq!(huffscope_core::huffman_lengths(&[45, 13, 12, 16, 9, 5]), [1, 3, 3, 3, 4, 4]);
/// ```
pub fn huffman_lengths(weights: &[u64]) -> Vec<u32> {
    huffman::lengths(weights)
}

/// An adaptive Huffman encoder that records nothing and allocates only for a new letter. Letters are numbered
/// from 0.
///
/// ```
/// let mut encoder = huffscope_core::AdaptiveEncoder::vitter(26);
/// assert_eq!([0, 1, 1].map(|letter| encoder.encode(letter)), [(0b00000, 5), (0b0_00001, 6), (0b11, 2)]);
/// ```
#[derive(Clone)]
pub struct AdaptiveEncoder(Encoder);

impl AdaptiveEncoder {
    /// FGK over an alphabet of this many letters.
    pub fn fgk(letters: usize) -> Self {
        Self(Encoder::new(Method::Fgk, letters))
    }

    /// Vitter's Algorithm Λ over an alphabet of this many letters.
    pub fn vitter(letters: usize) -> Self {
        Self(Encoder::new(Method::Vitter, letters))
    }

    /// Returns the bits for `letter`, the first of them the most significant, and how many they are; and updates
    /// the tree. One encoder takes up to 2³² − 1 symbols.
    ///
    /// # Panics
    ///
    /// If `letter` is outside the alphabet.
    #[inline]
    pub fn encode(&mut self, letter: usize) -> (u128, usize) {
        let sent = self.0.watch(letter, |_, _| {});
        let literal = sent.after_path();
        let bits = u128::from(sent.path.value) << literal.len | u128::from(literal.value);
        (bits, sent.path.len + literal.len)
    }
}
