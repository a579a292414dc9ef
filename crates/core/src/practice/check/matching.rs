//! Match my book: from a book's codewords to its settings.

use super::answer::wrong_symbols;
use super::{answer, judge, recipe};
use crate::algorithms::huffman::HuffmanSettings;
use crate::checker::AnswerCase;
use crate::error::{Error, Result};
use crate::i18n::{plain, tr};
use crate::note::Note;
use crate::parsed_input::ParsedInput;
use crate::scenario::{Action, CodeRules, Edit, InputEdit, ViewEdit};
use crate::story::analysis;
use huffscope_codes::{Code, Radix};
use huffscope_formats::weights;

pub(crate) struct Match {
    pub(crate) note: Note,
    /// Whether the code on show is the book's already.
    pub(crate) is_on_show: bool,
}

/// In the least radix that has all its digits.
fn read(typed: &str, rules: &CodeRules) -> Result<Code> {
    let read = |radix| {
        answer::read(
            typed,
            radix,
            HuffmanSettings::of(rules).rules().zero,
            |list| Edit::View(ViewEdit::Match(Some(list))),
        )
    };
    let answer = read(Radix::BINARY).or_else(|error| {
        Radix::all()
            .skip(1)
            .find_map(|radix| read(radix).ok())
            .ok_or(error)
    })?;
    answer
        .code
        .ok_or_else(|| Error::new(tr!(match_no_codeword)))
}

fn find(typed: &str, shown: &Code, rules: &CodeRules, parsed_input: &ParsedInput) -> Result<Match> {
    let (code, _) = answer::renamed(read(typed, rules)?, typed, &parsed_input.source)?;
    let mut edits = Vec::new();
    let mut problem = &parsed_input.as_given;
    if let Some(mismatch) = wrong_symbols(problem, code.source()) {
        // A book's table may bring its own weights.
        problem = Some(code.source())
            .filter(|own| own.is_weighted())
            .ok_or_else(|| Error::new(plain(&mismatch)))?;
        edits = vec![
            Edit::Input(InputEdit::Weights(Some(
                weights::write(problem, ", ").into(),
            ))),
            Edit::Input(InputEdit::Text(None)),
            Edit::View(ViewEdit::Match(Some(typed.into()))),
        ];
    }
    if let Some(pair) = code.clash() {
        return Err(Error::new(plain(&tr!(
            check_not_prefix_free,
            clash = analysis::clash(&code, pair)
        ))));
    }
    let case = AnswerCase::new(&code, problem, parsed_input.order(), rules)
        .expect("the symbols are the same");
    let algorithms = [rules.algorithm]
        .into_iter()
        .filter(|&own| judge::checker(own).is_some())
        .chain(judge::judging_algorithms(true))
        .chain(judge::judging_algorithms(false));
    let recipes = algorithms
        .map(|algorithm| judge::recipes(&judge::under(&case, algorithm)))
        .find(|recipes| !recipes.is_empty());
    let (sentence, settings) = recipe::outcome(recipes.unwrap_or_default(), case.code());
    let is_on_show = code.relisted(shown.source()).is_some_and(|code| {
        shown.clash().is_none() && shown.turns_toward(&code) == Some(Vec::new())
    });
    edits.extend(settings);
    let actions = (!is_on_show)
        .then(|| Action::new(tr!(match_use), edits))
        .into_iter()
        .collect();
    Ok(Match {
        note: Note {
            actions,
            ..sentence.into()
        },
        is_on_show,
    })
}

/// What cannot be matched is said in the note, since the lesson is good without it.
pub(crate) async fn match_book(
    typed: &str,
    shown: &Code,
    rules: &CodeRules,
    parsed_input: &ParsedInput,
) -> Result<Match> {
    let refusal = |error: Error| Match {
        note: Note {
            is_warning: true,
            ..error.to_string().into()
        },
        is_on_show: false,
    };
    Ok(find(typed, shown, rules, parsed_input).unwrap_or_else(refusal))
}
