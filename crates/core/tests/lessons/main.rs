//! Pins each view: its number of steps, what every step says, and what stands around two of them.
//!
//! Links name steps by number, so a snapshot here may be reworded but never renumbered.
#![cfg(not(target_arch = "wasm32"))]

mod transcript;

use huffscope_codes::{Pace, finish};
use huffscope_core::Error;
use huffscope_core::page::{Lesson, Scenario};

fn told(link: &str) -> String {
    let (scenario, refusal) = Scenario::from_link(link);
    let mut lines = vec![format!("#{link}")];
    lines.extend(refusal.map(|refusal| format!("refused: {}", Error::from(refusal))));
    let (lesson, alert) = match finish(Lesson::prepare(&scenario, None, &Pace::default())) {
        Ok(mut lesson) => {
            let alert = lesson.alert.take();
            (Some(lesson), alert)
        }
        Err(error) => (None, Some(error)),
    };
    if let Some(alert) = alert {
        lines.push(format!("alert: {alert}"));
        lines.extend(alert.fixes().iter().map(|fix| {
            format!(
                "[{}](#{})",
                fix.label,
                scenario.edited(&fix.edits).to_link()
            )
        }));
    }
    if let Some(lesson) = lesson {
        lines.extend(
            lesson
                .notes
                .iter()
                .map(|note| format!("note: {}", note.text)),
        );
        for step in 0..=lesson.last() {
            let frame = lesson.frame(step);
            lines.push(format!(
                "{step:3} {}",
                transcript::narration(&frame).join(" | ")
            ));
            if step == lesson.last() / 2 || step == lesson.last() {
                lines.extend(
                    transcript::surroundings(&frame, &scenario)
                        .iter()
                        .map(|line| format!("      {line}")),
                );
            }
        }
    }
    lines.join("\n") + "\n\n"
}

fn all(links: &[&str]) -> String {
    links.iter().map(|link| told(link)).collect()
}

#[test]
fn static_codes_are_built_as_released() {
    insta::assert_snapshot!(
        "build",
        all(&[
            "text=ABRACADABRA",
            "weights=.2+.4+.2+.1+.1&book=sayood",
            "text=ABRACADABRA&picks=1.5&flips=8&ties=last",
            "weights=1+2+3+4+5&radix=4",
            "weights=A:.9,B:.1&symbols=pairs&canonical=1",
            "text=aaa&radix=3",
            "algo=fano&weights=1+1+1+2",
            "algo=shannon&weights=a:2,b:2,c:0",
            "algo=fixed&radix=3&text=abcd",
            "algo=limited&weights=1+1+2+3+5&maxlen=3",
            "algo=limited&weights=1+1+2&maxlen=9",
        ])
    );
}

#[test]
fn typed_codes_are_judged_as_released() {
    insta::assert_snapshot!(
        "typed",
        all(&[
            "algo=custom",
            "algo=custom&code=0,01,10&weights=3+2+1",
            "algo=custom&code=a:0,b:0",
            "algo=custom&code=00,01,110&weights=1+2+9",
            "algo=custom&lengths=1+2+2",
            "algo=custom&lengths=1+1+2",
            "algo=custom&tree=3+*a$*bc$&weights=a:1,b:5,c:2",
            "algo=custom&code=0,01,10&view=decode&bits=01010",
        ])
    );
}

#[test]
fn messages_are_encoded_and_decoded_as_released() {
    insta::assert_snapshot!(
        "coding",
        all(&[
            "text=abca&view=encode",
            "text=é+à&view=encode&radix=3",
            "weights=1+2&view=encode",
            "text=abca&view=decode",
            "text=abcaab&view=decode&bits=011110011",
            "algo=fixed&text=abc&view=decode&bits=0111",
            "text=abca&view=decode&canonical=1&lookup=1",
        ])
    );
}

#[test]
fn adaptive_codes_are_told_as_released() {
    insta::assert_snapshot!(
        "adaptive",
        all(&[
            "algo=fgk&text=abccb&alphabet=abc",
            "algo=vitter&text=abcca&alphabet=abcd",
            "algo=fgk&text=aa&alphabet=a",
            "algo=vitter&text=aba&board=1",
            "algo=vitter&text=aba&view=encode",
            "algo=fgk&text=aba&alphabet=abc&view=decode&bits=000110",
        ])
    );
}

#[test]
fn codes_are_compared_as_released() {
    insta::assert_snapshot!(
        "compare",
        all(&[
            "weights=15+7+6+6+5&view=compare",
            "weights=15+7+6+6+5&view=compare&compare=trees",
            "weights=.2+.4+.2+.1+.1&book=sayood&view=compare&versus=cover-thomas",
            "weights=1+2&view=compare&versus=fgk",
            "algo=fgk&text=abba&view=compare",
        ])
    );
}

#[test]
fn the_experiments_run_as_released() {
    let experiments = [
        "count",
        "full&moves=1",
        "exchange&moves=0,0,1,2",
        "induction",
        "bound",
        "work",
        "work&queue=heap",
        "work&queue=queues",
        "full&radix=3",
    ];
    let links = experiments.map(|name| format!("weights=5+3+2+1&view=why&experiment={name}"));
    insta::assert_snapshot!("why", all(&links.each_ref().map(String::as_str)));
}

#[test]
fn exercises_ask_hint_and_explain_as_released() {
    let mut links = Vec::new();
    for task in [
        "tree",
        "tree&radix=3",
        "cuts",
        "encode",
        "decode",
        "cost",
        "preorder",
        "literal",
        "fgk",
        "vitter",
    ] {
        for tries in ["%3F", "=1", "!", "!%0A!%0A!%0A=0"] {
            links.push(format!(
                "view=practice&text=abcab&task={task}&tries={tries}"
            ));
        }
    }
    links.extend(
        ["", "0,10,11", "00,01,1", "0,01,1", "A:0,x:1"]
            .map(|answer| format!("view=practice&weights=3+2+1&answer={answer}")),
    );
    links.push(
        "view=worksheet&size=small&count=6&kinds=huffman,fano,encode,decode,fgk,vitter".into(),
    );
    insta::assert_snapshot!(
        "practice",
        links.iter().map(|link| told(link)).collect::<String>()
    );
}

#[test]
fn bad_input_is_refused_as_released() {
    insta::assert_snapshot!(
        "refusals",
        all(&[
            "text=&picks=1",
            "weights=&kinds=tree",
            "weights=a+1,234%0Ab+5",
            "weights=%22a:1",
            "algo=limited&maxlen=1",
            "algo=fgk&weights=a:2,b:1",
            "algo=fgk&text=abC&alphabet=a-z",
            "algo=fgk&text=a&alphabet=aba",
            "weights=the:1&text=the",
            "algo=custom&code=a:2",
            "algo=custom&code=a:0&weights=b:1",
            "algo=custom&tree=*$$",
        ])
    );
}

#[test]
fn beyond_huffman() {
    insta::assert_snapshot!(all(&[
        "algo=arithmetic&weights=A:.3,B:.5,C:.2&text=BACB",
        "algo=arithmetic&weights=A:.3,B:.5,C:.2&view=decode&bits=0.43&length=4",
        "algo=arithmetic&weights=1:40,2:1,3:9&text=1321&register=8",
        "algo=arithmetic&text=abca&register=6&view=decode",
        "algo=golomb&m=5&text=3+8",
        "algo=delta&text=abca",
        "algo=tunstall&weights=A:.5,B:.25,C:.25&width=4",
        "algo=tunstall&weights=A:.6,B:.3,C:.1&text=ABCA&view=encode",
        "algo=tunstall&weights=A:.6,B:.3,C:.1&text=ABCA&view=decode",
    ]));
}

#[test]
fn dictionary_coders() {
    insta::assert_snapshot!(all(&[
        "algo=lz77&text=abaaaacab",
        "algo=lz77&form=lzss&text=abababa&view=decode",
        "algo=lz78&text=abaabab",
        "algo=lz78&text=abaab&view=decode",
        "algo=lzw&text=ABABABA&endcode=1",
        "algo=lzw&text=ABABABA&view=decode",
    ]));
}

#[test]
fn problems_of_the_other_coders() {
    let kinds = "kinds=arithmetic,golomb,gamma,delta,tunstall,lz77,lz77-decode,lz78,lz78-decode,lzw,lzw-decode&count=11";
    insta::assert_snapshot!(all(&[
        &format!("view=worksheet&seed=3&{kinds}"),
        &format!(
            "view=assignment&seed=3&{kinds}&tries={}",
            "!%0A%3E%0A".repeat(11)
        ),
        "algo=tunstall&view=practice&task=decode&seed=2&tries=%3F"
    ]));
}
