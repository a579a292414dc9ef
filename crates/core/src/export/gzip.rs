//! The message as a real gzip file, with what each of its bytes is for.

use crate::algorithms;
use crate::algorithms::huffman::HuffmanSettings;
use crate::algorithms::limited::MAX_LENGTH;
use crate::error::{Error, Result};
use crate::i18n::{SourceText, algorithm_name, list_text, tr};
use crate::lesson::Lesson;
use crate::scenario::{
    Action, Algorithm, CodeRules, Edit, InputEdit, RulesEdit, Scenario, SymbolOrder,
};
use crate::story::{Block, DataTable};
use huffscope_codes::huffman::Huffman;
use huffscope_codes::limited::PackageMerge;
use huffscope_codes::text::byte_name;
use huffscope_codes::{Code, END, Message, Pace, Radix, Unit, canonical};
use huffscope_formats::bytes::hex;
use huffscope_formats::compressed::gzip::Part;
use huffscope_formats::compressed::{Role, gzip};

/// Of each part.
const BYTES_SHOWN: usize = 24;
const DIFFERENCES_SHOWN: usize = 12;

/// The code that goes into the file.
struct FileCode {
    code: Code,
    /// Whether Huffman's code was too deep for the format.
    is_limited: bool,
}

async fn file_code(message: &[u8], rules: &CodeRules, pace: &Pace) -> Result<FileCode> {
    let limit = Role::LiteralsAndLengths.limit();
    let source = Message::of_bytes(message, pace)
        .await?
        .counts()
        .ended(END)?;
    let huffman = Huffman::new(&source, Radix::BINARY, HuffmanSettings::of(rules).rules())?;
    let is_limited = huffman.code().longest() > limit;
    let book = if is_limited {
        PackageMerge::new(&source, Some(limit), pace).await?.book
    } else {
        canonical::codebook(&source, huffman.code().lengths(), Radix::BINARY)?
    };
    Ok(FileCode {
        code: book.code(),
        is_limited,
    })
}

fn annotated(parts: &[(Part, Vec<u8>)], size: usize) -> Block {
    let mut grid =
        DataTable::new(tr!(gzip_bytes), [tr!(gzip_bytes), tr!(column_meaning)]).with_words_from(1);
    for (part, bytes) in parts {
        let meaning = match *part {
            Part::Mark => tr!(gzip_mark),
            Part::Method => tr!(gzip_method),
            Part::Details => tr!(gzip_details),
            Part::Tables { bits } => tr!(gzip_tables, bits),
            Part::Data { bits, padding } => tr!(gzip_data, bits, padding),
            Part::Checksum => tr!(gzip_checksum),
            Part::Size => tr!(gzip_size, bytes = size),
        };
        let dots = if bytes.len() > BYTES_SHOWN {
            " …"
        } else {
            ""
        };
        grid.push(
            vec![hex(&bytes[..bytes.len().min(BYTES_SHOWN)]) + dots, meaning],
            false,
        );
    }
    Block::DataTable(grid)
}

/// Each symbol of the file's code that has another codeword on screen, or none.
fn changed_codewords(file: &Code, shown: &Code) -> Vec<Vec<String>> {
    let row = |symbol| {
        let theirs = shown
            .source()
            .id(file.source().name(symbol))
            .map_or("–".into(), |twin| shown.codeword(twin));
        Some(vec![
            file.source().label(symbol),
            theirs,
            file.codeword(symbol),
        ])
        .filter(|row| row[1] != row[2])
    };
    file.source().symbols().filter_map(row).collect()
}

fn reasons(
    file: &FileCode,
    lesson: &Lesson,
    Scenario { input, rules, .. }: &Scenario,
) -> Vec<String> {
    let (ours, theirs) = (file.code.source(), &lesson.parsed_input.source);
    let has_other_symbols = theirs
        .symbols()
        .any(|symbol| Some(symbol) != theirs.end() && ours.id(theirs.name(symbol)).is_none());
    let reasons = [
        (rules.algorithm != Algorithm::HUFFMAN).then(|| {
            tr!(
                gzip_is_huffmans,
                algorithm = algorithm_name(rules.algorithm)
            )
        }),
        (!algorithms::entry(rules.algorithm).radix(rules).is_binary()).then(|| tr!(gzip_is_binary)),
        (has_other_symbols && lesson.parsed_input.is_counted()).then(|| tr!(gzip_has_bytes)),
        (!lesson.parsed_input.is_counted()).then(|| tr!(gzip_has_counts)),
        (!input.has_end).then(|| tr!(gzip_has_end)),
        file.is_limited.then(|| tr!(gzip_is_limited)),
        (input.order != SymbolOrder::Input).then(|| tr!(gzip_has_order)),
        (!rules.is_canonical).then(|| tr!(gzip_is_canonical)),
    ];
    reasons.into_iter().flatten().collect()
}

fn showing(file: &FileCode) -> Action {
    let algorithm = if file.is_limited {
        Algorithm::LIMITED
    } else {
        Algorithm::HUFFMAN
    };
    let mut edits = vec![
        Edit::Input(InputEdit::Weights(None)),
        Edit::Input(InputEdit::Unit(Unit::Bytes)),
        Edit::Input(InputEdit::Order(SymbolOrder::Input)),
        Edit::Input(InputEdit::EndSymbol(true)),
        Edit::Rules(RulesEdit::Algorithm(algorithm)),
        Edit::Rules(RulesEdit::Radix(Radix::BINARY)),
        Edit::Rules(RulesEdit::Canonical(true)),
    ];
    edits.extend(
        file.is_limited
            .then(|| MAX_LENGTH.edit(&Some(file.code.longest()))),
    );
    Action::new(tr!(gzip_show_code), edits)
}

fn differences(file: &FileCode, lesson: &Lesson, scenario: &Scenario) -> Vec<Block> {
    if !lesson.parsed_input.has_message() {
        return vec![Block::Text(tr!(gzip_empty))];
    }
    let changed = lesson
        .code()
        .map(|shown| changed_codewords(&file.code, shown));
    if changed.as_ref().is_some_and(Vec::is_empty) {
        return vec![Block::Text(tr!(gzip_same_code))];
    }
    let reasons = reasons(file, lesson, scenario);
    let mut blocks = vec![Block::Text(tr!(
        gzip_other_code,
        count = reasons.len(),
        reasons = list_text(&reasons, String::clone)
    ))];
    if let Some(mut rows) = changed {
        let summary = tr!(gzip_changed, count = rows.len());
        rows.truncate(DIFFERENCES_SHOWN);
        let grid = DataTable {
            rows,
            ..DataTable::new(
                summary.clone(),
                [
                    tr!(column_symbol),
                    tr!(column_on_screen),
                    tr!(column_in_file),
                ],
            )
        };
        blocks.push(Block::Details(summary, vec![Block::DataTable(grid)]));
    }
    blocks.push(Block::Actions(vec![showing(file)]));
    blocks
}

/// The file, and what the panel says about it.
pub(super) async fn write(
    lesson: &Lesson,
    scenario: &Scenario,
    pace: &Pace,
) -> Result<(Vec<u8>, Vec<Block>)> {
    let message = lesson
        .parsed_input
        .bytes()
        .ok_or_else(|| Error::new(tr!(export_no_message)))?;
    let file = file_code(&message, &scenario.rules, pace).await?;
    let length = |symbol: usize| {
        let name = u8::try_from(symbol).map_or(END.into(), byte_name);
        file.code
            .source()
            .id(&name)
            .map_or(0, |symbol| file.code.length(symbol) as u8)
    };
    let parts = gzip::write(&message, &std::array::from_fn(length), pace).await;
    let blocks = [
        differences(&file, lesson, scenario),
        vec![annotated(&parts, message.len())],
    ]
    .concat();
    Ok((
        parts.into_iter().flat_map(|(_, bytes)| bytes).collect(),
        blocks,
    ))
}
