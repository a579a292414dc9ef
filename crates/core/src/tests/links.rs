use super::{alert, encoded, lesson, prepare, scenario};
use crate::Code;
use crate::examples::EXAMPLES;
use crate::scenario::{Edit, Scenario};
use crate::source::Document;
use crate::wording::plain;
use base64::Engine;
use std::rc::Rc;

#[test]
fn a_link_leaves_out_defaults_and_ignores_unknown_keys() {
    let link = scenario("#v=1&step=12&algo=vitter&radix=2&colour=red&alphabet=a-z&text=aardvark")
        .to_link();
    assert_eq!(link, "algo=vitter&text=aardvark&alphabet=a-z&step=12");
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
fn a_long_text_is_packed_and_comes_back_whole() {
    let before = scenario(&format!(
        "text={}",
        encoded(&"größer & kleiner\n".repeat(5000))
    ));
    assert!(before.to_link().len() < 1000);
    assert_eq!(scenario(&before.to_link()), before);
}

#[test]
fn each_limit_is_named() {
    let bomb = miniz_oxide::deflate::compress_to_vec(&vec![b'a'; 20 << 20], 6);
    assert!(
        alert(&format!(
            "text-z={}",
            base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(bomb)
        ))
        .contains("limit of 1 MB")
    );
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
        crate::limits::check_file("big.txt", 2e8)
            .unwrap_err()
            .to_string()
            .contains("limit for a file is 100 MB")
    );
}

#[test]
fn a_link_to_a_long_file_has_its_weights_and_the_same_code() {
    let text = "to be, or not\n".repeat(3000);
    let file = Rc::new(Document {
        name: "play.txt".into(),
        bytes: text.clone().into(),
        text: Some(text),
    });
    for symbols in ["chars", "bytes", "words", "pairs", "triples"] {
        let opened = scenario(&format!("symbols={symbols}")).with_file(file.clone());
        let first = prepare(&opened).unwrap();
        let second = lesson(&first.portable(&opened).to_link());
        assert_eq!(second.code_as("code"), first.code_as("code"));
        assert!(second.notes[0].contains("the text stayed behind"));
    }
}

#[test]
fn an_edit_drops_the_choices_that_it_makes_stale() {
    let before = scenario("text=abc&flips=4&step=3&ties=last");
    assert_eq!(
        before.edited(&Edit::set("text", "abcd")).to_link(),
        "text=abcd&ties=last"
    );
    assert_eq!(
        before.edited(&Edit::set("book", "sayood")).to_link(),
        "text=abc&book=sayood"
    );
    assert_eq!(
        before.edited(&Edit::step(4)).to_link(),
        "text=abc&ties=last&flips=4&step=4"
    );
}

#[test]
fn every_example_opens_without_an_alert() {
    for example in EXAMPLES.iter().flat_map(|group| group.1) {
        let lesson = lesson(example.link);
        assert!(
            lesson.alert.is_none() && lesson.frame(usize::MAX).has_picture(),
            "{}",
            example.title
        );
    }
}

/// Neither fixture may ever be changed: they stand for what users have saved.
#[test]
fn the_link_and_the_file_of_version_1_still_open() {
    let from_file = crate::formats::json::read(include_str!("fixtures/version-1.json")).unwrap();
    for link in [include_str!("fixtures/version-1.link").trim(), &from_file] {
        let words: Vec<String> = Code::from_link(link)
            .unwrap()
            .codewords()
            .unwrap()
            .into_iter()
            .map(|pair| pair.1)
            .collect();
        assert_eq!(words, ["1", "010", "011", "000", "001"]);
        let step = Scenario::from_link(link).0.step.unwrap();
        assert!(plain(&lesson(link).frame(step).caption).starts_with("Join B (2) and R (2)"));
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
