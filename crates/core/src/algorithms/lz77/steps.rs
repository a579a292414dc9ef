//! The steps of one token: the search or the reading, each symbol of a copy that overlaps itself, and the output.

use super::tape::Tape;
use super::window::Window;
use crate::algorithms::lz::{Moment, Role, Tokens};
use crate::i18n::{SourceText, tr};
use crate::scenario::Keyword;
use crate::story::Frame;
use huffscope_codes::lz::lz77::{Match, match_length};
use huffscope_formats::symbol::spelled_out;
use huffscope_formats::text::clipped;

/// Each place in the search buffer where a match starts, with its length.
fn candidates(tokens: &Tokens<Window>, position: usize) -> Vec<(usize, usize)> {
    let rules = tokens.scheme.0;
    let most = rules.longest(tokens.message_len() - position);
    let matches = (1..=rules.window.min(position)).map(|offset| {
        (
            position - offset,
            match_length(tokens.parse.symbols(), position, offset, most),
        )
    });
    matches.filter(|&(_, length)| length > 0).collect()
}

fn copied(tokens: &Tokens<Window>, token: usize) -> String {
    clipped(&spelled_out(&tokens.phrase(tokens.matched(token))), 24)
}

fn search(tokens: &Tokens<Window>, token: usize, tape: &mut Tape) -> String {
    let (Match { offset, length }, position) = (tokens.copy(token), tokens.matched(token).start);
    let rules = tokens.scheme.0;
    tape.candidates = candidates(tokens, position);
    let symbol = tokens.source.mention(tokens.symbol_at(position));
    if length > 0 {
        let equals = tape
            .candidates
            .iter()
            .filter(|&&(_, other)| other == length)
            .count();
        let first = tr!(lz77_match, phrase = copied(tokens, token), length, offset);
        return if equals > 1 {
            tr!(
                two_sentences,
                first,
                second = tr!(lz77_tie, equals, equal = rules.ties.key())
            )
        } else {
            first
        };
    }
    match rules.least {
        Some(least) if !tape.candidates.is_empty() => tr!(lz77_too_short, least, symbol),
        _ if rules.longest(tokens.message_len() - position) == 0 => tr!(lz77_no_room, symbol),
        _ => tr!(lz77_no_match, symbol),
    }
}

pub(super) fn frame(
    tokens: &Tokens<Window>,
    Moment {
        role,
        token,
        phase,
        is_last_phase,
    }: Moment,
) -> Frame {
    let (Match { offset, length }, matched, span) = (
        tokens.copy(token),
        tokens.matched(token),
        tokens.parse.span(token),
    );
    let label = tokens.label(token);
    let mut tape = Tape::at(tokens, span.start, role);
    tape.origin = matched.start - offset..matched.end - offset;
    tape.token = (is_last_phase || role == Role::Receiver).then_some(token);
    let (caption, line) = if is_last_phase {
        (tape.known, tape.active) = (span.end, span.clone());
        let symbol = tokens.source.mention(tokens.symbol_at(span.end - 1));
        match role {
            Role::Sender => (tr!(lz77_write, token = label, symbols = span.len()), 2),
            Role::Receiver if length == 0 => (tr!(lz77_append, symbol), 2),
            Role::Receiver if span == matched => {
                (tr!(lz77_copy, phrase = copied(tokens, token)), 1)
            }
            Role::Receiver => (
                tr!(lz77_copy_and_append, phrase = copied(tokens, token), symbol),
                2,
            ),
        }
    } else if phase == 0 {
        tape.active = span.start..span.start + length.max(1);
        match role {
            Role::Sender => (search(tokens, token, &mut tape), 0),
            Role::Receiver if length == 0 => (tr!(lz77_read_literal, token = label), 0),
            Role::Receiver => (tr!(lz77_read, token = label, offset, symbols = length), 0),
        }
    } else {
        let position = span.start + phase - 1;
        (tape.known, tape.active, tape.origin) = (
            position + 1,
            position..position + 1,
            position - offset..position + 1 - offset,
        );
        let first = tr!(
            lz77_overlap,
            number = phase,
            length,
            offset,
            symbol = tokens.source.mention(tokens.symbol_at(position))
        );
        (
            if phase > offset {
                tr!(two_sentences, first, second = tr!(lz77_overlap_reason))
            } else {
                first
            },
            1,
        )
    };
    Frame::new(tape.picture(), caption).at_line(line)
}
