//! The sizes of boxes and type, in a scene's units.

use unicode_segmentation::UnicodeSegmentation;

/// The height of a box in the roomy style.
pub const NODE_HEIGHT: f32 = 44.0;
/// No text in a scene is smaller, which is what ties the camera's scale to a size on screen.
pub(crate) const SMALL_TEXT: f32 = 15.0;
pub(crate) const MEDIUM_TEXT: f32 = 17.0;
pub(crate) const LARGE_TEXT: f32 = 20.0;

/// How trees are drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Style {
    /// From the root down, in large boxes.
    #[default]
    Roomy,
    /// The same with all text at the smallest size, and levels as far apart as the height allows.
    Dense,
    /// The leaves in a column, and the root to their right.
    Sideways,
}

/// What a drawing may spread to. It takes more only if it must.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Room {
    /// In the scene's units.
    pub width: f32,
    /// In the scene's units.
    pub height: f32,
}

impl Room {
    /// As on a sheet of paper, where height is no concern.
    pub fn of_width(width: f32) -> Self {
        Self {
            width,
            height: f32::MAX,
        }
    }
}

fn ems(first: char) -> f32 {
    match first {
        'i' | 'j' | 'l' | 'I' | '.' | ',' | ':' | '\'' | '/' | ' ' | '(' | ')' => 0.42,
        'm' | 'w' | 'M' | 'W' | '%' | '@' | '…' | '—' => 1.1,
        '0'..='9' | 'a'..='z' => 0.7,
        ..'\u{590}' => 0.85,
        '\u{fdfa}'..='\u{fdfd}' => 6.0,
        _ => 1.25,
    }
}

/// An upper estimate for bold sans-serif type, since there are no fonts here to measure.
pub(crate) fn text_width(text: &str, size: f32) -> f32 {
    if text.is_ascii() {
        return size * text.chars().map(ems).sum::<f32>();
    }
    let firsts = text
        .graphemes(true)
        .filter_map(|cluster| cluster.chars().next());
    size * firsts.map(ems).sum::<f32>()
}
