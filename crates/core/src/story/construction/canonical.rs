//! Canonical codewords, told: the leaves move to their places as the codewords are counted out.

use super::placing::counted_out;
use crate::story::diagram::Diagram;
use crate::story::frame::Frame;
use crate::words::{SourceWords, listed, say};
use huffscope_codes::{Code, Codebook, canonical};

/// After `count` symbols have their canonical codewords.
pub(crate) fn frame(built: &Code, book: &Codebook, count: usize) -> Frame {
    let code = canonical::rearranged(built, book, count);
    let source = code.source();
    let mut diagram = Diagram::of(&code);
    let caption = match count.checked_sub(1) {
        None => {
            let entry =
                |&symbol: &usize| format!("{} ({})", source.mention(symbol), code.length(symbol));
            say!(canonical_lengths, lengths = listed(book.order(), entry))
        }
        Some(latest) => {
            diagram.spell_out(code.leaf(book.order()[latest]));
            counted_out(book, latest)
        }
    };
    let question = book
        .order()
        .get(count)
        .map(|&next| say!(canonical_question, symbol = source.mention(next)));
    Frame::finished(&code, diagram, caption)
        .with_procedure(say!(canonical_procedure))
        .at_line((count + 1).min(3))
        .asking(question)
}
