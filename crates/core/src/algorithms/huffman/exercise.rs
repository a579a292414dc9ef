//! Building Huffman's tree by hand. Any lightest tree is right, and the exercise goes on from that choice.

use super::parameters::HuffmanSettings;
use crate::coder::Job;
use crate::error::Result;
use crate::exercise::{Exercise, ExerciseState, Question, Reply, chosen};
use crate::i18n::{SourceText, bold, name_with_weight, tr};
use crate::story::{Blank, CodewordTable, Diagram};
use huffscope_codes::huffman::{Rules, Zero, dummies};
use huffscope_codes::{Code, NodeId, Radix, Source, Tree};
use huffscope_formats::trees::Forest;
use huffscope_scene::Tone;

struct MergeExercise {
    source: Source,
    radix: Radix,
    rules: Rules,
}

pub(super) async fn new(job: Job<'_>) -> Result<Box<dyn Exercise>> {
    let rules = &job.scenario.rules;
    Ok(Box::new(MergeExercise {
        source: job.input.source.clone(),
        radix: rules.radix,
        rules: HuffmanSettings::of(rules).rules(),
    }))
}

fn how_many_dummies(symbols: usize, radix: Radix) -> Question {
    let right = dummies(symbols, radix);
    let fewer = radix.get() - 1;
    let judge = move |answer: &str| {
        let given = usize::from(
            answer
                .parse::<u16>()
                .map_err(|_| tr!(dummies_not_a_number))?,
        );
        let leaves = symbols + given;
        match given {
            _ if given == right => Ok(()),
            _ if (leaves - 1).is_multiple_of(fewer) => Err(tr!(dummies_too_many, given)),
            _ => Err(tr!(dummies_wrong, leaves, one_less = leaves - 1, fewer)),
        }
    };
    Question {
        prompt: tr!(dummies_prompt, radix, symbols),
        hint: tr!(dummies_hint, fewer),
        answer: right.to_string(),
        explanation: tr!(dummies_explanation, dummies = right, symbols, fewer),
        judge: Box::new(judge),
        reply: Reply::Typed,
    }
}

fn which_tree(forest: &Forest, taken: &[NodeId]) -> Question {
    let free: Vec<NodeId> = forest
        .roots
        .iter()
        .copied()
        .filter(|root| !taken.contains(root))
        .collect();
    let rising = forest.tree.lightest_first(&free);
    let lightest = rising[0];
    // The trees of one join may be clicked in any order, so any of the lightest that it still needs is right.
    let heaviest_needed = forest
        .tree
        .weight(rising[forest.radix.get() - taken.len() - 1]);
    let least = forest.source.amount(forest.tree.weight(lightest));

    let prompt = tr!(joins_prompt, taken = taken.len(), needed = forest.radix);
    let hint = tr!(joins_hint, weight = least);
    let explanation = tr!(joins_explanation, tree = name_with_weight(forest, lightest));
    let forest = forest.clone();
    let judge = move |answer: &str| {
        let node = chosen(answer, &rising).ok_or_else(|| tr!(joins_not_a_tree))?;
        let weight = forest.tree.weight(node);
        if weight <= heaviest_needed {
            return Ok(());
        }
        let [tree, lighter] = [node, lightest].map(|node| bold(&forest.name(node)));
        Err(tr!(
            joins_too_heavy,
            tree,
            weight = forest.source.amount(weight),
            lighter,
            least
        ))
    };
    Question {
        prompt,
        hint,
        answer: lightest.index().to_string(),
        explanation,
        judge: Box::new(judge),
        reply: Reply::Click {
            nodes: free,
            none: None,
        },
    }
}

impl MergeExercise {
    fn diagram(&self, tree: Tree, roots: Vec<NodeId>) -> Diagram {
        let forest = Forest {
            radix: self.radix,
            is_mirrored: self.rules.zero == Zero::Right,
            ..Forest::new(tree, &self.source, roots)
        };
        Diagram::new(forest, Blank::Dummy)
    }

    /// The new tree stands where the first of its children stood.
    fn join(&self, tree: &mut Tree, roots: &mut Vec<NodeId>, mut taken: Vec<NodeId>) {
        let place = roots
            .iter()
            .take_while(|root| !taken.contains(root))
            .count();
        roots.retain(|root| !taken.contains(root));
        taken = tree.lightest_first(&taken);
        self.rules
            .arrange(&mut taken, |node| tree.symbols_under(node).min());
        roots.insert(place, tree.join(&taken));
    }
}

impl Exercise for MergeExercise {
    /// Every node but the root is clicked once.
    fn questions(&self) -> usize {
        let leaves = self.source.len() + dummies(self.source.len(), self.radix);
        let joins = (leaves - 1) / (self.radix.get() - 1);
        usize::from(!self.radix.is_binary()) + joins * self.radix.get()
    }

    fn after(&self, answers: &[String]) -> ExerciseState {
        let symbols = self.source.len();
        let mut tree = Tree::of_leaves(self.source.weights());
        let leaves: Vec<NodeId> = tree.nodes().collect();
        let clicks = match answers {
            _ if self.radix.is_binary() => answers,
            [] => {
                return ExerciseState::asking(
                    self.diagram(tree, leaves),
                    how_many_dummies(symbols, self.radix),
                );
            }
            [_dummies, clicks @ ..] => clicks,
        };
        let mut roots: Vec<NodeId> = (0..dummies(symbols, self.radix))
            .map(|_| tree.add_blank())
            .chain(leaves)
            .collect();
        let mut taken = Vec::new();
        for click in clicks {
            taken.extend(chosen(click, &roots));
            if taken.len() == self.radix.get() {
                self.join(&mut tree, &mut roots, std::mem::take(&mut taken));
            }
        }

        let mut diagram = self.diagram(tree.clone(), roots);
        diagram.tone_all(taken.iter().copied(), Tone::Active);
        if let [root] = diagram.forest.roots[..] {
            let code = Code::from_tree(&self.source, tree, root, self.radix)
                .expect("every symbol has been joined");
            return ExerciseState::finished(diagram, CodewordTable::of(&code));
        }
        let question = which_tree(&diagram.forest, &taken);
        ExerciseState::asking(diagram, question)
    }
}
