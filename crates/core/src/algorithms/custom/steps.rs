//! The steps of a typed code: each codeword in turn is added to the tree, and any clash is marked.

use crate::i18n::{SourceText, list_text, tr};
use crate::story::analysis::kraft_sum;
use crate::story::construction::partial_code::PartialCode;
use crate::story::construction::{Construction, partial_code};
use crate::story::{Diagram, Frame, analysis};
use huffscope_codes::{Code, Codebook, SymbolId};
use huffscope_formats::given::Given;

use huffscope_formats::sheet::Sheet;
use huffscope_formats::text::clipped;
use huffscope_scene::Tone;

/// Marking stops after about this many clashes.
const MAX_MARKED: usize = 50;

/// Marks every symbol that has another on it or below it, and returns the first such pair.
pub(super) fn mark_clashes(
    frame: &mut Frame,
    code: &Code,
    placed: &[SymbolId],
) -> Option<(SymbolId, SymbolId)> {
    let diagram = frame.diagram_mut()?;
    let mut first = None;
    for &symbol in placed {
        let node = code.leaf(symbol);
        let twin = code.tree().symbol(node).filter(|&other| other != symbol);
        let Some(other) = twin.or_else(|| code.tree().symbols_under(node).nth(1)) else {
            continue;
        };
        first.get_or_insert((symbol, other));
        let note = match twin {
            Some(_) => tr!(own_note_twin, name = code.source().label(symbol)),
            None => tr!(own_note_prefix),
        };
        diagram.tones.insert(0, (node, Tone::Wrong));
        diagram.notes.retain(|&(noted, _)| noted != node);
        diagram.notes.push((node, note));
        if diagram.notes.len() > MAX_MARKED {
            break;
        }
    }
    first
}

/// The one frame for lengths that no prefix code has.
pub(super) fn impossible(book: &Codebook, lengths: &[usize]) -> Frame {
    let left_out: Vec<SymbolId> = book.left_out().collect();
    let caption = tr!(
        own_impossible,
        sum = kraft_sum(lengths, book.radix()),
        left_out = list_text(&left_out, |&symbol| book.source().mention(symbol)),
    );
    let partial_code = PartialCode::new(book, book.order().len());
    let latest = partial_code.latest();
    let mut diagram = partial_code.diagram();
    diagram.tone_all(
        diagram.forest.roots.clone().into_iter().skip(1),
        Tone::Wrong,
    );
    diagram.notes.extend(latest.map(|symbol| {
        (
            partial_code.partial.leaf(symbol),
            partial_code.partial.codeword(symbol),
        )
    }));
    partial_code
        .frame_around(diagram, latest, caption)
        .with_statistics(Vec::new())
}

pub(super) struct TypedCodeSteps {
    pub(super) given: Given,
    pub(super) code: Code,
}

/// The caption for placing a given codeword.
pub(super) fn follow(code: &Code, symbol: SymbolId) -> String {
    tr!(
        own_follow,
        codeword = clipped(&code.codeword(symbol), 60),
        symbol = code.source().mention(symbol)
    )
}

impl Construction for TypedCodeSteps {
    fn code(&self) -> &Code {
        &self.code
    }

    fn procedure(&self) -> String {
        match self.given {
            Given::Lengths(..) => tr!(own_lengths_procedure),
            Given::Codewords(_) | Given::Tree(_) => tr!(own_codewords_procedure),
        }
    }

    fn steps(&self) -> usize {
        self.code.source().len()
    }

    fn frame(&self, step: usize) -> Frame {
        match &self.given {
            Given::Tree(code) => {
                let mut diagram = Diagram::of(code);
                diagram.trace(code.leaf(step));
                Frame::finished(code, diagram, follow(&self.code, step)).at_line(2)
            }
            Given::Lengths(_, book) => {
                let line = if step == 0 { 1 } else { 2 };
                PartialCode::new(book, step + 1)
                    .frame(partial_code::canonical_step(book, step))
                    .at_line(line)
            }
            Given::Codewords(book) => {
                let partial_code = PartialCode::new(book, step + 1);
                let partial = partial_code.partial.clone();
                let mut frame = partial_code.frame(follow(&self.code, step)).at_line(2);
                mark_clashes(&mut frame, &partial, &book.order()[..=step]);
                frame
            }
        }
    }

    fn sheet(&self, step: usize) -> Sheet<'_> {
        match &self.given {
            Given::Lengths(_, book) | Given::Codewords(book) => {
                partial_code::sheet(&self.code, book.order(), step + 1)
            }
            Given::Tree(code) => {
                partial_code::sheet(code, &Vec::from_iter(code.source().symbols()), step + 1)
            }
        }
    }

    fn is_canonical(&self) -> bool {
        matches!(self.given, Given::Lengths(..))
    }

    fn conclude(&self, summary: &mut Frame) {
        if let Given::Codewords(book) = &self.given
            && let Some(pair) = mark_clashes(summary, &self.code, book.order())
        {
            summary.caption = tr!(own_summary_clash, clash = analysis::clash(&self.code, pair));
        }
    }
}
