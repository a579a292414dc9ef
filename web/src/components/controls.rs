//! Buttons, lists and popups, each written once.

use super::markup::div;
use crate::browser::page;
use crate::msg::{Dispatch, Msg, PanelMsg, Popup};
use crate::state::State;
use huffscope_core::Error;
use huffscope_core::i18n::tr;
use huffscope_core::page::{Action, Choice, ChoiceOption, Edit};
use yew::prelude::*;
use yew::virtual_dom::{AttributeOrProperty, Attributes, VTag};

#[derive(Default)]
pub struct Button {
    content: Html,
    id: Option<&'static str>,
    class: &'static str,
    /// For a button that shows only an icon.
    name: Option<AttrValue>,
    is_pressed: Option<bool>,
    is_expanded: Option<bool>,
    is_disabled: bool,
}

impl Button {
    pub fn new(label: String) -> Self {
        Self {
            content: label.into(),
            ..Self::default()
        }
    }

    /// It shows its `short` label on a narrow screen. It keeps its whole name if that has the short one in it, since a
    /// control has to answer to what it shows.
    pub fn shortening(label: String, short: String) -> Self {
        let name = label.contains(&short).then(|| label.clone().into());
        Self {
            name,
            ..Self::by_width(label, short)
        }
    }

    /// It is called `wide` on a wide screen, and `narrow` on a narrow one.
    pub fn by_width(wide: String, narrow: String) -> Self {
        let content =
            html! { <><span class="wide">{ wide }</span><span class="narrow">{ narrow }</span></> };
        Self {
            content,
            ..Self::default()
        }
    }

    /// A number with its name under it.
    pub fn statistic(value: &str, name: &str) -> Self {
        Self {
            content: html! { <><b>{ value }</b>{ " " }<span>{ name }</span></> },
            ..Self::default()
        }
    }

    pub fn icon(name: String, path: &'static str) -> Self {
        let content = html! { <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg> };
        Self {
            content,
            class: "quiet",
            name: Some(name.into()),
            ..Self::default()
        }
    }

    /// For an icon: on a wide screen it shows its name instead.
    pub fn with_label_if_wide(self) -> Self {
        let content = html! { <><span class="wide">{ self.name.clone() }</span><span class="narrow">{ self.content }</span></> };
        Self { content, ..self }
    }

    /// A name that no `<label>` adds to.
    pub fn named(self, name: String) -> Self {
        Self {
            name: Some(name.into()),
            ..self
        }
    }

    pub fn id(self, id: &'static str) -> Self {
        Self {
            id: Some(id),
            ..self
        }
    }

    pub fn class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }

    pub fn pressed(self, is_pressed: bool) -> Self {
        Self {
            is_pressed: Some(is_pressed),
            ..self
        }
    }

    pub fn expanded(self, is_expanded: bool) -> Self {
        Self {
            is_expanded: Some(is_expanded),
            ..self
        }
    }

    pub fn disabled(self, is_disabled: bool) -> Self {
        Self {
            is_disabled,
            ..self
        }
    }

    pub fn on(self, onclick: Callback<MouseEvent>) -> Html {
        let word = |flag: bool| if flag { "true" } else { "false" };
        html! {
            <button type="button" id={self.id} class={self.class} aria-label={self.name.clone()} title={self.name}
                disabled={self.is_disabled} aria-pressed={self.is_pressed.map(word)}
                aria-expanded={self.is_expanded.map(word)} {onclick}>{ self.content }</button>
        }
    }

    pub fn dispatches(self, dispatch: &Dispatch, msg: impl Into<Msg>) -> Html {
        self.on(dispatching(dispatch, msg.into()))
    }
}

/// Sends the same message for every event.
pub fn dispatching<E: 'static>(dispatch: &Dispatch, msg: Msg) -> Callback<E> {
    dispatch.reform(move |_| msg.clone())
}

pub fn action(dispatch: &Dispatch, action: &Action) -> Html {
    Button::new(action.label.clone()).dispatches(dispatch, Msg::Edit(action.edits.clone()))
}

/// An error, with the buttons that fix it.
pub fn alert(dispatch: &Dispatch, error: &Error) -> Html {
    let fixes: Html = error
        .fixes()
        .iter()
        .map(|fix| action(dispatch, fix))
        .collect();
    html! { <div class="notice alert" role="alert"><p>{ error.to_string() }</p>{ fixes }</div> }
}

/// A row of buttons of which some are on.
pub fn switches(class: &'static str, label: String, buttons: Vec<Html>) -> Html {
    html! { <div {class} role="group" aria-label={label}>{ Html::from_iter(buttons) }</div> }
}

/// `selected` is a property, since a browser ignores the attribute on an option that the user has touched.
fn option<E>(alternative: &ChoiceOption<E>) -> Html {
    let mut option = VTag::new("option");
    option.key = Some(alternative.key.as_str().into());
    let value = AttributeOrProperty::Attribute(alternative.key.clone().into());
    let selected = alternative
        .is_chosen
        .then(|| AttributeOrProperty::Property(true.into()));
    option.set_attributes(Attributes::Dynamic {
        keys: &["value", "selected"],
        values: Box::new([Some(value), selected]),
    });
    option.add_child(alternative.name.as_str().into());
    option.into()
}

pub fn select<E: Clone + Into<Msg> + 'static>(
    dispatch: &Dispatch,
    class: &'static str,
    choice: Choice<E>,
) -> Html {
    let options = choice.options.iter().map(option).collect();
    list(dispatch, class, choice, options)
}

/// A list whose alternatives stand under headings.
pub fn grouped_choice<E: Clone + Into<Msg> + 'static>(
    dispatch: &Dispatch,
    label: String,
    groups: Vec<Choice<E>>,
) -> Html {
    let group = |group: &Choice<E>| html! { <optgroup label={group.label.clone()}>{ for group.options.iter().map(option) }</optgroup> };
    let markup = groups.iter().map(group).collect();
    let options = groups.into_iter().flat_map(|group| group.options).collect();
    list(dispatch, "choice", Choice { label, options }, markup)
}

fn list<E: Clone + Into<Msg> + 'static>(
    dispatch: &Dispatch,
    class: &'static str,
    choice: Choice<E>,
    markup: Html,
) -> Html {
    let Choice { label, options } = choice;
    let onchange = dispatch.filter_reform(move |event: Event| {
        let key = page::value(&event);
        let chosen = options.iter().find(|alternative| alternative.key == key)?;
        Some(chosen.effect.clone().into())
    });
    html! {
        <label {class}>
            <span>{ label.clone() }</span>
            <select aria-label={label} onchange={move |event| _ = onchange.emit(event)}>{ markup }</select>
        </label>
    }
}

pub fn choice<E: Clone + Into<Msg> + 'static>(dispatch: &Dispatch, choice: Choice<E>) -> Html {
    select(dispatch, "choice", choice)
}

/// A box for a number that is not negative. `edit` is given its text once the user has finished.
pub fn number_box(
    dispatch: &Dispatch,
    label: String,
    value: String,
    most: Option<&'static str>,
    edit: impl Fn(&str) -> Edit + 'static,
) -> Html {
    let onchange = dispatch.reform(move |event: Event| edit(&page::value(&event)).into());
    html! { <label class="number-box"><span>{ label }</span><input type="number" min="0" max={most} step="any" {value} {onchange} /></label> }
}

/// `set` makes the message that ticks it or clears it.
pub fn checkbox<M: Into<Msg>>(
    dispatch: &Dispatch,
    label: String,
    checked: bool,
    set: impl Fn(bool) -> M,
) -> Html {
    let onchange = dispatching(dispatch, set(!checked).into());
    html! { <label class="check"><input type="checkbox" {checked} {onchange} />{ label }</label> }
}

/// A button, and the panel that it opens under itself. `send` gets the messages that open and close that.
pub fn menu(
    state: &State,
    dispatch: &Dispatch,
    popup: Popup,
    button: Button,
    content: impl FnOnce() -> Vec<Html>,
) -> Html {
    let is_open = state.panels.popup == Some(popup);
    let msg = if is_open {
        PanelMsg::Close
    } else {
        PanelMsg::Open(popup)
    };
    let button = button.expanded(is_open).dispatches(dispatch, msg);
    let panel = if is_open {
        panel(popup, content())
    } else {
        Html::default()
    };
    div("menu", vec![button, panel])
}

fn panel(popup: Popup, content: Vec<Html>) -> Html {
    let (class, name) = match popup {
        Popup::Algorithms => ("popup Algorithms", tr!(algorithms)),
        Popup::Examples => ("popup Examples", tr!(examples)),
        Popup::Rules => ("popup Rules", tr!(rules)),
        Popup::Share => ("popup Share", tr!(share)),
        Popup::Settings => ("popup Settings", tr!(settings)),
        Popup::Derivation(_) => ("popup Working", tr!(working_text)),
    };
    html! { <div {class} role="dialog" aria-label={name} tabindex="-1">{ Html::from_iter(content) }</div> }
}
