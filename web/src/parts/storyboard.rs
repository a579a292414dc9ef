//! A storyboard on the page. Its tens of thousands of nodes are made in slices, and once, outside Yew's virtual DOM.

use super::controls::scroller;
use crate::app::App;
use gloo::utils::document;
use huffscope_core::page::{Element, Pace};
use web_sys::Element as Node;
use yew::prelude::*;

fn node(element: &Element, namespace: &str) -> Node {
    let namespace = if element.tag == "svg" {
        "http://www.w3.org/2000/svg"
    } else {
        namespace
    };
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

pub async fn build(mut board: Element, pace: &Pace) -> Node {
    const HTML: &str = "http://www.w3.org/1999/xhtml";
    let figures = std::mem::take(&mut board.children);
    let (board, total) = (node(&board, HTML), figures.len());
    for (index, figure) in figures.into_iter().enumerate() {
        pace.rest("Laying out the steps", index, total).await;
        board.append_child(&node(&figure, HTML)).ok();
    }
    board
}

/// It takes the stage's place, so that it is what gets printed.
pub fn view(app: &App) -> Option<Html> {
    Some(scroller(
        "picture",
        "Storyboard",
        Html::VRef(app.storyboard.clone()?.into()),
    ))
}
