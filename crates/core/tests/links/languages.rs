//! Every example, in every language. A message that cannot be formatted fails an assertion in the catalogue.

use super::lesson;
use huffscope_core::i18n::{plain, set_language};
use huffscope_core::page::{Keyword, Language, examples};

#[test]
fn every_example_is_told_in_each_language_with_the_same_steps() {
    let captions = |link: &str| {
        let lesson = lesson(link);
        (0..=lesson.last())
            .take(150)
            .map(|step| plain(&lesson.frame(step).caption))
            .collect::<Vec<_>>()
    };
    for language in Language::all().filter(|&language| language != Language::En) {
        assert!(set_language(language));
        for example in examples().into_iter().flat_map(|group| group.examples) {
            set_language(language);
            let translated = captions(&example.link);
            set_language(Language::En);
            let english = captions(&example.link);
            assert_eq!(translated.len(), english.len());
            for (translated, english) in translated.iter().zip(&english) {
                assert_ne!(translated, english, "{}", example.link);
            }
        }
    }
}
