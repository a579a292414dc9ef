//! The extended source.

use crate::error::Error;
use crate::limits;
use crate::source::{Source, SymbolId, Unit, Weight};

/// Every pair or triple of the symbols of `base`, weighing the product of their weights.
pub fn extended_source(base: &Source, unit: Unit) -> Result<Source, Error> {
    Ok(nth_extension(base, unit.block_size())?.with_unit(unit))
}

/// Every block of `size` symbols of `base`, weighing the product of their weights. A size of 0 is taken as 1.
pub fn nth_extension(base: &Source, size: usize) -> Result<Source, Error> {
    let size = u32::try_from(size.max(1)).unwrap_or(u32::MAX);
    let blocks = (base.len() as u64).saturating_pow(size);
    if blocks > limits::SYMBOLS as u64 {
        return Err(Error::TooManyBlocks {
            size,
            symbols: base.len(),
        });
    }
    let raised = |weight: Weight, most: Weight| {
        let power = weight.checked_pow(size).filter(|&power| power <= most);
        power.ok_or(Error::BlocksTooHeavy { size })
    };
    let total = raised(base.total(), limits::TOTAL_WEIGHT)?;
    let scale = raised(base.scale().unwrap_or(1), limits::DENOMINATOR)?;
    let longest = base
        .symbols()
        .map(|symbol| base.name(symbol).len())
        .max()
        .unwrap_or(0);
    if (longest as u64 * blocks).saturating_mul(u64::from(size).div_ceil(3))
        > limits::BLOCK_NAMES as u64
    {
        return Err(Error::BlockNamesTooLong { size });
    }

    let joint = if base.has_long_names() { " " } else { "" };
    let mut source = Source::default().with_block_size(size as usize);
    let mut weights = Vec::new();
    for block in 0..blocks as usize {
        let part = |place: u32| block / base.len().pow(place) % base.len();
        let parts: Vec<SymbolId> = (0..size).rev().map(part).collect();
        let names: Vec<&str> = parts.iter().map(|&symbol| base.name(symbol)).collect();
        // Two blocks can spell the same name, and are then one symbol.
        let symbol = source.intern(&names.join(joint))?;
        weights.resize(source.len(), 0);
        weights[symbol] += parts
            .iter()
            .map(|&symbol| base.weight(symbol))
            .product::<Weight>();
    }
    Ok(source.with_weights(weights, scale, total * Weight::from(size)))
}
