//! A browser's translator, and many an extension, replaces the page's text nodes with its own. Yew would go on
//! writing to the ones that it made, and fail on inserting before one that is gone.
//!
//! So Yew is never given a text node. Each text is the `textContent` of an element, and setting that also clears away
//! whatever stands in its place.

use std::rc::Rc;
use yew::prelude::*;
use yew::virtual_dom::{VNode, VTag};

/// The text, if that is all there is.
fn only_text(node: &Html) -> Option<&AttrValue> {
    match node {
        VNode::VText(text) => Some(&text.text),
        VNode::VList(list) if list.len() == 1 => only_text(&list[0]),
        _ => None,
    }
}

fn set_text(tag: &mut VTag, text: &str) {
    if !text.is_empty() {
        tag.add_property("textContent", text);
    }
}

fn rewrite(node: &mut Html) {
    match node {
        VNode::VText(text) if text.text.is_empty() => *node = Html::default(),
        VNode::VText(text) => {
            let mut span = VTag::new("span");
            set_text(&mut span, &text.text);
            *node = span.into();
        }
        VNode::VList(list) if !list.is_empty() => Rc::make_mut(list).iter_mut().for_each(rewrite),
        VNode::VTag(tag) => {
            let tag = Rc::make_mut(tag);
            let Some(children) = tag.children_mut() else {
                return;
            };
            match only_text(children).cloned() {
                Some(text) => {
                    *children = Html::default();
                    set_text(tag, &text);
                }
                None => rewrite(children),
            }
        }
        _ => {}
    }
}

/// Every component's view passes through this.
pub fn guard_text_nodes(mut view: Html) -> Html {
    rewrite(&mut view);
    view
}
