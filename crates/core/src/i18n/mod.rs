//! Translation, and the formatting of numbers, lists and names. The messages themselves are in `locales`.

pub mod messages;

mod arguments;
mod bundle;
mod english;
mod lists;
mod markup;
mod names;
mod number_format;
mod numbers;
mod option_names;
mod reading;
mod tr;
mod translator;

pub use arguments::Argument;
pub use markup::{TextSpan, plain, spans};
pub use names::alphabet_name;
pub use numbers::{count, localize_decimal};
pub use option_names::{algorithm_name, name_of};
pub use tr::tr;
pub use translator::{language, load_catalogue, set_language};

pub(crate) use lists::{list_all, list_text, sum_text};
pub(crate) use markup::bold;
pub(crate) use names::{SourceText, name_with_weight, role_name, table_name, target_name};
pub(crate) use numbers::{
    decimal, decimal_column, equals_sign, format_number, percentage, rounded, rounded_plain,
    separator, superscript, with_places,
};
pub(crate) use reading::{column_name, how_read, sign_text};
pub(crate) use translator::{with_language, with_language_async};
