//! A static code or an adaptive run, behind the questions that exports and comparisons ask of both.

use crate::codes::adaptive::run::Run;
use crate::error::{Result, bail};
use crate::formats::Sheet;
use crate::limits;
use crate::pace::Pace;
use crate::scene::Forest;
use crate::source::message::Spelling;
use crate::story::{Story, Table, adaptive, build::Build};
use std::rc::Rc;

#[derive(Clone)]
pub(crate) enum Coding {
    /// Without a message if it has a symbol that the code lacks.
    Static {
        build: Rc<Build>,
        message: Option<Spelling>,
    },
    Adaptive(Rc<Run>),
}

impl Coding {
    /// The final tree and its table.
    pub(crate) fn outcome(&self) -> (Forest, Table) {
        match self {
            Self::Static { build, .. } => (Forest::of(&build.code), Table::of(&build.code)),
            Self::Adaptive(run) => {
                let forest =
                    adaptive::forest(&run.alphabet.letters, run.after(run.len()).coder.places());
                let table = adaptive::table(run, &forest);
                (forest, table)
            }
        }
    }

    /// Exact; empty for a code without weights.
    pub(crate) fn cost(&self) -> String {
        match self {
            Self::Static { build, .. } => build.code.source.exact(build.code.cost()),
            Self::Adaptive(run) => run.total.bits().to_string(),
        }
    }

    pub(crate) fn is_binary(&self) -> bool {
        !matches!(self, Self::Static { build, .. } if build.code.radix > 2)
    }

    pub(crate) fn steps(&self) -> Sheet<'_> {
        match self {
            Self::Static { build, .. } => build
                .steps(build.last())
                .expect("a construction has a table of steps"),
            Self::Adaptive(run) => adaptive::transmissions(run, run.len()),
        }
    }

    /// The digits of each of the first `most` symbols.
    pub(crate) fn codewords(&self, most: usize) -> Option<Box<dyn Iterator<Item = String> + '_>> {
        Some(match self {
            Self::Static { build, message } => {
                let (message, mut spelled) = (
                    message.as_ref()?,
                    vec![String::new(); build.code.source.len()],
                );
                Box::new((0..message.len().min(most)).map(move |index| {
                    let symbol = message.get(index);
                    if spelled[symbol].is_empty() {
                        spelled[symbol] = build.code.codeword(symbol);
                    }
                    spelled[symbol].clone()
                }))
            }
            Self::Adaptive(run) => {
                Box::new(run.sent(0..run.len().min(most)).map(|sent| sent.text()))
            }
        })
    }

    /// The digits of the first `most` symbols, or of as many as could be typed back in.
    pub(crate) fn encoded(&self, most: usize) -> Option<String> {
        let mut size = 0;
        let fits = |word: &String| {
            size += word.len();
            size <= limits::TYPED
        };
        Some(self.codewords(most)?.take_while(fits).collect())
    }

    pub(crate) async fn all_digits(
        &self,
        symbols: Option<usize>,
        pace: &Pace,
    ) -> Result<Option<String>> {
        let Some(words) = self.codewords(symbols.unwrap_or(usize::MAX)) else {
            return Ok(None);
        };
        let (mut digits, total) = (String::new(), words.size_hint().0);
        for (index, word) in words.enumerate() {
            if digits.len() + word.len() > limits::FILE {
                bail!("The digits pass the limit of 100 MB for a file.");
            }
            digits += &word;
            pace.tick("Encoding", index, total).await;
        }
        Ok(Some(digits))
    }
}
