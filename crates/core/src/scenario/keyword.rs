//! Choices that a link spells with a word.

/// An option with a fixed set of values.
pub trait Keyword: Copy + PartialEq + 'static {
    /// The message of the catalogue that has a name for each value, as an attribute under its key.
    const NAMES: &'static str;
    /// Each value with its key in a link, in the order that the page offers them.
    const KEYS: &'static [(Self, &'static str)];

    /// Every value, in the order that the page offers them.
    fn all() -> impl Iterator<Item = Self> + Clone {
        Self::KEYS.iter().map(|&(value, _)| value)
    }

    /// How a link spells it.
    fn key(self) -> &'static str {
        let entry = Self::KEYS.iter().find(|&&(value, _)| value == self);
        entry.expect("every value has a key").1
    }

    /// Ignores case, and white space around the key.
    fn from_key(text: &str) -> Option<Self> {
        Self::all().find(|value| value.key().eq_ignore_ascii_case(text.trim()))
    }
}

/// Gives the values of an enum their keys, and with `enum` declares it too. The first value is the default.
macro_rules! keywords {
    (impl $name:ident named $names:literal { $($value:ident = $key:literal,)* }) => {
        impl Keyword for $name {
            const NAMES: &'static str = $names;
            const KEYS: &'static [(Self, &'static str)] = &[$((Self::$value, $key)),*];
        }
    };
    ($(#[$doc:meta])* enum $name:ident named $names:literal { $($value:ident = $key:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub enum $name {
            #[default]
            $(#[doc = concat!("`", $key, "` in a link.")] $value),*
        }

        keywords!(impl $name named $names { $($value = $key,)* });
    };
}
pub(crate) use keywords;
