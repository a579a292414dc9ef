//! The letters that sender and receiver agree on beforehand, and the fixed code of each.

use super::Bits;
use crate::error::{Error, Result, bail};
use crate::pace::{Pace, finish};
use crate::scenario::{Edit, Unit};
use crate::source::message::{Message, Spelling};
use crate::source::{Source, SymbolId, symbol::byte_name, text::normalize};
use crate::wording::count;
use std::ops::RangeInclusive;
use std::rc::Rc;

/// Each with its key in a link, its name on the page and its bytes.
pub const NAMED: &[(&str, &str, &[RangeInclusive<u8>])] = &[
    ("a-z", "a–z", &[b'a'..=b'z']),
    ("A-Z", "A–Z", &[b'A'..=b'Z']),
    ("A-Za-z", "A–Za–z", &[b'A'..=b'Z', b'a'..=b'z']),
    ("ascii", "ASCII", &[0..=127]),
    ("bytes", "bytes", &[0..=255]),
];

pub(crate) struct Alphabet {
    pub(crate) letters: Rc<Source>,
    pub(crate) name: String,
}

/// The e and r of m = 2^e + r.
pub(crate) fn split(letters: usize) -> (usize, usize) {
    let e = letters.ilog2() as usize;
    (e, letters - (1 << e))
}

/// The fixed code of a letter, counted from 0.
pub(crate) fn literal(letters: usize, letter: SymbolId) -> Bits {
    let (e, r) = split(letters);
    if letter < 2 * r {
        Bits {
            value: letter as u64,
            len: e + 1,
        }
    } else {
        Bits {
            value: (letter - r) as u64,
            len: e,
        }
    }
}

impl Alphabet {
    /// The alphabet `chosen`, or else the first that holds the message; and the message in its letters.
    pub(crate) fn for_message(
        chosen: Option<&str>,
        message: &Rc<Message>,
    ) -> Result<(Rc<Self>, Spelling)> {
        let unit = message.counts.unit;
        let alphabet = match chosen
            .map(|chosen| (chosen, NAMED.iter().position(|(key, ..)| *key == chosen)))
        {
            None => Self::fitting(&message.counts),
            Some((_, Some(index))) => Self::named(index, unit),
            Some((letters, None)) => Self::listed(letters, unit)?,
        };
        match Spelling::new(message, &alphabet.letters) {
            Ok(spelling) => Ok((Rc::new(alphabet), spelling)),
            Err(stranger) => {
                let (label, position, name) =
                    (stranger.label, count(stranger.position), alphabet.name);
                let error = Error::new(format!(
                    "\"{label}\", symbol {position} of the message, is not in the alphabet ({name})."
                ));
                Err(error.fix(
                    format!(
                        "Use the alphabet that fits: {}",
                        Self::fitting(&message.counts).name
                    ),
                    Edit::clear("alphabet"),
                ))
            }
        }
    }

    fn named(index: usize, unit: Unit) -> Self {
        let (_, name, ranges) = NAMED[index];
        let mut letters = Source::new(unit);
        for byte in ranges.iter().cloned().flatten() {
            letters
                .intern(&byte_name(byte))
                .expect("256 letters are within the limit");
        }
        Self {
            letters: Rc::new(letters),
            name: name.into(),
        }
    }

    fn listed(text: &str, unit: Unit) -> Result<Self> {
        let listed = finish(Message::of_text(&normalize(text), unit, &Pace::default()))?;
        if let Some(index) = (0..listed.len()).find(|&index| listed.get(index) != index) {
            bail!(
                "Letter {} of the alphabet, \"{}\", is listed twice.",
                index + 1,
                listed.counts.label(listed.get(index))
            );
        }
        if listed.len() == 0 {
            bail!("The alphabet is empty. List its letters, such as abc.");
        }
        Ok(Self {
            name: format!("{} listed", count(listed.len())),
            letters: listed.counts,
        })
    }

    /// The first named alphabet that holds all of `own`, or else those symbols in code-point order.
    pub(crate) fn fitting(own: &Source) -> Self {
        let usable = NAMED.len() - usize::from(own.unit != Unit::Bytes);
        let holds =
            |alphabet: &Self| (0..own.len()).all(|id| alphabet.letters.id(own.name(id)).is_some());
        let named = (0..usable)
            .map(|index| Self::named(index, own.unit))
            .find(holds);
        named.unwrap_or_else(|| Self {
            letters: Rc::new(own.alphabetical()),
            name: format!("its own {}", count(own.len())),
        })
    }

    pub(crate) fn len(&self) -> usize {
        self.letters.len()
    }
}
