//! Exercises on FGK and Vitter: fixed codes, the bits for the next symbol, and each swap or slide.

use super::sending::send;
use super::{alphabet, numbered};
use crate::coder::Job;
use crate::error::{Error, Result};
use crate::exercise::{Exercise, NO_NODE, Question, Reply, Stage, bare, chosen};
use crate::scenario::Task;
use crate::words::{SourceWords, alphabet_name, say};
use huffscope_codes::adaptive::{Alphabet, Method, Move, Run, Sent, e_and_r};
use huffscope_codes::{NodeId, SymbolId};
use huffscope_formats::trees::Forest;
use huffscope_scene::Tone;
use std::ops::Range;
use std::rc::Rc;

/// So many letters are asked for their fixed codes.
const MOST_LETTERS: usize = 4;

pub(crate) async fn exercise(
    method: Method,
    task: Task,
    job: Job<'_>,
) -> Result<Box<dyn Exercise>> {
    let run = send(method, job).await?;
    if run.alphabet().size() < 2 {
        return Err(Error::new(say!(exercise_needs_letters)));
    }
    Ok(if task == Task::Literal {
        Box::new(FixedCodes(run))
    } else {
        Box::new(Updates::new(run))
    })
}

struct FixedCodes(Rc<Run>);

fn which_fixed_code(alphabet: &Alphabet, letter: SymbolId) -> Question {
    let right = alphabet.fixed_code(letter).to_string();
    let (e, r) = e_and_r(alphabet.size());
    let k = letter + 1;
    let limit = 2 * r;
    let bits = right.len();
    Question {
        prompt: say!(
            literal_prompt,
            symbol = alphabet.letters().mention(letter),
            k,
            letters = alphabet.size(),
            alphabet = alphabet_name(alphabet)
        ),
        hint: say!(
            literal_hint,
            equation = alphabet::equation(alphabet),
            longer = e + 1,
            shorter = e
        ),
        answer: right.clone(),
        explanation: alphabet::working(alphabet, letter),
        judge: Box::new(move |answer| {
            let given = bare(answer);
            match (given.len() == bits, k <= limit) {
                _ if given == right => Ok(()),
                (false, true) => Err(say!(literal_length_long, k, limit, bits)),
                (false, false) => Err(say!(literal_length_short, k, limit, bits)),
                (true, true) => Err(say!(literal_value, formula = "k − 1")),
                (true, false) => Err(say!(literal_value, formula = "k − r − 1")),
            }
        }),
        reply: Reply::Typed,
    }
}

impl Exercise for FixedCodes {
    fn questions(&self) -> usize {
        self.0.arrivals().len().min(MOST_LETTERS)
    }

    fn after(&self, answers: &[String]) -> Stage {
        let letter = self
            .0
            .arrivals()
            .iter()
            .take(MOST_LETTERS)
            .nth(answers.len());
        Stage {
            question: letter.map(|&letter| which_fixed_code(self.0.alphabet(), letter)),
            ..Stage::default()
        }
    }
}

fn which_bits(run: &Run, position: usize, sent: Sent) -> Question {
    let symbol = run.alphabet().letters().mention(sent.letter);
    let path = sent.path.to_string();
    let literal = sent.after_path().to_string();
    let route = match sent.literal {
        Some(_) => say!(
            bits_route_new,
            symbol,
            k = sent.letter + 1,
            letters = run.alphabet().size()
        ),
        None => say!(bits_route_seen, symbol),
    };
    Question {
        prompt: say!(
            bits_prompt,
            number = position + 1,
            symbols = run.len(),
            symbol
        ),
        hint: route.clone(),
        answer: sent.to_string(),
        explanation: say!(
            bits_explanation,
            digits = format!("{path} {literal}").trim(),
            route
        ),
        judge: Box::new(move |answer| match bare(answer).strip_prefix(&path) {
            Some(rest) if rest == literal => Ok(()),
            Some(_) if !literal.is_empty() && !path.is_empty() => {
                Err(say!(bits_wrong_fixed_code, bits = literal.len()))
            }
            _ => Err(route.clone()),
        }),
        reply: Reply::Typed,
    }
}

/// Whether a node swaps or slides before it gains weight.
struct Decision {
    node: NodeId,
    is_slide: bool,
    /// The places that it trades with or passes; none if it stays.
    right: Range<usize>,
}

impl Decision {
    fn of(made: Move) -> Option<Self> {
        let (place, is_slide, right) = match made {
            Move::Swap { from, to } => (from, false, to..to + 1),
            Move::Leads(place) | Move::UnderLeader(place) => (place, false, 0..0),
            Move::Slide { from, to } => (from, true, to..from),
            Move::NoSlide(place) => (place, true, 0..0),
            _ => return None,
        };
        Some(Self {
            node: NodeId::new(place),
            is_slide,
            right,
        })
    }

    /// Of the nodes that it could swap with or slide past.
    fn weight_wanted(&self, forest: &Forest) -> u128 {
        let passes_heavier = self.is_slide && !forest.tree.is_leaf(self.node);
        forest.tree.weight(self.node) + u128::from(passes_heavier)
    }

    fn rule(&self, forest: &Forest, method: Method) -> String {
        let weight = self.weight_wanted(forest).to_string();
        match method {
            Method::Fgk => say!(rule_fgk_swap, weight),
            Method::Vitter if !self.is_slide => say!(rule_vitter_swap, weight),
            Method::Vitter if forest.tree.is_leaf(self.node) => say!(rule_leaf_slides, weight),
            Method::Vitter => say!(rule_internal_slides, weight),
        }
    }

    /// What is wrong with choosing `other`, or no node.
    fn fault(&self, forest: &Forest, method: Method, other: Option<NodeId>) -> Option<String> {
        let tree = &forest.tree;
        let Some(other) = other else {
            return (!self.right.is_empty()).then(|| say!(choice_there_is_one));
        };
        let number = forest.number(other).unwrap_or_default();
        let is_same_kind = tree.is_leaf(other) == tree.is_leaf(self.node);
        Some(match method {
            _ if self.right.contains(&other.index()) => return None,
            _ if tree.weight(other) != self.weight_wanted(forest) => {
                say!(choice_wrong_weight, number, weight = forest.weight(other))
            }
            _ if other.index() > self.node.index() => say!(choice_lower, number),
            Method::Fgk if tree.parent(self.node) == Some(other) => say!(choice_parent),
            Method::Vitter if is_same_kind == self.is_slide => say!(choice_wrong_kind),
            _ => say!(choice_not_highest),
        })
    }

    /// Asked on the tree as it was before.
    fn question(self, forest: &Forest, method: Method) -> Question {
        let number = |node| forest.number(node).unwrap_or_default();
        let rule = self.rule(forest, method);
        let (prompt, none) = if self.is_slide {
            (
                say!(choice_slide_prompt, number = number(self.node)),
                say!(choice_no_slide),
            )
        } else {
            (
                say!(choice_swap_prompt, number = number(self.node)),
                say!(choice_no_swap),
            )
        };
        let (answer, explanation) = match self.right.clone().next() {
            Some(place) => (
                place.to_string(),
                say!(
                    choice_explanation,
                    number = number(NodeId::new(place)),
                    rule
                ),
            ),
            None => (NO_NODE.into(), say!(choice_explanation_none, rule)),
        };
        let others: Vec<NodeId> = forest
            .tree
            .nodes()
            .filter(|&other| other != self.node)
            .collect();
        let forest = forest.clone();
        Question {
            prompt,
            hint: rule.clone(),
            answer,
            explanation,
            reply: Reply::Click {
                nodes: others.clone(),
                none: Some(none),
            },
            judge: Box::new(move |answer| {
                match self.fault(&forest, method, chosen(answer, &others)) {
                    Some(fault) => Err(say!(choice_wrong, fault, rule)),
                    None => Ok(()),
                }
            }),
        }
    }
}

struct Updates {
    run: Rc<Run>,
    /// For each question, the position of its symbol and its number among that symbol's.
    questions: Vec<(usize, usize)>,
}

/// The stages of one symbol. Every swap or slide is asked about, and of the places with none only the first.
fn stages(run: &Run, position: usize) -> Vec<Stage> {
    let mut encoder = run.after(position).encoder;
    let start = numbered::diagram(run, encoder.places());
    let mut before = start.clone();
    let mut stages = Vec::new();
    // The first symbol has nothing that it could trade places with.
    let mut may_ask_idle = position > 0;
    let sent = encoder.watch(run.letter(position), |made, places| {
        let mut shown = std::mem::replace(&mut before, numbered::diagram(run, places));
        let Some(decision) = Decision::of(made) else {
            return;
        };
        if !decision.right.is_empty() || std::mem::take(&mut may_ask_idle) {
            shown.tone(decision.node, Tone::Active);
            let question = decision.question(&shown.forest, run.method());
            stages.push(Stage::asking(shown, question));
        }
    });
    stages.insert(0, Stage::asking(start, which_bits(run, position, sent)));
    stages
}

impl Updates {
    fn new(run: Rc<Run>) -> Self {
        let of_symbol =
            |position| (0..stages(&run, position).len()).map(move |number| (position, number));
        Self {
            questions: (0..run.len()).flat_map(of_symbol).collect(),
            run,
        }
    }
}

impl Exercise for Updates {
    fn questions(&self) -> usize {
        self.questions.len()
    }

    fn after(&self, answers: &[String]) -> Stage {
        let run = &self.run;
        if let Some(&(position, number)) = self.questions.get(answers.len()) {
            return stages(run, position).swap_remove(number);
        }
        let diagram = numbered::diagram(run, run.after(run.len()).encoder.places());
        let table = numbered::table(run, &diagram);
        Stage::finished(diagram, table)
    }
}
