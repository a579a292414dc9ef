//! Plain elements, and the core's drawings and captions as DOM nodes. Text only ever becomes a text node.

use huffscope_core::i18n::tr;
use huffscope_core::i18n::{TextSpan, spans};
use huffscope_scene::Element;
use yew::prelude::*;
use yew::virtual_dom::{AttributeOrProperty, Attributes, VList, VTag, VText};

/// A bold span up to this long is not broken across lines.
const MAX_UNBROKEN_LENGTH: usize = 20;

/// As `html!` would make it, but quicker: that splits the class into a set and joins it again.
pub fn tag(name: &'static str, class: &'static str, content: Html) -> Html {
    let mut tag = VTag::new(name);
    let class =
        (!class.is_empty()).then_some(AttributeOrProperty::Attribute(AttrValue::Static(class)));
    tag.set_attributes(Attributes::Dynamic {
        keys: &["class"],
        values: Box::new([class]),
    });
    *tag.children_mut()
        .expect("only input and textarea have no children") = content;
    tag.into()
}

pub fn div(class: &'static str, children: Vec<Html>) -> Html {
    tag("div", class, VList::with_children(children, None).into())
}

/// Gives each part a key from its name, so that a control keeps the focus when others come and go beside it. Parts with
/// the same name are told apart by their order.
pub fn keyed<N: AsRef<str>>(parts: impl IntoIterator<Item = (N, Html)>) -> Vec<Html> {
    let mut earlier: Vec<N> = Vec::new();
    let with_key = |(name, part): (N, Html)| {
        let namesakes = earlier.iter().filter(|it| it.as_ref() == name.as_ref());
        let key = format!("{} {}", namesakes.count(), name.as_ref());
        earlier.push(name);
        VList::with_children(vec![part], Some(key.into())).into()
    };
    parts.into_iter().map(with_key).collect()
}

pub fn paragraph(class: &'static str, content: impl Into<Html>) -> Html {
    tag("p", class, content.into())
}

pub fn card(class: &'static str, title: &str, content: Html) -> Html {
    html! { <section class={classes!("card", class)}><h2>{ title }</h2>{ content }</section> }
}

/// A part that scrolls on its own, and so has to be reachable by keyboard.
pub fn scroller(class: &'static str, name: String, content: Html) -> Html {
    let class = classes!("scrolls", "follows", class);
    html! { <div {class} role="group" aria-label={name} tabindex="0">{ content }</div> }
}

pub fn element(drawn: Element) -> Html {
    let mut tag = VTag::new(drawn.tag);
    for (name, value) in drawn.attributes {
        tag.add_attribute(name, value);
    }
    if !drawn.text.is_empty() {
        tag.add_child(VText::new(drawn.text).into());
    }
    if !drawn.children.is_empty() {
        tag.add_child(
            VList::with_children(drawn.children.into_iter().map(element).collect(), None).into(),
        );
    }
    tag.into()
}

/// Symbols, digits and the like, which a browser's translator is to leave alone.
pub fn verbatim(name: &'static str, class: &'static str, content: Html) -> Html {
    html! { <@{name} class={(!class.is_empty()).then_some(class)} translate="no">{ content }</@> }
}

/// A bold span may be a user's symbol, so it is kept from reordering the words around it.
pub fn rich(text: &str) -> Html {
    if spans(text).all(|span| !span.is_bold) {
        return text.into();
    }
    let part = |span: TextSpan| {
        let class = if span.text.len() <= MAX_UNBROKEN_LENGTH {
            "strong unbroken"
        } else {
            "strong"
        };
        match span {
            TextSpan {
                is_verbatim: true, ..
            } => verbatim("bdi", class, span.text.into()),
            TextSpan { is_bold: true, .. } => tag("bdi", class, span.text.into()),
            _ => span.text.into(),
        }
    };
    // A translator may reorder the parts of a sentence, so another sentence replaces it whole.
    html! { <span key={text}>{ for spans(text).map(part) }</span> }
}

/// Stands in for a panel whose code has yet to load.
pub fn loading<T: FromIterator<Html>>() -> T {
    T::from_iter([paragraph("aside loading", tr!(panel_loading))])
}
