//! The steps: a block's fields, with the counting out of the chosen code where its lengths are complete.

use super::costs;
use super::fields::Reading;
use crate::error::Result;
use crate::scenario::{Edit, PositionEdit};
use crate::story::construction::Construction;
use crate::story::construction::placing::{
    Placing, {self},
};
use crate::story::{Block, Card, Diagram, Frame, Panel};
use crate::words::say;
use huffscope_codes::{Code, Codebook};
use huffscope_formats::compressed::deflate::Meaning;
use huffscope_formats::compressed::{Role, Survey, Table};
use huffscope_formats::sheet::Sheet;

/// In the order of the procedure's lines.
#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Header,
    Lengths,
    Codewords,
    Data,
}

pub(super) struct Unpacking {
    role: Role,
    book: Codebook,
    code: Code,
    /// A JPEG table has none.
    reading: Option<Reading>,
    /// The code in which a dynamic block gives its lengths.
    code_lengths: Option<Code>,
    /// So many fields come before the codewords are counted out.
    fields_before: usize,
    judgement: String,
    budget: Card,
}

impl Unpacking {
    pub(super) fn new(survey: &Survey, table: &Table, book: &Codebook) -> Result<Self> {
        let mut reading = table.opening.clone().map(Reading::new);
        let mut fields_before = 0;
        if let Some(reading) = &mut reading {
            fields_before = (0..reading.fields.len())
                .take_while(|&index| !reading.is_data(index))
                .count();
            if table.role == Role::CodeLengths {
                reading.fields.truncate(fields_before);
                fields_before = reading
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
            judgement: costs::judgement(&code, table.role, survey.remark.is_none()),
            code,
            reading,
            code_lengths: code_lengths
                .map(Table::codebook)
                .transpose()?
                .map(|book| book.code()),
            fields_before,
            budget: costs::budget(survey),
        })
    }

    /// A stored block has nothing to count out.
    fn codewords(&self) -> usize {
        if self.role == Role::Stored {
            0
        } else {
            self.book.order().len()
        }
    }

    /// The field that is read at a step, unless a codeword is counted out there.
    fn field(&self, step: usize) -> Option<(&Reading, usize)> {
        let index = match step.checked_sub(self.fields_before) {
            None => step,
            Some(since) => self.fields_before + since.checked_sub(self.codewords())?,
        };
        Some((self.reading.as_ref()?, index))
    }

    fn phase(&self, step: usize) -> Phase {
        match self.field(step) {
            None => Phase::Codewords,
            Some((reading, index)) if reading.is_data(index) => Phase::Data,
            Some((reading, index))
                if matches!(reading.fields[index].meaning, Meaning::Lengths { .. }) =>
            {
                Phase::Lengths
            }
            Some(_) => Phase::Header,
        }
    }

    /// A button for the start of each phase, since a block has hundreds of steps.
    fn phases(&self, current: Option<Phase>) -> Option<Block> {
        let name = |phase| match phase {
            Phase::Header => say!(phase_header),
            Phase::Lengths => say!(phase_lengths),
            Phase::Codewords => say!(phase_codewords),
            Phase::Data => say!(phase_data),
        };
        let starts =
            (0..self.steps()).filter(|&step| step == 0 || self.phase(step) != self.phase(step - 1));
        let switches = starts.map(|step| {
            (
                Edit::Position(PositionEdit::Step(step)).offer(name(self.phase(step))),
                current == Some(self.phase(step)),
            )
        });
        self.reading
            .as_ref()
            .map(|_| Block::Switches(say!(phases), switches.collect()))
    }

    fn read(&self, reading: &Reading, index: usize) -> Frame {
        let (role, code) = match &self.code_lengths {
            Some(code) if !reading.is_data(index) => (Role::CodeLengths, code),
            _ => (self.role, &self.code),
        };
        let mut diagram = Diagram::of(code);
        let subject = reading.subject(index).filter(|&(its, _)| its == role);
        if let Some(symbol) = subject.and_then(|(_, symbol)| code.source().id(&role.name(symbol))) {
            diagram.trace(code.leaf(symbol));
        }
        Frame::finished(code, diagram, reading.caption(index))
            .with_below([reading.tape(index), reading.so_far(index)])
    }

    fn surround(&self, frame: &mut Frame, phase: Option<Phase>) {
        frame.panels.extend(
            self.phases(phase)
                .map(|phases| Card::new(say!(phases), vec![phases]))
                .map(Panel::Card),
        );
        frame.panels.push(Panel::Card(self.budget.clone()));
    }
}

impl Construction for Unpacking {
    fn code(&self) -> &Code {
        &self.code
    }

    fn procedure(&self) -> String {
        if self.reading.is_some() {
            say!(deflate_procedure)
        } else {
            say!(jpeg_procedure)
        }
    }

    fn steps(&self) -> usize {
        self.codewords()
            + self
                .reading
                .as_ref()
                .map_or(0, |reading| reading.fields.len())
    }

    fn frame(&self, step: usize) -> Frame {
        let mut frame = match self.field(step) {
            Some((reading, index)) => self.read(reading, index),
            None => {
                let index = step - self.fields_before;
                Placing::new(&self.book, index + 1).frame(placing::counted_out(&self.book, index))
            }
        };
        let phase = self.phase(step);
        self.surround(&mut frame, Some(phase));
        frame.at_line(phase as usize)
    }

    fn sheet(&self, step: usize) -> Sheet<'_> {
        placing::sheet(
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
        summary.caption.clone_from(&self.judgement);
        summary.remove_hint();
        summary
            .diagram_mut()
            .into_iter()
            .for_each(|diagram| diagram.offers = None);
        self.surround(summary, None);
    }
}
