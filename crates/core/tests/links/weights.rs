use huffscope_codes::{Pace, finish};
use huffscope_core::Error;
use huffscope_formats::weights;

fn read(text: &str) -> String {
    finish(weights::read(text, None, &Pace::default())).map_or_else(
        |error| Error::from(error).to_string(),
        |listing| weights::write(&listing.source, " "),
    )
}

#[test]
fn every_way_of_typing_a_list_reads_the_same() {
    for text in [
        "a:45, b:13",
        "a=45 b=13",
        "a 45\nb 13\n",
        "a\t45\nb\t13",
        "a b\n45 13",
        "a\tb\n45\t13",
        "a : 45; b : 13",
        "a,45\nb,13",
        "Symbol\tCount\na\t45\nb\t13\nTotal\t58",
        "Symbol a b\nWeight 45 13",
        "\"a\":45,\"b\":1.3e1",
    ] {
        assert_eq!(read(text), "a:45 b:13", "{text:?}");
    }
}

#[test]
fn every_way_of_writing_a_weight_is_exact() {
    assert_eq!(
        read("0.45 .45 45% 9/20 4.5e-1 1/3 0"),
        "A:0.45 B:0.45 C:0.45 D:0.45 E:0.45 F:1/3 G:0"
    );
    for text in [
        "a 0,45\nb 0,55",
        "a:0,45; b:0,55",
        "a=0,45 b=0,55",
        "a\t0,45\nb\t0,55",
        "a b\n0,45 0,55",
    ] {
        assert_eq!(read(text), "a:0.45 b:0.55", "{text:?}");
    }
    assert_eq!(read("0,4 0,6"), "A:0.4 B:0.6");
    assert_eq!(read("1,2,3"), "A:1 B:2 C:3");
    assert_eq!(read("1,2,3\n4,5,6,7"), "A:1 B:2 C:3 D:4 E:5 F:6 G:7");
    assert_eq!(read("0:5,1:3"), "0:5 1:3");
    assert_eq!(read("0 5\n1 3\n2 9"), "0:5 1:3 2:9");
}

#[test]
fn quotes_protect_separators() {
    assert_eq!(
        read(r#"" ":7, ",":2, "a b":1, "\n":3, """":4, "\":5"#),
        r#"" ":7 ",":2 "a b":1 "\n":3 """":4 "\\":5"#
    );
}

#[test]
fn an_error_names_its_entry() {
    for (text, message) in [
        (
            "a:1, b:2, c:-2",
            "Entry 3, \"c:-2\": a weight cannot be negative.",
        ),
        (
            "a:1, b:2, a:3",
            "Entry 3, \"a:3\": a is given twice, first as entry 1.",
        ),
        ("a:1, b:, c:3", "Entry 2, \"b:\": the weight is missing."),
        ("a:1 b: c:3", "Entry 2, \"b:\": the weight is missing."),
        ("a 1\nb\nc 3", "Entry 2, \"b\": the weight is missing."),
        ("a b c\n1 2", "Entry 3, \"c:\": the weight is missing."),
        ("a\t1\nb\t\nc\t3", "Row 2, \"b: \": the weight is missing."),
        ("a:1, b:x", "Entry 2, \"b:x\": a weight is a number"),
        ("a:1/0", "Entry 1, \"a:1/0\": a denominator cannot be 0."),
        (
            "a:1e999999",
            "Entry 1, \"a:1e999999\": over their common denominator the weights pass the limit of 2^96",
        ),
        (
            "a:79228162514264337593543950336, b:1",
            "Entry 2, \"b:1\": over their common denominator",
        ),
        ("a 1,234\nb 5", "Entry 1: 1,234 is ambiguous."),
    ] {
        assert!(read(text).starts_with(message), "{text:?}: {}", read(text));
    }
}
