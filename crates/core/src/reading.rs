//! Reading a list, with all that is to be said about how it was read.

use crate::error::{Error, Result};
use crate::i18n::{SourceText, list_text, tr};
use crate::note::Note;
use crate::scenario::{Edit, UserText};
use huffscope_codes::{Pace, Source, SymbolId};
use huffscope_formats::listing::{Listing, Request};
use huffscope_formats::{self as formats, aliases, list};
use std::collections::BTreeMap;

/// Judges what `text` was read as. Gives the listing with its warning, or else an error that offers any other reading.
/// `edits` puts another list in the place of this one.
pub(crate) async fn judged(
    text: &str,
    listing: formats::error::Result<Listing>,
    request: Request<'_>,
    edits: impl Fn(UserText) -> Vec<Edit>,
    pace: &Pace,
) -> Result<(Listing, Option<Note>)> {
    let warning = list::warning(text, listing.as_ref().ok(), request, pace).await;
    let warning = warning.map(|warning| Note::of_warning(warning, &edits));
    match listing {
        Ok(listing) => Ok((listing, warning)),
        Err(error) => {
            let others = warning.into_iter().flat_map(|warning| warning.actions);
            let error = Error::in_list(error, request.values, &edits);
            Err(others.fold(error, |error, other| {
                error.with_fix(other.label, other.edits)
            }))
        }
    }
}

/// Which symbols of a code, an answer or a message stand for which of the weights' symbols, under other names.
pub(crate) struct NameMatch {
    given: Source,
    wanted: Source,
    counterparts: BTreeMap<SymbolId, SymbolId>,
    is_by_order: bool,
}

impl NameMatch {
    pub(crate) fn by_meaning(given: &Source, wanted: &Source) -> Self {
        Self {
            counterparts: aliases::counterparts(given, wanted),
            given: given.clone(),
            wanted: wanted.clone(),
            is_by_order: false,
        }
    }

    /// For what was read from `text`. A list without names goes to the symbols in their order, if it has one entry for each.
    pub(crate) fn of_list(text: &str, given: &Source, wanted: &Source) -> Self {
        if given.len() != wanted.len() || !aliases::is_unnamed(text, given) {
            return Self::by_meaning(given, wanted);
        }
        let renamed = given
            .symbols()
            .filter(|&symbol| given.name(symbol) != wanted.name(symbol));
        Self {
            counterparts: renamed.map(|symbol| (symbol, symbol)).collect(),
            given: given.clone(),
            wanted: wanted.clone(),
            is_by_order: true,
        }
    }

    /// What a given symbol is to be called.
    pub(crate) fn name(&self, symbol: SymbolId) -> &str {
        self.counterparts
            .get(&symbol)
            .map_or(self.given.name(symbol), |&other| self.wanted.name(other))
    }

    /// `None` if every name stays as it is.
    pub(crate) fn sentence(&self) -> Option<String> {
        if self.counterparts.is_empty() {
            return None;
        }
        Some(if self.is_by_order {
            let symbols = Vec::from_iter(self.wanted.symbols());
            tr!(
                names_in_order,
                symbols = list_text(&symbols, |&symbol| self.wanted.label(symbol))
            )
        } else {
            let pair = |&(&given, &wanted): &(&SymbolId, &SymbolId)| {
                tr!(
                    names_pair,
                    given = self.given.label(given),
                    symbol = self.wanted.label(wanted)
                )
            };
            tr!(
                names_matched,
                pairs = list_text(&Vec::from_iter(&self.counterparts), pair)
            )
        })
    }
}
