//! All that a person can read or click in a frame, as lines of text.

use huffscope_core::i18n::spans;
use huffscope_core::page::{Action, Block, Frame, Scenario, SceneOptions, TapeItem};
use huffscope_scene::Element;

/// With bold spans between asterisks.
fn marked(text: &str) -> String {
    spans(text)
        .map(|span| match span.is_bold {
            true => format!("*{}*", span.text),
            false => span.text.into(),
        })
        .collect()
}

fn action(action: &Action, scenario: &Scenario) -> String {
    format!(
        "[{}](#{})",
        action.label,
        scenario.edited(&action.edits).to_link()
    )
}

fn words_in(element: &Element) -> Vec<String> {
    let name = element
        .attributes
        .iter()
        .filter(|(name, _)| *name == "aria-label")
        .map(|(_, value)| value.clone());
    let own = name
        .chain([element.text.clone()])
        .filter(|text| !text.is_empty());
    own.chain(element.children.iter().flat_map(words_in))
        .collect()
}

fn piece_text(piece: &TapeItem) -> String {
    match piece {
        TapeItem::Digits { text, .. } | TapeItem::Cell { text, .. } => text.clone(),
        TapeItem::Digit { digit, .. } => digit.to_string(),
    }
}

fn blocks<'a>(
    list: impl IntoIterator<Item = &'a Block>,
    scenario: &Scenario,
    lines: &mut Vec<String>,
) {
    for block in list {
        match block {
            Block::Text(text) | Block::Heading(text) | Block::Progress { label: text, .. } => {
                lines.push(format!("text: {}", marked(text)))
            }
            Block::DataTable(grid) => {
                lines.push(format!("grid {}: {}", grid.name, grid.header.join(" | ")));
                lines.extend(
                    grid.rows
                        .iter()
                        .map(|row| format!("  {}", marked(&row.join(" | ")))),
                );
            }
            Block::Tape(tape) => {
                let groups = tape.groups.iter().map(|group| {
                    let pieces: Vec<String> = group.pieces.iter().map(piece_text).collect();
                    format!("{}({})", group.head, pieces.join(" "))
                });
                lines.push(format!(
                    "tape {}: {}",
                    tape.label,
                    groups.collect::<Vec<_>>().join(" ")
                ));
            }
            Block::Chart(chart) => lines.push(format!("chart: {}", words_in(chart).join(" | "))),
            Block::Gallery(pictures) => lines.extend(
                pictures
                    .iter()
                    .map(|(_, caption)| format!("tree: {}", marked(caption))),
            ),
            Block::Actions(actions) => {
                lines.extend(actions.iter().map(|each| action(each, scenario)))
            }
            Block::Switches(label, switches) => {
                lines.extend(
                    switches.iter().map(|(each, is_on)| {
                        format!("{label} ({is_on}): {}", action(each, scenario))
                    }),
                );
            }
            Block::Choice(choice) => {
                let chosen = choice.options.iter().find(|each| each.is_chosen).unwrap();
                lines.push(format!("choice {}: {}", choice.label, chosen.key))
            }
            Block::Details(summary, inner) => {
                lines.push(format!("details: {summary}"));
                blocks(inner, scenario, lines);
            }
            Block::Row(inner) | Block::Section(inner) | Block::Page(inner) => {
                blocks(inner, scenario, lines)
            }
            Block::Tree(_) | Block::AnswerToCheck(_) | Block::Reply(_) | Block::Space(_) => {}
        }
    }
}

/// The captions, and what else changes with nearly every step.
pub fn narration(frame: &Frame) -> Vec<String> {
    let line = frame
        .procedure()
        .and_then(|procedure| Some(procedure.text.lines().nth(procedure.line?).unwrap().trim()));
    let parts = [
        ("caption", Some(frame.caption.as_str())),
        ("question", frame.question()),
        ("verdict", frame.verdict()),
        ("line", line),
        ("hint", frame.hint()),
        (
            "working",
            frame
                .statistics()
                .and_then(|statistics| statistics.working.as_deref()),
        ),
        ("place", frame.position()),
        ("decoded", frame.decoded()),
    ];
    let given = parts
        .into_iter()
        .filter_map(|(name, text)| Some((name, text.filter(|text| !text.is_empty())?)));
    given
        .map(|(name, text)| format!("{name}: {}", marked(text)))
        .collect()
}

/// The picture as a screen reader has it, and the panels around it.
pub fn surroundings(frame: &Frame, scenario: &Scenario) -> Vec<String> {
    let mut lines: Vec<String> = frame
        .procedure()
        .into_iter()
        .flat_map(|procedure| procedure.text.lines())
        .map(|line| format!("procedure: {line}"))
        .collect();
    lines.extend(
        frame
            .statistics()
            .into_iter()
            .flat_map(|statistics| &statistics.list)
            .map(|each| format!("figure: {} {}", each.value, each.name)),
    );
    let scene = frame.picture.scene(&SceneOptions::default());
    for figure in &scene.figures {
        let click = frame
            .picture
            .action(figure)
            .map(|each| action(&each, scenario));
        lines.push(
            format!("node: {} {}", figure.description, click.unwrap_or_default())
                .trim()
                .into(),
        );
    }
    blocks(frame.above(), scenario, &mut lines);
    blocks(frame.below(), scenario, &mut lines);
    for card in frame.cards() {
        lines.push(format!("card: {}", card.title));
        blocks(&card.blocks, scenario, &mut lines);
    }
    lines
}
