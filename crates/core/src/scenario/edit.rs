//! A change to the scenario. Every control on the page makes one.

use super::{Algorithm, Scenario, Task, Unit, View};
use crate::source::Document;
use std::rc::Rc;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Edit {
    /// A link to start from, in place of the current scenario.
    link: Option<String>,
    /// Keys with their new values; `None` restores the default.
    changes: Vec<(&'static str, Option<String>)>,
}

/// An edit with the words for its button.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Offer {
    pub label: String,
    pub edit: Edit,
}

/// Keys that change the tree, so that choices made by hand on the old one lose their meaning.
const RESHAPING: &[&str] = &[
    "algo", "text", "weights", "symbols", "radix", "book", "ties", "merged", "left", "zero",
    "order", "maxlen", "alphabet", "code", "tree", "lengths",
];
/// Keys that start another story about the same tree.
const RETELLING: &[&str] = &[
    "view",
    "canonical",
    "lookup",
    "experiment",
    "versus",
    "task",
    "seed",
    "size",
    "tied",
];

impl Edit {
    pub fn set(key: &'static str, value: impl Into<String>) -> Self {
        Self::default().and(key, value)
    }

    pub fn clear(key: &'static str) -> Self {
        Self::default().without(key)
    }

    pub fn open(link: &str) -> Self {
        Self {
            link: Some(link.into()),
            changes: Vec::new(),
        }
    }

    pub fn step(step: usize) -> Self {
        Self::set("step", step.to_string())
    }

    pub fn flag(key: &'static str, on: bool) -> Self {
        if on {
            Self::set(key, "1")
        } else {
            Self::clear(key)
        }
    }

    pub fn and(mut self, key: &'static str, value: impl Into<String>) -> Self {
        self.changes.push((key, Some(value.into())));
        self
    }

    pub fn without(mut self, key: &'static str) -> Self {
        self.changes.push((key, None));
        self
    }

    pub fn offer(self, label: impl Into<String>) -> Offer {
        Offer {
            label: label.into(),
            edit: self,
        }
    }

    pub fn only_steps(&self) -> bool {
        self.link.is_none() && self.changes.iter().all(|(key, _)| *key == "step")
    }

    fn touches(&self, keys: &[&str]) -> bool {
        self.changes.iter().any(|(key, _)| keys.contains(key))
    }
}

impl Scenario {
    /// The scenario after `edit`, less whatever the edit made stale.
    pub fn edited(&self, edit: &Edit) -> Self {
        let mut next = match &edit.link {
            Some(link) => Self {
                embed: self.embed,
                show: self.show.clone(),
                ..Self::from_link(link).0
            },
            None => self.clone(),
        };
        if edit.touches(RESHAPING) {
            (next.picks, next.flips, next.letter) = (Vec::new(), Vec::new(), None);
        }
        if edit.touches(RESHAPING) || edit.touches(RETELLING) || edit.touches(&["bits"]) {
            (next.step, next.tries, next.moves) = (None, None, Vec::new());
        }
        if edit.touches(&["text", "weights", "symbols", "alphabet"]) && next.view != View::Worksheet
        {
            (next.seed, next.behind) = (None, false);
        }
        if edit.touches(&["text"]) {
            next.file = None;
        }
        if edit.touches(&["book"]) {
            (next.ties, next.merged, next.left, next.zero) = (None, None, None, None);
        }
        if edit.touches(&["code", "tree", "lengths"]) {
            (next.code, next.tree, next.lengths) = (None, None, None);
        }
        if edit.touches(&["algo"]) && next.task() != Task::Check {
            (next.task, next.versus) = (None, None);
        }
        for (key, value) in &edit.changes {
            // A value that a control cannot spell, such as an empty number box, leaves the old one.
            next.set(key, value.as_deref()).ok();
        }
        if next.view == View::Why
            && edit.touches(&["view", "experiment"])
            && !edit.touches(&["step"])
        {
            next.step = Some(0);
        }
        next.settle();
        next
    }

    /// The scenario with `file` as its message.
    pub fn with_file(&self, file: Rc<Document>) -> Self {
        let mut next = self.edited(
            &Edit::set("text", "")
                .without("weights")
                .without("alphabet")
                .without("bits"),
        );
        if file.text.is_none() {
            next.symbols = Unit::Bytes;
        } else if self.file.as_ref().is_some_and(|old| old.text.is_none()) {
            next.symbols = Unit::Chars;
        }
        if next.algo == Algorithm::Custom && next.code.as_deref() == Some("") {
            next.algo = Algorithm::Huffman;
        }
        Self {
            text: None,
            file: Some(file),
            ..next
        }
    }
}
