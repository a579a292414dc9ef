//! The statistics of a finished code that homework and exams ask for, each with its derivation.

mod basic;
mod exam;
mod formula;

use super::statistics::{self, Statistic, are_probabilities};
use crate::i18n::{decimal, tr};
use basic::CodeStatistics;
use huffscope_codes::analysis::cost;
use huffscope_codes::{Code, Weight, fixed};

/// `characters` is the length of the text, if the weights are its counts. `message_length` is that of a message whose
/// expected size is wanted.
pub(crate) fn of(code: &Code, characters: Option<usize>, message_length: usize) -> Vec<Statistic> {
    let (source, radix) = (code.source(), code.radix());
    let Some(average) = cost::average_length(code).filter(|_| source.is_weighted()) else {
        return statistics::so_far(source, radix, 0);
    };
    let of_code = CodeStatistics {
        code: code.clone(),
        average,
        entropy: cost::entropy(source, radix),
    };
    let mut list = Vec::from_iter((!are_probabilities(source)).then(|| of_code.cost()));
    list.extend([of_code.average(), of_code.entropy()]);
    // A code that cannot be decoded may be shorter than the entropy.
    if average >= of_code.entropy - 1e-9 {
        list.extend([of_code.efficiency(), of_code.redundancy()]);
    }
    list.extend([of_code.variance(), of_code.kraft()]);
    if source.unit().is_block() {
        let per_original = |amount| cost::per(amount, source.original_total());
        let entropy = of_code.entropy * per_original(source.total()).unwrap_or(0.0);
        list.push(Statistic::new(
            decimal(per_original(code.cost()).unwrap_or(0.0)),
            tr!(statistic_per_original, radix),
        ));
        list.push(Statistic::new(
            decimal(entropy),
            tr!(statistic_entropy_per_original),
        ));
    } else if let Some(characters) = characters {
        list.extend(radix.is_binary().then(|| {
            of_code.saving(
                characters as Weight,
                8,
                tr!(statistic_saved_on_bytes),
                tr!(working_of_saving_on_bytes),
            )
        }));
        list.push(of_code.saving(
            source.total(),
            fixed::length(source.len(), radix),
            tr!(statistic_saved_on_fixed),
            tr!(working_of_saving_on_fixed),
        ));
    } else {
        list.push(of_code.fixed());
        list.extend((!are_probabilities(source)).then(|| {
            Statistic::new(
                statistics::entropy_bound(source, radix),
                tr!(statistic_entropy_bound, radix),
            )
        }));
    }
    list.extend(of_code.savings(characters));
    list.extend(of_code.shape());
    list.extend(of_code.merging());
    list.push(of_code.expected(message_length));
    list
}
