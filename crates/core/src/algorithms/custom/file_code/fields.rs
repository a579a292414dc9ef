//! A DEFLATE block's first bits, field by field.

use crate::i18n::{bold, role_name, tr};
use crate::story::{Block, GroupState, OutputState, Tape, TapeGroup, window};
use huffscope_formats::compressed::Role;
use huffscope_formats::compressed::deflate::{BlockKind, Field, Meaning, Opening};
use huffscope_formats::symbol::{spelled_out, visible};
use std::ops::Range;
use std::sync::Arc;

const BYTES_ON_TAPE: usize = 7;
const LENGTHS_SHOWN: usize = 8;
const TEXT_SHOWN: usize = 44;
const MAX_COPY_SHOWN_LENGTH: usize = 24;

pub(super) struct BlockFields {
    opening: Arc<Opening>,
    pub(super) fields: Vec<Field>,
}

fn mention(role: Role, symbol: u16) -> String {
    bold(&visible(&role.name(symbol)))
}

/// Bytes that are no text, such as a picture's, are shown in hex.
fn text(bytes: &[u8]) -> String {
    let shown = |&byte: &u8| match byte {
        b' '..=b'~' | b'\n' => spelled_out(&char::from(byte).to_string()),
        _ => format!("‹{byte:02X}›"),
    };
    bytes.iter().map(shown).collect()
}

impl BlockFields {
    pub(super) fn new(opening: Arc<Opening>) -> Self {
        Self {
            fields: opening.fields(),
            opening,
        }
    }

    pub(super) fn kind(&self) -> BlockKind {
        self.opening.kind
    }

    /// In the order that they are read.
    fn spell(&self, bits: Range<usize>) -> String {
        bits.map(|bit| char::from(b'0' + (self.opening.bytes[bit / 8] >> (bit % 8) & 1)))
            .collect()
    }

    /// The symbol whose length stands at a place of the list, in which the distances follow the literals and lengths.
    fn listed_at(&self, place: usize) -> (Role, u16) {
        let literals = self.fields.iter().find_map(|field| match field.meaning {
            Meaning::Listed { lengths, .. } => Some(lengths),
            _ => None,
        });
        match place.checked_sub(literals.unwrap_or(0)) {
            Some(symbol) => (Role::Distances, symbol as u16),
            None => (Role::LiteralsAndLengths, place as u16),
        }
    }

    fn mention_at(&self, place: usize) -> String {
        let (role, symbol) = self.listed_at(place);
        mention(role, symbol)
    }

    /// The symbol that a field is about, and its code.
    pub(super) fn subject(&self, index: usize) -> Option<(Role, u16)> {
        let literals = if self.kind() == BlockKind::Stored {
            Role::Stored
        } else {
            Role::LiteralsAndLengths
        };
        match self.fields[index].meaning {
            Meaning::CodeLength { symbol, .. } | Meaning::Lengths { symbol, .. } => {
                Some((Role::CodeLengths, symbol))
            }
            Meaning::Literal(byte) => Some((literals, byte.into())),
            Meaning::Length { symbol, .. } => Some((literals, symbol)),
            Meaning::EndOfBlock => Some((literals, 256)),
            Meaning::Distance { symbol, .. } => Some((Role::Distances, symbol)),
            _ => None,
        }
    }

    pub(super) fn caption(&self, index: usize) -> String {
        let Field {
            bits: range,
            meaning,
        } = &self.fields[index];
        let digits = self.spell(range.clone());
        let split = |extra_bits: u8| digits.split_at(digits.len() - usize::from(extra_bits));
        let symbol = self
            .subject(index)
            .map(|(role, symbol)| mention(role, symbol))
            .unwrap_or_default();
        match *meaning {
            Meaning::IsLast(_) => tr!(field_is_last, digits),
            Meaning::Kind(kind) => tr!(field_kind, digits, number = kind as usize),
            Meaning::Padding => tr!(field_padding, bits = digits.len()),
            Meaning::StoredSize(bytes) => tr!(field_stored_size, bytes),
            Meaning::Listed {
                role,
                lengths,
                least,
            } => tr!(
                field_listed,
                digits,
                number = lengths - least,
                least,
                lengths,
                role = role_name(role)
            ),
            Meaning::CodeLength { length, .. } => tr!(
                field_code_length,
                digits,
                symbol,
                bits = usize::from(length)
            ),
            Meaning::Lengths {
                extra_bits: 0,
                ref places,
                length,
                ..
            } => {
                tr!(
                    field_one_length,
                    digits,
                    symbol,
                    first = self.mention_at(places.start),
                    bits = usize::from(length)
                )
            }
            Meaning::Lengths {
                extra_bits,
                ref places,
                length,
                ..
            } => {
                let (codeword, extra) = split(extra_bits);
                let (first, last) = (
                    self.mention_at(places.start),
                    self.mention_at(places.end - 1),
                );
                tr!(
                    field_many_lengths,
                    codeword,
                    symbol,
                    extra,
                    count = places.len(),
                    first,
                    last,
                    bits = usize::from(length)
                )
            }
            Meaning::Literal(_) if self.kind() == BlockKind::Stored => {
                tr!(field_stored_byte, symbol)
            }
            Meaning::Literal(_) => tr!(field_literal, digits, symbol),
            Meaning::Length {
                extra_bits, length, ..
            } => {
                let (codeword, extra) = split(extra_bits);
                tr!(
                    field_length,
                    codeword,
                    symbol,
                    extra,
                    extra_bits = extra.len(),
                    length
                )
            }
            Meaning::Distance {
                extra_bits,
                length,
                distance,
                ..
            } => {
                let (codeword, extra) = split(extra_bits);
                tr!(
                    field_distance,
                    codeword,
                    symbol,
                    extra,
                    extra_bits = extra.len(),
                    bytes = length,
                    distance
                )
            }
            Meaning::EndOfBlock => tr!(field_end, digits, symbol),
        }
    }

    pub(super) fn tape(&self, index: usize) -> Block {
        let bits = &self.fields[index].bits;
        let current = bits.start / 8..bits.end.div_ceil(8);
        let group = |at: usize| {
            let sending = |place| match 8 * at + place {
                bit if bit < bits.start => OutputState::Path,
                bit if bit < bits.end => OutputState::Current,
                _ => OutputState::Waiting,
            };
            let state = GroupState::of(at, current.contains(&at).then_some(at), current.start);
            TapeGroup {
                state,
                ..TapeGroup::byte(self.opening.bytes[at], sending)
            }
        };
        let groups = window(current.start + 1, self.opening.bytes.len(), BYTES_ON_TAPE)
            .map(group)
            .collect();
        Block::Tape(Tape {
            label: tr!(field_tape),
            groups,
            ..Tape::default()
        })
    }

    /// The latest lengths that are not 0, with those of this field in bold.
    fn lengths_so_far(&self, index: usize) -> String {
        let mut entries = Vec::new();
        for (at, field) in self.fields[..=index].iter().enumerate() {
            let given = match field.meaning {
                Meaning::CodeLength { symbol, length } if self.is_like(at, index) => {
                    vec![(Role::CodeLengths, symbol, length)]
                }
                Meaning::Lengths {
                    ref places, length, ..
                } => places
                    .clone()
                    .map(|place| self.listed_at(place))
                    .map(|(role, symbol)| (role, symbol, length))
                    .collect(),
                _ => Vec::new(),
            };
            for (role, symbol, length) in given.into_iter().filter(|&(_, _, length)| length > 0) {
                let entry = format!("{}\u{a0}({length})", visible(&role.name(symbol)));
                entries.push(if at == index { bold(&entry) } else { entry });
            }
        }
        let left_out = entries.len().saturating_sub(LENGTHS_SHOWN);
        entries.splice(..left_out, (left_out > 0).then(|| "…".into()));
        tr!(
            lengths_so_far,
            count = entries.len(),
            lengths = entries.join(", ")
        )
    }

    fn is_like(&self, one: usize, other: usize) -> bool {
        std::mem::discriminant(&self.fields[one].meaning)
            == std::mem::discriminant(&self.fields[other].meaning)
    }

    /// The latest output, with what this field adds in bold.
    fn text_so_far(&self, index: usize) -> String {
        let output = &self.opening.output;
        let size = |field: &Field| match field.meaning {
            Meaning::Literal(_) => 1,
            Meaning::Distance { length, .. } => length,
            _ => 0,
        };
        let start = self.fields[..index]
            .iter()
            .map(size)
            .sum::<usize>()
            .min(output.len());
        let end = (start + size(&self.fields[index])).min(output.len());
        let first = start.saturating_sub(TEXT_SHOWN);
        let last = end.min(start + MAX_COPY_SHOWN_LENGTH);
        let dots = |is_cut: bool| if is_cut { "…" } else { "" };
        tr!(
            text_so_far,
            text = [
                dots(first > 0),
                &text(&output[first..start]),
                &bold(&text(&output[start..last])),
                dots(last < end)
            ]
            .concat()
        )
    }

    pub(super) fn is_data(&self, index: usize) -> bool {
        self.subject(index)
            .is_some_and(|(role, _)| role != Role::CodeLengths)
    }

    /// What the fields up to this one have given.
    pub(super) fn so_far(&self, index: usize) -> Block {
        Block::Text(if self.is_data(index) {
            self.text_so_far(index)
        } else {
            self.lengths_so_far(index)
        })
    }
}
