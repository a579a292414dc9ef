//! What was asked. The page is a function of a [`Scenario`], and a link spells one out.

mod edit;
mod link;
mod options;
mod pack;
mod rival;
pub(crate) mod value;

pub use edit::{Edit, Offer};
pub use options::*;
pub(crate) use rival::Rival;
pub use value::{Pick, Typed};

use crate::error::{Error, Result};
use crate::source::{Document, symbol::excerpt};
use std::rc::Rc;
use value::{Ranged, Value};

pub type Radix = Ranged<2, 16, 2>;

/// Declares the scenario so that a field's name is its key in a link, and the order here their order there.
macro_rules! scenario {
    (typed { $($typed:ident),* } options { $($key:ident: $kind:ty),* $(,)? }) => {
        #[derive(Clone, Debug, Default, PartialEq)]
        pub struct Scenario {
            $(pub $key: $kind,)*
            $(pub $typed: Option<Typed>,)*
            /// An opened file, which stands in for `text`.
            pub file: Option<Rc<Document>>,
        }

        const OPTION_KEYS: &[&str] = &[$(stringify!($key)),*];
        const TYPED_KEYS: &[&str] = &[$(stringify!($typed)),*];

        impl Scenario {
            fn typed(&self, key: &str) -> Option<&Typed> {
                match key {
                    $(stringify!($typed) => self.$typed.as_ref(),)*
                    _ => None,
                }
            }

            /// The value of `key` as a link spells it.
            pub fn get(&self, key: &str) -> Option<String> {
                match key {
                    $(stringify!($key) => self.$key.write(),)*
                    _ => self.typed(key).map(|text| String::from(&**text)),
                }
            }

            /// `None` restores the default, and an unknown key is ignored. Fails with what was expected.
            fn assign(&mut self, key: &str, value: Option<&str>) -> Result<(), String> {
                match key {
                    $(stringify!($key) => self.$key = value.map(Value::read).transpose()?.unwrap_or_default(),)*
                    $(stringify!($typed) => self.$typed = value.map(Typed::from),)*
                    _ => {}
                }
                Ok(())
            }
        }
    };
}

scenario! {
    typed { text, weights, alphabet, code, tree, lengths, bits, answer, tries }
    options {
        algo: Algorithm,
        symbols: Unit,
        radix: Radix,
        book: Book,
        ties: Option<Ties>,
        merged: Option<Merged>,
        left: Option<Left>,
        zero: Option<Zero>,
        order: Order,
        maxlen: Option<usize>,
        canonical: bool,
        picks: Vec<Pick>,
        flips: Vec<usize>,
        behind: bool,
        view: View,
        lookup: bool,
        board: bool,
        letter: Option<usize>,
        experiment: Experiment,
        moves: Vec<usize>,
        queue: Queue,
        versus: Option<Rival>,
        task: Option<Task>,
        seed: Option<u64>,
        size: Size,
        tied: Tied,
        kinds: Option<Vec<Kind>>,
        count: Ranged<1, 12, 4>,
        versions: Ranged<1, 8, 1>,
        key: Option<bool>,
        export: Option<Format>,
        embed: bool,
        show: Vec<Part>,
        autoplay: bool,
        present: bool,
        ask: bool,
        step: Option<usize>,
    }
}

impl Scenario {
    fn set(&mut self, key: &str, value: Option<&str>) -> Result<()> {
        self.assign(key, value).map_err(|expected| {
            let value = excerpt(value.unwrap_or_default());
            Error::new(format!(
                "The link has {key}={value}, but {key} must be {expected}."
            ))
        })
    }

    /// The book's rules, with each override.
    pub fn rules(&self) -> Rules {
        let book = self.book.rules();
        Rules {
            ties: self.ties.unwrap_or(book.ties),
            merged: self.merged.unwrap_or(book.merged),
            left: self.left.unwrap_or(book.left),
            zero: self.zero.unwrap_or(book.zero),
        }
    }

    /// The radix in force: most constructions are binary whatever the link says.
    pub fn base(&self) -> usize {
        if self.algo.has_radix() {
            self.radix.get()
        } else {
            2
        }
    }

    pub fn task(&self) -> Task {
        self.task.unwrap_or(match self.algo {
            _ if self.answer.is_some() => Task::Check,
            Algorithm::Fano => Task::Cuts,
            Algorithm::Fgk => Task::Fgk,
            Algorithm::Vitter => Task::Vitter,
            Algorithm::Huffman => Task::Tree,
            _ => Task::Encode,
        })
    }

    /// The same input and rules under another algorithm, without what was chosen by hand.
    pub(crate) fn under(&self, algo: Algorithm) -> Self {
        Self {
            algo,
            picks: Vec::new(),
            flips: Vec::new(),
            canonical: false,
            ..self.clone()
        }
    }

    /// Whether the two differ at most in how the same lesson is being looked at.
    pub fn same_lesson(&self, other: &Self) -> bool {
        let Self {
            step,
            export,
            embed,
            autoplay,
            present,
            ask,
            ..
        } = *other;
        *other
            == Self {
                step,
                export,
                embed,
                autoplay,
                present,
                ask,
                show: other.show.clone(),
                ..self.clone()
            }
    }

    /// Fills in what follows from the rest: the opening example, or the problem that a seed stands for.
    fn settle(&mut self) {
        if self.view == View::Practice && self.task() != Task::Check && self.seed.is_some() {
            crate::practice::generate::pose(self);
        }
        if self.algo == Algorithm::Custom {
            if self.code.is_none() && self.tree.is_none() && self.lengths.is_none() {
                self.code = Some(Typed::default());
            }
        } else if self.text.is_none() && self.weights.is_none() && self.file.is_none() {
            let receiving = self.algo.is_adaptive() && self.bits.is_some();
            self.text = Some(if receiving { "" } else { "ABRACADABRA" }.into());
        }
    }
}
