//! Experiment 6: the same joins on an array, a heap and two queues, with the comparisons that each takes.

use crate::i18n::{count, localize_decimal, name_of, name_with_weight, tr};
use crate::scenario::generate::SeededRng;
use crate::scenario::{Edit, Keyword, ViewEdit};
use crate::story::block::{Block, Card};
use crate::story::charts;
use crate::story::diagram::{Blank, Diagram};
use crate::story::frame::Frame;
use crate::story::interface::Story;
use crate::story::statistics::Statistic;
use crate::story::tape::{CellState, Tape, TapeGroup, TapeItem};
use huffscope_codes::analysis::work::{ComparisonCounter, Structure};
use huffscope_codes::huffman::Huffman;
use huffscope_codes::{NodeId, Weight};
use huffscope_scene::{Tone, chart};

/// Comparisons on random weights, as the alphabet grows.
fn growth() -> Card {
    let symbols = 128;
    let mut rng = SeededRng::new(1, 0);
    let weights: Vec<Weight> = (0..symbols)
        .map(|_| rng.between(1, 1000) as Weight)
        .collect();
    let line = |structure: Structure| {
        let points = (8..=symbols)
            .step_by(8)
            .map(|size| (size, ComparisonCounter::count(structure, &weights[..size])));
        charts::series(name_of(structure), points.collect())
    };
    let series: Vec<_> = Structure::all().map(line).collect();
    let comparisons = series
        .iter()
        .flat_map(|series| &series.points)
        .map(|&(_, count)| count)
        .max()
        .unwrap_or(0);
    let chart = chart::lines(
        &series,
        &charts::axis(symbols, tr!(n_symbols, symbols)),
        &charts::axis(comparisons, tr!(n_comparisons, comparisons)),
        &tr!(work_chart, values = charts::legends(&series)),
    );
    Card::new(tr!(work_chart_title), vec![Block::Chart(chart)])
}

/// A step is one join.
pub(super) struct RunningTimeStory {
    huffman: Huffman,
    ranking: Vec<NodeId>,
    structure: Structure,
    growth: Card,
    totals: Vec<Statistic>,
}

impl RunningTimeStory {
    /// `huffman` must have the default rules, which are those of every structure.
    pub(super) fn new(huffman: Huffman, structure: Structure) -> Self {
        let weights = huffman.code().source().weights();
        let total = |structure| {
            Statistic::new(
                count(ComparisonCounter::count(structure, weights)),
                name_of(structure),
            )
        };
        Self {
            totals: Structure::all().map(total).collect(),
            ranking: huffman.ranking(),
            growth: growth(),
            huffman,
            structure,
        }
    }

    fn tape(&self, label: String, list: &[usize], diagram: &Diagram) -> Block {
        let cell = |place: usize| {
            let node = NodeId::new(list[place]);
            let state = if diagram.tone_of(node).is_some() {
                CellState::Current
            } else {
                CellState::Plain
            };
            TapeItem::cell(
                &diagram.forest.name(node),
                &localize_decimal(&diagram.forest.weight(node)),
                place,
                state,
            )
        };
        let level = |place: usize| (place + 1).ilog2();
        let share_a_group =
            |&a: &usize, &b: &usize| self.structure != Structure::Heap || level(a) == level(b);
        let places: Vec<usize> = (0..list.len()).collect();
        let groups = places
            .chunk_by(share_a_group)
            .map(|places| TapeGroup::block(places.iter().copied().map(cell).collect()));
        Block::Tape(Tape {
            followed: None,
            label,
            groups: groups.collect(),
            before: 0,
            after: 0,
        })
    }

    fn contents(&self, queue: &ComparisonCounter, diagram: &Diagram) -> Block {
        match self.structure {
            Structure::Scan => self.tape(tr!(work_array), queue.waiting(), diagram),
            Structure::Heap => self.tape(tr!(work_heap), queue.waiting(), diagram),
            Structure::Queues => Block::Row(vec![
                self.tape(tr!(work_leaves), queue.waiting(), diagram),
                self.tape(tr!(work_joined), queue.joined(), diagram),
            ]),
        }
    }
}

impl Story for RunningTimeStory {
    fn last(&self) -> usize {
        self.huffman.joins()
    }

    fn frame(&self, step: usize) -> Frame {
        let Self {
            huffman, structure, ..
        } = self;
        let mut queue = ComparisonCounter::new(*structure, huffman.code().source().weights());
        let mut before = 0;
        for _ in 0..step {
            before = queue.comparisons();
            queue.join();
        }
        let comparisons = queue.comparisons() - before;

        let mut diagram = Diagram::of_trees(
            huffman.code(),
            huffman.queue(&self.ranking, step),
            Blank::Unused,
        );
        let caption = match (step.checked_sub(1), structure) {
            (None, Structure::Scan) => tr!(work_opening_scan),
            (None, Structure::Heap) => tr!(work_opening_heap, comparisons),
            (None, Structure::Queues) => tr!(work_opening_queues, comparisons),
            (Some(join), _) => {
                diagram.tone(huffman.made(join), Tone::Active);
                let [first, second] =
                    [0, 1].map(|side| name_with_weight(&diagram.forest, huffman.taken(join)[side]));
                tr!(
                    work_join,
                    first,
                    second,
                    comparisons,
                    total = queue.comparisons()
                )
            }
        };
        let procedure = match structure {
            Structure::Scan => tr!(work_procedure_scan),
            Structure::Heap => tr!(work_procedure_heap),
            Structure::Queues => tr!(work_procedure_queues),
        };
        let switches = Block::switches(tr!(work_structure), *structure, |structure| {
            Edit::View(ViewEdit::Structure(structure))
        });
        let contents = self.contents(&queue, &diagram);
        Frame::new(diagram, caption)
            .with_procedure(procedure)
            .at_line(if step == 0 { 0 } else { 2 })
            .with_below([contents])
            .with_cards([
                Card::new(tr!(work_structure_title), vec![switches]),
                self.growth.clone(),
            ])
            .with_statistics(self.totals.clone())
            .with_working(tr!(work_totals))
    }
}
