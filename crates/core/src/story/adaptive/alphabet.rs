//! The panel that works out the fixed codes.

use crate::codes::adaptive::alphabet::{Alphabet, literal, split};
use crate::source::SymbolId;
use crate::story::{Block, Card, Choice, Grid, Tape};
use crate::wording::{bold, count, counted, raised};

impl Alphabet {
    /// The working for one letter's fixed code.
    pub(crate) fn working(&self, letter: SymbolId) -> String {
        let ((e, r), k, code) = (split(self.len()), letter + 1, literal(self.len(), letter));
        let rule = if k <= 2 * r {
            format!("k ≤ 2r, so write k − 1 = {} in e + 1 = {}", k - 1, e + 1)
        } else {
            format!("k > 2r, so write k − r − 1 = {} in e = {e}", k - r - 1)
        };
        format!(
            "{} is letter k = {k}; {rule} bits: {}.",
            self.letters.mention(letter),
            bold(&if code.len == 0 {
                "none".into()
            } else {
                code.text()
            })
        )
    }

    pub(crate) fn equation(&self) -> String {
        let (e, r) = split(self.len());
        format!(
            "m = {} = 2{} + {r}, so e = {e} and r = {r}.",
            self.len(),
            raised(e)
        )
    }

    pub(super) fn card(&self, letter: SymbolId) -> Card {
        let window = Tape::window(letter, self.len(), if self.len() > 256 { 16 } else { 256 });
        let mut grid = Grid::new("Fixed codes", &["Letter", "k", "Fixed code"]);
        for each in window.clone() {
            grid.push(
                vec![
                    self.letters.label(each),
                    count(each + 1),
                    literal(self.len(), each).text(),
                ],
                each == letter,
            );
        }
        let options = window
            .map(|each| (each.to_string(), self.letters.label(each)))
            .collect();
        let choice = Choice {
            label: "Letter",
            key: "letter",
            options,
            value: letter.to_string(),
        };
        let blocks = vec![
            Block::Text(self.equation()),
            Block::Choice(choice),
            Block::Text(self.working(letter)),
            Block::Details(
                if self.len() > 256 {
                    "The fixed codes around it"
                } else {
                    "All fixed codes"
                },
                vec![Block::Grid(grid)],
            ),
        ];
        Card::new(
            format!(
                "Fixed codes for {} ({})",
                self.name,
                counted(self.len(), "letter")
            ),
            blocks,
        )
    }
}
