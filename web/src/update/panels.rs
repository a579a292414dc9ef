//! Opening and closing popups, and what is set in them.

use crate::browser::page;
use crate::browser::page::AfterRender;
use crate::msg::{PageSetting, PanelMsg, Popup};
use crate::state::State;

pub(super) fn update(state: &mut State, msg: PanelMsg) {
    match msg {
        PanelMsg::Open(popup) if state.panels.popup == Some(popup) => {}
        PanelMsg::Open(popup) => {
            state.focus(".popup");
            set_popup(state, Some(popup));
        }
        PanelMsg::Close => close(state),
        PanelMsg::Set(setting) => {
            if matches!(setting, PageSetting::EditLongInput(true)) {
                state.focus("textarea.long");
            }
            state.panels.settings.set(setting);
            state.panels.report = None;
        }
        PanelMsg::Report(report) => state.panels.report = report,
        PanelMsg::Select(selector) => {
            state.panels.is_selecting = true;
            state.after_render.push(AfterRender::Select(selector));
        }
    }
}

pub(super) fn close(state: &mut State) {
    if page::find(".popup:focus-within").is_some() {
        page::focus(".menu > [aria-expanded=true]");
    }
    set_popup(state, None);
}

fn set_popup(state: &mut State, popup: Option<Popup>) {
    state.panels.popup = popup;
    state.panels.report = None;
    state.panels.settings.has_large_qr = false;
}
