//! The languages, of which there is one for each file in `locales`.

use super::keyword::{Keyword, keywords};

include!(concat!(env!("OUT_DIR"), "/languages.rs"));

impl Language {
    /// As its own readers call it.
    pub fn own_name(self) -> &'static str {
        OWN_NAMES[self as usize]
    }

    /// The language of a tag such as `es-MX`, if there is a catalogue for it or for the language that it starts with.
    pub(crate) fn of_tag(tag: &str) -> Option<Self> {
        Self::from_key(tag).or_else(|| Self::from_key(tag.split(['-', '_']).next()?))
    }

    /// The first of a reader's language tags that there is a catalogue for, or else English.
    pub fn for_reader(tags: &[String]) -> Self {
        tags.iter()
            .find_map(|tag| Self::of_tag(tag))
            .unwrap_or_default()
    }

    /// `None` in the page, which fetches only the catalogue that it needs.
    pub(crate) fn built_in(self) -> Option<&'static str> {
        #[cfg(feature = "on-demand")]
        return None;
        #[cfg(not(feature = "on-demand"))]
        Some(CATALOGUES[self as usize])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_reader_gets_the_first_of_their_languages_that_there_is() {
        let choice = |tags: &str| {
            Language::for_reader(&Vec::from_iter(tags.split(' ').map(String::from))).key()
        };
        assert_eq!(
            ["es-MX en", "de ru", "zh-Hans-CN", "en-GB es", "de"].map(choice),
            ["es", "ru", "zh", "en", "en"]
        );
    }
}
