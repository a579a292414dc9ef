//! Numbers as slides, papers and programs write them: `½`, `2^-3`, `2⁻³`, `\frac{1}{8}`, `40 %`, `５`, `٥`.

use crate::number::{self, NumberFault, looks_numeric};
use huffscope_codes::Ratio;

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
#[rustfmt::skip]
const VULGAR_FRACTIONS: [(char, u128, u128); 18] = [
    ('½', 1, 2), ('⅓', 1, 3), ('⅔', 2, 3), ('¼', 1, 4), ('¾', 3, 4), ('⅕', 1, 5),
    ('⅖', 2, 5), ('⅗', 3, 5), ('⅘', 4, 5), ('⅙', 1, 6), ('⅚', 5, 6), ('⅐', 1, 7),
    ('⅛', 1, 8), ('⅜', 3, 8), ('⅝', 5, 8), ('⅞', 7, 8), ('⅑', 1, 9), ('⅒', 1, 10),
];
/// The zeros of full-width, Arabic, Persian and Devanagari digits.
const ZEROS: [char; 4] = ['０', '٠', '۰', '०'];
/// How deep fractions and brackets may stand in each other.
const DEEPEST: usize = 2;

/// The ASCII character that a digit or a sign of another script stands for.
pub(crate) fn narrow(c: char) -> char {
    match c {
        _ if c.is_ascii() => c,
        '．' | '٫' => '.',
        '／' | '⁄' | '∕' => '/',
        '％' | '٪' => '%',
        '−' | '－' => '-',
        _ => ZEROS
            .iter()
            .find_map(|&zero| char::from_digit(u32::from(c).checked_sub(zero.into())?, 10))
            .unwrap_or(c),
    }
}

/// A number that is well formed may still be negative, too large, or a division by zero.
type Value = Result<Ratio, NumberFault>;

fn divided(above: Value, below: Value) -> Value {
    number::quotient(above?, below?)
}

fn one() -> Value {
    Ok(Ratio::from(1))
}

fn raised(base: Ratio, exponent: i64) -> Value {
    let power = |part: u128| {
        let times = u32::try_from(exponent.unsigned_abs()).ok();
        times
            .and_then(|times| part.checked_pow(times))
            .ok_or(NumberFault::PastLimit)
    };
    let value = Ok(Ratio::new(
        power(base.numerator())?,
        power(base.denominator())?,
    ));
    if exponent < 0 {
        divided(one(), value)
    } else {
        value
    }
}

#[derive(Clone, Copy)]
struct Scanner<'a> {
    rest: &'a str,
    /// Whether a comma between digits belongs to the number.
    takes_commas: bool,
    depth: usize,
}

impl Scanner<'_> {
    /// Goes on only if `part` is there.
    fn attempt<T>(&mut self, part: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        let found = part(&mut ahead)?;
        *self = ahead;
        Some(found)
    }

    fn take<T>(&mut self, meaning: impl Fn(char) -> Option<T>) -> Option<T> {
        let mut chars = self.rest.chars();
        let found = meaning(narrow(chars.next()?))?;
        self.rest = chars.as_str();
        Some(found)
    }

    fn one_of(&mut self, these: &str) -> Option<char> {
        self.take(|c| these.contains(c).then_some(c))
    }

    fn word(&mut self, these: &[&str]) -> Option<()> {
        self.rest = these.iter().find_map(|word| self.rest.strip_prefix(word))?;
        Some(())
    }

    fn space(&mut self) -> &mut Self {
        self.word(&[" ", "\u{a0}", "\u{2009}", "\u{202f}", "\\,", "\\ ", "~"]);
        self
    }

    fn digits(&mut self) -> Option<String> {
        let digits: String =
            std::iter::from_fn(|| self.take(|c| c.is_ascii_digit().then_some(c))).collect();
        (!digits.is_empty()).then_some(digits)
    }

    fn decimal(&mut self) -> Option<Value> {
        let mut text = self.digits().unwrap_or_default();
        let marks = if self.takes_commas && !text.is_empty() {
            ".,"
        } else {
            "."
        };
        while let Some(part) =
            self.attempt(|next| Some(format!("{}{}", next.one_of(marks)?, next.digits()?)))
        {
            text += &part;
        }
        if text.is_empty() {
            return None;
        }
        text.extend(self.attempt(|next| {
            next.one_of("eE")?;
            let sign = next.one_of("+-").unwrap_or('+');
            Some(format!("e{sign}{}", next.digits()?))
        }));
        Some(number::read(&text))
    }

    fn vulgar_fraction(&mut self) -> Option<(u128, u128)> {
        let known = |c: char| {
            VULGAR_FRACTIONS
                .into_iter()
                .find(|fraction| fraction.0 == c)
        };
        self.take(known).map(|(_, above, below)| (above, below))
    }

    /// `½` or `1½`.
    fn mixed(&mut self) -> Option<Value> {
        let whole: u64 = self
            .digits()
            .map_or(Some(0), |digits| digits.parse().ok())?;
        let (above, below) = self.vulgar_fraction()?;
        Some(Ok(Ratio::new(u128::from(whole) * below + above, below)))
    }

    fn within(&mut self, open: &str, close: &str) -> Option<Value> {
        self.depth = Some(self.depth + 1).filter(|&depth| depth <= DEEPEST)?;
        self.one_of(open)?;
        let value = self.space().quotient()?;
        self.space().one_of(close)?;
        self.depth -= 1;
        Some(value)
    }

    /// LaTeX's `\frac{1}{8}` or `\frac18`.
    fn latex_fraction(&mut self) -> Option<Value> {
        self.word(&["\\frac", "\\dfrac", "\\tfrac", "\\nicefrac", "\\sfrac"])?;
        let mut argument = || {
            let digit = self.space().take(|c| c.to_digit(10));
            digit
                .map(|digit| Ok(Ratio::from(u128::from(digit))))
                .or_else(|| self.within("{", "}"))
        };
        Some(divided(argument()?, argument()?))
    }

    /// Python's `Fraction(1, 8)`.
    fn python_fraction(&mut self) -> Option<Value> {
        self.word(&["Fraction("])?;
        let above = self.digits()?;
        self.one_of(",")?;
        let below = self.space().digits()?;
        self.one_of(")")?;
        Some(divided(number::read(&above), number::read(&below)))
    }

    /// `^-3`, `^{-3}`, `**-3` or `⁻³`.
    fn exponent(&mut self) -> Option<i64> {
        if self.word(&["^", "**"]).is_some() {
            let is_bracketed = self.one_of("{(").is_some();
            let sign = self.one_of("+-").unwrap_or('+');
            let exponent = format!("{sign}{}", self.digits()?).parse().ok();
            return exponent.filter(|_| !is_bracketed || self.one_of("})").is_some());
        }
        let sign = self.one_of("⁻").map_or('+', |_| '-');
        let lowered = |c: char| {
            char::from_digit(
                SUPERSCRIPTS.chars().position(|digit| digit == c)? as u32,
                10,
            )
        };
        let digits: String = std::iter::from_fn(|| self.take(lowered)).collect();
        format!("{sign}{digits}").parse().ok()
    }

    fn power(&mut self) -> Option<Value> {
        // A bracket is part of the number only under an exponent, as in (1/2)^3.
        let bracketed = |next: &mut Self| {
            next.within("(", ")")
                .filter(|_| next.clone().exponent().is_some())
        };
        let base = self
            .attempt(Self::mixed)
            .or_else(|| self.attempt(Self::decimal))
            .or_else(|| self.attempt(Self::latex_fraction))
            .or_else(|| self.attempt(Self::python_fraction))
            .or_else(|| self.attempt(bracketed))?;
        Some(match self.attempt(Self::exponent) {
            Some(exponent) => base.and_then(|base| raised(base, exponent)),
            None => base,
        })
    }

    /// A power with the `× 10^-3` of scientific notation.
    fn scaled(&mut self) -> Option<Value> {
        let value = self.power()?;
        let exponent = self.attempt(|next| {
            next.space().word(&["×", "·", "*", "\\times", "\\cdot"])?;
            next.space().word(&["10"])?;
            next.exponent()
        });
        Some(match exponent {
            Some(exponent) => divided(value, raised(Ratio::from(10), exponent.saturating_neg())),
            None => value,
        })
    }

    fn quotient(&mut self) -> Option<Value> {
        let above = self.scaled()?;
        let below = self.attempt(|next| {
            // Haskell shows a ratio as `1 % 2`.
            next.word(&[" % "])
                .or_else(|| next.space().one_of("/").map(drop))?;
            next.space().scaled()
        });
        Some(below.map_or(above, |below| divided(above, below)))
    }

    fn numeral(&mut self) -> Option<Value> {
        let is_negative = self.one_of("+-~≈") == Some('-');
        let value = self.quotient()?;
        let per_cent = self.attempt(|next| next.space().word(&["%", "％", "٪", "\\%"]));
        Some(match per_cent {
            _ if is_negative => Err(NumberFault::Negative),
            Some(()) => divided(value, Ok(Ratio::from(100))),
            None => value,
        })
    }
}

fn scan(text: &str, takes_commas: bool) -> Option<(Value, &str)> {
    let mut scanner = Scanner {
        rest: text,
        takes_commas,
        depth: 0,
    };
    Some((scanner.numeral()?, scanner.rest))
}

/// The length of the number that `text` starts with.
pub(crate) fn length(text: &str, takes_commas: bool) -> Option<usize> {
    scan(text, takes_commas).map(|(_, rest)| text.len() - rest.len())
}

fn whole(text: &str) -> Option<Value> {
    scan(text.trim().trim_matches('$'), true)
        .and_then(|(value, rest)| rest.is_empty().then_some(value))
}

pub(crate) fn is_numeral(text: &str) -> bool {
    looks_numeric(text) || whole(text).is_some()
}

/// A number as a plain list spells it.
pub(crate) fn plain(text: &str) -> Result<String, NumberFault> {
    let value = whole(text).ok_or(NumberFault::NotANumber)??;
    Ok(match value.denominator() {
        1 => value.numerator().to_string(),
        below => format!("{}/{below}", value.numerator()),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_of_an_eighth_is_the_same_fraction() {
        let spellings = r"⅛|2^-3|2^{-3}|2^(-3)|2**-3|2⁻³|1/2^3|1/2³|(1/2)^3|\frac{1}{8}|$\dfrac18$|\frac{1}{2^3}|1 / 8|1⁄8|12.5 %|12½%|12.5\,\%|０．１２５|٠٫١٢٥|1 % 8|Fraction(1, 8)|1.25×10^-1";
        for text in spellings.split('|') {
            assert_eq!(plain(text).as_deref(), Ok("1/8"), "{text}");
        }
    }

    #[test]
    fn a_bad_number_keeps_its_own_fault() {
        assert_eq!(plain("2^999"), Err(NumberFault::PastLimit));
        assert_eq!(plain(r"\frac{1}{0}"), Err(NumberFault::ZeroDenominator));
        assert_eq!(plain("0^-1"), Err(NumberFault::ZeroDenominator));
        assert_eq!(plain("−½"), Err(NumberFault::Negative));
        assert_eq!(plain("2^"), Err(NumberFault::NotANumber));
    }

    #[test]
    fn a_number_ends_before_punctuation() {
        let lengths = ["13.", "5, 9", "5,9", "(5)", "40 %, b"].map(|text| length(text, false));
        assert_eq!(lengths, [Some(2), Some(1), Some(1), None, Some(4)]);
        assert_eq!(length("0,4, 0,6", true), Some(3));
    }
}
