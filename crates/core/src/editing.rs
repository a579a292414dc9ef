//! What each edit does to a scenario, and what it makes stale.

use crate::algorithms;
use crate::defaults::{algorithm_for, reset_typed_parameters};
use crate::scenario::{
    Algorithm, BlockSize, ByHandEdit, Document, Edit, FileSelection, Input, InputEdit,
    ManualChoices, ParameterValue, Position, PositionEdit, Presentation, PresentationEdit,
    ProblemsEdit, RulesEdit, Scenario, Task, TypedCode, View, ViewEdit, ViewOptions,
};
use huffscope_codes::{Radix, Unit};
use std::sync::Arc;

/// The earliest stage that an edit changes. Each stage is computed from the one before, and is reset with it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Invalidation {
    Symbols,
    Tree,
    Story,
    Detail,
}

fn invalidation(edit: &Edit) -> Invalidation {
    // A typed parameter, such as an alphabet, is part of the input.
    let is_text = |value: &ParameterValue| {
        algorithms::parameters().any(|parameter| parameter.key == value.key && parameter.is_text)
    };
    match edit {
        Edit::Input(InputEdit::Order(_)) => Invalidation::Tree,
        Edit::Input(_) => Invalidation::Symbols,
        Edit::Rules(RulesEdit::Parameters(values)) if values.iter().any(is_text) => {
            Invalidation::Symbols
        }
        Edit::Rules(RulesEdit::Canonical(_)) => Invalidation::Story,
        Edit::Rules(_) => Invalidation::Tree,
        Edit::View(
            ViewEdit::Language(_)
            | ViewEdit::Layout(_)
            | ViewEdit::Storyboard(_)
            | ViewEdit::Structure(_)
            | ViewEdit::Answer(_)
            | ViewEdit::Class(_)
            | ViewEdit::MessageLength(_)
            | ViewEdit::Match(_)
            | ViewEdit::Name(_),
        ) => Invalidation::Detail,
        Edit::View(_)
        | Edit::Problems(ProblemsEdit::Seed(_) | ProblemsEdit::Size(_) | ProblemsEdit::Tied(_)) => {
            Invalidation::Story
        }
        Edit::Open(_)
        | Edit::OpenLink(_)
        | Edit::ByHand(_)
        | Edit::Problems(_)
        | Edit::Position(_)
        | Edit::Presentation(_) => Invalidation::Detail,
    }
}

fn set_unit(input: &mut Input, unit: Unit) {
    input.unit = unit;
    input.block = BlockSize::default();
}

fn edit_by_hand(by_hand: &mut ManualChoices, edit: ByHandEdit) {
    match edit {
        ByHandEdit::All(all) => *by_hand = all,
        ByHandEdit::Cuts(cuts) => by_hand.cuts = cuts,
        ByHandEdit::Picks(picks) => by_hand.picks = picks,
        ByHandEdit::Flips(flips) => by_hand.flips = flips,
        ByHandEdit::Letter(letter) => by_hand.letter = Some(letter),
    }
}

fn edit_problems(
    ViewOptions {
        problems,
        worksheet,
        ..
    }: &mut ViewOptions,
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
        PresentationEdit::EditAsTable(list) => presentation.edited_list = list,
        PresentationEdit::Show(parts) => presentation.parts = parts,
        PresentationEdit::Present(is_on) => presentation.is_presenting = is_on,
        PresentationEdit::AskFirst(is_on) => presentation.asks_first = is_on,
        PresentationEdit::Rubric(rubric) => presentation.rubric = rubric,
    }
}

impl Scenario {
    /// The scenario after each of `edits` in turn, less whatever they made stale.
    pub fn edited(&self, edits: &[Edit]) -> Self {
        let mut next = self.clone();
        for edit in edits {
            next.drop_stale(invalidation(edit));
            next.apply(edit.clone());
        }
        next.fill_defaults();
        next
    }

    fn drop_stale(&mut self, invalidation: Invalidation) {
        // A worksheet's problems do not come from the input.
        if invalidation == Invalidation::Symbols && !self.view_options.view.is_problem_set() {
            self.view_options.problems.seed = None;
            self.view_options.to_match = None;
            self.input.lacks_file = false;
        }
        if invalidation <= Invalidation::Tree {
            self.by_hand = ManualChoices::default();
        }
        if invalidation <= Invalidation::Story {
            self.view_options.position = Position::default();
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
            Edit::Problems(edit) => edit_problems(&mut self.view_options, edit),
            Edit::Position(edit) => edit_position(&mut self.view_options.position, edit),
            Edit::Presentation(edit) => edit_presentation(&mut self.presentation, edit),
        }
    }

    fn edit_input(&mut self, edit: InputEdit) {
        let input = &mut self.input;
        match edit {
            InputEdit::Text(text) => {
                input.text = text;
                input.file = None;
                self.clear_file_selection();
            }
            InputEdit::File(file) => self.take_file(file),
            InputEdit::Weights(weights) => {
                // A table keeps its column while it is edited, and a list has none.
                let is_table = weights
                    .as_ref()
                    .is_some_and(|list| list.contains(['\n', '[', '{']));
                input.column.take_if(|_| !is_table);
                input.weights = weights;
                self.clear_file_selection();
            }
            InputEdit::Column(column) => input.column = column,
            InputEdit::Unit(unit) => set_unit(input, unit),
            InputEdit::Block(size) => match size.get() {
                2 => set_unit(input, Unit::Pairs),
                3 => set_unit(input, Unit::Triples),
                _ => (input.unit, input.block) = (Unit::Chars, size),
            },
            InputEdit::Order(order) => input.order = order,
            InputEdit::EndSymbol(is_on) => input.has_end = is_on,
            InputEdit::ShowFileCodes(true) => self.select_in_file(FileSelection::default()),
            InputEdit::ShowFileCodes(false) => {
                set_unit(input, Unit::Bytes);
                self.clear_file_selection();
            }
            InputEdit::ZipEntry(entry) => self.select_in_file(FileSelection {
                entry: Some(entry),
                ..FileSelection::default()
            }),
            InputEdit::FileTable(table) => self.select_in_file(FileSelection {
                table,
                ..self.input.file_selection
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
            RulesEdit::TypedCode(notation, text) => {
                rules.typed_code = TypedCode::new(notation, text)
            }
        }
    }

    fn edit_view(&mut self, edit: ViewEdit) {
        let view_options = &mut self.view_options;
        match edit {
            ViewEdit::Open(view) => {
                view_options.view = view;
                self.rewind_experiment();
            }
            ViewEdit::Experiment(experiment) => {
                view_options.experiment = experiment;
                self.rewind_experiment();
            }
            ViewEdit::Language(language) => view_options.language = Some(language),
            ViewEdit::Layout(layout) => view_options.layout = layout,
            ViewEdit::Bits(bits) => view_options.bits = bits,
            ViewEdit::Tokens(tokens) => view_options.tokens = tokens,
            ViewEdit::MessageLength(length) => view_options.message_length = length,
            ViewEdit::Version(version) => view_options.student.version = version,
            ViewEdit::Packing(order) => view_options.packing = order,
            ViewEdit::DecodeByTable(is_on) => view_options.decodes_by_table = is_on,
            ViewEdit::Storyboard(is_on) => {
                view_options.shows_storyboard = is_on;
                view_options.position.step = None;
            }
            ViewEdit::Structure(structure) => view_options.structure = structure,
            ViewEdit::CompareWith(compare_with) => view_options.compare_with = Some(compare_with),
            ViewEdit::ComparisonMode(mode) => view_options.comparison_mode = Some(mode),
            ViewEdit::Task(task) => self.choose_task(task),
            ViewEdit::Answer(answer) => view_options.answer = Some(answer),
            ViewEdit::Class(class) => view_options.class = class,
            ViewEdit::Match(code) => view_options.to_match = code,
            ViewEdit::Name(name) => view_options.student.name = Some(name),
        }
    }

    fn open(&mut self, mut scenario: Self) {
        scenario.view_options.language = self
            .view_options
            .language
            .or(scenario.view_options.language);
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
            self.view_options.task = None;
            self.view_options.compare_with = None;
        }
        self.rules.algorithm = algorithm;
        let entry = algorithms::entry(algorithm);
        if !entry.has_view(self.view_options.view) {
            self.view_options.view = entry.views[0];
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
            self.by_hand = ManualChoices::default();
        }
        self.view_options.task = Some(task);
    }

    /// An experiment opens at its start, where other views open at their end.
    fn rewind_experiment(&mut self) {
        if self.view_options.view == View::Why {
            self.view_options.position.step = Some(0);
        }
    }

    /// A file's code is shown as it is there.
    fn select_in_file(&mut self, file_selection: FileSelection) {
        self.input.file_selection = FileSelection {
            shows_codes: true,
            ..file_selection
        };
        self.input.weights = None;
        self.rules.algorithm = Algorithm::CUSTOM;
        self.rules.typed_code = TypedCode::default();
        self.rules.radix = Radix::BINARY;
        self.rules.is_canonical = false;
        self.view_options.bits = None;
    }

    fn clear_file_selection(&mut self) {
        if self.shows_code_of_file() {
            self.rules.algorithm = Algorithm::HUFFMAN;
            self.rules.typed_code = TypedCode::default();
        }
        self.input.file_selection = FileSelection::default();
        self.input.sample = None;
    }

    fn take_file(&mut self, file: Arc<Document>) {
        self.clear_file_selection();
        let was_binary = self
            .input
            .file
            .as_ref()
            .is_some_and(|old| old.text.is_none());
        if file.text.is_none() {
            set_unit(&mut self.input, Unit::Bytes);
        } else if was_binary {
            self.input.unit = Unit::Chars;
        }
        if self.rules.algorithm == Algorithm::CUSTOM
            && self.rules.typed_code.codewords.as_deref() == Some("")
        {
            self.rules.algorithm = Algorithm::HUFFMAN;
        }
        if file.container().is_some() {
            self.select_in_file(FileSelection::default());
        }
        self.input.file = Some(file);
        self.input.text = None;
        self.input.weights = None;
        self.input.column = None;
        reset_typed_parameters(&mut self.rules);
        self.view_options.bits = None;
        self.view_options.tokens = None;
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
