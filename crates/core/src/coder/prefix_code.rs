//! A static code or an adaptive run, behind the questions that exports and comparisons ask of both.

use super::adaptive;
use super::construction::Build;
use super::construction::construct;
use super::diagram::Diagram;
use super::table::Table;
use crate::error::Error;
use crate::error::Result;
use crate::error::decoding_error;
use crate::limits;
use crate::material::Material;
use crate::scenario::ByHand;
use crate::scenario::CodeRules;
use crate::words::say;
use huffscope_codes::Decoding;
use huffscope_codes::Pace;
use huffscope_codes::Radix;
use huffscope_codes::Source;
use huffscope_codes::Spelling;
use huffscope_codes::SymbolId;
use huffscope_codes::adaptive::Decoder;
use huffscope_codes::adaptive::Run;
use huffscope_codes::analysis::readings::Readings;
use huffscope_codes::analysis::readings::readings;
use huffscope_formats::digits::Digits;
use huffscope_formats::sheet::Sheet;
use std::rc::Rc;

#[derive(Clone)]
pub(crate) enum Coding {
    /// Without a message if that has a symbol that the code lacks.
    Static {
        build: Rc<Build>,
        message: Option<Spelling>,
    },
    Adaptive(Rc<Run>),
}

/// What digits stand for.
pub(crate) enum Meaning {
    One(Decoding),
    /// In a code that is not prefix-free.
    Any(Readings),
}

impl Meaning {
    /// The first reading, as far as it goes.
    pub(crate) fn symbols(&self) -> &[SymbolId] {
        match self {
            Self::One(decoding) => &decoding.symbols,
            Self::Any(readings) => &readings.first[0],
        }
    }
}

impl Coding {
    /// Runs one of the algorithms, with nothing chosen by hand.
    pub(crate) async fn new(rules: &CodeRules, material: &Material, pace: &Pace) -> Result<Self> {
        if let Some(method) = rules.algorithm.method() {
            return Ok(Self::Adaptive(
                adaptive::send(method, rules.alphabet(), &material.message, pace).await?,
            ));
        }
        let by_hand = ByHand::default();
        let build = Build::new(
            construct(rules, &by_hand, material, pace).await?,
            rules.is_canonical,
            &by_hand,
        )?;
        let message = material.message.spelled_in(build.code.source()).ok();
        Ok(Self::Static {
            build: Rc::new(build),
            message,
        })
    }

    pub(crate) fn radix(&self) -> Radix {
        match self {
            Self::Static { build, .. } => build.code.radix(),
            Self::Adaptive(_) => Radix::BINARY,
        }
    }

    /// All that digits can stand for.
    pub(crate) fn symbols(&self) -> &Source {
        match self {
            Self::Static { build, .. } => build.code.source(),
            Self::Adaptive(run) => run.alphabet().letters(),
        }
    }

    /// The final tree and its table.
    pub(crate) fn outcome(&self) -> (Diagram, Table) {
        match self {
            Self::Static { build, .. } => (Diagram::of(&build.code), Table::of(&build.code)),
            Self::Adaptive(run) => {
                let diagram = adaptive::diagram(run, run.after(run.len()).encoder.places());
                let table = adaptive::table(run, &diagram);
                (diagram, table)
            }
        }
    }

    /// Exact; `None` for a code without weights.
    pub(crate) fn cost(&self) -> Option<String> {
        match self {
            Self::Static { build, .. } => {
                let source = build.code.source();
                source
                    .is_weighted()
                    .then(|| source.exact(build.code.cost()))
            }
            Self::Adaptive(run) => Some(run.total().bits().to_string()),
        }
    }

    /// The table of all its steps.
    pub(crate) fn steps(&self) -> Sheet<'_> {
        match self {
            Self::Static { build, .. } => build.sheet(),
            Self::Adaptive(run) => adaptive::transmissions(run, run.len()),
        }
    }

    /// The digits of each of the first `most` symbols of the message.
    pub(crate) fn codewords(&self, most: usize) -> Option<Box<dyn Iterator<Item = String> + '_>> {
        Some(match self {
            Self::Static { build, message } => {
                let mut spelled = vec![None; build.code.source().len()];
                let codeword = move |symbol: SymbolId| {
                    spelled[symbol]
                        .get_or_insert_with(|| build.code.codeword(symbol))
                        .clone()
                };
                Box::new(message.as_ref()?.symbols().take(most).map(codeword))
            }
            Self::Adaptive(run) => Box::new(
                run.sent(0..run.len().min(most))
                    .map(|sent| sent.to_string()),
            ),
        })
    }

    /// The digits of the start of the message, and no more than could be typed back in.
    pub(crate) fn first_digits(&self) -> Option<String> {
        let mut size = 0;
        let fits = |word: &String| {
            size += word.len();
            size <= limits::TYPED
        };
        Some(
            self.codewords(limits::SHORT_MESSAGE)?
                .take_while(fits)
                .collect(),
        )
    }

    /// The digits of the first so many symbols, or of all.
    pub(crate) async fn digits(
        &self,
        symbols: Option<usize>,
        pace: &Pace,
    ) -> Result<Option<String>> {
        let pace = pace.during(say!(working_encoding));
        let Some(words) = self.codewords(symbols.unwrap_or(usize::MAX)) else {
            return Ok(None);
        };
        let total = words.size_hint().0;
        let mut digits = String::new();
        for (index, word) in words.enumerate() {
            if digits.len() + word.len() > limits::FILE {
                return Err(Error::new(say!(export_digits_too_long)));
            }
            digits += &word;
            pace.tick(index, total).await;
        }
        Ok(Some(digits))
    }

    /// It stops at an end symbol, and what makes no symbol in the last of some bytes is taken for padding.
    fn one_meaning(&self, decoding: Decoding, digits: &Digits) -> Meaning {
        let mut decoding = decoding.until(self.symbols().end());
        let left_over = digits.values.len() - decoding.start(decoding.symbols.len());
        decoding
            .fault
            .take_if(|_| digits.are_bytes && left_over < 8);
        Meaning::One(decoding)
    }

    pub(crate) async fn decode(&self, digits: &Digits, pace: &Pace) -> Meaning {
        match self {
            Self::Static { build, .. } if build.code.clash().is_some() => Meaning::Any(
                readings(
                    &build.code,
                    &digits.values,
                    &pace.during(say!(working_digits)),
                )
                .await,
            ),
            Self::Static { build, .. } => {
                self.one_meaning(build.code.decoding(&digits.values), digits)
            }
            Self::Adaptive(run) => {
                let mut decoder = Decoder::new(run.method(), run.alphabet().size());
                self.one_meaning(
                    decoder
                        .decoding(&digits.values, &pace.during(say!(working_decoding)))
                        .await,
                    digits,
                )
            }
        }
    }

    /// Why `meaning` does not account for all of `digits`.
    pub(crate) fn fault(&self, digits: &Digits, meaning: &Meaning) -> Option<Error> {
        let word = |fault| decoding_error(fault, digits, self.radix(), self.symbols());
        match meaning {
            Meaning::One(decoding) => word(decoding.fault),
            Meaning::Any(Readings { covered, .. }) => word(None).or_else(|| {
                (*covered < digits.values.len())
                    .then(|| Error::new(say!(digits_no_reading, position = covered + 1)))
            }),
        }
    }
}
