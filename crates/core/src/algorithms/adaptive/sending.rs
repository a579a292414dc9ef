//! The message with the bits that are sent for it.

use super::alphabet;
use super::parameters::AlphabetChoice;
use crate::coder::Job;
use crate::error::{Error, Result};
use crate::limits;
use crate::story::{Block, Group, Piece, Sending, Standing, Tape};
use crate::words::{SourceWords, say};
use huffscope_codes::adaptive::{Method, Run, Sent, Tally};
use huffscope_formats::sheet::{Content, Sheet};
use std::rc::Rc;

/// The table of steps has at most this many transmissions.
const MOST_ROWS: usize = 10_000;

pub(super) fn check_size(bytes: usize) -> Result<()> {
    if bytes > limits::ADAPTIVE_MESSAGE {
        return Err(Error::new(say!(adaptive_too_long)));
    }
    Ok(())
}

pub(super) async fn send(method: Method, job: Job<'_>) -> Result<Rc<Run>> {
    let message = &job.input.message;
    check_size(message.size())?;
    let pace = job.pace.during(say!(working_coding));
    let (alphabet, spelling) =
        alphabet::for_message(AlphabetChoice::of(&job.scenario.rules), message, &pace).await?;
    Ok(Rc::new(Run::new(method, &alphabet, spelling, &pace).await))
}

/// How much of a symbol's bits has gone out.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Out {
    Nothing,
    Path,
    All,
}

impl Out {
    pub(super) fn added_to(self, mut tally: Tally, sent: Sent) -> Tally {
        if self != Self::Nothing {
            tally.path_bits += sent.path.len;
        }
        if self == Self::All {
            tally.literal_bits += sent.after_path().len;
        }
        tally
    }

    fn pieces(self, sent: Sent) -> Vec<Piece> {
        let (path, literal) = match self {
            Self::Nothing => (Sending::Unsent, Sending::Unsent),
            Self::Path => (Sending::Path, Sending::Unsent),
            Self::All => (Sending::Path, Sending::Literal),
        };
        vec![
            Piece::digits(&sent.path.to_string(), path),
            Piece::digits(&sent.after_path().to_string(), literal),
        ]
    }
}

/// `done` symbols are sent, and `next` says how far the one after is, if it is in hand. `start` gives the step
/// at which a symbol begins, from the tally before it.
pub(super) fn tape(run: &Run, done: usize, next: Option<Out>, start: fn(&Tally) -> usize) -> Block {
    Block::Tape(Tape::around(
        say!(adaptive_tape),
        done,
        run.len(),
        |window| {
            let mut cursor = run.after(window.start);
            let group = |position: usize| {
                let step = Some(start(&cursor.tally));
                let sent = run.advance(&mut cursor);
                let standing = Standing::of(position, next.map(|_| done), done);
                let out = match (standing, next) {
                    (Standing::Done, _) => Out::All,
                    (Standing::Current, Some(out)) => out,
                    _ => Out::Nothing,
                };
                let head = run.alphabet().letters().label(sent.letter);
                Group {
                    head,
                    symbol: Some(sent.letter),
                    standing,
                    pieces: out.pieces(sent),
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

/// What to ask the room before the symbol at `position`, if there is one.
pub(super) fn question(run: &Run, position: usize) -> Option<String> {
    (position < run.len()).then(|| say!(adaptive_question, symbol = mention(run, position)))
}

pub(super) fn place(run: &Run, position: usize) -> String {
    say!(place_in_message, number = position + 1, symbols = run.len())
}

pub(super) fn summary(run: &Run) -> String {
    if run.alphabet().size() == 1 {
        return say!(adaptive_summary_one_letter);
    }
    let total = run.total();
    say!(
        adaptive_summary,
        symbols = run.len(),
        bits = total.bits(),
        paths = total.path_bits,
        literals = total.literal_bits
    )
}

/// The table of the first so many symbols.
pub(crate) fn transmissions(run: &Run, symbols: usize) -> Sheet<'_> {
    let columns = [
        Content::Number.headed(say!(column_step)),
        Content::Symbol.headed(say!(column_symbol)),
        Content::Digits.headed(say!(column_path)),
        Content::Digits.headed(say!(column_fixed_code)),
        Content::Number.headed(say!(column_bits_so_far)),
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
    let the_rest = (symbols > MOST_ROWS).then(|| {
        let more = say!(transmissions_more, more = (symbols - MOST_ROWS).to_string());
        vec![
            String::new(),
            more,
            String::new(),
            String::new(),
            run.after(symbols).tally.bits().to_string(),
        ]
    });
    Sheet::new(
        columns,
        (0..symbols.min(MOST_ROWS)).map(row).chain(the_rest),
    )
}
