//! Completing a code: the given codewords, then the branches that they leave free, and then the new codewords.

use super::steps::{follow, mark_clashes};
use super::{names, parameters};
use crate::coder::{Job, Outcome, prefix_code};
use crate::error::{Error, Result};
use crate::i18n::{SourceText, bold, decimal, how_read, list_text, plain, tr};
use crate::note::Note;
use crate::story::construction::Construction;
use crate::story::construction::partial_code::{self, PartialCode};
use crate::story::{Frame, analysis, statistics};
use huffscope_codes::analysis::cost::average_length;
use huffscope_codes::completion::{self, MAX_MISSING, Rules};
use huffscope_codes::{Code, Codebook, SymbolId};
use huffscope_formats::list::UNKNOWN;
use huffscope_formats::listing::Listing;
use huffscope_formats::sheet::Sheet;
use huffscope_formats::text::clipped;
use huffscope_scene::Tone;
use std::cmp::Ordering;
use std::rc::Rc;

struct CompletionSteps {
    /// The given codewords come first in its order.
    book: Codebook,
    given: usize,
    code: Code,
    rules: Rules,
}

impl CompletionSteps {
    fn found(&self) -> &[SymbolId] {
        &self.book.order()[self.given..]
    }

    fn codeword(&self, symbol: SymbolId) -> String {
        clipped(&self.code.codeword(symbol), 40)
    }

    fn free_branches(&self) -> Frame {
        let partial_code = PartialCode::new(&self.book, self.given);
        let caption = match self.given {
            0 => tr!(complete_all_free),
            _ => tr!(complete_free, branches = partial_code.free_branches_text()),
        };
        let diagram = partial_code.diagram_of_free_branches();
        partial_code.frame_around(diagram, None, caption)
    }

    /// The step that places codeword number `index` of the book.
    fn placing(&self, index: usize) -> Frame {
        let symbol = self.book.order()[index];
        let before = self.book.partial(index);
        let branch = before
            .tree()
            .path(before.tree().follow(before.root(), self.book.word(symbol)));
        let (mention, codeword) = (self.code.source().mention(symbol), self.codeword(symbol));
        let is_last = index + 1 == self.book.order().len();
        let caption = match branch.len() == self.code.length(symbol)
            || index == 0 && self.code.length(symbol) == 1
        {
            true => tr!(complete_take, symbol = mention, codeword),
            false if index == 0 => tr!(complete_first, symbol = mention, codeword),
            false if is_last && self.rules.keeps_spare => tr!(
                complete_split_for_spare,
                symbol = mention,
                codeword,
                branch = clipped(&branch, 40)
            ),
            false => tr!(
                complete_split,
                symbol = mention,
                codeword,
                branch = clipped(&branch, 40)
            ),
        };
        let partial_code = PartialCode::new(&self.book, index + 1);
        let mut diagram = partial_code.diagram_of_free_branches();
        diagram.spell_out(partial_code.partial.leaf(symbol));
        // The camera follows the first node that is lit.
        diagram.tones.rotate_right(1);
        partial_code.frame_around(diagram, Some(symbol), caption)
    }

    /// What an exam asks for: the new codewords, their total length, and the cost.
    fn answer(&self) -> String {
        let (code, source) = (&self.code, self.code.source());
        let mut found = self.found().to_vec();
        found.sort_unstable();
        let entry = |&symbol: &SymbolId| {
            tr!(
                complete_entry,
                symbol = source.mention(symbol),
                codeword = bold(&self.codeword(symbol))
            )
        };
        let first = tr!(
            complete_answer,
            count = found.len(),
            codewords = list_text(&found, entry),
            length = found
                .iter()
                .map(|&symbol| code.length(symbol))
                .sum::<usize>(),
            total = code.lengths().iter().sum::<usize>()
        );
        let radix = code.radix();
        let second = match average_length(code).filter(|_| source.is_weighted()) {
            None => return first,
            Some(average) if statistics::are_probabilities(source) => {
                tr!(complete_average, average = decimal(average), radix)
            }
            Some(_) => tr!(complete_cost, cost = source.amount(code.cost()), radix),
        };
        tr!(two_sentences, first, second)
    }
}

impl Construction for CompletionSteps {
    fn code(&self) -> &Code {
        &self.code
    }

    fn procedure(&self) -> String {
        tr!(complete_procedure)
    }

    fn steps(&self) -> usize {
        self.book.order().len() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        match step.cmp(&self.given) {
            Ordering::Less => PartialCode::new(&self.book, step + 1)
                .frame(follow(&self.code, self.book.order()[step]))
                .at_line(0),
            Ordering::Equal => self.free_branches().at_line(1),
            Ordering::Greater => self.placing(step - 1).at_line(4),
        }
    }

    fn sheet(&self, step: usize) -> Sheet<'_> {
        partial_code::sheet(
            &self.code,
            self.book.order(),
            step + usize::from(step < self.given),
        )
    }

    fn cost_without_weights(&self) -> Option<usize> {
        Some(self.code.lengths().iter().sum())
    }

    fn conclude(&self, summary: &mut Frame) {
        // Flips and canonical codewords replace those that were found.
        let Some(diagram) = summary
            .diagram_mut()
            .filter(|diagram| diagram.forest.tree == *self.code.tree())
        else {
            return;
        };
        diagram.tone_all(
            self.found().iter().map(|&symbol| self.code.leaf(symbol)),
            Tone::Active,
        );
        summary.caption = self.answer();
    }
}

/// The given codewords, and why the code cannot be completed.
fn impossible(given: &Codebook, error: completion::Error) -> Result<Outcome> {
    let partial_code = PartialCode::new(given, given.order().len());
    let partial = partial_code.partial.clone();
    let caption = match error {
        completion::Error::NotPrefixFree(shorter, longer) => tr!(
            complete_clash,
            clash = analysis::clash(&partial, (shorter, longer))
        ),
        completion::Error::NoFreeBranch => tr!(complete_full),
        completion::Error::Code(error) => return Err(error.into()),
        _ => {
            return Err(Error::new(tr!(
                complete_too_many,
                count = given.left_out().count(),
                most = MAX_MISSING
            )));
        }
    };
    let mut diagram = partial_code.diagram();
    diagram.tone_all(
        diagram.forest.roots.clone().into_iter().skip(1),
        Tone::Wrong,
    );
    let mut frame = partial_code
        .frame_around(diagram, None, caption.clone())
        .with_statistics(Vec::new());
    mark_clashes(&mut frame, &partial, given.order());
    Ok(Outcome {
        story: Some(Rc::new(frame)),
        alert: Some(Error::new(plain(&caption))),
        ..Outcome::default()
    })
}

/// `listing` has a codeword, or [`UNKNOWN`], for each symbol.
pub(super) async fn run(listing: Listing, job: Job<'_>) -> Result<Outcome> {
    let (radix, rules) = (
        job.scenario.rules.radix,
        parameters::get(&job.scenario.rules),
    );
    let names = names::of(&listing.source, job);
    let source = listing.source.renamed(|symbol| names.name(symbol))?;
    let digits = |word: &String| {
        (word != UNKNOWN).then(|| word.chars().filter_map(|c| radix.digit(c)).collect())
    };
    let words = Vec::from_iter(listing.values.iter().map(digits));
    // A completion that ignored some of the input would answer another question.
    let weighted = source
        .weighed_like(&job.input.source)
        .map_err(|_| names::lacking_alert(&source, |symbol| listing.values[symbol].clone(), job))?;
    let given = completion::given(&weighted, radix, &words)?;

    let mut outcome = match completion::complete(&given, rules) {
        Err(error) => impossible(&given, error)?,
        Ok(book) => {
            let code = book.code();
            let analysis = Some(analysis::of_completed(
                &code,
                job.scenario.view_options.view,
            ));
            let steps = CompletionSteps {
                given: given.order().len(),
                book,
                code,
                rules,
            };
            Outcome {
                analysis,
                ..prefix_code::outcome(Rc::new(steps), job).await?
            }
        }
    };
    outcome.notes.extend(
        how_read(&listing)
            .into_iter()
            .chain(names.sentence())
            .map(Note::from),
    );
    Ok(outcome)
}
