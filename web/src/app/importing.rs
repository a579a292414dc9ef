//! Files and pasted text: what they were taken as, and taking them otherwise.

use super::{App, Done};
use crate::browser::files::{self, Decoded, ENCODINGS};
use crate::browser::work::Work;
use huffscope_core::page::{Document, Edit, Import, Scenario, Sniffed, Taken, import, normalize};
use std::rc::Rc;
use yew::Context;

#[derive(Clone)]
pub struct Opened {
    /// Without a name, it was pasted.
    pub document: Rc<Document>,
    pub encoding: Option<&'static str>,
    pub is_office: bool,
    pub taken: Taken,
    pub skipped: Option<String>,
    /// The scenario that it led to; `None` while it has not been accepted.
    led_to: Option<Scenario>,
}

impl Opened {
    /// Whether the input of `scenario` still comes from here.
    pub(super) fn is_behind(&self, scenario: &Scenario) -> bool {
        let input = |scenario: &Scenario| {
            (
                scenario.file.clone(),
                scenario.text.clone(),
                scenario.weights.clone(),
                scenario.tree.clone(),
            )
        };
        self.led_to
            .as_ref()
            .is_some_and(|led_to| input(led_to) == input(scenario))
    }
}

impl App {
    /// Pauses first, since the next step would replace the work.
    fn read(&mut self, ctx: &Context<Self>, work: Work<Done>) {
        self.ticker = None;
        self.start(ctx, work);
    }

    pub(super) fn open(&mut self, ctx: &Context<Self>, file: web_sys::File) {
        self.read(
            ctx,
            Work::new(|pace| async move { Done::File(files::read(file, pace).await) }),
        );
    }

    pub(super) fn decode_again(&mut self, ctx: &Context<Self>, label: &str) {
        let Some(document) = self.opened.as_ref().map(|opened| opened.document.clone()) else {
            return;
        };
        let sniffed = ENCODINGS
            .iter()
            .find(|known| known.0 == label)
            .map_or(Sniffed::Binary, |known| Sniffed::Text(known.0));
        self.read(
            ctx,
            Work::new(|pace| async move {
                Done::File(Ok(files::decode_again(&document, sniffed, pace).await))
            }),
        );
    }

    pub(super) fn paste(&mut self, ctx: &Context<Self>, text: &str) {
        let document = Document {
            name: String::new(),
            bytes: text.into(),
            text: Some(normalize(text).into()),
        };
        self.receive(
            ctx,
            Decoded {
                document,
                encoding: None,
                is_office: false,
            },
        );
    }

    pub(super) fn receive(
        &mut self,
        ctx: &Context<Self>,
        Decoded {
            document,
            encoding,
            is_office,
        }: Decoded,
    ) {
        let document = Rc::new(document);
        self.take(
            ctx,
            Opened {
                document,
                encoding,
                is_office,
                taken: Taken::Text,
                skipped: None,
                led_to: None,
            },
            None,
        );
    }

    pub(super) fn take_as(&mut self, ctx: &Context<Self>, wanted: Taken) {
        if let Some(opened) = self.opened.clone() {
            self.take(ctx, opened, Some(wanted));
        }
    }

    /// Takes what was opened as `wanted`, or as what it seems to be.
    fn take(&mut self, ctx: &Context<Self>, opened: Opened, wanted: Option<Taken>) {
        let work = |pace| async move {
            let Document { name, text, .. } = &*opened.document;
            let wanted = if text.is_some() {
                wanted
            } else {
                Some(Taken::Text)
            };
            let found = import(name, text.as_deref().unwrap_or_default(), wanted, &pace).await;
            Done::Import(opened, found)
        };
        self.read(ctx, Work::new(work));
    }

    pub(super) fn accept(&mut self, ctx: &Context<Self>, mut opened: Opened, found: Import) {
        let document = opened.document.clone();
        (opened.taken, opened.skipped) = (found.taken, found.skipped);
        match found.edit {
            Ok(edit) => {
                let next = match (found.taken, &document.text) {
                    (Taken::Text, Some(text)) if document.name.is_empty() => self
                        .scenario
                        .edited(&Edit::set("text", text).without("weights")),
                    (Taken::Text, _) => self.scenario.with_file(document),
                    _ => self.scenario.edited(&edit),
                };
                opened.led_to = Some(next.clone());
                self.opened = Some(opened);
                self.change(ctx, next, true);
            }
            Err(error) => {
                (opened.led_to, self.refusal) = (None, Some(error));
                self.opened = Some(opened);
                self.refresh(ctx);
            }
        }
    }
}
