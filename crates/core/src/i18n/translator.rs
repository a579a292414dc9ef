//! The current language, and the catalogues that have been loaded.

use super::markup;
use crate::scenario::{Keyword, Language};
use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::pin::pin;
use std::rc::Rc;

const ENGLISH: &str = include_str!("../../locales/en.ftl");
/// A whole part with fewer digits needs no separator.
const MIN_GROUPED_DIGITS: usize = 5;

/// How a language writes numbers.
#[derive(Clone, Copy)]
pub(super) struct NumberFormat {
    pub(super) decimal: char,
    group: char,
}

struct Catalogue {
    bundle: FluentBundle<FluentResource>,
    number_format: NumberFormat,
}

thread_local! {
    static CURRENT: Cell<Language> = Cell::default();
    static LOADED: RefCell<Vec<(Language, Rc<Catalogue>)>> = RefCell::default();
}

impl NumberFormat {
    /// Takes a number with a point and no separators. Fractions stay as they are.
    pub(super) fn write(self, number: &str) -> String {
        let whole = number.find('.').unwrap_or(number.len());
        let is_grouped = whole >= MIN_GROUPED_DIGITS && !number.contains('/');
        let mut out = String::new();
        for (at, digit) in number.char_indices() {
            if is_grouped && 0 < at && at < whole && (whole - at).is_multiple_of(3) {
                out.push(self.group);
            }
            out.push(if digit == '.' { self.decimal } else { digit });
        }
        out
    }

    fn read(self, number: &str) -> Option<f64> {
        number
            .replace(self.group, "")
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
    number_format().read(amount).unwrap_or(0.5).into()
}

fn lookup(
    bundle: &FluentBundle<FluentResource>,
    id: &str,
    attribute: Option<&str>,
    arguments: Option<&FluentArgs>,
) -> Option<String> {
    let message = bundle.get_message(id)?;
    let pattern = match attribute {
        Some(attribute) => message.get_attribute(attribute)?.value(),
        None => message.value()?,
    };
    let mut errors = Vec::new();
    let text = bundle.format_pattern(pattern, arguments, &mut errors);
    debug_assert!(errors.is_empty(), "{id}: {errors:?}");
    Some(text.into_owned())
}

impl Catalogue {
    /// `None` if the text is no catalogue, as when a host has answered with its front page.
    fn new(language: Language, text: &str) -> Option<Self> {
        let mut bundle = FluentBundle::new(vec![language.key().parse().ok()?]);
        // The page isolates symbols with markup, and exports must not get the control characters.
        bundle.set_use_isolating(false);
        bundle.set_formatter(Some(|value, _| match value {
            FluentValue::Number(number) => Some(number_format().write(&number.as_string())),
            _ => None,
        }));
        bundle.add_function("VALUE", value_of_amount).ok()?;
        // Tags are replaced before any argument goes in, so a user's text can never be taken for one.
        bundle.add_resource_overriding(FluentResource::try_new(markup::marked(text)).ok()?);
        let mark = |id| lookup(&bundle, id, None, None)?.parse().ok();
        let number_format = NumberFormat {
            decimal: mark("decimal_mark")?,
            group: mark("group_mark")?,
        };
        Some(Self {
            bundle,
            number_format,
        })
    }
}

/// Loads a language's catalogue. Returns false if the text is not a catalogue.
pub fn load_catalogue(language: Language, text: &str) -> bool {
    let catalogue = Catalogue::new(language, text).map(|catalogue| (language, Rc::new(catalogue)));
    catalogue
        .map(|catalogue| LOADED.with_borrow_mut(|loaded| loaded.push(catalogue)))
        .is_some()
}

fn catalogue(language: Language) -> Option<Rc<Catalogue>> {
    let loaded = || {
        LOADED.with_borrow(|loaded| {
            loaded
                .iter()
                .find(|(its, _)| *its == language)
                .map(|(_, catalogue)| catalogue.clone())
        })
    };
    loaded().or_else(|| {
        load_catalogue(
            language,
            if language == Language::En {
                ENGLISH
            } else {
                language.built_in()?
            },
        );
        loaded()
    })
}

pub fn language() -> Language {
    CURRENT.get()
}

/// Sets the current language. Returns false, and changes nothing, if its catalogue has not been [loaded](load_catalogue).
pub fn set_language(language: Language) -> bool {
    catalogue(language).map(|_| CURRENT.set(language)).is_some()
}

/// Sets the language for one call.
pub(crate) fn with_language<T>(language: Language, call: impl FnOnce() -> T) -> T {
    let before = CURRENT.get();
    set_language(language);
    let result = call();
    CURRENT.set(before);
    result
}

/// The same for long work, between whose slices the page goes on in its own language.
pub(crate) async fn with_language_async<T>(language: Language, work: impl Future<Output = T>) -> T {
    let mut work = pin!(work);
    poll_fn(|context| with_language(language, || work.as_mut().poll(context))).await
}

fn current_catalogue() -> Rc<Catalogue> {
    catalogue(language()).expect("only a language with a catalogue becomes current")
}

pub(super) fn number_format() -> NumberFormat {
    current_catalogue().number_format
}

/// In English if the language lacks it.
pub(super) fn text(
    id: &str,
    attribute: Option<&str>,
    arguments: Option<&FluentArgs>,
) -> Option<String> {
    lookup(&current_catalogue().bundle, id, attribute, arguments)
        .or_else(|| lookup(&catalogue(Language::En)?.bundle, id, attribute, arguments))
}

#[cfg(test)]
pub(super) fn attributes(id: &str) -> Vec<String> {
    current_catalogue()
        .bundle
        .get_message(id)
        .unwrap()
        .attributes()
        .map(|attribute| attribute.id().into())
        .collect()
}
