//! What the page makes of pasted and opened lists. The forms themselves are tested with their readers.

use super::{
    alert, code, driver, encoded, export_at, import, lesson, prepare, scenario, seeded, verdict,
};
use huffscope_codes::Source;
use huffscope_core::page::{Edit, Format, ImportKind, InputEdit, PasteAction, is_import, pasted};
use huffscope_formats::text::normalize;
use proptest::prelude::*;

fn notes(link: &str) -> Vec<String> {
    lesson(link)
        .notes
        .into_iter()
        .map(|note| note.text)
        .collect()
}

fn link_after(name: &str, text: &str) -> String {
    scenario("")
        .edited(&import(name, &normalize(text)).edits.unwrap())
        .to_link()
}

#[test]
fn only_a_list_that_is_not_plain_gets_a_note() {
    assert_eq!(
        notes("weights={'a':5,'b':9,'c':12,'d':13}"),
        ["Read as a Python dict: 4 symbols."]
    );
    assert_eq!(
        notes("algo=custom&code={0,10,11}"),
        ["Read as a list without names: 3 symbols."]
    );
    assert!(notes("weights=a:5,b:9").is_empty());
}

#[test]
fn an_answer_is_checked_in_any_form() {
    for answer in [
        "{'a': '0', 'b': '10', 'c': '11'}",
        "* a -> 0\n* b -> 10\n* c -> 11",
    ] {
        assert!(
            verdict(&format!(
                "view=practice&weights=a:5,b:2,c:1&answer={}",
                encoded(answer)
            ))
            .starts_with("Correct")
        );
    }
}

#[test]
fn a_refusal_shows_a_form_that_works() {
    assert_eq!(
        alert("weights=[('a',5),('b',9)"),
        "The bracket at character 1, [('a',5),('b',9), is never closed. One form that works is a:45, b:13, c:12"
    );
}

#[test]
fn a_question_mends_the_box_that_it_is_about() {
    let asked = scenario(&format!(
        "algo=custom&code={}",
        encoded("Letter,Mine,Yours\na,0,1\nb,1,0")
    ));
    let question = prepare(&asked).err().unwrap();
    assert_eq!(
        asked.edited(&question.fixes()[1].edits).to_link(),
        "algo=custom&code=a:1,+b:0"
    );
}

#[test]
fn a_length_of_0_leaves_its_symbol_out() {
    let link = "algo=custom&lengths=a:1,b:0,c:2,d:2&weights=a:4,b:0,c:1,d:1";
    let code = code(link);
    assert_eq!(
        Vec::from_iter(code.source().symbols().map(|symbol| code.codeword(symbol))),
        ["0", "10", "11"]
    );
    assert_eq!((code.cost(), lesson(link).alert), (8, None));
    assert_eq!(notes(link), ["b has length 0, so it is unused."]);
    assert_eq!(
        alert("algo=custom&lengths=0,0"),
        "Every length is 0, so no symbol is used."
    );
}

#[test]
fn the_column_is_in_the_link_until_the_table_goes() {
    let link = format!(
        "weights={}&column=German",
        encoded("Letter;French;German\na;7;6\nb;1;2")
    );
    assert_eq!(code(&link).source().weights(), [6, 2]);
    assert_eq!(
        scenario(&link)
            .edited(&[Edit::Input(InputEdit::Weights(Some("a:1".into())))])
            .to_link(),
        "weights=a:1"
    );
}

#[test]
fn a_file_of_codewords_opens_as_a_code() {
    for name in ["pairs.code", "pairs.txt"] {
        let code = code(&link_after(name, "97\n0\n98\n10\n32\n110\n10\n111\n"));
        let entry = |symbol| format!("{}{}", code.source().name(symbol), code.codeword(symbol));
        assert_eq!(
            Vec::from_iter(code.source().symbols().map(entry)),
            ["a0", "b10", " 110", "\n111"]
        );
    }
    assert_eq!(
        import("code.json", r#"{"a": "0", "b": "10", "c": "11"}"#).taken,
        ImportKind::Code
    );
    let both = import("table.csv", "Symbol,Count,Code\na,5,0\nb,3,1");
    assert_eq!(
        (both.taken, both.others),
        (
            ImportKind::Weights,
            vec![ImportKind::Text, ImportKind::Code]
        )
    );
}

#[test]
fn a_nul_after_a_cell_is_skipped() {
    assert_eq!(
        link_after("table.csv", "a,5\0\nb\0,9\n"),
        "weights=a:5,+b:9"
    );
}

#[test]
fn a_literal_is_an_import_and_a_sentence_gets_an_offer() {
    let paste =
        |text, is_into_weights| huffscope_codes::finish(pasted(text, is_into_weights)).unwrap();
    assert_eq!(paste("{'a': 5, 'b': 9}", false), PasteAction::Imported);
    assert!(matches!(
        paste("{'a': 5, 'b': 9}", true),
        PasteAction::Kept(_)
    ));
    assert_eq!(paste("a\t1.234\nb\t5", true), PasteAction::Imported);
    let question = "Find a code for a: 5, b: 9 and c: 12.";
    assert!(!is_import(question));
    let link = format!("text={}", encoded(question));
    let offered = scenario(&link).edited(&lesson(&link).notes[0].actions[0].edits);
    assert_eq!(code(&offered.to_link()).source().weights(), [5, 9, 12]);
    assert!(notes("text=It+was+1984,+and+2+clocks+struck+13.").is_empty());
}

fn sorted(source: &Source) -> Vec<(String, String)> {
    source
        .code_point_order()
        .into_iter()
        .map(|symbol| {
            (
                source.name(symbol).into(),
                source.exact(source.weight(symbol)),
            )
        })
        .collect()
}

#[test]
fn every_exported_table_reads_back() {
    let all_signs = format!(
        "text={}",
        encoded(
            &(' '..='~')
                .chain("\n\té中😀\u{1a}eee".chars())
                .collect::<String>()
        )
    );
    let inputs = [
        "text=ABRACADABRA",
        &all_signs,
        "weights=a:1/3,b:0.125,7:12345,'x:1.234",
        "text=to+be+or+not+to+be&symbols=words",
    ];
    for input in inputs {
        for algorithm in [
            "huffman",
            "huffman&radix=4",
            "fano",
            "shannon",
            "elias",
            "fixed",
            "limited",
            "vitter",
        ] {
            if algorithm == "vitter" && input.starts_with("weights") {
                continue;
            }
            let link = format!("{input}&algo={algorithm}");
            let weights = sorted(code(input).source());
            for format in [
                Format::Csv,
                Format::Markdown,
                Format::Latex,
                Format::StepsCsv,
                Format::StepsMarkdown,
                Format::StepsLatex,
            ] {
                let table = export_at(&link, format);
                for back in [
                    link_after("export.txt", &table),
                    format!("weights={}", encoded(&table)),
                ] {
                    assert_eq!(
                        sorted(code(&back).source()),
                        weights,
                        "{link} as {format:?}"
                    );
                }
            }
        }
        for format in [Format::Csv, Format::Markdown, Format::Latex] {
            let back = format!("algo=custom&code={}", encoded(&export_at(input, format)));
            assert_eq!(
                export_at(&back, Format::Csv),
                export_at(input, Format::Csv),
                "{input} as {format:?}"
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn any_jumble_of_tokens_is_refused_or_has_a_plain_list(text in r#"([\]\[(){}'"`,;:=|&$%#.\n\t ]|\\\\|[abxé中½]|and|->?|[0-9]{1,2}|0\.5|Symbol|Count|\\frac|---){0,24}"#) {
        prop_assert!(driver::list(&text));
    }
}
