//! The messages of one language, and how it writes numbers. A fault in one message costs only that message.

use super::markup;
use crate::scenario::{Keyword, Language};
use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue, builtins};
use std::cell::{Cell, RefCell};

/// A whole part with fewer digits needs no separator.
const MIN_GROUPED_DIGITS: usize = 5;

/// How a language writes numbers.
#[derive(Clone, Copy)]
pub(super) struct NumberFormat {
    pub(super) decimal: char,
    group: Option<char>,
}

thread_local! {
    /// That of the current language, which the numbers in an English message have too.
    pub(super) static NUMBER_FORMAT: Cell<NumberFormat> = const { Cell::new(NumberFormat::ENGLISH) };
}

impl NumberFormat {
    const ENGLISH: Self = Self {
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

    fn read(self, number: &str) -> Option<f64> {
        number
            .replace(|c| Some(c) == self.group, "")
            .replace(self.decimal, ".")
            .parse()
            .ok()
    }
}

/// An amount is text, so that it stays exact. This is the number by which it chooses a plural form.
fn value_of_amount<'a>(arguments: &[FluentValue<'a>], _: &FluentArgs) -> FluentValue<'a> {
    let [FluentValue::String(amount)] = arguments else {
        return FluentValue::Error;
    };
    // A fraction such as 5/3 takes the form of any other number that is not whole.
    NUMBER_FORMAT.get().read(amount).unwrap_or(0.5).into()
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

pub(super) struct Bundle(RefCell<FluentBundle<FluentResource>>);

impl Bundle {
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
        let bundle = Self(bundle.into());
        bundle.add(text);
        bundle
    }

    /// A message with a syntax error is left out.
    pub(super) fn add(&self, text: &str) {
        // Tags are replaced before any argument goes in, so a user's text can never be taken for one.
        let resource =
            FluentResource::try_new(markup::marked(text)).unwrap_or_else(|(rest, _)| rest);
        self.0.borrow_mut().add_resource_overriding(resource);
    }

    pub(super) fn has(&self, id: &str) -> bool {
        self.0.borrow().has_message(id)
    }

    /// `None` if it is missing, or refers to a message, an argument or a function that is.
    pub(super) fn text(
        &self,
        id: &str,
        attribute: Option<&str>,
        arguments: Option<&FluentArgs>,
    ) -> Option<String> {
        let bundle = self.0.borrow();
        let message = bundle.get_message(id)?;
        let pattern = match attribute {
            Some(attribute) => message.get_attribute(attribute)?.value(),
            None => message.value()?,
        };
        let mut errors = Vec::new();
        let text = bundle.format_pattern(pattern, arguments, &mut errors);
        errors.is_empty().then(|| text.into_owned())
    }

    /// Without a mark for groups, or with the decimal mark as that, digits are not grouped.
    pub(super) fn number_format(&self) -> NumberFormat {
        let mark = |id| self.text(id, None, None)?.parse().ok();
        let decimal = mark("decimal_mark").unwrap_or(NumberFormat::ENGLISH.decimal);
        NumberFormat {
            decimal,
            group: mark("group_mark").filter(|&group| group != decimal),
        }
    }

    #[cfg(test)]
    pub(super) fn attributes(&self, id: &str) -> Vec<String> {
        self.0
            .borrow()
            .get_message(id)
            .unwrap()
            .attributes()
            .map(|attribute| attribute.id().into())
            .collect()
    }
}
