//! Keeps the stage's SVG equal to a drawing. A glide redraws it on every frame, which through Yew's virtual
//! DOM costs more than the frame has.

use gloo::utils::document;
use huffscope_core::page::Element;
use web_sys::Element as Node;

const SVG: Option<&str> = Some("http://www.w3.org/2000/svg");

/// A DOM node, and what it was last set to.
pub struct Canvas {
    node: Node,
    drawn: Element,
    children: Vec<Canvas>,
}

impl Canvas {
    /// For a node that has no children yet.
    pub fn new(node: Node) -> Self {
        Self { node, drawn: Element::default(), children: Vec::new() }
    }

    /// Children with keys must be in the order of their keys; the others are matched by position.
    pub fn show(&mut self, mut element: Element) {
        for (name, _) in &self.drawn.attributes {
            if element.attributes.iter().all(|attribute| attribute.0 != *name) {
                self.node.remove_attribute(name).ok();
            }
        }
        for attribute in element.attributes.iter().filter(|attribute| !self.drawn.attributes.contains(attribute)) {
            self.node.set_attribute(attribute.0, &attribute.1).ok();
        }
        if element.text != self.drawn.text {
            self.node.set_text_content(Some(&element.text));
        }
        let mut at = 0;
        for child in std::mem::take(&mut element.children) {
            let is_gone =
                |old: &Self| old.drawn.key < child.key || old.drawn.key == child.key && old.drawn.tag != child.tag;
            while self.children.get(at).is_some_and(is_gone) {
                self.children.remove(at).node.remove();
            }
            if self.children.get(at).is_some_and(|old| old.drawn.key == child.key) {
                self.children[at].show(child);
            } else {
                let mut new =
                    Self::new(document().create_element_ns(SVG, child.tag).expect("the core draws only SVG's tags"));
                new.show(child);
                self.node.insert_before(&new.node, self.children.get(at).map(|next| &*next.node)).ok();
                self.children.insert(at, new);
            }
            at += 1;
        }
        self.children.drain(at..).for_each(|old| old.node.remove());
        self.drawn = element;
    }
}
