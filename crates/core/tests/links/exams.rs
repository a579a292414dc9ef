//! The questions that exams ask: completing a code, telling a Huffman code, blocks, figures, and their exercises.

use super::{alert, code, encoded, export_at, lesson, prepare, scenario, verdict};
use huffscope_core::i18n::plain;
use huffscope_core::page::{Block, Format, Frame, Scenario, SceneOptions, answer};

fn last_frame(link: &str) -> Frame {
    lesson(link).frame(usize::MAX)
}

fn figure(link: &str, name: &str) -> String {
    let frame = last_frame(link);
    let figure = frame
        .statistics()
        .unwrap()
        .list
        .iter()
        .find(|figure| figure.name.starts_with(name))
        .expect(name);
    assert!(
        figure
            .derivation
            .as_ref()
            .is_none_or(|derive| derive().text.contains(&figure.value)),
        "{name}"
    );
    figure.value.clone()
}

#[test]
fn a_completed_code_is_called_prefix_free_only_once_it_is_complete() {
    let link = "algo=custom&code=a:0,b:100,c:?,d:?,e:?";
    assert!(lesson(link).frame(2).verdict().is_none());
    assert!(last_frame(link).verdict().is_some());
}

#[test]
fn the_worked_completions_match() {
    let link = "algo=custom&code=a:0,b:100,c:?,d:?,e:?&text=abcccdde";
    assert_eq!(
        plain(&last_frame(link).caption),
        "The new codewords are c = 101, d = 110 and e = 111, of total length 9. All the codewords total 13. The message takes 22 bits."
    );
    assert!(plain(&lesson(link).frame(2).caption).ends_with("free: 11 and 101."));
    assert!(
        export_at("algo=custom&code=m:010,n:1,r,s,t", Format::Json).contains(r#""cost": "13""#)
    );
    for (rules, codeword) in [
        ("", "11"),
        ("&spare=1", "110"),
        ("&spare=1&prefer=high", "111"),
    ] {
        assert_eq!(
            code(&format!(
                "algo=custom&code=a:00,b:010,c:011,d:100,e:101,f:?{rules}"
            ))
            .codeword(5),
            codeword
        );
    }
    assert_eq!(
        code("algo=custom&radix=3&code=0,1,?,?").codewords(),
        ["0", "1", "20", "21"]
    );
}

#[test]
fn a_code_that_cannot_be_completed_says_why() {
    assert!(alert("algo=custom&code=a:0,b:1,c:?").contains("no branch free"));
    assert!(alert("algo=custom&code=a:0,b:01,c:?").contains("0 (a) is a prefix of 01 (b)"));
    assert!(alert(&format!("algo=custom&code=0{}", ",?".repeat(129))).contains("the limit is 128"));
    assert!(alert("algo=custom&code=a:2,b:?").contains("a:2"));
}

#[test]
fn symbols_that_a_code_lacks_are_one_button_from_their_codewords() {
    for input in [
        "code=a:0,b:100&text=abcccdde",
        "code=a:0,b:100,c:?&text=abcccdde",
        "code=a:0,b:100&weights=a:1,b:1,c:3,d:2,e:1",
    ] {
        let before = scenario(&format!("algo=custom&{input}"));
        let alert = prepare(&before)
            .map_or_else(Some, |lesson| lesson.alert)
            .unwrap();
        let fix = alert
            .fixes()
            .iter()
            .find(|fix| fix.label == "Complete the code")
            .unwrap();
        let after = prepare(&before.edited(&fix.edits)).unwrap();
        assert!(
            after.alert.is_none() && after.code().unwrap().cost() == 22,
            "{input}"
        );
    }
}

#[test]
fn a_code_without_weights_is_told_whether_it_can_be_huffmans() {
    for (typed, expected) in [
        (
            "code=0,10,11",
            "can be a Huffman code, for the weights A = 1/2, B = 1/4 and C = 1/4.",
        ),
        (
            "code=00,01,10,110",
            "cannot be a Huffman code: the node 11 has only one child.",
        ),
        (
            "code=01,10",
            "cannot be a Huffman code: the node 0 has only one child.",
        ),
        ("lengths=1,2,3,3", "can be a Huffman code"),
        ("lengths=2,2,2,3", "cannot be a Huffman code"),
        ("radix=3&code=0,1,20,21", "can be a Huffman code"),
        ("radix=3&code=0,20,21,22", "the root has an unused branch"),
        ("radix=3&code=0,10,11,20,21", "both have an unused branch"),
    ] {
        let verdict = verdict(&format!("algo=custom&{typed}"));
        assert!(
            verdict.starts_with("Prefix-free") && verdict.contains(expected),
            "{typed}: {verdict}"
        );
    }
    assert!(!verdict("algo=custom&code=0,10,11&weights=1+1+5").contains("Huffman code"));
}

#[test]
fn the_button_builds_that_very_code_from_its_weights() {
    for typed in [
        "code=a:1,b:011,c:00,d:010",
        "radix=3&code=a:21,b:1,c:22,d:0",
        "lengths=a:2,b:1,c:2",
    ] {
        let link = format!("algo=custom&{typed}");
        let frame = last_frame(&link);
        let Block::Actions(actions) = &frame.cards().next().unwrap().blocks[1] else {
            panic!()
        };
        let built = scenario(&link).edited(&actions[0].edits).to_link();
        assert!(!built.contains("custom"));
        assert_eq!(code(&built).codewords(), code(&link).codewords(), "{built}");
    }
}

#[test]
fn blocks_of_any_size_approach_the_entropy() {
    let expected = ["1.0000", "0.6450", "0.5327", "0.4926", "0.4802", "0.4702"];
    for (size, expected) in (1..).zip(expected) {
        let code = code(&format!("weights=A:.9,B:.1&block={size}"));
        let each = code.cost() as f64 / code.source().original_total() as f64;
        assert!(
            (each - expected.parse::<f64>().unwrap()).abs() < 0.000_051,
            "{size}: {each}"
        );
    }
    let frame = last_frame("weights=A:.9,B:.1&view=why&experiment=bound");
    let Some(Block::DataTable(table)) = frame.cards().next().unwrap().blocks.last() else {
        panic!()
    };
    assert_eq!(
        Vec::from_iter(table.rows[..6].iter().map(|row| &row[1])),
        expected
    );

    let of_text = code("text=abcdabcdab&block=4");
    assert_eq!(
        (of_text.source().name(0), of_text.source().weights()),
        ("abcd", &[2, 1][..])
    );
    assert_eq!(code("weights=1+1&block=16").source().len(), 65_536);
    assert!(
        alert("weights=1+1&block=17").starts_with("Blocks of 17 of 2 symbols make 131,072 blocks")
    );
    assert!(alert("weights=1+1+1&block=64").contains("3^64"));
    assert!(alert("text=a+b&symbols=words&block=2").contains("characters"));
}

#[test]
fn the_figures_of_exams_match_a_calculation_by_hand() {
    let lists = "weights=20+24+30+35+50";
    let shown = [
        "weighted path length",
        "leaves",
        "internal nodes",
        "height",
        "moves",
        "comparisons",
    ]
    .map(|name| figure(lists, name));
    assert_eq!(shown, ["362", "5", "4", "3", "362", "358"]);
    for (name, value) in [
        ("bits saved against 8-bit", "65"),
        ("bits saved against 7-bit", "54"),
        ("bits saved against fixed", "10"),
        ("compression ratio against 8-bit", "3.826"),
        ("compression ratio against fixed", "1.435"),
    ] {
        assert_eq!(figure("text=ABRACADABRA", name), value);
    }
    let probabilities = "weights=.2+.4+.2+.1+.1&length=50";
    assert_eq!(figure(probabilities, "expected bits for 50 symbols"), "110");
    assert_eq!(
        figure(probabilities, "bits per symbol saved against fixed"),
        "0.8"
    );
    assert_eq!(
        figure("weights=A:.9,B:.1&block=2", "expected bits for 1000"),
        "645"
    );
}

fn feedback(scenario: &Scenario, typed: &str) -> String {
    plain(
        prepare(&scenario.edited(&[answer("", typed)]))
            .unwrap()
            .frame(0)
            .verdict()
            .unwrap(),
    )
}

#[test]
fn exactly_one_of_four_codes_is_accepted_and_the_checker_agrees() {
    for seed in 0..40 {
        let problem = scenario(&format!("view=practice&task=which&seed={seed}&size=small"));
        let frame = prepare(&problem).unwrap().frame(0);
        let Some(Block::DataTable(table)) = frame.above().last() else {
            panic!()
        };
        let judged = [1, 2, 3, 4].map(|number| {
            let list = Vec::from_iter(
                table
                    .rows
                    .iter()
                    .map(|row| format!("{}:{}", row[0], row[number + 1])),
            )
            .join(",");
            let weights = encoded(problem.input.weights.as_deref().unwrap());
            let is_huffman = verdict(&format!("view=practice&weights={weights}&answer={list}"))
                .starts_with("Correct");
            assert_eq!(
                feedback(&problem, &number.to_string()) == "Right.",
                is_huffman,
                "{seed}"
            );
            is_huffman
        });
        assert_eq!(
            judged.iter().filter(|&&is_right| is_right).count(),
            1,
            "{seed}"
        );
    }
}

#[test]
fn any_cheapest_completion_is_accepted_and_a_wrong_one_is_explained() {
    let problem = scenario("view=practice&task=complete&weights=a:1,b:9,c:2");
    let prompt = plain(&prepare(&problem).unwrap().frame(0).caption);
    let given = prompt.split("a = ").nth(1).unwrap()[..2].to_owned();
    let other = |digit: &str| if digit == "0" { "1" } else { "0" };
    let (short, sibling) = (
        other(&given[..1]),
        format!("{}{}", &given[..1], other(&given[1..])),
    );
    for right in [
        format!("c={sibling}, b={short}"),
        format!("{short} {sibling}"),
        format!("a:{given},b:{short},c:{sibling}"),
    ] {
        assert_eq!(feedback(&problem, &right), "Right.", "{right}");
    }
    assert!(
        feedback(&problem, &format!("b:{sibling}, c:{short}"))
            .contains("costs 22, but 15 is possible")
    );
    assert!(feedback(&problem, &format!("b:{short}, c:{short}1")).contains("not prefix-free"));
    assert!(feedback(&problem, &format!("b:{short}")).contains("c has no codeword"));
}

#[test]
fn the_new_exercises_go_on_worksheets_and_a_seed_pins_them() {
    let sheet = export_at(
        "view=worksheet&seed=7&kinds=complete,which&count=2&size=small",
        Format::Worksheet,
    );
    insta::assert_snapshot!(sheet);
    let finished =
        lesson("view=assignment&seed=7&kinds=complete,which&count=2&tries=!%0A%3E%0A%2B%0A");
    assert!(plain(&finished.frame(0).caption).starts_with("Finished. Score: 50%"));
}

#[test]
fn an_assignment_has_the_problems_of_the_version_that_is_chosen() {
    let keys = "seed=7&kinds=huffman&count=1&versions=3";
    let sheets = export_at(&format!("view=worksheet&{keys}&key=0"), Format::Worksheet);
    let pages = Vec::from_iter(sheets.split("\\clearpage"));
    for (page, version) in ["", "&version=B", "&version=c"].into_iter().enumerate() {
        let frame = last_frame(&format!("view=assignment&{keys}{version}"));
        let Some(Block::Text(statement)) = frame.above().next() else {
            panic!()
        };
        let statement = plain(statement);
        let weights = statement
            .split("weights ")
            .nth(1)
            .unwrap()
            .trim_end_matches('.');
        assert_eq!(
            pages.iter().position(|text| text.contains(weights)),
            Some(page)
        );
    }
}

#[test]
fn shannon_fano_elias_is_right_in_another_order_and_is_shown_in_that() {
    // Cover and Thomas's example, whose symbols are listed here in another order.
    let link = "algo=elias&view=practice&weights=d:1,b:4,a:2,c:1&answer=a:001,b:10,c:1101,d:1111";
    assert!(
        verdict(link).starts_with("Correct")
            && verdict(link).contains("in the order a, b, c and d")
    );
    let frame = last_frame(link);
    let Some(Block::Actions(actions)) = frame.below().next() else {
        panic!()
    };
    assert_eq!(
        code(&scenario(link).edited(&actions[0].edits).to_link()).codewords(),
        ["001", "10", "1101", "1111"]
    );
}

#[test]
fn cuts_into_three_and_four_parts_accept_each_evenest_cut_and_no_other() {
    for (parts, weights, first_clicks) in [
        (3, "5+4+3+2+1", vec![0]),
        (3, "1+1+1+1", vec![0, 1]),
        (4, "3+3+2+2+2+1+1", vec![0]),
    ] {
        let mut problem = scenario(&format!(
            "algo=fano&parts={parts}&weights={weights}&view=practice&task=cuts"
        ));
        let symbols = weights.split('+').count();
        let accepted =
            (0..symbols).filter(|symbol| feedback(&problem, &symbol.to_string()) == "Right.");
        assert_eq!(Vec::from_iter(accepted), first_clicks, "{weights}");
        for _ in 1..symbols {
            let picture = prepare(&problem).unwrap().frame(0).picture;
            let clicks = picture
                .scene(&SceneOptions::default())
                .figures
                .into_iter()
                .filter_map(|figure| picture.action(&figure));
            let is_right = |next: &Scenario| {
                plain(prepare(next).unwrap().frame(0).verdict().unwrap()) == "Right."
            };
            problem = clicks
                .map(|click| problem.edited(&click.edits))
                .rfind(is_right)
                .unwrap();
        }
        let caption = plain(&prepare(&problem).unwrap().frame(0).caption);
        assert!(
            caption.starts_with(&format!("Finished: {0} of {0}", symbols - 1)),
            "{caption}"
        );
    }
}
