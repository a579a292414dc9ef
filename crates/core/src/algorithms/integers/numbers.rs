//! Which number each symbol stands for: its place in the list, or itself if the message is a list of numbers.

use crate::coder::Job;
use crate::error::{Error, Result};
use crate::i18n::tr;
use crate::parsed_input::ParsedInput;
use crate::scenario::View;
use huffscope_codes::integers::IntegerCode;
use huffscope_codes::{Radix, Source, Unit, Weight, limits};
use huffscope_formats::digits;
use huffscope_formats::symbol::excerpt;
use std::collections::BTreeMap;

/// The tree of a list of numbers also has this many of the smallest.
const FIRST_NUMBERS: u32 = 6;
const MAX_CODEWORD_LENGTH: u64 = 1024;

/// Each symbol's number and weight, where the first number is `first`.
pub(crate) fn weighted_numbers(input: &ParsedInput, first: u32) -> Result<Vec<(u32, Weight)>> {
    let (source, are_numbers) = (&input.source, input.is_of_numbers());
    let number = |symbol: usize| match source.name(symbol).parse() {
        _ if !are_numbers => Ok(first + symbol as u32),
        Ok(number) if number >= first => Ok(number),
        _ => Err(Error::new(tr!(
            integers_out_of_range,
            number = excerpt(source.name(symbol)),
            first = first as usize
        ))),
    };
    source
        .symbols()
        .map(|symbol| Ok((number(symbol)?, source.weight(symbol))))
        .collect()
}

/// The numbers that bits stand for. If they end inside a codeword, the last is one whose codeword starts like that.
fn numbers_in(code: IntegerCode, mut bits: Vec<u8>) -> Result<Vec<u32>> {
    let end = bits.len();
    bits.push(match code {
        IntegerCode::Golomb { unary_digit, .. } => 1 - unary_digit,
        _ => 1,
    });
    bits.extend([0; 64]);
    let (mut numbers, mut position) = (Vec::new(), 0);
    while position < end {
        let number = code
            .decode(&bits[position..])
            .map_err(|_| Error::new(tr!(integers_too_large, position = position + 1)))?;
        numbers.push(number);
        position += code.length(number) as usize;
    }
    Ok(numbers)
}

pub(super) struct NumberedSymbols {
    pub(super) code: IntegerCode,
    pub(super) source: Source,
    /// By symbol.
    pub(super) numbers: Vec<u32>,
    /// Whether each symbol is its own number.
    pub(super) are_numbers: bool,
}

impl NumberedSymbols {
    pub(super) fn new(code: IntegerCode, job: Job) -> Result<Self> {
        let (mut weighted, are_numbers) = (
            weighted_numbers(job.input, code.first())?,
            job.input.is_of_numbers(),
        );
        let mut source = job.input.source.clone();
        if are_numbers {
            let options = &job.scenario.view_options;
            let typed = digits::read(
                options.bits.as_deref().unwrap_or_default(),
                Radix::BINARY,
                options.packing.unwrap_or_default(),
            );
            // Bits that were typed for another code must not stop a view that does not show them.
            let mut decoded = numbers_in(code, typed.values);
            if options.view != View::Decode {
                decoded = Ok(decoded
                    .into_iter()
                    .flatten()
                    .filter(|&number| code.length(number) <= MAX_CODEWORD_LENGTH)
                    .collect());
            }
            let others = decoded?
                .into_iter()
                .chain(code.first()..code.first() + FIRST_NUMBERS);
            weighted = BTreeMap::from_iter(others.map(|number| (number, 0)).chain(weighted))
                .into_iter()
                .collect();
            let names = Vec::from_iter(weighted.iter().map(|(number, _)| number.to_string()));
            source = Source::from_counts(
                names
                    .iter()
                    .zip(&weighted)
                    .map(|(name, &(_, weight))| (name.as_str(), weight)),
            )?
            .with_unit(Unit::Words);
        }
        let numbers = Vec::from_iter(weighted.into_iter().map(|(number, _)| number));
        if let Some(&number) = numbers
            .iter()
            .find(|&&number| code.length(number) > MAX_CODEWORD_LENGTH)
        {
            return Err(Error::new(tr!(
                integers_too_long,
                number = number as usize,
                length = code.length(number),
                most = MAX_CODEWORD_LENGTH
            )));
        }
        if numbers
            .iter()
            .map(|&number| code.length(number))
            .sum::<u64>()
            > limits::DIGITS as u64
        {
            return Err(Error::new(tr!(export_too_many_digits)));
        }
        Ok(Self {
            code,
            source,
            numbers,
            are_numbers,
        })
    }
}
