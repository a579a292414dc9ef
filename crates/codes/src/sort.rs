//! Sorting by weight. It is most of the time that Huffman's algorithm takes, so it is a radix sort over
//! only the bits in use, or an insertion sort for a short list.

/// Up to this many items, the passes of a radix sort cost more than they save.
const SHORT: usize = 24;

/// An index, with the 32 bits of its key that are being sorted on.
#[derive(Clone, Copy, Default)]
struct Item {
    bits: u32,
    index: u32,
}

/// The indices of `keys` from least to greatest, equal keys in their given order.
pub(crate) fn ascending(keys: &[u128]) -> Vec<usize> {
    if keys.len() > SHORT {
        return radix_sort(keys);
    }
    insertion_sort(Vec::from_iter(0..keys.len()), |index| keys[index])
}

fn insertion_sort<T: Copy>(mut items: Vec<T>, key: impl Fn(T) -> u128) -> Vec<T> {
    for next in 1..items.len() {
        let (item, mut at) = (items[next], next);
        let own = key(item);
        while at > 0 && key(items[at - 1]) > own {
            items[at] = items[at - 1];
            at -= 1;
        }
        items[at] = item;
    }
    items
}

fn radix_sort(keys: &[u128]) -> Vec<usize> {
    let bits_in_use = u128::BITS - keys.iter().fold(0, |all, key| all | key).leading_zeros();
    let digit_width = if keys.len() < 512 { 4 } else { 11 };
    let mut items: Vec<Item> = (0..keys.len() as u32)
        .map(|index| Item { bits: 0, index })
        .collect();
    let mut sorted = vec![Item::default(); items.len()];
    for lowest in (0..bits_in_use).step_by(32) {
        for item in &mut items {
            item.bits = (keys[item.index as usize] >> lowest) as u32;
        }
        for shift in (0..(bits_in_use - lowest).min(32)).step_by(digit_width) {
            sort_on_digit(&items, &mut sorted, shift, digit_width);
            std::mem::swap(&mut items, &mut sorted);
        }
    }
    items.iter().map(|item| item.index as usize).collect()
}

/// As [`ascending`], greatest first, and still with equal keys in their given order.
pub(crate) fn descending(keys: &[u128]) -> Vec<usize> {
    let greatest = keys.iter().copied().max().unwrap_or(0);
    let mirrored: Vec<u128> = keys.iter().map(|key| greatest - key).collect();
    ascending(&mirrored)
}

/// `items` by rising key, equal ones in their given order.
pub(crate) fn by_key<T: Copy>(items: &[T], key: impl Fn(T) -> u128) -> Vec<T> {
    if items.len() <= SHORT {
        return insertion_sort(items.to_vec(), key);
    }
    let keys: Vec<u128> = items.iter().map(|&item| key(item)).collect();
    radix_sort(&keys)
        .into_iter()
        .map(|index| items[index])
        .collect()
}

/// One pass of counting sort.
fn sort_on_digit(items: &[Item], sorted: &mut [Item], shift: u32, width: usize) {
    let digits = 1 << width;
    let digit = |item: &Item| (item.bits >> shift) as usize & (digits - 1);
    let mut starts = vec![0; digits];
    for item in items {
        starts[digit(item)] += 1;
    }
    let mut before = 0;
    for start in &mut starts {
        let count = *start;
        *start = before;
        before += count;
    }
    for item in items {
        let start = &mut starts[digit(item)];
        sorted[*start] = *item;
        *start += 1;
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    fn key() -> impl Strategy<Value = u128> {
        prop_oneof![0u128..5, any::<u128>()]
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1952), failure_persistence: None, ..ProptestConfig::with_cases(300) })]

        #[test]
        fn short_and_long_lists_sort_as_in_the_standard_library(keys in prop_oneof![vec(key(), 0..=SHORT), vec(key(), 0..700)]) {
            let mut expected: Vec<usize> = (0..keys.len()).collect();
            expected.sort_by_key(|&index| keys[index]);
            prop_assert_eq!(ascending(&keys), expected);
        }
    }
}
