//! Arithmetic coding, the codes for whole numbers and Tunstall codes, on the textbooks' examples.

use super::{alert, decoded, export_at, json, lesson, seeded, verdict};
use huffscope_core::Code;
use huffscope_core::i18n::plain;
use huffscope_core::page::{Block, Format};
use proptest::prelude::*;
use serde_json::json;

const BACB: &str = "algo=arithmetic&weights=A:.3,B:.5,C:.2&text=BACB";
const SAYOOD: &str = "algo=arithmetic&weights=1:.8,2:.02,3:.18";
const TUNSTALL: &str = "algo=tunstall&weights=A:.6,B:.3,C:.1&width=3";

fn column(link: &str, field: &str) -> String {
    Vec::from_iter(
        json(link)["codewords"]
            .as_array()
            .unwrap()
            .iter()
            .map(|entry| entry[field].as_str().unwrap()),
    )
    .join(" ")
}

fn judged(link: &str, answer: &str) -> String {
    verdict(&format!(
        "{link}&view=practice&answer={}",
        super::encoded(answer)
    ))
}

#[test]
fn arithmetic_coding_gives_the_books_intervals_and_bits() {
    for (keys, interval, bits) in [
        ("A:.3,B:.5,C:.2&text=BACB", ["0.429", "0.444"], "01101111"),
        (
            "1:.8,2:.02,3:.18&text=1321",
            ["0.7712", "0.773504"],
            "1100010110",
        ),
        (
            "a:.2,e:.3,i:.1,o:.2,u:.1,!:.1&text=eaii!",
            ["0.23354", "0.2336"],
            "0011101111001011",
        ),
        (
            "A:.2,B:.1,C:.2,D:.05,E:.3,F:.05,$:.1&text=CAEE$",
            ["0.33184", "0.3322"],
            "0101010011111",
        ),
        (
            "A:.2,B:.1,C:.2,D:.05,E:.3,F:.05,$:.1&text=CAEE$&tag=shortest",
            ["0.33184", "0.3322"],
            "01010101",
        ),
    ] {
        let export = json(&format!("algo=arithmetic&weights={keys}"));
        assert_eq!(
            (&export["interval"], &export["encoded"]),
            (&json!(interval), &json!(bits))
        );
    }
    assert!(export_at(BACB, Format::StepsCsv).contains("3,C,0.42,0.45,0.03"));
}

#[test]
fn a_tag_is_decoded_to_a_length_or_to_the_end_symbol() {
    for tag in ["0.772352", "0,772352", "1100010110"] {
        assert_eq!(
            decoded(&format!("{SAYOOD}&text=&bits={tag}&length=4")),
            "1321"
        );
    }
    let ended = Code::from_link("algo=arithmetic&text=abracadabra&eof=1").unwrap();
    assert_eq!(
        ended.decode(&ended.encoded().unwrap()).unwrap(),
        "abracadabra"
    );
}

/// Sayood, example 4.4.4, up to the bits that end the output, for which he sends all of the low register.
#[test]
fn the_integer_coder_rescales_as_in_the_book() {
    let link = "algo=arithmetic&weights=1:40,2:1,3:9&text=1321&register=8";
    let rows = Vec::from_iter(
        export_at(link, Format::StepsCsv)
            .lines()
            .map(|line| line.replace(['\'', '"', '='], "")),
    );
    assert_eq!(
        rows[1..5],
        [
            "1,1,00000000,11001011,,0",
            "2,3,10100111,11001011,,0",
            "3,E2,01001110,10010111,1,0",
            "4,E3,00011100,10101111,,1"
        ]
    );
    assert!(
        Code::from_link(link)
            .unwrap()
            .encoded()
            .unwrap()
            .starts_with("1100010")
    );
}

#[test]
fn a_long_message_is_coded_in_registers() {
    let text = "aab".repeat(1000);
    let link = format!("algo=arithmetic&text={text}");
    let (code, lesson) = (Code::from_link(&link).unwrap(), lesson(&link));
    assert_eq!(code.decode(&code.encoded().unwrap()).unwrap(), text);
    assert!(lesson.notes[0].text.contains("registers of 32 bits"));
    let information = 3000.0 * 3f64.log2() - 2000.0;
    assert!((0.0..2.01).contains(&(code.cost().unwrap().parse::<f64>().unwrap() - information)));
    assert_eq!(
        export_at(&link, Format::StepsCsv).lines().count(),
        lesson.last()
    );
}

#[test]
fn on_a_skewed_source_the_rates_fall_to_the_entropy() {
    let frame = lesson("algo=arithmetic&weights=.9+.1&view=why").frame(0);
    let Some(Block::Row(sections)) = frame.above().next() else {
        panic!("no row")
    };
    let Block::Section(blocks) = &sections[1] else {
        panic!("no section")
    };
    let Block::DataTable(table) = &blocks[0] else {
        panic!("no table")
    };
    // Pairs cost 0.81 + 2 × 0.09 + 3 × 0.1 bits, and the entropy is 0.469.
    assert_eq!(table.rows[1], ["2", "1.469", "1.000", "0.645"]);
    assert_eq!(table.rows[7], ["128", "0.485", "1.000", "–"]);
}

#[test]
fn the_codes_for_whole_numbers_have_the_books_codewords() {
    let weights = "weights=9+9+8+7+6+5+4+3+2+1+1";
    assert_eq!(
        column(&format!("algo=golomb&m=5&{weights}"), "codeword"),
        "000 001 010 0110 0111 1000 1001 1010 10110 10111 11000"
    );
    assert_eq!(
        column("algo=golomb&m=1&unary=0&text=abc", "codeword"),
        "1 01 001"
    );
    assert_eq!(
        column("algo=gamma&text=abcde", "codeword"),
        "1 010 011 00100 00101"
    );
    assert_eq!(
        column("algo=delta&text=abcde", "codeword"),
        "1 0100 0101 01100 01101"
    );
}

#[test]
fn a_list_of_numbers_is_encoded_and_any_bits_are_decoded_to_numbers() {
    assert_eq!(
        Code::from_link("algo=golomb&m=10&text=42,+3")
            .unwrap()
            .encoded()
            .unwrap(),
        "111100100011"
    );
    assert_eq!(decoded("algo=golomb&m=10&bits=111100100011"), "42 3");
    assert_eq!(decoded("algo=gamma&text=1+2&bits=0001001"), "9");
    assert!(alert("algo=gamma&view=decode&bits=1000100").contains("end inside a codeword"));
}

/// Gallager and van Voorhis: for a geometric source with ratio 0.8, m is 3.
#[test]
fn the_best_m_is_named() {
    let weights =
        Vec::from_iter((0..24).map(|number| format!("s{number}:{:.0}", 1e6 * 0.8f64.powi(number))))
            .join(",");
    assert!(
        plain(
            &lesson(&format!("algo=golomb&weights={weights}"))
                .frame(0)
                .caption
        )
        .contains("m = 3")
    );
}

#[test]
fn tunstall_grows_the_books_tree_and_parses_a_message() {
    assert_eq!(column(TUNSTALL, "symbol"), "AAA AAB AAC AB AC B C");
    assert_eq!(
        column(TUNSTALL, "weight"),
        "0.216 0.108 0.036 0.18 0.06 0.3 0.1"
    );
    let link = format!("{TUNSTALL}&text=AABCA");
    assert_eq!(
        Code::from_link(&link).unwrap().encoded().unwrap(),
        "001110000"
    );
    assert_eq!(
        [
            decoded(&link),
            decoded(&format!("{TUNSTALL}&bits=001110000"))
        ],
        ["AABCA", "AABCAAA"]
    );
}

#[test]
fn the_first_wrong_step_is_named() {
    for right in [
        "01101111",
        "0111",
        "0.43",
        "[0.429, 0.444)",
        "[0,1) B [0.3,0.8) A [0.3,0.45) C [0.42,0.45) B [0.429,0.444) tag 0.4365",
        "[0,429; 0,444)",
    ] {
        assert!(judged(BACB, right).starts_with("Correct"), "{right}");
    }
    for (link, answer, start) in [
        (
            BACB,
            "[0.3,0.8) [0.3,0.5) [0.46,0.5) [0.472,0.492)",
            "Wrong at step 2. After A the interval is [0.3, 0.45).",
        ),
        (BACB, "[0.3,0.8) [0.3,0.45)", "Wrong at step 3."),
        (BACB, "[0.43, 0.44)", "Wrong at step 4."),
        (BACB, "0.41", "Wrong at step 3."),
        (&format!("{BACB}&register=8"), "111", "Wrong at symbol 1."),
        ("algo=golomb&m=5&text=3+8", "0110 10110", "Correct"),
        (
            "algo=golomb&m=5&text=3+8",
            "0110 1011",
            "Wrong at symbol 2. 8 = 1 × 5 + 3.",
        ),
        ("algo=gamma&weights=a:2,b:1", "a:1, b:010", "Correct"),
        (
            "algo=gamma&weights=a:2,b:1",
            "a:1, b:011",
            "Wrong at symbol 2.",
        ),
        (TUNSTALL, "B, C, AB, AC, AAA, AAB, AAC", "Correct"),
        (
            TUNSTALL,
            "AA AB AC BA BB BC C",
            "Wrong at step 2. AA is the likeliest leaf",
        ),
        (
            &format!("{TUNSTALL}&text=AABC"),
            "001 101",
            "Wrong at step 2.",
        ),
    ] {
        assert!(
            judged(link, answer).starts_with(start),
            "{answer}: {}",
            judged(link, answer)
        );
    }
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    for (link, cause) in [
        (
            "algo=arithmetic&weights=a:1,b:0&text=ab",
            "\"b\" has weight 0",
        ),
        ("algo=arithmetic&view=decode&bits=1.5", "less than 1"),
        ("algo=arithmetic&view=decode&bits=-0.5", "at least 0"),
        (
            "algo=arithmetic&weights=a:1,b:2&view=decode&bits=0.5",
            "how many symbols",
        ),
        (
            "algo=arithmetic&register=5",
            "The smallest width that works is 6",
        ),
        ("algo=golomb&m=0", "from 1 to"),
        ("algo=golomb&m=1&text=5000", "Choose a larger m"),
        ("algo=gamma&text=3+0", "no codeword for 0"),
        (
            "algo=tunstall&width=2",
            "The smallest width that works is 3",
        ),
        (
            &format!("{TUNSTALL}&view=decode&bits=000111"),
            "Position 4: no phrase",
        ),
    ] {
        assert!(alert(link).contains(cause), "{link}: {}", alert(link));
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_message_comes_back_and_its_own_output_is_judged_correct(text in "ab[a-d é]{0,30}z") {
        for keys in ["arithmetic", "arithmetic&tag=shortest", "arithmetic&register=9", "arithmetic&eof=1&register=12", "golomb", "golomb&m=3&unary=0", "gamma", "delta", "tunstall", "tunstall&width=6&eof=1"] {
            let link = format!("algo={keys}&text={}", super::encoded(&text));
            let code = Code::from_link(&link).unwrap();
            let bits = code.encoded().unwrap();
            prop_assert_eq!(&code.decode(&bits).unwrap(), &text);
            prop_assert!(judged(&link, &bits).starts_with("Correct"));
            prop_assert!(super::driver::link(&link) && super::driver::link(&(link + "&view=decode")));
        }
    }
}
