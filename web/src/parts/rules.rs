//! The one control behind which the options sit.

use super::controls::{self, Button, checkbox, choice, grouped_choice, offer};
use super::markup::{div, paragraph};
use super::text_box::TextBox;
use crate::msg::{Msg, Popup, Send};
use crate::state::State;
use huffscope_codes::adaptive::Standard;
use huffscope_codes::fano::{Parts, Rules};
use huffscope_codes::huffman::Heap;
use huffscope_codes::{Radix, Unit};
use huffscope_core::page::{
    Algorithm, AlphabetChoice, Alternative, Choice, CodeRules, Edit, Keyword, Notation, Scenario,
    View,
};
use huffscope_core::words::{alphabet_name, name_of, say};
use yew::prelude::*;

/// The alternative that leaves the key out of the link.
fn automatic<E>(name: String, is_chosen: bool, effect: E) -> Alternative<E> {
    Alternative {
        key: String::new(),
        name,
        is_chosen,
        effect,
    }
}

fn alphabet(state: &State) -> Vec<Html> {
    let chosen = state.scenario.rules.alphabet();
    let standard = |standard: Standard| {
        let choice = Some(AlphabetChoice::Standard(standard));
        let mut edits = vec![Edit::Alphabet(choice.clone())];
        if standard == Standard::Bytes {
            edits.push(Edit::Unit(Unit::Bytes));
        }
        Alternative {
            key: standard.key().into(),
            name: name_of(standard),
            is_chosen: choice == chosen,
            effect: Msg::Edit(edits),
        }
    };
    let list = |letters| Edit::Alphabet(Some(AlphabetChoice::Listed(letters)));
    let letters = match &chosen {
        Some(AlphabetChoice::Listed(letters)) => Some(letters),
        _ => None,
    };

    let mut alternatives = vec![automatic(
        say!(rules_alphabet_automatic),
        chosen.is_none(),
        Edit::Alphabet(None).into(),
    )];
    alternatives.extend(Standard::all().map(standard));
    alternatives.push(Alternative {
        key: "list".into(),
        name: say!(rules_alphabet_list),
        is_chosen: letters.is_some(),
        effect: list(
            state
                .lesson
                .shown()
                .map(|lesson| lesson.letters())
                .unwrap_or_default(),
        )
        .into(),
    });
    let letters = letters.map(|letters| {
        TextBox::new("alphabet", say!(rules_letters), letters)
            .edits(state, "abc".into(), list)
            .labelled()
    });
    vec![
        choice(
            &state.send,
            Choice {
                label: say!(rules_alphabet),
                alternatives,
            },
        ),
        letters.unwrap_or_default(),
    ]
}

fn zero(send: &Send, rules: &CodeRules) -> Html {
    choice(
        send,
        Choice::of(say!(rules_zero), rules.huffman().zero, Edit::Zero),
    )
}

fn presets(send: &Send, rules: &CodeRules) -> Html {
    let mut books = Choice::of(say!(rules_books), rules.book, Edit::Book);
    let mut programs = Choice::of(
        say!(rules_programs),
        rules.heap.unwrap_or(Heap::Java),
        Edit::Heap,
    );
    let unchosen = if rules.heap.is_some() {
        &mut books
    } else {
        &mut programs
    };
    unchosen
        .alternatives
        .iter_mut()
        .for_each(|alternative| alternative.is_chosen = false);
    grouped_choice(send, say!(rules_book), vec![books, programs])
}

fn sides(send: &Send, rules: &CodeRules) -> [Html; 2] {
    [
        choice(
            send,
            Choice::of(say!(rules_left), rules.huffman().left, Edit::Left),
        ),
        zero(send, rules),
    ]
}

fn ties(send: &Send, rules: &CodeRules) -> [Html; 2] {
    let in_force = rules.huffman();
    [
        choice(
            send,
            Choice::of(say!(rules_ties), in_force.ties, Edit::Ties),
        ),
        choice(
            send,
            Choice::of(say!(rules_merged), in_force.merged, Edit::Merged),
        ),
    ]
}

fn huffman(state: &State) -> Vec<Html> {
    let (send, rules) = (&state.send, &state.scenario.rules);
    let note = if rules.heap.is_some() {
        say!(rules_program_note)
    } else {
        say!(rules_book_note)
    };
    let mut options = vec![
        presets(send, rules),
        paragraph("aside", note),
        matching(state),
    ];
    if rules.heap.is_none() {
        options.extend(ties(send, rules));
    }
    options.extend(sides(send, rules));
    options
}

/// A worksheet is done by hand, so it has no programs.
fn for_a_worksheet(send: &Send, rules: &CodeRules) -> Vec<Html> {
    let books = [
        choice(send, Choice::of(say!(rules_book), rules.book, Edit::Book)),
        paragraph("aside", say!(rules_book_note)),
    ];
    [books, ties(send, rules), sides(send, rules)].concat()
}

fn fano(state: &State) -> Vec<Html> {
    let (send, rules) = (&state.send, state.scenario.rules.fano);
    let mut options = vec![matching(state)];
    if rules.parts == Parts::Two {
        options.push(choice(
            send,
            Choice::of(say!(rules_cut), rules.cut, |cut| {
                Edit::Fano(Rules { cut, ..rules })
            }),
        ));
    }
    let mut first = Choice::of_keys(say!(rules_first), rules.first, |first| {
        Edit::Fano(Rules { first, ..rules })
    });
    first.alternatives[1].name = rules.parts.radix().last_digit().into();
    options.push(choice(send, first));
    options.push(choice(
        send,
        Choice::of_keys(say!(rules_parts), rules.parts, |parts| {
            Edit::Fano(Rules { parts, ..rules })
        }),
    ));
    options
}

/// It needs a code on show to hold the book's against.
fn matching(state: &State) -> Html {
    let viewing = &state.scenario.viewing;
    if viewing.view == View::Practice {
        return Html::default();
    }
    let typed = viewing.to_match.as_deref().unwrap_or_default();
    let text_box = TextBox::new("match", say!(rules_match), typed).edits(
        state,
        say!(rules_match_example),
        |code| Edit::Match(Some(code)),
    );
    let found = state.current().and_then(|lesson| lesson.matched.as_ref());
    let offers = found
        .iter()
        .flat_map(|found| &found.offers)
        .map(|each| offer(&state.send, each));
    let outcome =
        html! { <p class="aside" aria-live="polite">{ found.map(|found| found.text.clone()) }</p> };
    div(
        "matching",
        [text_box.labelled(), outcome]
            .into_iter()
            .chain(offers)
            .collect(),
    )
}

fn max_length(send: &Send, chosen: Option<usize>) -> Html {
    // A link may have any limit, and the list then ends with that.
    let limit = chosen.unwrap_or(0);
    let limits = limit.saturating_sub(64).max(1)..=limit.max(32);
    let mut limits = Choice::of_numbers(say!(column_longest), limits, limit, |limit| {
        Edit::MaxLength(Some(limit))
    });
    limits.alternatives.insert(
        0,
        automatic(
            say!(rules_limit_automatic),
            chosen.is_none(),
            Edit::MaxLength(None),
        ),
    );
    choice(send, limits)
}

fn options(state: &State) -> Vec<Html> {
    let send = &state.send;
    let Scenario {
        input,
        rules,
        by_hand,
        viewing,
        presentation,
    } = &state.scenario;
    if viewing.view == View::Worksheet {
        return for_a_worksheet(send, rules);
    }
    let ask_first = checkbox(
        send,
        say!(rules_ask_first),
        presentation.asks_first,
        Edit::AskFirst,
    );
    // A file's code has no rules to change.
    if state.scenario.shows_code_of_file() {
        return vec![ask_first];
    }
    let rules = &rules.clone().with_algorithm(state.scenario.algorithm());
    // A tree says its own radix.
    let is_tree = rules.algorithm == Algorithm::Custom
        && matches!(rules.own_code.given(), Some((Notation::Tree, _)));
    let mut options = match rules.algorithm {
        Algorithm::Huffman => huffman(state),
        Algorithm::Fano => fano(state),
        Algorithm::Fgk | Algorithm::Vitter => alphabet(state),
        Algorithm::Limited => vec![max_length(send, rules.max_length)],
        _ if is_tree => vec![zero(send, rules)],
        _ => Vec::new(),
    };
    if rules.algorithm.has_radix() && !is_tree {
        options.push(choice(
            send,
            Choice::of_numbers(say!(rules_radix), Radix::all(), rules.radix, Edit::Radix),
        ));
    }
    options.push(choice(
        send,
        Choice::of(say!(column_symbols), input.unit, Edit::Unit),
    ));
    if !rules.algorithm.is_adaptive() {
        if rules.algorithm != Algorithm::Custom {
            options.push(choice(
                send,
                Choice::of(say!(rules_order), input.order, Edit::Order),
            ));
        }
        options.push(checkbox(
            send,
            say!(rules_canonical),
            rules.is_canonical,
            Edit::Canonical,
        ));
    }
    options.push(checkbox(
        send,
        say!(rules_end_symbol),
        input.has_end,
        Edit::EndSymbol,
    ));
    options.push(ask_first);
    if by_hand.changes_codewords() {
        let undo = Edit::ByHand(Default::default());
        options.push(Button::new(say!(rules_undo)).sends(send, undo));
    }
    options
}

pub fn menu(state: &State) -> Html {
    let rules = &state.scenario.rules;
    let label = match (
        state.current().and_then(|lesson| lesson.run()),
        rules.followed_book(),
    ) {
        (Some(run), _) => say!(
            rules_with_alphabet,
            alphabet = alphabet_name(run.alphabet())
        ),
        _ if state.scenario.algorithm() != Algorithm::Huffman => say!(rules),
        _ if rules.heap.is_some() && state.scenario.viewing.view != View::Worksheet => say!(
            rules_with_program,
            program = rules.heap.map(name_of).unwrap_or_default()
        ),
        (_, Some(book)) => say!(rules_with_book, book = name_of(book)),
        (_, None) => say!(rules_own),
    };
    controls::menu(
        state,
        &state.send,
        Popup::Rules,
        Button::shortening(label, say!(rules)).class("opens"),
        || options(state),
    )
}
