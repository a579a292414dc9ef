//! An answer, a code or a message meets the weights' symbols under other names; and tables read back.

use super::{code, encoded, export_at, import, lesson, prepare, scenario, verdict};
use huffscope_codes::{Pace, finish};
use huffscope_core::i18n::{load_catalogue, set_language};
use huffscope_core::page::{self, Format, ImportKind, ImportOptions, Keyword, Language};

#[test]
fn an_answer_is_matched_to_the_symbols_and_the_verdict_says_how() {
    let judged = |weights: &str, answer: &str| {
        verdict(&format!(
            "view=practice&weights={}&answer={}",
            encoded(weights),
            encoded(answer)
        ))
    };
    let by_code = judged("{120:6, 121:3, 122:2, 256:1}", "x:0, y:10, z:110, EOF:111");
    assert!(
        by_code.starts_with("Correct") && by_code.contains("x as 120"),
        "{by_code}"
    );
    assert!(judged(r#"" ":5, "\n":2, a:1"#, "SP:0, LF:10, 97:11").starts_with("Correct"));
    let bare = judged("B:1, A:1, C:5", "10 11 0");
    assert!(
        bare.starts_with("Correct") && bare.contains("listed order: B, A and C"),
        "{bare}"
    );
    assert!(judged("a:5, 97:2, b:1", "97:10, a:0, 98:11").ends_with("98 as b."));
}

#[test]
fn a_typed_code_and_a_message_take_the_names_of_the_weights() {
    assert_eq!(
        code("algo=custom&code=0,10,11&weights=x:6,y:3,z:1").cost(),
        14
    );
    assert_eq!(
        code("algo=custom&tree=*x*yz&weights=120:6,121:3,122:1").cost(),
        14
    );
    assert_eq!(export_at("weights=97:3,SP:1&text=a+a", Format::Bits), "101");
    assert_eq!(
        export_at("algo=custom&code=0,10,11&text=CAB", Format::Bits),
        "11010"
    );
}

#[test]
fn a_long_list_of_lengths_keeps_its_order() {
    let expected: Vec<String> = (0..32).map(|number| format!("{number:05b}")).collect();
    assert_eq!(
        code(&format!("algo=custom&lengths={}", "5+".repeat(32))).codewords(),
        expected
    );
}

#[test]
fn use_as_weights_is_offered_only_where_it_works() {
    assert_eq!(
        import("story.txt", "It was a dark and stormy night.").others,
        []
    );
    assert_eq!(import("one.txt", "a 5").others, [ImportKind::Weights]);
}

#[test]
fn every_export_of_the_table_reads_back_as_the_same_code_in_every_language() {
    let link = format!("algo=fano&text={}", encoded("a b|c, 1&_\"é%\n=aab"));
    let original = code(&link);
    let entries = |code: &huffscope_codes::Code| {
        let source = code.source();
        Vec::from_iter(source.symbols().map(|symbol| {
            (
                source.name(symbol).to_owned(),
                source.weight(symbol),
                code.codeword(symbol),
            )
        }))
    };
    for language in Language::all() {
        let catalogue = std::fs::read_to_string(format!(
            "{}/locales/{}.ftl",
            env!("CARGO_MANIFEST_DIR"),
            language.key()
        ))
        .unwrap();
        assert!(set_language(language) || load_catalogue(language, &catalogue));
        for format in [Format::Csv, Format::Markdown, Format::Latex] {
            let table = export_at(&format!("{link}&lang={}", language.key()), format);
            let wanted = ImportOptions {
                taken: Some(ImportKind::Code),
                ..ImportOptions::default()
            };
            let edits = finish(page::import("table", &table, &wanted, &Pace::default()))
                .edits
                .expect(&table);
            let back = prepare(&scenario("").edited(&edits)).unwrap();
            assert_eq!(entries(back.code().unwrap()), entries(&original), "{table}");
            assert_eq!(
                lesson(&format!("weights={}", encoded(&table)))
                    .code()
                    .unwrap()
                    .source()
                    .weights(),
                original.source().weights()
            );
        }
    }
}
