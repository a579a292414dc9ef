//! Keeps the stage's SVG equal to a drawing. A glide redraws it on every frame, which through Yew's virtual
//! DOM costs more than the frame has.

use crate::browser::nodes::SVG;
use gloo::utils::document;
use huffscope_scene::Element;
use std::cell::RefCell;
use wasm_bindgen::prelude::*;
use web_sys::Element as Node;

#[wasm_bindgen]
extern "C" {
    type Attributed;

    #[wasm_bindgen(method, js_name = setAttribute)]
    fn set_attribute(this: &Attributed, name: &JsValue, value: &str);
}

/// An attribute's name as a JavaScript string, made once: making one takes as long as setting the attribute.
fn name(name: &'static str) -> JsValue {
    thread_local!(static NAMES: RefCell<Vec<(&'static str, JsValue)>> = const { RefCell::new(Vec::new()) });
    NAMES.with_borrow_mut(|names| {
        let at = names
            .iter()
            .position(|known| known.0 == name)
            .unwrap_or(names.len());
        if at == names.len() {
            names.push((name, name.into()));
        }
        names[at].1.clone()
    })
}

/// A DOM node, and what it was last set to.
pub struct Canvas {
    node: Node,
    drawn: Element,
    children: Vec<Canvas>,
}

impl Canvas {
    /// For a node that has no children yet.
    pub fn new(node: Node) -> Self {
        Self {
            node,
            drawn: Element::default(),
            children: Vec::new(),
        }
    }

    /// Children with keys must be in the order of their keys; the others are matched by position.
    pub fn show(&mut self, mut element: Element) {
        for (name, _) in &self.drawn.attributes {
            if element
                .attributes
                .iter()
                .all(|attribute| attribute.0 != *name)
            {
                self.node.remove_attribute(name).ok();
            }
        }
        for attribute in element
            .attributes
            .iter()
            .filter(|attribute| !self.drawn.attributes.contains(attribute))
        {
            self.node
                .unchecked_ref::<Attributed>()
                .set_attribute(&name(attribute.0), &attribute.1);
        }
        if element.text != self.drawn.text {
            // Keeping the text node spares the browser styling a new one, unless an extension has put others there.
            let is_alone = |text: &web_sys::Node| {
                text.node_type() == web_sys::Node::TEXT_NODE && text.next_sibling().is_none()
            };
            match self.node.first_child().filter(is_alone) {
                Some(text) => text.set_node_value(Some(&element.text)),
                None => self.node.set_text_content(Some(&element.text)),
            }
        }
        let mut at = 0;
        for child in std::mem::take(&mut element.children) {
            let is_gone = |old: &Self| {
                old.drawn.key < child.key || child.key.is_none() && old.drawn.tag != child.tag
            };
            while self.children.get(at).is_some_and(is_gone) {
                self.children.remove(at).node.remove();
            }
            if let Some(old) = self
                .children
                .get_mut(at)
                .filter(|old| old.drawn.key == child.key)
            {
                if !child.is_unchanged() {
                    old.show(child);
                }
            } else {
                let mut new = Self::new(
                    document()
                        .create_element_ns(Some(SVG), child.tag)
                        .expect("the core draws only SVG's tags"),
                );
                new.show(child);
                self.node
                    .insert_before(&new.node, self.children.get(at).map(|next| &*next.node))
                    .ok();
                self.children.insert(at, new);
            }
            at += 1;
        }
        self.children.drain(at..).for_each(|old| old.node.remove());
        self.drawn = element;
    }
}
