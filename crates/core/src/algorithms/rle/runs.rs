//! A message as its runs, and the picture of them that all three views share.

use super::notation;
use super::parameters::Widths;
use crate::i18n::{SourceText, count, rounded, tr};
use crate::story::{Block, Card, DataTable, Frame, Picture, Statistic, window};
use huffscope_codes::Source;
use huffscope_codes::rle::Token;
use huffscope_scene::{Figure, Id, Sequence, SequenceGroup, Shape, Tone};
use std::ops::Range;
use std::rc::Rc;

/// A longer run is drawn with its middle left out.
const MAX_CELLS_PER_RUN: usize = 12;
/// The stage shows one page of runs at a time.
const MAX_CELLS_PER_PAGE: usize = 64;
const MAX_TABLE_ROWS: usize = 8;

pub(super) struct Runs {
    pub(super) source: Source,
    pub(super) widths: Widths,
    /// By run. The limits on a message keep both within 32 bits.
    symbols: Vec<u32>,
    ends: Vec<u32>,
    /// The first run of each page.
    pages: Vec<usize>,
    cells_on_last_page: usize,
}

/// How far a view has got.
pub(super) struct RunProgress {
    /// The number of symbols that have been read, or written by the decoder.
    pub(super) symbols: usize,
    /// The number of tokens that have been written, or read by the decoder.
    pub(super) tokens: usize,
    /// The positions of the symbols that this step is about.
    pub(super) current: Range<usize>,
    pub(super) is_decoding: bool,
}

impl Runs {
    pub(super) fn new(source: Source, widths: Widths) -> Self {
        Self {
            source,
            widths,
            symbols: Vec::new(),
            ends: Vec::new(),
            pages: vec![0],
            cells_on_last_page: 0,
        }
    }

    pub(super) fn push(&mut self, token: Token) {
        let cells = token.count.min(MAX_CELLS_PER_RUN);
        if self.cells_on_last_page + cells > MAX_CELLS_PER_PAGE {
            self.pages.push(self.len());
            self.cells_on_last_page = 0;
        }
        self.cells_on_last_page += cells;
        self.ends.push((self.message_len() + token.count) as u32);
        self.symbols.push(token.symbol as u32);
    }

    pub(super) fn len(&self) -> usize {
        self.ends.len()
    }

    /// The number of symbols before a run.
    pub(super) fn start(&self, run: usize) -> usize {
        run.checked_sub(1)
            .map_or(0, |previous| self.ends[previous] as usize)
    }

    pub(super) fn message_len(&self) -> usize {
        self.start(self.len())
    }

    pub(super) fn positions(&self, run: usize) -> Range<usize> {
        self.start(run)..self.start(run + 1)
    }

    /// The run that holds the symbol at `position`.
    pub(super) fn run_at(&self, position: usize) -> usize {
        self.ends.partition_point(|&end| end as usize <= position)
    }

    pub(super) fn token(&self, run: usize) -> Token {
        Token {
            count: self.positions(run).len(),
            symbol: self.symbols[run] as usize,
        }
    }

    pub(super) fn tokens(&self) -> impl ExactSizeIterator<Item = Token> {
        (0..self.len()).map(|run| self.token(run))
    }

    pub(super) fn text(&self, token: Token) -> String {
        notation::write(token.count, self.source.name(token.symbol))
    }

    /// A token as the stage and the captions show it, with a long symbol cut short.
    pub(super) fn label(&self, token: Token) -> String {
        format!("({},{})", token.count, self.source.label(token.symbol))
    }

    /// Whether the run was cut off because its count was full.
    pub(super) fn is_split(&self, run: usize) -> bool {
        self.symbols.get(run + 1) == Some(&self.symbols[run])
    }

    /// At the start of the message, or at its end.
    pub(super) fn idle(&self, tokens: usize, is_decoding: bool) -> RunProgress {
        let symbols = self.start(tokens);
        RunProgress {
            symbols,
            tokens,
            current: symbols..symbols,
            is_decoding,
        }
    }

    /// After one whole run.
    pub(super) fn after(&self, run: usize, is_decoding: bool) -> RunProgress {
        RunProgress {
            current: self.positions(run),
            ..self.idle(run + 1, is_decoding)
        }
    }

    /// The positions that each cell of a run stands for. Only a gap stands for several.
    fn cell_ranges(&self, run: usize) -> Vec<Range<usize>> {
        let Range { start, end } = self.positions(run);
        let single = |position: usize| position..position + 1;
        if end - start <= MAX_CELLS_PER_RUN {
            return (start..end).map(single).collect();
        }
        let gap = start + MAX_CELLS_PER_RUN - 2..end - 1;
        (start..gap.start)
            .map(single)
            .chain([gap, single(end - 1)])
            .collect()
    }

    fn group(&self, run: usize, progress: &RunProgress) -> SequenceGroup {
        let token = self.token(run);
        let name = self.source.label(token.symbol);
        let tone = |cells: &Range<usize>| {
            if cells.start < progress.current.end && progress.current.start < cells.end {
                Tone::Active
            } else {
                Tone::Plain
            }
        };
        let cell = |cells: &Range<usize>| {
            let (shape, label, description) = match cells.len() {
                1 => (Shape::Leaf, name.clone(), tr!(node_symbol, name)),
                more => (Shape::Gap, "…".into(), tr!(node_gap, trees = more)),
            };
            Figure {
                id: Id::of_node(cells.start),
                shape,
                label,
                description,
                tone: tone(cells),
                subject: Some(token.symbol),
                ..Figure::default()
            }
        };
        let ranges = self.cell_ranges(run);
        SequenceGroup {
            number: run,
            cells: ranges.iter().map(cell).collect(),
            shows_cells: !progress.is_decoding || run < progress.tokens,
            bracketed: ranges
                .iter()
                .take_while(|cells| cells.start < progress.symbols)
                .count(),
            token: Figure {
                id: Id::of_node(run).in_row(1),
                shape: Shape::Internal,
                value: self.label(token),
                description: tr!(rle_node_token, token = self.label(token)),
                tone: tone(&self.positions(run)),
                ..Figure::default()
            },
            shows_token: progress.is_decoding || run < progress.tokens,
        }
    }

    fn picture(&self, progress: &RunProgress) -> Picture {
        let run = self.run_at(progress.symbols.saturating_sub(1));
        let page = self.pages.partition_point(|&first| first <= run);
        let runs = self.pages[page - 1]..self.pages.get(page).copied().unwrap_or(self.len());
        Picture::Other(Rc::new(Sequence {
            groups: runs.map(|run| self.group(run, progress)).collect(),
        }))
    }

    fn statistics(&self, progress: &RunProgress) -> Vec<Statistic> {
        let encoded = progress.tokens * self.widths.token();
        let original = progress.symbols * self.widths.symbol;
        // Within a run the tokens lag behind the symbols, so their ratio would mean nothing.
        let is_comparable = progress.tokens > 0 && progress.symbols == self.start(progress.tokens);
        let ratio = if is_comparable {
            tr!(
                percentage,
                value = rounded(100.0 * encoded as f64 / original as f64, 1)
            )
        } else {
            "–".into()
        };
        vec![
            Statistic::new(count(encoded), tr!(rle_statistic_encoded)),
            Statistic::new(count(original), tr!(rle_statistic_original)),
            Statistic::new(ratio, tr!(rle_statistic_ratio)),
        ]
    }

    /// The latest tokens.
    fn table(&self, progress: &RunProgress) -> Card {
        let mut table = DataTable::new(
            tr!(tokens),
            [
                tr!(column_number),
                tr!(rle_column_count),
                tr!(column_symbol),
                tr!(rle_column_binary),
            ],
        )
        .with_numbers(0..2);
        for run in window(progress.tokens, progress.tokens, MAX_TABLE_ROWS) {
            let token = self.token(run);
            let binary = format!("{:0width$b}", token.count, width = self.widths.count);
            table.push(
                vec![
                    count(run + 1),
                    count(token.count),
                    self.source.label(token.symbol),
                    binary,
                ],
                self.positions(run).contains(&progress.current.start),
            );
        }
        let widths = tr!(
            rle_token_size,
            count_bits = self.widths.count,
            symbol_bits = self.widths.symbol,
            bits = self.widths.token()
        );
        Card::new(
            tr!(tokens),
            vec![Block::Text(widths), Block::DataTable(table)],
        )
    }

    pub(super) fn frame(&self, progress: &RunProgress, caption: String) -> Frame {
        let picture = if self.len() == 0 {
            Picture::Nothing
        } else {
            self.picture(progress)
        };
        Frame::new(picture, caption)
            .with_statistics(self.statistics(progress))
            .with_cards([self.table(progress)])
    }
}
