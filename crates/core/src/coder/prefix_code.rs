//! The coder of every static prefix code, whichever algorithm built it.

use super::digits;
use super::digits::{DigitCoder, Interpretation};
use super::measures::{Measures, shape_bits};
use super::run::{BoxFuture, Coder, DecodeOutcome, Job, Outcome};
use crate::error::{Error, Result};
use crate::i18n::tr;
use crate::limits;
use crate::on_demand::on_demand;
use crate::parsed_input::ParsedInput;
use crate::reading::NameMatch;
use crate::scenario::{Edit, InputEdit, Layout, Scenario, View};
use crate::story::construction::{Build, Construction};
use crate::story::decode::readings::ReadingsStory;
use crate::story::decode::{Decode, DecodeMethod, ReceivedMessage};
use crate::story::encode::Encode;
use crate::story::{CodewordTable, Diagram, Frame, Story};
use huffscope_codes::analysis::readings::readings;
use huffscope_codes::{
    Code, Decoding, Pace, Radix, Source, Spelling, SymbolId, Unit, {self as codes},
};
use huffscope_formats::sheet::Sheet;
use huffscope_formats::symbol::visible;
use std::rc::Rc;

struct PrefixCoder {
    build: Rc<Build>,
    /// `None` if the message has a symbol that the code lacks.
    message: Option<Spelling>,
}

/// For a message that has a symbol that `source` lacks.
fn unknown_symbol(error: codes::Error, source: &Source) -> Error {
    let codes::Error::UnknownSymbol { name, position } = error else {
        return error.into();
    };
    let mut alert = Error::new(tr!(
        message_without_codeword,
        name = visible(&name),
        position = position + 1
    ));
    if source.unit() == Unit::Chars && source.has_long_names() {
        alert = alert.with_fix(
            tr!(message_as_words),
            [Edit::Input(InputEdit::Unit(Unit::Words))],
        );
    }
    alert.with_fix(tr!(message_clear), [Edit::Input(InputEdit::Text(None))])
}

/// The message in the symbols of a source, and a sentence on any names that were matched by their meaning.
type Matched = (Result<Spelling>, Option<String>);

pub(crate) fn spelling(input: &ParsedInput, source: &Source) -> Matched {
    let names = NameMatch::by_meaning(input.message.counts(), source);
    let matched = names.sentence();
    let spelling = match matched {
        Some(_) => input
            .message
            .renamed(|symbol| names.name(symbol))
            .and_then(|message| message.spelled_in(source)),
        None => input.message.spelled_in(source),
    };
    (
        spelling.map_err(|error| unknown_symbol(error, source)),
        matched,
    )
}

async fn matched(input: &ParsedInput, source: &Source) -> Result<Matched> {
    Ok(spelling(input, source))
}

on_demand!(async fn match_names(input: &'a ParsedInput, source: &'a Source) -> Matched = matched);

/// Finishes a construction with the user's flips or with canonical codewords, and makes its coder.
pub(crate) async fn outcome(construction: Rc<dyn Construction>, job: Job<'_>) -> Result<Outcome> {
    let Scenario {
        rules,
        by_hand,
        view_options,
        ..
    } = job.scenario;
    job.pace.during(tr!(working_building)).rest(1, 2).await;
    let columns = construction.clone().in_columns();
    let has_columns = view_options.view == View::Build && columns.is_some();
    let wants_columns = has_columns && view_options.layout == Some(Layout::Columns);
    let fits_columns = job.input.source.len() <= limits::SYMBOLS_IN_COLUMNS;
    let mut build = Build::new(construction, rules.is_canonical, by_hand)?;
    if let Some(columns) = columns.filter(|_| wants_columns && fits_columns) {
        build.columns = Some(columns.await?);
    }
    let build = Rc::new(build);
    let (spelling, matched) = match job.input.message.spelled_in(build.code.source()) {
        Ok(spelling) => (Ok(spelling), None),
        Err(_) => match_names(job.input, build.code.source()).await?,
    };
    let (message, alert) = (spelling.clone().ok(), spelling.err());
    let note = (wants_columns && !fits_columns)
        .then(|| tr!(columns_too_many, most = limits::SYMBOLS_IN_COLUMNS).into());
    Ok(Outcome {
        coder: Some(Rc::new(PrefixCoder {
            build: build.clone(),
            message,
        })),
        story: Some(build),
        notes: note.into_iter().chain(matched.map(Into::into)).collect(),
        alert,
        analysis: None,
        has_columns,
    })
}

async fn encoding_story(coder: &PrefixCoder, job: Job<'_>) -> Result<Option<Rc<dyn Story>>> {
    let code = &coder.build.code;
    let story: Rc<dyn Story> = match coder.message.clone().filter(|message| !message.is_empty()) {
        Some(message) => Rc::new(Encode::new(code.clone(), message, job.pace).await),
        None => Rc::new(Frame::finished(
            code,
            Diagram::of(code),
            tr!(encode_needs_message),
        )),
    };
    Ok(Some(digits::with_bytes(story, coder, job)))
}

on_demand!(async fn encode_prefix_code(coder: &'a PrefixCoder, job: Job<'a>) -> Option<Rc<dyn Story>> = encoding_story);
on_demand!(async fn decode_prefix_code(coder: &'a PrefixCoder, job: Job<'a>) -> DecodeOutcome = digits::decode);

impl Coder for PrefixCoder {
    fn output(&self) -> Option<Box<dyn Iterator<Item = String> + '_>> {
        let code = &self.build.code;
        let mut spelled = vec![None; code.source().len()];
        let codeword = move |symbol: SymbolId| {
            spelled[symbol]
                .get_or_insert_with(|| code.codeword(symbol))
                .clone()
        };
        Some(Box::new(self.message.as_ref()?.symbols().map(codeword)))
    }

    fn cost(&self) -> Option<String> {
        self.build.cost()
    }

    fn steps(&self) -> Sheet<'_> {
        self.build.sheet()
    }

    fn encode<'a>(&'a self, job: Job<'a>) -> BoxFuture<'a, Option<Rc<dyn Story>>> {
        Box::pin(encode_prefix_code(self, job))
    }

    fn decode<'a>(&'a self, job: Job<'a>) -> BoxFuture<'a, DecodeOutcome> {
        Box::pin(decode_prefix_code(self, job))
    }

    fn radix(&self) -> Radix {
        self.build.code.radix()
    }

    fn prefix_code(&self) -> Option<&Code> {
        Some(&self.build.code)
    }

    fn final_tree(&self) -> Option<(Diagram, CodewordTable)> {
        Some((
            Diagram::of(&self.build.code),
            CodewordTable::of(&self.build.code),
        ))
    }

    fn measures(&self, naming_bits: usize) -> Option<Measures> {
        let code = &self.build.code;
        let overhead = self
            .build
            .description_bits(naming_bits)
            .unwrap_or_else(|| shape_bits(code) + naming_bits);
        Some(Measures::of_code(code, overhead))
    }
}

impl DigitCoder for PrefixCoder {
    fn symbols(&self) -> &Source {
        self.build.code.source()
    }

    async fn read(&self, digits: &[u8], pace: &Pace) -> Interpretation {
        let code = &self.build.code;
        match code.clash() {
            Some(_) => {
                Interpretation::Any(readings(code, digits, &pace.during(tr!(working_digits))).await)
            }
            None => Interpretation::One(code.decoding(digits)),
        }
    }

    async fn decoding_story(
        &self,
        meaning: Interpretation,
        received_message: impl FnOnce(Decoding) -> ReceivedMessage,
        job: Job<'_>,
    ) -> Result<Rc<dyn Story>> {
        let code = self.build.code.clone();
        let method = match (
            self.build.is_canonical(),
            job.scenario.view_options.decodes_by_table,
        ) {
            (false, _) => DecodeMethod::OnlyByTree,
            (true, false) => DecodeMethod::ByTree,
            (true, true) => DecodeMethod::ByTable,
        };
        Ok(match meaning {
            Interpretation::One(decoding) => Rc::new(Decode {
                code,
                received_message: received_message(decoding),
                method,
            }),
            Interpretation::Any(readings) => Rc::new(ReadingsStory { code, readings }),
        })
    }
}
