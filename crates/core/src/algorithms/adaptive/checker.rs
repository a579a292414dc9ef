//! The bits of an adaptive code, judged: the first symbol that is wrong, and a usual cause if one explains them all.

use super::numbered;
use super::parameters::AlphabetChoice;
use super::sending::send;
use crate::checker::{Checked, Grade, Verdict};
use crate::coder::Job;
use crate::error::{Error, Result};
use crate::i18n::{SourceText, algorithm_name, alphabet_name, list_text, tr};
use crate::scenario::{Action, Edit, RulesEdit};
use crate::story::{Block, Frame};
use huffscope_codes::adaptive::{Alphabet, AlphabetKind, Encoder, Method, Run, Sent, Standard};
use huffscope_codes::{Message, NodeId, Pace, spell};
use std::rc::Rc;

/// The widest fixed code that is looked for.
const MAX_WIDTH: usize = 16;
/// Causes are looked for in answers of up to this many bits.
const MAX_EXPLAINED_LENGTH: usize = 10_000;

/// `None` unless it is all bits, with or without marks between groups.
fn read(typed: &str) -> Option<Vec<u8>> {
    let digits = typed
        .chars()
        .filter(|&c| !c.is_whitespace() && !"+,;|./_-".contains(c));
    digits
        .map(|c| c.to_digit(2).map(|digit| digit as u8))
        .collect()
}

#[derive(Clone, Copy, PartialEq)]
enum SwappedDigits {
    Nowhere,
    InPaths,
    Everywhere,
}

/// A way to work the problem that differs from the selected one.
struct Variant<'a> {
    method: Method,
    alphabet: &'a Alphabet,
    swapped_digits: SwappedDigits,
    /// New letters are announced by any code of this many bits, in place of their own fixed codes.
    width: Option<usize>,
}

impl Variant<'_> {
    fn gives(&self, mut bits: &[u8], message: &Message) -> bool {
        let mut encoder = Encoder::new(self.method, self.alphabet.size());
        let mut announced: Vec<&[u8]> = Vec::new();
        let mut goes_on = |position: usize| {
            let letter = self
                .alphabet
                .letters()
                .id(message.counts().name(message.get(position)))?;
            let Sent { path, literal, .. } = encoder.encode(letter).ok()?;
            let exchange = |digits: Vec<u8>, is_exchanged: bool| {
                Vec::from_iter(
                    digits
                        .into_iter()
                        .map(|digit| digit ^ u8::from(is_exchanged)),
                )
            };
            bits = bits.strip_prefix(
                &exchange(path.digits(), self.swapped_digits != SwappedDigits::Nowhere)[..],
            )?;
            match (literal, self.width) {
                (None, _) => {}
                (Some(literal), None) => {
                    bits = bits.strip_prefix(
                        &exchange(
                            literal.digits(),
                            self.swapped_digits == SwappedDigits::Everywhere,
                        )[..],
                    )?
                }
                (Some(_), Some(width)) => {
                    let code = bits
                        .split_off(..width)
                        .filter(|code| width == 0 || !announced.contains(code))?;
                    announced.push(code);
                }
            }
            Some(())
        };
        (0..message.len()).all(|position| goes_on(position).is_some()) && bits.is_empty()
    }

    /// A phrase for each difference from `run`.
    fn differences(&self, run: &Run) -> Vec<String> {
        let phrases = [
            (self.method != run.method()).then(|| {
                tr!(
                    cause_algorithm,
                    algorithm = algorithm_name(self.method.into())
                )
            }),
            (!std::ptr::eq(self.alphabet, run.alphabet())).then(|| match self.alphabet.kind() {
                AlphabetKind::Standard(_) => {
                    tr!(cause_alphabet, alphabet = alphabet_name(self.alphabet))
                }
                _ => tr!(
                    cause_own_alphabet,
                    letters = huffscope_formats::symbol::excerpt(&self.letters())
                ),
            }),
            self.width.map(|bits| tr!(cause_fixed_code, bits)),
            (self.swapped_digits != SwappedDigits::Nowhere).then(|| tr!(cause_exchanged)),
        ];
        phrases.into_iter().flatten().collect()
    }

    fn letters(&self) -> String {
        self.alphabet
            .letters()
            .spell(self.alphabet.letters().symbols())
    }

    /// The page has no setting for other digits or fixed codes.
    fn action(&self, run: &Run) -> Option<Action> {
        let mut edits = vec![Edit::Rules(RulesEdit::Algorithm(self.method.into()))];
        if !std::ptr::eq(self.alphabet, run.alphabet()) {
            edits.push(AlphabetChoice::edit(Some(match self.alphabet.kind() {
                AlphabetKind::Standard(standard) => AlphabetChoice::Standard(standard),
                _ => AlphabetChoice::Listed(self.letters().into()),
            })));
        }
        (self.width.is_none() && self.swapped_digits == SwappedDigits::Nowhere)
            .then(|| Action::new(tr!(check_judge_so), edits))
    }
}

/// The standard alphabets, and the message's own letters both sorted and as they come.
async fn other_alphabets(message: &Message, pace: &Pace) -> Vec<Alphabet> {
    let counts = message.counts();
    let mut alphabets =
        Vec::from(Standard::ALL.map(|standard| Alphabet::standard(standard, counts.unit())));
    for letters in [
        counts.spell(counts.code_point_order()),
        counts.spell(counts.symbols()),
    ] {
        let listing = Message::of_text(&letters, counts.unit(), pace).await;
        alphabets.extend(listing.and_then(|listing| Alphabet::listed(&listing)));
    }
    alphabets
}

/// The fewest differences that explain the whole answer, and the offer to judge it by those.
async fn cause(
    bits: &[u8],
    run: &Run,
    message: &Message,
    pace: &Pace,
) -> Option<(String, Option<Action>)> {
    let others = other_alphabets(message, pace).await;
    let alphabets = others.iter().map(|alphabet| (alphabet, None));
    let widths = (0..=MAX_WIDTH).map(|width| (run.alphabet(), Some(width)));
    let mut fitting = Vec::new();
    for (alphabet, width) in [(run.alphabet(), None)]
        .into_iter()
        .chain(alphabets)
        .chain(widths)
    {
        for method in [Method::Fgk, Method::Vitter] {
            let variants = [
                SwappedDigits::Nowhere,
                SwappedDigits::InPaths,
                SwappedDigits::Everywhere,
            ]
            .map(|swapped_digits| Variant {
                method,
                alphabet,
                swapped_digits,
                width,
            });
            fitting.extend(
                variants
                    .into_iter()
                    .filter(|variant| variant.gives(bits, message)),
            );
        }
    }
    // Any code of the right width would also "explain" a slip in one fixed code.
    let own_width = |variant: &Variant| {
        run.arrivals()
            .iter()
            .all(|&letter| Some(run.alphabet().fixed_code(letter).len) == variant.width)
    };
    let variant = fitting
        .into_iter()
        .filter(|variant| !own_width(variant))
        .min_by_key(|variant| variant.differences(run).len())?;
    Some((
        tr!(
            check_cause,
            causes = list_text(&variant.differences(run), String::clone)
        ),
        variant.action(run),
    ))
}

/// The position of the first symbol whose bits are not there, what it sends, and the bits from there on.
fn first_fault<'a>(mut bits: &'a [u8], run: &Run) -> Result<&'a [u8], (usize, Sent, &'a [u8])> {
    for (position, sent) in run.sent(0..run.len()).enumerate() {
        bits = bits
            .strip_prefix(&sent.digits()[..])
            .ok_or((position, sent, bits))?;
    }
    Ok(bits)
}

/// The tree after this many symbols, with the path that `sent` takes in it.
fn tree_after(run: &Rc<Run>, symbols: usize, sent: Option<Sent>, caption: String) -> Frame {
    let mut diagram = numbered::diagram(run, run.after(symbols).encoder.places());
    if let Some(sent) = sent {
        diagram.trace(
            diagram
                .forest
                .tree
                .follow(NodeId::new(0), &sent.path.digits()),
        );
    }
    let table = numbered::table(run, &diagram);
    Frame::new(diagram, caption).with_table(table)
}

/// Explains the bits of the first symbol that is wrong. `rest` is the answer from there on.
fn explain(run: &Run, position: usize, sent: Sent, rest: &[u8]) -> String {
    let algorithm = algorithm_name(run.method().into());
    let (number, symbol) = (position + 1, run.alphabet().letters().mention(sent.letter));
    let expected = match sent.literal {
        Some(literal) if sent.path.len > 0 => tr!(
            expected_new,
            bits = sent.to_string(),
            path = sent.path.to_string(),
            code = literal.to_string()
        ),
        Some(_) => tr!(expected_first, bits = sent.to_string()),
        None => tr!(expected_known, bits = sent.to_string()),
    };
    match spell(&rest[..rest.len().min(sent.digits().len())]) {
        given if given.is_empty() => {
            tr!(check_bits_end_early, number, symbol, algorithm, expected)
        }
        given => tr!(check_bits_wrong, number, symbol, algorithm, expected, given),
    }
}

/// `None` unless the answer is bits.
pub(crate) async fn check(method: Method, answer: &str, job: Job<'_>) -> Result<Option<Checked>> {
    let Some(bits) = read(answer) else {
        return Ok(None);
    };
    let algorithm = algorithm_name(method.into());
    if !job.input.has_message() {
        return Err(Error::new(tr!(check_bits_need_message, algorithm)));
    }
    let run = &send(method, job).await?;
    let last_tree = || tree_after(run, run.len(), None, tr!(check_last_tree, algorithm));
    let (verdict, explanation, mut frame) = match first_fault(&bits, run) {
        Ok([]) => (
            Verdict::Correct,
            tr!(
                check_bits_correct,
                algorithm,
                bits = bits.len(),
                alphabet = alphabet_name(run.alphabet())
            ),
            last_tree(),
        ),
        Ok(rest) => (
            Verdict::WrongAtSymbol(run.len()),
            tr!(
                check_bits_too_many,
                number = run.len(),
                algorithm,
                bits = rest.len()
            ),
            last_tree(),
        ),
        Err((position, sent, rest)) => (
            Verdict::WrongAtSymbol(position + 1),
            explain(run, position, sent, rest),
            tree_after(
                run,
                position,
                Some(sent),
                tr!(check_tree_before, algorithm, number = position + 1),
            ),
        ),
    };
    let mut grade = Grade {
        how_read: None,
        verdict,
        explanation,
        cost: Some(bits.len().to_string()),
    };
    if verdict != Verdict::Correct
        && bits.len() <= MAX_EXPLAINED_LENGTH
        && let Some((sentence, action)) = cause(&bits, run, &job.input.message, job.pace).await
    {
        grade.add_sentence(sentence);
        frame = frame.with_below(action.map(|action| Block::Actions(vec![action])));
    }
    Ok(Some(Checked { grade, frame }))
}
