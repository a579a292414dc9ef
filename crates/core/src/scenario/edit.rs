//! A change to the scenario. Every control on the page makes one or a few.

use super::groups::{
    AlphabetChoice, ByHand, CodeRules, Notation, Overrides, OwnCode, Position, Presentation,
};
use super::keyword::Keyword;
use super::options::{
    Algorithm, Bounded, Detail, Experiment, Format, Kind, Layout, Order, Part, Rival, Size, Task,
    Tied, View,
};
use super::state::Scenario;
use super::typed::{Document, Typed};
use huffscope_codes::analysis::work::Structure;
use huffscope_codes::huffman::{Book, Heap, Left, Merged, Pick, Ties, Zero};
use huffscope_codes::{Radix, SymbolId, Unit, fano};
use std::sync::Arc;

/// Where a value is optional, `None` restores the default.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    /// Starts afresh, though an embedded page stays one.
    Open(Box<Scenario>),

    Text(Option<Typed>),
    File(Arc<Document>),
    Weights(Option<Typed>),
    Column(Option<Typed>),
    Unit(Unit),
    Order(Order),

    Algorithm(Algorithm),
    Radix(Radix),
    /// All of them at once.
    Rules(Box<CodeRules>),
    Book(Book),
    Heap(Heap),
    Fano(fano::Rules),
    Ties(Ties),
    Merged(Merged),
    Left(Left),
    Zero(Zero),
    MaxLength(Option<usize>),
    Canonical(bool),
    Alphabet(Option<AlphabetChoice>),
    OwnCode(Notation, Typed),

    /// All of them at once.
    ByHand(ByHand),
    Cuts(Vec<fano::Place>),
    Picks(Vec<Pick>),
    Flips(Vec<usize>),
    Letter(SymbolId),

    View(View),
    Layout(Option<Layout>),
    Detail(Option<Detail>),
    Bits(Option<Typed>),
    DecodeByTable(bool),
    Storyboard(bool),
    Experiment(Experiment),
    Structure(Structure),
    Rival(Rival),
    Task(Task),
    Answer(Typed),
    Match(Option<Typed>),
    Seed(u64),
    Size(Size),
    Tied(Tied),
    Kinds(Vec<Kind>),
    ProblemCount(Bounded<12, 4>),
    Versions(Bounded<8, 1>),

    Step(usize),
    LastStep,
    Moves(Vec<usize>),
    Tries(Option<Typed>),

    Export(Option<Format>),
    Show(Vec<Part>),
    Present(bool),
    AskFirst(bool),
}

/// Edits with the words for their button.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Offer {
    pub label: String,
    pub edits: Vec<Edit>,
}

impl Offer {
    pub fn new(label: String, edits: impl Into<Vec<Edit>>) -> Self {
        Self {
            label,
            edits: edits.into(),
        }
    }
}

/// The first thing that an edit changes. Each follows from the one before, and goes stale with it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Reach {
    Symbols,
    Tree,
    Story,
    Detail,
}

impl Edit {
    /// Opens one of Huffscope's own links.
    pub fn open(link: &str) -> Self {
        Self::Open(Box::new(Scenario::from_link(link).0))
    }

    pub fn offer(self, label: String) -> Offer {
        Offer::new(label, [self])
    }

    pub fn is_step(&self) -> bool {
        matches!(self, Self::Step(_) | Self::LastStep)
    }

    fn reach(&self) -> Reach {
        use Edit::*;
        match self {
            Text(_) | File(_) | Weights(_) | Column(_) | Unit(_) | Alphabet(_) => Reach::Symbols,
            Order(_) | Algorithm(_) | Radix(_) | Book(_) | Ties(_) | Merged(_) | Left(_)
            | Zero(_) => Reach::Tree,
            Rules(_) | Heap(_) | Fano(_) | MaxLength(_) | OwnCode(..) => Reach::Tree,
            ByHand(_) | Cuts(_) | Match(_) => Reach::Detail,
            Canonical(_) | View(_) | Bits(_) | DecodeByTable(_) | Experiment(_) | Rival(_) => {
                Reach::Story
            }
            Task(_) | Seed(_) | Size(_) | Tied(_) => Reach::Story,
            Open(_) | Picks(_) | Flips(_) | Letter(_) | Storyboard(_) | Structure(_)
            | Answer(_) => Reach::Detail,
            Kinds(_) | ProblemCount(_) | Versions(_) | Step(_) | LastStep | Moves(_) | Tries(_) => {
                Reach::Detail
            }
            Layout(_) | Detail(_) | Export(_) | Show(_) | Present(_) | AskFirst(_) => Reach::Detail,
        }
    }
}

impl Scenario {
    /// The scenario after each of `edits` in turn, less whatever they made stale.
    pub fn edited(&self, edits: &[Edit]) -> Self {
        let mut next = self.clone();
        for edit in edits {
            next.drop_stale(edit.reach());
            next.apply(edit.clone());
        }
        next.settle();
        next
    }

    fn drop_stale(&mut self, reach: Reach) {
        // A worksheet's problems do not come from the input.
        if reach == Reach::Symbols && self.viewing.view != View::Worksheet {
            self.viewing.problems.seed = None;
            self.viewing.to_match = None;
            self.input.lacks_file = false;
        }
        if reach <= Reach::Tree {
            self.by_hand = ByHand::default();
        }
        if reach <= Reach::Story {
            self.viewing.position = Position::default();
        }
    }

    fn apply(&mut self, edit: Edit) {
        let Self {
            input,
            rules,
            by_hand,
            viewing,
            presentation,
        } = self;
        match edit {
            Edit::Open(scenario) => self.open(*scenario),

            Edit::Text(text) => {
                input.text = text;
                input.file = None;
            }
            Edit::File(file) => self.take_file(file),
            Edit::Weights(weights) => {
                // A table keeps its column while it is edited, and a list has none.
                input.column.take_if(|_| {
                    !weights
                        .as_ref()
                        .is_some_and(|list| list.contains(['\n', '[', '{']))
                });
                input.weights = weights;
            }
            Edit::Column(column) => input.column = column,
            Edit::Unit(unit) => input.unit = unit,
            Edit::Order(order) => input.order = order,

            Edit::Algorithm(algorithm) => self.choose_algorithm(algorithm),
            Edit::Radix(radix) => rules.radix = radix,
            Edit::Rules(all) => *rules = *all,
            Edit::Book(book) => *rules = rules.clone().by_book(book, Overrides::default()),
            Edit::Heap(heap) => {
                *rules = rules.clone().by_book(Book::default(), Overrides::default());
                rules.heap = Some(heap);
            }
            Edit::Fano(fano) => rules.fano = fano,
            Edit::Ties(ties) => rules.overrides.ties = Some(ties),
            Edit::Merged(merged) => rules.overrides.merged = Some(merged),
            Edit::Left(left) => rules.overrides.left = Some(left),
            Edit::Zero(zero) => rules.overrides.zero = Some(zero),
            Edit::MaxLength(limit) => rules.max_length = limit,
            Edit::Canonical(is_on) => rules.is_canonical = is_on,
            Edit::Alphabet(choice) => {
                rules.alphabet = choice.map(|choice| match choice {
                    AlphabetChoice::Standard(standard) => standard.key().into(),
                    AlphabetChoice::Listed(letters) => letters,
                });
            }
            Edit::OwnCode(notation, text) => rules.own_code = OwnCode::new(notation, text),

            Edit::ByHand(all) => *by_hand = all,
            Edit::Cuts(cuts) => by_hand.cuts = cuts,
            Edit::Picks(picks) => by_hand.picks = picks,
            Edit::Flips(flips) => by_hand.flips = flips,
            Edit::Letter(letter) => by_hand.letter = Some(letter),

            Edit::View(view) => {
                viewing.view = view;
                self.rewind_experiment();
            }
            Edit::Experiment(experiment) => {
                viewing.experiment = experiment;
                self.rewind_experiment();
            }
            Edit::Layout(layout) => viewing.layout = layout,
            Edit::Detail(detail) => presentation.detail = detail,
            Edit::Bits(bits) => viewing.bits = bits,
            Edit::DecodeByTable(is_on) => viewing.decodes_by_table = is_on,
            Edit::Storyboard(is_on) => {
                viewing.shows_storyboard = is_on;
                viewing.position.step = None;
            }
            Edit::Structure(structure) => viewing.structure = structure,
            Edit::Rival(rival) => viewing.rival = Some(rival),
            Edit::Task(task) => self.choose_task(task),
            Edit::Match(code) => viewing.to_match = code,
            Edit::Answer(answer) => viewing.answer = Some(answer),
            Edit::Seed(seed) => viewing.problems.seed = Some(seed),
            Edit::Size(size) => viewing.problems.size = size,
            Edit::Tied(tied) => viewing.problems.tied = tied,
            Edit::Kinds(kinds) => viewing.worksheet.kinds = Some(kinds),
            Edit::ProblemCount(count) => viewing.worksheet.count = count,
            Edit::Versions(versions) => viewing.worksheet.versions = versions,

            Edit::Step(step) => viewing.position.step = Some(step),
            Edit::LastStep => viewing.position.step = None,
            Edit::Moves(moves) => viewing.position.moves = moves,
            Edit::Tries(tries) => viewing.position.tries = tries,

            Edit::Export(format) => presentation.export = format,
            Edit::Show(parts) => presentation.parts = parts,
            Edit::Present(is_on) => presentation.is_presenting = is_on,
            Edit::AskFirst(is_on) => presentation.asks_first = is_on,
        }
    }

    fn open(&mut self, scenario: Self) {
        let Presentation {
            is_embedded, parts, ..
        } = std::mem::replace(self, scenario).presentation;
        self.presentation.is_embedded = is_embedded;
        self.presentation.parts = parts;
    }

    fn choose_algorithm(&mut self, algorithm: Algorithm) {
        if self.task() != Task::Check {
            self.viewing.task = None;
            self.viewing.rival = None;
        }
        self.rules.algorithm = algorithm;
    }

    /// The algorithm that was on show stays selected, unless the new exercise is about another.
    fn choose_task(&mut self, task: Task) {
        let algorithm = task.algorithm(self.algorithm());
        if algorithm != self.rules.algorithm {
            self.rules.algorithm = algorithm;
            self.by_hand = ByHand::default();
        }
        self.viewing.task = Some(task);
    }

    /// An experiment opens at its start, where other views open at their end.
    fn rewind_experiment(&mut self) {
        if self.viewing.view == View::Why {
            self.viewing.position.step = Some(0);
        }
    }

    fn take_file(&mut self, file: Arc<Document>) {
        let was_binary = self
            .input
            .file
            .as_ref()
            .is_some_and(|old| old.text.is_none());
        if file.text.is_none() {
            self.input.unit = Unit::Bytes;
        } else if was_binary {
            self.input.unit = Unit::Chars;
        }
        if self.rules.algorithm == Algorithm::Custom
            && self.rules.own_code.codewords.as_deref() == Some("")
        {
            self.rules.algorithm = Algorithm::Huffman;
        }
        self.input.file = Some(file);
        self.input.text = None;
        self.input.weights = None;
        self.input.column = None;
        self.rules.alphabet = None;
        self.viewing.bits = None;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn after(link: &str, edits: &[Edit]) -> String {
        Scenario::from_link(link).0.edited(edits).to_link()
    }

    #[test]
    fn an_edit_drops_the_choices_that_it_makes_stale() {
        let before = "text=abc&flips=4&step=3&ties=last";
        assert_eq!(
            after(before, &[Edit::Text(Some("abcd".into()))]),
            "text=abcd&ties=last"
        );
        assert_eq!(
            after(before, &[Edit::Book(Book::Sayood)]),
            "text=abc&book=sayood"
        );
        assert_eq!(
            after(before, &[Edit::Step(4)]),
            "text=abc&ties=last&flips=4&step=4"
        );
    }

    #[test]
    fn another_view_keeps_the_tree_and_an_experiment_starts_at_its_start() {
        let before = "text=abc&flips=4&step=3";
        assert_eq!(
            after(before, &[Edit::View(View::Encode)]),
            "text=abc&flips=4&view=encode"
        );
        assert_eq!(
            after(before, &[Edit::View(View::Why)]),
            "text=abc&flips=4&view=why&step=0"
        );
    }

    #[test]
    fn an_embedded_page_stays_embedded_when_it_opens_a_link() {
        assert_eq!(
            after("embed=1&show=table&radix=3", &[Edit::open("text=ab")]),
            "text=ab&embed=1&show=table"
        );
    }
}
