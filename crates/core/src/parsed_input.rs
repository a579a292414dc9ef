//! The parsed input: the weights and the message that a code is made from.

use crate::compressed_file::{CompressedFile, inspect};
use crate::error::{Error, Result};
use crate::i18n::{language, tr};
use crate::note::Note;
use crate::on_demand::on_demand;
use crate::scenario::{
    BlockSize, Edit, FileSelection, Input, InputEdit, Language, SymbolOrder, UserText,
};
use crate::{limits, reading};
use huffscope_codes::{END, Message, Pace, Source, Unit, nth_extension};
use huffscope_formats::listing::{Listing, Request};
use huffscope_formats::text::normalize;
use huffscope_formats::values::Values;
use huffscope_formats::weights;
use std::borrow::Cow;
use std::cell::OnceCell;
use std::rc::Rc;

/// The weights and the message of a scenario, read and counted.
pub struct ParsedInput {
    /// From the weight list if there is one, and else from counting the message.
    pub(crate) source: Source,
    /// The same, in the order of the input.
    pub(crate) as_given: Source,
    /// Empty if none was given.
    pub(crate) message: Message,
    /// How the weights were read unless they are a plain list, and any doubt about that.
    pub(crate) notes: Vec<Note>,
    /// A compressed file gives weights, and no message.
    pub(crate) compressed_file: Option<CompressedFile>,
    /// What stands for an opened file in a link, kept because every step rewrites the address.
    linked_text: OnceCell<UserText>,
    linked_weights: OnceCell<UserText>,
    read_from: Input,
    /// The language of `notes`.
    language: Language,
}

/// A file's own bytes if those are its symbols, and else the text.
enum MessageContent<'a> {
    Text(Cow<'a, str>),
    Bytes(&'a [u8]),
}

fn content(input: &Input) -> MessageContent<'_> {
    let Some(file) = input
        .file
        .as_ref()
        .filter(|_| !input.file_selection.shows_codes)
    else {
        return MessageContent::Text(normalize(input.text.as_deref().unwrap_or_default()));
    };
    match &file.text {
        Some(text) if input.unit != Unit::Bytes => MessageContent::Text(text.into()),
        _ => MessageContent::Bytes(&file.bytes),
    }
}

/// The numbers with a space between each two, if the input is to be read as a list of whole numbers.
fn number_list(input: &Input) -> Option<String> {
    let is_plain = input.weights.is_none()
        && !input.has_end
        && input.block_size() == 1
        && input.unit != Unit::Bytes;
    if !input.takes_numbers || !is_plain {
        return None;
    }
    let MessageContent::Text(text) = content(input) else {
        return None;
    };
    let items = || {
        text.split(|c: char| c.is_whitespace() || ",;，[]".contains(c))
            .filter(|item| !item.is_empty())
    };
    // Digits that start with a zero are symbols, such as bits.
    let is_number = |item: &str| {
        item.bytes().all(|byte| byte.is_ascii_digit())
            && (item.len() == 1 || !item.starts_with('0'))
    };
    items()
        .all(is_number)
        .then(|| Vec::from_iter(items()).join(" "))
}

async fn read_message(input: &Input, pace: &Pace) -> Result<Message> {
    let pace = &pace.during(tr!(working_counting));
    if let Some(numbers) = number_list(input) {
        return Ok(Message::of_text(&numbers, Unit::Words, pace).await?);
    }
    let message = match content(input) {
        _ if input.block.get() > 1
            && matches!(input.unit, Unit::Words | Unit::Bytes)
            && (input.text.is_some() || input.file.is_some()) =>
        {
            return Err(Error::new(tr!(blocks_need_characters)).with_fix(
                tr!(blocks_of_characters),
                [Edit::Input(InputEdit::Block(input.block))],
            ));
        }
        MessageContent::Text(text) if input.block_size() > 1 => {
            Message::of_blocks(&text, input.block_size(), pace).await?
        }
        MessageContent::Text(text) => Message::of_text(&text, input.unit, pace).await?,
        MessageContent::Bytes(bytes) => Message::of_bytes(bytes, pace).await?,
    };
    Ok(if input.has_end && !message.is_empty() {
        message.ended()?
    } else {
        message
    })
}

async fn read_compressed_file(
    input: &Input,
    earlier: Option<&ParsedInput>,
    pace: &Pace,
) -> Result<Option<CompressedFile>> {
    let Some(file) = input
        .file
        .as_ref()
        .filter(|_| input.file_selection.shows_codes)
    else {
        return Ok(None);
    };
    let is_of_the_same = |old: &&ParsedInput| {
        old.read_from.file == input.file
            && old.read_from.file_selection.entry == input.file_selection.entry
    };
    let known = earlier
        .filter(is_of_the_same)
        .and_then(|old| Some(old.compressed_file.as_ref()?.survey.clone()));
    inspect(file, input.file_selection, known, pace).await
}

async fn read_any_form(
    list: &str,
    column: Option<&str>,
    pace: &Pace,
) -> Result<(Listing, Option<Note>)> {
    let request = Request {
        column,
        ..Request::typed(Values::Weights)
    };
    let edits = |list| vec![Edit::Input(InputEdit::Weights(Some(list)))];
    let listing = weights::read(list, column, pace).await;
    // An error hides the list of columns, so this button is the only way to undo the choice.
    reading::judged(list, listing, request, edits, pace)
        .await
        .map_err(|error| match column {
            Some(_) => error.with_fix(tr!(column_usual), [Edit::Input(InputEdit::Column(None))]),
            None => error,
        })
}

on_demand!(async fn any_form(list: &'a str, column: Option<&'a str>, pace: &'a Pace) -> (Listing, Option<Note>) = read_any_form);

async fn read_weights(list: &str, input: &Input, pace: &Pace) -> Result<(Source, Vec<Note>)> {
    let pace = pace.during(tr!(working_weights));
    let list = normalize(list);
    let (listing, warning) = match weights::read_plain(&list) {
        Some(listing) => (listing, None),
        None => any_form(&list, input.column.as_deref(), &pace).await?,
    };
    pace.rest(1, 2).await;
    let notes = Note::on(&listing).into_iter().chain(warning).collect();
    let source = if input.block_size() > 1 {
        nth_extension(&listing.source, input.block_size())?
    } else {
        listing.source.with_unit(input.unit)
    };
    Ok((source, notes))
}

pub(crate) fn in_order(source: &Source, order: SymbolOrder) -> Source {
    match order {
        SymbolOrder::Input => source.clone(),
        SymbolOrder::Alphabetical => source.alphabetical(),
    }
}

impl ParsedInput {
    pub(crate) fn order(&self) -> SymbolOrder {
        self.read_from.order
    }

    /// Takes over what still holds of `earlier`, so that a long file is counted once.
    pub(crate) async fn read(
        input: &Input,
        earlier: Option<Rc<Self>>,
        pace: &Pace,
    ) -> Result<Rc<Self>> {
        let has_same_message = |old: &Input| {
            old.text == input.text
                && old.file == input.file
                && old.unit == input.unit
                && old.block == input.block
                && old.has_end == input.has_end
                && old.takes_numbers == input.takes_numbers
                && (!input.takes_numbers || old.weights == input.weights)
                && old.file_selection == input.file_selection
        };
        let message = match &earlier {
            Some(earlier) if earlier.read_from == *input && earlier.language == language() => {
                return Ok(earlier.clone());
            }
            Some(earlier) if has_same_message(&earlier.read_from) => earlier.message.clone(),
            _ => read_message(input, pace).await?,
        };
        let compressed_file = read_compressed_file(input, earlier.as_deref(), pace).await?;
        let (mut source, notes) = match (
            &input.weights,
            compressed_file.as_ref().and_then(CompressedFile::table),
        ) {
            (_, Some((_, book))) => (book.source().clone(), Vec::new()),
            (Some(list), None) => read_weights(list, input, pace).await?,
            (None, None) => (message.counts().clone(), Vec::new()),
        };
        if input.has_end && input.weights.is_some() && !source.is_empty() {
            let counts = message.counts();
            source = source.ended(counts.end().map_or(END, |end| counts.name(end)))?;
        }
        Ok(Rc::new(Self {
            compressed_file,
            source: in_order(&source, input.order),
            as_given: source,
            message,
            notes,
            linked_text: OnceCell::new(),
            linked_weights: OnceCell::new(),
            read_from: input.clone(),
            language: language(),
        }))
    }

    /// Whether the message is a list of whole numbers, each of which is a symbol.
    pub(crate) fn is_of_numbers(&self) -> bool {
        number_list(&self.read_from).is_some()
    }

    /// Whether the weights are the message's own counts.
    pub(crate) fn is_counted(&self) -> bool {
        self.read_from.weights.is_none() && self.compressed_file.is_none()
    }

    /// The message as a file would hold it. `None` if there are only weights.
    pub(crate) fn bytes(&self) -> Option<Cow<'_, [u8]>> {
        (self.is_counted() || self.has_message()).then(|| match content(&self.read_from) {
            MessageContent::Text(Cow::Borrowed(text)) => text.as_bytes().into(),
            MessageContent::Text(Cow::Owned(text)) => text.into_bytes().into(),
            MessageContent::Bytes(bytes) => bytes.into(),
        })
    }

    /// The number of characters or bytes in the message, if the weights are its counts.
    pub(crate) fn characters(&self) -> Option<usize> {
        let is_of_characters =
            self.read_from.block_size() == 1 && self.message.counts().unit() != Unit::Words;
        let length = if is_of_characters {
            self.message.len() - usize::from(self.message.counts().end().is_some())
        } else {
            self.message.size()
        };
        (self.is_counted() && self.has_message()).then_some(length)
    }

    pub(crate) fn has_message(&self) -> bool {
        !self.message.is_empty()
    }

    /// The counts of the message, or of a compressed file's table, as a weight list. Empty if that would take more
    /// than `most` bytes.
    pub(crate) fn counts_as_list(&self, separator: &str, most: usize) -> String {
        let counts = if self.compressed_file.is_some() {
            &self.as_given
        } else {
            self.message.counts()
        };
        let list = weights::write(counts, separator);
        if list.len() <= most {
            list
        } else {
            String::new()
        }
    }

    /// The input without its file: with the file's text if that has at most `longest` bytes, or else its weights.
    pub(crate) fn portable(&self, longest: usize) -> Input {
        let mut input = self.read_from.clone();
        let Some(file) = input.file.take() else {
            return input;
        };
        let reads_the_same =
            |text: &str| input.unit != Unit::Bytes || text.as_bytes() == file.bytes;
        if let Some(text) = file
            .text
            .as_deref()
            .filter(|text| text.len() <= longest && reads_the_same(text))
        {
            input.text = Some(self.linked_text.get_or_init(|| text.into()).clone());
            return input;
        }
        if self.compressed_file.is_some() {
            input = Input {
                unit: self.source.unit(),
                has_end: false,
                sample: None,
                file_selection: FileSelection::default(),
                ..input
            };
        } else {
            input.lacks_file = true;
        }
        if input.weights.is_none() {
            let list = self
                .linked_weights
                .get_or_init(|| self.counts_as_list(",", limits::TYPED).into());
            input.weights = Some(list.clone());
            if input.block_size() > 1 {
                // The blocks are the symbols now, and must not be paired up again.
                input.unit = Unit::Chars;
                input.block = BlockSize::default();
            }
        }
        input
    }
}
