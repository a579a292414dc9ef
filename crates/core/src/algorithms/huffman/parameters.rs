//! The conventions of Huffman's algorithm: a book's or a library's, and where the user departs from them.

use crate::coder::{Control, Parameter, ParameterKey, RulesContext};
use crate::i18n::{name_of, tr};
use crate::note::Choice;
use crate::scenario::{Algorithm, CodeRules, Edit, ParameterValue, RulesEdit};
use huffscope_codes::huffman::{Book, Heap, Left, Merged, Rules, Ties, Zero};

static BOOK: Parameter<Book> = Parameter::keyword("book", || tr!(rules_book));
static HEAP: Parameter<Option<Heap>> = Parameter::optional("heap", || tr!(rules_programs));
static TIES: Parameter<Option<Ties>> = Parameter::optional("ties", || tr!(rules_ties));
static MERGED: Parameter<Option<Merged>> = Parameter::optional("merged", || tr!(rules_merged));
static LEFT: Parameter<Option<Left>> = Parameter::optional("left", || tr!(rules_left));
static ZERO: Parameter<Option<Zero>> = Parameter::optional("zero", || tr!(rules_zero));

pub(super) static ALL: &[ParameterKey] = &[
    BOOK.in_link(),
    HEAP.in_link(),
    TIES.in_link(),
    MERGED.in_link(),
    LEFT.in_link(),
    ZERO.in_link(),
];

/// The values of all those parameters. Each of the last four overrides the book.
#[derive(Clone, Copy, Default)]
pub(crate) struct HuffmanSettings {
    pub(super) book: Book,
    pub(super) heap: Option<Heap>,
    pub(super) ties: Option<Ties>,
    pub(super) merged: Option<Merged>,
    pub(super) left: Option<Left>,
    pub(super) zero: Option<Zero>,
}

impl HuffmanSettings {
    pub(crate) fn of(rules: &CodeRules) -> Self {
        Self {
            book: BOOK.get(rules),
            heap: HEAP.get(rules),
            ties: TIES.get(rules),
            merged: MERGED.get(rules),
            left: LEFT.get(rules),
            zero: ZERO.get(rules),
        }
    }

    pub(crate) fn of_book(book: Book) -> Self {
        Self {
            book,
            ..Self::default()
        }
    }

    /// For problems that are done by hand.
    pub(crate) fn without_heap(self) -> Self {
        Self { heap: None, ..self }
    }

    /// The book's rules, with each override.
    pub(crate) fn rules(self) -> Rules {
        let book = self.book.rules();
        Rules {
            ties: self.ties.unwrap_or(book.ties),
            merged: self.merged.unwrap_or(book.merged),
            left: self.left.unwrap_or(book.left),
            zero: self.zero.unwrap_or(book.zero),
            heap: self.heap,
        }
    }

    /// The book, unless an override departs from it.
    pub(crate) fn followed_book(self) -> Option<Book> {
        (self.rules() == self.book.rules()).then_some(self.book)
    }

    fn values(self) -> Vec<ParameterValue> {
        vec![
            BOOK.value(&self.book),
            HEAP.value(&self.heap),
            TIES.value(&self.ties),
            MERGED.value(&self.merged),
            LEFT.value(&self.left),
            ZERO.value(&self.zero),
        ]
    }

    pub(crate) fn edit(self) -> Edit {
        Edit::Rules(RulesEdit::Parameters(self.values()))
    }

    pub(crate) fn applied_to(self, mut rules: CodeRules) -> CodeRules {
        self.values()
            .into_iter()
            .for_each(|value| rules.parameters.set(value));
        rules
    }

    /// The default rules of an algorithm, with these settings.
    pub(crate) fn rules_for(self, algorithm: Algorithm) -> CodeRules {
        self.applied_to(CodeRules::default().under(algorithm))
    }

    fn books(self, label: String) -> Choice<Edit> {
        Choice::of(label, self.book, |book| Self::of_book(book).edit())
    }

    /// One list of the books and the libraries.
    fn presets(self) -> Control {
        let mut books = self.books(tr!(rules_books));
        let mut programs = Choice::of(
            tr!(rules_programs),
            self.heap.unwrap_or(Heap::Java),
            |heap| {
                Self {
                    heap: Some(heap),
                    ..Self::default()
                }
                .edit()
            },
        );
        let unchosen = if self.heap.is_some() {
            &mut books
        } else {
            &mut programs
        };
        unchosen
            .options
            .iter_mut()
            .for_each(|option| option.is_chosen = false);
        Control::GroupedChoice(
            tr!(rules_book),
            [books, programs]
                .map(|group| group.map(|edit| vec![edit]))
                .into(),
        )
    }

    /// A heap settles its own ties, so it has no controls for them.
    fn override_controls(self) -> Vec<Control> {
        let rules = self.rules();
        let mut controls = Vec::new();
        if self.heap.is_none() {
            controls.extend([
                TIES.choice(&Some(rules.ties)).into(),
                MERGED.choice(&Some(rules.merged)).into(),
            ]);
        }
        controls.extend([LEFT.choice(&Some(rules.left)).into(), self.zero_control()]);
        controls
    }

    pub(crate) fn zero_control(self) -> Control {
        ZERO.choice(&Some(self.rules().zero)).into()
    }

    pub(crate) fn worksheet_controls(self) -> Vec<Control> {
        let mut controls = vec![
            self.books(tr!(rules_book)).into(),
            Control::Note(tr!(rules_book_note)),
        ];
        controls.extend(self.without_heap().override_controls());
        controls
    }

    /// The label of the Rules button.
    pub(crate) fn label(self) -> String {
        match (self.heap, self.followed_book()) {
            (Some(heap), _) => tr!(rules_with_program, program = name_of(heap)),
            (None, Some(book)) => tr!(rules_with_book, book = name_of(book)),
            (None, None) => tr!(rules_own),
        }
    }
}

pub(super) fn controls(context: &RulesContext) -> Vec<Control> {
    let settings = HuffmanSettings::of(context.rules);
    let note = if settings.heap.is_some() {
        tr!(rules_program_note)
    } else {
        tr!(rules_book_note)
    };
    let mut controls = vec![
        settings.presets(),
        Control::Note(note),
        Control::MatchMyBook,
    ];
    controls.extend(settings.override_controls());
    controls
}

pub(super) fn label(context: &RulesContext) -> Option<String> {
    Some(HuffmanSettings::of(context.rules).label())
}
