//! The page's one state, and the one function that changes it.

mod importing;
mod keys;
mod layout;
mod listeners;
mod playing;
mod working;

pub use importing::Opened;

use crate::browser::address::Address;
use crate::browser::work::Work;
use crate::browser::{crash, files::Decoded, page};
use crate::parts::controls::LONGEST_IN_BOX;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use huffscope_core::Error;
use huffscope_core::page::{Document, Edit, Export, Frame, Import, Lesson, Scenario, Taken, Typed};
use std::rc::Rc;
use yew::prelude::*;

/// In milliseconds.
const DRAWING_TIME: u32 = 60;

#[derive(Clone)]
pub enum Msg {
    Edit(Edit),
    /// An edit from typing, which shares its entry in the history with the keystrokes around it.
    Type(Edit),
    /// Switches the input between Text and Weights.
    UseWeights(bool),
    FlipDigit(usize),
    /// By so many steps.
    Move(isize),
    /// To the next symbol, or the previous.
    Skip(bool),
    Play(bool),
    Tick,
    Speed(usize),
    Point(Option<usize>),
    Popup(Option<Popup>),
    Toggle(Switch),
    /// Says what came of a copy or a download.
    Report(&'static str),
    /// Selects the text of the box that matches, once that has been drawn.
    Select(&'static str),
    Navigated,
    WriteAddress,
    Resume,
    Cancel,
    OpenFile(web_sys::File),
    Pasted(String),
    TakeAs(Taken),
    Encoding(String),
    Redraw,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Popup {
    More,
    Examples,
    Rules,
    Share,
    Keys,
}

/// Settings of the page that are no part of what it shows, and so not of the link.
#[derive(Clone, Copy)]
pub enum Switch {
    ShareWithoutStep,
    ShareWithoutKey,
    LargeQr,
    EmbedInput,
    EmbedTable,
    EmbedProcedure,
    EmbedAutoplay,
    NoHelpKey,
    Details,
}

enum Done {
    Lesson(Result<Lesson, Error>),
    File(Result<Decoded, Error>),
    Import(Opened, Import),
    Export(Result<Export, Error>, Option<web_sys::Element>),
}

/// What the other input mode held, so that switching back loses nothing.
#[derive(Default)]
struct Stash {
    text: Option<Typed>,
    file: Option<Rc<Document>>,
    weights: Option<Typed>,
}

#[derive(Default)]
pub struct App {
    pub scenario: Scenario,
    /// The last good lesson, which stays in view while the input is bad or still being worked on.
    pub lesson: Option<Rc<Lesson>>,
    /// What `lesson` was prepared for.
    prepared: Option<Scenario>,
    pub frame: Rc<Frame>,
    pub step: usize,
    /// Why there is no lesson for the scenario.
    error: Option<Error>,
    /// Why a link or a file was not taken.
    refusal: Option<Error>,
    work: Option<Work<Done>>,
    /// When the page started on the message in hand, and so when its slice of work began.
    began: f64,
    pub export: Option<Result<Rc<Export>, Error>>,
    /// The export's figures, if it is a storyboard.
    pub storyboard: Option<web_sys::Element>,
    pub opened: Option<Opened>,
    stash: Stash,
    /// Set while playing.
    ticker: Option<Timeout>,
    /// Whether to play as soon as there is a lesson.
    autoplays: bool,
    pub speed: usize,
    pub pointed: Option<usize>,
    pub popup: Option<Popup>,
    switches: u32,
    pub report: &'static str,
    /// Whether the user has been left to copy by hand, and so needs all of an export in its box.
    pub selecting: bool,
    address: Address,
    /// Whether the address is behind the scenario.
    unwritten: bool,
    typing: bool,
    /// What to do once the page has been drawn.
    then: Vec<Box<dyn FnOnce()>>,
    _listeners: Vec<EventListener>,
}

/// Whether just taking in its text or weights can use up a whole slice, so that other work has to wait.
fn is_bulky(scenario: &Scenario) -> bool {
    [&scenario.text, &scenario.weights].iter().any(|typed| {
        typed
            .as_ref()
            .is_some_and(|typed| typed.len() > LONGEST_IN_BOX)
    })
}

impl App {
    pub fn is_on(&self, switch: Switch) -> bool {
        self.switches >> switch as u32 & 1 == 1
    }

    /// The lesson, if it is the one for the scenario.
    pub fn current(&self) -> Option<&Rc<Lesson>> {
        self.lesson.as_ref().filter(|_| {
            self.prepared
                .as_ref()
                .is_some_and(|prepared| prepared.same_lesson(&self.scenario))
        })
    }

    /// The scenario as a link carries it.
    pub fn portable(&self) -> Scenario {
        self.current().map_or_else(
            || self.scenario.clone(),
            |lesson| lesson.portable(&self.scenario),
        )
    }

    fn focus(&mut self, selector: &'static str) {
        self.then.push(Box::new(move || page::focus(selector)));
    }

    /// Goes to another scenario, and takes the address along.
    fn change(&mut self, ctx: &Context<Self>, next: Scenario, new_entry: bool) {
        if new_entry {
            if self.address.is_due() {
                self.write_address(ctx);
            }
            self.address.start_entry();
        }
        if next.present != self.scenario.present {
            page::set_fullscreen(next.present);
            self.focus(if next.present {
                "#stage-card"
            } else {
                "#present"
            });
        }
        if next.export.is_some() != self.scenario.export.is_some() {
            self.focus(if next.export.is_some() {
                "#export-panel select"
            } else {
                "#export"
            });
        }
        if next.tries != self.scenario.tries {
            self.focus("#answer");
        }
        (self.refusal, self.unwritten, self.autoplays) = (None, true, false);
        self.show(ctx, next);
    }

    fn show(&mut self, ctx: &Context<Self>, next: Scenario) {
        crash::remember(&next);
        if !next.same_lesson(&self.scenario) {
            self.ticker = None;
            if is_bulky(&next) {
                self.began = f64::MIN;
            }
        }
        if next.present != self.scenario.present {
            page::set_presenting(next.present);
        }
        if self
            .opened
            .as_ref()
            .is_some_and(|opened| !opened.is_behind(&next))
        {
            self.opened = None;
        }
        (self.scenario, self.report, self.selecting) = (next, "", false);
        self.refresh(ctx);
    }

    fn edit(&mut self, ctx: &Context<Self>, edit: &Edit, typing: bool) {
        let continues = std::mem::replace(&mut self.typing, typing) && typing;
        if !edit.only_steps()
            && self
                .popup
                .is_some_and(|popup| matches!(popup, Popup::More | Popup::Examples))
        {
            self.set_popup(None);
        }
        self.change(
            ctx,
            self.scenario.edited(edit),
            !edit.only_steps() && !continues,
        );
    }

    fn navigate(&mut self, ctx: &Context<Self>) {
        let (scenario, refusal) = Scenario::from_link(self.address.arrive());
        (self.refusal, self.unwritten, self.typing, self.opened) = (refusal, false, false, None);
        self.autoplays = scenario.autoplay && !page::prefers_reduced_motion();
        self.show(ctx, scenario);
        self.autoplay(ctx);
    }

    /// A keystroke is drawn before its link is written, and so is a step whose link is long.
    fn update_address(&mut self, ctx: &Context<Self>) {
        if self.typing || self.scenario.file.is_some() || is_bulky(&self.scenario) {
            self.address
                .postpone(DRAWING_TIME, ctx.link().callback(|()| Msg::WriteAddress));
        } else {
            self.write_address(ctx);
        }
    }

    fn write_address(&mut self, ctx: &Context<Self>) {
        // Until a file is counted there are no weights to put in its place.
        let is_ready =
            self.scenario.file.is_none() || self.work.is_none() || self.current().is_some();
        let mut address = std::mem::take(&mut self.address);
        let link = || (self.unwritten && is_ready).then(|| self.portable().to_link());
        address.write(link, ctx.link().callback(|()| Msg::WriteAddress));
        self.address = address;
    }

    fn use_weights(&mut self, ctx: &Context<Self>, on: bool) {
        let Scenario {
            text,
            file,
            weights,
            ..
        } = self.scenario.clone();
        if on == weights.is_some() {
            return;
        }
        let next = if on {
            let is_unchanged = self.stash.text == text && self.stash.file == file;
            let counts = || {
                self.current()
                    .filter(|_| self.scenario.symbols.is_single())
                    .map(|lesson| lesson.weight_list())
                    .unwrap_or_default()
            };
            let list = self
                .stash
                .weights
                .as_deref()
                .filter(|_| is_unchanged || self.stash.text.is_none())
                .map_or_else(counts, String::from);
            self.stash = Stash {
                text,
                file,
                weights: None,
            };
            self.scenario
                .edited(&Edit::set("weights", list).without("text"))
        } else {
            if file.is_some() || text.as_deref().is_some_and(|text| !text.is_empty()) {
                (self.stash.text, self.stash.file) = (text, file);
            }
            self.stash.weights = weights;
            let next = self.scenario.edited(
                &Edit::set("text", self.stash.text.as_deref().unwrap_or_default())
                    .without("weights"),
            );
            self.stash.text = next.text.clone().filter(|_| self.stash.file.is_none());
            Scenario {
                text: self.stash.text.clone(),
                file: self.stash.file.clone(),
                ..next
            }
        };
        self.change(ctx, next, true);
    }

    fn set_popup(&mut self, popup: Option<Popup>) {
        if popup.is_none() && page::find(".popup:focus-within").is_some() {
            page::focus("[aria-expanded=true]");
        }
        if popup.is_some() {
            self.focus(".popup");
        }
        self.switches &= !(1 << Switch::LargeQr as u32);
        (self.popup, self.report) = (popup, "");
    }
}

impl Component for App {
    type Message = Msg;
    type Properties = ();

    fn create(ctx: &Context<Self>) -> Self {
        let mut app = Self {
            speed: playing::USUAL_SPEED,
            _listeners: listeners::listen(ctx.link()),
            ..Self::default()
        };
        app.began = page::now();
        app.navigate(ctx);
        app
    }

    fn update(&mut self, ctx: &Context<Self>, msg: Msg) -> bool {
        self.began = page::now();
        match msg {
            Msg::Edit(edit) => {
                self.ticker.take_if(|_| edit.only_steps());
                self.edit(ctx, &edit, false);
            }
            Msg::Type(edit) => self.edit(ctx, &edit, true),
            Msg::UseWeights(on) => self.use_weights(ctx, on),
            Msg::FlipDigit(index) => {
                let Some(edit) = self
                    .current()
                    .map(|lesson| lesson.flip(index, &self.scenario))
                else {
                    return false;
                };
                self.edit(ctx, &edit, false);
            }
            Msg::Move(steps) => self.pause_at(ctx, self.step.saturating_add_signed(steps)),
            Msg::Skip(forward) => {
                let Some(step) = self
                    .current()
                    .and_then(|lesson| lesson.skip(self.step, forward))
                else {
                    return false;
                };
                self.pause_at(ctx, step);
            }
            Msg::Play(true) => self.play(ctx),
            Msg::Play(false) => self.ticker = None,
            Msg::Tick => self.tick(ctx),
            Msg::Speed(speed) => self.speed = speed,
            Msg::Point(symbol) => return std::mem::replace(&mut self.pointed, symbol) != symbol,
            Msg::Popup(popup) if popup == self.popup => return false,
            Msg::Popup(popup) => self.set_popup(popup),
            Msg::Toggle(switch) => {
                (self.switches, self.report) = (self.switches ^ 1 << switch as u32, "")
            }
            Msg::Report(report) => self.report = report,
            Msg::Select(selector) => {
                self.selecting = true;
                self.then.push(Box::new(move || page::select(selector)));
            }
            Msg::Navigated => self.navigate(ctx),
            Msg::WriteAddress => {
                self.write_address(ctx);
                return false;
            }
            Msg::Resume => self.resume(ctx),
            Msg::Cancel => self.cancel(),
            Msg::OpenFile(file) => self.open(ctx, file),
            Msg::Pasted(text) => self.paste(ctx, &text),
            Msg::TakeAs(taken) => self.take_as(ctx, taken),
            Msg::Encoding(label) => self.decode_again(ctx, &label),
            Msg::Redraw => {}
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        self.layout(&ctx.link().callback(|msg| msg))
    }

    fn rendered(&mut self, _ctx: &Context<Self>, _first: bool) {
        self.then.drain(..).for_each(|task| task());
        // A button that has just been disabled would take the keyboard's place with it.
        if page::find(".player button:disabled:focus").is_some() {
            page::focus("#play");
        }
    }
}
