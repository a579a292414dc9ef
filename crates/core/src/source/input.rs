//! The weights and the message that a scenario gives.

use super::message::Message;
use super::text::normalize;
use super::{Source, blocks, list};
use crate::error::Result;
use crate::pace::Pace;
use crate::scenario::{Order, Scenario, Typed, Unit};
use std::cell::OnceCell;
use std::rc::Rc;

pub struct Input {
    /// From the weight list if there is one, and else from counting the message.
    pub(crate) source: Rc<Source>,
    /// Empty if none was given.
    pub(crate) message: Rc<Message>,
    /// What a pasted table had in it besides weights.
    pub(crate) skipped: Option<String>,
    /// What stands for an opened file in a link, kept because every step rewrites the address.
    pub(crate) linked_text: OnceCell<Typed>,
    pub(crate) linked_weights: OnceCell<Typed>,
    read_from: Scenario,
}

impl Input {
    /// Takes over what still holds of `earlier`, so that a long file is counted once.
    pub(crate) async fn read(
        scenario: &Scenario,
        earlier: Option<Rc<Self>>,
        pace: &Pace,
    ) -> Result<Rc<Self>> {
        scenario.check_size()?;
        let earlier = earlier.filter(|earlier| {
            let old = &earlier.read_from;
            old.text == scenario.text
                && old.file == scenario.file
                && old.symbols == scenario.symbols
        });
        let message = match earlier {
            Some(old)
                if old.read_from.weights == scenario.weights
                    && old.read_from.order == scenario.order =>
            {
                return Ok(old);
            }
            Some(old) => old.message.clone(),
            None => Rc::new(read_message(scenario, pace).await?),
        };
        let (mut source, mut skipped) = (message.counts.clone(), None);
        if let Some(weights) = &scenario.weights {
            let mut listed;
            (listed, skipped) = list::read(&normalize(weights), pace).await?;
            pace.rest("Reading the weights", 1, 2).await;
            listed.unit = scenario.symbols;
            source = Rc::new(if scenario.symbols.block() > 1 {
                blocks::extend(&listed, scenario.symbols)?
            } else {
                listed
            });
        }
        if scenario.order == Order::Alphabetical {
            source = Rc::new(source.alphabetical());
        }
        Ok(Rc::new(Self {
            source,
            message,
            skipped,
            linked_text: OnceCell::new(),
            linked_weights: OnceCell::new(),
            read_from: scenario.clone(),
        }))
    }

    /// Whether the weights are the message's own counts.
    pub(crate) fn is_counted(&self) -> bool {
        self.read_from.weights.is_none()
    }

    pub(crate) fn has_message(&self) -> bool {
        self.message.len() > 0
    }
}

async fn read_message(scenario: &Scenario, pace: &Pace) -> Result<Message> {
    let typed = normalize(scenario.text.as_deref().unwrap_or_default());
    let text = match scenario.file.as_deref() {
        Some(file) => match &file.text {
            Some(text) if scenario.symbols != Unit::Bytes => text,
            _ => return Message::of_bytes(&file.bytes, pace).await,
        },
        None => &*typed,
    };
    Message::of_text(text, scenario.symbols, pace).await
}
