//! The size of a picture, and how many blocks of 8 × 8 samples each of its components has.

use crate::compressed::reader::Reader;
use crate::compressed::stop::{Cause, Stop};

#[derive(Clone, Copy)]
pub(super) struct Component {
    id: u8,
    /// Its blocks in one unit of an interleaved scan, across and down.
    sampling: [usize; 2],
}

impl Component {
    pub(super) fn blocks(self) -> usize {
        self.sampling[0] * self.sampling[1]
    }
}

#[derive(Clone)]
pub(super) struct Frame {
    /// In samples, across and down.
    size: [usize; 2],
    components: Vec<Component>,
}

impl Frame {
    pub(super) fn read(segment: &mut Reader) -> Result<Self, Stop> {
        let _precision = segment.byte()?;
        let height = u16::from_be_bytes(segment.array()?);
        let width = u16::from_be_bytes(segment.array()?);
        let mut components = Vec::new();
        for _ in 0..segment.byte()? {
            let [id, factors, _quantization] = segment.array()?;
            let sampling = [factors / 16, factors % 16].map(usize::from);
            if !sampling.iter().all(|factor| (1..=4).contains(factor)) {
                return Err(Cause::BadHeader.at(segment.at - 2));
            }
            components.push(Component { id, sampling });
        }
        Ok(Self {
            size: [width, height].map(usize::from),
            components,
        })
    }

    /// A height of 0 means that it is given after the first scan.
    pub(super) fn has_size(&self) -> bool {
        !self.size.contains(&0)
    }

    pub(super) fn component(&self, id: u8) -> Option<Component> {
        self.components
            .iter()
            .copied()
            .find(|component| component.id == id)
    }

    /// The number of units in a scan. If it has a component `alone`, each unit is one of its blocks (A.2).
    pub(super) fn units(&self, alone: Option<Component>) -> usize {
        let along = |axis: usize| {
            let most = self
                .components
                .iter()
                .map(|component| component.sampling[axis])
                .fold(1, usize::max);
            let share = alone.map_or(1, |component| component.sampling[axis]);
            (self.size[axis] * share).div_ceil(8 * most)
        };
        along(0) * along(1)
    }
}
