//! A scenario as the fragment of a URL, in the encoding of `URLSearchParams`.

use super::{OPTION_KEYS, Scenario, TYPED_KEYS, Unit, pack};
use crate::error::{Error, Result, bail};
use crate::limits;
use crate::source::{Input, list, symbol::excerpt};
use std::borrow::Cow;

/// A value up to this long stays readable in the link.
const LONGEST_PLAIN: usize = 600;
/// A file up to this long travels in the link. An adaptive code is no use without its message, so it gets more.
const LONGEST_FILE: usize = 16 << 10;
const LONGEST_ADAPTIVE_FILE: usize = 256 << 10;
const PACKED: &str = "-z";

impl Scenario {
    /// Reads what it can of a link or its fragment, and reports the first value that it could not.
    pub fn from_link(link: &str) -> (Self, Option<Error>) {
        let is_url = ["http://", "https://", "file://"]
            .iter()
            .any(|scheme| link.starts_with(scheme));
        let fragment = if is_url {
            link.split_once('#').unwrap_or_default().1
        } else {
            link.trim_start_matches('#')
        };
        let mut scenario = Self::default();
        // Every byte of a value may have been written as three.
        let mut problem =
            (fragment.len() > 4 * limits::TYPED).then(|| limits::too_much_text("The link"));
        if problem.is_none() {
            let mut room = limits::TYPED;
            for (key, value) in form_urlencoded::parse(fragment.as_bytes()) {
                problem = problem.or(scenario.read_pair(&key, value, &mut room).err());
            }
        }
        scenario.settle();
        (scenario, problem)
    }

    fn read_pair(&mut self, key: &str, mut value: Cow<str>, room: &mut usize) -> Result<()> {
        if key == "v" && value != "1" {
            let version = excerpt(&value);
            bail!(
                "The link has v={version}, but this Huffscope reads version 1. The link may need a newer release."
            );
        }
        let name = key.strip_suffix(PACKED).unwrap_or(key);
        if !TYPED_KEYS.contains(&name) {
            return self.set(key, Some(&value));
        }
        let left = std::mem::take(room);
        if name != key {
            value = pack::unpack(name, &value, left)?.into();
        }
        *room = left
            .checked_sub(value.len())
            .ok_or_else(|| limits::too_much_text("The link"))?;
        self.set(name, Some(&value))
    }

    pub(crate) fn check_size(&self) -> Result<()> {
        let size: usize = TYPED_KEYS
            .iter()
            .filter_map(|key| self.typed(key))
            .map(|text| text.len())
            .sum();
        if size > limits::TYPED {
            Err(limits::too_much_text("The input"))
        } else {
            Ok(())
        }
    }

    /// The fragment, without its `#` and without defaults.
    pub fn to_link(&self) -> String {
        let defaults = Self::default();
        let mut pairs = Vec::new();
        let (algo, options) = OPTION_KEYS.split_at(1);
        for &key in [algo, TYPED_KEYS, options].concat().iter() {
            match self.typed(key) {
                Some(text) if text.len() > limits::TYPED => {}
                Some(text) if text.len() > LONGEST_PLAIN => {
                    pairs.push(format!("{key}{PACKED}={}", text.packed()))
                }
                _ => {
                    if let Some(value) = self
                        .get(key)
                        .filter(|value| Some(value) != defaults.get(key).as_ref())
                    {
                        let value: String =
                            form_urlencoded::byte_serialize(value.as_bytes()).collect();
                        // Both are legal in a fragment, and weight lists read better with them.
                        pairs.push(format!(
                            "{key}={}",
                            value.replace("%3A", ":").replace("%2C", ",")
                        ));
                    }
                }
            }
        }
        pairs.join("&")
    }

    /// The same scenario without its file: with the file's text if that fits a link, or else its weights.
    pub(crate) fn portable(&self, input: &Input) -> Self {
        let mut portable = Self {
            file: None,
            ..self.clone()
        };
        let Some(file) = &self.file else {
            return portable;
        };
        let longest = if self.algo.is_adaptive() {
            LONGEST_ADAPTIVE_FILE
        } else {
            LONGEST_FILE
        };
        let text = file.text.as_deref().filter(|text| text.len() <= longest);
        match text.filter(|text| self.symbols != Unit::Bytes || text.as_bytes() == file.bytes) {
            Some(text) => {
                portable.text = Some(input.linked_text.get_or_init(|| text.into()).clone())
            }
            None if self.weights.is_some() => portable.behind = true,
            None => {
                let listed = || {
                    Some(list::write(&input.message.counts, ","))
                        .filter(|list| list.len() <= limits::TYPED)
                };
                portable.behind = true;
                portable.weights = Some(
                    input
                        .linked_weights
                        .get_or_init(|| listed().unwrap_or_default().as_str().into())
                        .clone(),
                );
                if self.symbols.block() > 1 {
                    // The blocks are the symbols now, and must not be paired up again.
                    portable.symbols = Unit::Chars;
                }
            }
        }
        portable
    }
}
