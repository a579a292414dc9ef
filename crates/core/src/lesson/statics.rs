//! The lesson for a static code.

use super::worked_out::Lesson;
use super::{inside, views};
use crate::error::{Error, Result};
use crate::limits;
use crate::material::Material;
use crate::note::Note;
use crate::on_demand::on_demand;
use crate::practice::check::{self, Match};
use crate::scenario::{Algorithm, CodeRules, Edit, Layout, Scenario, View};
use crate::story::coding::Coding;
use crate::story::construction::own::{self, Hanging, OwnCode};
use crate::story::construction::{Build, Construction, construct};
use crate::story::verdict;
use crate::words::say;
use huffscope_codes::{self as codes, Code, Pace, Source, Unit, fano};
use huffscope_formats::given::Given;
use huffscope_formats::symbol::visible;
use std::rc::Rc;

/// For a message that has a symbol that `source` lacks.
fn stranger_alert(error: codes::Error, source: &Source) -> Error {
    let codes::Error::UnknownSymbol { name, position } = error else {
        return error.into();
    };
    let mut alert = Error::new(say!(
        message_without_codeword,
        name = visible(&name),
        position = position + 1
    ));
    if source.unit() == Unit::Chars && source.has_long_names() {
        alert = alert.with_fix(say!(message_as_words), [Edit::Unit(Unit::Words)]);
    }
    alert.with_fix(say!(message_clear), [Edit::Text(None)])
}

/// Reads a typed code and judges it. `None` if there is no code to go on with.
async fn read_own_code(
    lesson: &mut Lesson,
    rules: &CodeRules,
    pace: &Pace,
) -> Result<Option<Box<dyn Construction>>> {
    let Some(OwnCode { mut given, notes }) = own::read(rules, pace).await? else {
        return Ok(None);
    };
    lesson.notes.extend(notes.into_iter().map(Note::from));
    let mut weights = lesson.material.source.clone();
    if let Given::Lengths(..) = given {
        // A symbol of weight 0 may well be unused.
        weights = weights.only(|symbol| {
            weights.weight(symbol) > 0 || given.source().id(weights.name(symbol)).is_some()
        });
    }
    // A symbol of a counted message gets its alert with its place there.
    if let Err(codes::Error::UnknownSymbol { name, .. }) = given.weigh(&weights)
        && !lesson.material.is_counted()
    {
        let alert = Error::new(say!(own_weight_without_codeword, name = visible(&name)));
        lesson.alert = Some(alert.with_fix(say!(own_clear_weights), [Edit::Weights(None)]));
    }
    let pace = &pace.during(say!(working_code));
    pace.rest(1, 3).await;
    let code = given.code();
    pace.rest(2, 3).await;
    if let Some(code) = code {
        lesson.verdict = Some(verdict::judge(&given, &code, pace).await);
        return Ok(Some(Box::new(Hanging { given, code })));
    }
    if let Given::Lengths(lengths, book) = &given {
        lesson.story = Rc::new(own::impossible(book, lengths));
        lesson.verdict = Some(verdict::of_impossible(book, lengths));
        lesson.alert = Some(Error::new(say!(own_impossible_alert)));
    }
    Ok(None)
}

on_demand!(async fn own_code(lesson: &'a mut Lesson, rules: &'a CodeRules, pace: &'a Pace) -> Option<Box<dyn Construction>> = read_own_code);

on_demand!(async fn matched(typed: &'a str, shown: &'a Code, rules: &'a CodeRules, material: &'a Material) -> Match = check::match_book);

/// Shannon–Fano has `parts` where the others have a radix.
fn idle_radix(rules: &CodeRules) -> Option<Note> {
    if rules.algorithm != Algorithm::Fano
        || rules.radix.is_binary()
        || rules.radix == rules.radix_in_force()
    {
        return None;
    }
    let offer = |parts| {
        Edit::Fano(fano::Rules {
            parts,
            ..rules.fano
        })
        .offer(say!(fano_use_parts, parts = rules.radix))
    };
    let offers = fano::Parts::of(rules.radix)
        .map(offer)
        .into_iter()
        .collect();
    Some(Note {
        offers,
        ..say!(
            fano_idle_radix,
            radix = rules.radix,
            parts = rules.radix_in_force()
        )
        .into()
    })
}

pub(super) async fn teach(lesson: &mut Lesson, scenario: &Scenario, pace: &Pace) -> Result<()> {
    let Scenario { rules, by_hand, .. } = scenario;
    let material = lesson.material();
    let construction = match rules.algorithm {
        _ if scenario.shows_code_of_file() => inside::code_of_file(&material).await?,
        Algorithm::Custom => own_code(lesson, rules, pace).await?,
        _ if material.source.is_empty() => None,
        _ => Some(construct(rules, by_hand, &material, pace).await?),
    };
    let Some(construction) = construction else {
        return Ok(());
    };
    pace.during(say!(working_building)).rest(1, 2).await;
    let mut build = Build::new(construction, rules.is_canonical, by_hand)?;
    let viewing = &scenario.viewing;
    lesson.has_columns = viewing.view == View::Build
        && matches!(rules.algorithm, Algorithm::Huffman | Algorithm::Fano);
    if lesson.has_columns && viewing.layout == Some(Layout::Columns) {
        build.is_in_columns = material.source.len() <= limits::SYMBOLS_IN_COLUMNS;
        lesson.notes.extend(
            (!build.is_in_columns)
                .then(|| say!(columns_too_many, most = limits::SYMBOLS_IN_COLUMNS).into()),
        );
    }
    let build = Rc::new(build);
    let code = build.code.clone();
    let message = match material.message.spelled_in(code.source()) {
        Ok(message) => Some(message),
        Err(error) => {
            lesson
                .alert
                .get_or_insert(stranger_alert(error, code.source()));
            None
        }
    };
    let coding = Coding::Static {
        build: build.clone(),
        message,
    };
    lesson.notes.extend(idle_radix(rules));
    if let Some(typed) = scenario
        .viewing
        .to_match
        .as_deref()
        .filter(|typed| !typed.trim().is_empty())
    {
        let found = matched(typed, &code, rules, &material).await?;
        lesson
            .notes
            .extend(found.is_on_show.then(|| found.note.clone()));
        lesson.matched = Some(found.note);
    }
    lesson.story = build;
    views::teach(lesson, &coding, scenario, pace).await?;
    lesson.coding = Some(coding);
    Ok(())
}
