//! Whether a typed code without weights could be a Huffman code.

use crate::algorithms::huffman::settings_for;
use crate::i18n::{SourceText, bold, list_text, tr};
use crate::scenario::{Action, Algorithm, CodeRules, Edit, InputEdit, RulesEdit};
use crate::story::analysis::CodeAnalysis;
use crate::story::{Block, Card};
use huffscope_codes::analysis::huffman_shape::{self, Obstacle};
use huffscope_codes::{Code, NodeId, Source};
use huffscope_formats::entries;
use huffscope_formats::text::clipped;
use huffscope_scene::Tone;

/// A larger code's weights are not listed.
const MAX_SYMBOLS: usize = 300;

fn node_name(code: &Code, node: NodeId) -> String {
    match code.tree().path(node) {
        path if path.is_empty() => tr!(huffman_shape_root),
        path => tr!(huffman_shape_node, path = bold(&clipped(&path, 40))),
    }
}

/// The reason, and the nodes that it names.
fn why_not(code: &Code, obstacle: Obstacle) -> (String, Vec<NodeId>) {
    let name = |node| node_name(code, node);
    match obstacle {
        Obstacle::OnlyChild(node) => (tr!(huffman_shape_only_child, node = name(node)), vec![node]),
        Obstacle::UnusedAboveBottom(node) => (
            tr!(huffman_shape_above_bottom, node = name(node)),
            vec![node],
        ),
        Obstacle::UnusedTwice(one, other) => (
            tr!(huffman_shape_twice, node = name(one), other = name(other)),
            vec![one, other],
        ),
    }
}

/// The sentence that names weights which give the code, and the button that builds it from them.
fn witness(code: &Code, rules: &CodeRules) -> Option<(String, Action)> {
    let source = Some(code.source()).filter(|source| source.len() <= MAX_SYMBOLS)?;
    let weights = huffman_shape::weights(code)?;
    let total: u128 = weights.iter().sum();
    // With dummies the fractions would not sum to 1, so the weights stay whole.
    let is_full = source.len() > 1 && weights.iter().all(|weight| total.is_multiple_of(*weight));
    let weight = |symbol: usize| match is_full {
        true => format!("1/{}", total / weights[symbol]),
        false => weights[symbol].to_string(),
    };
    let weighted = Source::from_counts(
        source
            .symbols()
            .map(|symbol| (source.name(symbol), weights[symbol])),
    )
    .ok()?;
    let mut edits = vec![
        Edit::Input(InputEdit::Weights(Some(
            entries::write(source, ", ", weight).into(),
        ))),
        Edit::Rules(RulesEdit::Algorithm(Algorithm::HUFFMAN)),
        Edit::Rules(RulesEdit::Radix(code.radix())),
    ];
    edits.extend(settings_for(code, &weighted, rules));
    let listed = list_text(&Vec::from_iter(source.symbols()), |&symbol| {
        tr!(
            complete_entry,
            symbol = source.mention(symbol),
            codeword = weight(symbol)
        )
    });
    Some((
        tr!(huffman_shape_yes, weights = listed),
        Action::new(tr!(huffman_shape_build), edits),
    ))
}

/// Adds the answer to the analysis of a prefix-free code.
pub(super) fn add_to(analysis: &mut CodeAnalysis, code: &Code, rules: &CodeRules) {
    let second = if let Some(obstacle) = huffman_shape::obstacle(code) {
        let (reason, nodes) = why_not(code, obstacle);
        analysis.lit = nodes.into_iter().map(|node| (node, Tone::Wrong)).collect();
        tr!(huffman_shape_no, reason)
    } else if let Some((sentence, action)) = witness(code, rules) {
        let blocks = vec![
            Block::Text(tr!(huffman_shape_rule, radix = code.radix())),
            Block::Actions(vec![action]),
        ];
        analysis
            .cards
            .insert(0, Card::new(tr!(huffman_shape_title), blocks));
        sentence
    } else {
        tr!(huffman_shape_yes_by_rule, radix = code.radix())
    };
    analysis.text = tr!(two_sentences, first = analysis.text, second);
}
