//! Declares a struct for each message of the English catalogue, with a field for each argument. `tr!` fills one
//! in, so a message or an argument that is missing or misspelt does not compile. Each struct has its own English, so the
//! page loads and parses a message only with the code that uses it. Also declares a `Language` for each catalogue, so
//! that adding one takes no change to the code.

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

const FOLDER: &str = "locales";
const CATALOGUE: &str = "locales/en.ftl";

type Messages<'a> = BTreeMap<&'a str, &'a Pattern<&'a str>>;

/// Gathers the arguments of a message, and of those that it refers to.
struct Arguments<'a> {
    messages: &'a Messages<'a>,
    found: BTreeSet<&'a str>,
    /// The messages that it refers to.
    referred: BTreeSet<&'a str>,
}

impl<'a> Arguments<'a> {
    fn in_pattern(&mut self, pattern: &'a Pattern<&str>) {
        for element in &pattern.elements {
            if let PatternElement::Placeable { expression } = element {
                self.in_expression(expression);
            }
        }
    }

    fn in_expression(&mut self, expression: &'a Expression<&str>) {
        match expression {
            Expression::Inline(inline) => self.in_inline(inline),
            Expression::Select { selector, variants } => {
                self.in_inline(selector);
                variants
                    .iter()
                    .for_each(|variant| self.in_pattern(&variant.value));
            }
        }
    }

    fn in_inline(&mut self, inline: &'a InlineExpression<&str>) {
        match inline {
            InlineExpression::VariableReference { id } => {
                self.found.insert(id.name);
            }
            InlineExpression::MessageReference { id, .. } => match self.messages.get(id.name) {
                Some(pattern) => {
                    self.referred.insert(id.name);
                    self.in_pattern(pattern);
                }
                None => panic!("{CATALOGUE} refers to {}, which it lacks", id.name),
            },
            InlineExpression::FunctionReference { arguments, .. } => {
                arguments
                    .positional
                    .iter()
                    .for_each(|argument| self.in_inline(argument));
            }
            InlineExpression::Placeable { expression } => self.in_expression(expression),
            _ => {}
        }
    }
}

/// The lines of each message, without the comments between them.
fn sources(catalogue: &str) -> BTreeMap<&str, String> {
    let lines = Vec::from_iter(
        catalogue
            .lines()
            .filter(|line| !line.is_empty() && !line.starts_with('#')),
    );
    let messages = lines.chunk_by(|_, next| next.starts_with(' '));
    messages
        .map(|lines| {
            (
                lines[0].split(' ').next().unwrap_or_default(),
                lines.join("\n"),
            )
        })
        .collect()
}

fn declaration(
    id: &str,
    source: &str,
    Arguments {
        found: arguments,
        referred,
        ..
    }: &Arguments,
) -> String {
    let referred: String = referred
        .iter()
        .map(|id| format!("{id}::ENGLISH, "))
        .collect();
    let lifetime = if arguments.is_empty() { "" } else { "<'a>" };
    let fields: String = arguments
        .iter()
        .map(|name| format!("pub {name}: &'a dyn Argument, "))
        .collect();
    let pairs: String = arguments
        .iter()
        .map(|name| format!("({name:?}, self.{name}), "))
        .collect();
    format!(
        "pub struct {id}{lifetime} {{ {fields}}}\n\
         impl{lifetime} {id}{lifetime} {{\n\
             const ENGLISH: &'static str = {source:?};\n\
             pub fn tr(self) -> String {{ format(Self::ENGLISH, &[{referred}], &[{pairs}]) }}\n\
         }}\n"
    )
}

/// The tags of the catalogues, with English first.
fn tags() -> std::io::Result<Vec<String>> {
    let mut tags = Vec::new();
    for entry in std::fs::read_dir(FOLDER)? {
        tags.extend(
            entry?
                .file_name()
                .to_str()
                .and_then(|name| name.strip_suffix(".ftl"))
                .map(String::from),
        );
    }
    tags.sort_by_key(|tag| (tag != "en", tag.clone()));
    Ok(tags)
}

fn languages() -> std::io::Result<String> {
    let (mut values, mut names, mut catalogues) = (String::new(), String::new(), String::new());
    for tag in tags()? {
        let path = format!("{FOLDER}/{tag}.ftl");
        let text = std::fs::read_to_string(&path)?;
        let name = text
            .lines()
            .find_map(|line| line.strip_prefix("language_name = "))
            .unwrap_or(&tag);
        let value = tag[..1].to_uppercase() + &tag[1..].replace('-', "").to_lowercase();
        values += &format!("{value} = {tag:?}, ");
        names += &format!("{name:?}, ");
        catalogues +=
            &format!("include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/{path}\")), ");
    }
    Ok(format!(
        "keywords!(#[doc = \"A language that has a catalogue.\"] enum Language named \"language\" {{ {values} }});\n\
         const OWN_NAMES: &[&str] = &[{names}];\n\
         #[cfg(not(feature = \"on-demand\"))]\n\
         const CATALOGUES: &[&str] = &[{catalogues}];\n"
    ))
}

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed={FOLDER}");
    let folder = PathBuf::from(std::env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    let text = std::fs::read_to_string(CATALOGUE)?;
    let resource = fluent_syntax::parser::parse(text.as_str()).unwrap_or_else(|(_, errors)| {
        let line = text[..errors[0].pos.start].lines().count();
        panic!("{CATALOGUE}, line {line}: {}", errors[0])
    });

    let mut messages = Messages::new();
    for entry in &resource.body {
        if let Entry::Message(message) = entry
            && let Some(pattern) = &message.value
        {
            let earlier = messages.insert(message.id.name, pattern);
            assert!(
                earlier.is_none(),
                "{CATALOGUE} has {} twice",
                message.id.name
            );
        }
    }

    let sources = sources(&text);
    let names = sources
        .iter()
        .filter(|(id, _)| !messages.contains_key(*id) || id.ends_with("_mark"))
        .map(|(_, source)| source.as_str());
    let names = Vec::from_iter(names).join("\n");
    std::fs::write(folder.join("names.ftl"), names)?;
    let mut code = String::new();
    for (id, pattern) in &messages {
        let mut arguments = Arguments {
            messages: &messages,
            found: BTreeSet::new(),
            referred: BTreeSet::new(),
        };
        arguments.in_pattern(pattern);
        code += &declaration(id, &sources[id], &arguments);
    }

    std::fs::write(folder.join("languages.rs"), languages()?)?;
    std::fs::write(folder.join("messages.rs"), code)
}
