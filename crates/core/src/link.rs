//! A scenario as the fragment of a URL, in the encoding of `URLSearchParams`. Every key is here, except the
//! algorithms' own parameters, which come from the registry.

use crate::coder::ParameterKey;
use crate::scenario::{
    Algorithm, ComparisonTarget, Expected, Keyword, Language, LinkError, LinkField, LinkValue,
    ParameterValue, Scenario, UserText, one_of,
};
use crate::{algorithms, limits};
use huffscope_formats::packed;
use huffscope_formats::packed::UnpackError;

const VERSION: &str = "1";
pub(crate) const ALGORITHM: &str = "algo";
pub(crate) const LANGUAGE: &str = "lang";
/// A value up to this long stays readable in the link.
const MAX_PLAIN_LENGTH: usize = 600;
/// Ends the key of a packed value.
const PACKED: &str = "-z";

enum FieldKind<'a> {
    /// Free text, which may be packed.
    Text(&'a mut Option<UserText>),
    Choice(&'a mut dyn LinkField),
}

impl LinkValue for Algorithm {
    fn read(text: &str) -> Result<Self, Expected> {
        one_of(
            text,
            algorithms::entries().map(|entry| entry.algorithm),
            Self::key,
        )
    }

    fn write(&self) -> String {
        self.key().into()
    }
}

impl LinkValue for ComparisonTarget {
    fn read(text: &str) -> Result<Self, Expected> {
        one_of(text, algorithms::comparison_targets(), Self::key)
    }

    fn write(&self) -> String {
        self.key().into()
    }
}

/// An algorithm's parameter with its value, as a field of the link.
struct ParameterField {
    parameter: &'static ParameterKey,
    text: Option<UserText>,
}

impl LinkField for ParameterField {
    fn set(&mut self, text: &str) -> Result<(), Expected> {
        self.text = (self.parameter.parse)(text)?;
        Ok(())
    }

    fn get(&self) -> Option<String> {
        self.text.as_deref().map(String::from)
    }
}

fn parameter_fields(scenario: &Scenario) -> Vec<ParameterField> {
    let field = |parameter: &'static ParameterKey| ParameterField {
        parameter,
        text: scenario.rules.parameters.get(parameter.key).cloned(),
    };
    algorithms::parameters().map(field).collect()
}

/// Each key with its field, in the order that a link has them.
fn fields<'a>(
    scenario: &'a mut Scenario,
    parameters: &'a mut [ParameterField],
) -> Vec<(&'static str, FieldKind<'a>)> {
    use FieldKind::{Choice, Text};
    let Scenario {
        input,
        rules,
        by_hand,
        view_options,
        presentation,
    } = scenario;
    let (texts, choices): (Vec<_>, Vec<_>) = parameters
        .iter_mut()
        .partition(|field| field.parameter.is_text);
    let mut all = vec![
        (ALGORITHM, Choice(&mut rules.algorithm)),
        ("text", Text(&mut input.text)),
        ("weights", Text(&mut input.weights)),
        ("column", Text(&mut input.column)),
    ];
    all.extend(
        texts
            .into_iter()
            .map(|field| (field.parameter.key, Text(&mut field.text))),
    );
    all.extend([
        ("code", Text(&mut rules.typed_code.codewords)),
        ("tree", Text(&mut rules.typed_code.tree)),
        ("lengths", Text(&mut rules.typed_code.lengths)),
        ("bits", Text(&mut view_options.bits)),
        ("tokens", Text(&mut view_options.tokens)),
        ("answer", Text(&mut view_options.answer)),
        ("match", Text(&mut view_options.to_match)),
        ("student", Text(&mut view_options.student.id)),
        ("name", Text(&mut view_options.student.name)),
        ("tries", Text(&mut view_options.position.tries)),
        ("sample", Choice(&mut input.sample)),
        ("table", Choice(&mut input.file_selection.table)),
        ("symbols", Choice(&mut input.unit)),
        ("block", Choice(&mut input.block)),
        ("eof", Choice(&mut input.has_end)),
        ("radix", Choice(&mut rules.radix)),
    ]);
    all.extend(
        choices
            .into_iter()
            .map(|field| (field.parameter.key, Choice(field))),
    );
    all.extend([
        ("order", Choice(&mut input.order)),
        ("canonical", Choice(&mut rules.is_canonical)),
        ("picks", Choice(&mut by_hand.picks)),
        ("flips", Choice(&mut by_hand.flips)),
        ("turns", Choice(&mut by_hand.turns)),
        ("row", Choice(&mut by_hand.row)),
        ("cuts", Choice(&mut by_hand.cuts)),
        ("behind", Choice(&mut input.lacks_file)),
        ("view", Choice(&mut view_options.view)),
        ("layout", Choice(&mut view_options.layout)),
        ("length", Choice(&mut view_options.message_length)),
        ("pack", Choice(&mut view_options.packing)),
        ("lookup", Choice(&mut view_options.decodes_by_table)),
        ("board", Choice(&mut view_options.shows_storyboard)),
        ("letter", Choice(&mut by_hand.letter)),
        ("experiment", Choice(&mut view_options.experiment)),
        ("moves", Choice(&mut view_options.position.moves)),
        ("queue", Choice(&mut view_options.structure)),
        ("versus", Choice(&mut view_options.compare_with)),
        ("compare", Choice(&mut view_options.comparison_mode)),
        ("task", Choice(&mut view_options.task)),
        ("seed", Choice(&mut view_options.problems.seed)),
        ("size", Choice(&mut view_options.problems.size)),
        ("tied", Choice(&mut view_options.problems.tied)),
        ("kinds", Choice(&mut view_options.worksheet.kinds)),
        ("count", Choice(&mut view_options.worksheet.count)),
        ("versions", Choice(&mut view_options.worksheet.versions)),
        ("version", Choice(&mut view_options.student.version)),
        ("key", Choice(&mut view_options.worksheet.key)),
        ("attempt", Choice(&mut view_options.student.attempt)),
        ("summary", Choice(&mut view_options.student.shows_summary)),
        ("export", Choice(&mut presentation.export)),
        ("edit", Choice(&mut presentation.edited_list)),
        ("embed", Choice(&mut presentation.is_embedded)),
        ("show", Choice(&mut presentation.parts)),
        ("autoplay", Choice(&mut presentation.autoplays)),
        (LANGUAGE, Choice(&mut view_options.language)),
        ("theme", Choice(&mut presentation.theme)),
        ("detail", Choice(&mut presentation.detail)),
        ("present", Choice(&mut presentation.is_presenting)),
        ("ask", Choice(&mut presentation.asks_first)),
        ("step", Choice(&mut view_options.position.step)),
    ]);
    all
}

/// A key of a link.
pub struct LinkKey {
    /// As it is spelled in a link.
    pub name: &'static str,
    /// What its value has to be; `None` for free text.
    pub expected: Option<Expected>,
}

impl LinkKey {
    /// Every key, in the order that a link has them.
    pub fn all() -> Vec<Self> {
        let key = |(name, field)| match field {
            FieldKind::Text(_) => Self {
                name,
                expected: None,
            },
            // No setting takes this, so its refusal says what it does take.
            FieldKind::Choice(setting) => Self {
                name,
                expected: setting.set("?").err(),
            },
        };
        let mut scenario = Scenario::default();
        let mut parameters = parameter_fields(&scenario);
        fields(&mut scenario, &mut parameters)
            .into_iter()
            .map(key)
            .collect()
    }

    /// As a link spells it with a value.
    pub fn with(&self, value: &str) -> String {
        pair(self.name, value)
    }
}

struct LinkReader<'a> {
    fields: Vec<(&'static str, FieldKind<'a>)>,
    /// How many more bytes of free text the link may have.
    room: usize,
}

impl LinkReader<'_> {
    /// An unknown key is ignored.
    fn read(&mut self, written_key: &str, value: &str) -> Result<(), LinkError> {
        if written_key == "v" && value != VERSION {
            return Err(LinkError::Version(value.into()));
        }
        let plain_key = written_key.strip_suffix(PACKED).unwrap_or(written_key);
        let is_packed = plain_key != written_key;
        // A language may be named with its region or its script.
        let value = Language::of_tag(value)
            .filter(|_| written_key == LANGUAGE)
            .map_or(value, |language| language.key());
        match self.fields.iter_mut().find(|(key, _)| *key == plain_key) {
            Some((key, FieldKind::Choice(setting))) if !is_packed => {
                setting.set(value).map_err(|expected| LinkError::BadValue {
                    key,
                    value: value.into(),
                    expected,
                })
            }
            Some((key, FieldKind::Text(field))) => {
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

pub(crate) fn pair(key: &str, value: &str) -> String {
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
        scenario.fill_defaults();
        (scenario, problem)
    }

    fn read(&mut self, fragment: &str) -> Result<(), LinkError> {
        // Every byte of a value may have been written as three.
        if fragment.len() > 4 * limits::TYPED {
            return Err(LinkError::TooLong);
        }
        let mut parameters = parameter_fields(self);
        let mut reader = LinkReader {
            fields: fields(self, &mut parameters),
            room: limits::TYPED,
        };
        let mut outcome = Ok(());
        for (key, value) in form_urlencoded::parse(fragment.as_bytes()) {
            outcome = outcome.and(reader.read(&key, &value));
        }
        for ParameterField { parameter, text } in parameters {
            self.rules.parameters.set(ParameterValue {
                key: parameter.key,
                text,
            });
        }
        outcome
    }

    /// The fragment, without its `#` and without defaults.
    pub fn to_link(&self) -> String {
        let write = |(key, field)| match field {
            FieldKind::Choice(setting) => Some(pair(key, &setting.get()?)),
            FieldKind::Text(Some(text)) if text.len() <= MAX_PLAIN_LENGTH => Some(pair(key, text)),
            FieldKind::Text(Some(text)) if text.len() <= limits::TYPED => {
                Some(format!("{key}{PACKED}={}", text.packed()))
            }
            FieldKind::Text(_) => None,
        };
        fields(&mut self.clone(), &mut parameter_fields(self))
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
            FieldKind::Text(Some(text)) => text.len(),
            _ => 0,
        };
        fields(&mut self.clone(), &mut parameter_fields(self))
            .into_iter()
            .map(size)
            .sum()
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
    fn a_language_may_have_a_region() {
        let links = ["lang=es-MX", "lang=zh-TW", "lang=ru_RU"]
            .map(|link| Scenario::from_link(&format!("text=a&{link}")).0.to_link());
        assert_eq!(
            links,
            ["text=a&lang=es", "text=a&lang=zh", "text=a&lang=ru"]
        );
        assert!(Scenario::from_link("lang=de-DE").1.is_some());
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
