//! Native only, as its baseline and its clock are.

#[cfg(not(target_arch = "wasm32"))]
mod figures;

fn main() {
    #[cfg(not(target_arch = "wasm32"))]
    figures::print();
}
