//! Each move of an update as a picture and a sentence with its reason.

use crate::codes::adaptive::{Move, Sent};
use crate::scenario::Algorithm;
use crate::scene::{Forest, Tone};
use crate::tree::NodeId;
use crate::wording::{bold, count, counted};

const FGK: &[&str] = &[
    "send the path to the leaf, or NYT",
    "if new: send its fixed code",
    "  and split NYT",
    "from the leaf up to the root:",
    "  find the block's leader",
    "  swap, unless it is the parent",
    "  add 1 to the weight",
    "  go to the parent",
];
const VITTER: &[&str] = &[
    "send the path to the leaf, or NYT",
    "if new: send its fixed code",
    "  and split NYT",
    "else: swap with the block's leader",
    "from the leaf up, NYT's sibling last:",
    "  slide past the next block if due",
    "  add 1 to the weight",
    "  go to the parent",
];

pub(super) fn procedure(algorithm: Algorithm) -> &'static [&'static str] {
    if algorithm == Algorithm::Vitter {
        VITTER
    } else {
        FGK
    }
}

pub(super) fn line(step: Move, algorithm: Algorithm) -> usize {
    match step {
        Move::Path(_) => 0,
        Move::Literal => 1,
        Move::Split(_) | Move::Claim(_) => 2,
        Move::Leader { .. } | Move::Swap { .. } | Move::Leads(_)
            if algorithm == Algorithm::Vitter =>
        {
            3
        }
        Move::Leader { .. } | Move::Defer(_) | Move::Resume(_) => 4,
        Move::Swap { .. }
        | Move::Leads(_)
        | Move::UnderLeader(_)
        | Move::Slide { .. }
        | Move::NoSlide(_) => 5,
        Move::Increment(_) => 6,
        Move::Climb { .. } => 7,
    }
}

/// What the room can be asked before `next` happens.
pub(super) fn question(next: Move) -> Option<&'static str> {
    match next {
        Move::Literal => Some("What is the letter's fixed code?"),
        Move::Leader { .. } => Some("Does it swap, and with which node?"),
        Move::Slide { .. } | Move::NoSlide(_) => Some("Does it slide, and past which nodes?"),
        _ => None,
    }
}

/// Marks `step` on the tree that it left, and returns its caption.
pub(super) fn tell(
    step: Move,
    previous: Option<Move>,
    sent: Sent,
    algorithm: Algorithm,
    forest: &mut Forest,
) -> String {
    let (tree, letters, node) = (forest.tree.clone(), forest.source.clone(), NodeId::new);
    let number = |place: usize| count(2 * letters.len() - 1 - place);
    // The node now in `place`, by the number that it had in `was`.
    let called = |place: usize, was: usize| match tree[node(place)].symbol() {
        Some(letter) => format!("{} ({})", letters.mention(letter), number(was)),
        None => format!("the node at {}", bold(&number(was))),
    };
    let named = |place: usize| called(place, place);
    let weight = |place: usize| tree[node(place)].weight;
    let (letter, vitter) = (letters.mention(sent.letter), algorithm == Algorithm::Vitter);
    let kind = if vitter { "leaf" } else { "node" };
    // What a node has to get ahead of before it gains weight.
    let next_block = |place: usize| match tree[node(place)].is_leaf() {
        true => ("internal node", weight(place)),
        false => ("leaf", weight(place) + 1),
    };
    let (active, mut caption) = match step {
        Move::Path(place) => {
            forest.lit.extend(tree.lineage(node(place)));
            let path = if place == 0 {
                "which is the root, so no bits".into()
            } else {
                bold(&sent.path.text())
            };
            (
                place,
                if sent.literal.is_some() {
                    format!("{letter} is new, so send the path to NYT, {path}.")
                } else {
                    format!("{letter} is in the tree, so send the path to its leaf, {path}.")
                },
            )
        }
        Move::Literal => {
            let code = if letters.len() == 1 {
                "which has no bits, as there is no other letter".into()
            } else {
                bold(&sent.literal_text())
            };
            (
                tree.len() - 1,
                format!(
                    "{letter} is letter {} of {}, so send its fixed code, {code}.",
                    count(sent.letter + 1),
                    count(letters.len())
                ),
            )
        }
        Move::Split(place) => {
            forest.lit.extend([node(place), node(place + 1)]);
            (
                place,
                format!(
                    "Split NYT into a new NYT ({}) on the left and a leaf for {} on the right.",
                    number(place + 1),
                    named(place)
                ),
            )
        }
        Move::Claim(place) => (
            place,
            format!(
                "{letter} is the last unseen letter, so it takes NYT's node ({}) without a split.",
                number(place)
            ),
        ),
        Move::Leader { place, leader } => {
            forest
                .tones
                .extend((leader != place).then_some((node(leader), Tone::Tied)));
            let who = if leader == place {
                format!("{} itself", named(place))
            } else {
                named(leader)
            };
            (
                place,
                format!(
                    "Find the block's leader: the highest-numbered {kind} of weight {} is {who}.",
                    weight(place)
                ),
            )
        }
        Move::Swap { from, to } => {
            forest.tone(node(from), Tone::Active);
            forest.arrow = Some((node(from), node(to), "swap"));
            (
                to,
                format!(
                    "{} is not the highest-numbered {kind} of weight {}, so it swaps with {} first.",
                    called(to, from),
                    weight(to),
                    called(from, to)
                ),
            )
        }
        Move::Leads(place) => (
            place,
            format!(
                "{} leads its block already, so there is no swap.",
                named(place)
            ),
        ),
        Move::UnderLeader(place) => (
            place,
            format!(
                "The leader is the parent of {}, and a node never swaps with its parent.",
                named(place)
            ),
        ),
        Move::Slide { from, to } => {
            forest.tones.extend(
                (to + 1..=from)
                    .take(400)
                    .map(|passed| (node(passed), Tone::Tied)),
            );
            forest.arrow = Some((node(from), node(to), "slide"));
            let (others, heavy) = next_block(to);
            let (passed, each) = (
                counted(from - to, others).replace("leafs", "leaves"),
                if from - to == 1 {
                    "which moves"
                } else {
                    "which each move"
                },
            );
            (
                to,
                format!(
                    "{} slides up to {}, past the {passed} of weight {heavy}, {each} down one place.",
                    called(to, from),
                    number(to)
                ),
            )
        }
        Move::NoSlide(place) => {
            let (others, heavy) = next_block(place);
            (
                place,
                format!(
                    "No {others} of weight {heavy} is next above {}, so it does not slide.",
                    named(place)
                ),
            )
        }
        Move::Increment(0) => (
            0,
            format!(
                "Add 1 to the root, which makes {}.",
                bold(&weight(0).to_string())
            ),
        ),
        Move::Increment(place) => (
            place,
            format!(
                "Add 1 to {}, which makes its weight {}.",
                named(place),
                bold(&weight(place).to_string())
            ),
        ),
        Move::Climb { from, to } => {
            forest.lit.push(node(from));
            let slid = matches!(previous, Some(Move::Increment(place)) if place != from);
            let target = if to == 0 {
                format!("the root ({})", number(0))
            } else {
                named(to)
            };
            (
                to,
                if slid {
                    format!(
                        "An internal node that slid goes on to its former parent, {target}, which gained the weight."
                    )
                } else {
                    format!("Go to the parent, {target}.")
                },
            )
        }
        Move::Defer(place) => {
            let parent = tree[node(place)].parent().map_or(0, NodeId::index);
            forest.tone(node(place), Tone::Tied);
            (
                parent,
                format!(
                    "{} is NYT's sibling, so it is done last: start from its parent ({}).",
                    named(place),
                    number(parent)
                ),
            )
        }
        Move::Resume(place) => (
            place,
            format!(
                "Now come back to {}, which was left for last.",
                named(place)
            ),
        ),
    };
    forest.tones.insert(0, (node(active), Tone::Active));
    if caption.starts_with("the") {
        caption.replace_range(..1, "T");
    }
    caption
}
