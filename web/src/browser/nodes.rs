//! A drawing with tens of thousands of nodes, made in slices and once, outside Yew's virtual DOM.

use gloo::utils::document;
use huffscope_codes::Pace;
use huffscope_core::i18n::tr;
use huffscope_scene::Element;
use web_sys::Element as Node;

const HTML: &str = "http://www.w3.org/1999/xhtml";
pub const SVG: &str = "http://www.w3.org/2000/svg";

fn node(element: &Element, namespace: &str) -> Node {
    let namespace = if element.tag == "svg" { SVG } else { namespace };
    let made = document()
        .create_element_ns(Some(namespace), element.tag)
        .expect("the core draws only known tags");
    for (name, value) in &element.attributes {
        made.set_attribute(name, value).ok();
    }
    if !element.text.is_empty() {
        made.set_text_content(Some(&element.text));
    }
    for child in &element.children {
        made.append_child(&node(child, namespace)).ok();
    }
    made
}

/// Rests between the children of `root`.
pub async fn build(mut root: Element, pace: &Pace) -> Node {
    let pace = pace.during(tr!(working_laying_out));
    let children = std::mem::take(&mut root.children);
    let total = children.len();
    let made = node(&root, HTML);
    for (index, child) in children.into_iter().enumerate() {
        pace.rest(index, total).await;
        made.append_child(&node(&child, HTML)).ok();
    }
    made
}
