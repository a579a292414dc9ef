use super::{alert, lesson, prepare, scenario};
use huffscope_core::Code;
use huffscope_core::page::Direction;

fn groups(link: &str) -> Vec<String> {
    let lesson = lesson(link);
    let run = lesson.run().unwrap();
    run.sent(0..run.len())
        .map(|sent| {
            sent.path.to_string()
                + &sent
                    .literal
                    .map_or(String::new(), |bits| format!("+{bits}"))
        })
        .collect()
}

#[test]
fn the_worked_messages_send_the_worked_bits() {
    for (text, alphabet, fgk, vitter) in [
        (
            "bcbaabw",
            "a-z",
            "+00001 0+00010 1 00+00000 001 0 100+1100",
            "+00001 0+00010 0 00+00000 111 0 100+1100",
        ),
        (
            "aardvark",
            "a-z",
            "+00000 1 0+10001 00+00011 000+1011 0 10 1100+01010",
            "+00000 1 0+10001 00+00011 110+1011 11 111 1110+01010",
        ),
        ("abb", "a-z", "+00000 0+00001 01", "+00000 0+00001 11"),
        (
            "mississippi",
            "a-z",
            "+01100 0+01000 00+10010 101 11 0 0 01 000+01111 1001 11",
            "+01100 0+01000 10+10010 01 10 0 0 01 100+01111 1011 10",
        ),
        (
            "abccca",
            "abc",
            "+00 0+01 00+1 10 0 00",
            "+00 0+01 10+1 10 0 00",
        ),
        (
            "dcbaabcd",
            "abcd",
            "+11 0+10 00+01 100+00 00 01 00 00",
            "+11 0+10 10+01 00+00 00 01 01 00",
        ),
    ] {
        for (algo, expected) in [("fgk", fgk), ("vitter", vitter)] {
            let link = format!("algo={algo}&text={text}&alphabet={alphabet}");
            assert_eq!(groups(&link).join(" "), expected, "{link}");
            assert_eq!(
                Code::from_link(&link)
                    .unwrap()
                    .decode(&expected.replace('+', ""))
                    .unwrap(),
                text
            );
        }
    }
}

#[test]
fn vitter_slides_rather_than_swaps() {
    let groups = groups("algo=vitter&text=abcdefghijklmnopqrstuvwxyzzza");
    let paths: Vec<&str> = groups[1..]
        .iter()
        .map(|group| group.split('+').next().unwrap())
        .collect();
    let expected = "0 10 00 110 100 010 000 1110 1100 1010 1000 0110 0100 0010 0000 11110 11100 11010 11000 10110 10100 10010 10000 01110 01100 01100 0101 01010";
    assert_eq!(paths.join(" "), expected);
}

#[test]
fn the_smallest_alphabets_send_their_fixed_codes() {
    assert_eq!(groups("algo=fgk&text=aaa&alphabet=a"), ["+", "", ""]);
    assert_eq!(groups("algo=vitter&text=ba&alphabet=ab"), ["+1", "0+0"]);
}

#[test]
fn bad_bits_and_strange_symbols_are_named() {
    let decode = |bits: &str| alert(&format!("algo=fgk&view=decode&bits={bits}"));
    assert_eq!(
        decode("000"),
        "Position 3: the bits end inside a fixed code, which starts at position 1."
    );
    assert_eq!(
        decode("00000+000001+0"),
        "Position 12: the bits end inside a path, which starts at position 12."
    );
    assert!(
        decode("00000+000000")
            .starts_with("Positions 7 to 11: the fixed code announces \"a\" as new")
    );
    assert_eq!(
        alert("algo=fgk&text=abC&alphabet=a-z"),
        "\"C\", symbol 3 of the message, is not in the alphabet (a–z)."
    );
}

#[test]
fn weights_alone_get_an_offer_of_a_message_in_their_proportions() {
    let before = scenario("algo=vitter&weights=a:.5,b:.25,c:.25");
    let after = before.edited(&prepare(&before).err().unwrap().fixes()[0].edits);
    assert_eq!(
        (after.input.text.as_deref(), &after.input.weights),
        (Some("abca"), &before.input.weights)
    );
}

#[test]
fn a_step_far_into_a_long_message_is_replayed_from_a_checkpoint() {
    let text: String = (0..5000u32)
        .map(|index| char::from(b'a' + (index * index % 23) as u8))
        .collect();
    let (long, short) = (
        lesson(&format!("algo=vitter&text={text}")),
        lesson(&format!("algo=vitter&text={}", &text[..4200])),
    );
    assert_eq!(
        huffscope_core::i18n::plain(&long.frame(short.last() - 1).caption),
        "Add 1 to the root, which makes 4200."
    );
    assert_eq!(
        long.skip(short.last() - 3, Direction::Forward),
        Some(short.last())
    );
}
