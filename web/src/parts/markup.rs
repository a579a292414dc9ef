//! The core's elements and captions as DOM nodes. Text only ever becomes a text node.

use super::controls::tag;
use huffscope_core::page::{Element, spans};
use yew::prelude::*;
use yew::virtual_dom::{VList, VTag, VText};

pub fn element(element: Element) -> Html {
    let mut tag = VTag::new(element.tag);
    element
        .attributes
        .into_iter()
        .for_each(|(name, value)| tag.add_attribute(name, value));
    if !element.text.is_empty() {
        tag.add_child(VText::new(element.text).into());
    }
    if !element.children.is_empty() {
        tag.add_child(
            VList::with_children(
                element.children.into_iter().map(self::element).collect(),
                None,
            )
            .into(),
        );
    }
    tag.into()
}

/// A bold span may be a user's symbol, so it is kept from reordering the words around it.
pub fn rich(caption: &str) -> Html {
    if spans(caption).nth(1).is_none() {
        return caption.into();
    }
    spans(caption)
        .map(|(text, is_bold)| {
            if is_bold {
                tag(
                    "bdi",
                    if text.len() <= 20 {
                        "strong unbroken"
                    } else {
                        "strong"
                    },
                    text.into(),
                )
            } else {
                text.into()
            }
        })
        .collect()
}
