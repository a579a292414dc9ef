//! The Encode view of an adaptive code: sender and receiver side by side, with only bits between them.

use super::{Out, forest, place, state, summary, tape, transmissions};
use crate::codes::adaptive::{receiver::receive, run::Run};
use crate::formats::Sheet;
use crate::scene::{Forest, Picture, Tone};
use crate::story::{Frame, Story, encode::skip};
use crate::tree::NodeId;
use crate::wording::bold;
use std::rc::Rc;

const PROCEDURE: &[&str] = &[
    "for each symbol:",
    "  the sender sends its bits",
    "  the receiver follows them",
    "  both update their trees",
];
const STEPS: usize = 3;

pub(crate) struct Channel(pub(crate) Rc<Run>);

impl Story for Channel {
    fn last(&self) -> usize {
        STEPS * self.0.len() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        let (run, letters) = (&self.0, &self.0.alphabet.letters);
        let (index, phase) = (
            step.saturating_sub(1) / STEPS,
            step.saturating_sub(1) % STEPS,
        );
        let before = run.after(index);
        let mut trees = [(); 2].map(|()| forest(letters, before.coder.places()));
        let (mut tally, mut crossing, in_hand) =
            (before.tally, String::new(), step > 0 && index < run.len());
        let mut caption = if step == 0 {
            "Sender and receiver share only the alphabet, and each starts with a lone NYT node."
                .into()
        } else {
            summary(run)
        };
        if in_hand {
            let (mut sender, mut receiver) = (before.clone(), before.coder.clone());
            let sent = sender.advance((run.letter)(index));
            let bits = [sent.path, sent.literal.unwrap_or_default()]
                .map(|bits| bits.digits())
                .concat();
            let received = receive(receiver.places(), letters, &bits, &mut 0)
                .expect("the sender's bits are a whole symbol");
            let leaf = NodeId::new(
                before
                    .coder
                    .places()
                    .place_of(sent.letter)
                    .unwrap_or(trees[0].tree.len() - 1),
            );
            let (name, shown) = (
                letters.mention(sent.letter),
                bold(&if bits.is_empty() {
                    "no bits".into()
                } else {
                    sent.text()
                }),
            );
            let how = if sent.literal.is_some() {
                "the path to NYT and then its fixed code"
            } else {
                "the path to its leaf"
            };
            caption = match phase {
                0 => format!("The sender has {name}, and sends {how}: {shown}."),
                1 if sent.literal.is_some() => {
                    let route = if sent.path.len == 0 {
                        "is at NYT already".into()
                    } else {
                        format!("follows {} to NYT", bold(&sent.path.text()))
                    };
                    format!(
                        "The receiver {route}, so it reads the rest as a fixed code, which is that of {}.",
                        letters.mention(received)
                    )
                }
                1 => format!(
                    "The receiver follows {shown} down its own tree, and arrives at {}.",
                    letters.mention(received)
                ),
                _ => format!(
                    "Both now know {name} and update by the same rule, so their trees stay equal."
                ),
            };
            if phase < 2 {
                trees[phase].trace(leaf);
                trees[1].holds_bits = phase == 1;
                crossing = sent.text();
            } else {
                receiver.watch(received, &mut |_, _| {});
                trees = [&sender.coder, &receiver].map(|coder| {
                    let tones = coder
                        .places()
                        .place_of(received)
                        .map(|leaf| (NodeId::new(leaf), Tone::Active))
                        .into_iter()
                        .collect();
                    Forest {
                        tones,
                        ..forest(letters, coder.places())
                    }
                });
            }
            tally = sender.tally;
        }
        (trees[0].title, trees[1].title) = ("Sender".into(), "Receiver".into());
        let next = (step == 0 || phase == 2)
            .then(|| index + usize::from(step > 0))
            .filter(|&next| next < run.len());
        Frame {
            below: vec![tape(run, index, in_hand.then_some(Out::All), |tally| {
                STEPS * tally.symbols + 1
            })],
            procedure: PROCEDURE,
            line: in_hand.then_some(phase + 1),
            place: place(run, index).filter(|_| in_hand),
            question: next.map(|next| {
                format!(
                    "Which bits are sent for {}?",
                    letters.mention((run.letter)(next))
                )
            }),
            picture: Picture::Pair(Box::new(trees.clone()), crossing),
            ..state(run, trees[0].clone(), tally, caption)
        }
    }

    fn skip(&self, step: usize, forward: bool) -> Option<usize> {
        Some(skip(step, forward, STEPS))
    }

    fn steps(&self, step: usize) -> Option<Sheet<'_>> {
        Some(transmissions(&self.0, self.symbols_sent(step)?))
    }

    fn symbols_sent(&self, step: usize) -> Option<usize> {
        Some(step.div_ceil(STEPS).min(self.0.len()))
    }
}
