//! Choosing the alphabet, and working out its fixed codes.

use super::parameters::AlphabetChoice;
use crate::error::{Error, Result};
use crate::i18n::{SourceText, alphabet_name, count, superscript, tr};
use crate::note::{Choice, ChoiceOption};
use crate::scenario::{ByHandEdit, Edit};
use crate::story::{Block, Card, DataTable, window};
use huffscope_codes::adaptive::{Alphabet, e_and_r};
use huffscope_codes::{
    Message, Pace, Spelling, SymbolId, {self as codes},
};
use huffscope_formats::symbol::visible;
use huffscope_formats::text::normalize;

/// An alphabet up to this size is listed whole, and of a larger one only a few letters are.
const MAX_LISTED: usize = 256;
const WINDOW_SIZE: usize = 16;

/// The alphabet that was chosen, or else the first that holds the message; and the message in its letters.
pub(crate) async fn for_message(
    choice: Option<AlphabetChoice>,
    message: &Message,
    pace: &Pace,
) -> Result<(Alphabet, Spelling)> {
    let unit = message.counts().unit();
    let alphabet = match choice {
        None => Alphabet::fitting(message.counts()),
        Some(AlphabetChoice::Standard(standard)) => Alphabet::standard(standard, unit),
        Some(AlphabetChoice::Listed(letters)) => {
            let listing = Message::of_text(&normalize(&letters), unit, pace).await?;
            if listing.is_empty() {
                return Err(Error::new(tr!(alphabet_empty)));
            }
            Alphabet::listed(&listing)?
        }
    };
    let alphabet = alphabet.ended_like(message.counts())?;
    match message.spelled_in(alphabet.letters()) {
        Ok(spelling) => Ok((alphabet, spelling)),
        Err(codes::Error::UnknownSymbol { name, position }) => {
            let text = tr!(
                alphabet_lacks,
                name = visible(&name),
                position = position + 1,
                alphabet = alphabet_name(&alphabet)
            );
            let fitting = alphabet_name(&Alphabet::fitting(message.counts()));
            Err(Error::new(text).with_fix(
                tr!(alphabet_use_fitting, alphabet = fitting),
                [AlphabetChoice::edit(None)],
            ))
        }
        Err(other) => Err(other.into()),
    }
}

/// How m splits into e and r.
pub(crate) fn equation(alphabet: &Alphabet) -> String {
    let (e, r) = e_and_r(alphabet.size());
    tr!(
        alphabet_equation,
        m = alphabet.size().to_string(),
        power = format!("2{}", superscript(e)),
        e,
        r = r.to_string()
    )
}

/// The working for one letter's fixed code.
pub(crate) fn working(alphabet: &Alphabet, letter: SymbolId) -> String {
    let (_, r) = e_and_r(alphabet.size());
    let code = alphabet.fixed_code(letter);
    let symbol = alphabet.letters().mention(letter);
    let k = (letter + 1).to_string();
    let number = code.value.to_string();
    let bits = code.len;
    let code = code.to_string();
    if letter < 2 * r {
        tr!(fixed_code_long, symbol, k, number, bits, code)
    } else {
        tr!(fixed_code_short, symbol, k, number, bits, code)
    }
}

pub(super) fn card(alphabet: &Alphabet, letter: SymbolId) -> Card {
    let is_whole = alphabet.size() <= MAX_LISTED;
    let listed = window(
        letter,
        alphabet.size(),
        if is_whole { MAX_LISTED } else { WINDOW_SIZE },
    );
    let mut grid = DataTable::new(
        tr!(fixed_codes),
        [tr!(column_letter), "k".into(), tr!(column_fixed_code)],
    )
    .with_numbers(1..2);
    let mut choice = Choice {
        label: tr!(column_letter),
        options: Vec::new(),
    };
    for each in listed {
        let name = alphabet.letters().label(each);
        let is_chosen = each == letter;
        grid.push(
            vec![
                name.clone(),
                count(each + 1),
                alphabet.fixed_code(each).to_string(),
            ],
            is_chosen,
        );
        choice.options.push(ChoiceOption {
            key: each.to_string(),
            name,
            is_chosen,
            effect: Edit::ByHand(ByHandEdit::Letter(each)),
        });
    }
    let summary = if is_whole {
        tr!(fixed_codes_all)
    } else {
        tr!(fixed_codes_around)
    };
    let blocks = vec![
        Block::Text(equation(alphabet)),
        Block::Choice(choice),
        Block::Text(working(alphabet, letter)),
        Block::Details(summary, vec![Block::DataTable(grid)]),
    ];
    Card::new(
        tr!(
            fixed_codes_title,
            alphabet = alphabet_name(alphabet),
            letters = alphabet.size()
        ),
        blocks,
    )
}
