//! Slow and plain second methods, which share no code with the crate.

use std::collections::BTreeSet;

/// The least cost over all lengths up to `longest` that satisfy Kraft's inequality, and so over all trees.
pub fn least_cost(weights: &[u128], radix: u128, longest: u32) -> u128 {
    fn search(weights: &[u128], radix: u128, longest: u32, room: u128) -> Option<u128> {
        let Some((weight, rest)) = weights.split_first() else {
            return Some(0);
        };
        let cost = |length: u32| {
            let left = room.checked_sub(radix.pow(longest - length))?;
            Some(search(rest, radix, longest, left)? + weight * u128::from(length))
        };
        (1..=longest).filter_map(cost).min()
    }
    search(weights, radix, longest, radix.pow(longest)).unwrap()
}

/// A tree as its weight and each symbol's codeword so far.
type Tree = (u128, Vec<(usize, String)>);

fn join(trees: &[Tree]) -> Tree {
    let words = trees.iter().enumerate().flat_map(|(digit, tree)| {
        tree.1
            .iter()
            .map(move |(symbol, word)| (*symbol, format!("{digit:x}{word}")))
    });
    (trees.iter().map(|tree| tree.0).sum(), words.collect())
}

fn leaves(weights: &[u128], radix: usize) -> (Vec<Tree>, Vec<Tree>) {
    let dummies = (0..radix)
        .find(|dummies| (weights.len() + dummies - 1).is_multiple_of(radix - 1))
        .unwrap();
    (
        vec![(0, Vec::new()); dummies],
        weights
            .iter()
            .enumerate()
            .map(|(symbol, &weight)| (weight, vec![(symbol, String::new())]))
            .collect(),
    )
}

fn codewords(mut tree: Tree) -> Vec<String> {
    tree.1.sort();
    tree.1.into_iter().map(|(_, word)| word).collect()
}

/// Huffman's algorithm on one sorted list, word for word as the manual has the rules.
pub fn huffman(
    weights: &[u128],
    radix: usize,
    [last, before, heavier, right]: [bool; 4],
) -> Vec<String> {
    let (mut queue, mut symbols) = leaves(weights, radix);
    if last {
        symbols.reverse();
    }
    symbols.sort_by_key(|tree| tree.0);
    queue.extend(symbols);
    while queue.len() > 1 {
        let mut taken: Vec<Tree> = queue.drain(..radix).collect();
        if heavier != right {
            taken.reverse();
        }
        let tree = join(&taken);
        let place = queue
            .iter()
            .filter(|other| other.0 < tree.0 || other.0 == tree.0 && !before)
            .count();
        queue.insert(place, tree);
    }
    codewords(queue.remove(0))
}

/// Every code that Huffman's algorithm gives under some ties and some order of the children.
pub fn all_huffman_codes(weights: &[u128], radix: usize) -> BTreeSet<Vec<String>> {
    fn explore(
        mut queue: Vec<Tree>,
        taken: Vec<Tree>,
        radix: usize,
        found: &mut BTreeSet<Vec<String>>,
    ) {
        if taken.len() == radix {
            if taken
                .iter()
                .all(|ours| queue.iter().all(|other| ours.0 <= other.0))
            {
                queue.push(join(&taken));
                explore(queue, Vec::new(), radix, found);
            }
        } else if taken.is_empty() && queue.len() == 1 {
            found.insert(codewords(queue.remove(0)));
        } else {
            for index in 0..queue.len() {
                let (mut queue, mut taken) = (queue.clone(), taken.clone());
                taken.push(queue.remove(index));
                explore(queue, taken, radix, found);
            }
        }
    }
    let ((dummies, symbols), mut found) = (leaves(weights, radix), BTreeSet::new());
    explore([dummies, symbols].concat(), Vec::new(), radix, &mut found);
    found
}

pub fn is_prefix_free(words: &[String]) -> bool {
    words.iter().enumerate().all(|(i, a)| {
        words
            .iter()
            .enumerate()
            .all(|(j, b)| i == j || !b.starts_with(a.as_str()))
    })
}

/// Visits every prefix code for so many symbols that starts as `code` and goes on with `words`.
pub fn prefix_codes(
    symbols: usize,
    words: &[String],
    code: &mut Vec<String>,
    visit: &mut dyn FnMut(&[String]),
) {
    if code.len() == symbols {
        return visit(code);
    }
    for word in words {
        code.push(word.clone());
        if is_prefix_free(code) {
            prefix_codes(symbols, words, code, visit);
        }
        code.pop();
    }
}

pub fn readings(words: &[String], digits: &str) -> u64 {
    if digits.is_empty() {
        1
    } else {
        words
            .iter()
            .filter_map(|word| digits.strip_prefix(word.as_str()))
            .map(|rest| readings(words, rest))
            .sum()
    }
}

/// Every string of 1 to `longest` digits, shortest first.
pub fn strings(radix: usize, longest: usize) -> Vec<String> {
    let mut all = vec![String::new()];
    for index in 0.. {
        if all[index].len() == longest {
            break;
        }
        all.extend(
            (0..radix)
                .map(|digit| format!("{}{digit}", all[index]))
                .collect::<Vec<_>>(),
        );
    }
    all.split_off(1)
}

/// FGK and Vitter with pointers and scans, as the papers describe them. `order` lists the nodes by falling number.
pub struct Adaptive {
    vitter: bool,
    unseen: usize,
    order: Vec<usize>,
    weight: Vec<u32>,
    letter: Vec<Option<usize>>,
    /// By place: the parent, and the digit.
    hooks: Vec<Option<(usize, char)>>,
}

impl Adaptive {
    pub fn new(vitter: bool, letters: usize) -> Self {
        Self {
            vitter,
            unseen: letters,
            order: vec![0],
            weight: vec![0],
            letter: vec![None],
            hooks: vec![None],
        }
    }

    fn place(&self, node: usize) -> usize {
        self.order.iter().position(|&other| other == node).unwrap()
    }

    fn parent(&self, node: usize) -> Option<usize> {
        self.hooks[self.place(node)].map(|hook| hook.0)
    }

    fn is_leaf(&self, node: usize) -> bool {
        self.hooks.iter().flatten().all(|hook| hook.0 != node)
    }

    fn swap_with_first(&mut self, node: usize, fits: impl Fn(&Self, usize) -> bool) {
        let leader = self
            .order
            .iter()
            .position(|&other| self.weight[other] == self.weight[node] && fits(self, other))
            .unwrap();
        let place = self.place(node);
        self.order.swap(place, leader);
    }

    fn slide_and_increment(&mut self, node: usize) -> Option<usize> {
        let (former, is_leaf) = (self.parent(node), self.is_leaf(node));
        let wanted = self.weight[node] + u32::from(!is_leaf);
        while let Some(next) = self.place(node).checked_sub(1) {
            if self.is_leaf(self.order[next]) == is_leaf || self.weight[self.order[next]] != wanted
            {
                break;
            }
            self.order.swap(next, next + 1);
        }
        self.weight[node] += 1;
        if is_leaf { self.parent(node) } else { former }
    }

    /// The path that is sent for `letter`.
    pub fn send(&mut self, letter: usize) -> String {
        let (seen, nyt) = (
            self.letter.iter().position(|&other| other == Some(letter)),
            *self.order.last().unwrap(),
        );
        let mut leaf = seen.unwrap_or(nyt);
        let hooks = std::iter::successors(self.hooks[self.place(leaf)], |hook| {
            self.hooks[self.place(hook.0)]
        });
        let path: Vec<char> = hooks.map(|hook| hook.1).collect();
        if seen.is_none() {
            self.unseen -= 1;
            if self.unseen > 0 {
                leaf = self.order.len();
                self.order.extend([leaf, leaf + 1]);
                self.weight.extend([0, 0]);
                self.letter.extend([None, None]);
                self.hooks.extend([Some((nyt, '1')), Some((nyt, '0'))]);
            }
            self.letter[leaf] = Some(letter);
        }
        let mut next = Some(leaf);
        if self.vitter {
            self.swap_with_first(leaf, Self::is_leaf);
            let waits =
                self.unseen > 0 && self.parent(leaf) == self.parent(*self.order.last().unwrap());
            next = if waits { self.parent(leaf) } else { next };
            while let Some(node) = next {
                next = self.slide_and_increment(node);
            }
            if waits {
                self.slide_and_increment(leaf);
            }
        }
        while let Some(node) = next {
            self.swap_with_first(node, |tree, other| Some(other) != tree.parent(node));
            self.weight[node] += 1;
            next = self.parent(node);
        }
        path.into_iter().rev().collect()
    }
}
