//! A code that the user gives, as codewords, as lengths or as a tree. It need not be prefix-free.

use super::{Code, Codebook, canonical, lone_root};
use crate::error::{Result, bail};
use crate::formats::{self, ParsedTree};
use crate::limits;
use crate::scenario::{Unit, Zero};
use crate::source::entries::{Entry, Grammar};
use crate::source::{Source, text::normalize, weight::looks_numeric};
use crate::tree::{NodeId, digit_char};
use std::rc::Rc;

pub(crate) enum Given {
    Codewords(Codebook),
    /// With their canonical codewords, as far as those go.
    Lengths(Vec<usize>, Codebook),
    Tree(Code),
}

fn symbols(entries: &[Entry]) -> Result<Rc<Source>> {
    let mut source = Source::new(Unit::Chars);
    source.scale = 0;
    for entry in entries {
        entry.add_to(&mut source)?;
    }
    Ok(Rc::new(source))
}

const TOO_LONG: &str = "the limit for a codeword is 65,535 digits";

impl Given {
    pub(crate) fn codewords(text: &str, radix: usize) -> Result<Self> {
        let text = normalize(text);
        let is_value = |word: &str| word.chars().all(|c| c.is_digit(radix.max(10) as u32));
        let entries = Grammar {
            noun: "codeword",
            is_value: &is_value,
            decimal_commas: false,
        }
        .read(&text)?;
        let source = symbols(&entries)?;
        let mut words = Vec::new();
        for entry in &entries {
            let word: Option<Vec<u8>> = entry
                .value
                .chars()
                .map(|c| c.to_digit(radix as u32).map(|digit| digit as u8))
                .collect();
            let last = digit_char(radix as u8 - 1);
            let word = word.filter(|word| !word.is_empty());
            words.push(word.ok_or_else(|| {
                entry.error(&format!(
                    "a codeword in radix {radix} has only the digits 0 to {last}"
                ))
            })?);
            if entry.value.len() > limits::DEPTH {
                return Err(entry.error(TOO_LONG));
            }
        }
        let book = Codebook {
            order: (0..source.len()).collect(),
            source,
            radix,
            words,
        };
        check_nodes(&book)?;
        Ok(Self::Codewords(book))
    }

    pub(crate) fn lengths(text: &str, radix: usize) -> Result<Self> {
        let text = normalize(text);
        let entries = Grammar {
            noun: "length",
            is_value: &looks_numeric,
            decimal_commas: false,
        }
        .read(&text)?;
        let source = symbols(&entries)?;
        let mut lengths = Vec::new();
        for entry in &entries {
            let length = entry
                .value
                .parse()
                .ok()
                .filter(|length| (1..=limits::DEPTH).contains(length));
            lengths.push(length.ok_or_else(|| {
                entry.error(&format!(
                    "a length is a whole number from 1, and {TOO_LONG}"
                ))
            })?);
        }
        let book = canonical::codebook(&source, &lengths, radix)?;
        check_nodes(&book)?;
        Ok(Self::Lengths(lengths, book))
    }

    /// A pre-order string is in digit order. A Haskell tree is as drawn, so `zero` says which branch is 0.
    pub(crate) fn tree(text: &str, zero: Zero) -> Result<Self> {
        let text = normalize(text);
        let ParsedTree {
            source,
            mut tree,
            mut root,
            radix,
        } = formats::read_tree(&text)?;
        if source.is_empty() {
            bail!("The tree has no symbol on any leaf.");
        }
        if zero == Zero::Right && formats::haskell::is_haskell(&text) {
            (0..tree.len()).for_each(|node| tree.flip(NodeId::new(node)));
        }
        if tree[root].is_leaf() {
            root = lone_root(&mut tree, root, radix);
        }
        Ok(Self::Tree(Code {
            mirrored: zero == Zero::Right,
            ..Code::new(&Rc::new(source), tree, root, radix)
        }))
    }

    pub(crate) fn source(&self) -> &Rc<Source> {
        match self {
            Self::Codewords(book) | Self::Lengths(_, book) => &book.source,
            Self::Tree(code) => &code.source,
        }
    }

    /// Takes the weights of `weights`, with 0 for a symbol that it lacks. Fails with a symbol that has no codeword.
    pub(crate) fn weigh(&mut self, weights: &Source) -> Result<(), String> {
        let mut source = Source::clone(self.source());
        source.unit = weights.unit;
        if !weights.is_empty() {
            (source.scale, source.letters) = (weights.scale, weights.letters);
            source.weights.fill(0);
        }
        for id in 0..weights.len() {
            let symbol = source
                .id(weights.name(id))
                .ok_or_else(|| weights.label(id))?;
            source.weights[symbol] = weights.weights[id];
        }
        match self {
            Self::Codewords(book) | Self::Lengths(_, book) => book.source = Rc::new(source),
            Self::Tree(code) => code.source = Rc::new(source),
        }
        Ok(())
    }

    /// `None` for lengths that no prefix code has.
    pub(crate) fn code(&self) -> Option<Code> {
        match self {
            Self::Codewords(book) | Self::Lengths(_, book) => {
                (book.order.len() == book.words.len()).then(|| book.code())
            }
            Self::Tree(code) => {
                let mut code = code.clone();
                Rc::make_mut(&mut code.tree).reweigh(code.root, &code.source.weights);
                Some(code)
            }
        }
    }
}

/// Counts the tree's nodes without building it: each codeword adds those that its neighbour does not share.
fn check_nodes(book: &Codebook) -> Result<()> {
    let stems: Vec<&[u8]> = book
        .words
        .iter()
        .map(|word| word.split_last().map_or(&[][..], |(_, stem)| stem))
        .collect();
    let (mut internal, mut previous) = (1, &[][..]);
    for stem in crate::order::dictionary(&stems)
        .into_iter()
        .map(|index| stems[index])
    {
        internal += stem.len()
            - stem
                .iter()
                .zip(previous)
                .take_while(|(a, b)| a == b)
                .count();
        previous = stem;
    }
    if internal * book.radix > limits::NODES {
        Err(limits::too_many_nodes())
    } else {
        Ok(())
    }
}
