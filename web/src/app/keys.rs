//! The keyboard.

use super::{App, Msg, Popup, Switch};
use crate::browser::page;
use huffscope_core::page::Edit;
use web_sys::KeyboardEvent;

impl App {
    pub const KEYS: &[(&str, &str)] = &[
        ("Space", "Play or pause"),
        ("→, Page Down", "Next step"),
        ("←, Page Up", "Previous step"),
        ("Shift + → or ←", "Next or previous symbol"),
        ("Home, End", "First or last step"),
        ("Tab, then arrows", "Walk the tree; Enter acts on a node"),
        ("+, −, 0", "In the tree: zoom in, zoom out, fit"),
        ("Esc", "Close a panel, or stop presenting"),
        ("?", "This list"),
    ];

    pub(super) fn key(&self, event: &KeyboardEvent) -> Option<Msg> {
        let within = |selector: &str| page::closest(event, selector).is_some();
        let key = event.key();
        if event.default_prevented() || event.ctrl_key() || event.meta_key() || event.alt_key() {
            return None;
        }
        if key == "Escape" {
            return match () {
                () if self.popup.is_some() => Some(Msg::Popup(None)),
                () if self.scenario.present => Some(Msg::Edit(Edit::clear("present"))),
                () => self
                    .scenario
                    .export
                    .map(|_| Msg::Edit(Edit::clear("export"))),
            };
        }
        let is_clicker = self.scenario.present && key.starts_with("Page");
        if !is_clicker
            && within(
                "textarea, select, input:not([type=range]):not([type=checkbox]):not([type=file])",
            )
        {
            return None;
        }
        if key == "?" && !self.is_on(Switch::NoHelpKey) {
            return Some(Msg::Popup(
                (self.popup != Some(Popup::Keys)).then_some(Popup::Keys),
            ));
        }
        // A box that scrolls needs these keys itself.
        if self.last() == 0 || !is_clicker && page::find(".scrolls:focus, .popup:focus").is_some() {
            return None;
        }
        Some(match key.as_str() {
            " " if !within("button, summary, a, input:not([type=range])") => {
                Msg::Play(!self.is_playing())
            }
            "ArrowRight" | "ArrowLeft" if event.shift_key() => Msg::Skip(key == "ArrowRight"),
            "ArrowRight" | "PageDown" => Msg::Move(1),
            "ArrowLeft" | "PageUp" => Msg::Move(-1),
            "Home" => Msg::Move(isize::MIN),
            "End" => Msg::Move(isize::MAX),
            _ => return None,
        })
    }
}
