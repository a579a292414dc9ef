//! The decimal mark and the thousands separator.

use std::cell::Cell;

/// A whole part with fewer digits needs no separator.
const MIN_GROUPED_DIGITS: usize = 5;

/// How a language writes numbers.
#[derive(Clone, Copy)]
pub(super) struct NumberFormat {
    pub(super) decimal: char,
    pub(super) group: Option<char>,
}

thread_local! {
    /// That of the current language, which the numbers in an English message have too.
    pub(super) static NUMBER_FORMAT: Cell<NumberFormat> = const { Cell::new(NumberFormat::ENGLISH) };
}

impl NumberFormat {
    pub(super) const ENGLISH: Self = Self {
        decimal: '.',
        group: Some(','),
    };

    /// Takes a number with a point and no separators. Fractions stay as they are.
    pub(super) fn write(self, number: &str) -> String {
        let whole = number.find('.').unwrap_or(number.len());
        let is_grouped = whole >= MIN_GROUPED_DIGITS && !number.contains('/');
        let mut out = String::new();
        for (at, digit) in number.char_indices() {
            if is_grouped && 0 < at && at < whole && (whole - at).is_multiple_of(3) {
                out.extend(self.group);
            }
            out.push(if digit == '.' { self.decimal } else { digit });
        }
        out
    }

    pub(super) fn read(self, number: &str) -> Option<f64> {
        number
            .replace(|c| Some(c) == self.group, "")
            .replace(self.decimal, ".")
            .parse()
            .ok()
    }
}
