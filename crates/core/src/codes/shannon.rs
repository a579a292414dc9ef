//! Shannon's code (1948): sorted heaviest first, a symbol of probability p gets the first ⌈log₂ 1/p⌉
//! binary digits of the total probability before it.

use super::{Codebook, fixed, increment};
use crate::order;
use crate::source::{Source, Weight};
use std::rc::Rc;

pub(crate) fn codebook(source: &Rc<Source>) -> Codebook {
    let (order, total) = (order::descending(&source.weights), source.total());
    let (weighty, weightless) =
        order.split_at(order.partition_point(|&symbol| source.weights[symbol] > 0));
    let mut words = vec![Vec::new(); source.len()];
    let mut before = 0;
    for &symbol in weighty {
        let weight = source.weights[symbol];
        let length = (1..)
            .find(|&length| weight << length >= total)
            .expect("the weight is not 0");
        words[symbol] = expansion(before, total, length);
        before += weight;
    }

    // The formula has no length for probability 0. Such symbols share the branch after the last codeword,
    // which gives up half of its own if there is none.
    let mut branch = Vec::new();
    if let (Some(&last), false) = (weighty.last(), weightless.is_empty()) {
        branch.clone_from(&words[last]);
        if !increment(&mut branch, 2) {
            branch = [&words[last][..], &[1]].concat();
            words[last].push(0);
        }
    }
    let shared = weightless.len() > 1 || weighty.is_empty();
    let mut tail = vec![
        0;
        if shared {
            fixed::length(weightless.len(), 2)
        } else {
            0
        }
    ];
    for &symbol in weightless {
        words[symbol] = [&branch[..], &tail].concat();
        increment(&mut tail, 2);
    }
    Codebook {
        source: source.clone(),
        radix: 2,
        words,
        order,
    }
}

/// The first binary digits of `part / total`.
pub(crate) fn expansion(mut part: Weight, total: Weight, digits: usize) -> Vec<u8> {
    let next = |_| {
        let digit = u8::from(2 * part >= total);
        part = 2 * part % total;
        digit
    };
    (0..digits).map(next).collect()
}
