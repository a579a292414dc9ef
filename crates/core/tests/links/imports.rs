use super::{alert, encoded, import, scenario};
use huffscope_core::page::{ImportKind, is_import};

fn weights(text: &str) -> String {
    import("table.csv", text).edits.map_or_else(
        |error| error.to_string(),
        |edit| {
            scenario("")
                .edited(&edit)
                .input
                .weights
                .unwrap()
                .to_string()
        },
    )
}

#[test]
fn tables_read_as_spreadsheets_save_them() {
    for text in [
        "a,1500\nb,20\nc,3",
        "Symbol;Weight\na;1500\nb;20\nc;3\n",
        "sep=;\n\"a\";\"1500\"\n\"b\";\"20\"\n\"c\";\"3\"",
        "Letters, counted in 2024,,\n,,\nLetter,Count,Note\na,1500,x\n\nb,20,\nc,3,y\nTotal,1523,\nSource: our class,,",
        "Rank\tLetter\tFrequency\n1\ta\t1 500\n2\tb\t20\n3\tc\t3",
        ",a,1500\n,b,20\n,c,3\n,,1523",
        "a,b,c\n1500,20,3",
        "Symbol,Weight\n,(times)\na,１５００\nb,20\nc,3",
        "My table\nSymbol;a;b;c;Total\nWeight;1500;20;3;1523",
        "Count,Symbol\n1500,a\n20,b\n3,c",
        " a , 1500 \n b , 20 \n c , 3 ",
    ] {
        assert_eq!(weights(text), "a:1500, b:20, c:3", "{text:?}");
    }
    assert_eq!(
        weights("a;0,5\nb;12,5 %\nc;1.234,5"),
        "a:0.5, b:12.5%, c:1234.5"
    );
    assert_eq!(weights("a,\"1,234,567\"\nb,\"1,234\""), "a:1234567, b:1234");
    assert_eq!(
        weights("\" \",7\n\",\",2\n;,1"),
        "\" \":7, \",\":2, \";\":1"
    );
    assert_eq!(weights("the,9\nof,7\ntotal,2"), "the:9, of:7, total:2");
}

#[test]
fn a_paste_stays_in_its_box_unless_it_is_plainly_an_import() {
    let long: String = (0..5000)
        .map(|row| format!("s{row}\t{}\n", row + 1))
        .collect();
    for text in [
        &long,
        "x\t1\ny\t2",
        "*a*bc",
        "Bin (Tip 'a') (Tip 'b')",
        r#"{"version": 1, "codewords": []}"#,
    ] {
        assert!(is_import(text), "{text:.30}");
    }
    for text in [
        &"Two roads\ndiverged\n".repeat(3000),
        "a:1, b:2",
        "a:1, b:2\n",
        "hello",
    ] {
        assert!(!is_import(text), "{text:.30}");
    }
}

#[test]
fn what_was_skipped_is_said() {
    let skipped = import(
        "t.csv",
        "Class of 2024\nLetter,Count,Note\na,1,x\n\nb,2,y\nTotal,3,",
    )
    .note
    .unwrap();
    assert_eq!(
        skipped,
        "Read as a table: 2 symbols. Skipped the title \"Class of 2024\", the header \"Letter, Count, Note\", the total \"Total, 3\", 1 empty row and 1 other column."
    );
}

#[test]
fn an_ambiguous_number_is_left_to_the_user() {
    let error = import("t.csv", "a;1,234\nb;5").edits.unwrap_err();
    let readings: Vec<String> = error
        .fixes()
        .iter()
        .map(|fix| {
            scenario("")
                .edited(&fix.edits)
                .input
                .weights
                .unwrap()
                .to_string()
        })
        .collect();
    // The last button opens the file as it is, in the table.
    assert_eq!(readings[..2], ["a:1234, b:5", "a:1.234, b:5"]);
    assert!(weights("a;1.234\nb;5").starts_with("Row 1: 1.234 is ambiguous"));
    assert!(weights("a,1\nb,n/a\nc,3").starts_with("Row 2, \"b: n/a\""));
}

#[test]
fn prose_is_taken_as_text() {
    for text in [
        "It was 1984, and 2 clocks struck 13.",
        "* milk\n* eggs\n* 2 lemons",
        "Bin (the waste)",
        "Chapter 1\nIn 1865, she fell, 3 times.\nThe end",
        "hello",
    ] {
        assert_eq!(
            import("notes.txt", text).taken,
            ImportKind::Text,
            "{text:?}"
        );
    }
}

#[test]
fn a_malformed_tree_says_where_and_what_was_expected() {
    for (tree, message) in [
        (
            "2 *A*B",
            "Position 7 of the tree: expected another node: a symbol, * or $, but the text ends.",
        ),
        (
            "2 *ABC",
            "Position 6 of the tree: expected the end, since the tree is complete, but found \"C\".",
        ),
        (
            "*AA",
            "Position 3 of the tree: expected a new symbol, but A is on two leaves.",
        ),
        (
            "17 *AB",
            "Position 1 of the tree: expected a radix from 2 to 16",
        ),
        ("*A{the", "Position 7 of the tree: expected a closing }"),
        (
            "Bin (Tip 'a') (Tip 'b'",
            "Position 23 of the tree: expected a closing )",
        ),
        (
            "Node 3 (Leaf 'a') (Leaf 2 'b')",
            "Position 14 of the tree: expected a weight",
        ),
    ] {
        let alert = alert(&format!("algo=custom&tree={}", encoded(tree)));
        assert!(alert.starts_with(message), "{alert}");
    }
}

#[test]
fn a_very_long_line_is_a_list_if_it_is_full_of_numbers() {
    let letters = |number: usize| -> String {
        number
            .to_string()
            .bytes()
            .map(|digit| char::from(digit + 49))
            .collect()
    };
    let names: Vec<String> = (0..20_000).map(letters).collect();
    let on_one_line = names.join(":2, ") + ":2";
    let across = format!(
        "{}\n{}",
        names.join("\t"),
        vec!["5"; names.len()].join("\t")
    );
    for list in [on_one_line, across] {
        assert_eq!(import("list.txt", &list).taken, ImportKind::Weights);
    }
    assert_eq!(
        import("book.txt", &format!("1 2 {}", names.join(" "))).taken,
        ImportKind::Text
    );
}
