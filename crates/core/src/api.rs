//! What the crate offers to other programs.

use crate::codes::adaptive::Coder;
use crate::codes::huffman;
use crate::error::{Result, bail};
use crate::lesson::{Coding, Lesson};
use crate::pace::{Pace, finish};
use crate::scenario::{Algorithm, Edit, Rules, Scenario, View};
use crate::tree::NodeId;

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
    coding: Coding,
    lesson: Lesson,
}

fn prepare(scenario: &Scenario) -> Result<Lesson> {
    let mut lesson = finish(Lesson::prepare(scenario, None, &Pace::default()))?;
    lesson.alert.take().map_or(Ok(lesson), Err)
}

impl Code {
    /// Takes a whole link or only its fragment. Fails on bad or empty input.
    pub fn from_link(link: &str) -> Result<Self> {
        let (scenario, problem) = Scenario::from_link(link);
        problem.map_or(Ok(()), Err)?;
        let scenario = Scenario {
            view: View::Build,
            ..scenario
        };
        let lesson = prepare(&scenario)?;
        let Some(coding) = lesson.coding.clone() else {
            bail!("The link has no symbols to build a code for.")
        };
        Ok(Self {
            scenario,
            coding,
            lesson,
        })
    }

    /// Each symbol with its codeword, in the order of listing. An adaptive code gives those of its last tree.
    pub fn codewords(&self) -> Result<Vec<(String, String)>> {
        let rows = self
            .coding
            .outcome()
            .1
            .all()?
            .into_iter()
            .filter(|row| row.symbol.is_some());
        Ok(rows.map(|row| (row.name, row.codeword)).collect())
    }

    /// The exact sum of weight × length, such as `23`, `1.5` or `5/3`; for an adaptive code, the bits sent.
    /// `None` for a typed code without weights.
    pub fn cost(&self) -> Option<String> {
        Some(self.coding.cost()).filter(|cost| !cost.is_empty())
    }

    /// The digits of the link's `text`.
    ///
    /// ```
    /// let code = huffscope_core::Code::from_link("algo=vitter&text=abb")?;
    /// assert_eq!(code.encoded()?, "0000000000111");
    /// # Ok::<(), huffscope_core::Error>(())
    /// ```
    pub fn encoded(&self) -> Result<String> {
        Ok(finish(self.coding.all_digits(None, &Pace::default()))?.unwrap_or_default())
    }

    /// The text that `digits` stand for. An error names the position at which they go wrong.
    pub fn decode(&self, digits: &str) -> Result<String> {
        let lesson = prepare(
            &self
                .scenario
                .edited(&Edit::set("view", "decode").and("bits", digits)),
        )?;
        Ok(lesson.frame(lesson.last()).decoded.unwrap_or_default())
    }

    /// The finished code in a format that the link key `export` names.
    ///
    /// ```
    /// let code = huffscope_core::Code::from_link("text=ABRACADABRA")?;
    /// assert_eq!(code.export("preorder")?, "2 *A**CD*BR");
    /// # Ok::<(), huffscope_core::Error>(())
    /// ```
    pub fn export(&self, format: &str) -> Result<String> {
        let scenario = self
            .scenario
            .edited(&Edit::clear("export").and("export", format).without("step"));
        let Some(format) = scenario.export else {
            bail!("There is no export format called {format}.")
        };
        Ok(finish(self.lesson.export(&scenario, format, &Pace::default()))?.text)
    }
}

/// The lengths of a binary Huffman code of minimum variance. A lone symbol has length 1.
///
/// ```
/// assert_eq!(huffscope_core::huffman_lengths(&[45, 13, 12, 16, 9, 5]), [1, 3, 3, 3, 4, 4]);
/// ```
pub fn huffman_lengths(weights: &[u64]) -> Vec<u32> {
    if weights.is_empty() {
        return Vec::new();
    }
    let wide: Vec<u128> = weights.iter().map(|&weight| weight.into()).collect();
    let tree = huffman::build(&wide, 2, Rules::default(), &[], |_| {});
    let mut depths = vec![0; tree.len()];
    // A parent is made after its children.
    for node in (0..tree.len()).rev() {
        depths[node] = tree[NodeId::new(node)]
            .parent()
            .map_or(0, |parent| depths[parent.index()] + 1);
    }
    depths.truncate(weights.len());
    depths
}

/// An adaptive Huffman encoder that records nothing and allocates only for a new letter. Letters are numbered from 0.
///
/// ```
/// let mut encoder = huffscope_core::AdaptiveEncoder::vitter(26);
/// assert_eq!([0, 1, 1].map(|letter| encoder.encode(letter)), [(0b00000, 5), (0b0_00001, 6), (0b11, 2)]);
/// ```
#[derive(Clone)]
pub struct AdaptiveEncoder(Coder);

impl AdaptiveEncoder {
    /// FGK over an alphabet of so many letters.
    pub fn fgk(letters: usize) -> Self {
        Self(Coder::new(Algorithm::Fgk, letters))
    }

    /// Vitter's Algorithm Λ over an alphabet of so many letters.
    pub fn vitter(letters: usize) -> Self {
        Self(Coder::new(Algorithm::Vitter, letters))
    }

    /// Returns the bits for `letter`, the first of them the most significant, and how many they are; and updates
    /// the tree. One encoder takes up to 2³² − 1 symbols.
    ///
    /// # Panics
    ///
    /// If `letter` is outside the alphabet.
    #[inline]
    pub fn encode(&mut self, letter: usize) -> (u128, usize) {
        let sent = self.0.send(letter, |_, _| {});
        let literal = sent.literal.unwrap_or_default();
        (
            u128::from(sent.path.value) << literal.len | u128::from(literal.value),
            sent.path.len + literal.len,
        )
    }
}
