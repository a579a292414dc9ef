//! The core's elements and captions as DOM nodes. Text only ever becomes a text node.

use huffscope_core::page::{Element, spans};
use yew::prelude::*;
use yew::virtual_dom::{Attributes, VList, VTag, VText};

pub fn element(element: Element) -> Html {
    let mut tag = VTag::new(element.tag);
    tag.key = element.key.map(Into::into);
    let attributes: yew::virtual_dom::Attributes = Attributes::IndexMap(std::rc::Rc::new(
        element
            .attributes
            .into_iter()
            .map(|(name, value)| (name.into(), yew::virtual_dom::AttributeOrProperty::Attribute(value.into())))
            .collect(),
    ));
    tag.attributes = attributes;
    if !element.text.is_empty() {
        tag.add_child(VText::new(element.text).into());
    }
    if !element.children.is_empty() {
        tag.add_child(VList::with_children(element.children.into_iter().map(self::element).collect(), None).into());
    }
    tag.into()
}

/// A bold span may be a user's symbol, so it is kept from reordering the words around it.
pub fn rich(caption: &str) -> Html {
    spans(caption)
        .map(|(text, is_bold)| {
            if is_bold {
                html! { <bdi class="strong">{ text }</bdi> }
            } else {
                text.into()
            }
        })
        .collect()
}
