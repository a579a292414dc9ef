//! What makes something the same thing from one scene to the next. The order of ids is the order of painting.

use std::fmt;

/// Of two scenes side by side, which one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Pane {
    /// On the left, or on top.
    #[default]
    First,
    /// On the right, or below.
    Second,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Name {
    Subject(usize),
    Node(usize),
}

/// A figure's identity. It prints as a word that no other id has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Id {
    /// Which of two scenes it is in.
    pub pane: Pane,
    is_gap: bool,
    row: usize,
    name: Name,
}

impl Id {
    /// For the figure of a [subject](crate::Figure::subject), whichever tree it hangs in.
    pub fn of_subject(subject: usize) -> Self {
        Self {
            name: Name::Subject(subject),
            ..Self::default()
        }
    }

    /// For any other figure.
    pub fn of_node(node: usize) -> Self {
        Self {
            name: Name::Node(node),
            ..Self::default()
        }
    }

    /// The same figure's copy in another row. Trees are in row 0.
    pub fn in_row(self, row: usize) -> Self {
        Self { row, ..self }
    }

    /// The same figure's copy in another pane.
    pub fn in_pane(self, pane: Pane) -> Self {
        Self { pane, ..self }
    }

    /// For the gap that stands where this figure and its neighbours are left out.
    pub fn gap(self) -> Self {
        Self {
            is_gap: true,
            ..self
        }
    }
}

impl Default for Id {
    fn default() -> Self {
        Self {
            pane: Pane::First,
            is_gap: false,
            row: 0,
            name: Name::Node(0),
        }
    }
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.name {
            Name::Subject(subject) => write!(f, "{subject}")?,
            Name::Node(node) => write!(f, "n{node}")?,
        }
        if self.row > 0 {
            write!(f, "-row{}", self.row)?;
        }
        if self.is_gap {
            f.write_str("-gap")?;
        }
        if self.pane == Pane::Second {
            f.write_str("-second")?;
        }
        Ok(())
    }
}

/// What a mark is, with the numbers that tell it from others of its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum MarkKind {
    /// The number of this place in a tree, which stays when the node there moves.
    Number(usize),
    /// Of a tree, or of this row.
    Title(usize),
    /// From this figure.
    Arrow(Id),
    /// The line after this figure, which is part 0, or a label under the line.
    Divider(Id, usize),
    /// On this figure.
    Note(Id),
    /// In a table: what is written in this column and row.
    Writing(usize, usize),
    /// The line above this column and row.
    Rule(usize, usize),
    /// The brace after this column.
    Brace(usize),
    /// The arrow from that brace.
    Pointer(usize),
    /// The digit beside it in this row.
    Digit(usize, usize),
    /// What passes from one pane to the other.
    Token,
}

/// A mark's identity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct MarkId {
    /// Which of two scenes it is in.
    pub pane: Pane,
    /// What it is.
    pub kind: MarkKind,
}

/// Which element this is from one drawing to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Key {
    /// An edge.
    Edge {
        /// The figure at its upper end.
        parent: Id,
        /// The figure at its lower end.
        child: Id,
    },
    /// A mark.
    Mark(MarkId),
    /// A figure.
    Figure(Id),
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::BTreeSet;

    #[test]
    fn different_ids_print_differently() {
        let mut ids = vec![Id::of_subject(1), Id::of_node(1), Id::of_subject(11)];
        let changes: [fn(Id) -> Id; 3] =
            [Id::gap, |id| id.in_row(1), |id| id.in_pane(Pane::Second)];
        for change in changes {
            ids.extend(ids.clone().into_iter().map(change));
        }
        assert_eq!(
            ids.iter().map(Id::to_string).collect::<BTreeSet<_>>().len(),
            24
        );
    }
}
