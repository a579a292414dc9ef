//! A scene that is no code tree, such as a worked table, as a TikZ picture.

use huffscope_formats::latex::escape;
use huffscope_scene::{Edge, Figure, Mark, MarkKind, Scene, Shape, Style, Tone};

const HEAD: &str = r"% Needs \usepackage{tikz}
\begin{tikzpicture}[x=0.55pt, y=-0.55pt, font=\footnotesize, inner sep=1pt,
  entry/.style={draw, rounded corners=2pt, minimum height=11pt}]
";

/// A higher figure has its value under its label.
const ONE_LINE_HEIGHT: f32 = 34.0;

fn node(figure: &Figure) -> String {
    let texts: Vec<String> = [&figure.label, &figure.value]
        .into_iter()
        .filter(|text| !text.is_empty())
        .map(|text| escape(text))
        .collect();
    let is_stacked = texts.len() > 1 && figure.height > ONE_LINE_HEIGHT;
    let options = [
        (is_stacked, ", align=center"),
        (figure.shape == Shape::Blank, ", dashed"),
        (figure.tone == Tone::Active, ", very thick"),
    ];
    let options: String = options
        .into_iter()
        .filter_map(|(applies, option)| applies.then_some(option))
        .collect();
    format!(
        "\\node[entry, minimum width={:.0}pt{options}] at ({:.0},{:.0}) {{{}}};\n",
        0.55 * figure.width,
        figure.x,
        figure.y,
        texts.join(if is_stacked { r"\\" } else { r"\enspace " })
    )
}

/// The paths of these scenes only move and draw straight lines.
fn mark(mark: &Mark) -> String {
    let place = format!("({:.0},{:.0})", mark.x, mark.y);
    if mark.path.is_empty() {
        let weight = if mark.is_chosen || matches!(mark.id.kind, MarkKind::Title(_)) {
            "\\bfseries "
        } else {
            ""
        };
        return format!("\\node at {place} {{{weight}{}}};\n", escape(&mark.text));
    }
    let line = |points: &str| {
        Vec::from_iter(
            points
                .split('L')
                .map(|point| format!("({})", point.replace(' ', ","))),
        )
        .join(" -- ")
    };
    let lines: Vec<String> = mark.path.split('M').skip(1).map(line).collect();
    let dashes = if matches!(mark.id.kind, MarkKind::Divider(..)) {
        ", dashed"
    } else {
        ""
    };
    format!("\\draw[shift={{{place}}}{dashes}] {};\n", lines.join(" "))
}

fn edge(scene: &Scene, edge: &Edge) -> String {
    let (parent, child) = (&scene.figures[edge.parent], &scene.figures[edge.child]);
    let ends = match child.style {
        Style::Sideways => [parent.x, parent.area().bottom, child.area().left, child.y],
        _ => [parent.x, parent.area().bottom, child.x, child.area().top],
    };
    let [x0, y0, x1, y1] = ends.map(f32::round);
    let join = if child.style == Style::Sideways {
        "|-"
    } else {
        "--"
    };
    let weight = if edge.is_lit { "[very thick]" } else { "" };
    format!("\\draw{weight} ({x0},{y0}) {join} ({x1},{y1});\n")
}

pub(super) fn tikz(scene: &Scene) -> String {
    let body: String = scene
        .figures
        .iter()
        .map(node)
        .chain(scene.edges.iter().map(|each| edge(scene, each)))
        .chain(
            scene
                .marks
                .iter()
                .filter(|mark| !mark.text.is_empty() || !mark.path.is_empty())
                .map(mark),
        )
        .collect();
    format!("{HEAD}{body}\\end{{tikzpicture}}\n")
}
