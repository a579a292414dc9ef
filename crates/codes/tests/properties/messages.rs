//! Splitting a text into symbols, against Unicode's full rules.

use super::seeded;
use huffscope_codes::{Message, Pace, Unit, finish};
use proptest::prelude::*;
use unicode_segmentation::UnicodeSegmentation;

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_symbols_are_the_grapheme_clusters(text in "[ab жыλ中😀\u{301}\u{483}\u{600}\u{200d}]{0,60}") {
        let message = finish(Message::of_text(&text, Unit::Chars, &Pace::default())).unwrap();
        let names = Vec::from_iter((0..message.len()).map(|position| message.counts().name(message.get(position))));
        prop_assert_eq!(message.counts().total(), names.len() as u128);
        prop_assert_eq!(names, Vec::from_iter(text.graphemes(true)));
    }
}
