//! The lesson for a static code, in each view.

use super::{Coding, Lesson};
use crate::analysis::readings::readings;
use crate::codes::{Code, custom::Given, decode::decode};
use crate::error::{Error, Result};
use crate::formats::digits;
use crate::pace::Pace;
use crate::scenario::{Algorithm, Edit, Scenario, Unit, View};
use crate::source::{Input, Source, message::Spelling, text::is_one_cluster};
use crate::story::build::{self, Build, Construction, Custom};
use crate::story::decode::{Decode, Reception};
use crate::story::{self, Frame, compare, encode::Encode, verdict, why};
use crate::wording::count;
use std::rc::Rc;

fn no_codeword(what: &str, source: &Source) -> Error {
    let error = Error::new(format!("{what} has no codeword."));
    let has_words =
        source.unit == Unit::Chars && (0..source.len()).any(|id| !is_one_cluster(source.name(id)));
    let error = if has_words {
        error.fix("Read the message as words", Edit::set("symbols", "words"))
    } else {
        error
    };
    error.fix("Clear the message", Edit::clear("text"))
}

impl Lesson {
    /// Reads a typed code and judges it. `None` if there is no code to go on with.
    async fn read_custom(
        &mut self,
        scenario: &Scenario,
        pace: &Pace,
    ) -> Result<Option<Rc<dyn Construction>>> {
        let radix = scenario.radix.get();
        let mut given = match (&scenario.code, &scenario.tree, &scenario.lengths) {
            (Some(code), ..) => Given::codewords(code, radix)?,
            (_, Some(tree), _) if !tree.trim().is_empty() => {
                Given::tree(tree, scenario.rules().zero)?
            }
            (.., lengths) => Given::lengths(lengths.as_deref().unwrap_or_default(), radix)?,
        };
        if given.source().is_empty() {
            return Ok(None);
        }
        if let Err(symbol) = given.weigh(&self.input.source)
            && !self.input.is_counted()
        {
            let error = Error::new(format!("\"{symbol}\" has a weight but no codeword."));
            self.alert = Some(error.fix("Clear the weights", Edit::clear("weights")));
        }
        pace.rest("Reading the code", 1, 3).await;
        let code = given.code().map(Rc::new);
        pace.rest("Reading the code", 2, 3).await;
        let judged = verdict::judge(&given, code.as_deref(), pace).await;
        if let (Given::Lengths(lengths, book), None) = (&given, &code) {
            self.story = Rc::new(build::impossible(book, lengths));
            self.alert = Some(Error::new(
                "No prefix code exists with these lengths: their Kraft sum is more than 1. Make some of them longer.",
            ));
        }
        self.verdict = Some(judged);
        Ok(code.map(|code| Rc::new(Custom { given, code }) as Rc<dyn Construction>))
    }

    pub(crate) async fn of_static(
        scenario: &Scenario,
        input: Rc<Input>,
        pace: &Pace,
    ) -> Result<Self> {
        let mut lesson = Self::waiting(input.clone(), scenario);
        let construction = match scenario.algo {
            Algorithm::Custom => lesson.read_custom(scenario, pace).await?,
            _ if input.source.is_empty() => None,
            _ => Some(build::construct(scenario, &input, pace).await?),
        };
        let Some(construction) = construction else {
            return Ok(lesson);
        };
        pace.rest("Building", 1, 2).await;
        let build = Rc::new(Build::new(construction, scenario)?);
        let code = build.code.clone();
        let message = Spelling::new(&input.message, &code.source).map_err(|stranger| {
            let what = format!(
                "\"{}\", symbol {} of the message,",
                stranger.label,
                count(stranger.position)
            );
            lesson.alert.get_or_insert(no_codeword(&what, &code.source));
        });
        let coding = Coding::Static {
            build: build.clone(),
            message: message.clone().ok(),
        };
        let decoding = match scenario.view == View::Decode || scenario.bits.is_some() {
            true => Some(lesson.decode(scenario, &coding, &code, pace).await),
            false => None,
        };
        lesson.story = match (scenario.view, decoding, message) {
            (View::Decode, Some(story), _) => story,
            (View::Encode, _, Ok(message)) if input.has_message() => {
                Rc::new(Encode::new(code, message, pace).await)
            }
            (View::Encode, ..) => Rc::new(story::finished(
                &code,
                crate::scene::Forest::of(&code),
                "Type a message in these symbols, and it is encoded here.".into(),
            )),
            (View::Compare, ..) if input.source.is_empty() || !code.source.is_weighted() => {
                Rc::new(Frame::prompt(
                    "Codes are compared by their cost, so give a text or weights in this code's symbols.",
                    Vec::new(),
                ))
            }
            (View::Compare, ..) => compare::story(scenario, &input, &coding, pace).await.into(),
            (View::Why, ..) => why::story(scenario, &code.source, Some(&code), pace)
                .await
                .into(),
            _ => build,
        };
        lesson.verdict.take_if(|_| scenario.view == View::Why);
        lesson.coding = Some(coding);
        Ok(lesson)
    }

    async fn decode(
        &mut self,
        scenario: &Scenario,
        coding: &Coding,
        code: &Rc<Code>,
        pace: &Pace,
    ) -> Rc<dyn story::Story> {
        let sent = self
            .fill_bits(scenario, coding)
            .map(|sent| digits::read(&sent, code.radix));
        let digits = digits::read(&self.bits, code.radix);
        let (symbols, fault, story): (_, _, Rc<dyn story::Story>) = if code.clash().is_some() {
            let found = readings(code, &digits.values, pace).await;
            let stuck = format!(
                "Position {}: no reading gets past this point, as no codeword fits the digits from here on.",
                count(found.covered + 1)
            );
            let fault = digits
                .fault
                .or((found.covered < digits.values.len()).then(|| Error::new(stuck)));
            (
                found.first[0].clone(),
                fault,
                Rc::new(story::readings::story(code.clone(), found)),
            )
        } else {
            let decoded = decode(code, &digits);
            let original = sent
                .filter(|sent| Reception::is_flipped(&sent.values, &digits.values))
                .map(|sent| (decode(code, &sent), sent.values));
            let (symbols, fault) = (decoded.symbols.clone(), decoded.fault.clone());
            let reception = Reception {
                source: code.source.clone(),
                digits: digits.values,
                decoded,
                original: original.map(|(decoded, digits)| (digits, decoded)),
            };
            let is_canonical = scenario.canonical
                || scenario.algo == Algorithm::Limited
                || scenario.algo == Algorithm::Custom && scenario.lengths.is_some();
            (
                symbols,
                fault,
                Rc::new(Decode {
                    code: code.clone(),
                    reception,
                    lookup: is_canonical.then_some(scenario.lookup),
                }),
            )
        };
        self.received(scenario, symbols, fault);
        story
    }
}
