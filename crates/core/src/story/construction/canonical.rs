//! The steps that assign canonical codewords. The leaves move to their new places one by one.

use super::partial_code::canonical_step;
use crate::i18n::{SourceText, list_text, tr};
use crate::story::diagram::Diagram;
use crate::story::frame::Frame;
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
            tr!(canonical_lengths, lengths = list_text(book.order(), entry))
        }
        Some(latest) => {
            diagram.spell_out(code.leaf(book.order()[latest]));
            canonical_step(book, latest)
        }
    };
    let question = book
        .order()
        .get(count)
        .map(|&next| tr!(canonical_question, symbol = source.mention(next)));
    Frame::finished(&code, diagram, caption)
        .with_procedure(tr!(canonical_procedure))
        .at_line((count + 1).min(3))
        .asking(question)
}
