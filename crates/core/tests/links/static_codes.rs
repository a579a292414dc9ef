use super::{alert, code, lesson, listed, oracles, seeded};
use huffscope_core::Code;
use huffscope_core::i18n::plain;
use proptest::collection::vec;
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn huffman_equals_brute_force_whatever_the_rules_ties_and_flips(
        weights in vec(0u128..9, 1..7), radix in 2u128..6, book in 0usize..4,
        picks in vec((0..5, 0..12), 0..6), flips in vec(0..14, 0..4),
    ) {
        let book = ["clrs", "bird-wadler", "sayood", "cover-thomas"][book];
        let picks: Vec<String> = picks.iter().map(|(join, node)| format!("{join}.{node}")).collect();
        let flips: Vec<String> = flips.iter().map(i32::to_string).collect();
        let code = code(&format!("weights={}&radix={radix}&book={book}&picks={}&flips={}", listed(&weights), picks.join(","), flips.join(",")));
        prop_assert_eq!(code.cost(), oracles::least_cost(&weights, radix, 5));
        prop_assert!(oracles::is_prefix_free(&code.codewords()));
    }

    #[test]
    fn two_queues_follow_the_rules_as_one_sorted_list_does(weights in vec(0u128..4, 2..26), radix in 2usize..6, rules: [bool; 4]) {
        let choices = [["ties=first", "ties=last"], ["merged=after", "merged=before"], ["left=lighter", "left=heavier"], ["zero=left", "zero=right"]];
        let keys: Vec<&str> = choices.iter().zip(rules).map(|(choice, second)| choice[usize::from(second)]).collect();
        let code = code(&format!("weights={}&radix={radix}&{}", listed(&weights), keys.join("&")));
        prop_assert_eq!(code.codewords(), oracles::huffman(&weights, radix, rules));
    }

    #[test]
    fn package_merge_equals_brute_force(weights in vec(prop_oneof![0u128..3, 0u128..200], 1..8), limit in 3u32..6) {
        let code = code(&format!("algo=limited&maxlen={limit}&weights={}", listed(&weights)));
        prop_assert_eq!(code.cost(), oracles::least_cost(&weights, 2, limit));
        prop_assert!(code.longest() <= limit as usize);
    }

    #[test]
    fn every_construction_is_prefix_free_and_decodes_what_it_encodes(
        weights in vec(0u128..30, 1..12), message in vec(0u8..12, 0..20), radix in 2..17, canonical in 0..2,
    ) {
        let text: String = message.iter().map(|index| char::from(b'a' + index % weights.len() as u8)).collect();
        for algo in ["huffman", "fano", "shannon", "fixed", "limited"] {
            let link = format!("algo={algo}&radix={radix}&weights={}&text={text}", listed(&weights));
            let (plain, link) = (code(&link), format!("{link}&canonical={canonical}"));
            prop_assert!(oracles::is_prefix_free(&code(&link).codewords()), "{}", link);
            prop_assert_eq!(plain.lengths(), code(&link).lengths().to_vec());
            let code = Code::from_link(&link).unwrap();
            prop_assert_eq!(&code.decode(&code.encoded().unwrap()).unwrap(), &text);
        }
    }

}

#[test]
fn a_tie_names_its_rule_and_can_be_settled_by_hand() {
    assert!(
        plain(&lesson("text=ABRACADABRA").frame(5).caption)
            .ends_with("R ties with CD: the CLRS rule puts a new tree after its equals.")
    );
    assert!(
        plain(&lesson("text=ABRACADABRA&picks=1.5").frame(5).caption)
            .starts_with("Take the two lightest, CD (2) and B (2).")
    );
    assert_eq!(
        code("text=ABRACADABRA&picks=1.5").codewords(),
        ["0", "111", "10", "1100", "1101"]
    );
}

#[test]
fn bad_digits_keep_what_decoded_and_name_the_position() {
    for (link, decoded, message) in [
        (
            "text=ABRACADABRA&bits=0+110+11",
            "AB",
            "Position 6: the digits end inside a codeword",
        ),
        (
            "text=ABRACADABRA&bits=01102",
            "AB",
            "Position 5: \"2\" is not a digit in radix 2",
        ),
        (
            "algo=fixed&text=ABRACADABRA&bits=001111",
            "B",
            "Position 6: 111, from position 4, leads to a dummy or unused leaf",
        ),
    ] {
        let link = format!("{link}&view=decode");
        assert!(alert(&link).starts_with(message), "{}", alert(&link));
        assert_eq!(lesson(&link).frame(usize::MAX).decoded().unwrap(), decoded);
    }
    assert_eq!(
        alert("weights=a:1,b:2&text=abz"),
        "\"z\", symbol 3 of the message, has no codeword."
    );
}

#[test]
fn a_flipped_bit_says_where_decoding_recovers() {
    // Sent: 0 110 111 0 …; read: 0 100 111 0 ….
    let caption = lesson("text=ABRACADABRA&view=decode&bits=01001110100010101101110")
        .frame(usize::MAX)
        .caption;
    assert!(
        plain(&caption)
            .starts_with("The error corrupts 1 symbol. The decoder resynchronizes after bit 4")
    );
}
