use super::{CODEWORDS, check, check_all, read, typed};
use huffscope_codes::{Pace, finish};
use huffscope_formats::listing::{Form, Listing, Origin, Skipped};
use huffscope_formats::values::Values::{self, Lengths, Weights};
use huffscope_formats::{number, weights};

const ABC: &str = "a:5, b:9, c:12";

#[test]
fn the_sample_pastes_mean_what_they_say() {
    let samples: serde_json::Value =
        serde_json::from_str(include_str!("cases/pastes.json")).unwrap();
    for (kind, values) in [("weights", Weights), ("codes", CODEWORDS)] {
        let exact = |value: &str| {
            if values == Weights {
                number::read(value).unwrap().to_string()
            } else {
                value.into()
            }
        };
        for sample in samples[kind].as_array().unwrap() {
            let meant: Vec<(String, String)> =
                serde_json::from_value(sample["means"].clone()).unwrap();
            let meant: Vec<_> = meant
                .iter()
                .map(|(symbol, value)| (&**symbol, exact(value)))
                .collect();
            let input = sample["input"].as_str().unwrap();
            for origin in [Origin::Typed, Origin::Saved] {
                let Listing {
                    source,
                    values,
                    form,
                    ..
                } = read(input, values, origin).unwrap().expect(input);
                let found: Vec<_> = source
                    .symbols()
                    .map(|symbol| (source.name(symbol), exact(&values[symbol])))
                    .collect();
                assert_eq!(found, meant, "{input}");
                assert_ne!(form, Form::Plain, "{input}");
            }
        }
    }
}

#[test]
fn literals_of_each_language_read_alike() {
    check_all(
        Weights,
        ABC,
        &[
            "{'a': 5, 'b': 9, 'c': 12,}",
            "freq: dict[str, int] = {\n  'a': 5,  # the rarest\n  'b': 9,\n  'c': 12,\n}",
            "defaultdict(<class 'int'>, {'a': 5, 'b': 9, 'c': 12})",
            "OrderedDict([('a', 5), ('b', 9), ('c', 12)])",
            "dict(a=5, b=9, c=12)",
            "dict(zip('abc', [5, 9, 12]))",
            "zip(['a', 'b', 'c'], [5, 9, 12])",
            "{b'a': np.int64(5), b'b': np.int64(9), b'c': np.int64(12)}",
            "[(5, 'a'), (9, 'b'), (12, 'c')]",
            "{5: 'a', 9: 'b', 12: 'c'}",
            "('a', 5), ('b', 9), ('c', 12)",
            "[['a', 'b', 'c'], [5, 9, 12]]",
            r#"{"symbols": ["a", "b", "c"], "weights": [5, 9, 12]}"#,
            r#"{"title": "Homework", "freq": {"\u0061": 5, "b": 9, "c": 12}}"#,
            r#"[{"a": 5}, {"b": 9}, {"c": 12}]"#,
            r#"[{"id": 1, "char": "a", "freq": 5}, {"id": 2, "char": "b", "freq": 9}, {"freq": 12, "id": 3, "char": "c"}]"#,
            r#"{"a": {"count": 5}, "b": {"count": 9}, "c": {"count": 12}}"#,
            r#"{"a": "5", "b": "9", "c": "12"}"#,
            "const freq = { a: 5, b: 9, c: 12 };",
            "Map(3) { 'a' => 5, 'b' => 9, 'c' => 12 }",
            "new Map([['a', 5], ['b', 9], ['c', 12]])",
            "Map<Character, Integer> m = Map.of('a', 5, 'b', 9, 'c', 12);",
            "List.of(new Node('a', 5), new Node('b', 9), new Node('c', 12))",
            "int n = 3;\nchar[] charArray = { 'a', 'b', 'c' };\nint[] charfreq = new int[] { 5, 9, 12 };",
            "char arr[3] = {'a', 'b', 'c'}; /* symbols */\nunsigned freq[3] = {5u, 9u, 12u}; // counts",
            "char *s = \"abc\";\nint f[] = {5, 9, 12};",
            "std::map<char, int> f = {{'a', 5}, {'b', 9}, {'c', 12}};",
            "int f[128] = {['a'] = 5, ['b'] = 9, ['c'] = 12};",
            "{{.ch = 'a', .n = 5}, {.ch = 'b', .n = 9}, {.ch = 'c', .n = 12}}",
            "freqs :: [(Char, Int)]\nfreqs = [('a',5),('b',9),('c',12)]",
            "fromList [('a',5),('b',9),('\\99',12)]",
            "[Leaf 'a' 5, Leaf 'b' 9, Leaf 'c' 12]",
            "(define pairs '((a . 5) (b . 9) (c . 12)))",
            "(list (list 'a 5) (list 'b 9) (list 'c 12))",
            "'((#\\a 5) (#\\b 9) (#\\c 12))",
            "symbols = {'a', 'b', 'c'}; % the source\np = [5 9 12];",
            "{'a', 5; 'b', 9; 'c', 12}",
            "containers.Map({'a','b','c'}, [5 9 12])",
            "map[a:5 b:9 c:12]",
            "```python\n{'a': 5, 'b': 9, 'c': 12}\n```",
        ],
    );
    check(
        Weights,
        [
            ("{ =3, a=5, ,=1, ==2}", r#"" ":3, a:5, ",":1, "=":2"#),
            (
                r#"{'\'': 1, '"': 2, '\\': 3, '\t': 4, '}': 5}"#,
                r#"':1, """":2, "\\":3, "\t":4, }:5"#,
            ),
            ("symbols = 1:3;\np = [.5 .25 .25];", "1:.5, 2:.25, 3:.25"),
            ("[(1, 7), (2, 9), (3, 12)]", "1:7, 2:9, 3:12"),
            ("[5,9,12]", "A:5, B:9, C:12"),
            ("{0,4; 0,35; 0,25}", "A:0.4, B:0.35, C:0.25"),
            ("{'a': Fraction(1, 3), 'b': Fraction(2, 3)}", "a:1/3, b:2/3"),
            ("[('a',1 % 3),('b',2 % 3)]", "a:1/3, b:2/3"),
            ("{'a': 5}", "a:5"),
        ],
    );
}

#[test]
fn prose_and_slides_read_alike() {
    check_all(
        Weights,
        ABC,
        &[
            "a-5, b-9, c-12",
            "a—5; b—9; c—12",
            "a→5 b→9 c→12",
            "a(5) b(9) c(12)",
            "a [5], b [9] and c [12].",
            "(a: 5), (b: 9), (c: 12)",
            "5 a, 9 b and 12 c",
            "5: a\n9: b\n12: c",
            "5 × a, 9 × b, 12 × c",
            "- a: 5\n- b: 9\n- c: 12",
            "* **a**: 5\n* **b**: 9\n* **c**: 12",
            "1) a = 5\n2) b = 9\n3) c = 12",
            "(i) a 5\n(ii) b 9\n(iii) c 12",
            "a ..... 5\nb ..... 9\nc ..... 12",
            "a occurs 5 times, b occurs 9 times and c occurs 12 times",
            "Frequencies: a: 5, b: 9, c: 12",
            "Frequencies:\na -> 5\nb -> 9\nc -> 12\nTotal -> 26",
            "Exercise 3. Build a Huffman code for a: 5, b: 9 and c: 12. Show your work.",
            "The symbols a, b and c have the frequencies 5, 9 and 12, respectively.",
            "Let S = {a, b, c} have the weights {5, 9, 12}.",
            "The alphabet is {a, b, c}, with counts 5, 9, 12.",
            "字符a、b、c的频率分别为5、9、12。",
            "a：５，b：９，c：１２。",
            "a: ٥، b: ٩، c: ١٢",
            "a\u{a0}–\u{a0}5\u{a0}\nb\u{a0}–\u{a0}9\nc\u{a0}–\u{a0}12",
            "«a» – 5, „b“ – 9, 「c」 – 12",
            "'a': 5, 'b': 9, 'c': 12",
            "a: 5, b: 9 y c: 12",
            "$a \\to 5$, $b \\to 9$, $c \\to 12$",
        ],
    );
    check(
        Weights,
        [
            ("x -> 5, y -> 9 and z -> 3", "x:5, y:9, z:3"),
            ("1 → 5, 2 → 9, 3 → 12", "1:5, 2:9, 3:12"),
            ("0.5, 0.25 and 0.25", "A:0.5, B:0.25, C:0.25"),
            ("p = 0.5, 0.25, 0.25", "A:0.5, B:0.25, C:0.25"),
            ("½ ¼ ¼", "A:1/2, B:1/4, C:1/4"),
            ("P(a) = ½ and P(b) = ½", "P(a):1/2, P(b):1/2"),
            ("a → 0,4, b → 0,6", "a:0.4, b:0.6"),
            ("a → 1,234,567; b → 2,000", "a:1234567, b:2000"),
            ("the (9), and (7), of (5)", "the:9, and:7, of:5"),
            ("  : 7\na : 5\n, : 1", r#"" ":7, a:5, ",":1"#),
        ],
    );
}

#[test]
fn tables_of_each_kind_read_alike() {
    check_all(
        Weights,
        ABC,
        &[
            "Source symbol Number of occurrences\na 5\nb 9\nc 12",
            "Table 1: Letters\nSymbol Frequency (in thousands) Huffman Code\na 5 00\nb 9 01\nc 12 1\nTotal 26",
            "No. Letter Count\n1 a 5\n2 b 9\n3 c 12",
            "a b c\nFrequency (in thousands) 5 9 12\nFixed-length codeword 00 01 10",
            "Source symbol: a b c\nCount: 5 9 12",
            "Symbol | Weight\n:--|--:\n**a** | 5\n`b` | 9\n$c$ | 12",
            "\\begin{table}[h]\n\\centering\n\\begin{tabular}{|l|r|}\n\\toprule\n\\textbf{Letter} & \\textbf{Count} \\\\\n\\midrule\n% the rarest\n\\texttt{a} & $5$ \\\\\n$b$ & 9 \\\\ \\hline\nc & 12\n\\end{tabular}\n\\caption{Counts}\n\\end{table}",
            "\"Letter\", \"Count\"\n  \"a\" ,  5\n  \"b\" ,  9\n  \"c\" ,  12",
            "'a',5\n'b',9\n'c',12",
            "a|5\nb|9\nc|12",
            "Letter;2020;2021;2022;2023\na;5;1;1;1\nb;9;1;1;1\nc;12;1;1;1",
            "Here it is:\n```csv\nLetter,Count\na,5\nb,9\nc,12\n```\nGood luck!",
        ],
    );
    check(
        Weights,
        [
            ("      7  \n      5 a\n      1 ,", r#"" ":7, a:5, ",":1"#),
            ("a 5\nb 9\nend of file 1", r#"a:5, b:9, "end of file":1"#),
        ],
    );
}

#[test]
fn codewords_and_lengths_take_the_same_forms() {
    check_all(
        CODEWORDS,
        "a:0, b:10, c:11",
        &[
            "{a=0, b=10, c=11}",
            "{'a': [0], 'b': [1, 0], 'c': [1, 1]}",
            "[('a',[0]),('b',[1,0]),('c',[1,1])]",
            "{'a': 0b0, 'b': 0b10, 'c': 0b11}",
            "{'0': 'a', '10': 'b', '11': 'c'}",
            "chars = ['a', 'b', 'c']\ncodes = ['0', '10', '11']",
            r#"[{"symbol": "a", "count": 10, "code": "0"}, {"symbol": "b", "count": 1, "code": "10"}, {"symbol": "c", "count": 1, "code": "11"}]"#,
            "a is \"0\", b is \"10\" and c is \"11\".",
            "• a – 0\n• b – 10\n• c – 11",
            "a 5 0\nb 3 10\nc 2 11",
            "Symbol a b c\nProbability 0.5 0.25 0.25\nCodeword 0 10 11",
            "| Char | Code length | Code |\n|--|--|--|\n| a | 1 | `0` |\n| b | 2 | `10` |\n| c | 2 | `11` |",
        ],
    );
    check(
        CODEWORDS,
        [
            ("97\n0\n256\n1", "a:0, EOF:1"),
            ("['00', '01', '1']", "A:00, B:01, C:1"),
            ("{'0': '1', '1': '0'}", "0:1, 1:0"),
        ],
    );
    check_all(
        Lengths,
        "a:1, b:0, c:2",
        &[
            "{'a': 1, 'b': 0, 'c': 2}",
            "a → 1, b → 0, c → 2",
            "Symbol,Count,Code length\na,5,1\nb,0,0\nc,1,2",
        ],
    );
}

#[test]
fn weights_beside_a_code_come_with_it() {
    let listing = typed("Symbol\tWeight\tHuffman Code\na\t5\t0\nb\t3\t1", CODEWORDS).unwrap();
    assert_eq!(listing.source.weights(), [5, 3]);
}

#[test]
fn a_plain_list_keeps_its_odd_symbols() {
    for text in [
        "{:1, ':2, -:3, and:4, P(a):5, }:6",
        "[a:1, b]:2",
        "•:1, →:2",
        "rock:1, \"'n'\":2, roll:3",
        "\"'a'\":1, \"'b'\":2",
        "1.:5, 2.:9",
    ] {
        let listing = typed(text, Weights).unwrap();
        assert_eq!((&*listing.plain(), listing.form), (text, Form::Plain));
    }
}

#[test]
fn the_form_and_what_was_left_out_are_reported() {
    let forms = [
        ("{'a': 5, 'b': 9}", Form::PythonDict),
        (r#"{"a": 5, "b": 9}"#, Form::Json),
        ("{a=5, b=9}", Form::JavaMap),
        ("{a: 5, b: 9}", Form::JavaScriptObject),
        ("5 a, 9 b", Form::ValueFirst),
    ];
    for (text, form) in forms {
        assert_eq!(typed(text, Weights).unwrap().form, form, "{text}");
    }
    assert_eq!(
        typed("Code these: a (5), b (9).", Weights).unwrap().skipped,
        [Skipped::Words("Code these".into())]
    );
}

#[test]
fn any_column_of_numbers_can_be_chosen() {
    let table = &include_str!("cases/languages.csv").replace('\r', "");
    let read = |column| finish(weights::read(table, column, &Pace::default())).unwrap();
    let columns = |listing: Listing| {
        Vec::from_iter(
            listing
                .columns
                .iter()
                .map(|column| (column.key(), column.is_used)),
        )
    };
    assert_eq!(read(None).plain(), "a:7.5%, b:1%, e:15%, é:1.5%");
    assert_eq!(
        columns(read(None)),
        [("French".into(), true), ("German".into(), false)]
    );
    for key in ["german", "3"] {
        assert_eq!(read(Some(key)).plain(), "a:6.5%, b:2%, e:16.5%, é:0");
    }
}

#[test]
fn a_file_is_a_list_only_if_it_is_plainly_one() {
    let found = |text: &str| {
        read(text, Values::Weights, Origin::Found)
            .and_then(Result::ok)
            .map(|listing| listing.plain())
    };
    for text in [
        include_str!("cases/counts.json"),
        include_str!("cases/records.json"),
        "a - 5\nb - 9\nc - 12",
        "   5 a\n   9 b\n  12 c",
        "Letter Count\na 5\nb 9\nc 12",
    ] {
        assert_eq!(found(text).as_deref(), Some(ABC), "{text}");
    }
    for text in [
        "2 eggs\n3 lemons",
        "I tried them all (1, 2, 3)",
        "She was 5 and he was 9.",
        "Rooms 4, 5 and 6",
        "[citation needed]",
        "See [1] and [2]",
        "We met at 5\nand left by 9\nwithout a word",
        "f(x) = (x + 1)",
    ] {
        assert_eq!(found(text), None, "{text}");
    }
}
