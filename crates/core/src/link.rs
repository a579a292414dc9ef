//! A scenario as the fragment of a URL, in the encoding of `URLSearchParams`. Every key is here, and only here.

use super::setting::Expected;
use super::setting::Setting;
use super::state::Scenario;
use super::typed::Typed;
use crate::limits;
use huffscope_formats::packed::UnpackError;
use huffscope_formats::packed::{self};

const VERSION: &str = "1";
const ALGORITHM: &str = "algo";
/// A value up to this long stays readable in the link.
const LONGEST_PLAIN: usize = 600;
/// Ends the key of a packed value.
const PACKED: &str = "-z";

enum Field<'a> {
    /// Free text, which may be packed.
    Text(&'a mut Option<Typed>),
    Choice(&'a mut dyn Setting),
}

/// Each key with its field, in the order that a link has them.
fn fields(scenario: &mut Scenario) -> Vec<(&'static str, Field<'_>)> {
    use Field::Choice;
    use Field::Text;
    let Scenario {
        input,
        rules,
        by_hand,
        viewing,
        presentation,
    } = scenario;
    vec![
        (ALGORITHM, Choice(&mut rules.algorithm)),
        ("text", Text(&mut input.text)),
        ("weights", Text(&mut input.weights)),
        ("column", Text(&mut input.column)),
        ("alphabet", Text(&mut rules.alphabet)),
        ("code", Text(&mut rules.own_code.codewords)),
        ("tree", Text(&mut rules.own_code.tree)),
        ("lengths", Text(&mut rules.own_code.lengths)),
        ("bits", Text(&mut viewing.bits)),
        ("answer", Text(&mut viewing.answer)),
        ("match", Text(&mut viewing.to_match)),
        ("student", Text(&mut viewing.student.id)),
        ("name", Text(&mut viewing.student.name)),
        ("tries", Text(&mut viewing.position.tries)),
        ("sample", Choice(&mut input.sample)),
        ("table", Choice(&mut input.look.table)),
        ("symbols", Choice(&mut input.unit)),
        ("eof", Choice(&mut input.has_end)),
        ("radix", Choice(&mut rules.radix)),
        ("book", Choice(&mut rules.book)),
        ("heap", Choice(&mut rules.heap)),
        ("ties", Choice(&mut rules.overrides.ties)),
        ("merged", Choice(&mut rules.overrides.merged)),
        ("left", Choice(&mut rules.overrides.left)),
        ("zero", Choice(&mut rules.overrides.zero)),
        ("cut", Choice(&mut rules.fano.cut)),
        ("first", Choice(&mut rules.fano.first)),
        ("parts", Choice(&mut rules.fano.parts)),
        ("order", Choice(&mut input.order)),
        ("maxlen", Choice(&mut rules.max_length)),
        ("canonical", Choice(&mut rules.is_canonical)),
        ("picks", Choice(&mut by_hand.picks)),
        ("flips", Choice(&mut by_hand.flips)),
        ("turns", Choice(&mut by_hand.turns)),
        ("row", Choice(&mut by_hand.row)),
        ("cuts", Choice(&mut by_hand.cuts)),
        ("behind", Choice(&mut input.lacks_file)),
        ("view", Choice(&mut viewing.view)),
        ("layout", Choice(&mut viewing.layout)),
        ("pack", Choice(&mut viewing.packing)),
        ("lookup", Choice(&mut viewing.decodes_by_table)),
        ("board", Choice(&mut viewing.shows_storyboard)),
        ("letter", Choice(&mut by_hand.letter)),
        ("experiment", Choice(&mut viewing.experiment)),
        ("moves", Choice(&mut viewing.position.moves)),
        ("queue", Choice(&mut viewing.structure)),
        ("versus", Choice(&mut viewing.rival)),
        ("task", Choice(&mut viewing.task)),
        ("seed", Choice(&mut viewing.problems.seed)),
        ("size", Choice(&mut viewing.problems.size)),
        ("tied", Choice(&mut viewing.problems.tied)),
        ("kinds", Choice(&mut viewing.worksheet.kinds)),
        ("count", Choice(&mut viewing.worksheet.count)),
        ("versions", Choice(&mut viewing.worksheet.versions)),
        ("key", Choice(&mut viewing.worksheet.key)),
        ("summary", Choice(&mut viewing.student.shows_summary)),
        ("export", Choice(&mut presentation.export)),
        ("embed", Choice(&mut presentation.is_embedded)),
        ("show", Choice(&mut presentation.parts)),
        ("autoplay", Choice(&mut presentation.autoplays)),
        ("lang", Choice(&mut viewing.language)),
        ("theme", Choice(&mut presentation.theme)),
        ("detail", Choice(&mut presentation.detail)),
        ("present", Choice(&mut presentation.is_presenting)),
        ("ask", Choice(&mut presentation.asks_first)),
        ("step", Choice(&mut viewing.position.step)),
    ]
}

/// A key of a link.
pub struct Key {
    pub name: &'static str,
    /// What its value has to be; `None` for free text.
    pub expected: Option<Expected>,
}

impl Key {
    pub fn all() -> Vec<Self> {
        let key = |(name, field)| match field {
            Field::Text(_) => Self {
                name,
                expected: None,
            },
            // No setting takes this, so its refusal says what it does take.
            Field::Choice(setting) => Self {
                name,
                expected: setting.set("?").err(),
            },
        };
        fields(&mut Scenario::default())
            .into_iter()
            .map(key)
            .collect()
    }

    /// As a link spells it with a value.
    pub fn with(&self, value: &str) -> String {
        pair(self.name, value)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LinkError {
    TooLong,
    TooLongUnpacked,
    Version(String),
    Damaged {
        key: &'static str,
    },
    BadValue {
        key: &'static str,
        value: String,
        expected: Expected,
    },
}

struct Reader<'a> {
    fields: Vec<(&'static str, Field<'a>)>,
    /// How many more bytes of free text the link may have.
    room: usize,
}

impl Reader<'_> {
    /// An unknown key is ignored.
    fn read(&mut self, written_key: &str, value: &str) -> Result<(), LinkError> {
        if written_key == "v" && value != VERSION {
            return Err(LinkError::Version(value.into()));
        }
        let plain_key = written_key.strip_suffix(PACKED).unwrap_or(written_key);
        let is_packed = plain_key != written_key;
        match self.fields.iter_mut().find(|(key, _)| *key == plain_key) {
            Some((key, Field::Choice(setting))) if !is_packed => {
                setting.set(value).map_err(|expected| LinkError::BadValue {
                    key,
                    value: value.into(),
                    expected,
                })
            }
            Some((key, Field::Text(field))) => {
                // A failure leaves no room, so that many bad values are no more work than one.
                let room = std::mem::take(&mut self.room);
                let text = if is_packed {
                    unpack(key, value, room)?
                } else {
                    value.into()
                };
                self.room = room.checked_sub(text.len()).ok_or(LinkError::TooLong)?;
                **field = Some(text.into());
                Ok(())
            }
            _ => Ok(()),
        }
    }
}

fn unpack(key: &'static str, value: &str, room: usize) -> Result<String, LinkError> {
    packed::unpack(value, room).map_err(|error| match error {
        UnpackError::Damaged => LinkError::Damaged { key },
        UnpackError::TooLong => LinkError::TooLongUnpacked,
    })
}

fn fragment(link: &str) -> &str {
    let is_url = ["http://", "https://", "file://"]
        .iter()
        .any(|scheme| link.starts_with(scheme));
    if is_url {
        link.split_once('#').unwrap_or_default().1
    } else {
        link.trim_start_matches('#')
    }
}

fn pair(key: &str, value: &str) -> String {
    let value: String = form_urlencoded::byte_serialize(value.as_bytes()).collect();
    // Both are legal in a fragment, and weight lists read better with them.
    format!("{key}={}", value.replace("%3A", ":").replace("%2C", ","))
}

impl Scenario {
    /// Reads what it can of a link or its fragment, and reports the first value that it could not.
    pub fn from_link(link: &str) -> (Self, Option<LinkError>) {
        Self::default().overlaid(link)
    }

    /// The same, on top of this scenario.
    pub fn overlaid(self, link: &str) -> (Self, Option<LinkError>) {
        let mut scenario = self;
        let problem = scenario.read(fragment(link)).err();
        scenario.settle();
        (scenario, problem)
    }

    fn read(&mut self, fragment: &str) -> Result<(), LinkError> {
        // Every byte of a value may have been written as three.
        if fragment.len() > 4 * limits::TYPED {
            return Err(LinkError::TooLong);
        }
        let mut reader = Reader {
            fields: fields(self),
            room: limits::TYPED,
        };
        let mut outcome = Ok(());
        for (key, value) in form_urlencoded::parse(fragment.as_bytes()) {
            outcome = outcome.and(reader.read(&key, &value));
        }
        outcome
    }

    /// The fragment, without its `#` and without defaults.
    pub fn to_link(&self) -> String {
        let write = |(key, field)| match field {
            Field::Choice(setting) => Some(pair(key, &setting.get()?)),
            Field::Text(Some(text)) if text.len() <= LONGEST_PLAIN => Some(pair(key, text)),
            Field::Text(Some(text)) if text.len() <= limits::TYPED => {
                Some(format!("{key}{PACKED}={}", text.packed()))
            }
            Field::Text(_) => None,
        };
        fields(&mut self.clone())
            .into_iter()
            .filter_map(write)
            .collect::<Vec<_>>()
            .join("&")
    }

    /// Its link with an algorithm that is named by someone else, and so is checked when the link is read.
    pub(crate) fn to_link_under(&self, algorithm: &str) -> String {
        format!("{}&{}", self.to_link(), pair(ALGORITHM, algorithm))
    }

    /// The bytes of all its free text.
    pub(crate) fn typed_size(&self) -> usize {
        let size = |(_, field)| match field {
            Field::Text(Some(text)) => text.len(),
            _ => 0,
        };
        fields(&mut self.clone()).into_iter().map(size).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_leaves_out_defaults_and_ignores_unknown_keys() {
        let (scenario, problem) = Scenario::from_link(
            "#v=1&step=12&algo=vitter&radix=2&colour=red&alphabet=a-z&text=aardvark",
        );
        assert_eq!(problem, None);
        assert_eq!(
            scenario.to_link(),
            "algo=vitter&text=aardvark&alphabet=a-z&step=12"
        );
    }

    #[test]
    fn a_long_text_is_packed_and_comes_back_whole() {
        let mut before = Scenario::default();
        before.input.text = Some("größer & kleiner\n".repeat(5000).into());
        assert!(before.to_link().len() < 1000);
        assert_eq!(Scenario::from_link(&before.to_link()), (before, None));
    }

    #[test]
    fn the_keys_after_a_bad_value_are_still_read() {
        let (scenario, problem) = Scenario::from_link("radix=1&book=x&text=abc");
        assert!(matches!(
            problem,
            Some(LinkError::BadValue { key: "radix", .. })
        ));
        assert_eq!(scenario.to_link(), "text=abc");
    }
}
