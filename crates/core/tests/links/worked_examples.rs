use super::{alert, code, encoded, lesson};
use huffscope_core::Code;
use huffscope_core::i18n::plain;
use huffscope_core::page::InputEdit;

/// `expected` is in the order of listing.
#[track_caller]
fn check(link: &str, expected: &str, cost: &str) {
    let code = code(link);
    assert_eq!(code.source().exact(code.cost()), cost, "{link}");
    assert!(
        expected.is_empty() || code.codewords().join(" ") == expected,
        "{link}: {:?}",
        code.codewords()
    );
}

fn export(link: &str, format: &str) -> String {
    Code::from_link(link).unwrap().export(format).unwrap()
}

fn figures(link: &str) -> Vec<String> {
    lesson(link)
        .frame(usize::MAX)
        .statistics()
        .unwrap()
        .list
        .iter()
        .map(|statistic| statistic.value.clone())
        .collect()
}

/// The fixed-length cost and the entropy bound, which stand beside the cost so far.
fn baselines(link: &str) -> Vec<String> {
    lesson(link)
        .frame(1)
        .statistics()
        .unwrap()
        .list
        .iter()
        .skip(1)
        .map(|statistic| statistic.value.clone())
        .collect()
}

#[test]
fn abracadabra_has_the_clrs_tree_and_running_total() {
    check("text=ABRACADABRA", "0 110 111 100 101", "23");
    assert_eq!(export("text=ABRACADABRA", "preorder"), "2 *A**CD*BR");
    assert_eq!(
        lesson("text=ABRACADABRA")
            .frame(usize::MAX)
            .statistics()
            .unwrap()
            .working
            .as_ref()
            .unwrap(),
        "Running total: 2, 6, 12, 23"
    );
    assert_eq!(figures("text=ABRACADABRA")[..3], ["23", "2.091", "2.040"]);
    assert_eq!(baselines("text=ABRACADABRA"), ["33", "22.4"]);
}

#[test]
fn flipping_the_root_changes_the_bits_and_not_the_cost() {
    check("text=ABRACADABRA&flips=8", "1 010 011 000 001", "23");
    assert_eq!(
        export("text=ABRACADABRA&flips=8", "bits"),
        "10100111000100110100111"
    );
}

#[test]
fn each_books_example_comes_out_bit_for_bit() {
    check(
        "weights=a:45,b:13,c:12,d:16,e:9,f:5",
        "0 101 100 111 1101 1100",
        "224",
    );
    check(
        "weights=C:32,D:42,E:120,K:7,L:42,M:24,U:37,Z:2",
        "1110 101 0 111101 110 11111 100 111100",
        "785",
    );
    check(
        "weights=a:500,b:70,c:30,d:20&book=sayood",
        "0 10 110 111",
        "790",
    );
    assert_eq!(baselines("weights=a:500,b:70,c:30,d:20")[0], "1240");
    check(
        "weights=G:8,R:9,A:11,T:13,E:17&book=bird-wadler",
        "011 010 11 10 00",
        "133",
    );
    check(
        "weights=x:1,e:1,t:2&text=text&book=bird-wadler",
        "11 10 0",
        "6",
    );
    assert_eq!(
        export("weights=x:1,e:1,t:2&text=text&book=bird-wadler", "bits"),
        "010110"
    );
    assert_eq!(
        figures("weights=x:1,e:1,t:2&text=text&view=encode"),
        ["6", "8", "28", "32"]
    );
    check(
        "weights=a1:.2,a2:.4,a3:.2,a4:.1,a5:.1&book=sayood",
        "01 1 000 0010 0011",
        "2.2",
    );
    check(
        "weights=a1:.2,a2:.4,a3:.2,a4:.1,a5:.1&book=cover-thomas",
        "10 00 11 010 011",
        "2.2",
    );
    check(
        "weights=.25+.25+.2+.15+.15&book=cover-thomas",
        "01 10 11 000 001",
        "2.3",
    );
    check(
        "weights=a+.32,b+.25,c+.20,d+.18,e+.05",
        "11 10 00 011 010",
        "2.23",
    );
    check(
        "weights=A:2,NA:16,BOOM:1,SHA:3,GET:2,YIP:9,JOB:2,WAH:1",
        "",
        "84",
    );
    assert_eq!(
        baselines("weights=A:2,NA:16,BOOM:1,SHA:3,GET:2,YIP:9,JOB:2,WAH:1")[0],
        "108"
    );
}

#[test]
fn ties_between_decimal_weights_are_exact() {
    check("weights=a:.1,b:.7,c:.8,d:.8", "00 01 10 11", "4.8");
    check(
        "weights=a:.1,b:.2,c:.3,d:.3&book=bird-wadler",
        "011 010 00 1",
        "1.8",
    );
}

#[test]
fn blocks_of_weights_are_the_extended_source() {
    check("weights=A:.9,B:.1&symbols=pairs", "", "1.29");
    check("weights=A:.9,B:.1&symbols=triples", "", "1.598");
    assert_eq!(
        figures("weights=A:.9,B:.1&symbols=pairs")[6..8],
        ["0.645", "0.469"]
    );
}

#[test]
fn the_grate_tree_is_written_and_read_in_both_haskell_notations() {
    let notations = [
        "Node 58 (Node 24 (Leaf 11 'A') (Leaf 13 'T')) (Node 34 (Node 17 (Leaf 8 'G') (Leaf 9 'R')) (Leaf 17 'E'))",
        "Bin (Bin (Tip 'A') (Tip 'T')) (Bin (Bin (Tip 'G') (Tip 'R')) (Tip 'E'))",
    ];
    assert_eq!(
        export("weights=G:8,R:9,A:11,T:13,E:17&book=bird-wadler", "haskell"),
        notations.join("\n")
    );
    for (notation, cost) in notations.into_iter().zip(["133", ""]) {
        check(
            &format!("algo=custom&book=bird-wadler&tree={}", encoded(notation)),
            "11 10 011 010 00",
            cost,
        );
    }
}

#[test]
fn other_radixes_get_their_dummies() {
    let quaternary =
        "weights=a:.2,b:.2,c:.15,d:.15,e:.15,f:.1,g:.025,h:.025&radix=4&book=cover-thomas";
    check(quaternary, "1 2 3 00 01 02 030 031", "1.5");
    assert_eq!(export(quaternary, "preorder"), "4 **def*gh$$abc");
    assert!(plain(&lesson(quaternary).frame(2).caption).contains("add 2 dummies"));
    check(
        "weights=.25+.25+.2+.15+.15&radix=3&book=cover-thomas",
        "1 2 00 01 02",
        "1.5",
    );
    check(
        "weights=.25+.25+.2+.1+.1+.1&radix=3&book=cover-thomas",
        "1 2 01 02 000 001",
        "1.7",
    );
}

#[test]
fn the_other_constructions_match() {
    check("algo=fano&weights=15+7+6+6+5", "00 01 10 110 111", "89");
    check(
        "algo=shannon&weights=15+7+6+6+5",
        "00 011 100 101 110",
        "102",
    );
    check(
        "algo=elias&weights=.25+.5+.125+.125",
        "001 10 1101 1111",
        "2.75",
    );
    assert!(
        alert("algo=elias&weights=a:1,b:0")
            .starts_with("\"b\" has weight 0, so it has no interval")
    );
    check("weights=15+7+6+6+5", "", "87");
    check(
        "algo=fixed&weights=15+7+6+6+5",
        "000 001 010 011 100",
        "117",
    );
    check("weights=1+1+2+3+5+8+13+21", "", "132");
    check("algo=limited&maxlen=4&weights=1+1+2+3+5+8+13+21", "", "135");
    assert!(
        alert("algo=limited&maxlen=2&weights=1+1+2+3+5+8+13+21")
            .ends_with("The smallest limit that works is 3.")
    );
    check(
        "algo=custom&lengths=3+3+3+3+3+2+4+4",
        "010 011 100 101 110 00 1110 1111",
        "",
    );
    check("text=ABRACADABRA&canonical=1", "0 100 111 101 110", "23");
}

#[test]
fn the_edge_cases_all_have_a_code() {
    check("text=aaa", "0", "3");
    check("weights=a:0,b:0,c:5", "00 01 1", "5");
    check("weights=1+1+1+1", "00 01 10 11", "8");
    assert!(
        lesson("text=")
            .frame(0)
            .caption
            .starts_with("Type some text")
    );
    let fibonacci =
        std::iter::successors(Some((1u128, 1u128)), |&(a, b)| Some((b, a + b))).take(90);
    let weights: Vec<String> = fibonacci.map(|pair| pair.0.to_string()).collect();
    assert_eq!(
        code(&format!("weights={}", weights.join(","))).longest(),
        89
    );
}

#[test]
fn symbols_are_normalized_clusters_or_what_was_asked_for() {
    let symbols = |text: &str, unit: &str| {
        let code = Code::from_link(&format!("symbols={unit}&text={}", encoded(text))).unwrap();
        code.codewords()
            .unwrap()
            .into_iter()
            .map(|(symbol, _)| symbol)
            .collect::<Vec<_>>()
    };
    assert_eq!(
        symbols("👨‍👩‍👧e\u{301}é\r\n\r\n🇩🇪🇫🇷x\u{301}", "chars"),
        ["👨‍👩‍👧", "é", "\n", "🇩🇪", "🇫🇷", "x\u{301}"]
    );
    assert_eq!(symbols("aé", "bytes"), ["a", "0xC3", "0xA9"]);
    assert_eq!(
        symbols(" to be,\nor to  be", "words"),
        ["to", "be,", "or", "be"]
    );
    assert_eq!(symbols("ababc", "pairs"), ["ab", "c"]);
}

/// The Canterbury Corpus is not part of the project. `scripts/test` runs this where it is at hand.
#[test]
#[ignore = "needs alice29.txt in $HUFFSCOPE_CORPUS"]
fn alice_costs_what_other_programs_say() {
    use huffscope_core::page::{Document, Edit};
    use huffscope_formats::text::normalize;
    let folder = std::env::var("HUFFSCOPE_CORPUS").expect("HUFFSCOPE_CORPUS names a folder");
    let bytes = std::fs::read(format!("{folder}/alice29.txt")).unwrap();
    let text = Some(normalize(std::str::from_utf8(&bytes).unwrap()).into());
    let file = std::sync::Arc::new(Document {
        name: "alice29.txt".into(),
        bytes,
        text,
        sheets: Vec::new(),
    });
    for (link, figure, expected) in [
        ("", 0, "676,374"),
        ("", 2, "4.513"),
        ("algo=fano", 0, "680,284"),
        ("algo=limited&maxlen=11", 0, "677,300"),
        ("algo=limited&maxlen=7", 0, "737,292"),
        ("symbols=bytes", 0, "701,502"),
        ("algo=fgk", 1, "676,691"),
        ("algo=vitter", 1, "676,603"),
        ("algo=fgk&symbols=bytes", 1, "701,840"),
        ("algo=vitter&symbols=bytes", 1, "701,747"),
    ] {
        let lesson = super::prepare(
            &super::scenario(link).edited(&[Edit::Input(InputEdit::File(file.clone()))]),
        )
        .unwrap();
        assert_eq!(
            lesson.frame(usize::MAX).statistics().unwrap().list[figure].value,
            expected,
            "{link}"
        );
    }
}
