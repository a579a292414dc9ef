//! The Bits box of a lesson, and the story of what it decodes to.

use super::worked_out::Lesson;
use crate::error::Result;
use crate::limits;
use crate::scenario::Algorithm;
use crate::scenario::Scenario;
use crate::scenario::View;
use crate::story::Story;
use crate::story::adaptive::Receive;
use crate::story::coding::Coding;
use crate::story::coding::Meaning;
use crate::story::decode::Decode;
use crate::story::decode::Manner;
use crate::story::decode::Received;
use crate::story::decode::Reception;
use crate::story::decode::readings::EachReading;
use crate::story::packing;
use crate::words::say;
use huffscope_codes::Decoding;
use huffscope_codes::Pace;
use huffscope_codes::Spelling;
use huffscope_codes::adaptive::Run;
use huffscope_formats::digits::Digits;
use huffscope_formats::digits::{self};
use std::rc::Rc;

fn manner(Scenario { rules, viewing, .. }: &Scenario) -> Manner {
    let is_canonical = match rules.algorithm {
        Algorithm::LIMITED => true,
        Algorithm::CUSTOM if rules.own_code.lengths.is_some() => true,
        _ => rules.is_canonical,
    };
    match (is_canonical, viewing.decodes_by_table) {
        (false, _) => Manner::OnlyByTree,
        (true, false) => Manner::ByTree,
        (true, true) => Manner::ByTable,
    }
}

/// What the message's own digits decode to, if those typed are the same but for a few flips.
async fn original(coding: &Coding, sent: Digits, typed: &Digits, pace: &Pace) -> Option<Received> {
    let digits = Some(sent).filter(|sent| Reception::is_flipped(sent, typed))?;
    match coding.decode(&digits, pace).await {
        Meaning::One(decoding) => Some(Received { digits, decoding }),
        Meaning::Any(_) => None,
    }
}

async fn receiver(sender: &Run, reception: Reception, pace: &Pace) -> Result<Receive> {
    let alphabet = sender.alphabet();
    let message = Spelling::new(&reception.decoding().symbols, alphabet.letters())?;
    let run = Run::new(
        sender.method(),
        alphabet,
        message,
        &pace.during(say!(working_decoding)),
    )
    .await;
    Ok(Receive {
        run: Rc::new(run),
        reception,
    })
}

/// Fills the Bits box and decodes it, if it is on show or holds digits of its own. In the Decode view that is
/// the lesson's story, and only there does a fault matter.
pub(super) async fn decode(
    lesson: &mut Lesson,
    coding: &Coding,
    scenario: &Scenario,
    pace: &Pace,
) -> Result<()> {
    let typed = &scenario.viewing.bits;
    let is_on_show = scenario.viewing.view == View::Decode;
    if typed.is_none() && !is_on_show {
        return Ok(());
    }
    let packing = scenario
        .viewing
        .packing
        .filter(|_| coding.radix().is_binary());
    let order = packing.unwrap_or_default();
    let read = |text: &str| digits::read(text, coding.radix(), order);
    let sent = coding.first_digits().unwrap_or_default();
    let unpadded = read(&sent);
    let in_bytes = || digits::as_bytes(&unpadded.values, order);
    lesson.bits = match typed {
        Some(typed) => typed.clone(),
        None if packing.is_some() && !sent.is_empty() => in_bytes().into(),
        None => sent.into(),
    };
    if typed.is_none() && lesson.material.message.len() > limits::SHORT_MESSAGE {
        lesson
            .notes
            .push(say!(decode_only_the_start, symbols = limits::SHORT_MESSAGE).into());
    }

    let digits = read(&lesson.bits);
    let meaning = coding.decode(&digits, pace).await;
    lesson.decoded = typed.as_ref().map(|_| meaning.symbols().to_vec());
    if is_on_show {
        lesson.alert = coding.fault(&digits, &meaning).or(lesson.alert.take());
        let (are_bytes, length) = (digits.are_bytes, unpadded.values.len());
        let sent = if are_bytes {
            read(&in_bytes())
        } else {
            unpadded
        };
        let padding = (are_bytes && sent.values == digits.values).then_some(length);
        let original = original(coding, sent, &digits, pace).await;
        let reception = |decoding| Reception {
            source: coding.symbols().clone(),
            radix: coding.radix(),
            received: Received { digits, decoding },
            original,
            padding,
        };
        lesson.story = story(coding, meaning, reception, manner(scenario), pace).await?;
        if are_bytes {
            // A typed code would have no codeword for it.
            let may_add_end = padding.is_some()
                && !scenario.input.has_end
                && scenario.rules.algorithm != Algorithm::CUSTOM;
            lesson.story = packing::beside_decoding(lesson.story.clone(), order, may_add_end);
        }
    }
    Ok(())
}

async fn story(
    coding: &Coding,
    meaning: Meaning,
    reception: impl FnOnce(Decoding) -> Reception,
    manner: Manner,
    pace: &Pace,
) -> Result<Rc<dyn Story>> {
    Ok(match (coding, meaning) {
        (Coding::Static { build, .. }, Meaning::One(decoding)) => Rc::new(Decode {
            code: build.code.clone(),
            reception: reception(decoding),
            manner,
        }),
        (Coding::Static { build, .. }, Meaning::Any(readings)) => Rc::new(EachReading {
            code: build.code.clone(),
            readings,
        }),
        (Coding::Adaptive(run), Meaning::One(decoding)) => {
            Rc::new(receiver(run, reception(decoding), pace).await?)
        }
        (Coding::Adaptive(_), Meaning::Any(_)) => unreachable!("an adaptive code is prefix-free"),
    })
}
