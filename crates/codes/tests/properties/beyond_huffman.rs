//! Arithmetic coding, the codes for whole numbers and Tunstall codes, against second methods.

use super::{seeded, source};
use huffscope_codes::arithmetic::{
    Decoder, Encoder, Fraction, Interval, Model, Registers, Rescaling, Tag,
};
use huffscope_codes::integers::{IntegerCode, best_golomb};
use huffscope_codes::spell;
use huffscope_codes::tunstall::Tunstall;
use proptest::collection::vec;
use proptest::prelude::*;

/// Weights, and a message in their symbols.
fn messages(longest: usize) -> impl Strategy<Value = (Vec<u128>, Vec<usize>)> {
    vec(1u128..40, 1..6)
        .prop_flat_map(move |weights| (Just(weights.clone()), vec(0..weights.len(), 0..longest)))
}

fn interval(model: &Model, message: &[usize]) -> Interval {
    message.iter().fold(Interval::unit(), |interval, &symbol| {
        interval.narrowed(model, symbol)
    })
}

fn information(weights: &[u128], message: &[usize]) -> f64 {
    message
        .iter()
        .map(|&symbol| (weights.iter().sum::<u128>() as f64 / weights[symbol] as f64).log2())
        .sum()
}

fn golomb(m: u32, unary_digit: u8) -> IntegerCode {
    IntegerCode::Golomb {
        m: m.try_into().unwrap(),
        unary_digit,
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    /// The second method works from the last symbol back, in machine integers.
    #[test]
    fn the_interval_and_the_shortest_tag_match_a_second_method((weights, message) in messages(8)) {
        let total: u128 = weights.iter().sum();
        let (low, width, scale) = message.iter().rev().fold((0, 1, 1), |(low, width, scale), &symbol| {
            (weights[..symbol].iter().sum::<u128>() * scale + weights[symbol] * low, weights[symbol] * width, total * scale)
        });
        let found = interval(&Model::new(&source(&weights)), &message);
        let fraction = |numerator: u128| Fraction::read(&format!("{numerator}/{scale}")).unwrap();
        prop_assert!(found.low() == fraction(low) && found.high() == fraction(low + width));
        prop_assert!(Fraction::read(&found.low().to_string()) == Some(fraction(low)));
        let fewest = (1..).find(|&bits| (low << bits).div_ceil(scale) * scale < (low + width) << bits).unwrap();
        prop_assert_eq!(found.bits(Tag::Shortest).len(), fewest);
    }

    #[test]
    fn an_exact_tag_decodes_and_is_within_two_bits_of_the_information((weights, message) in messages(220)) {
        let model = Model::new(&source(&weights));
        for tag in [Tag::Midpoint, Tag::Shortest] {
            let bits = interval(&model, &message).bits(tag);
            prop_assert!((bits.len() as f64) < information(&weights, &message) + 2.0 + 1e-9);
            let (point, mut narrowed) = (Fraction::of_bits(&bits), Interval::unit());
            for &symbol in &message {
                prop_assert_eq!(narrowed.symbol_at(&model, &point), Some(symbol));
                narrowed = narrowed.narrowed(&model, symbol);
            }
        }
    }

    #[test]
    fn the_integer_coder_sends_what_single_rescalings_do_and_decodes((weights, message) in messages(400), spare in 0usize..31) {
        let model = Model::new(&source(&weights));
        let width = (model.least_register() + spare).min(32);
        let (mut encoder, mut registers, mut sent) = (Encoder::new(&model, width).unwrap(), Registers::new(&model, width).unwrap(), Vec::new());
        for &symbol in &message {
            encoder.encode(symbol);
            registers.narrow(&model, symbol);
            while let (pending, Some(rescaling)) = (registers.pending, registers.rescale()) {
                let bit = u8::from(rescaling == Rescaling::UpperHalf);
                if rescaling != Rescaling::MiddleHalf {
                    sent.extend([vec![bit], vec![1 - bit; pending]].concat());
                }
            }
            prop_assert_eq!(encoder.state(), (registers, sent.len()));
        }
        let bits = encoder.finish();
        prop_assert_eq!(Vec::from_iter((0..sent.len()).map(|at| bits.get(at))), sent);
        prop_assert!(width < 28 || (bits.len() as f64) < information(&weights, &message) + 2.01);
        let mut decoder = Decoder::new(&model, width, &bits).unwrap();
        for &symbol in &message {
            prop_assert!(!decoder.is_exhausted());
            prop_assert_eq!(decoder.decode(), symbol);
        }
    }

    #[test]
    fn a_codeword_has_its_length_and_decodes_and_no_start_of_it_does(number in 1u32.., shift in 0u32..32, m in 1u32..70, digit in 0u8..2) {
        let large = (number >> shift).max(1);
        for (code, number) in [(golomb(m, digit), number % 300), (golomb(large, digit), large - 1), (IntegerCode::Gamma, large), (IntegerCode::Delta, large)] {
            let word = code.parts(number).concat();
            prop_assert_eq!((word.len() as u64, code.decode(&[&word[..], &[1, 0]].concat())), (code.length(number), Ok(number)));
            prop_assert!(code.decode(&word[..word.len() - 1]).is_err());
        }
    }

    #[test]
    fn no_m_is_cheaper_than_the_best(weighted in vec((0u32..200, 1u128..50), 1..9)) {
        let cost = |m| weighted.iter().map(|&(number, weight)| weight * golomb(m, 1).parts(number).concat().len() as u128).sum::<u128>();
        prop_assert_eq!(Some(best_golomb(&weighted).get()), (1..500).min_by_key(|&m| cost(m)));
    }

    /// The second method keeps a plain list of phrases, and compares their probabilities over a common denominator.
    #[test]
    fn tunstalls_phrases_match_a_second_method_and_cover_the_message(weights in vec(1u128..5, 2..5), width in 2usize..=5, drawn in vec(0usize..12, 0..30)) {
        let total: u128 = weights.iter().sum();
        let scaled = |phrase: &Vec<usize>| phrase.iter().map(|&symbol| weights[symbol]).product::<u128>() * total.pow(18 - phrase.len() as u32);
        let mut phrases = vec![Vec::new()];
        while phrases.len() + weights.len() - 1 <= 1 << width {
            let likeliest = phrases.remove((0..phrases.len()).min_by_key(|&at| std::cmp::Reverse(scaled(&phrases[at]))).unwrap());
            phrases.extend((0..weights.len()).map(|symbol| [&likeliest[..], &[symbol]].concat()));
        }
        phrases.sort();
        let code = Tunstall::new(&source(&weights), width).unwrap();
        prop_assert_eq!(Vec::from_iter(code.leaves().iter().map(|&leaf| code.phrase(leaf))), phrases);
        let message = Vec::from_iter(drawn.iter().map(|symbol| symbol % weights.len()));
        let parsed = code.parse(message.iter().copied()).flat_map(|(leaf, length)| code.phrase(leaf).into_iter().take(length));
        prop_assert_eq!(Vec::from_iter(parsed), message);
    }
}

#[test]
fn the_codewords_of_the_books_match() {
    let words = |code: IntegerCode, numbers: &[u32]| {
        Vec::from_iter(
            numbers
                .iter()
                .map(|&number| spell(&code.parts(number).concat())),
        )
        .join(" ")
    };
    assert_eq!(
        words(golomb(5, 1), &Vec::from_iter(0..=10)),
        "000 001 010 0110 0111 1000 1001 1010 10110 10111 11000"
    );
    assert_eq!(words(golomb(1, 0), &[0, 3]), "1 0001");
    assert_eq!(
        words(IntegerCode::Gamma, &[1, 2, 5, 17]),
        "1 010 00101 000010001"
    );
    assert_eq!(
        words(IntegerCode::Delta, &[1, 2, 10, 17]),
        "1 0100 00100010 001010001"
    );
}

#[test]
fn a_long_run_of_pending_bits_is_sent_whole() {
    let model = Model::new(&source(&[1, 2, 1]));
    let message = [vec![1; 100], vec![2, 0]].concat();
    let mut encoder = Encoder::new(&model, 8).unwrap();
    message.iter().for_each(|&symbol| encoder.encode(symbol));
    let bits = encoder.finish();
    let mut decoder = Decoder::new(&model, 8, &bits).unwrap();
    assert_eq!(
        Vec::from_iter(message.iter().map(|_| decoder.decode())),
        message
    );
}
