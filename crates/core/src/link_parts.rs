//! Which parts of the program a link needs, so that the loader can fetch them beside the first.

use crate::algorithms;
use crate::link::{ALGORITHM, LANGUAGE, pair};
use crate::on_demand::Part;
use crate::scenario::{Keyword, Language};

/// Each key, or key with its value, that makes a link need a part of the program that loads on demand, with that part.
pub fn on_demand_keys() -> Vec<(String, &'static str)> {
    let algorithms = algorithms::entries()
        .filter_map(|entry| Some((pair(ALGORITHM, entry.algorithm.key()), entry.part?)));
    let rest = [
        "view", "export", "bits", "tokens", "match", "sample", "edit",
    ]
    .map(|key| (key, Part::Rest));
    let others = [
        ("export", Part::Panels),
        ("edit", Part::Panels),
        ("layout=columns", Part::Trees),
        ("view=compare", Part::Trees),
        ("view=compare", Part::Coders),
        ("view=worksheet", Part::Trees),
        ("view=assignment", Part::Trees),
    ];
    let keys = rest
        .into_iter()
        .chain(others)
        .map(|(key, part)| (key.into(), part));
    let languages = Language::all()
        .filter(|&language| language != Language::En)
        .map(|language| (pair(LANGUAGE, language.key()), Part::Fluent));
    keys.chain(algorithms)
        .chain(languages)
        .map(|(key, part)| (key, part.key()))
        .collect()
}
