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
