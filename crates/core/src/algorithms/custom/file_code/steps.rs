//! The steps: a block's fields, and the assignment of the chosen code's codewords once its lengths are complete.

use super::costs;
use super::fields::BlockFields;
use crate::algorithms::lz77::copies_of_block;
use crate::error::Result;
use crate::i18n::tr;
use crate::scenario::{Action, Edit, PositionEdit};
use crate::story::construction::partial_code::PartialCode;
use crate::story::construction::{Construction, partial_code};
use crate::story::{Block, Card, Diagram, Frame, Panel};
use huffscope_codes::{Code, Codebook};
use huffscope_formats::compressed::deflate::Meaning;
use huffscope_formats::compressed::{Role, Survey, Table};
use huffscope_formats::sheet::Sheet;

/// In the order of the procedure's lines.
#[derive(Clone, Copy, PartialEq)]
enum BlockPhase {
    Header,
    Lengths,
    Codewords,
    Data,
}

pub(super) struct FileCodeSteps {
    role: Role,
    book: Codebook,
    code: Code,
    /// A JPEG table has none.
    block_fields: Option<BlockFields>,
    /// The code in which a dynamic block gives its lengths.
    code_lengths: Option<Code>,
    /// This many fields come before the codewords are assigned.
    fields_before: usize,
    cost_summary: String,
    budget: Card,
    /// Opens the block's copies as LZ77 tokens.
    copies: Option<Action>,
}

impl FileCodeSteps {
    pub(super) fn new(survey: &Survey, table: &Table, book: &Codebook) -> Result<Self> {
        let mut block_fields = table.opening.clone().map(BlockFields::new);
        let mut fields_before = 0;
        if let Some(block_fields) = &mut block_fields {
            fields_before = (0..block_fields.fields.len())
                .take_while(|&index| !block_fields.is_data(index))
                .count();
            if table.role == Role::CodeLengths {
                block_fields.fields.truncate(fields_before);
                fields_before = block_fields
                    .fields
                    .iter()
                    .take_while(|field| !matches!(field.meaning, Meaning::Lengths { .. }))
                    .count();
            }
        }
        let code_lengths = survey
            .tables
            .iter()
            .find(|other| other.block == table.block && other.role == Role::CodeLengths);
        let code = book.code();
        Ok(Self {
            role: table.role,
            book: book.clone(),
            cost_summary: costs::cost_summary(&code, table.role, survey.remark.is_none()),
            code,
            block_fields,
            code_lengths: code_lengths
                .map(Table::codebook)
                .transpose()?
                .map(|book| book.code()),
            fields_before,
            budget: costs::budget(survey),
            copies: table.opening.as_deref().and_then(copies_of_block),
        })
    }

    /// A stored block has no codewords to assign.
    fn codewords(&self) -> usize {
        if self.role == Role::Stored {
            0
        } else {
            self.book.order().len()
        }
    }

    /// The field that is read at a step, unless a codeword is assigned there.
    fn field(&self, step: usize) -> Option<(&BlockFields, usize)> {
        let index = match step.checked_sub(self.fields_before) {
            None => step,
            Some(since) => self.fields_before + since.checked_sub(self.codewords())?,
        };
        Some((self.block_fields.as_ref()?, index))
    }

    fn phase(&self, step: usize) -> BlockPhase {
        match self.field(step) {
            None => BlockPhase::Codewords,
            Some((block_fields, index)) if block_fields.is_data(index) => BlockPhase::Data,
            Some((block_fields, index))
                if matches!(block_fields.fields[index].meaning, Meaning::Lengths { .. }) =>
            {
                BlockPhase::Lengths
            }
            Some(_) => BlockPhase::Header,
        }
    }

    /// A button for the start of each phase, since a block has hundreds of steps.
    fn phases(&self, current: Option<BlockPhase>) -> Option<Block> {
        let name = |phase| match phase {
            BlockPhase::Header => tr!(phase_header),
            BlockPhase::Lengths => tr!(phase_lengths),
            BlockPhase::Codewords => tr!(phase_codewords),
            BlockPhase::Data => tr!(phase_data),
        };
        let starts =
            (0..self.steps()).filter(|&step| step == 0 || self.phase(step) != self.phase(step - 1));
        let switches = starts.map(|step| {
            (
                Edit::Position(PositionEdit::Step(step)).action(name(self.phase(step))),
                current == Some(self.phase(step)),
            )
        });
        self.block_fields
            .as_ref()
            .map(|_| Block::Switches(tr!(phases), switches.collect()))
    }

    fn read(&self, block_fields: &BlockFields, index: usize) -> Frame {
        let (role, code) = match &self.code_lengths {
            Some(code) if !block_fields.is_data(index) => (Role::CodeLengths, code),
            _ => (self.role, &self.code),
        };
        let mut diagram = Diagram::of(code);
        let subject = block_fields.subject(index).filter(|&(its, _)| its == role);
        if let Some(symbol) = subject.and_then(|(_, symbol)| code.source().id(&role.name(symbol))) {
            diagram.trace(code.leaf(symbol));
        }
        Frame::finished(code, diagram, block_fields.caption(index))
            .with_below([block_fields.tape(index), block_fields.so_far(index)])
    }

    fn surround(&self, frame: &mut Frame, phase: Option<BlockPhase>) {
        let copies = self
            .copies
            .clone()
            .map(|copies| Block::Actions(vec![copies]));
        frame.panels.extend(
            self.phases(phase)
                .map(|phases| Card::new(tr!(phases), [phases].into_iter().chain(copies).collect()))
                .map(Panel::Card),
        );
        frame.panels.push(Panel::Card(self.budget.clone()));
    }
}

impl Construction for FileCodeSteps {
    fn code(&self) -> &Code {
        &self.code
    }

    fn procedure(&self) -> String {
        if self.block_fields.is_some() {
            tr!(deflate_procedure)
        } else {
            tr!(jpeg_procedure)
        }
    }

    fn steps(&self) -> usize {
        self.codewords()
            + self
                .block_fields
                .as_ref()
                .map_or(0, |block_fields| block_fields.fields.len())
    }

    fn frame(&self, step: usize) -> Frame {
        let mut frame = match self.field(step) {
            Some((block_fields, index)) => self.read(block_fields, index),
            None => {
                let index = step - self.fields_before;
                PartialCode::new(&self.book, index + 1)
                    .frame(partial_code::canonical_step(&self.book, index))
            }
        };
        let phase = self.phase(step);
        self.surround(&mut frame, Some(phase));
        frame.at_line(phase as usize)
    }

    fn sheet(&self, step: usize) -> Sheet<'_> {
        partial_code::sheet(
            &self.code,
            self.book.order(),
            if self.codewords() == 0 {
                usize::MAX
            } else {
                (step + 1).saturating_sub(self.fields_before)
            },
        )
    }

    /// Flips would make it another code than the file's.
    fn conclude(&self, summary: &mut Frame) {
        summary.caption.clone_from(&self.cost_summary);
        summary.remove_hint();
        summary
            .diagram_mut()
            .into_iter()
            .for_each(|diagram| diagram.actions = None);
        self.surround(summary, None);
    }
}
