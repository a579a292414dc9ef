//! The pages of a worksheet, and its controls.

use super::problems;
use crate::algorithms;
use crate::algorithms::huffman::HuffmanSettings;
use crate::coder::MenuGroup;
use crate::error::Result;
use crate::i18n::{name_of, tr};
use crate::note::Choice;
use crate::practice::controls::size_and_ties;
use crate::practice::problem_set::ProblemSet;
use crate::scenario::{
    Bounded, Edit, Format, Keyword, PresentationEdit, ProblemKind, ProblemsEdit, Version,
};
use crate::story::{Block, Card, Frame};
use huffscope_codes::Pace;

fn is_of_main_algorithm(kind: &ProblemKind) -> bool {
    algorithms::entry(kind.algorithm()).group == MenuGroup::Main
}

impl ProblemSet<'_> {
    fn conventions(&self) -> String {
        let rules = HuffmanSettings::of(self.rules).rules();
        tr!(
            sheet_rules,
            ties = name_of(rules.ties),
            merged = name_of(rules.merged),
            left = name_of(rules.left),
            zero = name_of(rules.zero)
        )
    }

    /// One version's sheet, and its key.
    async fn version(&self, version: usize, pace: &Pace) -> Result<(Block, Block)> {
        let title = tr!(
            sheet_title,
            seed = self.seed().to_string(),
            version = Version(version).letter()
        );
        let rules = self.conventions();
        let mut key = vec![Block::Heading(tr!(sheet_key_title, title))];
        let mut sheet = vec![Block::Heading(title), Block::Text(tr!(sheet_name_and_date))];
        // The other problems state their own conventions.
        if self.kinds().iter().any(is_of_main_algorithm) {
            key.push(Block::Text(tr!(sheet_key_rules, rules)));
            sheet.push(Block::Text(rules));
        }
        for (index, generated) in self.generated(version).enumerate() {
            let problem = problems::problem(generated, self.problems.size, pace).await?;
            let statement = vec![Block::Text(tr!(
                sheet_problem,
                number = index + 1,
                statement = problem.statement
            ))];
            sheet.push(Block::Section([statement.clone(), problem.blanks].concat()));
            key.push(Block::Section([statement, problem.solution].concat()));
            pace.during(tr!(working_problems))
                .rest(version, self.worksheet.versions.get())
                .await;
        }
        Ok((Block::Page(sheet), Block::Page(key)))
    }

    /// All the sheets, and then all the keys.
    pub(super) async fn pages(&self, pace: &Pace) -> Result<Vec<Block>> {
        let mut sheets = Vec::new();
        let mut keys = Vec::new();
        for version in 0..self.worksheet.versions.get() {
            let (sheet, key) = self.version(version, pace).await?;
            sheets.push(sheet);
            keys.push(key);
        }
        if self.worksheet.has_key() {
            sheets.extend(keys);
        }
        Ok(sheets)
    }

    fn controls(&self) -> Card {
        let switch = |kind: ProblemKind| {
            let toggled = ProblemKind::all()
                .filter(|&other| self.kinds().contains(&other) != (other == kind));
            (
                Edit::Problems(ProblemsEdit::Kinds(toggled.collect())).action(name_of(kind)),
                self.kinds().contains(&kind),
            )
        };
        let mut choices = vec![
            Block::Choice(Choice::of_numbers(
                tr!(sheet_problems),
                Bounded::all(),
                self.worksheet.count,
                |count| Edit::Problems(ProblemsEdit::ProblemCount(count)),
            )),
            Block::Choice(Choice::of_numbers(
                tr!(sheet_versions),
                Bounded::all(),
                self.worksheet.versions,
                |versions| Edit::Problems(ProblemsEdit::Versions(versions)),
            )),
        ];
        choices.extend(size_and_ties(self.problems));
        let actions = vec![
            Edit::Problems(ProblemsEdit::Seed(self.seed().wrapping_add(1))).action(tr!(sheet_new)),
            Edit::Presentation(PresentationEdit::Export(Some(Format::Worksheet)))
                .action(tr!(sheet_latex)),
            Edit::Presentation(PresentationEdit::Export(Some(Format::Scorm)))
                .action(tr!(sheet_scorm)),
        ];
        let (usual, more) = ProblemKind::all().partition(is_of_main_algorithm);
        let switches = |label, kinds: Vec<ProblemKind>| {
            Block::Switches(label, kinds.into_iter().map(switch).collect())
        };
        let more = Block::Details(
            tr!(sheet_more_kinds),
            vec![switches(tr!(sheet_more_kinds), more)],
        );
        Card::new(
            tr!(sheet_controls),
            vec![
                switches(tr!(sheet_kinds), usual),
                more,
                Block::Row(choices),
                Block::Actions(actions),
            ],
        )
    }

    /// Students, who get no key, get no controls either.
    pub(crate) async fn frame(&self, pace: &Pace) -> Result<Frame> {
        let cards = if self.worksheet.has_key() {
            vec![self.controls()]
        } else {
            Vec::new()
        };
        Ok(Frame::default()
            .with_above(self.pages(pace).await?)
            .with_cards(cards))
    }
}
