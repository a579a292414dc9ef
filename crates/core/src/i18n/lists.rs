//! Lists and sums, kept short. Only the items that are shown are worded.

use super::tr::tr;

const MAX_LIST_LENGTH: usize = 5;
const TERMS_AT_EACH_END: usize = 3;

/// "a", "a and b", "a, b and c", and past five items "a, b, c, d and 7 more".
pub(crate) fn list_text<T>(items: &[T], word: impl Fn(&T) -> String) -> String {
    let shown = if items.len() > MAX_LIST_LENGTH {
        MAX_LIST_LENGTH - 1
    } else {
        items.len()
    };
    joined(
        items[..shown].iter().map(word).collect(),
        items.len() - shown,
    )
}

/// "a, b and c", however many there are.
pub(crate) fn list_all(words: Vec<String>) -> String {
    joined(words, 0)
}

fn joined(mut words: Vec<String>, more: usize) -> String {
    if more > 0 {
        words.push(tr!(list_more, more));
    }
    let last = words.pop().unwrap_or_default();
    match words
        .into_iter()
        .reduce(|others, next| tr!(list_comma, others, next))
    {
        Some(others) => tr!(list_and, others, last),
        None => last,
    }
}

/// "2 + 4 + 6", leaving out the middle of a long sum.
pub(crate) fn sum_text(terms: usize, term: impl Fn(usize) -> String) -> String {
    let sum = |range: std::ops::Range<usize>| range.map(&term).collect::<Vec<_>>().join(" + ");
    if terms <= 2 * TERMS_AT_EACH_END + 1 {
        return sum(0..terms);
    }
    format!(
        "{} + … + {}",
        sum(0..TERMS_AT_EACH_END),
        sum(terms - TERMS_AT_EACH_END..terms)
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_list_names_its_start_and_counts_the_rest() {
        let list = |length: usize| list_text(&Vec::from_iter(1..=length), usize::to_string);
        assert_eq!(
            [1, 2, 5, 6].map(list),
            ["1", "1 and 2", "1, 2, 3, 4 and 5", "1, 2, 3, 4 and 2 more"]
        );
    }

    #[test]
    fn a_long_sum_leaves_out_its_middle() {
        assert_eq!(sum_text(3, |term| term.to_string()), "0 + 1 + 2");
        assert_eq!(
            sum_text(8, |term| term.to_string()),
            "0 + 1 + 2 + … + 5 + 6 + 7"
        );
    }
}
