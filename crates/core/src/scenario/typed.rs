//! What a user typed or opened. Both are cheap to clone, since every step makes a new scenario.

use huffscope_formats::packed;
use huffscope_formats::sniff::{Container, container};
use std::fmt;
use std::ops::Deref;
use std::sync::{Arc, OnceLock};

#[derive(Debug, Default)]
struct Text {
    plain: String,
    /// Kept, since every step rewrites the address.
    packed: OnceLock<String>,
}

/// Text just as it was typed.
#[derive(Clone, Debug, Default)]
pub struct UserText(Arc<Text>);

impl UserText {
    pub(crate) fn packed(&self) -> &str {
        self.0.packed.get_or_init(|| packed::pack(self))
    }
}

impl From<String> for UserText {
    fn from(plain: String) -> Self {
        Self(Arc::new(Text {
            plain,
            packed: OnceLock::new(),
        }))
    }
}

impl From<&str> for UserText {
    fn from(text: &str) -> Self {
        String::from(text).into()
    }
}

impl Deref for UserText {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0.plain
    }
}

impl PartialEq for UserText {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || **self == **other
    }
}

impl Eq for UserText {}

/// An opened file.
pub struct Document {
    /// Empty for pasted text.
    pub name: String,
    /// As they were read.
    pub bytes: Vec<u8>,
    /// Decoded and normalized; `None` for a file that is not text.
    pub text: Option<String>,
    /// Those of a workbook that are not empty.
    pub sheets: Vec<WorkbookSheet>,
}

/// One sheet of a workbook.
pub struct WorkbookSheet {
    /// As on its tab.
    pub name: String,
    /// Its cells.
    pub csv: String,
}

impl Document {
    /// `None` unless it is a file with Huffman codes in it.
    pub fn container(&self) -> Option<Container> {
        self.text
            .as_ref()
            .map_or_else(|| container(&self.name, &self.bytes), |_| None)
    }
}

/// By identity: comparing 100 MB on every edit would be felt.
impl PartialEq for Document {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for Document {}

impl fmt::Debug for Document {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}
