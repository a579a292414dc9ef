//! One dynamic block that holds only literals.

use super::alphabet::{CODE_LENGTH_ORDER, END_OF_BLOCK, repeat_span};
use crate::compressed::bits::Writer;
use crate::compressed::lookup::{count_out, words};
use crate::compressed::role::Role;
use huffscope_codes::{Pace, limited};

/// So many bytes are coded between two rests.
const SLICE: usize = 1 << 16;

/// By symbol, its codeword and the length of that.
fn codewords(lengths: &[u8]) -> Vec<(u16, u8)> {
    let mut codewords = vec![(0, 0); lengths.len()];
    for (word, codeword) in
        count_out(&words(lengths)).expect("they are the lengths of a prefix code")
    {
        codewords[usize::from(word.symbol)] = (codeword, word.length);
    }
    codewords
}

/// The lengths as symbols of the code-length code, each with the number in its extra bits.
fn runs(lengths: &[u8]) -> Vec<(u16, u16)> {
    let mut symbols = Vec::new();
    for run in lengths.chunk_by(|one, next| one == next) {
        let length = u16::from(run[0]);
        // Only zeros can be repeated before they have been given.
        let (repeats, given): (&[u16], _) = if length == 0 {
            (&[18, 17], 0)
        } else {
            (&[16], 1)
        };
        symbols.extend(vec![(length, 0); given]);
        let mut left = (run.len() - given) as u16;
        for (&symbol, span) in repeats
            .iter()
            .filter_map(|symbol| Some((symbol, repeat_span(*symbol)?)))
        {
            while left >= span.first {
                let times = left.min(span.last);
                symbols.push((symbol, times - span.first));
                left -= times;
            }
        }
        symbols.extend(vec![(length, 0); left.into()]);
    }
    symbols
}

fn header(out: &mut Writer, lengths: &[u8; 257]) {
    // A block must list one distance code, and a length of 0 says that it has none.
    let runs = runs(&[&lengths[..], &[0]].concat());
    let mut counts = [0; CODE_LENGTH_ORDER.len()];
    runs.iter()
        .for_each(|&(symbol, _)| counts[usize::from(symbol)] += 1);
    let its_lengths =
        limited::lengths(&counts, Role::CodeLengths.limit()).expect("19 symbols fit in 7 bits");
    let its_lengths: Vec<u8> = its_lengths.into_iter().map(|length| length as u8).collect();
    let in_order = CODE_LENGTH_ORDER.map(|symbol| its_lengths[usize::from(symbol)]);
    let listed = in_order
        .iter()
        .rposition(|&length| length > 0)
        .map_or(0, |last| last + 1)
        .max(4);

    let (is_last, is_dynamic, more_literals, more_distances) = (1, 2, 0, 0);
    out.number(is_last, 1);
    out.number(is_dynamic, 2);
    out.number(more_literals, 5);
    out.number(more_distances, 5);
    out.number(listed as u16 - 4, 4);
    in_order[..listed]
        .iter()
        .for_each(|&length| out.number(length.into(), 3));
    let codewords = codewords(&its_lengths);
    for (symbol, extra) in runs {
        let (codeword, length) = codewords[usize::from(symbol)];
        out.number(codeword, length);
        out.number(extra, repeat_span(symbol).map_or(0, |span| span.extra_bits));
    }
}

/// The block's bytes, and the bits at which its header and its data end. `lengths` are by byte, and then for the
/// end of the block.
pub(crate) async fn literal_block(
    message: &[u8],
    lengths: &[u8; 257],
    pace: &Pace,
) -> (Vec<u8>, [usize; 2]) {
    let mut out = Writer::default();
    header(&mut out, lengths);
    let header_end = out.position();
    let codewords = codewords(lengths);
    let mut write = |symbol: usize| out.number(codewords[symbol].0, codewords[symbol].1);
    for (index, slice) in message.chunks(SLICE).enumerate() {
        slice.iter().for_each(|&byte| write(byte.into()));
        pace.rest(index * SLICE, message.len()).await;
    }
    write(END_OF_BLOCK.into());
    let data_end = out.position();
    (out.finish(), [header_end, data_end])
}
