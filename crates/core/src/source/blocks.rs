//! The extended source: every block of so many symbols, weighing the product of their weights.

use super::weight::{FINEST, TOO_FINE};
use super::{Source, Weight, text};
use crate::error::{Error, Result, bail};
use crate::limits;
use crate::scenario::Unit;
use crate::wording::grouped;

pub(crate) fn extend(base: &Source, unit: Unit) -> Result<Source> {
    let size = unit.block() as u32;
    let name = if size == 2 { "Pairs" } else { "Triples" };
    let blocks = (base.len() as u64).pow(size);
    if blocks > limits::SYMBOLS as u64 {
        let (symbols, blocks) = (base.len(), grouped(&blocks.to_string()));
        bail!(
            "{name} of {symbols} symbols make {blocks} blocks, over the limit of 65,536 distinct symbols."
        );
    }
    let raised = |weight: Weight, most: Weight| {
        let power = weight.checked_pow(size).filter(|&power| power <= most);
        power.ok_or_else(|| Error::new(format!("{name} multiply the weights, and {TOO_FINE}.")))
    };
    let mut source = Source::new(unit);
    source.letters = raised(base.total(), limits::TOTAL_WEIGHT)? * Weight::from(size);
    source.scale = raised(base.scale, FINEST)?;
    let longest = (0..base.len())
        .map(|id| base.name(id).len())
        .max()
        .unwrap_or(0);
    if longest as u64 * blocks > limits::DIGITS as u64 {
        bail!("{name} of symbols this long pass the limit of 16 MB of names. Use shorter symbols.");
    }
    let joint = if (0..base.len()).all(|id| text::is_one_cluster(base.name(id))) {
        ""
    } else {
        " "
    };
    for block in 0..blocks as usize {
        let parts: Vec<usize> = (0..size)
            .rev()
            .map(|place| block / base.len().pow(place) % base.len())
            .collect();
        let names: Vec<&str> = parts.iter().map(|&id| base.name(id)).collect();
        let id = source.intern(&names.join(joint))?;
        source.weights[id] += parts.iter().map(|&id| base.weights[id]).product::<Weight>();
    }
    Ok(source)
}
