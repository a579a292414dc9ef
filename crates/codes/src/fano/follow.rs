//! Whether Shannon–Fano could have made a given code, and how.

use super::cutting::{ByHand, Fano, Place};
use super::row::{Cut, Row};
use super::rules::{First, Rules};
use crate::code::Code;
use crate::error::Error;
use crate::sort;
use crate::source::{Source, SymbolId, Weight};
use crate::tree::NodeId;

/// Runs are tried until they have had so many symbols together.
const MAX_TRIED: usize = 200_000;

/// The first cut of a code that the rules would not make.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the cut at node {}: {kind}", .node.index())]
pub struct Flaw {
    /// The part that is cut.
    pub node: NodeId,
    /// What it is cut into, heaviest symbols first.
    pub parts: Vec<NodeId>,
    /// The weights of the parts that the rules make there.
    pub best: Vec<Weight>,
    /// What is wrong.
    pub kind: FlawKind,
}

/// What is wrong with a cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum FlawKind {
    /// A digit is left unused.
    #[error("a digit is left unused")]
    TooFewParts,
    /// Its parts are no stretches of the sorted row.
    #[error("its parts are not stretches of the sorted list")]
    Unsorted,
    /// It is in the wrong place.
    #[error("it is in the wrong place")]
    Misplaced,
}

/// The symbols under a node.
#[derive(Clone, Copy)]
struct Extent {
    symbols: usize,
    lightest: Weight,
    heaviest: Weight,
}

fn extents(code: &Code) -> Vec<Extent> {
    let tree = code.tree();
    let none = Extent {
        symbols: 0,
        lightest: Weight::MAX,
        heaviest: 0,
    };
    let mut extents = vec![none; tree.len()];
    for node in tree.bottom_up(code.root()) {
        let weight = tree.weight(node);
        let own = tree.symbol(node).map_or(none, |_| Extent {
            symbols: 1,
            lightest: weight,
            heaviest: weight,
        });
        extents[node.index()] = tree
            .children(node)
            .iter()
            .map(|child| extents[child.index()])
            .fold(own, |all, part| Extent {
                symbols: all.symbols + part.symbols,
                lightest: all.lightest.min(part.lightest),
                heaviest: all.heaviest.max(part.heaviest),
            });
    }
    extents
}

struct Follower<'a> {
    goal: &'a Code,
    row: Row,
    extents: Vec<Extent>,
}

impl Follower<'_> {
    fn cut_of(&self, parts: &[NodeId], start: usize) -> Cut {
        let ends = parts.iter().scan(start, |end, part| {
            *end += self.extents[part.index()].symbols;
            Some(*end)
        });
        Cut {
            bounds: [start].into_iter().chain(ends).collect(),
        }
    }

    fn in_row_order(&self, parts: &[NodeId]) -> Vec<NodeId> {
        let total = self.goal.source().total();
        let by_lightest = sort::by_key(parts, |part| total - self.extents[part.index()].lightest);
        sort::by_key(&by_lightest, |part| {
            total - self.extents[part.index()].heaviest
        })
    }

    /// The parts of `node` in the order of the row, if they tie with the cut `best`.
    fn parts(&self, node: NodeId, best: &Cut) -> Result<Vec<NodeId>, Flaw> {
        let extent = |part: &NodeId| self.extents[part.index()];
        let mut children = self.goal.tree().children(node).to_vec();
        children.retain(|child| extent(child).symbols > 0);
        if self.row.rules.first == First::One {
            children.reverse();
        }
        let parts = self.in_row_order(&children);
        let is_sorted =
            parts.is_sorted_by(|one, next| extent(one).lightest >= extent(next).heaviest);
        let is_good = |parts: &[NodeId]| {
            self.row
                .is_as_good(&self.cut_of(parts, best.span().start), best)
        };
        // Parts whose symbols all weigh the same can stand either way round.
        children.reverse();
        let other_way = self.in_row_order(&children);
        let kind = if parts.len() < best.parts().count() || best.span().len() == 1 {
            FlawKind::TooFewParts
        } else if !is_sorted {
            FlawKind::Unsorted
        } else if let Some(good) = [&parts, &other_way]
            .into_iter()
            .find(|parts| is_good(parts))
        {
            return Ok(good.clone());
        } else {
            FlawKind::Misplaced
        };
        Err(Flaw {
            node,
            parts,
            best: self.row.weights(best),
            kind,
        })
    }

    fn follow(&self) -> Result<ByHand, Flaw> {
        let (tree, source) = (self.goal.tree(), self.goal.source());
        let mut places = Vec::new();
        let mut symbols = Vec::new();
        let mut cuts = 0;
        // A lone symbol has its one digit.
        let mut waiting = vec![if self.goal.lengths() == [1] {
            self.goal.leaf(0)
        } else {
            self.goal.root()
        }];
        while let Some(node) = waiting.pop() {
            if let Some(symbol) = tree.symbol(node) {
                symbols.push(symbol);
                continue;
            }
            let start = symbols.len();
            let best = self
                .row
                .cut(start..start + self.extents[node.index()].symbols);
            let parts = self.parts(node, &best)?;
            let cut = self.cut_of(&parts, start);
            if cut != best {
                places.extend(cut.places().iter().map(|&at| Place { cut: cuts, at }));
            }
            cuts += 1;
            waiting.extend(parts.into_iter().rev());
        }
        Ok(ByHand {
            first: source.reordered_in(&symbols),
            places,
        })
    }
}

/// The choices with which `rules` give the tree of the prefix-free `goal`, but for which part has which digit; or
/// else its first flaw. Its radix is that of the rules.
pub fn follow(goal: &Code, rules: Rules) -> Result<Result<ByHand, Flaw>, Error> {
    Ok(Follower {
        goal,
        row: Row::new(goal.source(), rules)?,
        extents: extents(goal),
    }
    .follow())
}

/// The next way to settle the ties of `fano`, as an odometer counts.
fn next_run(fano: &Fano, places: &mut Vec<Place>) -> Option<()> {
    let later = |(index, cut): (usize, &Cut)| {
        let tied = fano.tied_places(cut);
        let next = tied.start + (cut.places()[0] + 1 - tied.start) % tied.len();
        (next != fano.by_the_rules(cut).places()[0] && tied.len() > 1).then_some(Place {
            cut: index,
            at: next,
        })
    };
    let next = fano.cuts().iter().enumerate().rev().find_map(later)?;
    places.retain(|place| place.cut < next.cut);
    places.push(next);
    Some(())
}

/// A code of these rules that has these lengths. With very many ties, one may be missed.
pub fn with_lengths(source: &Source, lengths: &[usize], rules: Rules) -> Option<Code> {
    let in_order = |length: &dyn Fn(SymbolId) -> usize| {
        source.heaviest_first_with(&sort::by_key(&Vec::from_iter(source.symbols()), |symbol| {
            length(symbol) as u128
        }))
    };
    let wanted = in_order(&|symbol| lengths[symbol]);
    let mut by_hand = ByHand::default();
    for _ in 0..=MAX_TRIED / source.len().max(1) {
        let fano = Fano::choosing(source, rules, &by_hand).ok()?;
        let found = in_order(&|symbol| fano.code().length(symbol));
        if found
            .iter()
            .zip(&wanted)
            .all(|(&found, &wanted)| fano.code().length(found) == lengths[wanted])
        {
            let mut stands_in = vec![0; source.len()];
            found
                .iter()
                .zip(&wanted)
                .for_each(|(&found, &wanted)| stands_in[found] = wanted);
            by_hand.first = fano.row().iter().map(|&symbol| stands_in[symbol]).collect();
            return Some(Fano::choosing(source, rules, &by_hand).ok()?.code().clone());
        }
        next_run(&fano, &mut by_hand.places)?;
    }
    None
}
