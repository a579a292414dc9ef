//! One algorithm's row of the comparison.

use crate::i18n::{count, format_number, percentage, tr};
use crate::story::statistics::are_probabilities;
use huffscope_codes::adaptive::{Alphabet, Run};
use huffscope_codes::analysis::cost;
use huffscope_codes::{Code, Radix, Ratio, Source, Weight};

pub(crate) struct Measures {
    /// The bits of the message alone, times `scale`.
    total: Option<Weight>,
    scale: Weight,
    are_probabilities: bool,
    /// `None` for an adaptive code, whose paths leave out the first time that each symbol is sent.
    pub(crate) average: Option<f64>,
    entropy: f64,
    longest: Option<usize>,
    pub(crate) variance: Option<f64>,
    /// The bits that describe the code.
    overhead: usize,
}

/// Names each symbol with the fixed code that an adaptive coder would use, so that both kinds pay alike.
pub(crate) fn naming_bits(source: &Source) -> usize {
    let alphabet = Alphabet::fitting(source);
    let letters = source
        .symbols()
        .filter_map(|symbol| alphabet.letters().id(source.name(symbol)));
    letters.map(|letter| alphabet.fixed_code(letter).len).sum()
}

/// What it takes to send a whole number of any size, 0 included, in Elias's gamma code.
pub(crate) fn number_bits(number: Weight) -> usize {
    2 * (number + 1).ilog2() as usize + 1
}

/// In pre-order a node takes one bit, and a leaf one more if some leaves are unused.
pub(crate) fn shape_bits(code: &Code) -> usize {
    let tree = code.tree();
    let nodes = tree.nodes_under(code.root()).count();
    match tree
        .nodes_under(code.root())
        .filter(|&node| tree.is_blank(node))
        .count()
    {
        0 => nodes,
        blanks => nodes + blanks + code.source().len(),
    }
}

impl Measures {
    pub(crate) fn of_code(code: &Code, overhead: usize) -> Self {
        Self {
            total: Some(code.cost()),
            scale: code.source().scale().unwrap_or(1),
            are_probabilities: are_probabilities(code.source()),
            average: cost::average_length(code),
            entropy: cost::entropy(code.source(), Radix::BINARY),
            longest: Some(code.longest()),
            variance: cost::variance(code),
            overhead,
        }
    }

    pub(crate) fn of_run(run: &Run, counts: &Source) -> Self {
        Self {
            total: Some(run.total().path_bits as Weight),
            scale: 1,
            are_probabilities: false,
            average: None,
            entropy: cost::entropy(counts, Radix::BINARY),
            longest: Some(run.longest_path()),
            variance: None,
            overhead: run.total().literal_bits,
        }
    }

    /// For a coder without a codeword for each symbol. Its average is only given where the entropy of `source` bounds it.
    pub(crate) fn of_message(
        bits: Option<usize>,
        average: Option<f64>,
        source: &Source,
        overhead: usize,
    ) -> Self {
        Self {
            total: bits.map(|bits| bits as Weight),
            scale: 1,
            are_probabilities: false,
            average,
            entropy: cost::entropy(source, Radix::BINARY),
            longest: None,
            variance: None,
            overhead,
        }
    }

    pub(crate) fn header() -> [String; 8] {
        [
            tr!(column_algorithm),
            tr!(column_total_bits),
            tr!(column_average_length),
            tr!(column_efficiency),
            tr!(column_longest),
            tr!(column_variance),
            tr!(column_overhead),
            tr!(column_all_told),
        ]
    }

    /// The bits of the message, and then the overhead.
    pub(crate) fn all_bits(&self) -> [f64; 2] {
        [self.total.unwrap_or(0) as f64, self.overhead as f64]
    }

    /// All but the name. The two functions format an average length and a variance.
    pub(crate) fn cells(
        &self,
        average: impl Fn(f64) -> String,
        variance: impl Fn(f64) -> String,
    ) -> [String; 7] {
        let amount = |weight: Weight| format_number(&Ratio::new(weight, self.scale).to_string());
        let efficiency = self
            .average
            .filter(|&average| average > 0.0 && average >= self.entropy - 1e-9)
            .map(|average| percentage(self.entropy / average));
        // Probabilities are no count of bits, so nothing can be added to their cost.
        let total = self
            .total
            .filter(|_| self.scale == 1)
            .map(|total| amount(total + self.overhead as Weight));
        [
            self.total
                .filter(|_| !self.are_probabilities)
                .map_or("–".into(), amount),
            self.average.map_or("–".into(), average),
            efficiency.unwrap_or("–".into()),
            self.longest.map_or("–".into(), count),
            self.variance.map_or("–".into(), variance),
            count(self.overhead),
            total.unwrap_or("–".into()),
        ]
    }
}
