//! The first dictionary and how numbers are written, with the conventions of three worked examples.

use crate::algorithms::adaptive::{ALPHABET, AlphabetChoice, alphabet_controls};
use crate::algorithms::lz::dictionary;
use crate::algorithms::lz::dictionary::parameters::{CODE_BITS, FULL, WIDTHS, Widths};
use crate::coder::{Control, Parameter, ParameterKey, RulesContext};
use crate::i18n::tr;
use crate::scenario::{Action, Bounded};
use huffscope_codes::adaptive::Standard;

pub(super) static START: Parameter<usize> = Parameter::new(
    "start",
    || tr!(lzw_start),
    |&current| {
        [0, 1]
            .into_iter()
            .chain((current > 1).then_some(current))
            .map(|number| (number, number.to_string()))
            .collect()
    },
);
pub(super) static HEX: Parameter<bool> = Parameter::new(
    "hex",
    || tr!(lzw_numbers),
    |_| vec![(false, tr!(lzw_decimal)), (true, tr!(lzw_hex))],
);
pub(super) static END_CODE: Parameter<bool> = Parameter::new(
    "endcode",
    || tr!(lzw_end_code),
    |_| {
        vec![
            (false, tr!(lzw_no_end_code)),
            (true, tr!(lzw_end_code_after)),
        ]
    },
);

pub(super) static ALL: &[ParameterKey] = &[
    ALPHABET.in_link(),
    START.in_link(),
    HEX.in_link(),
    END_CODE.in_link(),
    CODE_BITS.in_link(),
    WIDTHS.in_link(),
    FULL.in_link(),
];

/// With ASCII go hex, an end code and numbers of 8 bits.
fn preset(label: String, start: usize, is_ascii: bool) -> Control {
    let (bits, widths) = if is_ascii {
        (Bounded::new(8), Widths::Fixed)
    } else {
        (None, Widths::Growing)
    };
    let alphabet =
        AlphabetChoice::edit(is_ascii.then_some(AlphabetChoice::Standard(Standard::Ascii)));
    Control::Button(Action::new(
        label,
        [
            alphabet,
            START.edit(&start),
            HEX.edit(&is_ascii),
            END_CODE.edit(&is_ascii),
            CODE_BITS.edit(&bits.unwrap_or_default()),
            WIDTHS.edit(&widths),
        ],
    ))
}

pub(super) fn controls(context: &RulesContext) -> Vec<Control> {
    let mut controls = vec![
        preset(tr!(lzw_preset, start = 0usize), 0, false),
        preset(tr!(lzw_preset, start = 1usize), 1, false),
        preset(tr!(lzw_preset_ascii), 0, true),
    ];
    controls.extend(alphabet_controls(
        context,
        tr!(lzw_first_dictionary),
        tr!(lzw_own_symbols),
    ));
    let rules = context.rules;
    controls.extend([
        START.control(rules),
        HEX.control(rules),
        END_CODE.control(rules),
    ]);
    controls.extend(dictionary::parameters::controls(context));
    controls
}
