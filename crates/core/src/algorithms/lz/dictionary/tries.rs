//! The dictionary as a trie. Each node has the last symbol of its phrase, and its number.

use super::entries::Dictionary;
use crate::algorithms::lz::Tokens;
use crate::i18n::{SourceText, tr};
use crate::story::{Picture, Trie};
use huffscope_formats::symbol::spelled_out;
use huffscope_scene::{Figure, Shape, SketchNode};
use std::rc::Rc;

/// Of a larger first dictionary, only the symbols that the message has are drawn.
const MAX_UNUSED_LETTERS: usize = 8;
const MAX_ENTRIES_IN_PAIR: usize = 28;

/// The node of an entry. LZW's root has no number.
pub(super) fn node(tokens: &Tokens<Dictionary>, number: usize) -> usize {
    number + usize::from(tokens.scheme.letters.is_some())
}

fn figure(tokens: &Tokens<Dictionary>, token: usize, node: usize) -> Figure {
    let Dictionary {
        letters, numbering, ..
    } = &tokens.scheme;
    if node == 0 {
        return Figure {
            shape: Shape::Internal,
            value: if letters.is_none() {
                "0".into()
            } else {
                String::new()
            },
            description: tr!(node_root),
            ..Figure::default()
        };
    }
    let number = node - usize::from(letters.is_some());
    let (symbol, phrase) = match letters
        .as_ref()
        .filter(|letters| letters.numbers.contains(&number))
    {
        Some(letters) => (
            number - letters.numbers.start,
            tokens.source.name(number - letters.numbers.start).into(),
        ),
        None => {
            let positions = tokens
                .extended(numbering.first_token(token) + number - numbering.first_free)
                .expect("only a token that has a next symbol adds an entry");
            (
                tokens.symbol_at(positions.end - 1),
                tokens.phrase(positions),
            )
        }
    };
    let number = tokens.numeral(number);
    Figure {
        label: tokens.source.label(symbol),
        description: tr!(lz_node_entry, number, phrase = spelled_out(&phrase)),
        value: number,
        ..Figure::default()
    }
}

/// The dictionary that is in use at `token`, with the entries of the tokens before `added`.
pub(super) fn trie(tokens: &Rc<Tokens<Dictionary>>, token: usize, added: usize) -> Trie {
    let Dictionary {
        letters, numbering, ..
    } = &tokens.scheme;
    let shared = tokens.clone();
    let mut trie = Trie::new(move |node| SketchNode {
        figure: figure(&shared, token, node),
        ..SketchNode::default()
    });
    if let Some(letters) = letters {
        let is_drawn = |&(symbol, _): &(usize, usize)| {
            letters.numbers.len() <= MAX_UNUSED_LETTERS || tokens.counts[symbol] > 0
        };
        letters
            .numbers
            .clone()
            .enumerate()
            .filter(is_drawn)
            .for_each(|(_, number)| trie.add(node(tokens, number), 0));
    }
    for (token, entry) in
        (numbering.first_token(token)..added).map_while(|token| Some((token, tokens.entry(token)?)))
    {
        trie.add(node(tokens, entry), node(tokens, tokens.number(token)));
    }
    trie
}

/// The sender's is left out if two would not fit.
pub(super) fn pair(tokens: &Tokens<Dictionary>, mut sender: Trie, mut receiver: Trie) -> Picture {
    (sender.title, receiver.title) = (Some(tr!(channel_sender)), Some(tr!(channel_receiver)));
    let letters = tokens.scheme.letters.as_ref().map_or(0, |_| {
        tokens.counts.iter().filter(|&&count| count > 0).count()
    });
    if letters + tokens.len().min(tokens.scheme.numbering.room) <= MAX_ENTRIES_IN_PAIR {
        sender.beside(receiver)
    } else {
        receiver.picture()
    }
}
