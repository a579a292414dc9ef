//! A rewritten text, with what to say about it and what has to be true of its reading.

use crate::list::signs::Sign;
use crate::listing::{Form, Listing, Skipped};
use crate::{aliases, symbol};
use huffscope_codes::analysis::cost;

/// What has to be true of the new reading.
#[derive(Default)]
pub(super) enum Condition {
    #[default]
    None,
    Count(usize),
    Sum(f64),
}

#[derive(Default)]
pub(in crate::list) struct Rewritten {
    pub(in crate::list) text: String,
    /// What was taken out.
    pub(in crate::list) skipped: Vec<Skipped>,
    /// What to call the reading, if it comes out as a plain list.
    pub(in crate::list) form: Option<Form>,
    /// Why this may be what was meant, if it is not plainly so.
    pub(in crate::list) doubt: Option<Sign>,
    pub(super) condition: Condition,
}

impl Rewritten {
    pub(super) fn new(text: String, form: Form) -> Self {
        Self {
            text,
            form: Some(form),
            ..Self::default()
        }
    }

    pub(in crate::list) fn fits(&self, listing: &Listing) -> bool {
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
