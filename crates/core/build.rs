//! Compiles the English catalogue. Each message becomes a struct with a field for each argument. `tr!` fills one in, so
//! a message or an argument that is missing or misspelt does not compile. Each struct has its own English, so the page
//! loads a message only with the code that uses it. Also declares a `Language` for each catalogue, so that adding one
//! takes no change to the code.

#[path = "src/i18n/markup.rs"]
#[allow(dead_code, reason = "only the marking of a catalogue is needed here")]
mod markup;

use fluent_syntax::ast::{
    Entry, Expression, InlineExpression, Message, Pattern, PatternElement, VariantKey,
};
use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

const FOLDER: &str = "locales";
const CATALOGUE: &str = "locales/en.ftl";

type Messages<'a> = BTreeMap<&'a str, &'a Message<&'a str>>;

/// Writes patterns as the `Piece`s of `src/i18n/english.rs`.
struct Compiler<'a> {
    messages: &'a Messages<'a>,
    /// Those of the patterns so far, and of the messages that they refer to.
    arguments: BTreeSet<&'a str>,
}

impl<'a> Compiler<'a> {
    fn new(messages: &'a Messages<'a>) -> Self {
        Self {
            messages,
            arguments: BTreeSet::new(),
        }
    }

    fn pattern(&mut self, pattern: &'a Pattern<&str>) -> String {
        let pieces = pattern.elements.iter().map(|element| match element {
            PatternElement::TextElement { value } => format!("Text({value:?})"),
            PatternElement::Placeable { expression } => self.expression(expression),
        });
        format!("&[{}]", Vec::from_iter(pieces).join(", "))
    }

    fn expression(&mut self, expression: &'a Expression<&str>) -> String {
        let (selector, variants) = match expression {
            Expression::Inline(inline) => return self.inline(inline),
            Expression::Select { selector, variants } => (selector, variants),
        };
        let argument = self.argument(selector);
        let (mut keyed, mut default) = (String::new(), String::new());
        for variant in variants {
            let (VariantKey::Identifier { name: key } | VariantKey::NumberLiteral { value: key }) =
                variant.key;
            let pattern = self.pattern(&variant.value);
            if variant.default {
                default = pattern;
            } else {
                keyed += &format!("({key:?}, {pattern}), ");
            }
        }
        format!(
            "Select(&Variants {{ argument: {argument:?}, keyed: &[{keyed}], default: {default} }})"
        )
    }

    fn inline(&mut self, inline: &'a InlineExpression<&str>) -> String {
        match inline {
            InlineExpression::StringLiteral { value } if !value.contains('\\') => {
                format!("Text({value:?})")
            }
            InlineExpression::MessageReference {
                id,
                attribute: None,
            } => {
                let referred = self.messages.get(id.name).and_then(|it| it.value.as_ref());
                let Some(referred) = referred else {
                    panic!("{CATALOGUE} refers to {}, which it lacks", id.name)
                };
                // Only to gather its arguments.
                self.pattern(referred);
                format!("Message({}::ENGLISH)", id.name)
            }
            _ => format!("Value({:?})", self.argument(inline)),
        }
    }

    /// The name in `$name` or `VALUE($name)`.
    fn argument(&mut self, inline: &'a InlineExpression<&str>) -> &'a str {
        match inline {
            InlineExpression::VariableReference { id } => {
                self.arguments.insert(id.name);
                id.name
            }
            InlineExpression::FunctionReference { id, arguments } if id.name == "VALUE" => {
                self.argument(&arguments.positional[0])
            }
            _ => panic!("{CATALOGUE} has an expression that only a translation may: {inline:?}"),
        }
    }
}

fn declaration(id: &str, english: &str, arguments: &BTreeSet<&str>) -> String {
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
             const ENGLISH: Pattern = {english};\n\
             pub fn tr(self) -> String {{ message({id:?}, Self::ENGLISH, &[{pairs}]) }}\n\
         }}\n"
    )
}

/// A struct for each message that has a text, and `ALL`, which lists them for a test.
fn declarations(messages: &Messages) -> String {
    let (mut code, mut all) = (String::new(), String::new());
    for (id, message) in messages {
        let Some(pattern) = &message.value else {
            continue;
        };
        let mut compiler = Compiler::new(messages);
        let english = compiler.pattern(pattern);
        code += &declaration(id, &english, &compiler.arguments);
        let arguments = Vec::from_iter(compiler.arguments);
        all += &format!("({id:?}, {id}::ENGLISH, &{arguments:?}), ");
    }
    code + &format!("#[cfg(test)] pub(super) const ALL: &[(&str, Pattern, &[&str])] = &[{all}];\n")
}

/// `NAMES`, with the attributes of each message that has any.
fn names(messages: &Messages) -> String {
    let mut code = String::new();
    for (id, message) in messages.iter().filter(|(_, it)| !it.attributes.is_empty()) {
        let attributes = message.attributes.iter().map(|attribute| {
            let english = Compiler::new(messages).pattern(&attribute.value);
            format!("({:?}, {english}), ", attribute.id.name)
        });
        code += &format!("({id:?}, &[{}]), ", String::from_iter(attributes));
    }
    format!("pub(super) const NAMES: &[(&str, &[(&str, Pattern)])] = &[{code}];\n")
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
    let text = markup::marked(&std::fs::read_to_string(CATALOGUE)?);
    let resource = fluent_syntax::parser::parse(text.as_str()).unwrap_or_else(|(_, errors)| {
        let line = text[..errors[0].pos.start].lines().count();
        panic!("{CATALOGUE}, line {line}: {}", errors[0])
    });

    let mut messages = Messages::new();
    for entry in &resource.body {
        if let Entry::Message(message) = entry {
            let earlier = messages.insert(message.id.name, message);
            assert!(
                earlier.is_none(),
                "{CATALOGUE} has {} twice",
                message.id.name
            );
        }
    }

    let code = declarations(&messages) + &names(&messages);
    std::fs::write(folder.join("languages.rs"), languages()?)?;
    std::fs::write(folder.join("messages.rs"), code)
}
