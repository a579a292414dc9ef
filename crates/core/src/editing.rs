//! What each edit does to a scenario, and what it makes stale.

use crate::algorithms;
use crate::defaults::{algorithm_for, reset_typed_parameters};
use crate::scenario::{
    Algorithm, ByHand, ByHandEdit, Document, Edit, InputEdit, Look, OwnCode, ParameterValue,
    Position, PositionEdit, Presentation, PresentationEdit, ProblemsEdit, RulesEdit, Scenario,
    Task, View, ViewEdit, Viewing,
};
use huffscope_codes::{Radix, Unit};
use std::sync::Arc;

/// The first thing that an edit changes. Each follows from the one before, and goes stale with it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Reach {
    Symbols,
    Tree,
    Story,
    Detail,
}

fn reach(edit: &Edit) -> Reach {
    // A typed parameter, such as an alphabet, is part of the input.
    let is_text = |value: &ParameterValue| {
        algorithms::parameters()
            .any(|parameter| parameter.key() == value.key && parameter.is_text())
    };
    match edit {
        Edit::Input(InputEdit::Order(_)) => Reach::Tree,
        Edit::Input(_) => Reach::Symbols,
        Edit::Rules(RulesEdit::Parameters(values)) if values.iter().any(is_text) => Reach::Symbols,
        Edit::Rules(RulesEdit::Canonical(_)) => Reach::Story,
        Edit::Rules(_) => Reach::Tree,
        Edit::View(
            ViewEdit::Language(_)
            | ViewEdit::Layout(_)
            | ViewEdit::Storyboard(_)
            | ViewEdit::Structure(_)
            | ViewEdit::Answer(_)
            | ViewEdit::Match(_)
            | ViewEdit::Name(_),
        ) => Reach::Detail,
        Edit::View(_)
        | Edit::Problems(ProblemsEdit::Seed(_) | ProblemsEdit::Size(_) | ProblemsEdit::Tied(_)) => {
            Reach::Story
        }
        Edit::Open(_)
        | Edit::OpenLink(_)
        | Edit::ByHand(_)
        | Edit::Problems(_)
        | Edit::Position(_)
        | Edit::Presentation(_) => Reach::Detail,
    }
}

fn edit_by_hand(by_hand: &mut ByHand, edit: ByHandEdit) {
    match edit {
        ByHandEdit::All(all) => *by_hand = all,
        ByHandEdit::Cuts(cuts) => by_hand.cuts = cuts,
        ByHandEdit::Picks(picks) => by_hand.picks = picks,
        ByHandEdit::Flips(flips) => by_hand.flips = flips,
        ByHandEdit::Letter(letter) => by_hand.letter = Some(letter),
    }
}

fn edit_problems(
    Viewing {
        problems,
        worksheet,
        ..
    }: &mut Viewing,
    edit: ProblemsEdit,
) {
    match edit {
        ProblemsEdit::Seed(seed) => problems.seed = Some(seed),
        ProblemsEdit::Size(size) => problems.size = size,
        ProblemsEdit::Tied(tied) => problems.tied = tied,
        ProblemsEdit::Kinds(kinds) => worksheet.kinds = Some(kinds),
        ProblemsEdit::ProblemCount(count) => worksheet.count = count,
        ProblemsEdit::Versions(versions) => worksheet.versions = versions,
    }
}

fn edit_position(position: &mut Position, edit: PositionEdit) {
    match edit {
        PositionEdit::Step(step) => position.step = Some(step),
        PositionEdit::LastStep => position.step = None,
        PositionEdit::Moves(moves) => position.moves = moves,
        PositionEdit::Tries(tries) => position.tries = tries,
    }
}

fn edit_presentation(presentation: &mut Presentation, edit: PresentationEdit) {
    match edit {
        PresentationEdit::Detail(detail) => presentation.detail = detail,
        PresentationEdit::Export(format) => presentation.export = format,
        PresentationEdit::Show(parts) => presentation.parts = parts,
        PresentationEdit::Present(is_on) => presentation.is_presenting = is_on,
        PresentationEdit::AskFirst(is_on) => presentation.asks_first = is_on,
    }
}

impl Scenario {
    /// The scenario after each of `edits` in turn, less whatever they made stale.
    pub fn edited(&self, edits: &[Edit]) -> Self {
        let mut next = self.clone();
        for edit in edits {
            next.drop_stale(reach(edit));
            next.apply(edit.clone());
        }
        next.fill_defaults();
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
        match edit {
            Edit::Open(scenario) => self.open(*scenario),
            Edit::OpenLink(link) => self.open(Self::from_link(&link).0),
            Edit::Input(edit) => self.edit_input(edit),
            Edit::Rules(edit) => self.edit_rules(edit),
            Edit::ByHand(edit) => edit_by_hand(&mut self.by_hand, edit),
            Edit::View(edit) => self.edit_view(edit),
            Edit::Problems(edit) => edit_problems(&mut self.viewing, edit),
            Edit::Position(edit) => edit_position(&mut self.viewing.position, edit),
            Edit::Presentation(edit) => edit_presentation(&mut self.presentation, edit),
        }
    }

    fn edit_input(&mut self, edit: InputEdit) {
        let input = &mut self.input;
        match edit {
            InputEdit::Text(text) => {
                input.text = text;
                input.file = None;
                self.stop_looking();
            }
            InputEdit::File(file) => self.take_file(file),
            InputEdit::Weights(weights) => {
                // A table keeps its column while it is edited, and a list has none.
                let is_table = weights
                    .as_ref()
                    .is_some_and(|list| list.contains(['\n', '[', '{']));
                input.column.take_if(|_| !is_table);
                input.weights = weights;
                self.stop_looking();
            }
            InputEdit::Column(column) => input.column = column,
            InputEdit::Unit(unit) => input.unit = unit,
            InputEdit::Order(order) => input.order = order,
            InputEdit::EndSymbol(is_on) => input.has_end = is_on,
            InputEdit::LookInside(true) => self.look_at(Look::default()),
            InputEdit::LookInside(false) => {
                input.unit = Unit::Bytes;
                self.stop_looking();
            }
            InputEdit::ZipEntry(entry) => self.look_at(Look {
                entry: Some(entry),
                ..Look::default()
            }),
            InputEdit::FileTable(table) => self.look_at(Look {
                table,
                ..self.input.look
            }),
        }
    }

    fn edit_rules(&mut self, edit: RulesEdit) {
        let rules = &mut self.rules;
        match edit {
            RulesEdit::All(all) => *rules = *all,
            RulesEdit::Algorithm(algorithm) => self.choose_algorithm(algorithm),
            RulesEdit::Parameters(values) => values
                .into_iter()
                .for_each(|value| rules.parameters.set(value)),
            RulesEdit::Radix(radix) => rules.radix = radix,
            RulesEdit::Canonical(is_on) => rules.is_canonical = is_on,
            RulesEdit::OwnCode(notation, text) => rules.own_code = OwnCode::new(notation, text),
        }
    }

    fn edit_view(&mut self, edit: ViewEdit) {
        let viewing = &mut self.viewing;
        match edit {
            ViewEdit::Open(view) => {
                viewing.view = view;
                self.rewind_experiment();
            }
            ViewEdit::Experiment(experiment) => {
                viewing.experiment = experiment;
                self.rewind_experiment();
            }
            ViewEdit::Language(language) => viewing.language = Some(language),
            ViewEdit::Layout(layout) => viewing.layout = layout,
            ViewEdit::Bits(bits) => viewing.bits = bits,
            ViewEdit::Tokens(tokens) => viewing.tokens = tokens,
            ViewEdit::Packing(order) => viewing.packing = order,
            ViewEdit::DecodeByTable(is_on) => viewing.decodes_by_table = is_on,
            ViewEdit::Storyboard(is_on) => {
                viewing.shows_storyboard = is_on;
                viewing.position.step = None;
            }
            ViewEdit::Structure(structure) => viewing.structure = structure,
            ViewEdit::Rival(rival) => viewing.rival = Some(rival),
            ViewEdit::Task(task) => self.choose_task(task),
            ViewEdit::Answer(answer) => viewing.answer = Some(answer),
            ViewEdit::Match(code) => viewing.to_match = code,
            ViewEdit::Name(name) => viewing.student.name = Some(name),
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

    /// A view or an export that the new algorithm lacks gives way to its first.
    fn choose_algorithm(&mut self, algorithm: Algorithm) {
        if self.task() != Task::Check {
            self.viewing.task = None;
            self.viewing.rival = None;
        }
        self.rules.algorithm = algorithm;
        let entry = algorithms::entry(algorithm);
        if !entry.has_view(self.viewing.view) {
            self.viewing.view = entry.views[0];
        }
        if self
            .presentation
            .export
            .is_some_and(|format| !entry.has_export(format))
        {
            self.presentation.export = Some(entry.exports[0]);
        }
    }

    /// The algorithm that was on show stays selected, unless the new exercise is about another.
    fn choose_task(&mut self, task: Task) {
        let algorithm = algorithm_for(task, self.algorithm());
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
        reset_typed_parameters(&mut self.rules);
        self.viewing.bits = None;
        self.viewing.tokens = None;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::huffman::HuffmanSettings;
    use huffscope_codes::huffman::Book;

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
            after(before, &[HuffmanSettings::of_book(Book::Sayood).edit()]),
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
            after(
                "embed=1&show=table&radix=3",
                &[Edit::OpenLink("text=ab".into())]
            ),
            "text=ab&embed=1&show=table"
        );
    }
}
