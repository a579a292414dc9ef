//! The message, coded by one of the two methods.

use super::exact::{Direction, ExactSteps};
use super::message::ModelledMessage;
use super::parameters::{self, TAG};
use super::registers::RegisterSteps;
use crate::coder::{Job, check_message_size, prefix_code};
use crate::error::{Error, Result};
use crate::i18n::{SourceText, tr};
use crate::story::Story;
use std::rc::Rc;

pub(super) enum Method {
    Exact(Rc<ExactSteps>),
    Registers(Rc<RegisterSteps>),
}

pub(super) struct ArithmeticCoder {
    pub(super) method: Method,
    /// Whether the weights are the message's own counts.
    pub(super) is_counted: bool,
}

impl ArithmeticCoder {
    pub(super) async fn new(job: Job<'_>) -> Result<Self> {
        let (rules, source) = (&job.scenario.rules, &job.input.source);
        check_message_size(job.input.message.size())?;
        let symbols = prefix_code::spelling(job.input, source).0?;
        if let Some(&symbol) = symbols
            .distinct()
            .iter()
            .find(|&&symbol| source.weight(symbol) == 0)
        {
            return Err(Error::new(tr!(
                arithmetic_weightless,
                symbol = source.label(symbol)
            )));
        }
        if source.total() == 0 {
            return Err(Error::new(tr!(
                arithmetic_weightless,
                symbol = source.label(0)
            )));
        }
        let message = ModelledMessage::new(source, symbols);
        let method = match parameters::register(rules, &message.model, message.len())?
            .filter(|_| message.len() > 0)
        {
            Some(width) => Method::Registers(Rc::new(
                RegisterSteps::new(message, width, None, job.pace).await,
            )),
            None => Method::Exact(Rc::new(ExactSteps::new(
                message,
                Direction::Encoding(TAG.get(rules)),
            ))),
        };
        Ok(Self {
            method,
            is_counted: job.input.is_counted(),
        })
    }

    pub(super) fn message(&self) -> &ModelledMessage {
        match &self.method {
            Method::Exact(steps) => &steps.message,
            Method::Registers(steps) => steps.message(),
        }
    }

    pub(super) fn story(&self) -> Rc<dyn Story> {
        match &self.method {
            Method::Exact(steps) => steps.clone(),
            Method::Registers(steps) => steps.clone(),
        }
    }

    /// The number of bits that it sends.
    pub(super) fn len(&self) -> usize {
        match &self.method {
            Method::Exact(steps) => steps.bits.len(),
            Method::Registers(steps) => steps.bits().len(),
        }
    }

    pub(super) fn bit(&self, position: usize) -> u8 {
        match &self.method {
            Method::Exact(steps) => steps.bits[position],
            Method::Registers(steps) => steps.bits().get(position),
        }
    }
}
