//! Which algorithm a scenario names.

use huffscope_codes::adaptive::Method;

/// An algorithm, by its key in a link. The registry in `algorithms` says what each one is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Algorithm(&'static str);

/// The algorithms that other features refer to by name. A new algorithm needs no constant here.
impl Algorithm {
    /// Huffman's algorithm.
    pub const HUFFMAN: Self = Self("huffman");
    /// Shannon–Fano coding.
    pub const FANO: Self = Self("fano");
    /// Package-merge.
    pub const LIMITED: Self = Self("limited");
    /// The adaptive coder of Faller, Gallager and Knuth.
    pub const FGK: Self = Self("fgk");
    /// Vitter's adaptive coder.
    pub const VITTER: Self = Self("vitter");
    /// A code that is typed, or read from a file.
    pub const CUSTOM: Self = Self("custom");

    pub(crate) const fn new(key: &'static str) -> Self {
        Self(key)
    }

    /// The value of `algo` in a link.
    pub fn key(self) -> &'static str {
        self.0
    }
}

impl Default for Algorithm {
    fn default() -> Self {
        Self::HUFFMAN
    }
}

impl From<Method> for Algorithm {
    fn from(method: Method) -> Self {
        match method {
            Method::Fgk => Self::FGK,
            Method::Vitter => Self::VITTER,
        }
    }
}
