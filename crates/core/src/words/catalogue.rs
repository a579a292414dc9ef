//! Looks messages up, and fills in their arguments.

use super::markup::BOLD;
use super::numbers::grouped;
use crate::scenario::Keyword;
use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use huffscope_codes::Radix;

const ENGLISH: &str = include_str!("../../locales/en.ftl");

thread_local! {
    static BUNDLE: FluentBundle<FluentResource> = bundle(ENGLISH);
}

/// What can stand in a message. A number chooses among plural forms, and gets thousands separators.
pub trait Argument {
    fn value(&self) -> FluentValue<'_>;
}

impl Argument for str {
    fn value(&self) -> FluentValue<'_> {
        self.into()
    }
}

impl Argument for String {
    fn value(&self) -> FluentValue<'_> {
        self.into()
    }
}

impl Argument for char {
    fn value(&self) -> FluentValue<'_> {
        self.to_string().into()
    }
}

impl Argument for usize {
    fn value(&self) -> FluentValue<'_> {
        self.into()
    }
}

impl Argument for u64 {
    fn value(&self) -> FluentValue<'_> {
        self.into()
    }
}

impl Argument for Radix {
    fn value(&self) -> FluentValue<'_> {
        self.get().into()
    }
}

impl<T: Argument + ?Sized> Argument for &T {
    fn value(&self) -> FluentValue<'_> {
        (**self).value()
    }
}

/// An amount is text, so that it stays exact. This is the number by which it chooses a plural form.
fn value_of_amount<'a>(arguments: &[FluentValue<'a>], _: &FluentArgs) -> FluentValue<'a> {
    let [FluentValue::String(amount)] = arguments else {
        return FluentValue::Error;
    };
    // A fraction such as 5/3 takes the form of any other number that is not whole.
    amount.replace(',', "").parse().unwrap_or(0.5).into()
}

fn bundle(catalogue: &str) -> FluentBundle<FluentResource> {
    // Tags are replaced before any argument goes in, so a user's text can never be taken for one.
    let marked = catalogue.replace("<b>", BOLD).replace("</b>", BOLD);
    let resource = FluentResource::try_new(marked).expect("the build has parsed the catalogue");
    let mut bundle = FluentBundle::new(vec!["en".parse().expect("en is a language tag")]);
    // The page isolates symbols with markup, and exports must not get the control characters.
    bundle.set_use_isolating(false);
    bundle.set_formatter(Some(|value, _| match value {
        FluentValue::Number(number) => Some(grouped(&number.as_string())),
        _ => None,
    }));
    bundle
        .add_function("VALUE", value_of_amount)
        .expect("no message is called VALUE");
    bundle.add_resource_overriding(resource);
    bundle
}

fn text(id: &str, attribute: Option<&str>, arguments: Option<&FluentArgs>) -> Option<String> {
    BUNDLE.with(|bundle| {
        let message = bundle.get_message(id)?;
        let pattern = match attribute {
            Some(attribute) => message.get_attribute(attribute)?.value(),
            None => message.value()?,
        };
        let mut errors = Vec::new();
        let text = bundle.format_pattern(pattern, arguments, &mut errors);
        debug_assert!(errors.is_empty(), "{id}: {errors:?}");
        Some(text.into_owned())
    })
}

pub(super) fn format(id: &str, arguments: &[(&str, &dyn Argument)]) -> String {
    let arguments: FluentArgs = arguments
        .iter()
        .map(|&(name, argument)| (name, argument.value()))
        .collect();
    text(id, None, Some(&arguments)).expect("the build has found the message")
}

/// What the page calls one value of an option.
pub fn name_of<K: Keyword>(value: K) -> String {
    text(K::NAMES, Some(value.key()), None).expect("a test has found a name for every keyword")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scenario::*;
    use crate::words::{plain, say, spans};
    use huffscope_codes::huffman::{Book, Left, Merged, Ties, Zero};
    use huffscope_codes::{Unit, adaptive::Standard, analysis::work::Structure};

    fn assert_named<K: Keyword>() {
        let named: Vec<String> = BUNDLE.with(|bundle| {
            let message = bundle.get_message(K::NAMES).unwrap();
            message
                .attributes()
                .map(|attribute| attribute.id().into())
                .collect()
        });
        assert_eq!(named, K::all().map(K::key).collect::<Vec<_>>());
    }

    #[test]
    fn every_keyword_has_a_name_and_every_name_a_keyword() {
        assert_named::<Algorithm>();
        assert_named::<Book>();
        assert_named::<Experiment>();
        assert_named::<Format>();
        assert_named::<Kind>();
        assert_named::<Left>();
        assert_named::<Merged>();
        assert_named::<Order>();
        assert_named::<Part>();
        assert_named::<Size>();
        assert_named::<Standard>();
        assert_named::<Structure>();
        assert_named::<Task>();
        assert_named::<Tied>();
        assert_named::<Ties>();
        assert_named::<Unit>();
        assert_named::<View>();
        assert_named::<Zero>();
        assert_named::<Layout>();
        assert_named::<Detail>();
        assert_named::<huffscope_formats::bytes::BitOrder>();
        assert_named::<huffscope_codes::huffman::Heap>();
        assert_named::<huffscope_codes::fano::Where>();
    }

    #[test]
    fn a_count_chooses_its_plural_and_is_grouped() {
        let texts = [0, 1, 2, 12_345].map(|symbols: usize| say!(n_symbols, symbols));
        assert_eq!(
            texts,
            ["0 symbols", "1 symbol", "2 symbols", "12,345 symbols"]
        );
    }

    #[test]
    fn an_exact_amount_chooses_its_plural() {
        let texts = ["1", "1.5", "5/3", "10,001"].map(|cost| plain(&say!(n_cost_in_bits, cost)));
        assert_eq!(texts, ["1 bit", "1.5 bits", "5/3 bits", "10,001 bits"]);
    }

    #[test]
    fn markup_in_an_argument_stays_text() {
        let text = say!(huffman_read, symbol = "<b>{ $x }", codeword = "0");
        assert!(plain(&text).contains("<b>{ $x }"));
        assert_eq!(spans(&text).filter(|span| span.is_bold).count(), 1);
    }
}
