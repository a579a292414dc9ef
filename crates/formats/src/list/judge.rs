//! Judges every reading. Where a [rewrite](super::rewrite) reads plainly better, that is taken; where one only may be
//! better, the first reading stays and gets a warning.

use super::forms::{Attempt, any_form};
use super::rewrite::{self, Rewritten};
use super::signs::{self, Sign};
use super::{fence, plain, prose};
use crate::error::{Error, Result};
use crate::listing::{Form, Listing, Origin, Request, Skipped};
use crate::number::looks_numeric;
use crate::values::Values;
use huffscope_codes::Pace;

/// A longer text comes from a program, and is read only as it stands.
const MAX_REWRITTEN_LENGTH: usize = 1 << 16;

/// A doubt about how a list was read.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Warning {
    /// What raised it.
    pub sign: Sign,
    /// The other reading as a plain list, if there is one.
    pub other: Option<String>,
}

fn rewrites(text: &str) -> impl Iterator<Item = Rewritten> {
    (text.len() <= MAX_REWRITTEN_LENGTH)
        .then(|| rewrite::all(text))
        .into_iter()
        .flatten()
}

/// `None` unless the rewritten text gives a sound list, or a question.
async fn reread(rewritten: &Rewritten, request: Request<'_>, pace: &Pace) -> Attempt {
    let origin = if request.origin == Origin::Found {
        Origin::Saved
    } else {
        request.origin
    };
    let mut listing = match any_form(&rewritten.text, Request { origin, ..request }, pace).await? {
        Ok(listing) => listing,
        Err(error) => return error.is_question().then_some(Err(error)),
    };
    if !rewritten.fits(&listing) || signs::of_structure(&rewritten.text, &listing).is_some() {
        return None;
    }
    listing
        .skipped
        .splice(..0, rewritten.skipped.iter().cloned());
    listing.form = rewritten
        .form
        .filter(|_| listing.form == Form::Plain)
        .unwrap_or(listing.form);
    Some(Ok(listing))
}

/// Whether most lines are entries, or it is a dictionary of numbers. Such a text is never taken as a message.
fn looks_like_table(text: &str) -> bool {
    const MAX_CELLS: usize = 6;
    const LINES_JUDGED: usize = 200;
    let is_entry = |line: &str| {
        let cells = line
            .split(|c: char| c.is_whitespace() || ",;:=|".contains(c))
            .filter(|cell| !cell.is_empty());
        let (numbers, names): (Vec<&str>, Vec<&str>) = cells
            .take(MAX_CELLS + 1)
            .partition(|cell| looks_numeric(cell));
        !numbers.is_empty() && names.len() == 1 && numbers.len() < MAX_CELLS
    };
    let text = text.trim();
    let dictionary = text
        .strip_prefix('{')
        .and_then(|rest| rest.strip_suffix('}'))
        .filter(|inside| !inside.contains(['{', '[']));
    let lines = dictionary
        .unwrap_or(text)
        .split(|c| c == '\n' || c == ',' && dictionary.is_some());
    let are_entries: Vec<bool> = lines
        .filter(|line| line.contains(char::is_alphanumeric))
        .take(LINES_JUDGED)
        .map(is_entry)
        .collect();
    let entries = are_entries.iter().filter(|&&is_entry| is_entry).count();
    entries >= if dictionary.is_some() { 2 } else { 3 } && 2 * entries > are_entries.len()
}

async fn best(text: &str, request: Request<'_>, pace: &Pace) -> Attempt {
    let first = match any_form(text, request, pace).await {
        None if looks_like_table(text) => {
            any_form(
                text,
                Request {
                    origin: Origin::Saved,
                    ..request
                },
                pace,
            )
            .await?
        }
        attempt => attempt?,
    };
    // A reading that is not suspect gives way only to one that uses more of the input.
    let to_beat = match &first {
        Ok(listing) if signs::is_explicit(text, listing) => return Some(first),
        Ok(listing) if !signs::is_suspect(text, listing) => listing.len(),
        Err(Error::Question(_) | Error::Bracket { .. } | Error::Codes(_)) => return Some(first),
        _ => 0,
    };
    // Names that are one too many or too few must not be skipped as a label.
    let has_names = matches!(first, Err(Error::UnequalLists(_)));
    let is_sure = |rewritten: &Rewritten| {
        rewritten.doubt.is_none() && !(has_names && rewritten.form == Some(Form::Unnamed))
    };
    for rewritten in rewrites(text).filter(is_sure) {
        match reread(&rewritten, request, pace).await {
            Some(Ok(better)) if better.len() > to_beat => return Some(Ok(better)),
            Some(Err(question)) if to_beat == 0 => return Some(Err(question)),
            _ => {}
        }
    }
    Some(first)
}

/// Reads normalized text as a list in any form. `None` only if it was [found](Origin::Found), and is no list.
pub async fn read(text: &str, request: Request<'_>, pace: &Pace) -> Option<Result<Listing>> {
    let fenced = fence::find(text)
        .filter(|fenced| !fenced.has_text_around || request.origin != Origin::Found);
    let Some(fenced) = fenced else {
        return best(text, request, pace).await;
    };
    Some(match best(fenced.inside, request, pace).await? {
        Ok(mut listing) => {
            listing.skipped.insert(0, Skipped::CodeFence);
            Ok(listing)
        }
        Err(error) => Err(error.after(fenced.before)),
    })
}

/// The doubt about what [`read`] made of `text`, if there is one. `listing` is `None` if the text was refused.
pub async fn warning(
    text: &str,
    listing: Option<&Listing>,
    request: Request<'_>,
    pace: &Pace,
) -> Option<Warning> {
    let sign = listing.and_then(|listing| signs::find(text, listing, request.values));
    let is_explicit = listing.is_some_and(|listing| signs::is_explicit(text, listing));
    for rewritten in rewrites(text) {
        // What was plainly better has been taken, unless the list spells out every entry.
        let doubt = match (&rewritten.doubt, &rewritten.skipped[..]) {
            (None, [Skipped::Total(total)])
                if is_explicit && total.contains(char::is_uppercase) =>
            {
                Some(Sign::Total(total.clone()))
            }
            _ if is_explicit => sign
                .clone()
                .filter(|sign| matches!(sign, Sign::StrayMark(_))),
            (doubt, _) => doubt.clone(),
        };
        if let Some(sign) = doubt
            && let Some(Ok(other)) = reread(&rewritten, request, pace).await
            && listing.is_none_or(|listing| listing.plain() != other.plain())
        {
            return Some(Warning {
                sign,
                other: Some(other.plain()),
            });
        }
    }
    sign.map(|sign| Warning { sign, other: None })
}

/// Reads what is known to be a list.
pub(crate) async fn typed(text: &str, request: Request<'_>, pace: &Pace) -> Result<Listing> {
    read(text, request, pace)
        .await
        .expect("only a text that was found can be no list")
}

/// A plain list on one line, which no other form can claim and about which there is no doubt.
pub(crate) fn plain_line(text: &str, values: Values) -> Option<Listing> {
    let listing = (!text.trim().contains('\n'))
        .then(|| plain::read(text, values))?
        .ok()?;
    let may_be_codes = listing
        .values
        .iter()
        .step_by(2)
        .all(|value| matches!(value.parse(), Ok(b'a'..=b'z')));
    let may_have_total = listing
        .source
        .symbols()
        .last()
        .is_some_and(|last| crate::headings::is_total(listing.source.name(last)));
    let is_doubtful = prose::is_misread(&listing)
        || signs::is_suspect(text, &listing)
        || signs::find(text, &listing, values).is_some();
    (listing.is_empty() || !(is_doubtful || may_be_codes || may_have_total)).then_some(listing)
}
