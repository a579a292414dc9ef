//! The message with the bits that are sent for it.

use super::alphabet;
use super::parameters::AlphabetChoice;
use crate::coder::Job;
use crate::error::{Error, Result};
use crate::i18n::{SourceText, tr};
use crate::limits;
use crate::story::{Block, GroupState, OutputState, Tape, TapeGroup, TapeItem};
use huffscope_codes::adaptive::{Method, Run, Sent, Tally};
use huffscope_formats::sheet::{Content, Sheet};
use std::rc::Rc;

/// The table of steps has at most this many transmissions.
const MAX_ROWS: usize = 10_000;

pub(super) fn check_size(bytes: usize) -> Result<()> {
    if bytes > limits::ADAPTIVE_MESSAGE {
        return Err(Error::new(tr!(adaptive_too_long)));
    }
    Ok(())
}

pub(super) async fn send(method: Method, job: Job<'_>) -> Result<Rc<Run>> {
    let message = &job.input.message;
    check_size(message.size())?;
    let pace = job.pace.during(tr!(working_coding));
    let (alphabet, spelling) =
        alphabet::for_message(AlphabetChoice::of(&job.scenario.rules), message, &pace).await?;
    Ok(Rc::new(Run::new(method, &alphabet, spelling, &pace).await))
}

/// How much of a symbol's bits has gone out.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum SentPart {
    Nothing,
    Path,
    All,
}

impl SentPart {
    pub(super) fn added_to(self, mut tally: Tally, sent: Sent) -> Tally {
        if self != Self::Nothing {
            tally.path_bits += sent.path.len;
        }
        if self == Self::All {
            tally.literal_bits += sent.after_path().len;
        }
        tally
    }

    fn pieces(self, sent: Sent) -> Vec<TapeItem> {
        let (path, literal) = match self {
            Self::Nothing => (OutputState::Unsent, OutputState::Unsent),
            Self::Path => (OutputState::Path, OutputState::Unsent),
            Self::All => (OutputState::Path, OutputState::Literal),
        };
        vec![
            TapeItem::digits(&sent.path.to_string(), path),
            TapeItem::digits(&sent.after_path().to_string(), literal),
        ]
    }
}

/// `done` symbols are sent, and `next` says how far the one after is, if it is current. `start` gives the step
/// at which a symbol begins, from the tally before it.
pub(super) fn tape(
    run: &Run,
    done: usize,
    next: Option<SentPart>,
    start: fn(&Tally) -> usize,
) -> Block {
    Block::Tape(Tape::around(
        tr!(adaptive_tape),
        done,
        run.len(),
        |window| {
            let mut cursor = run.after(window.start);
            let group = |position: usize| {
                let step = Some(start(&cursor.tally));
                let sent = run.advance(&mut cursor);
                let state = GroupState::of(position, next.map(|_| done), done);
                let sent_part = match (state, next) {
                    (GroupState::Done, _) => SentPart::All,
                    (GroupState::Current, Some(sent_part)) => sent_part,
                    _ => SentPart::Nothing,
                };
                let head = run.alphabet().letters().label(sent.letter);
                TapeGroup {
                    head,
                    symbol: Some(sent.letter),
                    state,
                    pieces: sent_part.pieces(sent),
                    step,
                }
            };
            window.map(group).collect()
        },
    ))
}

/// The symbol at a position of the message, for a caption.
pub(super) fn mention(run: &Run, position: usize) -> String {
    run.alphabet().letters().mention(run.letter(position))
}

/// What to ask the class before the symbol at `position`, if there is one.
pub(super) fn question(run: &Run, position: usize) -> Option<String> {
    (position < run.len()).then(|| tr!(adaptive_question, symbol = mention(run, position)))
}

pub(super) fn place(run: &Run, position: usize) -> String {
    tr!(place_in_message, number = position + 1, symbols = run.len())
}

pub(super) fn summary(run: &Run) -> String {
    if run.alphabet().size() == 1 {
        return tr!(adaptive_summary_one_letter);
    }
    let total = run.total();
    tr!(
        adaptive_summary,
        symbols = run.len(),
        bits = total.bits(),
        paths = total.path_bits,
        literals = total.literal_bits
    )
}

/// The table of the first this many symbols.
pub(crate) fn transmissions(run: &Run, symbols: usize) -> Sheet<'_> {
    let columns = [
        Content::Number.headed(tr!(column_step)),
        Content::Symbol.headed(tr!(column_symbol)),
        Content::Digits.headed(tr!(column_path)),
        Content::Digits.headed(tr!(column_fixed_code)),
        Content::Number.headed(tr!(column_bits_so_far)),
    ];
    let mut cursor = run.after(0);
    let row = move |_| {
        let sent = run.advance(&mut cursor);
        vec![
            cursor.tally.symbols.to_string(),
            run.alphabet().letters().name(sent.letter).into(),
            sent.path.to_string(),
            sent.after_path().to_string(),
            cursor.tally.bits().to_string(),
        ]
    };
    let the_rest = (symbols > MAX_ROWS).then(|| {
        let more = tr!(transmissions_more, more = (symbols - MAX_ROWS).to_string());
        vec![
            String::new(),
            more,
            String::new(),
            String::new(),
            run.after(symbols).tally.bits().to_string(),
        ]
    });
    Sheet::new(columns, (0..symbols.min(MAX_ROWS)).map(row).chain(the_rest))
}
