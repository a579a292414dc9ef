//! A Markdown code fence around a list.

/// What stands before the first fenced block, in it, and after it.
pub(super) struct Fenced<'a> {
    /// With the opening fence.
    pub(super) before: &'a str,
    pub(super) inside: &'a str,
    /// Whether there is more than the block.
    pub(super) has_text_around: bool,
}

/// Three backticks or tildes, and at most the name of a language.
fn is_fence(line: &str) -> bool {
    let line = line.trim();
    let language = line.trim_start_matches(['`', '~']);
    (line.starts_with("```") || line.starts_with("~~~"))
        && language
            .trim_start()
            .chars()
            .all(|c| c.is_ascii_alphabetic() || "+#-".contains(c))
}

pub(super) fn find(text: &str) -> Option<Fenced<'_>> {
    let mut at = 0;
    let mut fences = text.split_inclusive('\n').filter_map(|line| {
        at += line.len();
        is_fence(line).then_some(at - line.len()..at)
    });
    let (opening, closing) = (fences.next()?, fences.next()?);
    Some(Fenced {
        before: &text[..opening.end],
        inside: &text[opening.end..closing.start],
        has_text_around: !text[..opening.start].trim().is_empty()
            || !text[closing.end..].trim().is_empty(),
    })
}
