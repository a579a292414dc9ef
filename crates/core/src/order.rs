//! The one sort that the crate uses: each further instance of a sort costs the page kilobytes.

/// The indices of `keys` from least to greatest, equal keys in their given order.
///
/// A radix sort over only the bits in use, so its time is linear in the number of keys.
pub(crate) fn ascending(keys: &[u128]) -> Vec<usize> {
    let bits = 128 - keys.iter().fold(0, |all, key| all | key).leading_zeros();
    let width = if keys.len() < 512 { 4 } else { 11 };
    // Each item is an index under the 32 bits of its key that are being sorted on.
    let mut items: Vec<u64> = (0..keys.len() as u64).collect();
    let mut spare = vec![0; items.len()];
    for low in (0..bits).step_by(32) {
        for item in &mut items {
            let index = *item as u32;
            *item = u64::from((keys[index as usize] >> low) as u32) << 32 | u64::from(index);
        }
        for shift in (32..32 + (bits - low).min(32)).step_by(width) {
            let digit = |item: u64| (item >> shift) as usize & ((1 << width) - 1);
            let mut starts = vec![0; 1 << width];
            for &item in &items {
                starts[digit(item)] += 1;
            }
            let mut sum = 0;
            for start in &mut starts {
                sum += std::mem::replace(start, sum);
            }
            for &item in &items {
                let start = &mut starts[digit(item)];
                spare[*start] = item;
                *start += 1;
            }
            std::mem::swap(&mut items, &mut spare);
        }
    }
    items.iter().map(|&item| item as u32 as usize).collect()
}

/// As [`ascending`], greatest first, and still with equal keys in their given order.
pub(crate) fn descending(keys: &[u128]) -> Vec<usize> {
    let top = keys.iter().copied().max().unwrap_or(0);
    ascending(&keys.iter().map(|key| top - key).collect::<Vec<_>>())
}

/// The indices of distinct byte strings in dictionary order, which for UTF-8 is code-point order.
pub(crate) fn dictionary(words: &[&[u8]]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..words.len()).collect();
    order.sort_unstable_by_key(|&index| (words[index], index));
    order
}
