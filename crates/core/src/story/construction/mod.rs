//! The Build view of a static code: its construction, the canonical codewords if asked for, and a summary.

pub(crate) mod own;

mod canonical;
mod elias;
mod fano;
mod fixed;
mod huffman;
mod limited;
mod opening;
mod placing;
mod rounds;
mod shannon;
mod unpacking;
mod whole;

pub(crate) use fano::after_cuts;
pub(crate) use unpacking::Unpacking;
pub(crate) use whole::{Build, Construction};

use crate::error::Result;
use crate::material::Material;
use crate::scenario::{Algorithm, ByHand, CodeRules};
use huffscope_codes::Pace;
use opening::Opening;

/// The list of static algorithms. A typed code has a reader of its own, in [`own`].
pub(crate) async fn construct(
    rules: &CodeRules,
    by_hand: &ByHand,
    material: &Material,
    pace: &Pace,
) -> Result<Box<dyn Construction>> {
    let opening = Opening::new(material);
    Ok(match rules.algorithm {
        Algorithm::Fano => Box::new(fano::Cutting::new(opening, rules.fano, by_hand)?),
        Algorithm::Shannon => Box::new(shannon::Expanding::new(opening, &by_hand.row)?),
        Algorithm::Elias => Box::new(elias::Halving::new(opening)?),
        Algorithm::Fixed => Box::new(fixed::Numbering::new(opening, rules.radix, &by_hand.row)?),
        Algorithm::Limited => {
            Box::new(limited::Packaging::new(opening, rules.max_length, pace).await?)
        }
        Algorithm::Huffman | Algorithm::Fgk | Algorithm::Vitter | Algorithm::Custom => {
            Box::new(huffman::Joining::new(opening, rules, by_hand)?)
        }
    })
}
