//! Building Huffman's tree by hand. Any lightest tree is right, and the exercise goes on from that choice.

use super::{Exercise, Question, Reply, Stage, chosen};
use crate::codes::huffman::dummies;
use crate::scenario::{Left, Rules, Zero};
use crate::scene::{Forest, Tone};
use crate::source::Source;
use crate::story::weighed;
use crate::tree::{NodeId, Tree};
use crate::wording::bold;
use std::rc::Rc;

fn how_many_dummies(symbols: usize, radix: usize) -> Question {
    let (right, fewer) = (dummies(symbols, radix), radix - 1);
    let judge = move |answer: &str| match answer.parse::<u16>().map(usize::from) {
        Ok(given) if given == right => Ok(()),
        Ok(given) if (symbols + given - 1).is_multiple_of(fewer) => {
            Err(format!("{given} would fill every join, but fewer will do."))
        }
        Ok(given) => Err(format!(
            "That makes {} leaves, and {} is not a multiple of {fewer}.",
            symbols + given,
            symbols + given - 1
        )),
        Err(_) => Err("Give a whole number.".into()),
    };
    Question {
        prompt: format!("In radix {radix}, how many dummies do these {symbols} symbols need?"),
        hint: format!(
            "Each join leaves {fewer} trees fewer, and one tree must be left at the end."
        ),
        answer: right.to_string(),
        explanation: format!(
            "{}, since {symbols} + {right} − 1 is a multiple of {fewer}.",
            bold(&right.to_string())
        ),
        judge: Box::new(judge),
        reply: Reply::Typed,
    }
}

pub(super) fn exercise(source: Rc<Source>, radix: usize, rules: Rules) -> Exercise {
    Box::new(move |mut answers| {
        let mut tree = Tree::of_leaves(&source.weights);
        let mut roots: Vec<NodeId> = (0..source.len()).map(NodeId::new).collect();
        let forest = |tree: Tree, roots| Forest {
            radix,
            blank: "dummy",
            mirrored: rules.zero == Zero::Right,
            ..Forest::new(Rc::new(tree), &source, roots)
        };
        if radix > 2 {
            let Some((_, rest)) = answers.split_first() else {
                return Stage {
                    forest: Some(forest(tree, roots)),
                    table: None,
                    question: Some(how_many_dummies(source.len(), radix)),
                };
            };
            answers = rest;
            roots.splice(
                ..0,
                (0..dummies(source.len(), radix)).map(|_| tree.leaf(0, None)),
            );
        }
        let mut taken = Vec::new();
        for node in answers {
            taken.extend(chosen(node, &roots));
            if taken.len() == radix {
                let place = roots
                    .iter()
                    .position(|root| taken.contains(root))
                    .unwrap_or(0);
                roots.retain(|root| !taken.contains(root));
                let weights: Vec<u128> = taken.iter().map(|&node| tree[node].weight).collect();
                taken = crate::order::ascending(&weights)
                    .into_iter()
                    .map(|index| taken[index])
                    .collect();
                if (rules.left == Left::Heavier) != (rules.zero == Zero::Right) {
                    taken.reverse();
                }
                roots.insert(place, tree.join(&std::mem::take(&mut taken)));
            }
        }
        let free: Vec<NodeId> = roots
            .iter()
            .copied()
            .filter(|root| !taken.contains(root))
            .collect();
        let mut forest = forest(tree, roots);
        forest
            .tones
            .extend(taken.iter().map(|&node| (node, Tone::Active)));
        if forest.roots.len() == 1 {
            let code =
                crate::codes::Code::new(&source, Tree::clone(&forest.tree), forest.roots[0], radix);
            return Stage {
                table: Some(crate::story::Table::of(&Rc::new(code))),
                forest: Some(forest),
                question: None,
            };
        }
        let question = pick(&forest, free, taken.len());
        Stage {
            forest: Some(forest),
            table: None,
            question: Some(question),
        }
    })
}

fn pick(forest: &Forest, free: Vec<NodeId>, taken: usize) -> Question {
    let weights: Vec<u128> = free.iter().map(|&node| forest.tree[node].weight).collect();
    let rising = crate::order::ascending(&weights);
    // The trees of one join may be clicked in any order, so any of the lightest that it still needs is right.
    let (best, heaviest) = (free[rising[0]], weights[rising[forest.radix - taken - 1]]);
    let (shown, nodes) = (forest.clone(), free.clone());
    let judge = move |answer: &str| {
        let node = chosen(answer, &nodes).ok_or("Choose the top of one of the trees.")?;
        let (weight, amount) = (shown.tree[node].weight, |node: NodeId| {
            shown.source.amount(shown.tree[node].weight)
        });
        if weight <= heaviest {
            return Ok(());
        }
        Err(format!(
            "{} weighs {}, but {}, at {}, is lighter.",
            bold(&shown.name(node)),
            amount(node),
            bold(&shown.name(best)),
            amount(best)
        ))
    };
    Question {
        prompt: format!(
            "Click the trees to join next, by their tops: {} of {} chosen.",
            taken, forest.radix
        ),
        hint: format!(
            "Take the lightest trees. The lightest one left weighs {}.",
            forest.source.amount(forest.tree[best].weight)
        ),
        answer: best.index().to_string(),
        explanation: format!("{} is the lightest.", weighed(forest, best)),
        judge: Box::new(judge),
        reply: Reply::Node(free, None),
    }
}
