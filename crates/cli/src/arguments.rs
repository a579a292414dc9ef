//! The command line. Every key of a link is a flag, so the two cannot drift apart.

use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgAction, ArgGroup, ArgMatches, Command, value_parser};
use huffscope_core::page::{Expected, Format, Keyword, LinkKey, Rubric, VerdictKind, description};
use std::path::PathBuf;

const EXAMPLES: &str = "Examples:
  huffscope export svg --text ABRACADABRA --step 7 -o merge.svg
  huffscope export preorder 'https://example.org/#weights=a:5,b:2,c:1'
  huffscope export csv --file book.txt
  huffscope figures --weights '20 24 30 35 50'
  huffscope check --weights a:5,b:2,c:1 --answers class.csv
  huffscope check --weights a:5,b:2,c:1 --answers quiz.xlsx --points 10 --for moodle
  huffscope check --hand-ins links.csv
  huffscope check --weights a:5,b:2,c:1 --answer a:0,b:10,c:11
  huffscope link --algo vitter --text aardvark

Every key of a link is a flag. The status is 0 for success, 1 for an answer that is not correct, and 2 for an error.
Notes and warnings about the input go to standard error.";

fn flag(key: LinkKey) -> Arg {
    let flag = Arg::new(key.name)
        .long(key.name)
        .help_heading("Keys of a link")
        .overrides_with(key.name);
    match key.expected {
        None => flag.value_name("TEXT").allow_hyphen_values(true),
        Some(Expected::OneOf(values)) if values == ["0", "1"] => flag
            .value_name("0|1")
            .num_args(0..=1)
            .default_missing_value("1"),
        Some(expected) => flag.value_name("VALUE").help(description(&expected)),
    }
}

fn path(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name)
        .long(name)
        .value_name("PATH")
        .value_parser(value_parser!(PathBuf))
        .help(help)
}

/// With what all the commands take, after any positional argument of its own.
fn with_input(command: Command) -> Command {
    command
        .after_help(EXAMPLES)
        .arg(
            Arg::new("link")
                .value_name("LINK")
                .help("A link to the page, or its fragment. Flags override its keys"),
        )
        .arg(
            path(
                "file",
                "A file to open, as the page would; - is standard input",
            )
            .conflicts_with("text"),
        )
        .arg(
            Arg::new("as")
                .long("as")
                .value_name("KIND")
                .value_parser(["text", "weights", "code", "bytes"])
                .requires("file")
                .help("Takes the file as this, whatever it looks like"),
        )
        .arg(
            Arg::new("sheet")
                .long("sheet")
                .value_name("NAME")
                .help("Reads this sheet of a workbook"),
        )
        .arg(
            Arg::new("strict")
                .long("strict")
                .action(ArgAction::SetTrue)
                .help("Makes a warning about the input an error"),
        )
        .arg(path("output", "Writes to this file, and not to standard output").short('o'))
        .args(LinkKey::all().into_iter().map(flag))
}

fn base() -> Arg {
    Arg::new("base")
        .long("base")
        .value_name("URL")
        .env("HUFFSCOPE_URL")
        .help("The page's address, which links start with")
}

/// The flags of `check` for a whole class.
fn class_flags() -> [Arg; 8] {
    let option = |name: &'static str, value: &'static str, help: String| {
        Arg::new(name)
            .long(name)
            .value_name(value)
            .requires("class")
            .help(help)
    };
    let share = |kind: VerdictKind| {
        let share = Rubric::default()
            .share(kind)
            .map_or("none".into(), |share| {
                format!("{}%", 100.0 * share.to_f64())
            });
        format!("{} {share}", kind.key())
    };
    let shares = Vec::from_iter(VerdictKind::all().map(share)).join(", ");
    [
        path(
            "answers",
            "A class's answers, as CSV or xlsx; - is standard input",
        ),
        path(
            "hand-ins",
            "A class's hand-in links, as CSV, xlsx or one on each line",
        ),
        option(
            "student-column",
            "COLUMN",
            "The heading or the number of the students' column".into(),
        ),
        option(
            "answer-column",
            "COLUMN",
            "The heading or the number of the column of answers or links".into(),
        ),
        option(
            "points",
            "N",
            "Adds a column of points, with N for a correct answer".into(),
        ),
        option(
            "share",
            "VERDICT=SHARE",
            format!(
                "A verdict's share of the points, such as not-optimal=50%. By default: {shares}"
            ),
        )
        .action(ArgAction::Append)
        .value_delimiter(','),
        option(
            "for",
            "GRADEBOOK",
            "Writes the file that this gradebook imports, out of 100 points by default".into(),
        )
        .value_parser(["moodle", "canvas"]),
        option(
            "item",
            "NAME",
            "The name of the gradebook's column [default: Huffscope]".into(),
        )
        .requires("for"),
    ]
    .map(|flag| flag.help_heading("A class"))
}

pub fn command() -> Command {
    let formats = PossibleValuesParser::new(Format::all().map(Format::key));
    let export = Command::new("export")
        .about("Writes a tree, a table or the encoded message, as the page's Export does")
        .arg(
            Arg::new("format")
                .value_name("FORMAT")
                .required(true)
                .value_parser(formats)
                .help("png and scorm need the page"),
        );
    let check = Command::new("check")
        .about("Judges one answer, or a class's")
        .args(class_flags())
        .arg(base());
    let link = Command::new("link")
        .about("Prints the link that opens the page on an input")
        .arg(base());
    Command::new("huffscope")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Builds, exports and checks Huffman and other prefix codes")
        .after_help(EXAMPLES)
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommand(with_input(export))
        .subcommand(with_input(check).groups([
            ArgGroup::new("given").args(["answer", "answers", "hand-ins"]),
            ArgGroup::new("class").args(["answers", "hand-ins"]),
        ]))
        .subcommand(with_input(
            Command::new("figures")
                .about("Prints all the figures of a code, each with its working"),
        ))
        .subcommand(with_input(link))
}

/// The keys of a link that were given as flags: each name, with its pair as a link has it.
pub fn keys(matches: &ArgMatches) -> Vec<(&'static str, String)> {
    let given = |key: LinkKey| Some((key.name, key.with(matches.get_one::<String>(key.name)?)));
    LinkKey::all().into_iter().filter_map(given).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_key_clashes_with_another_flag() {
        super::command().debug_assert();
    }
}
