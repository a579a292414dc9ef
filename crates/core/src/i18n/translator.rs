//! The current language, and the catalogues that have been loaded.

use super::bundle::{Bundle, NUMBER_FORMAT, NumberFormat};
use crate::scenario::Language;
use fluent_bundle::FluentArgs;
use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::pin::pin;
use std::rc::Rc;

/// The English names of the options' values, and the marks in numbers.
const NAMES: &str = include_str!(concat!(env!("OUT_DIR"), "/names.ftl"));

thread_local! {
    static CURRENT: Cell<Language> = Cell::default();
    /// It gains each other message when that is first used.
    static ENGLISH: Rc<Bundle> = Rc::new(Bundle::new(Language::En, NAMES));
    static TRANSLATIONS: RefCell<Vec<(Language, Rc<Bundle>)>> = RefCell::default();
}

/// Loads a language's catalogue. Returns false if the text is not one, as when a host has answered with its front page.
pub fn load_catalogue(language: Language, text: &str) -> bool {
    let bundle = Bundle::new(language, text);
    let is_catalogue = ["language_name", "decimal_mark"]
        .iter()
        .any(|id| bundle.has(id));
    TRANSLATIONS
        .with_borrow_mut(|loaded| loaded.extend(is_catalogue.then(|| (language, Rc::new(bundle)))));
    is_catalogue
}

fn translation(language: Language) -> Option<Rc<Bundle>> {
    TRANSLATIONS.with_borrow(|loaded| {
        loaded
            .iter()
            .rfind(|(its, _)| *its == language)
            .map(|(_, bundle)| bundle.clone())
    })
}

pub fn language() -> Language {
    CURRENT.get()
}

/// Sets the current language. Returns false, and changes nothing, if its catalogue has not been [loaded](load_catalogue).
pub fn set_language(language: Language) -> bool {
    let bundle = match translation(language) {
        _ if language == Language::En => Some(ENGLISH.with(Rc::clone)),
        None if language
            .built_in()
            .is_some_and(|text| load_catalogue(language, text)) =>
        {
            translation(language)
        }
        loaded => loaded,
    };
    let Some(bundle) = bundle else { return false };
    CURRENT.set(language);
    NUMBER_FORMAT.set(bundle.number_format());
    true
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

pub(super) fn number_format() -> NumberFormat {
    NUMBER_FORMAT.get()
}

fn id_of(source: &str) -> &str {
    source.split(' ').next().unwrap_or(source)
}

/// In English if the current language lacks it, or has a fault in it.
pub(super) fn message(english: &str, referred: &[&str], arguments: &FluentArgs) -> String {
    let text = |bundle: &Bundle| bundle.text(id_of(english), None, Some(arguments));
    translation(language())
        .and_then(|bundle| text(&bundle))
        .unwrap_or_else(|| {
            ENGLISH.with(|bundle| {
                if !bundle.has(id_of(english)) {
                    referred
                        .iter()
                        .filter(|source| !bundle.has(id_of(source)))
                        .for_each(|source| bundle.add(source));
                    bundle.add(english);
                }
                text(bundle).unwrap_or_else(|| {
                    debug_assert!(false, "{english}");
                    id_of(english).into()
                })
            })
        })
}

/// The name of one of an option's values.
pub(super) fn name(id: &str, key: &str) -> Option<String> {
    let text = |bundle: &Bundle| bundle.text(id, Some(key), None);
    translation(language())
        .and_then(|bundle| text(&bundle))
        .or_else(|| ENGLISH.with(|bundle| text(bundle)))
}

#[cfg(test)]
pub(super) fn attributes(id: &str) -> Vec<String> {
    ENGLISH.with(|bundle| bundle.attributes(id))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::i18n::{plain, tr};

    #[test]
    fn a_fault_in_a_translation_costs_only_that_message() {
        let lines = [
            "language_name = Prueba",
            "decimal_mark = ,",
            "group_mark =",
            "copy = Copiar { $",
            "download = Descargar",
            "rle_opening = Hay { n_symbols }.",
            "n_bits = { NUMBER($bits) } en total",
            "n_cost_in_bits = { NUMBER($cost, minimumFractionDigits: 2) } b",
        ];
        assert!(load_catalogue(Language::Es, &lines.join("\n")) && set_language(Language::Es));
        assert_eq!([tr!(copy), tr!(download)], ["Copy", "Descargar"]);
        assert!(
            plain(&tr!(rle_opening, symbols = 2usize)).starts_with("The message has 2 symbols.")
        );
        assert_eq!(
            [
                tr!(n_bits, bits = 12_345usize),
                tr!(n_cost_in_bits, cost = "1,5")
            ],
            ["12345 en total", "1,50 b"]
        );
        assert!(!load_catalogue(
            Language::Ru,
            "<!doctype html><title>Not found</title>"
        ));
    }
}
