//! The data of a block that has codes: a literal, a copy, or its end.

use super::alphabet::{END_OF_BLOCK, distance_span, length_span};
use super::fields::{Meaning, Observer};
use super::header::Codes;
use crate::compressed::bits::Bits;
use crate::compressed::stop::{Cause, Stop};

pub(crate) enum Token {
    Literal(u8),
    Copy { length: usize, distance: usize },
    End,
}

/// Reads a token, and counts its symbols if all of it is there.
#[inline(always)]
pub(crate) fn read(
    bits: &mut Bits,
    codes: &mut Codes,
    observe: &mut impl Observer,
) -> Result<Token, Stop> {
    let symbol = codes.literals.lookup.symbol(bits)?;
    let token = if symbol < END_OF_BLOCK {
        bits.check()?;
        observe(Meaning::Literal(symbol as u8), bits.position);
        Token::Literal(symbol as u8)
    } else if symbol == END_OF_BLOCK {
        bits.check()?;
        observe(Meaning::EndOfBlock, bits.position);
        Token::End
    } else {
        copy(symbol, bits, codes, observe)?
    };
    codes.literals.counts[usize::from(symbol)] += 1;
    Ok(token)
}

#[inline(always)]
fn copy(
    symbol: u16,
    bits: &mut Bits,
    codes: &mut Codes,
    observe: &mut impl Observer,
) -> Result<Token, Stop> {
    let Some(span) = length_span(symbol) else {
        return Err(bits.fault(Cause::BadCodeword));
    };
    let length = usize::from(span.first + bits.number(span.extra_bits));
    observe(
        Meaning::Length {
            symbol,
            extra_bits: span.extra_bits,
            length,
        },
        bits.position,
    );

    let symbol = codes.distances.lookup.symbol(bits)?;
    let Some(span) = distance_span(symbol) else {
        return Err(bits.fault(Cause::BadCodeword));
    };
    let distance = usize::from(span.first + bits.number(span.extra_bits));
    bits.check()?;
    observe(
        Meaning::Distance {
            symbol,
            extra_bits: span.extra_bits,
            length,
            distance,
        },
        bits.position,
    );
    codes.distances.counts[usize::from(symbol)] += 1;
    Ok(Token::Copy { length, distance })
}
