//! What each edit does to a scenario, and what it makes stale.

use super::edit::Edit;
use super::groups::AlphabetChoice;
use super::groups::ByHand;
use super::groups::Look;
use super::groups::Overrides;
use super::groups::OwnCode;
use super::groups::Position;
use super::groups::Presentation;
use super::keyword::Keyword;
use super::options::Algorithm;
use super::options::Task;
use super::options::View;
use super::state::Scenario;
use super::typed::Document;
use huffscope_codes::Radix;
use huffscope_codes::Unit;
use huffscope_codes::huffman::Book;
use std::sync::Arc;

/// The first thing that an edit changes. Each follows from the one before, and goes stale with it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Reach {
    Symbols,
    Tree,
    Story,
    Detail,
}

impl Edit {
    fn reach(&self) -> Reach {
        use Edit::*;
        match self {
            Text(_) | File(_) | Weights(_) | Column(_) | Unit(_) | Alphabet(_) => Reach::Symbols,
            EndSymbol(_) | LookInside(_) | Entry(_) | Table(_) => Reach::Symbols,
            Order(_) | Algorithm(_) | Radix(_) | Book(_) | Ties(_) | Merged(_) | Left(_)
            | Zero(_) => Reach::Tree,
            Rules(_) | Heap(_) | Fano(_) | MaxLength(_) | OwnCode(..) => Reach::Tree,
            ByHand(_) | Cuts(_) | Match(_) => Reach::Detail,
            Canonical(_) | View(_) | Bits(_) | DecodeByTable(_) | Experiment(_) | Rival(_) => {
                Reach::Story
            }
            Packing(_) | Task(_) | Seed(_) | Size(_) | Tied(_) => Reach::Story,
            Open(_) | Picks(_) | Flips(_) | Letter(_) | Storyboard(_) | Structure(_)
            | Answer(_) => Reach::Detail,
            Kinds(_) | ProblemCount(_) | Versions(_) | Step(_) | LastStep | Moves(_) | Tries(_) => {
                Reach::Detail
            }
            Name(_) | Language(_) | Layout(_) | Detail(_) | Export(_) | Show(_) | Present(_)
            | AskFirst(_) => Reach::Detail,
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
        if reach == Reach::Symbols && !self.viewing.view.is_problem_set() {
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

            Edit::Input(InputEdit::Text(text)) => {
                input.text = text;
                input.file = None;
                self.stop_looking();
            }
            Edit::Input(InputEdit::EndSymbol(is_on)) => input.has_end = is_on,
            Edit::Input(InputEdit::LookInside(true)) => self.look_at(Look::default()),
            Edit::Input(InputEdit::LookInside(false)) => {
                input.unit = Unit::Bytes;
                self.stop_looking();
            }
            Edit::Input(InputEdit::ZipEntry(entry)) => self.look_at(Look {
                entry: Some(entry),
                ..Look::default()
            }),
            Edit::Input(InputEdit::FileTable(table)) => self.look_at(Look {
                table,
                ..self.input.look
            }),
            Edit::View(ViewEdit::Packing(order)) => viewing.packing = order,
            Edit::Input(InputEdit::File(file)) => self.take_file(file),
            Edit::Input(InputEdit::Weights(weights)) => {
                // A table keeps its column while it is edited, and a list has none.
                input.column.take_if(|_| {
                    !weights
                        .as_ref()
                        .is_some_and(|list| list.contains(['\n', '[', '{']))
                });
                input.weights = weights;
                self.stop_looking();
            }
            Edit::Input(InputEdit::Column(column)) => input.column = column,
            Edit::Input(InputEdit::Unit(unit)) => input.unit = unit,
            Edit::Input(InputEdit::Order(order)) => input.order = order,

            Edit::Rules(RulesEdit::Algorithm(algorithm)) => self.choose_algorithm(algorithm),
            Edit::Rules(RulesEdit::Radix(radix)) => rules.radix = radix,
            Edit::Rules(RulesEdit::All(all)) => *rules = *all,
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
            Edit::Rules(RulesEdit::Canonical(is_on)) => rules.is_canonical = is_on,
            Edit::Alphabet(choice) => {
                rules.alphabet = choice.map(|choice| match choice {
                    AlphabetChoice::Standard(standard) => standard.key().into(),
                    AlphabetChoice::Listed(letters) => letters,
                });
            }
            Edit::Rules(RulesEdit::OwnCode(notation, text)) => rules.own_code = OwnCode::new(notation, text),

            Edit::ByHand(ByHandEdit::All(all)) => *by_hand = all,
            Edit::ByHand(ByHandEdit::Cuts(cuts)) => by_hand.cuts = cuts,
            Edit::ByHand(ByHandEdit::Picks(picks)) => by_hand.picks = picks,
            Edit::ByHand(ByHandEdit::Flips(flips)) => by_hand.flips = flips,
            Edit::ByHand(ByHandEdit::Letter(letter)) => by_hand.letter = Some(letter),

            Edit::View(ViewEdit::Open(view)) => {
                viewing.view = view;
                self.rewind_experiment();
            }
            Edit::View(ViewEdit::Experiment(experiment)) => {
                viewing.experiment = experiment;
                self.rewind_experiment();
            }
            Edit::View(ViewEdit::Language(language)) => viewing.language = Some(language),
            Edit::View(ViewEdit::Layout(layout)) => viewing.layout = layout,
            Edit::Presentation(PresentationEdit::Detail(detail)) => presentation.detail = detail,
            Edit::View(ViewEdit::Bits(bits)) => viewing.bits = bits,
            Edit::View(ViewEdit::DecodeByTable(is_on)) => viewing.decodes_by_table = is_on,
            Edit::View(ViewEdit::Storyboard(is_on)) => {
                viewing.shows_storyboard = is_on;
                viewing.position.step = None;
            }
            Edit::View(ViewEdit::Structure(structure)) => viewing.structure = structure,
            Edit::View(ViewEdit::Rival(rival)) => viewing.rival = Some(rival),
            Edit::View(ViewEdit::Task(task)) => self.choose_task(task),
            Edit::View(ViewEdit::Match(code)) => viewing.to_match = code,
            Edit::View(ViewEdit::Answer(answer)) => viewing.answer = Some(answer),
            Edit::Problems(ProblemsEdit::Seed(seed)) => viewing.problems.seed = Some(seed),
            Edit::Problems(ProblemsEdit::Size(size)) => viewing.problems.size = size,
            Edit::Problems(ProblemsEdit::Tied(tied)) => viewing.problems.tied = tied,
            Edit::Problems(ProblemsEdit::Kinds(kinds)) => viewing.worksheet.kinds = Some(kinds),
            Edit::Problems(ProblemsEdit::ProblemCount(count)) => viewing.worksheet.count = count,
            Edit::Problems(ProblemsEdit::Versions(versions)) => viewing.worksheet.versions = versions,

            Edit::View(ViewEdit::Name(name)) => viewing.student.name = Some(name),
            Edit::Position(PositionEdit::Step(step)) => viewing.position.step = Some(step),
            Edit::Position(PositionEdit::LastStep) => viewing.position.step = None,
            Edit::Position(PositionEdit::Moves(moves)) => viewing.position.moves = moves,
            Edit::Position(PositionEdit::Tries(tries)) => viewing.position.tries = tries,

            Edit::Presentation(PresentationEdit::Export(format)) => presentation.export = format,
            Edit::Presentation(PresentationEdit::Show(parts)) => presentation.parts = parts,
            Edit::Presentation(PresentationEdit::Present(is_on)) => presentation.is_presenting = is_on,
            Edit::Presentation(PresentationEdit::AskFirst(is_on)) => presentation.asks_first = is_on,
        }
    }

    fn open(&mut self, mut scenario: Self) {
        scenario.viewing.language = self.viewing.language.or(scenario.viewing.language);
        let Presentation {
            is_embedded,
            parts,
            theme,
            ..
        } = std::mem::replace(self, scenario).presentation;
        self.presentation.is_embedded = is_embedded;
        self.presentation.parts = parts;
        self.presentation.theme = theme;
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

    /// A file's code is shown as it is there.
    fn look_at(&mut self, look: Look) {
        self.input.look = Look {
            is_inside: true,
            ..look
        };
        self.input.weights = None;
        self.rules.algorithm = Algorithm::CUSTOM;
        self.rules.own_code = OwnCode::default();
        self.rules.radix = Radix::BINARY;
        self.rules.is_canonical = false;
        self.viewing.bits = None;
    }

    fn stop_looking(&mut self) {
        if self.shows_code_of_file() {
            self.rules.algorithm = Algorithm::HUFFMAN;
            self.rules.own_code = OwnCode::default();
        }
        self.input.look = Look::default();
        self.input.sample = None;
    }

    fn take_file(&mut self, file: Arc<Document>) {
        self.stop_looking();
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
        if self.rules.algorithm == Algorithm::CUSTOM
            && self.rules.own_code.codewords.as_deref() == Some("")
        {
            self.rules.algorithm = Algorithm::HUFFMAN;
        }
        if file.container().is_some() {
            self.look_at(Look::default());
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
            after(before, &[Edit::Input(InputEdit::Text(Some("abcd".into())))]),
            "text=abcd&ties=last"
        );
        assert_eq!(
            after(before, &[Edit::Book(Book::Sayood)]),
            "text=abc&book=sayood"
        );
        assert_eq!(
            after(before, &[Edit::Position(PositionEdit::Step(4))]),
            "text=abc&ties=last&flips=4&step=4"
        );
    }

    #[test]
    fn another_view_keeps_the_tree_and_an_experiment_starts_at_its_start() {
        let before = "text=abc&flips=4&step=3";
        assert_eq!(
            after(before, &[Edit::View(ViewEdit::Open(View::Encode))]),
            "text=abc&flips=4&view=encode"
        );
        assert_eq!(
            after(before, &[Edit::View(ViewEdit::Open(View::Why))]),
            "text=abc&flips=4&view=why&step=0"
        );
    }

    #[test]
    fn an_embedded_page_stays_embedded_when_it_opens_a_link() {
        assert_eq!(
            after("embed=1&show=table&radix=3", &[Edit::OpenLink("text=ab".into())]),
            "text=ab&embed=1&show=table"
        );
    }
}
