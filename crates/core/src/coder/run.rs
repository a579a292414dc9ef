//! Running an algorithm on one input.

use super::measures::Measures;
use crate::error::{Error, Result};
use crate::i18n::tr;
use crate::limits;
use crate::note::Note;
use crate::parsed_input::ParsedInput;
use crate::scenario::{Scenario, UserText};
use crate::story::analysis::CodeAnalysis;
use crate::story::{CodewordTable, Diagram, Frame, Story};
use huffscope_codes::adaptive::Run;
use huffscope_codes::{Code, Pace, Radix, Source, SymbolId};
use huffscope_formats::json;
use huffscope_formats::sheet::Sheet;
use std::pin::Pin;
use std::rc::Rc;

pub(crate) type BoxFuture<'a, T> = Pin<Box<dyn Future<Output = Result<T>> + 'a>>;

/// All that an algorithm is given.
#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    pub(crate) scenario: &'a Scenario,
    pub(crate) input: &'a ParsedInput,
    pub(crate) pace: &'a Pace,
}

/// Refuses a message that is too long for a coder that keeps its whole output.
pub(crate) fn check_message_size(bytes: usize) -> Result<()> {
    if bytes > limits::CODED_MESSAGE {
        return Err(Error::new(tr!(message_too_long)));
    }
    Ok(())
}

/// What comes of running an algorithm. The default stands for an input with nothing in it yet.
#[derive(Default)]
pub(crate) struct Outcome {
    pub(crate) coder: Option<Rc<dyn Coder>>,
    /// The story of the Build view.
    pub(crate) story: Option<Rc<dyn Story>>,
    pub(crate) notes: Vec<Note>,
    /// An error that still leaves something to show.
    pub(crate) alert: Option<Error>,
    /// The analysis of a typed code.
    pub(crate) analysis: Option<CodeAnalysis>,
    /// Whether the story can be shown as a table of columns.
    pub(crate) has_columns: bool,
}

/// What comes of decoding the typed output, or else the message's own.
pub(crate) struct DecodeOutcome {
    /// The output that was decoded, for the Bits or Tokens box.
    pub(crate) text: UserText,
    /// The names of `symbols`.
    pub(crate) source: Source,
    /// Of several readings, the first.
    pub(crate) symbols: Vec<SymbolId>,
    /// Of several readings, the last that the page lists.
    pub(crate) last_reading: Option<Vec<SymbolId>>,
    /// Why not all of the output was decoded.
    pub(crate) error: Option<Error>,
    /// Only needed in the Decode view.
    pub(crate) story: Option<Rc<dyn Story>>,
    pub(crate) notes: Vec<Note>,
}

/// An algorithm that has been run on an input. It turns the message into output and back, and reports its steps.
pub(crate) trait Coder {
    /// The output in pieces, such as codewords or tokens. `None` if the message has a symbol that it cannot encode.
    fn output(&self) -> Option<Box<dyn Iterator<Item = String> + '_>>;

    /// The exact size of the output, or `None` for a code without weights.
    fn cost(&self) -> Option<String>;

    /// The table of all its steps.
    fn steps(&self) -> Sheet<'_>;

    /// The story of the Encode view, if it has one and there is something to encode.
    fn encode<'a>(&'a self, _job: Job<'a>) -> BoxFuture<'a, Option<Rc<dyn Story>>> {
        Box::pin(async { Ok(None) })
    }

    fn decode<'a>(&'a self, job: Job<'a>) -> BoxFuture<'a, DecodeOutcome>;

    fn radix(&self) -> Radix {
        Radix::BINARY
    }

    /// Its code, if that is one static prefix code.
    fn prefix_code(&self) -> Option<&Code> {
        None
    }

    /// Its run, if it is an adaptive Huffman coder.
    fn adaptive_run(&self) -> Option<&Rc<Run>> {
        None
    }

    /// The last code tree with its table, if it has a tree.
    fn final_tree(&self) -> Option<(Diagram, CodewordTable)> {
        None
    }

    /// Its Codewords table, if it has one.
    fn codewords(&self) -> Option<CodewordTable> {
        Some(self.final_tree()?.1)
    }

    /// Its own story for Why it works, in place of the experiments on Huffman's algorithm.
    fn why(&self) -> Option<Frame> {
        None
    }

    /// Its row in Compare, unless it lacks a message. `naming_bits` is what it takes to name each symbol once.
    fn measures(&self, _naming_bits: usize) -> Option<Measures> {
        None
    }

    /// Its own fields of the JSON export, for a message that is short enough to list.
    fn json_fields(&self) -> Vec<(&'static str, json::Value)> {
        Vec::new()
    }
}

impl dyn Coder + '_ {
    /// The start of the output: no more than could be typed back in.
    pub(crate) fn output_start(&self) -> Option<String> {
        let mut size = 0;
        let fits = |piece: &String| {
            size += piece.len();
            size <= limits::TYPED
        };
        Some(
            self.output()?
                .take(limits::SHORT_MESSAGE)
                .take_while(fits)
                .collect(),
        )
    }

    /// The first this many pieces of the output, or all of them.
    pub(crate) async fn output_text(
        &self,
        pieces: Option<usize>,
        pace: &Pace,
    ) -> Result<Option<String>> {
        let pace = pace.during(tr!(working_encoding));
        let Some(output) = self.output() else {
            return Ok(None);
        };
        let output = output.take(pieces.unwrap_or(usize::MAX));
        let total = output.size_hint().0;
        let mut text = String::new();
        for (index, piece) in output.enumerate() {
            if text.len() + piece.len() > limits::FILE {
                return Err(Error::new(tr!(export_digits_too_long)));
            }
            text += &piece;
            pace.tick(index, total).await;
        }
        Ok(Some(text))
    }
}
