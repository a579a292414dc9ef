//! Numbers and lists as they read in a sentence.

/// Marks the start and end of a bold span in a caption. Users' symbols never hold them: `visible` names
/// every control character.
const BOLD: char = '\u{1}';

pub(crate) fn bold(text: &str) -> String {
    format!("{BOLD}{text}{BOLD}")
}

/// The pieces of a caption, each with whether it is bold.
pub fn spans(caption: &str) -> impl Iterator<Item = (&str, bool)> {
    caption
        .split(BOLD)
        .enumerate()
        .map(|(index, text)| (text, index % 2 == 1))
}

pub fn plain(caption: &str) -> String {
    caption.replace(BOLD, "")
}

/// Puts thousands separators into the whole part of a number. Fractions stay as they are.
pub(crate) fn grouped(number: &str) -> String {
    let whole = number.find('.').unwrap_or(number.len());
    if number.contains('/') || whole < 5 {
        return number.into();
    }
    let mut out = String::new();
    for (at, digit) in number.char_indices() {
        if at > 0 && at < whole && (whole - at).is_multiple_of(3) {
            out.push(',');
        }
        out.push(digit);
    }
    out
}

pub fn count(number: usize) -> String {
    grouped(&number.to_string())
}

/// An exponent in superscript digits.
pub(crate) fn raised(exponent: usize) -> String {
    exponent
        .to_string()
        .bytes()
        .filter_map(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(usize::from(digit - b'0')))
        .collect()
}

/// "1 bit", "2 bits".
pub(crate) fn counted(number: usize, noun: &str) -> String {
    format!(
        "{} {noun}{}",
        count(number),
        if number == 1 { "" } else { "s" }
    )
}

/// Rounds to at most `places` decimals. Done on integers, since the float printer weighs 10 KB.
pub(crate) fn rounded(value: f64, places: u32) -> String {
    let unit = 10u128.pow(places);
    let scaled = (value.abs() * unit as f64).round() as u128;
    let sign = if value < 0.0 && scaled > 0 { "-" } else { "" };
    let fraction = (unit + scaled % unit).to_string();
    let fraction = fraction[1..].trim_end_matches('0');
    format!(
        "{sign}{}{}{fraction}",
        scaled / unit,
        if fraction.is_empty() { "" } else { "." }
    )
}

/// "a", "a and b", "a, b and c", and past five items "a, b, c, d and 7 more".
pub(crate) fn listed(total: usize, item: &dyn Fn(usize) -> String) -> String {
    let shown = if total > 5 { 4 } else { total };
    let mut items: Vec<String> = (0..shown).map(item).collect();
    if shown < total {
        items.push(format!("{} more", count(total - shown)));
    }
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// Cuts `text` to `most` characters, with an ellipsis if anything went.
pub fn clipped(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((at, _)) => format!("{}…", &text[..at]),
        None => text.into(),
    }
}

/// "2 + 4 + 6", leaving out the middle of a long sum.
pub(crate) fn summed(total: usize, term: &dyn Fn(usize) -> String) -> String {
    let shown = (0..total.min(3)).chain(total.saturating_sub(4).max(3)..total);
    let terms: Vec<String> = shown
        .map(|index| {
            if total > 7 && index == total - 4 {
                "…".into()
            } else {
                term(index)
            }
        })
        .collect();
    terms.join(" + ")
}
