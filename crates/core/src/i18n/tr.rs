//! The macro that looks up a translated message.

/// The text of a message of the catalogue. Its arguments are named as in `format!`, and borrowed:
/// `tr!(huffman_read, symbol, codeword = code.codeword(id))`.
#[doc(hidden)]
#[macro_export]
macro_rules! translate {
    ($id:ident $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::i18n::messages::$id { $($name: &$crate::translate!(@value $name $($value)?)),* }.tr()
    };
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}

pub use translate as tr;

#[cfg(test)]
mod tests {
    use crate::i18n::{plain, spans, tr};
    use crate::scenario::Language;

    #[test]
    fn a_count_chooses_its_plural_and_is_grouped() {
        let texts = [0, 1, 2, 12_345].map(|symbols: usize| tr!(n_symbols, symbols));
        assert_eq!(
            texts,
            ["0 symbols", "1 symbol", "2 symbols", "12,345 symbols"]
        );
    }

    #[test]
    fn an_exact_amount_chooses_its_plural() {
        let texts = ["1", "1.5", "5/3", "10,001"].map(|cost| plain(&tr!(n_cost_in_bits, cost)));
        assert_eq!(texts, ["1 bit", "1.5 bits", "5/3 bits", "10,001 bits"]);
    }

    #[test]
    fn each_language_has_its_own_plurals_and_marks() {
        let said = |language, costs: &[&str]| {
            let tr = |&cost: &&str| {
                plain(&tr!(
                    n_cost_in_bits,
                    cost = crate::i18n::format_number(cost)
                ))
            };
            crate::i18n::with_language(language, || Vec::from_iter(costs.iter().map(tr)).join("; "))
        };
        assert_eq!(
            said(Language::Ru, &["1", "2", "5", "11", "21", "1.5", "10001"]),
            "1 бит; 2 бита; 5 бит; 11 бит; 21 бит; 1,5 бита; 10\u{a0}001 бит"
        );
        assert_eq!(
            said(Language::Es, &["1", "2.2", "12345.5"]),
            "1 bit; 2,2 bits; 12\u{a0}345,5 bits"
        );
        assert_eq!(said(Language::Zh, &["1", "2.2"]), "1 比特; 2.2 比特");
    }

    #[test]
    fn markup_in_an_argument_stays_text() {
        let text = tr!(huffman_read, symbol = "<b>{ $x }", codeword = "0");
        assert!(plain(&text).contains("<b>{ $x }"));
        assert_eq!(spans(&text).filter(|span| span.is_bold).count(), 1);
    }
}
