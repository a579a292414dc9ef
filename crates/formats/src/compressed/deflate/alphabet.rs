//! The numbers that DEFLATE's symbols stand for (RFC 1951, 3.2.5 to 3.2.7).

pub(crate) const END_OF_BLOCK: u16 = 256;
pub(crate) const LONGEST_COPY: usize = 258;
/// The order in which a block lists the lengths of its code-length code.
pub(crate) const CODE_LENGTH_ORDER: [u16; 19] = [
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15,
];

/// A symbol stands for these numbers, and the extra bits after it are added to the first.
#[derive(Clone, Copy)]
pub(crate) struct Span {
    pub(crate) first: u16,
    pub(crate) last: u16,
    pub(crate) extra_bits: u8,
}

impl Span {
    const fn new(first: u16, extra_bits: u8) -> Self {
        Self {
            first,
            last: first + ((1 << extra_bits) - 1),
            extra_bits,
        }
    }
}

/// Spans laid end to end from `first`. Two groups of them have no extra bits, and each later group one more.
const fn spans<const N: usize>(mut first: u16, group: usize) -> [Span; N] {
    let mut spans = [Span::new(0, 0); N];
    let mut index = 0;
    while index < N {
        spans[index] = Span::new(first, (index / group).saturating_sub(1) as u8);
        first = spans[index].last + 1;
        index += 1;
    }
    spans
}

static DISTANCES: [Span; 30] = spans(1, 2);
static LENGTHS: [Span; 29] = {
    let mut lengths = spans(3, 4);
    // The longest copy has a symbol of its own.
    lengths[27].last = LONGEST_COPY as u16 - 1;
    lengths[28] = Span::new(LONGEST_COPY as u16, 0);
    lengths
};

#[inline(always)]
pub(crate) fn length_span(symbol: u16) -> Option<Span> {
    LENGTHS
        .get(usize::from(symbol.checked_sub(END_OF_BLOCK + 1)?))
        .copied()
}

#[inline(always)]
pub(crate) fn distance_span(symbol: u16) -> Option<Span> {
    DISTANCES.get(usize::from(symbol)).copied()
}

/// Of the code-length code: 16 repeats the length before, and 17 and 18 are runs of zeros.
pub(crate) fn repeat_span(symbol: u16) -> Option<Span> {
    match symbol {
        16 => Some(Span::new(3, 2)),
        17 => Some(Span::new(3, 3)),
        18 => Some(Span::new(11, 7)),
        _ => None,
    }
}

/// The lengths of a fixed block's literal/length code, and of its distance code.
pub(crate) fn fixed_lengths() -> [Vec<u8>; 2] {
    [
        [&[8; 144][..], &[9; 112], &[7; 24], &[8; 8]].concat(),
        vec![5; 32],
    ]
}
