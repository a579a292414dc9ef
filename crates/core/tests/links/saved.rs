use super::{alert, import, lesson, prepare, scenario};
use huffscope_core::i18n::plain;
use huffscope_core::page::{CodeNotation, Document, Edit, InputEdit, check_file, examples};
use huffscope_core::{AdaptiveEncoder, Code, Error};
use huffscope_formats::packed::pack;
use std::sync::Arc;

#[test]
fn the_released_types_can_still_cross_threads() {
    fn crosses<T: Send + Sync + Clone + 'static>(value: T) -> T {
        std::thread::spawn(move || value).join().unwrap()
    }
    let error: Error = Code::from_link("radix=1").err().unwrap();
    assert_eq!(crosses(error.clone()), error);
    assert_eq!(crosses(AdaptiveEncoder::fgk(26)).encode(0), (0, 5));
}

#[test]
fn a_bad_value_or_a_newer_version_is_named() {
    assert_eq!(
        alert("radix=17"),
        "The link has radix=17, but radix must be a whole number from 2 to 16."
    );
    assert!(
        alert("algo=zip")
            .starts_with("The link has algo=zip, but algo must be one of huffman, fano")
    );
    assert!(alert("v=2&algo=zip").starts_with("The link has v=2"));
    assert!(alert("text-z=AAAA").contains("damaged"));
}

#[test]
fn each_limit_is_named() {
    let bomb = pack(&"a".repeat(20 << 20));
    assert!(alert(&format!("text-z={bomb}")).contains("limit of 1 MB"));
    assert!(
        alert(&format!("symbols=triples&weights={}", "1+".repeat(100)))
            .contains("1,000,000 blocks, over the limit of 65,536")
    );
    assert!(
        alert(&format!("algo=custom&tree={}", "*".repeat(100_000)))
            .contains("limit of 65,535 levels")
    );
    assert!(alert(&format!("weights={}", "1+".repeat(65_537))).contains("limit of 65,536"));
    assert!(alert("algo=custom&lengths=a:1,b:99999999").contains("65,535 digits"));
    assert!(
        check_file("big.txt", 200_000_000)
            .unwrap_err()
            .to_string()
            .contains("limit for a file is 100 MB")
    );
}

#[test]
fn a_link_to_a_long_file_has_its_weights_and_the_same_code() {
    let text = "to be, or not\n".repeat(3000);
    let file = Arc::new(Document {
        name: "play.txt".into(),
        bytes: text.clone().into(),
        text: Some(text),
        sheets: Vec::new(),
    });
    for symbols in ["chars", "bytes", "words", "pairs", "triples"] {
        let opened = scenario(&format!("symbols={symbols}"))
            .edited(&[Edit::Input(InputEdit::File(file.clone()))]);
        let first = prepare(&opened).unwrap();
        let second = lesson(&first.portable(&opened).to_link());
        assert_eq!(
            second.code_as(CodeNotation::Codewords),
            first.code_as(CodeNotation::Codewords)
        );
        assert!(second.notes[0].text.contains("the text is not in the link"));
    }
}

#[test]
fn every_example_opens_without_an_alert() {
    for example in examples().into_iter().flat_map(|group| group.examples) {
        let lesson = lesson(&example.link);
        let frame = lesson.frame(usize::MAX);
        assert!(
            lesson.alert.is_none() && (frame.has_picture() || frame.above().count() > 0),
            "{}",
            example.title
        );
    }
}

/// Neither fixture may ever be changed: they stand for what users have saved.
#[test]
fn the_link_and_the_file_of_version_1_still_open() {
    let edits = import("saved.json", include_str!("fixtures/version-1.json")).edits;
    let from_file = scenario("").edited(&edits.unwrap()).to_link();
    for link in [include_str!("fixtures/version-1.link").trim(), &from_file] {
        let words: Vec<String> = Code::from_link(link)
            .unwrap()
            .codewords()
            .unwrap()
            .into_iter()
            .map(|pair| pair.1)
            .collect();
        assert_eq!(words, ["1", "010", "011", "000", "001"]);
        let step = scenario(link).view_options.position.step.unwrap();
        assert!(plain(&lesson(link).frame(step).caption).starts_with("Merge B (2) and R (2)"));
    }
}

/// Links name steps by number, so these lists may be reworded but never renumbered.
#[test]
fn steps_keep_their_numbers() {
    let stories = [
        "text=abbccc",
        "text=abbccc&radix=3&canonical=1",
        "algo=fano&text=abbccc",
        "algo=shannon&text=abbccc",
        "algo=fixed&text=abbccc",
        "algo=limited&text=abbccc",
        "algo=custom&code=0,01,11",
        "text=ab&view=encode",
        "text=aab&view=decode",
        "text=ab&view=decode&canonical=1&lookup=1",
        "algo=fgk&text=abb",
        "algo=vitter&text=abb",
        "algo=fgk&text=ab&view=encode",
        "algo=fgk&text=abb&alphabet=abc&view=decode",
        "algo=fgk&text=ab&view=compare",
    ];
    let experiments = ["count", "full", "exchange", "induction", "bound", "work"]
        .map(|name| format!("weights=a:500,b:70,c:30,d:20&view=why&experiment={name}"));
    let mut listing = String::new();
    for link in stories
        .into_iter()
        .chain(experiments.iter().map(String::as_str))
    {
        let lesson = lesson(link);
        listing += &format!("#{link}\n");
        listing.extend(
            (0..=lesson.last())
                .map(|step| format!("{step:3} {}\n", plain(&lesson.frame(step).caption))),
        );
    }
    insta::assert_snapshot!(listing);
}
