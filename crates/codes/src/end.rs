//! An end symbol, which tells a decoder where a message stops.

use crate::error::Error;
use crate::limits;
use crate::source::{Source, SymbolId};

/// What an end symbol is called, unless a message has a word of that name.
pub const END: &str = "EOF";

impl Source {
    /// The name for the end of a message with these symbols, which none of them has.
    pub(crate) fn name_for_end(&self) -> String {
        let mut name = String::from(END);
        while self.id(&name).is_some() {
            name.push('′');
        }
        name
    }

    /// With an end symbol of weight 1, listed last. If `name` is listed already, that symbol is the end.
    pub fn ended(&self, name: &str) -> Result<Self, Error> {
        if let Some(end) = self.id(name) {
            return Ok(self.clone().with_end(end));
        }
        let mut source = self.clone();
        let end: SymbolId = source.push(name)?;
        if let Some(one) = self.scale() {
            if self.total() + one > limits::TOTAL_WEIGHT {
                return Err(Error::TooHeavy { symbol: end });
            }
            source = source.with_weights(
                [self.weights(), &[one]].concat(),
                one,
                self.original_total() + one,
            );
        }
        Ok(source.with_end(end))
    }
}

#[cfg(test)]
mod tests {
    use crate::{Message, Pace, Unit, finish};

    #[test]
    fn the_end_is_listed_last_sorts_last_and_spells_nothing() {
        let message = finish(Message::of_text("z EOF a", Unit::Words, &Pace::default()))
            .unwrap()
            .ended()
            .unwrap();
        let source = message.counts().alphabetical();
        assert_eq!(
            Vec::from_iter(source.symbols().map(|symbol| source.name(symbol))),
            ["EOF", "a", "z", "EOF′"]
        );
        assert_eq!((source.end(), source.weights()), (Some(3), &[1; 4][..]));
        assert_eq!(
            source.spell(message.spelled_in(&source).unwrap().symbols()),
            "z EOF a"
        );
    }
}
