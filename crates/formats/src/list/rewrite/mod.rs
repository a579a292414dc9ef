//! Rewrites of a text that the readers get wrong into one that they know. None of them reads a list itself, and each
//! takes linear time.

mod inline;
mod lines;
mod rewritten;

pub(super) use rewritten::Rewritten;

/// Each rewrite that applies to `text`, the likeliest first.
pub(super) fn all(text: &str) -> impl Iterator<Item = Rewritten> {
    let rewrites: [fn(&str) -> Option<Rewritten>; 14] = [
        lines::without_rules,
        lines::without_count,
        lines::without_total,
        lines::blocks_stacked,
        lines::wrapped_rows_joined,
        lines::labelled_fields,
        lines::symbols_quoted,
        inline::matrix_as_table,
        inline::brackets_closed,
        inline::equalities_expanded,
        inline::fractions_joined,
        inline::decimal_commas_kept,
        inline::without_label,
        inline::codes_and_counts,
    ];
    rewrites
        .into_iter()
        .filter_map(move |rewrite| rewrite(text))
}
