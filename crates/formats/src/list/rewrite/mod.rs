//! Rewrites of a text that the readers get wrong into one that they know. None of them reads a list itself, and each
//! takes linear time.

mod inline;
mod lines;

use super::signs::Sign;
use crate::listing::{Form, Listing, Skipped};
use crate::{aliases, symbol};
use huffscope_codes::analysis::cost;

/// What has to be true of the new reading.
#[derive(Default)]
enum Condition {
    #[default]
    None,
    Count(usize),
    Sum(f64),
}

#[derive(Default)]
pub(super) struct Rewritten {
    pub(super) text: String,
    /// What was taken out.
    pub(super) skipped: Vec<Skipped>,
    /// What to call the reading, if it comes out as a plain list.
    pub(super) form: Option<Form>,
    /// Why this may be what was meant, if it is not plainly so.
    pub(super) doubt: Option<Sign>,
    condition: Condition,
}

impl Rewritten {
    fn new(text: String, form: Form) -> Self {
        Self {
            text,
            form: Some(form),
            ..Self::default()
        }
    }

    pub(super) fn fits(&self, listing: &Listing) -> bool {
        let source = &listing.source;
        listing.len() > 1
            && match self.condition {
                Condition::None => true,
                Condition::Count(count) => listing.len() == count,
                Condition::Sum(sum) => {
                    let is_short = |symbol| {
                        source.name(symbol).chars().count() == 1
                            || aliases::named(source.name(symbol)).is_some()
                    };
                    let stands_out = self.doubt.is_none()
                        || source.symbols().all(is_short)
                        || symbol::has_letter_names(source);
                    let total = source
                        .scale()
                        .and_then(|scale| cost::per(source.total(), scale));
                    stands_out && total.is_some_and(|total| (total - sum).abs() <= 1e-6 * sum)
                }
            }
    }
}

/// Each rewrite that applies to `text`, the likeliest first.
pub(super) fn all(text: &str) -> impl Iterator<Item = Rewritten> {
    let rewrites: [fn(&str) -> Option<Rewritten>; 14] = [
        lines::without_rules,
        lines::without_count,
        lines::without_total,
        lines::blocks_stacked,
        lines::wrapped_rows_joined,
        lines::labelled_fields,
        lines::symbols_quoted,
        inline::matrix_as_table,
        inline::brackets_closed,
        inline::equalities_expanded,
        inline::fractions_joined,
        inline::decimal_commas_kept,
        inline::without_label,
        inline::codes_and_counts,
    ];
    rewrites
        .into_iter()
        .filter_map(move |rewrite| rewrite(text))
}
