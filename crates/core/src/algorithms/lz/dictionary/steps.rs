//! The step of one token, for the sender and for the receiver.

use super::entries::Dictionary;
use super::tries::{self, node};
use crate::algorithms::lz::{Moment, Role, Tokens};
use crate::i18n::{SourceText, tr};
use crate::story::{Block, Frame, GroupState, OutputState, Tape, TapeGroup, TapeItem, Trie};
use huffscope_formats::symbol::spelled_out;
use huffscope_formats::text::clipped;
use huffscope_scene::Tone;
use std::ops::Range;
use std::rc::Rc;

fn shown(tokens: &Tokens<Dictionary>, positions: Range<usize>) -> String {
    clipped(&spelled_out(&tokens.phrase(positions)), 24)
}

/// The phrases with their tokens. Without a current one, all have been sent.
pub(super) fn tape(tokens: &Tokens<Dictionary>, current: Option<usize>) -> Block {
    let done = current.map_or(tokens.len(), |token| token + 1);
    let group = |token: usize| TapeGroup {
        head: shown(tokens, tokens.parse.span(token)),
        state: GroupState::of(token, current, done),
        pieces: vec![TapeItem::digits(
            &tokens.label(token),
            if token < done {
                OutputState::Path
            } else {
                OutputState::Unsent
            },
        )],
        step: Some(token + 1),
        ..TapeGroup::default()
    };
    Block::Tape(Tape::around(
        tr!(lz_tape),
        current.unwrap_or(0),
        tokens.len(),
        |window| window.map(group).collect(),
    ))
}

/// A sentence on the entry that is added for a token, or on why none is.
fn entry_sentence(tokens: &Tokens<Dictionary>, token: usize) -> Option<String> {
    let phrase = shown(tokens, tokens.extended(token)?);
    Some(match tokens.entry(token) {
        Some(number) => tr!(lz_add, phrase, number = tokens.numeral(number)),
        None if tokens.scheme.numbering.resets => tr!(lz_reset),
        None => tr!(lz_stays_full),
    })
}

fn joined(first: String, second: Option<String>) -> String {
    match second {
        Some(second) => tr!(two_sentences, first, second),
        None => first,
    }
}

/// The dictionary at `token` with the entries of the tokens before `added`, its newest entry and the token's own marked.
fn marked(tokens: &Rc<Tokens<Dictionary>>, token: usize, added: usize) -> Trie {
    let mut trie = tries::trie(tokens, token, added);
    let is_known =
        !tokens.is_end_code(token) && (added >= token || !tokens.is_ahead_of_receiver(token));
    trie.tones
        .extend(is_known.then(|| (node(tokens, tokens.number(token)), Tone::Tied)));
    let newest = added
        .checked_sub(1)
        .filter(|&last| is_known && last >= tokens.scheme.numbering.first_token(token))
        .and_then(|last| tokens.entry(last));
    trie.tones.splice(
        ..0,
        newest
            .filter(|_| added > token)
            .map(|entry| (node(tokens, entry), Tone::Active)),
    );
    trie.tones.extend(
        newest
            .filter(|_| added <= token)
            .map(|entry| (node(tokens, entry), Tone::Active)),
    );
    trie
}

fn send(tokens: &Rc<Tokens<Dictionary>>, token: usize) -> Frame {
    let (matched, label) = (tokens.matched(token), tokens.label(token));
    let phrase = shown(tokens, matched.clone());
    let first = match tokens
        .extended(token)
        .map(|_| tokens.source.mention(tokens.symbol_at(matched.end)))
    {
        _ if tokens.is_end_code(token) => tr!(lzw_write_end, token = label),
        None => tr!(lz_write_last, phrase, token = label),
        Some(symbol) if matched.is_empty() => tr!(lz78_write_new, symbol, token = label),
        Some(symbol) => tr!(lz_write, phrase, symbol, token = label),
    };
    let line = if tokens.entry(token).is_some() { 2 } else { 1 };
    Frame::new(
        marked(tokens, token, token + 1).picture(),
        joined(first, entry_sentence(tokens, token)),
    )
    .with_below([tape(tokens, Some(token))])
    .at_line(line)
}

fn receive(tokens: &Rc<Tokens<Dictionary>>, token: usize, is_last_phase: bool) -> Frame {
    let (label, phrase) = (tokens.label(token), shown(tokens, tokens.parse.span(token)));
    let previous = || shown(tokens, tokens.parse.span(token - 1));
    // LZW's receiver learns an entry's last symbol only from the next token.
    let (caption, added, line) = match tokens.scheme.letters {
        None => (
            joined(
                tr!(lz_read, token = label, phrase),
                entry_sentence(tokens, token),
            ),
            token + 1,
            2,
        ),
        Some(_) if tokens.is_end_code(token) => (tr!(lzw_read_end, token = label), token, 0),
        Some(_) if !is_last_phase => (
            tr!(lzw_not_yet_known, token = label, previous = previous()),
            token - 1,
            1,
        ),
        Some(_) if tokens.is_ahead_of_receiver(token) => (
            tr!(lzw_worked_out, token = label, previous = previous(), phrase),
            token,
            1,
        ),
        Some(_) => (
            joined(
                tr!(lz_read, token = label, phrase),
                token
                    .checked_sub(1)
                    .and_then(|last| entry_sentence(tokens, last)),
            ),
            token,
            2,
        ),
    };
    Frame::new(
        tries::pair(
            tokens,
            marked(tokens, token, token + 1),
            marked(tokens, token, added),
        ),
        caption,
    )
    .at_line(line)
}

pub(super) fn frame(tokens: &Rc<Tokens<Dictionary>>, moment: Moment) -> Frame {
    match moment.role {
        Role::Sender => send(tokens, moment.token),
        Role::Receiver => receive(tokens, moment.token, moment.is_last_phase),
    }
}
