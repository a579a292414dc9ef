//! The root component: one state, one function that changes it, and one that draws it.

use crate::browser::page;
use crate::listeners::{HANDLERS, Handler};
use crate::msg::Msg;
use crate::state::State;
use crate::{components, update};
use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use yew::html::Scope;
use yew::prelude::*;

pub struct App {
    state: State,
    _listeners: Vec<EventListener>,
}

fn listen(link: Scope<App>, handler: &'static Handler) -> EventListener {
    EventListener::new_with_options(
        &window(),
        handler.event,
        EventListenerOptions::enable_prevent_default(),
        move |event| {
            // Drawing can move the focus, and the state is not to be had while it is being drawn.
            let Some(msg) = link
                .get_component()
                .and_then(|app| (handler.respond)(&app.state, event))
            else {
                return;
            };
            if handler.replaces_default {
                event.prevent_default();
            }
            link.send_message(msg);
        },
    )
}

impl Component for App {
    type Message = Msg;
    type Properties = ();

    fn create(ctx: &Context<Self>) -> Self {
        let mut state = State::new(ctx.link().callback(|msg| msg));
        update::start(&mut state);
        Self {
            state,
            _listeners: HANDLERS
                .iter()
                .map(|handler| listen(ctx.link().clone(), handler))
                .collect(),
        }
    }

    fn update(&mut self, _: &Context<Self>, msg: Msg) -> bool {
        update::update(&mut self.state, msg)
    }

    fn view(&self, _: &Context<Self>) -> Html {
        components::page(&self.state)
    }

    fn rendered(&mut self, _: &Context<Self>, _is_first: bool) {
        self.state.after_render.retain(|action| {
            let waits = action.waits_for_panel();
            if !waits {
                action.run();
            }
            waits
        });
        // A button that has just been disabled would take the keyboard's place with it.
        if page::find(".player button:disabled:focus").is_some() {
            page::focus("#play");
        }
    }
}
