//! Reads a typed answer, and compares its symbols with those of the problem.

use crate::error::{Error, Result};
use crate::i18n::{SourceText, how_read, list_text, tr};
use crate::reading::NameMatch;
use crate::scenario::{Edit, UserText};
use huffscope_codes::huffman::Zero;
use huffscope_codes::{Code, Codebook, Pace, Radix, Source, SymbolId, finish};
use huffscope_formats::class::find_codewords;
use huffscope_formats::given::Given;
use huffscope_formats::listing::Form;
use huffscope_formats::text::{clipped, normalize};
use huffscope_formats::trees::{haskell, preorder};
use huffscope_formats::values::Values;
use huffscope_formats::{entries, given};

const MAX_READING_LENGTH: usize = 200;

pub(super) struct Answer {
    /// `None` while it has no codeword.
    pub(super) code: Option<Code>,
    pub(super) how_read: Option<String>,
}

impl Answer {
    /// With its code [renamed].
    pub(super) fn renamed(self, typed: &str, problem: &Source) -> Result<(Self, Option<String>)> {
        let (code, matched) = self
            .code
            .map(|code| renamed(code, typed, problem))
            .transpose()?
            .unzip();
        Ok((Self { code, ..self }, matched.flatten()))
    }
}

/// Codewords, or a tree. `edit` puts another text in the place of this one.
pub(super) fn read(
    text: &str,
    radix: Radix,
    zero: Zero,
    edit: fn(UserText) -> Edit,
) -> Result<Answer> {
    let text = normalize(text);
    let values = Values::Codewords(radix);
    let listing = finish(given::list(&text, values, &Pace::default()));
    let is_list = listing
        .as_ref()
        .is_ok_and(|listing| listing.form == Form::Plain || text.trim().contains('\n'));
    if haskell::is_haskell(&text) || preorder::is_preorder(&text) && !is_list {
        return Ok(Answer {
            code: Given::tree(&text, zero)?.code(),
            how_read: None,
        });
    }
    let listing =
        listing.map_err(|error| Error::in_list(error, values, |list| vec![edit(list)]))?;
    let given = (!listing.is_empty())
        .then(|| Given::codewords(&listing, radix))
        .transpose()?;
    Ok(Answer {
        code: given.and_then(|given| given.code()),
        how_read: how_read(&listing),
    })
}

/// The one word of a text that is a pre-order string for the problem's symbols.
fn tree_among_words(text: &str, problem: &Source, radix: Radix) -> Option<Answer> {
    let mut trees = text.split_whitespace().filter(|word| word.starts_with('*'));
    let word = trees.next().filter(|_| trees.next().is_none())?;
    [word, word.trim_end_matches(['.', ',', '!'])]
        .into_iter()
        .find_map(|word| {
            let reading = format!("{radix} {word}");
            let code = Given::tree(&reading, Zero::Left)
                .ok()?
                .code()
                .filter(|code| wrong_symbols(problem, code.source()).is_none())?;
            Some(Answer {
                code: Some(code),
                how_read: Some(tr!(
                    check_read_among_words,
                    reading = clipped(&reading, MAX_READING_LENGTH)
                )),
            })
        })
}

/// The codewords of the problem's symbols, from a text that has other words too.
pub(super) fn among_words(text: &str, problem: &Source, radix: Radix) -> Option<Answer> {
    let text = normalize(text);
    let Some(codewords) = find_codewords(&text, problem, radix) else {
        return tree_among_words(&text, problem, radix);
    };
    let digits = |word: &String| word.chars().filter_map(|c| radix.digit(c)).collect();
    let book = Codebook::new(problem, radix, codewords.iter().map(digits).collect()).ok()?;
    let reading = entries::write(problem, ", ", |symbol| codewords[symbol].clone());
    Some(Answer {
        code: Some(book.code()),
        how_read: Some(tr!(
            check_read_among_words,
            reading = clipped(&reading, MAX_READING_LENGTH)
        )),
    })
}

/// The answer with the problem's names for its symbols, and a sentence that says what was matched.
pub(super) fn renamed(code: Code, typed: &str, problem: &Source) -> Result<(Code, Option<String>)> {
    let names = NameMatch::of_list(typed, code.source(), problem);
    Ok((code.renamed(|symbol| names.name(symbol))?, names.sentence()))
}

/// The symbols of `these` that `those` lacks: how many, and their names.
fn lacking(these: &Source, those: &Source) -> (usize, String) {
    let symbols: Vec<SymbolId> = these
        .symbols()
        .filter(|&symbol| those.id(these.name(symbol)).is_none())
        .collect();
    (
        symbols.len(),
        list_text(&symbols, |&symbol| these.mention(symbol)),
    )
}

pub(super) fn wrong_symbols(problem: &Source, answer: &Source) -> Option<String> {
    let (missing_count, missing) = lacking(problem, answer);
    let (extra_count, extra) = lacking(answer, problem);
    match (missing_count, extra_count) {
        (0, 0) => None,
        (_, 0) => Some(tr!(check_missing, missing, missing_count)),
        (0, _) => Some(tr!(check_extra, extra, extra_count)),
        _ => Some(tr!(
            check_missing_and_extra,
            missing,
            missing_count,
            extra,
            extra_count
        )),
    }
}
