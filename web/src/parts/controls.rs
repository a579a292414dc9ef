//! Buttons, lists and boxes, each written once.

use crate::app::{App, Msg, Popup, Switch};
use crate::browser::page;
use huffscope_core::page::{Choice, Edit, Offer, clipped};
use yew::prelude::*;
use yew::virtual_dom::{AttributeOrProperty, Attributes, VList, VTag};

pub type Send = Callback<Msg>;

/// A browser lays out a box with a longer text too slowly.
pub const LONGEST_IN_BOX: usize = 100_000;

/// As `html!` would make it, but without splitting the class into a set and joining it again.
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

pub fn paragraph(class: &'static str, content: Html) -> Html {
    tag("p", class, content)
}

#[derive(Default)]
pub struct Button {
    pub content: Html,
    pub id: Option<&'static str>,
    pub class: &'static str,
    /// For a button that shows only an icon.
    pub name: Option<&'static str>,
    pub pressed: Option<bool>,
    pub expanded: Option<bool>,
    pub disabled: bool,
}

impl Button {
    pub fn new(label: &str) -> Self {
        Self {
            content: label.into(),
            ..Self::default()
        }
    }

    pub fn icon(name: &'static str, path: &'static str) -> Self {
        let content = html! { <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg> };
        Self {
            content,
            name: Some(name),
            ..Self::default()
        }
    }

    pub fn pressed(self, pressed: bool) -> Self {
        Self {
            pressed: Some(pressed),
            ..self
        }
    }

    pub fn id(self, id: &'static str) -> Self {
        Self {
            id: Some(id),
            ..self
        }
    }

    pub fn on(self, onclick: Callback<MouseEvent>) -> Html {
        let flag = |flag: Option<bool>| flag.map(|on| if on { "true" } else { "false" });
        html! {
            <button type="button" id={self.id} class={self.class} aria-label={self.name} title={self.name} disabled={self.disabled}
                aria-pressed={flag(self.pressed)} aria-expanded={flag(self.expanded)} {onclick}>{ self.content }</button>
        }
    }

    pub fn sends(self, send: &Send, msg: Msg) -> Html {
        self.on(send.reform(move |_| msg.clone()))
    }

    pub fn edits(self, send: &Send, edit: Edit) -> Html {
        self.sends(send, Msg::Edit(edit))
    }
}

pub fn offer(send: &Send, offer: &Offer) -> Html {
    Button::new(&offer.label).edits(send, offer.edit.clone())
}

/// A row of buttons of which some are on.
pub fn switches(class: &'static str, label: &'static str, buttons: Vec<Html>) -> Html {
    html! { <div {class} role="group" aria-label={label}>{ Html::from_iter(buttons) }</div> }
}

/// `selected` is a property, since a browser ignores the attribute on an option that the user has touched.
fn option(value: &str, name: &str, is_selected: bool) -> Html {
    let (mut option, value) = (VTag::new("option"), AttrValue::from(String::from(value)));
    let selected = is_selected.then_some(AttributeOrProperty::Property(true.into()));
    option.key = Some(value.as_str().into());
    let values = Box::new([Some(AttributeOrProperty::Attribute(value)), selected]);
    option.set_attributes(Attributes::Dynamic {
        keys: &["value", "selected"],
        values,
    });
    option.add_child(name.into());
    option.into()
}

pub fn select(class: &'static str, choice: &Choice, chosen: Callback<String>) -> Html {
    html! {
        <label {class}>
            <span>{ choice.label }</span>
            <select aria-label={choice.label} onchange={chosen.reform(|event: Event| page::value(&event))}>
                { for choice.options.iter().map(|(value, name)| option(value, name, *value == choice.value)) }
            </select>
        </label>
    }
}

pub fn choice(send: &Send, choice: &Choice) -> Html {
    let key = choice.key;
    select(
        "choice",
        choice,
        send.reform(move |value: String| {
            Msg::Edit(if value.is_empty() {
                Edit::clear(key)
            } else {
                Edit::set(key, value)
            })
        }),
    )
}

pub fn checkbox(send: &Send, label: &'static str, checked: bool, msg: Msg) -> Html {
    html! { <label class="check"><input type="checkbox" {checked} onchange={send.reform(move |_| msg.clone())} />{ label }</label> }
}

/// A checkbox that is ticked when `switch` is `when`.
pub fn setting(app: &App, send: &Send, label: &'static str, switch: Switch, when: bool) -> Html {
    checkbox(send, label, app.is_on(switch) == when, Msg::Toggle(switch))
}

/// A box for text. It edits the scenario's key `id` if it has somewhere to send that, and else is read-only.
pub fn textbox(
    send: Option<&Send>,
    id: &'static str,
    name: &'static str,
    value: &str,
    placeholder: &str,
) -> Html {
    let rows = (1 + value
        .bytes()
        .take(2000)
        .filter(|&byte| byte == b'\n')
        .count())
    .min(3)
    .to_string();
    let oninput = send.map(|send| {
        send.reform(move |event: InputEvent| Msg::Type(Edit::set(id, page::value(&event))))
    });
    // A long input is whole only while it has the focus. It is read-only until then, so that no edit can lose its end.
    let is_cut = send.is_some() && value.len() > LONGEST_IN_BOX && !page::has_focus(id);
    let value = if is_cut {
        clipped(value, 2000)
    } else {
        value.into()
    };
    html! {
        <textarea {id} class={is_cut.then_some("cut")} aria-label={name} {rows} {value} placeholder={String::from(placeholder)} readonly={send.is_none() || is_cut}
            spellcheck="false" autocapitalize="off" autocomplete="off" {oninput} />
    }
}

/// The same with its name beside it.
pub fn labelled(
    send: Option<&Send>,
    id: &'static str,
    name: &'static str,
    value: &str,
    placeholder: &str,
) -> Html {
    html! { <div class="field"><label for={id}>{ name }</label>{ textbox(send, id, name, value, placeholder) }</div> }
}

/// A button, and the panel that it opens under itself.
pub fn menu(
    app: &App,
    send: &Send,
    popup: Popup,
    button: Button,
    name: &'static str,
    content: &dyn Fn() -> Vec<Html>,
) -> Html {
    let is_open = app.popup == Some(popup);
    let button = Button {
        expanded: Some(is_open),
        ..button
    }
    .sends(send, Msg::Popup((!is_open).then_some(popup)));
    let panel = is_open.then(|| html! { <div class={classes!("popup", name)} role="dialog" aria-label={name} tabindex="-1">{ Html::from_iter(content()) }</div> });
    div("menu", vec![button, panel.unwrap_or_default()])
}

/// A part that scrolls on its own, and so has to be reachable by keyboard.
pub fn scroller(class: &'static str, name: &str, content: Html) -> Html {
    html! { <div class={classes!("scrolls", "follows", class)} role="group" aria-label={String::from(name)} tabindex="0">{ content }</div> }
}
