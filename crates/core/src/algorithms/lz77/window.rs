//! The rules of the sliding window, and the widths that follow from them.

use crate::algorithms::lz::{Tokens, bits_for};
use huffscope_codes::lz::lz77::{Match, Rules};

#[derive(Clone)]
pub(super) struct Window(pub(super) Rules);

impl Window {
    /// For the messages that differ between the two forms.
    pub(super) fn form(&self) -> &'static str {
        if self.0.least.is_some() {
            "lzss"
        } else {
            "triples"
        }
    }

    /// The widths of an offset and of a length. Those of a triple can also be 0.
    pub(super) fn field_bits(&self) -> [usize; 2] {
        let Rules {
            window,
            ahead,
            least,
            ..
        } = self.0;
        match least {
            None => [bits_for(window + 1), bits_for(ahead)],
            Some(least) => [
                bits_for(window),
                bits_for((ahead + 1).saturating_sub(least)),
            ],
        }
    }

    /// Typed tokens may have been made with larger buffers, and are then counted with those.
    pub(super) fn widen(&mut self, Match { offset, length }: Match) {
        let rules = &mut self.0;
        rules.window = rules.window.max(offset);
        rules.ahead = rules.ahead.max(length + usize::from(rules.least.is_none()));
        rules.least = rules
            .least
            .map(|least| if length > 0 { least.min(length) } else { least });
    }
}

impl Tokens<Window> {
    pub(super) fn copy(&self, token: usize) -> Match {
        Match {
            offset: self.token(token).number as usize,
            length: self.matched(token).len(),
        }
    }
}
