//! The way to a message.

/// The text of a message of the catalogue. Its arguments are named as in `format!`, and borrowed:
/// `say!(huffman_read, symbol, codeword = code.codeword(id))`.
#[doc(hidden)]
#[macro_export]
macro_rules! say_message {
    ($id:ident $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::words::messages::$id { $($name: &$crate::say_message!(@value $name $($value)?)),* }.say()
    };
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}

pub use say_message as say;
