use super::{alert, lesson, verdict};
use huffscope_core::i18n::plain;

#[test]
fn the_worked_codes_get_their_verdicts() {
    for (words, start) in [
        ("a:01,b:10,c:001,d:11,e:000", "Prefix-free"),
        ("a:0,b:000,c:010,d:011,e:1", "Ambiguous"),
        ("t:0,e:10,x:1", "Ambiguous: 10 reads as e and as xt."),
        ("0,01,10", "Ambiguous: 010"),
        ("1,011,01110,1110,10011", "Ambiguous"),
        ("0,01,11", "Uniquely decodable, not prefix-free"),
        ("10,00,11,110", "Uniquely decodable, not prefix-free"),
    ] {
        assert!(
            verdict(&format!("algo=custom&code={words}")).starts_with(start),
            "{words}"
        );
    }
    let decodings = |link: &str| {
        let lesson = lesson(&format!("algo=custom&view=decode&{link}"));
        (0..=lesson.last())
            .filter_map(|step| lesson.frame(step).decoded().map(String::from))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        decodings("code=a:01,b:10,c:001,d:11,e:000&bits=10011000001")
            .last()
            .unwrap(),
        "babea"
    );
    assert_eq!(
        decodings("code=a:0,b:000,c:010,d:011,e:1&bits=010"),
        ["aea", "c"]
    );
    assert_eq!(
        decodings("code=t:0,e:10,x:1&bits=01010"),
        ["txtxt", "txte", "text", "tee"]
    );
}

#[test]
fn long_ambiguous_input_is_counted_and_not_listed() {
    let lesson = lesson(&format!(
        "algo=custom&view=decode&code=0,00&bits={}",
        "0".repeat(50_000)
    ));
    assert!(plain(&lesson.frame(0).caption).contains("over 10^19 readings") && lesson.last() < 10);
}

#[test]
fn impossible_lengths_are_refused_with_their_kraft_sum() {
    assert!(alert("algo=custom&lengths=1,1,2").starts_with("No prefix code exists"));
    assert!(verdict("algo=custom&lengths=1,1,2").contains("5/4"));
}
