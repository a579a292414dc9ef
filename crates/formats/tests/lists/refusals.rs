use super::{CODEWORDS, typed};
use huffscope_formats::Error;
use huffscope_formats::error::{BracketFault, Doubt, EntryFault, NumberFault, Place};
use huffscope_formats::values::Values::{self, Weights};

#[test]
fn a_fault_is_placed_in_any_form() {
    let missing = EntryFault::MissingValue(Weights);
    let cases = [
        (
            "{'a': 5, 'b': x, 'c': 1}",
            Place::Entry(2),
            NumberFault::NotANumber.into(),
        ),
        ("{'a': 5, 'b': , 'c': 1}", Place::Entry(2), missing.clone()),
        (
            "[('a', 5), ('b',), ('c', 1)]",
            Place::Entry(2),
            missing.clone(),
        ),
        ("['a', 'b']", Place::Entry(1), missing.clone()),
        ("a:1, b:2, c", Place::Entry(3), missing.clone()),
        ("a, b:2, c:3", Place::Entry(1), missing.clone()),
        (
            "a → 5, b → -9",
            Place::Entry(2),
            NumberFault::Negative.into(),
        ),
        (
            "a → 5, b → 9, a → 1",
            Place::Entry(3),
            EntryFault::Repeated {
                name: "a".into(),
                first: 1,
            },
        ),
        ("a → 5\nb →\nc → 1", Place::Entry(2), missing.clone()),
        (
            "• a: 5\n• b: 9\n• c: x",
            Place::Entry(3),
            NumberFault::NotANumber.into(),
        ),
        ("```\na\t1\nb\t\nc\t3\n```", Place::Row(3), missing),
    ];
    for (text, place, fault) in cases {
        match typed(text, Weights) {
            Err(Error::Entry {
                place: at,
                fault: found,
                ..
            }) => assert_eq!((at, found), (place, fault), "{text}"),
            other => panic!("{text} gives {other:?}"),
        }
    }
}

#[test]
fn brackets_and_lengths_have_to_match() {
    assert!(matches!(
        typed("x = {'a': 5, 'b': 9", Weights),
        Err(Error::Bracket {
            position: 5,
            fault: BracketFault::Unclosed,
            ..
        })
    ));
    let unequal = Error::UnequalLists([("a, b, c".into(), 3), ("5, 9".into(), 2)]);
    assert_eq!(
        typed("s = ['a', 'b', 'c']\nf = [5, 9]", Weights).unwrap_err(),
        unequal
    );
}

#[test]
fn what_reads_two_ways_is_a_question() {
    let cases: [(&str, Values, Doubt, [&str; 2]); 3] = [
        (
            "[(7, 1), (3, 2), (9, 4)]",
            Weights,
            Doubt::Symbols,
            ["7:1, 3:2, 9:4", "1:7, 2:3, 4:9"],
        ),
        (
            "[1,5, 2,5]",
            Weights,
            Doubt::Commas,
            ["A:1, B:5, C:2, D:5", "A:1.5, B:2.5"],
        ),
        (
            "Letter,Mine,Yours\na,0,1\nb,1,0",
            CODEWORDS,
            Doubt::Column,
            ["a:0, b:1", "a:1, b:0"],
        ),
    ];
    for (text, values, doubt, readings) in cases {
        match typed(text, values) {
            Err(Error::Question(question)) => assert_eq!(
                (question.doubt, question.readings),
                (doubt, readings.map(String::from).into()),
                "{text}"
            ),
            other => panic!("{text} gives {other:?}"),
        }
    }
}

#[test]
fn brackets_nested_100_000_deep_are_refused() {
    let text = format!("{}1{}", "[".repeat(100_000), "]".repeat(100_000));
    assert!(matches!(
        typed(&text, Weights),
        Err(Error::Bracket {
            position: 17,
            fault: BracketFault::TooDeep,
            ..
        })
    ));
}
