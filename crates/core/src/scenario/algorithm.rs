//! Which algorithm a scenario names.

use huffscope_codes::adaptive::Method;

/// An algorithm, by its key in a link. The registry in `algorithms` says what each one is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Algorithm(&'static str);

/// The algorithms that other features refer to by name. A new algorithm needs no constant here.
impl Algorithm {
    pub const HUFFMAN: Self = Self("huffman");
    pub const FANO: Self = Self("fano");
    pub const LIMITED: Self = Self("limited");
    pub const FGK: Self = Self("fgk");
    pub const VITTER: Self = Self("vitter");
    pub const CUSTOM: Self = Self("custom");

    pub(crate) const fn new(key: &'static str) -> Self {
        Self(key)
    }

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
