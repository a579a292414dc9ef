//! The current language, and the catalogues that have been loaded.

use super::arguments::Arguments;
use super::bundle::{Bundle, Translation};
use super::english::{self, Pattern};
use super::number_format::{NUMBER_FORMAT, NumberFormat};
use crate::scenario::Language;
use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::pin::pin;
use std::rc::Rc;

thread_local! {
    static CURRENT: Cell<Language> = Cell::default();
    static TRANSLATIONS: RefCell<Vec<(Language, Rc<dyn Translation>)>> = RefCell::default();
}

/// Loads a language's catalogue. Returns false if the text is not one, as when a host has answered with its front page.
pub fn load_catalogue(language: Language, text: &str) -> bool {
    let bundle = Bundle::new(language, text);
    let is_catalogue = ["language_name", "decimal_mark"]
        .iter()
        .any(|id| bundle.has(id));
    if is_catalogue {
        TRANSLATIONS.with_borrow_mut(|loaded| loaded.push((language, Rc::new(bundle))));
    }
    is_catalogue
}

fn translation(language: Language) -> Option<Rc<dyn Translation>> {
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
    if language != Language::En
        && translation(language).is_none()
        && !language
            .built_in()
            .is_some_and(|text| load_catalogue(language, text))
    {
        return false;
    }
    CURRENT.set(language);
    NUMBER_FORMAT.set(translation(language).map_or(NumberFormat::ENGLISH, |it| it.number_format()));
    true
}

/// Sets the language for one call.
pub(crate) fn with_language<T>(language: Language, call: impl FnOnce() -> T) -> T {
    let before = CURRENT.get();
    set_language(language);
    let result = call();
    set_language(before);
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

/// `None` if the current language is English, lacks the message, or has a fault in it.
pub(super) fn translated(
    id: &str,
    attribute: Option<&str>,
    arguments: Arguments,
) -> Option<String> {
    translation(language())?.text(id, attribute, arguments)
}

pub(super) fn message(id: &str, english: Pattern, arguments: Arguments) -> String {
    translated(id, None, arguments).unwrap_or_else(|| english::format(english, arguments))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::i18n::{plain, tr};

    #[test]
    fn numbers_get_their_own_marks_back_after_a_call_in_another_language() {
        let amount = || crate::i18n::format_number("12345.5");
        assert_eq!(with_language(Language::Ru, amount), "12\u{a0}345,5");
        assert_eq!(amount(), "12,345.5");
    }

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
