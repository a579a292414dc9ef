//! Pictures that stand alone: one tree as SVG, and a storyboard of steps as HTML.

use crate::scene::{Element, Outlook, Picture, element::escape};
use crate::story::Story;
use crate::wording::{count, spans};
use std::ops::RangeInclusive;

const STYLE: &str = include_str!("picture.css");
const PAGE_STYLE: &str = "body{font:16px/1.4 Verdana,sans-serif;color:#1b2130;margin:1em}\
figure{margin:0;padding:8px;break-inside:avoid;text-align:center}svg{max-width:100%;height:auto;max-height:15em}\
.handout{display:grid;grid-template-columns:1fr 1fr;align-items:end}\
.slides figure{break-after:page;font-size:1.4em}.slides svg{width:100%;height:70vh;max-height:none}";

/// At full size, with room to breathe.
pub(crate) fn still(picture: &Picture, title: &str) -> Element {
    picture
        .scene(&Outlook {
            room: 640.0,
            opened: Vec::new(),
        })
        .still(title, 1.0)
}

/// As small as it can be with its text still at 12 px.
pub fn thumbnail(picture: &Picture, title: &str) -> Element {
    picture.scene(&Outlook::default()).still(title, 0.81)
}

pub(super) fn svg(still: &Element) -> String {
    let mut svg = still.clone().with("xmlns", "http://www.w3.org/2000/svg");
    let background = Element::new("rect", "")
        .with("x", "-100%")
        .with("y", "-100%")
        .with("width", "300%")
        .with("height", "300%");
    svg.children.splice(
        1..1,
        [
            Element::new("style", "").saying(STYLE),
            background.with("fill", "#fff"),
        ],
    );
    let mut out = String::new();
    svg.write(&mut out);
    out
}

/// A storyboard holds about this many elements at most, so that the page and a printer can cope.
const MOST_FIGURES: usize = 6000;

/// The steps from `first` on, as many as fit, and which those are.
pub(super) async fn storyboard(
    story: &dyn Story,
    first: usize,
    class: &str,
    pace: &crate::pace::Pace,
) -> (Element, RangeInclusive<usize>) {
    let (mut board, mut drawn, mut last) = (
        Element::new("div", &format!("storyboard {class}")),
        0,
        first,
    );
    for step in first..=story.last() {
        if drawn > MOST_FIGURES {
            break;
        }
        let frame = story.frame(step);
        let mut caption = Element::new("figcaption", "").saying(&format!("Step {}. ", count(step)));
        for (text, is_bold) in spans(&frame.caption) {
            caption.children.push(
                if is_bold {
                    Element::new("b", "").with("dir", "auto")
                } else {
                    Element::new("span", "")
                }
                .saying(text),
            );
        }
        let picture = thumbnail(&frame.picture, &format!("Step {step}"));
        drawn += 10
            + picture
                .children
                .last()
                .map_or(0, |nodes| nodes.children.len());
        board
            .children
            .push(Element::new("figure", "").holding(picture).holding(caption));
        last = step;
        pace.rest("Drawing the steps", drawn, MOST_FIGURES).await;
    }
    (board, first..=last)
}

pub(super) fn html(board: &Element, title: &str, landscape: bool) -> String {
    let (title, page) = (
        escape(title),
        if landscape {
            "@page{size:landscape}"
        } else {
            ""
        },
    );
    let mut out = format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>{title}</title>\n<style>{page}{PAGE_STYLE}\n{STYLE}</style>\n"
    );
    board.write(&mut out);
    out
}
