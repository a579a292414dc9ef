//! A translation, which Fluent reads and formats. A fault in one message costs only that message.

use super::arguments::{ArgumentValue, Arguments};
use super::markup;
use super::number_format::{NUMBER_FORMAT, NumberFormat};
use crate::scenario::{Keyword, Language};
use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue, builtins};

/// The messages of one language. Behind this trait, the page loads Fluent only together with a translation.
pub(super) trait Translation {
    /// `None` if it is missing, or refers to a message, an argument or a function that is.
    fn text(&self, id: &str, attribute: Option<&str>, arguments: Arguments) -> Option<String>;

    /// Without a mark for groups, or with the decimal mark as that, digits are not grouped.
    fn number_format(&self) -> NumberFormat {
        let mark = |id| self.text(id, None, &[])?.parse().ok();
        let decimal = mark("decimal_mark").unwrap_or(NumberFormat::ENGLISH.decimal);
        NumberFormat {
            decimal,
            group: mark("group_mark").filter(|&group| group != decimal),
        }
    }
}

/// An amount is text, so that it stays exact. This is the number by which it chooses a plural form.
fn value_of_amount<'a>(arguments: &[FluentValue<'a>], _: &FluentArgs) -> FluentValue<'a> {
    match arguments {
        // A fraction such as 5/3 takes the form of any other number that is not whole.
        [FluentValue::String(amount)] => NUMBER_FORMAT.get().read(amount).unwrap_or(0.5).into(),
        [count @ FluentValue::Number(_)] => count.clone(),
        _ => FluentValue::Error,
    }
}

/// Fluent's own `NUMBER()`, which here takes an amount too.
fn number<'a>(arguments: &[FluentValue<'a>], options: &FluentArgs) -> FluentValue<'a> {
    let [text @ FluentValue::String(amount)] = arguments else {
        return builtins::NUMBER(arguments, options);
    };
    NUMBER_FORMAT.get().read(amount).map_or_else(
        || text.clone(),
        |amount| builtins::NUMBER(&[amount.into()], options),
    )
}

pub(super) struct Bundle(FluentBundle<FluentResource>);

impl Bundle {
    /// A message with a syntax error is left out.
    pub(super) fn new(language: Language, text: &str) -> Self {
        let mut bundle = FluentBundle::new(Vec::from_iter(language.key().parse()));
        // The page isolates symbols with markup, and exports must not get the control characters.
        bundle.set_use_isolating(false);
        bundle.set_formatter(Some(|value, _| match value {
            FluentValue::Number(number) => Some(NUMBER_FORMAT.get().write(&number.as_string())),
            _ => None,
        }));
        bundle
            .add_function("VALUE", value_of_amount)
            .and(bundle.add_function("NUMBER", number))
            .expect("the two names differ");
        // Tags are replaced before any argument goes in, so a user's text can never be taken for one.
        let resource =
            FluentResource::try_new(markup::marked(text)).unwrap_or_else(|(rest, _)| rest);
        bundle.add_resource_overriding(resource);
        Self(bundle)
    }

    pub(super) fn has(&self, id: &str) -> bool {
        self.0.has_message(id)
    }
}

impl Translation for Bundle {
    fn text(&self, id: &str, attribute: Option<&str>, arguments: Arguments) -> Option<String> {
        let message = self.0.get_message(id)?;
        let pattern = match attribute {
            Some(attribute) => message.get_attribute(attribute)?.value(),
            None => message.value()?,
        };
        let mut values = FluentArgs::new();
        for &(name, argument) in arguments {
            match argument.value() {
                ArgumentValue::Text(text) => values.set(name, text),
                ArgumentValue::Count(count) => values.set(name, count),
            }
        }
        let mut errors = Vec::new();
        let text = self.0.format_pattern(pattern, Some(&values), &mut errors);
        errors.is_empty().then(|| text.into_owned())
    }
}
