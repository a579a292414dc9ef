//! Exercises on a finished code, with an answer to type: encode, decode, the cost, the pre-order string.

use super::{Exercise, Judge, Question, Reply, Stage, bare, number};
use crate::codes::{Code, custom::Given};
use crate::formats::preorder;
use crate::lesson::{Coding, Lesson};
use crate::scenario::{Task, Zero};
use crate::scene::Forest;
use crate::source::symbol::spelled_out;
use crate::source::weight::{Ratio, exact};
use crate::source::{SymbolId, Weight, text::normalize};
use crate::story::digits_noun;
use crate::wording::{bold, summed};
use std::cmp::Ordering;
use std::rc::Rc;

fn typed(prompt: String, hint: String, answer: String, judge: Judge) -> Question {
    Question {
        prompt,
        hint,
        explanation: bold(&spelled_out(&answer).replace('␣', " ")),
        answer,
        judge,
        reply: Reply::Typed,
    }
}

fn encode(code: &Rc<Code>, message: &[SymbolId]) -> Question {
    let (code, message, text) = (
        code.clone(),
        message.to_vec(),
        code.source.spell(&mut message.iter().copied()),
    );
    let answer: Vec<String> = message
        .iter()
        .map(|&symbol| code.codeword(symbol))
        .collect();
    let hint = format!(
        "Read each symbol's path from the root. It starts with {}, for {}.",
        answer[0],
        code.source.mention(message[0])
    );
    let judge = move |answer: &str| {
        let answer = bare(answer);
        let mut rest = answer.as_str();
        for (index, &symbol) in message.iter().enumerate() {
            let fault = if rest.is_empty() {
                "is missing"
            } else {
                "is where it goes wrong: follow its path from the root again"
            };
            rest = rest.strip_prefix(&code.codeword(symbol)).ok_or_else(|| {
                format!(
                    "Symbol {}, {}, {fault}.",
                    index + 1,
                    code.source.mention(symbol)
                )
            })?;
        }
        if rest.is_empty() {
            Ok(())
        } else {
            Err("The message is all there, but more digits follow.".into())
        }
    };
    typed(
        format!("Encode {} with this code.", bold(&spelled_out(&text))),
        hint,
        answer.join(" "),
        Box::new(judge),
    )
}

fn decode(code: &Rc<Code>, message: &[SymbolId]) -> Question {
    // Backwards, since the message itself is on the page.
    let (code, message): (_, Vec<SymbolId>) =
        (code.clone(), message.iter().rev().copied().collect());
    let digits: String = message
        .iter()
        .map(|&symbol| code.codeword(symbol))
        .collect();
    let hint = format!(
        "Walk down from the root until you reach a leaf. The first codeword is {}.",
        code.codeword(message[0])
    );
    let text = code.source.spell(&mut message.iter().copied());
    let judge = move |answer: &str| {
        let answer = normalize(answer);
        let (mut rest, mut position) = (&*answer, 1);
        for (index, &symbol) in message.iter().enumerate() {
            // A space or a line end may be typed, named or, at either end of the answer, lost.
            let (name, label) = (code.source.name(symbol), code.source.label(symbol));
            let after = [rest, rest.trim_start()]
                .into_iter()
                .find_map(|rest| rest.strip_prefix(name).or(rest.strip_prefix(&label)));
            rest = after.or(name.trim().is_empty().then_some(rest)).ok_or_else(|| {
                format!("Symbol {} is wrong or missing: walk from the root again at digit {position}.", index + 1)
            })?;
            position += code.lengths[symbol];
        }
        if rest.trim().is_empty() {
            Ok(())
        } else {
            Err("The digits end before your answer does.".into())
        }
    };
    typed(
        format!("Decode {} with this code.", bold(&digits)),
        hint,
        text,
        Box::new(judge),
    )
}

fn quantity(prompt: String, hint: String, top: Weight, bottom: Weight) -> Question {
    let advice = hint.clone();
    let judge = move |answer: &str| match number::compare(answer, Ratio::new(top, bottom)) {
        Some(Ordering::Equal) => Ok(()),
        Some(side) => Err(format!(
            "That is too {}. {advice}",
            if side == Ordering::Less {
                "low"
            } else {
                "high"
            }
        )),
        None => Err("Give a number, such as 23, 1.5 or 3/2.".into()),
    };
    typed(prompt, hint, exact(top, bottom), Box::new(judge))
}

fn cost(code: &Code) -> Question {
    let source = &code.source;
    let first = summed(2, &|symbol| {
        format!(
            "{} × {}",
            source.exact(source.weights[symbol]),
            code.lengths[symbol]
        )
    });
    let hint = format!("Add up weight × depth over all the leaves, starting with {first}.");
    quantity(
        format!("What does this code cost, in {}?", digits_noun(code.radix)),
        hint,
        code.cost(),
        source.scale,
    )
}

fn average(code: &Code) -> Question {
    let hint = format!(
        "Divide the cost by the total weight, {}.",
        code.source.amount(code.source.total())
    );
    quantity(
        "And what is its average length? A fraction or a rounded decimal will do.".into(),
        hint,
        code.cost(),
        code.source.total(),
    )
}

fn pre_order(code: &Rc<Code>) -> Result<Question, String> {
    let (answer, code) = (
        preorder::write(&Forest::of(code)).map_err(|error| error.to_string())?,
        code.clone(),
    );
    let radix = code.radix;
    let judge = move |answer: &str| {
        let answer = if answer.starts_with('*') {
            format!("{radix} {answer}")
        } else {
            answer.into()
        };
        let Given::Tree(given) =
            Given::tree(&answer, Zero::Left).map_err(|error| error.to_string())?
        else {
            unreachable!("a tree reads as a tree")
        };
        for symbol in 0..code.source.len() {
            let (name, word) = (code.source.mention(symbol), code.codeword(symbol));
            let theirs = given.codeword(
                given
                    .source
                    .id(code.source.name(symbol))
                    .ok_or_else(|| format!("{name} is missing."))?,
            );
            if theirs != word {
                return Err(format!(
                    "Your string puts {name} at {theirs}, but the tree has it at {word}."
                ));
            }
        }
        if given.source.len() == code.source.len() {
            Ok(())
        } else {
            Err("Your string has a symbol that the tree lacks.".into())
        }
    };
    let hint = "Write the root, then all of its 0 branch, then the next branch; do the same at every node.".into();
    Ok(typed(
        "Write this tree's pre-order string: * for an internal node, $ for a leaf with no symbol."
            .into(),
        hint,
        answer,
        Box::new(judge),
    ))
}

pub(super) fn exercise(task: Task, lesson: &Lesson) -> Result<Exercise, String> {
    let Some(Coding::Static { build, message }) = &lesson.coding else {
        return Err("This exercise needs a code.".into());
    };
    let code = build.code.clone();
    if code.clash().is_some() || code.longest() > 64 || !code.source.is_weighted() {
        return Err(
            "This exercise needs a prefix-free code with short codewords for all the symbols."
                .into(),
        );
    }
    let message: Vec<SymbolId> = message
        .iter()
        .flat_map(|message| {
            (0..message.len().min(super::LONGEST_MESSAGE)).map(|index| message.get(index))
        })
        .collect();
    if message.is_empty() && matches!(task, Task::Encode | Task::Decode) {
        return Err("This exercise needs a message made of the code's symbols.".into());
    }
    Ok(Box::new(move |answers| {
        let question = match (task, answers.len()) {
            (Task::Encode, 0) => Some(encode(&code, &message)),
            (Task::Decode, 0) => Some(decode(&code, &message)),
            (Task::Cost, 0) => Some(cost(&code)),
            (Task::Cost, 1) => Some(average(&code)),
            (Task::Preorder, 0) => pre_order(&code).ok(),
            _ => None,
        };
        Stage {
            table: question.is_none().then(|| crate::story::Table::of(&code)),
            forest: Some(Forest::of(&code)),
            question,
        }
    }))
}
