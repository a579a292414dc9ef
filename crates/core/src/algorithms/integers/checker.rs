//! Judges the bits of a message, or a codeword for each symbol.

use super::numbers::NumberedSymbols;
use super::steps::run;
use crate::checker::Verdict;
use crate::coder::{AnswerKey, Job, Mistake, Outcome, first_wrong_codeword};
use crate::error::{Error, Result};
use crate::i18n::tr;
use crate::limits;
use crate::scenario::{ManualChoices, Scenario};
use huffscope_codes::integers::IntegerCode;
use huffscope_codes::{Pace, Radix, Spelling, SymbolId, finish, spell};
use huffscope_formats::list;
use huffscope_formats::listing::Request;
use huffscope_formats::symbol::excerpt;
use huffscope_formats::text::normalize;
use huffscope_formats::values::Values;

impl NumberedSymbols {
    fn codeword(&self, symbol: SymbolId) -> String {
        spell(&self.code.parts(self.numbers[symbol]).concat())
    }

    fn mistake(&self, index: usize, symbol: SymbolId) -> Mistake {
        Mistake {
            verdict: Verdict::WrongAtSymbol(index + 1),
            explanation: self.working(symbol),
            step: 1 + symbol,
        }
    }

    /// An answer such as `a:000, b:001`. It needs a codeword for each symbol that is asked about.
    fn judge_list(&self, answer: &str) -> Result<Option<Mistake>> {
        let listing = finish(list::read(
            &normalize(answer),
            Request::typed(Values::Codewords(Radix::BINARY)),
            &Pace::default(),
        ));
        let listing = listing
            .ok_or_else(|| Error::new(tr!(integers_unreadable, typed = excerpt(answer))))??;
        let typed =
            |symbol| Some(listing.values[listing.source.id(self.source.name(symbol))?].clone());
        let asked = self
            .source
            .symbols()
            .filter(|&symbol| !self.are_numbers || self.source.weight(symbol) > 0);
        Ok(asked
            .enumerate()
            .find(|&(_, symbol)| typed(symbol) != Some(self.codeword(symbol)))
            .map(|(index, symbol)| self.mistake(index, symbol)))
    }

    fn judge_bits(&self, answer: &str, message: &Spelling) -> Result<Option<Mistake>> {
        let wrong = first_wrong_codeword(
            answer,
            message.symbols().map(|symbol| self.codeword(symbol)),
        )?;
        Ok(wrong.map(|index| match index < message.len() {
            true => self.mistake(index, message.get(index)),
            false => Mistake {
                verdict: Verdict::WrongAtSymbol(index + 1),
                explanation: tr!(output_too_long),
                step: 1 + self.numbers.len(),
            },
        }))
    }
}

pub(crate) async fn answer_key(code: IntegerCode, job: Job<'_>) -> Result<AnswerKey> {
    // The codewords that are asked for are the code's own, without flips.
    let scenario = &Scenario {
        rules: job.scenario.rules.under(job.scenario.rules.algorithm),
        by_hand: ManualChoices::default(),
        ..job.scenario.clone()
    };
    let job = Job { scenario, ..job };
    let symbols = NumberedSymbols::new(code, job)?;
    let Outcome {
        coder: Some(coder),
        story: Some(story),
        alert,
        ..
    } = run(code, job).await?
    else {
        return Err(Error::new(tr!(exercise_needs_code)));
    };
    alert.map_or(Ok(()), Err)?;
    // Without a message, the symbols are asked for as they are listed.
    let message = match job.input.has_message() {
        true => job.input.message.spelled_in(&symbols.source)?,
        false => Spelling::new(&Vec::from_iter(symbols.source.symbols()), &symbols.source)?,
    };
    let first_step = 1 + message.symbols().next().unwrap_or(0);
    Ok(AnswerKey {
        story,
        first_step,
        conventions: symbols.conventions(),
        answer: Vec::from_iter(
            message
                .symbols()
                .take(limits::EXERCISE_MESSAGE)
                .map(|symbol| symbols.codeword(symbol)),
        )
        .join(" "),
        coder,
        judge: Box::new(move |answer| {
            match answer
                .chars()
                .all(|c| c.is_whitespace() || "01,;|".contains(c))
            {
                true => symbols.judge_bits(answer, &message),
                false => symbols.judge_list(answer),
            }
        }),
    })
}
