//! The pages of a worksheet, and its controls.

use super::problems;
use crate::algorithms::huffman::HuffmanSettings;
use crate::error::Result;
use crate::note::Choice;
use crate::practice::controls::size_and_ties;
use crate::practice::order::Order;
use crate::scenario::{Bounded, Edit, Format, Keyword, Kind, PresentationEdit, ProblemsEdit};
use crate::story::{Block, Card, Frame};
use crate::words::{name_of, say};
use huffscope_codes::Pace;

impl Order<'_> {
    fn conventions(&self) -> String {
        let rules = HuffmanSettings::of(self.rules).rules();
        say!(
            sheet_rules,
            ties = name_of(rules.ties),
            merged = name_of(rules.merged),
            left = name_of(rules.left),
            zero = name_of(rules.zero)
        )
    }

    /// One version's sheet, and its key.
    async fn version(&self, version: usize, pace: &Pace) -> Result<(Block, Block)> {
        let title = say!(
            sheet_title,
            seed = self.seed().to_string(),
            version = char::from(b'A' + version as u8)
        );
        let rules = self.conventions();
        let mut key = vec![
            Block::Heading(say!(sheet_key_title, title)),
            Block::Text(say!(sheet_key_rules, rules)),
        ];
        let mut sheet = vec![
            Block::Heading(title),
            Block::Text(say!(sheet_name_and_date)),
            Block::Text(rules),
        ];
        for (index, posed) in self.posed(version).enumerate() {
            let problem = problems::problem(posed, self.problems.size, pace).await?;
            let statement = vec![Block::Text(say!(
                sheet_problem,
                number = index + 1,
                statement = problem.statement
            ))];
            sheet.push(Block::Section([statement.clone(), problem.blanks].concat()));
            key.push(Block::Section([statement, problem.solution].concat()));
            pace.during(say!(working_problems))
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
        let switch = |kind: Kind| {
            let toggled =
                Kind::all().filter(|&other| self.kinds().contains(&other) != (other == kind));
            (
                Edit::Problems(ProblemsEdit::Kinds(toggled.collect())).offer(name_of(kind)),
                self.kinds().contains(&kind),
            )
        };
        let mut choices = vec![
            Block::Choice(Choice::of_numbers(
                say!(sheet_problems),
                Bounded::all(),
                self.worksheet.count,
                |count| Edit::Problems(ProblemsEdit::ProblemCount(count)),
            )),
            Block::Choice(Choice::of_numbers(
                say!(sheet_versions),
                Bounded::all(),
                self.worksheet.versions,
                |versions| Edit::Problems(ProblemsEdit::Versions(versions)),
            )),
        ];
        choices.extend(size_and_ties(self.problems));
        let offers = vec![
            Edit::Problems(ProblemsEdit::Seed(self.seed().wrapping_add(1))).offer(say!(sheet_new)),
            Edit::Presentation(PresentationEdit::Export(Some(Format::Worksheet)))
                .offer(say!(sheet_latex)),
            Edit::Presentation(PresentationEdit::Export(Some(Format::Scorm)))
                .offer(say!(sheet_scorm)),
        ];
        let kinds = Block::Switches(say!(sheet_kinds), Kind::all().map(switch).collect());
        Card::new(
            say!(sheet_controls),
            vec![kinds, Block::Row(choices), Block::Offers(offers)],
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
