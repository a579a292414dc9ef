//! The typical tables of Annex K.3. Motion JPEG frames use them without holding them.

use crate::compressed::lookup::Word;
use crate::compressed::role::Role;

/// For each table, how many codewords have each length from 1 to 16.
const LUMINANCE_DC: [usize; 16] = [0, 1, 5, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0];
const CHROMINANCE_DC: [usize; 16] = [0, 3, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0];
const LUMINANCE_AC: [usize; 16] = [0, 2, 1, 3, 3, 2, 4, 3, 5, 5, 4, 4, 0, 0, 1, 125];
const CHROMINANCE_AC: [usize; 16] = [0, 2, 1, 2, 4, 4, 3, 4, 7, 5, 4, 4, 0, 1, 2, 119];

/// The AC symbols with fewer than 16 bits. The others follow in numerical order.
#[rustfmt::skip]
const SHORT_LUMINANCE_AC: &[u16] = &[
    0x01, 0x02, 0x03, 0x00, 0x04, 0x11, 0x05, 0x12, 0x21, 0x31, 0x41, 0x06, 0x13, 0x51, 0x61, 0x07, 0x22, 0x71, 0x14,
    0x32, 0x81, 0x91, 0xA1, 0x08, 0x23, 0x42, 0xB1, 0xC1, 0x15, 0x52, 0xD1, 0xF0, 0x24, 0x33, 0x62, 0x72, 0x82,
];
#[rustfmt::skip]
const SHORT_CHROMINANCE_AC: &[u16] = &[
    0x00, 0x01, 0x02, 0x03, 0x11, 0x04, 0x05, 0x21, 0x31, 0x06, 0x12, 0x41, 0x51, 0x07, 0x61, 0x71, 0x13, 0x22, 0x32,
    0x81, 0x08, 0x14, 0x42, 0x91, 0xA1, 0xB1, 0xC1, 0x09, 0x23, 0x33, 0x52, 0xF0, 0x15, 0x62, 0x72, 0xD1, 0x0A, 0x16,
    0x24, 0x34, 0xE1, 0x25, 0xF1,
];

fn ac_symbols(short: &[u16]) -> Vec<u16> {
    let long =
        (0..=0xFF).filter(|symbol| (1..=10).contains(&(symbol % 16)) && !short.contains(symbol));
    short.iter().copied().chain(long).collect()
}

/// Tables 0 are for luminance and tables 1 for chrominance. There are no others.
pub(super) fn words(role: Role) -> Option<Vec<Word>> {
    let (counts, symbols) = match role {
        Role::Dc(0) => (LUMINANCE_DC, Vec::from_iter(0..12)),
        Role::Dc(1) => (CHROMINANCE_DC, Vec::from_iter(0..12)),
        Role::Ac(0) => (LUMINANCE_AC, ac_symbols(SHORT_LUMINANCE_AC)),
        Role::Ac(1) => (CHROMINANCE_AC, ac_symbols(SHORT_CHROMINANCE_AC)),
        _ => return None,
    };
    let lengths = (1..)
        .zip(counts)
        .flat_map(|(length, count)| std::iter::repeat_n(length, count));
    Some(
        symbols
            .into_iter()
            .zip(lengths)
            .map(|(symbol, length)| Word {
                symbol,
                length,
                count: 0,
            })
            .collect(),
    )
}
