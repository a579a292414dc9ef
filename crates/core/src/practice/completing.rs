//! The exercise of completing a code at the least cost.

use crate::error::{Error, Result};
use crate::exercise::{Exercise, ExerciseState, Question, Reply};
use crate::i18n::{SourceText, bold, list_all, list_text, tr};
use crate::reading::NameMatch;
use crate::scenario::generate;
use crate::story::construction::partial_code::PartialCode;
use crate::story::{CodewordTable, Diagram, analysis};
use huffscope_codes::{Code, Codebook, Pace, Radix, Source, completion, finish, spell};
use huffscope_formats::text::normalize;
use huffscope_formats::values::Values;
use huffscope_formats::{entries, given};

const CODEWORDS: Values = Values::Codewords(Radix::BINARY);

#[derive(Clone)]
pub(super) struct CompletingExercise {
    given: Codebook,
    best: Code,
}

impl CompletingExercise {
    pub(super) fn new(source: &Source) -> Result<Self> {
        let given = completion::given(source, Radix::BINARY, &generate::given_codewords(source))?;
        let best = completion::complete(&given, Default::default())
            .expect("the given codewords leave a branch free");
        Ok(Self {
            given,
            best: best.code(),
        })
    }

    fn missing(&self) -> Source {
        self.given
            .source()
            .only(|symbol| self.given.word(symbol).is_empty())
    }

    /// The whole code that an answer makes. It may repeat the given codewords.
    fn read(&self, answer: &str) -> Result<Code, String> {
        let (source, answer) = (self.given.source(), normalize(answer));
        let listing = finish(given::list(&answer, CODEWORDS, &Pace::default()))
            .map_err(|error| Error::from(error).to_string())?;
        let wanted = if listing.len() == source.len() {
            source.clone()
        } else {
            self.missing()
        };
        let names = NameMatch::of_list(&answer, &listing.source, &wanted);
        let mut words = Vec::from_iter(
            source
                .symbols()
                .map(|symbol| self.given.word(symbol).to_vec()),
        );
        for (entry, value) in listing.values.iter().enumerate() {
            let symbol = source
                .id(names.name(entry))
                .ok_or_else(|| tr!(completing_unknown, symbol = listing.source.mention(entry)))?;
            let word = Vec::from_iter(value.chars().filter_map(|c| Radix::BINARY.digit(c)));
            if !words[symbol].is_empty() && words[symbol] != word {
                return Err(tr!(completing_changed, symbol = source.mention(symbol)));
            }
            words[symbol] = word;
        }
        if let Some(symbol) = words.iter().position(Vec::is_empty) {
            return Err(tr!(completing_lacks, symbol = source.mention(symbol)));
        }
        Ok(Codebook::new(source, Radix::BINARY, words)
            .map_err(|error| Error::from(error).to_string())?
            .code())
    }

    fn judge(&self, answer: &str) -> Result<(), String> {
        let code = self.read(answer)?;
        if let Some(pair) = code.clash() {
            return Err(tr!(completing_clash, clash = analysis::clash(&code, pair)));
        }
        let [cost, least] = [&code, &self.best].map(|code| code.source().amount(code.cost()));
        if code.cost() > self.best.cost() {
            return Err(tr!(completing_costly, cost, least));
        }
        Ok(())
    }

    fn question(&self, free_branches: String) -> Question {
        let (source, missing) = (self.given.source(), self.missing());
        let entry = |&symbol: &usize| {
            tr!(
                complete_entry,
                symbol = source.mention(symbol),
                codeword = bold(&spell(self.given.word(symbol)))
            )
        };
        let answer = entries::write(&missing, ", ", |symbol| {
            self.best.codeword(
                source
                    .id(missing.name(symbol))
                    .expect("it is one of the source's"),
            )
        });
        let this = self.clone();
        Question {
            prompt: tr!(
                completing_prompt,
                given = list_all(self.given.order().iter().map(entry).collect()),
                missing = list_text(&Vec::from_iter(missing.symbols()), |&symbol| missing
                    .mention(symbol))
            ),
            hint: tr!(completing_hint, branches = free_branches),
            explanation: tr!(
                completing_explanation,
                answer,
                cost = source.amount(self.best.cost())
            ),
            answer,
            judge: Box::new(move |answer| this.judge(answer)),
            reply: Reply::Typed,
        }
    }
}

impl Exercise for CompletingExercise {
    fn questions(&self) -> usize {
        1
    }

    fn after(&self, answers: &[String]) -> ExerciseState {
        if let Some(answer) = answers.first() {
            let code = self.read(answer).unwrap_or_else(|_| self.best.clone());
            return ExerciseState::finished(Diagram::of(&code), CodewordTable::of(&code));
        }
        let partial_code = PartialCode::new(&self.given, self.given.order().len());
        ExerciseState::asking(
            partial_code.diagram(),
            self.question(partial_code.free_branches_text()),
        )
    }
}
