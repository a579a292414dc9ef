//! What the registry knows about an algorithm.

use super::answer_key::AnswerKey;
use super::control::{Control, RulesContext};
use super::parameter::ParameterKey;
use super::run::{BoxFuture, Job, Outcome};
use crate::checker::{Checked, Checker};
use crate::error::Result;
use crate::exercise::Exercise;
use crate::note::Example;
use crate::on_demand::Part;
use crate::scenario::generate::SeededRng;
use crate::scenario::{
    Algorithm, CodeRules, Edit, Format, Input, Keyword, ProblemSize, Task, UserText, View,
    ViewEdit, ViewOptions, keywords,
};
use huffscope_codes::Radix;

keywords!(
    /// Where an algorithm is in the header. The first group has buttons of its own, and the others are under More.
    enum MenuGroup named "menu_group" {
        Main = "main",
        PrefixCodes = "prefix",
        Integers = "integers",
        Beyond = "beyond",
        Dictionaries = "dictionaries",
    }
);

/// What an algorithm needs as its input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputKind {
    /// Weights, or a message to count.
    Weights,
    /// A message, since the order of its symbols matters.
    Message,
    /// A code that the user has typed.
    Code,
}

/// What an algorithm writes, and so what its Decode view takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutputKind {
    /// Bits, or digits of another radix.
    Digits,
    /// Tokens, such as a count with a symbol.
    Tokens,
}

impl OutputKind {
    /// What the user has typed to be decoded.
    pub fn typed(self, view_options: &ViewOptions) -> Option<&UserText> {
        match self {
            Self::Digits => view_options.bits.as_ref(),
            Self::Tokens => view_options.tokens.as_ref(),
        }
    }

    /// The edit that replaces it.
    pub fn edit(self, typed: Option<UserText>) -> Edit {
        Edit::View(match self {
            Self::Digits => ViewEdit::Bits(typed),
            Self::Tokens => ViewEdit::Tokens(typed),
        })
    }
}

/// Where an algorithm's radix comes from.
#[derive(Clone, Copy)]
pub(crate) enum RadixRule {
    Binary,
    /// From the link's `radix`.
    Any,
    /// From one of its own parameters. Setting a radix that it lacks gives binary.
    Parameter {
        get: fn(&CodeRules) -> Radix,
        set: fn(&mut CodeRules, Radix),
    },
}

/// The views of an algorithm that has a code tree.
const TREE_VIEWS: &[View] = &[
    View::Build,
    View::Encode,
    View::Decode,
    View::Compare,
    View::Why,
    View::Practice,
    View::Worksheet,
    View::Assignment,
];

/// The exports of an algorithm that has a code tree.
const TREE_EXPORTS: &[Format] = &[
    Format::Preorder,
    Format::Json,
    Format::Csv,
    Format::Markdown,
    Format::Latex,
    Format::StepsCsv,
    Format::StepsMarkdown,
    Format::StepsLatex,
    Format::Svg,
    Format::Png,
    Format::Tikz,
    Format::Dot,
    Format::Haskell,
    Format::Bits,
    Format::Hex,
    Format::Gzip,
    Format::Handout,
    Format::Slides,
    Format::Worksheet,
    Format::Scorm,
];

/// The exports of an algorithm that has a picture and a table of steps, but no code tree.
const STEP_EXPORTS: &[Format] = &[
    Format::Json,
    Format::StepsCsv,
    Format::StepsMarkdown,
    Format::StepsLatex,
    Format::Svg,
    Format::Png,
    Format::Tikz,
    Format::Handout,
    Format::Slides,
    Format::Worksheet,
    Format::Scorm,
];

/// One algorithm in the registry. The menu, Rules, the link's keys, the command's flags and Compare are derived from these.
pub struct AlgorithmEntry {
    /// Its key.
    pub algorithm: Algorithm,
    /// Where it is in the header.
    pub group: MenuGroup,
    /// What it needs.
    pub input: InputKind,
    /// What it writes.
    pub output: OutputKind,
    /// The first is the default, here and in the two lists below.
    pub views: &'static [View],
    /// The formats that Export offers.
    pub exports: &'static [Format],
    /// The exercises of Practice that are about it.
    pub exercises: &'static [Task],
    /// Whether its coder has a static prefix code, whose codewords can be made canonical.
    pub has_prefix_code: bool,
    /// The part of the program that its `run` is in, unless that is the first.
    pub(crate) part: Option<Part>,
    /// Whether a text that is a list of whole numbers is read as those numbers.
    pub(crate) takes_numbers: bool,
    /// Generates the input of its exercises, if the weights that suit a code tree will not do.
    pub(crate) problem: Option<fn(&mut SeededRng, ProblemSize) -> Input>,
    pub(crate) parameters: &'static [ParameterKey],
    pub(crate) radix: RadixRule,
    /// The label of the Rules button, if it names a setting.
    pub(crate) rules_label: fn(&RulesContext) -> Option<String>,
    /// The algorithm that Compare puts beside it at first.
    pub(crate) compared_with: Algorithm,
    /// Refuses a file by its size in bytes, before any of it is read.
    pub(crate) check_file_size: fn(usize) -> Result<()>,
    pub(crate) run: Runner,
}

type Runner = fn(Job<'_>) -> BoxFuture<'_, Outcome>;

impl AlgorithmEntry {
    /// An algorithm that builds a static prefix code from weights. Other entries override fields of this one.
    pub(crate) const fn prefix_code(algorithm: Algorithm, run: Runner) -> Self {
        Self {
            algorithm,
            group: MenuGroup::PrefixCodes,
            input: InputKind::Weights,
            output: OutputKind::Digits,
            views: TREE_VIEWS,
            exports: TREE_EXPORTS,
            exercises: &[
                Task::Encode,
                Task::Decode,
                Task::Cost,
                Task::Preorder,
                Task::Check,
            ],
            has_prefix_code: true,
            part: Some(Part::Trees),
            takes_numbers: false,
            problem: None,
            parameters: &[],
            radix: RadixRule::Binary,
            rules_label: |_| None,
            compared_with: Algorithm::HUFFMAN,
            check_file_size: |_| Ok(()),
            run,
        }
    }

    /// An algorithm that turns a message into tokens, has no code tree, and loads on demand.
    pub(crate) const fn token_coder(algorithm: Algorithm, run: Runner) -> Self {
        Self {
            input: InputKind::Message,
            group: MenuGroup::Dictionaries,
            output: OutputKind::Tokens,
            views: &[View::Build, View::Encode, View::Decode],
            exports: &[
                Format::Json,
                Format::StepsCsv,
                Format::StepsMarkdown,
                Format::StepsLatex,
                Format::Svg,
                Format::Png,
                Format::Handout,
                Format::Slides,
            ],
            exercises: &[],
            has_prefix_code: false,
            part: Some(Part::Coders),
            ..Self::prefix_code(algorithm, run)
        }
    }

    /// An algorithm without a code tree whose Build view encodes the message, and which has an [`AnswerKey`].
    pub(crate) const fn message_coder(algorithm: Algorithm, run: Runner) -> Self {
        Self {
            views: &[
                View::Build,
                View::Decode,
                View::Compare,
                View::Practice,
                View::Worksheet,
                View::Assignment,
            ],
            exports: STEP_EXPORTS,
            exercises: &[Task::Encode, Task::Decode, Task::Check],
            ..Self::token_coder(algorithm, run)
        }
    }

    /// Whether its coder has a code tree.
    pub fn has_tree(&self) -> bool {
        self.has_export(Format::Preorder)
    }

    /// Whether it offers this view.
    pub fn has_view(&self, view: View) -> bool {
        self.views.contains(&view)
    }

    /// Whether it offers this export.
    pub fn has_export(&self, format: Format) -> bool {
        self.exports.contains(&format)
    }

    /// The radix that it works in under these rules.
    pub(crate) fn radix(&self, rules: &CodeRules) -> Radix {
        match self.radix {
            RadixRule::Binary => Radix::BINARY,
            RadixRule::Any => rules.radix,
            RadixRule::Parameter { get, .. } => get(rules),
        }
    }

    /// The rules for this algorithm, in `radix` if it can work in that.
    pub(crate) fn rules_in_radix(&self, rules: &CodeRules, radix: Radix) -> CodeRules {
        let mut rules = rules.under(self.algorithm);
        match self.radix {
            RadixRule::Binary => {}
            RadixRule::Any => rules.radix = radix,
            RadixRule::Parameter { set, .. } => set(&mut rules, radix),
        }
        rules
    }

    /// Runs the algorithm, once the input is of the kind that it needs.
    pub(crate) async fn run(&self, job: Job<'_>) -> Result<Outcome> {
        let view_options = &job.scenario.view_options;
        let is_decoding =
            view_options.view == View::Decode || self.output.typed(view_options).is_some();
        let lacks_input = match self.input {
            InputKind::Weights => {
                job.input.source.is_empty() && !(self.takes_numbers && is_decoding)
            }
            InputKind::Message => !job.input.has_message() && !is_decoding,
            InputKind::Code => false,
        };
        match lacks_input {
            false => (self.run)(job).await,
            true if job.input.source.is_empty() => Ok(Outcome::default()),
            true => super::needs_message::outcome(self.algorithm, &job.input.source).await,
        }
    }
}

/// What an algorithm adds to the menus. This is kept apart from its [`AlgorithmEntry`], so that it loads with them.
pub(crate) struct Menus {
    /// Its own controls in Rules.
    pub(crate) controls: fn(&RulesContext) -> Vec<Control>,
    pub(crate) examples: fn() -> Vec<Example>,
}

impl Menus {
    pub(crate) const NONE: Self = Self {
        controls: |_| Vec::new(),
        examples: Vec::new,
    };
}

/// An algorithm's checker and its own exercises. They are kept apart from its [`AlgorithmEntry`], so that they load on demand.
pub(crate) struct Practice {
    /// Judges an answer that is a code.
    pub(crate) code_checker: Option<&'static dyn Checker>,
    /// Judges an answer that is the encoded message. It gives `None` for a text that is no such answer.
    pub(crate) output_checker: Option<OutputChecker>,
    /// Sets one of the exercises that only this algorithm has.
    pub(crate) exercise: Option<ExerciseMaker>,
    /// Solves the problem, for an algorithm that is asked for its output. The checker and the exercises follow from this.
    pub(crate) answer_key: Option<fn(Job<'_>) -> BoxFuture<'_, AnswerKey>>,
}

type OutputChecker = for<'a> fn(&'a str, Job<'a>) -> BoxFuture<'a, Option<Checked>>;
type ExerciseMaker = fn(Task, Job<'_>) -> BoxFuture<'_, Box<dyn Exercise>>;

impl Practice {
    pub(crate) const NONE: Self = Self {
        code_checker: None,
        output_checker: None,
        exercise: None,
        answer_key: None,
    };
}
