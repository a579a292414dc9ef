//! The coder of FGK and Vitter.

use super::channel::SenderReceiver;
use super::numbered::{diagram, table};
use super::receive::AdaptiveDecode;
use super::sending::{send, transmissions};
use super::storyboard::TreeGallery;
use super::update::AdaptiveSteps;
use crate::coder::digits::{DigitCoder, Interpretation};
use crate::coder::measures::Measures;
use crate::coder::{BoxFuture, Coder, DecodeOutcome, Job, Outcome, digits};
use crate::error::Result;
use crate::i18n::tr;
use crate::on_demand::on_demand;
use crate::story::decode::ReceivedMessage;
use crate::story::{CodewordTable, Diagram, Story};
use huffscope_codes::adaptive::{Decoder, Method, Run};
use huffscope_codes::{Decoding, Pace, Source, Spelling};
use huffscope_formats::sheet::Sheet;
use std::rc::Rc;

struct AdaptiveCoder {
    run: Rc<Run>,
    /// Of the message's symbols.
    counts: Source,
}

pub(crate) async fn run(method: Method, job: Job<'_>) -> Result<Outcome> {
    let run = send(method, job).await?;
    let story: Rc<dyn Story> = if job.scenario.view_options.shows_storyboard {
        Rc::new(TreeGallery(run.clone()))
    } else {
        Rc::new(AdaptiveSteps {
            run: run.clone(),
            letter: job.scenario.by_hand.letter,
        })
    };
    Ok(Outcome {
        coder: Some(Rc::new(AdaptiveCoder {
            run,
            counts: job.input.message.counts().clone(),
        })),
        story: job.input.has_message().then_some(story),
        ..Outcome::default()
    })
}

async fn encoding_story(coder: &AdaptiveCoder, job: Job<'_>) -> Result<Option<Rc<dyn Story>>> {
    Ok(job
        .input
        .has_message()
        .then(|| digits::with_bytes(Rc::new(SenderReceiver(coder.run.clone())), coder, job)))
}

on_demand!(async fn encode_adaptive(coder: &'a AdaptiveCoder, job: Job<'a>) -> Option<Rc<dyn Story>> = encoding_story);
on_demand!(async fn decode_adaptive(coder: &'a AdaptiveCoder, job: Job<'a>) -> DecodeOutcome = digits::decode);

impl Coder for AdaptiveCoder {
    fn output(&self) -> Option<Box<dyn Iterator<Item = String> + '_>> {
        Some(Box::new(
            self.run
                .sent(0..self.run.len())
                .map(|sent| sent.to_string()),
        ))
    }

    fn cost(&self) -> Option<String> {
        Some(self.run.total().bits().to_string())
    }

    fn steps(&self) -> Sheet<'_> {
        transmissions(&self.run, self.run.len())
    }

    fn encode<'a>(&'a self, job: Job<'a>) -> BoxFuture<'a, Option<Rc<dyn Story>>> {
        Box::pin(encode_adaptive(self, job))
    }

    fn decode<'a>(&'a self, job: Job<'a>) -> BoxFuture<'a, DecodeOutcome> {
        Box::pin(decode_adaptive(self, job))
    }

    fn adaptive_run(&self) -> Option<&Rc<Run>> {
        Some(&self.run)
    }

    fn final_tree(&self) -> Option<(Diagram, CodewordTable)> {
        let diagram = diagram(&self.run, self.run.after(self.run.len()).encoder.places());
        let table = table(&self.run, &diagram);
        Some((diagram, table))
    }

    fn measures(&self, _naming_bits: usize) -> Option<Measures> {
        Some(Measures::of_run(&self.run, &self.counts))
    }
}

impl DigitCoder for AdaptiveCoder {
    fn symbols(&self) -> &Source {
        self.run.alphabet().letters()
    }

    async fn read(&self, digits: &[u8], pace: &Pace) -> Interpretation {
        let mut decoder = Decoder::new(self.run.method(), self.run.alphabet().size());
        Interpretation::One(
            decoder
                .decoding(digits, &pace.during(tr!(working_decoding)))
                .await,
        )
    }

    async fn decoding_story(
        &self,
        meaning: Interpretation,
        received_message: impl FnOnce(Decoding) -> ReceivedMessage,
        job: Job<'_>,
    ) -> Result<Rc<dyn Story>> {
        let Interpretation::One(decoding) = meaning else {
            unreachable!("an adaptive code is prefix-free")
        };
        let alphabet = self.run.alphabet();
        let message = Spelling::new(&decoding.symbols, alphabet.letters())?;
        let run = Run::new(
            self.run.method(),
            alphabet,
            message,
            &job.pace.during(tr!(working_decoding)),
        )
        .await;
        Ok(Rc::new(AdaptiveDecode {
            run: Rc::new(run),
            received_message: received_message(decoding),
        }))
    }
}
