//! The branches that the given codewords of an incomplete code leave free.

use super::partial_code::PartialCode;
use crate::i18n::{bold, list_text};
use crate::story::diagram::Diagram;
use huffscope_codes::NodeId;
use huffscope_codes::completion::free_branches;
use huffscope_formats::text::clipped;
use huffscope_scene::Tone;

/// This many are named on the stage.
const MAX_NAMED: usize = 64;

impl PartialCode<'_> {
    /// Shortest first. There are none while the tree is empty.
    fn free_branches(&self) -> Vec<NodeId> {
        let tree = self.partial.tree();
        let mut branches = Vec::from_iter(
            free_branches(&self.partial)
                .take(MAX_NAMED)
                .filter(|_| self.count > 0),
        );
        branches.sort_by_cached_key(|&node| tree.depth(node));
        branches
    }

    /// With each free branch lit, and its digits under it.
    pub(crate) fn diagram_of_free_branches(&self) -> Diagram {
        let mut diagram = self.diagram();
        for node in self.free_branches() {
            diagram.tone(node, Tone::Tied);
            diagram.notes.push((node, self.partial.tree().path(node)));
        }
        diagram
    }

    /// Their digits, as a list in a sentence.
    pub(crate) fn free_branches_text(&self) -> String {
        list_text(&self.free_branches(), |&node| {
            bold(&clipped(&self.partial.tree().path(node), 40))
        })
    }
}
