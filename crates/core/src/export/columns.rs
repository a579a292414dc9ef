//! A worked table as a TikZ picture.

use huffscope_formats::latex::escape;
use huffscope_scene::{Figure, Mark, MarkKind, Scene, Shape, Tone};

const HEAD: &str = r"% Needs \usepackage{tikz}
\begin{tikzpicture}[x=0.55pt, y=-0.55pt, font=\footnotesize, inner sep=1pt,
  entry/.style={draw, rounded corners=2pt, minimum height=11pt}]
";

fn node(figure: &Figure) -> String {
    let texts: Vec<String> = [&figure.label, &figure.value]
        .into_iter()
        .filter(|text| !text.is_empty())
        .map(|text| escape(text))
        .collect();
    let options = [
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
        texts.join("\\enspace ")
    )
}

/// The paths of a table only move and draw straight lines.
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

pub(super) fn tikz(scene: &Scene) -> String {
    let body: String = scene
        .figures
        .iter()
        .map(node)
        .chain(scene.marks.iter().map(mark))
        .collect();
    format!("{HEAD}{body}\\end{{tikzpicture}}\n")
}
