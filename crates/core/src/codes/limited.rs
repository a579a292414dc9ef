//! Length-limited Huffman coding by package-merge (Larmore and Hirschberg, 1990).
//!
//! Each level lists the symbols together with the pairs, or packages, of the level below. The 2n − 2
//! lightest items of level 1 are chosen, and a symbol's length is the number of levels at which it is chosen.

use super::huffman::Huffman;
use super::{Codebook, canonical, fixed};
use crate::error::{Error, Result};
use crate::order;
use crate::pace::Pace;
use crate::scenario::Edit;
use crate::source::{Source, SymbolId, Weight};
use crate::wording::{count, counted};
use std::rc::Rc;

/// So many items of each level keep their weights, for the picture.
const KEPT: usize = 32;

pub(crate) struct Level {
    /// For each item, lightest first, whether it is a package rather than a symbol.
    pub(crate) is_package: Vec<bool>,
    /// Of the first items only.
    pub(crate) weights: Vec<Weight>,
    pub(crate) chosen: usize,
    /// How many of the chosen items are symbols. They are always the lightest ones.
    pub(crate) chosen_symbols: usize,
}

pub(crate) struct PackageMerge {
    pub(crate) limit: usize,
    /// Lightest first.
    pub(crate) sorted: Vec<SymbolId>,
    /// Level 1 first. There are fewer than `limit` if the unlimited code needs no more.
    pub(crate) levels: Vec<Level>,
    pub(crate) book: Codebook,
    pub(crate) unlimited_cost: Weight,
}

impl PackageMerge {
    /// Without a `limit`, takes the loosest one that changes the code.
    pub(crate) async fn new(
        source: &Rc<Source>,
        limit: Option<usize>,
        pace: &Pace,
    ) -> Result<Self> {
        let unlimited = Huffman::plain(source, 2).code;
        let least = fixed::length(source.len(), 2);
        let limit = limit.unwrap_or(least.max(unlimited.longest() - 1));
        if limit < least {
            let (bits, symbols) = (counted(limit, "bit"), count(source.len()));
            let message = format!(
                "A limit of {bits} is too small for {symbols} symbols. The smallest limit that works is {least}."
            );
            return Err(Error::new(message).fix(
                format!("Use {least}"),
                Edit::set("maxlen", least.to_string()),
            ));
        }

        let sorted = order::ascending(&source.weights);
        let symbols: Vec<Weight> = sorted
            .iter()
            .map(|&symbol| source.weights[symbol])
            .collect();
        let depth = limit.min(unlimited.longest());
        let (mut levels, mut items) = (Vec::new(), Vec::new());
        for level in 0..depth {
            let packages: Vec<Weight> = items
                .chunks_exact(2)
                .map(|pair| pair[0] + pair[1])
                .collect();
            let is_package;
            (items, is_package) = merge(&symbols, &packages);
            levels.push(Level {
                is_package,
                weights: items[..items.len().min(KEPT)].to_vec(),
                chosen: 0,
                chosen_symbols: 0,
            });
            pace.rest("Packaging", level, depth).await;
        }
        levels.reverse();

        let mut lengths = vec![0; source.len()];
        let mut chosen = (2 * source.len() - 2).max(1);
        for level in &mut levels {
            let packages = level.is_package[..chosen]
                .iter()
                .filter(|&&is_package| is_package)
                .count();
            (level.chosen, level.chosen_symbols) = (chosen, chosen - packages);
            for &symbol in &sorted[..level.chosen_symbols] {
                lengths[symbol] += 1;
            }
            chosen = 2 * packages;
        }
        pace.rest("Packaging", depth, depth).await;
        Ok(Self {
            limit,
            sorted,
            levels,
            book: canonical::codebook(source, &lengths, 2)?,
            unlimited_cost: unlimited.cost(),
        })
    }
}

/// A symbol goes before a package of its weight, so that a symbol chosen at one level is chosen at all above.
fn merge(symbols: &[Weight], packages: &[Weight]) -> (Vec<Weight>, Vec<bool>) {
    let total = symbols.len() + packages.len();
    let (mut items, mut is_package) = (Vec::with_capacity(total), Vec::with_capacity(total));
    let (mut symbol, mut package) = (0, 0);
    while symbol + package < total {
        let takes_package = symbol == symbols.len()
            || package < packages.len() && packages[package] < symbols[symbol];
        let (list, next) = if takes_package {
            (packages, &mut package)
        } else {
            (symbols, &mut symbol)
        };
        items.push(list[*next]);
        is_package.push(takes_package);
        *next += 1;
    }
    (items, is_package)
}
