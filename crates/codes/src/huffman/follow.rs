//! The ties to settle by hand so that the algorithm joins the same trees as a given code has.

use super::joins::{Pick, Taking, build, dummies};
use super::rules::{Left, Rules};
use crate::code::Code;
use crate::sort;
use crate::source::Weight;
use crate::tree::{NodeId, Tree};

struct Follower<'a> {
    goal: &'a Tree,
    spans: Vec<[Weight; 2]>,
    rules: Rules,
    /// The goal's joins that are still to be made, in an order that works, the next one last.
    left: Vec<NodeId>,
    /// By node of the goal, the one that has been built for it.
    built: Vec<Option<NodeId>>,
    /// By built node, the one that it stands for. `None` for a dummy.
    stands_for: Vec<Option<NodeId>>,
    next_dummy: usize,
    /// The trees of the join in hand, lightest first, and whether each had to be picked.
    wanted: Vec<(NodeId, bool)>,
    picks: Vec<Pick>,
}

/// By node, the weights of its lightest and heaviest children.
fn spans(tree: &Tree) -> Vec<[Weight; 2]> {
    let span = |node| {
        let weights = tree.children(node).iter().map(|&child| tree.weight(child));
        weights.fold([Weight::MAX, 0], |[least, most], weight| {
            [least.min(weight), most.max(weight)]
        })
    };
    tree.nodes().map(span).collect()
}

impl Follower<'_> {
    /// The join of the tree that the rules take, if it can be made now; and else one that can.
    fn next_join(&mut self, lightest: NodeId) -> NodeId {
        let goal = self.goal;
        while self
            .left
            .pop_if(|join| self.built[join.index()].is_some())
            .is_some()
        {}
        let due = *self
            .left
            .last()
            .expect("the goal has as many joins as the algorithm makes");
        let is_there =
            |&child: &NodeId| goal.is_blank(child) || self.built[child.index()].is_some();
        let can_be_made = |&join: &NodeId| {
            self.spans[join.index()] == self.spans[due.index()]
                && goal.children(join).iter().all(is_there)
        };
        self.stands_for[lightest.index()]
            .and_then(|node| goal.parent(node))
            .filter(can_be_made)
            .unwrap_or(due)
    }

    fn begin(&mut self, taking: &Taking) {
        let join = self.next_join(taking.lightest);
        // Equal trees are taken in the order that gives them their digits.
        let mut children = self.goal.children(join).to_vec();
        if self.rules.left != Left::Listed {
            self.rules.arrange(&mut children, |_| None);
        }
        let build = |child: NodeId| {
            let node = self.built[child.index()].unwrap_or(NodeId::new(self.next_dummy));
            self.next_dummy += usize::from(self.goal.is_blank(child));
            (node, false)
        };
        self.wanted.clear();
        self.wanted
            .extend(self.goal.lightest_first(&children).into_iter().map(build));
        self.built[join.index()] = Some(NodeId::new(self.stands_for.len()));
        self.stands_for.push(Some(join));
    }

    /// A pick goes before all its equals, so those that are wanted before it are picked too.
    fn end(&mut self, Taking { tree, join, .. }: Taking) {
        let mut picked_weight = None;
        for &(node, is_picked) in self.wanted.iter().rev() {
            if is_picked || picked_weight == Some(tree.weight(node)) {
                picked_weight = Some(tree.weight(node));
                self.picks.push(Pick {
                    join,
                    node: node.index(),
                });
            }
        }
    }

    fn take(&mut self, taking: Taking) -> NodeId {
        let place = taking.taken.len();
        if place == 0 {
            self.begin(&taking);
        }
        let later = self.wanted[place..]
            .iter()
            .position(|wanted| wanted.0 == taking.lightest);
        if let Some(later) = later.filter(|_| self.rules.left == Left::Listed) {
            // The order of taking gives no digits here, so the rules' own will do.
            self.wanted.swap(place, place + later);
        }
        let node = self.wanted[place].0;
        self.wanted[place].1 = node != taking.lightest;
        if place + 1 == self.wanted.len() {
            self.end(taking);
        }
        node
    }
}

/// Few picks, with which `rules` give the tree of `goal` but for the order of some children.
///
/// # Panics
///
/// Unless `goal` is pruned and [Huffman's](crate::analysis::sibling::is_huffman).
pub fn picks_toward(goal: &Code, rules: Rules) -> Vec<Pick> {
    let (tree, source) = (&**goal.tree(), goal.source());
    // Among weights of 0 a join can be as light as its parent, and has to come first.
    let parents_first: Vec<NodeId> = tree
        .nodes_under(goal.root())
        .filter(|&node| !tree.is_leaf(node))
        .collect();
    let spans = spans(tree);
    let by_heaviest = sort::by_key(&parents_first, |join| Weight::MAX - spans[join.index()][1]);
    let mut built = vec![None; tree.len()];
    source
        .symbols()
        .for_each(|symbol| built[goal.leaf(symbol).index()] = Some(NodeId::new(symbol)));
    let leaves = source.symbols().map(|symbol| Some(goal.leaf(symbol)));
    let mut follower = Follower {
        goal: tree,
        rules,
        left: sort::by_key(&by_heaviest, |join| Weight::MAX - spans[join.index()][0]),
        spans,
        built,
        stands_for: leaves
            .chain((0..dummies(source.len(), goal.radix())).map(|_| None))
            .collect(),
        next_dummy: source.len(),
        wanted: Vec::new(),
        picks: Vec::new(),
    };
    build(
        source.weights(),
        goal.radix(),
        rules,
        |taking| follower.take(taking),
        |_| {},
    );
    follower.picks
}
