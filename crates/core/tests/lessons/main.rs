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
