//! Reading a typed code, and analysing it.

use super::steps::TypedCodeSteps;
use super::{could_be_huffman, names, steps};
use crate::algorithms::huffman::HuffmanSettings;
use crate::coder::{Job, Outcome, prefix_code};
use crate::error::{Error, Result};
use crate::i18n::{SourceText, how_read, list_text, tr};
use crate::limits;
use crate::note::Note;
use crate::parsed_input::ParsedInput;
use crate::reading;
use crate::scenario::{CodeNotation, CodeRules, Edit, InputEdit, RulesEdit};
use crate::story::analysis;
use huffscope_codes as codes;
use huffscope_codes::{Pace, SymbolId};
use huffscope_formats::given;
use huffscope_formats::given::Given;
use huffscope_formats::listing::Request;
use huffscope_formats::symbol::visible;
use huffscope_formats::text::normalize;
use huffscope_formats::values::Values;
use std::rc::Rc;

/// A typed code, and notes on how it was read.
struct ParsedCode {
    given: Given,
    notes: Vec<Note>,
}

/// `None` while nothing is typed.
async fn read(rules: &CodeRules, pace: &Pace) -> Result<Option<ParsedCode>> {
    let Some((notation, text)) = rules
        .typed_code
        .given()
        .filter(|(_, text)| !text.trim().is_empty())
    else {
        return Ok(None);
    };
    let text = normalize(text);
    let values = match notation {
        CodeNotation::Codewords => Values::Codewords(rules.radix),
        CodeNotation::Lengths => Values::Lengths,
        CodeNotation::Tree => {
            return Ok(Some(ParsedCode {
                given: Given::tree(&text, HuffmanSettings::of(rules).rules().zero)?,
                notes: Vec::new(),
            }));
        }
    };
    let listing = given::list(&text, values, &pace.during(tr!(working_code))).await;
    let edits = |list| vec![Edit::Rules(RulesEdit::TypedCode(notation, list))];
    let (listing, warning) =
        reading::judged(&text, listing, Request::typed(values), edits, pace).await?;
    let given = match values {
        _ if listing.is_empty() => return Ok(None),
        Values::Lengths => Given::lengths(&listing, rules.radix)?,
        _ => Given::codewords(&listing, rules.radix)?,
    };
    let all = &listing.source;
    let unused: Vec<SymbolId> = all
        .symbols()
        .filter(|&symbol| given.source().id(all.name(symbol)).is_none())
        .collect();
    let unused = (!unused.is_empty()).then(|| {
        tr!(
            own_unused,
            count = unused.len(),
            unused = list_text(&unused, |&symbol| all.label(symbol))
        )
    });
    Ok(Some(ParsedCode {
        given,
        notes: how_read(&listing)
            .into_iter()
            .chain(unused)
            .map(Note::from)
            .chain(warning)
            .collect(),
    }))
}

/// Gives the code's symbols the names that the input has for them, and says so.
fn rename(given: &mut Given, job: Job<'_>) -> Result<Option<String>> {
    let names = names::of(given.source(), job);
    let sentence = names.sentence();
    if sentence.is_some() {
        *given = given.renamed(|symbol| names.name(symbol))?;
    }
    Ok(sentence)
}

/// Gives the code the input's weights. Returns the alert for a weight that has no codeword.
fn weigh(given: &mut Given, input: &ParsedInput) -> Option<Error> {
    let mut weights = input.source.clone();
    if let Given::Lengths(..) = given {
        // A symbol of weight 0 may well be unused.
        weights = weights.only(|symbol| {
            weights.weight(symbol) > 0 || given.source().id(weights.name(symbol)).is_some()
        });
    }
    match given.weigh(&weights) {
        // A symbol of a counted message gets another alert, with its place in the message.
        Err(codes::Error::UnknownSymbol { name, .. }) if !input.is_counted() => {
            let alert = Error::new(tr!(own_weight_without_codeword, name = visible(&name)));
            Some(alert.with_fix(
                tr!(own_clear_weights),
                [Edit::Input(InputEdit::Weights(None))],
            ))
        }
        _ => None,
    }
}

pub(super) async fn run(job: Job<'_>) -> Result<Outcome> {
    let Some(ParsedCode {
        mut given,
        mut notes,
    }) = read(&job.scenario.rules, job.pace).await?
    else {
        return Ok(Outcome::default());
    };
    notes.extend(rename(&mut given, job)?.map(Note::from));
    let alert = weigh(&mut given, job.input);
    let pace = &job.pace.during(tr!(working_code));
    pace.rest(1, 3).await;
    let code = given.code();
    pace.rest(2, 3).await;
    let mut outcome = match (code, &given) {
        (Some(code), _) => {
            let mut analysis = analysis::judge(&given, &code, pace).await;
            if !code.source().is_weighted() && code.clash().is_none() {
                could_be_huffman::add_to(&mut analysis, &code, &job.scenario.rules);
            }
            let steps = TypedCodeSteps {
                given,
                code: code.clone(),
            };
            let built = prefix_code::outcome(Rc::new(steps), job).await?;
            let offer =
                |alert| match code.source().len().saturating_mul(code.longest()) <= limits::TYPED {
                    true => names::offering_completion(
                        alert,
                        code.source(),
                        |symbol| code.codeword(symbol),
                        job,
                    ),
                    false => alert,
                };
            Outcome {
                analysis: Some(analysis),
                alert: alert.or(built.alert).map(offer),
                ..built
            }
        }
        (None, Given::Lengths(lengths, book)) => Outcome {
            story: Some(Rc::new(steps::impossible(book, lengths))),
            analysis: Some(analysis::of_impossible(book, lengths)),
            alert: Some(Error::new(tr!(own_impossible_alert))),
            ..Outcome::default()
        },
        (None, _) => Outcome {
            alert,
            ..Outcome::default()
        },
    };
    outcome.notes.extend(notes);
    Ok(outcome)
}
