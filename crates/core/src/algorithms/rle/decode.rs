//! The Decode view, with a step for each token.

use super::encode::sheet;
use super::notation;
use super::parameters::Widths;
use super::runs::Runs;
use crate::error::{Error, Result};
use crate::i18n::{SourceText, tr};
use crate::limits;
use crate::story::{Frame, Story};
use huffscope_codes::rle::{self, Token};
use huffscope_codes::{Source, Unit};
use huffscope_formats::sheet::Sheet;

/// In bytes. A few tokens could ask for gigabytes.
pub(super) const MAX_DECODED_SIZE: usize = limits::TYPED;

fn add_tokens(runs: &mut Runs, text: &str) -> Result<()> {
    let mut room = MAX_DECODED_SIZE;
    for (token, number) in notation::read(text, runs.source.unit()).zip(1usize..) {
        let notation::TypedToken { count, name } = token?;
        // The name of a byte is longer than the byte.
        let size = if runs.source.unit() == Unit::Bytes {
            1
        } else {
            name.len()
        };
        room = room
            .checked_sub(count.saturating_mul(size))
            .ok_or_else(|| Error::new(tr!(rle_decoded_too_long, number)))?;
        let symbol = runs
            .source
            .id(&name)
            .map_or_else(|| runs.source.push(&name), Ok)?;
        runs.push(Token { count, symbol });
    }
    Ok(())
}

/// The runs before any error, and that error. `known` has the symbols of the message.
pub(super) fn read(text: &str, known: &Source, widths: Widths) -> (Runs, Option<Error>) {
    let mut runs = Runs::new(known.clone(), widths);
    let error = add_tokens(&mut runs, text).err();
    (runs, error)
}

pub(super) struct TokenSteps {
    pub(super) runs: Runs,
    /// Whether an error stopped the decoding.
    pub(super) is_stopped: bool,
}

impl Story for TokenSteps {
    fn last(&self) -> usize {
        if self.runs.len() == 0 {
            0
        } else {
            self.runs.len() + 1
        }
    }

    fn frame(&self, step: usize) -> Frame {
        let runs = &self.runs;
        let (tokens, symbols) = (step.min(runs.len()), runs.message_len());
        let at_rest = |caption| runs.frame(&runs.idle(tokens, true), caption);
        let frame = match step {
            _ if step == self.last() && self.is_stopped => at_rest(tr!(decode_stopped, symbols)),
            _ if runs.len() == 0 => at_rest(tr!(rle_decode_nothing)),
            0 => at_rest(tr!(rle_decode_opening, tokens = runs.len())).at_line(0),
            _ if step == self.last() => at_rest(tr!(rle_decode_summary, tokens, symbols)),
            _ => {
                let token = runs.token(step - 1);
                let caption = tr!(
                    rle_decode_token,
                    token = runs.label(token),
                    count = token.count,
                    symbol = runs.source.mention(token.symbol)
                );
                runs.frame(&runs.after(step - 1, true), caption).at_line(1)
            }
        };
        frame
            .with_procedure(tr!(rle_decode_procedure))
            .with_decoded(runs.source.spell(rle::decode(runs.tokens().take(tokens))))
    }

    fn steps(&self, step: usize) -> Option<Sheet<'_>> {
        Some(sheet(&self.runs, step.min(self.runs.len())))
    }
}
