//! Lists in prose and on slides. Their entries all follow one pattern, whatever it is: `a → 5`, `A (0.4)`, `5 a`,
//! `a occurs 5 times`. The pattern is found from the text, and the word in it that changes is the symbol.

use super::bullets::without_markers;
use super::parallel::{self, Cell, List};
use super::runs::{Piece, Run, longest_run};
use super::tokens::{Kind, Token, is_unspaced};
use crate::error::{EntryFault, Error, NumberFault, Place, Result};
use crate::headings;
use crate::listing::{Form, Listing, Origin, Request, Skipped};
use crate::symbol::excerpt;
use crate::values::Values;
use huffscope_codes::text::is_one_cluster;
use std::ops::Range;

const CONJUNCTIONS: &[&str] = &[
    "and", "&", "y", "e", "et", "und", "и", "和", "及", "与", "و",
];

/// Whether it is a word of a sentence, rather than a name such as `a` or `x1`.
fn is_long_word(token: &Token) -> bool {
    token.kind == Kind::Word && token.text.chars().filter(|c| c.is_alphabetic()).count() > 1
}

struct Prose<'a> {
    text: &'a str,
    tokens: &'a [&'a Token<'a>],
    request: Request<'a>,
    /// The word that is taken for "and". It cannot be known beforehand, since `y` and `and` can be symbols.
    conjunction: Option<&'a str>,
}

impl<'a> Prose<'a> {
    fn kind(&self, index: usize) -> Option<Kind> {
        self.tokens.get(index).map(|token| token.kind)
    }

    fn could_be_value(&self, index: usize) -> bool {
        self.tokens
            .get(index)
            .is_some_and(|token| match self.request.values {
                Values::Codewords(_) => token.is_item() && self.request.values.may_be(&token.text),
                _ => token.kind == Kind::Number,
            })
    }

    /// In `1 → 5` and `1 (5)` the first number is a symbol.
    fn is_value(&self, index: usize) -> bool {
        let is_linked = self.kind(index + 1) == Some(Kind::Link)
            && index.checked_sub(1).and_then(|before| self.kind(before)) != Some(Kind::Link);
        let is_bracketed =
            self.kind(index + 1) == Some(Kind::Open) && self.kind(index + 3) == Some(Kind::Close);
        self.could_be_value(index)
            && !((is_linked || is_bracketed) && self.could_be_value(index + 2))
    }

    fn separates(&self, index: usize) -> bool {
        let token = self.tokens[index];
        let is_conjunction = token.kind == Kind::Word
            && Some(&*token.text) == self.conjunction
            && self.kind(index + 1) != Some(Kind::Link);
        token.is_separator() || token.kind == Kind::Stop || is_conjunction
    }

    /// The pieces, in stretches between phrases that have no value.
    fn stretches(&self) -> Vec<Vec<Piece>> {
        let indexes: Vec<usize> = (0..self.tokens.len()).collect();
        let mut stretches = vec![Vec::new()];
        for phrase in indexes.split(|&index| self.separates(index)) {
            let mut pieces: Vec<Piece> = Vec::new();
            let mut words = Vec::new();
            for &index in phrase.iter().filter(|&&index| self.tokens[index].is_item()) {
                if !self.is_value(index) {
                    words.push(index);
                    continue;
                }
                // The words between two values go the way that those of the first did.
                let is_value_first = pieces.first().is_some_and(|first| first.before.is_empty());
                if let Some(last) = pieces.last_mut().filter(|_| is_value_first) {
                    last.after = std::mem::take(&mut words);
                }
                pieces.push(Piece {
                    before: std::mem::take(&mut words),
                    value: index,
                    after: Vec::new(),
                });
            }
            match pieces.last_mut() {
                Some(last) => last.after = words,
                None if words.is_empty() => {}
                None => stretches.push(Vec::new()),
            }
            stretches
                .last_mut()
                .expect("there is one from the start")
                .append(&mut pieces);
        }
        stretches
    }

    fn cells(&self, indexes: impl Iterator<Item = usize>) -> impl Iterator<Item = Cell<'a>> {
        indexes.map(|index| self.tokens[index].into())
    }

    /// The words in the run that change from entry to entry, and whether they follow their values.
    fn symbols(&self, run: &Run) -> Option<(List<'a>, Form)> {
        let slots = run.before + run.after;
        let changes = |&slot: &usize| {
            let mut words = run.words(slot).map(|index| &self.tokens[index].text);
            words
                .next()
                .is_some_and(|first| words.any(|word| word != first))
        };
        let slot = match (0..slots).filter(changes).collect::<Vec<_>>()[..] {
            [slot] => slot,
            [] if slots == 1 => 0,
            _ => return None,
        };
        let form = if slot < run.before {
            Form::Prose
        } else {
            Form::ValueFirst
        };
        Some((List::keys(self.cells(run.words(slot))), form))
    }

    /// Each row of names among these tokens, as in "the symbols a, b and c" or "Letter a b c".
    fn rows_of_names(&self, within: Range<usize>) -> Vec<Vec<usize>> {
        let items: Vec<usize> = within
            .filter(|&index| self.tokens[index].is_item() && !self.separates(index))
            .collect();
        let is_separated = |&one: &usize, &next: &usize| {
            next > one + 1
                && (one + 1..next).all(|index| {
                    self.separates(index)
                        && !matches!(self.tokens[index].kind, Kind::Stop | Kind::LineEnd)
                })
        };
        let is_name = |index: usize| !is_long_word(self.tokens[index]);
        let is_spaced =
            |&one: &usize, &next: &usize| next == one + 1 && is_name(one) && is_name(next);
        items
            .chunk_by(is_separated)
            .chain(items.chunk_by(is_spaced))
            .filter(|row| row.len() > 1)
            .map(Vec::from)
            .collect()
    }

    /// Whether these tokens can be left out: they are a title or part of a sentence, and hold no entry.
    fn is_aside(&self, part: Range<usize>, leads_in: bool) -> bool {
        let tokens = &self.tokens[part.clone()];
        let Some(first) = part
            .clone()
            .find(|&index| self.tokens[index].is_item() && !self.separates(index))
        else {
            return true;
        };
        let weight = |token: &&Token| {
            if token.text.starts_with(is_unspaced) {
                token.text.chars().count() / 2
            } else {
                usize::from(is_long_word(token))
            }
        };
        let words: usize = tokens.iter().map(weight).sum();
        let numbers = part
            .clone()
            .filter(|&index| self.tokens[index].kind == Kind::Number)
            .count();
        let is_entry = |index: usize| {
            self.kind(index + 1) == Some(Kind::Link)
                && index + 2 < part.end
                && self.tokens[index].is_item()
                && !is_long_word(self.tokens[index])
                && self.tokens[index].kind != Kind::Number
        };
        let is_name = leads_in
            && tokens
                .iter()
                .rfind(|token| token.kind != Kind::Open)
                .is_some_and(|last| match last.kind {
                    Kind::Link => {
                        words > 0
                            || last.text == "="
                                && tokens.iter().filter(|token| token.is_item()).count() == 1
                    }
                    Kind::LineEnd | Kind::Word => words > 0,
                    _ => false,
                });
        !is_entry(first)
            && (words > 1
                || is_name
                || !leads_in && words == 1 && self.tokens[first].text == "respectively")
            && numbers * 2 <= words
    }

    fn skipped(&self, part: Range<usize>) -> Option<Skipped> {
        let mut items = self.tokens[part].iter().filter(|token| token.is_item());
        let first = items.next()?;
        Some(Skipped::Words(excerpt(
            &self.text[first.span.start..items.next_back().unwrap_or(first).span.end],
        )))
    }

    /// In what may be an ordinary text, such as a shopping list, only a list that is nothing else counts.
    fn is_unmistakable(&self, run: &Run, lists: &[List], skipped: &[Skipped]) -> bool {
        let are_letters = lists[0].texts().into_iter().all(is_one_cluster);
        let are_linked = run
            .pieces
            .iter()
            .all(|piece| piece.value > 0 && self.kind(piece.value - 1) == Some(Kind::Link));
        let is_alone = skipped.is_empty()
            || are_letters
                && run.pieces.len() > 3
                && self.tokens.len() < 6 * run.pieces.len()
                && self.text.lines().count() > run.pieces.len();
        lists.len() == 2 && run.before + run.after == 1 && (are_letters || are_linked) && is_alone
    }

    /// The run without its last entry, if that is the total of a list of letters.
    fn without_total<'run>(&self, run: Run<'run>) -> Option<Run<'run>> {
        let pieces = run
            .pieces
            .split_last()
            .filter(|(_, others)| run.before == 1 && others.len() > 1)?
            .1;
        let shorter = Run { pieces, ..run };
        let is_total = headings::is_total(&self.tokens[run.words(0).last()?].text);
        (is_total
            && shorter
                .words(0)
                .all(|word| is_one_cluster(&self.tokens[word].text)))
        .then_some(shorter)
    }

    /// The symbols for so many bare values, taken out of the `asides` that list them. A row of short names counts
    /// even if it is too long or too short, so that the mismatch is reported.
    fn named_beside(&self, asides: &mut Vec<Range<usize>>, values: usize) -> Option<List<'a>> {
        let rows: Vec<Vec<usize>> = asides
            .iter()
            .flat_map(|part| self.rows_of_names(part.clone()))
            .collect();
        let is_of_names = |row: &&Vec<usize>| {
            row.len() > 2 && row.iter().all(|&index| !is_long_word(self.tokens[index]))
        };
        let row = rows
            .iter()
            .find(|row| row.len() == values)
            .or(rows.iter().find(is_of_names))?;
        let (start, end) = (row[0], row[row.len() - 1] + 1);
        let around = |part: Range<usize>| {
            if part.contains(&start) {
                vec![part.start..start, end..part.end]
            } else {
                vec![part]
            }
        };
        *asides = asides.drain(..).flat_map(around).collect();
        Some(List::keys(self.cells(row.iter().copied())))
    }

    /// The fault of the entry that breaks the pattern, which is the first phrase of `part`.
    fn break_in(&self, part: Range<usize>, number: usize) -> Option<Error> {
        let phrase = part
            .skip_while(|&index| self.separates(index) || !self.tokens[index].is_item())
            .take_while(|&index| !self.separates(index));
        let phrase: Vec<&Token> = phrase.map(|index| self.tokens[index]).collect();
        let items = phrase.iter().filter(|token| token.is_item()).count();
        let has_value = phrase.iter().any(|token| token.kind == Kind::Number);
        let fault = match self.request.values {
            _ if has_value => EntryFault::UnlikeTheOthers,
            values if items == 1 => EntryFault::MissingValue(values),
            Values::Weights => NumberFault::NotANumber.into(),
            Values::Codewords(radix) => EntryFault::NotDigits(radix),
            Values::Lengths => EntryFault::BadLength,
        };
        let typed = excerpt(&self.text[phrase.first()?.span.start..phrase.last()?.span.end]);
        Some(Error::Entry {
            place: Place::Entry(number),
            typed,
            fault,
        })
    }

    /// How many entries the text has when read this way, and what they come to.
    fn read(&self) -> Option<(usize, Result<Listing>)> {
        let stretches = self.stretches();
        let whole = stretches
            .iter()
            .rev()
            .filter_map(|pieces| longest_run(pieces))
            .max_by_key(|run| run.pieces.len())?;
        let run = self.without_total(whole).unwrap_or(whole);
        let entries = run.pieces.len();
        let mut asides = vec![0..whole.span().start, whole.span().end..self.tokens.len()];
        let values = List::new(None, self.cells(run.pieces.iter().map(|piece| piece.value)));
        let (symbols, form) = if run.before + run.after > 0 {
            self.symbols(&run)
                .map(|(symbols, form)| (Some(symbols), form))?
        } else {
            self.named_beside(&mut asides, entries)
                .map_or((None, Form::Unnamed), |symbols| {
                    (Some(symbols), Form::ParallelLists)
                })
        };
        let lists: Vec<List> = symbols.into_iter().chain([values]).collect();

        let has_words = self.tokens.iter().any(|token| is_long_word(token));
        let is_label = |part: &Range<usize>| {
            form == Form::ParallelLists
                && has_words
                && !part.clone().any(|index| self.could_be_value(index))
        };
        let may_go = |part: &Range<usize>| {
            is_label(part)
                || self.is_aside(part.clone(), part.start == 0)
                    && (entries > 1 || self.skipped(part.clone()).is_none())
        };
        if let Some(part) = asides.iter().find(|part| !may_go(part)) {
            let number = if part.start == 0 { 1 } else { entries + 1 };
            let is_a_list = self.request.origin != Origin::Found
                && form != Form::ParallelLists
                && (entries > 1 || part.start > 0);
            return self
                .break_in(part.clone(), number)
                .filter(|_| is_a_list)
                .map(|error| (0, Err(error)));
        }
        asides.push(run.span().end..whole.span().end);
        let skipped: Vec<Skipped> = asides
            .into_iter()
            .filter_map(|part| self.skipped(part))
            .collect();
        if self.request.origin == Origin::Found && !self.is_unmistakable(&run, &lists, &skipped) {
            return None;
        }
        let listing = parallel::read(&lists, form, self.request);
        Some((
            entries,
            listing.map(|listing| Listing { skipped, ..listing }),
        ))
    }
}

/// `None` if no list stands out in the text.
pub(super) fn read(text: &str, tokens: &[Token], request: Request) -> Option<Result<Listing>> {
    let tokens = without_markers(tokens);
    let is_there = |word: &&str| {
        tokens
            .iter()
            .any(|token| token.kind == Kind::Word && token.text == *word)
    };
    let conjunctions = CONJUNCTIONS.iter().copied().filter(is_there).map(Some);
    // Of equal readings the last wins, which takes no word for a conjunction.
    let readings = conjunctions.chain([None]).filter_map(|conjunction| {
        Prose {
            text,
            tokens: &tokens,
            request,
            conjunction,
        }
        .read()
    });
    readings
        .max_by_key(|(entries, listing)| {
            (
                *entries,
                listing.is_ok(),
                listing
                    .as_ref()
                    .is_ok_and(|listing| listing.form == Form::ParallelLists),
            )
        })
        .map(|(_, listing)| listing)
}

/// Whether a plain list took "0.5, 0.25 and 0.25" for the symbols `0.5` and `and`.
pub(super) fn is_misread(plain: &Listing) -> bool {
    let mut names = plain
        .source
        .symbols()
        .map(|symbol| plain.source.name(symbol));
    let ends_in_conjunction = names
        .next_back()
        .is_some_and(|last| last.len() > 1 && CONJUNCTIONS.contains(&last));
    ends_in_conjunction && plain.len() > 1 && names.all(crate::number::looks_numeric)
}
