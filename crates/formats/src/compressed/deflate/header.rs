//! The start of a block, up to its data.

use super::alphabet::{CODE_LENGTH_ORDER, END_OF_BLOCK, fixed_lengths, repeat_span};
use super::fields::{BlockKind, Meaning, Observer};
use crate::compressed::bits::Bits;
use crate::compressed::lookup::{Lookup, Word, words};
use crate::compressed::role::Role;
use crate::compressed::stop::{Cause, Stop};

const MAX_LITERALS_AND_LENGTHS: usize = 286;

/// A code, and how often each of its symbols has been read.
pub(crate) struct Counted {
    pub(crate) lookup: Lookup,
    /// By symbol.
    pub(crate) counts: Vec<u32>,
    words: Vec<Word>,
}

impl Counted {
    fn new(lengths: &[u8], bits: &Bits) -> Result<Self, Stop> {
        let words = words(lengths);
        let lookup = Lookup::new(&words).ok_or_else(|| bits.fault(Cause::BadTable))?;
        Ok(Self {
            lookup,
            words,
            counts: vec![0; lengths.len()],
        })
    }

    pub(crate) fn into_words(self) -> Vec<Word> {
        self.words
            .iter()
            .map(|&word| Word {
                count: self.counts[usize::from(word.symbol)],
                ..word
            })
            .collect()
    }
}

pub(crate) struct Codes {
    pub(crate) literals: Counted,
    pub(crate) distances: Counted,
    /// A fixed block has none.
    pub(crate) code_lengths: Option<Counted>,
}

pub(crate) enum Body {
    /// So many bytes.
    Stored(usize),
    Coded(Box<Codes>),
}

pub(crate) struct Header {
    pub(crate) is_last: bool,
    pub(crate) kind: BlockKind,
    pub(crate) body: Body,
}

pub(crate) fn read(bits: &mut Bits, observe: &mut impl Observer) -> Result<Header, Stop> {
    let is_last = bits.number(1) == 1;
    observe(Meaning::IsLast(is_last), bits.position);
    let kinds = [BlockKind::Stored, BlockKind::Fixed, BlockKind::Dynamic];
    let &kind = kinds
        .get(usize::from(bits.number(2)))
        .ok_or_else(|| bits.fault(Cause::BadBlockType))?;
    observe(Meaning::Kind(kind), bits.position);
    let body = match kind {
        BlockKind::Stored => Body::Stored(stored_size(bits, observe)?),
        BlockKind::Fixed => {
            let [literals, distances] = fixed_lengths();
            coded(&literals, &distances, None, bits)?
        }
        BlockKind::Dynamic => dynamic(bits, observe)?,
    };
    bits.check()?;
    Ok(Header {
        is_last,
        kind,
        body,
    })
}

fn coded(
    literals: &[u8],
    distances: &[u8],
    code_lengths: Option<Counted>,
    bits: &Bits,
) -> Result<Body, Stop> {
    Ok(Body::Coded(Box::new(Codes {
        literals: Counted::new(literals, bits)?,
        distances: Counted::new(distances, bits)?,
        code_lengths,
    })))
}

fn stored_size(bits: &mut Bits, observe: &mut impl Observer) -> Result<usize, Stop> {
    if !bits.position.is_multiple_of(8) {
        bits.position = bits.position.next_multiple_of(8);
        observe(Meaning::Padding, bits.position);
    }
    let size = bits.number(16);
    if bits.number(16) != !size {
        return Err(bits.fault(Cause::BadStoredLength));
    }
    observe(Meaning::StoredSize(size.into()), bits.position);
    Ok(size.into())
}

fn dynamic(bits: &mut Bits, observe: &mut impl Observer) -> Result<Body, Stop> {
    let mut listed = |role, width, least| {
        let lengths = least + usize::from(bits.number(width));
        observe(
            Meaning::Listed {
                role,
                lengths,
                least,
            },
            bits.position,
        );
        lengths
    };
    let literals = listed(Role::LiteralsAndLengths, 5, 257);
    let distances = listed(Role::Distances, 5, 1);
    let code_lengths = listed(Role::CodeLengths, 4, 4);
    if literals > MAX_LITERALS_AND_LENGTHS {
        return Err(bits.fault(Cause::BadTable));
    }

    let mut its_lengths = [0; CODE_LENGTH_ORDER.len()];
    for &symbol in &CODE_LENGTH_ORDER[..code_lengths] {
        let length = bits.number(3) as u8;
        its_lengths[usize::from(symbol)] = length;
        observe(Meaning::CodeLength { symbol, length }, bits.position);
    }
    let mut code = Counted::new(&its_lengths, bits)?;

    let lengths = lengths(bits, &mut code, literals + distances, observe)?;
    if lengths[usize::from(END_OF_BLOCK)] == 0 {
        return Err(bits.fault(Cause::BadTable));
    }
    coded(&lengths[..literals], &lengths[literals..], Some(code), bits)
}

/// Reads so many lengths in the code-length code.
fn lengths(
    bits: &mut Bits,
    code: &mut Counted,
    total: usize,
    observe: &mut impl Observer,
) -> Result<Vec<u8>, Stop> {
    let mut lengths = Vec::with_capacity(total);
    while lengths.len() < total {
        let symbol = code.lookup.symbol(bits)?;
        code.counts[usize::from(symbol)] += 1;
        let (times, extra_bits) = match repeat_span(symbol) {
            Some(span) => (span.first + bits.number(span.extra_bits), span.extra_bits),
            None => (1, 0),
        };
        let length = match symbol {
            16 => *lengths.last().ok_or_else(|| bits.fault(Cause::BadTable))?,
            17 | 18 => 0,
            _ => symbol as u8,
        };
        let places = lengths.len()..lengths.len() + usize::from(times);
        if places.end > total {
            return Err(bits.fault(Cause::BadTable));
        }
        lengths.resize(places.end, length);
        observe(
            Meaning::Lengths {
                symbol,
                extra_bits,
                places,
                length,
            },
            bits.position,
        );
    }
    Ok(lengths)
}
