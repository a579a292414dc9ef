//! The native figures. Each is a ratio of best times from one run, so it says little about the machine.

use constriction::stream::Encode;
use constriction::stream::model::DefaultContiguousCategoricalEntropyModel;
use constriction::stream::queue::DefaultRangeEncoder;
use constriction::symbol::huffman::EncoderHuffmanTree;
use constriction::symbol::{DefaultQueueEncoder, WriteBitStream};
use huffscope_codes::Message;
use huffscope_codes::arithmetic::{Encoder, Model};
use huffscope_codes::lz::{Numbering, lzw};
use huffscope_codes::{Pace, finish};
use huffscope_core::page::{
    Document, Edit, InputEdit, InputKind, Keyword, Lesson, Scenario, SceneOptions, View, entries,
};
use huffscope_core::{AdaptiveEncoder, huffman_lengths};
use huffscope_formats::compressed::survey;
use huffscope_formats::sniff::Container;
use peak_alloc::PeakAlloc;
use rand_core::RngCore;
use std::hint::black_box;
use std::sync::Arc;
use std::time::Instant;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

/// In milliseconds.
fn best<T>(runs: usize, mut work: impl FnMut() -> T) -> f64 {
    let time = |_| {
        let start = Instant::now();
        black_box(work());
        start.elapsed().as_secs_f64() * 1000.0
    };
    (0..runs).map(time).fold(f64::MAX, f64::min)
}

fn build(random: &mut impl RngCore) {
    let weights: Vec<u64> = (0..65_536)
        .map(|_| 1 + random.next_u64() % 1_000_000)
        .collect();
    let theirs = best(40, || {
        EncoderHuffmanTree::from_probabilities::<u64, _>(&weights)
    });
    let ours = best(40, || huffman_lengths(&weights));
    println!(
        "Building for 65,536 weights: {ours:.2} ms, {:.2}× as fast as constriction's {theirs:.2} ms",
        theirs / ours
    );
}

fn adapt(bytes: &[u8]) {
    let mut counts = [0u64; 256];
    bytes
        .iter()
        .for_each(|&byte| counts[usize::from(byte)] += 1);
    let tree = EncoderHuffmanTree::from_probabilities::<u64, _>(&counts);
    let encode_statically = || {
        let mut out = DefaultQueueEncoder::new();
        out.encode_iid_symbols(bytes.iter().map(|&byte| usize::from(byte)), &tree)
            .expect("every byte is in the tree");
        out
    };
    for (name, fresh) in [
        ("FGK", AdaptiveEncoder::fgk(256)),
        ("Vitter", AdaptiveEncoder::vitter(256)),
    ] {
        let encode = || {
            // Packed into 32-bit words, as constriction's are.
            let (mut encoder, mut out, mut pending, mut held) =
                (fresh.clone(), Vec::new(), 0u128, 0);
            for &byte in bytes {
                let (bits, length) = encoder.encode(byte.into());
                (pending, held) = (pending << length | bits, held + length);
                while held >= 32 {
                    held -= 32;
                    out.push((pending >> held) as u32);
                }
            }
            out
        };
        race(name, encode, "constriction's static", encode_statically);
    }
}

/// Prints the ratio of the best times of two pieces of work. They take turns, so that a slow spell falls on both.
fn race<A, B>(name: &str, ours: impl Fn() -> A, other: &str, theirs: impl Fn() -> B) {
    let turns = (0..200).map(|_| (best(1, &ours), best(1, &theirs)));
    let (ours, theirs) = turns.fold((f64::MAX, f64::MAX), |least, turn| {
        (least.0.min(turn.0), least.1.min(turn.1))
    });
    println!(
        "{name}: {ours:.2} ms, {:.2} of the speed of {other} {theirs:.2} ms",
        theirs / ours
    );
}

fn arithmetic(bytes: &[u8]) {
    let message =
        finish(Message::of_bytes(bytes, &Pace::default())).expect("there are few symbols");
    let symbols = Vec::from_iter((0..message.len()).map(|position| message.get(position)));
    let model = Model::new(message.counts());
    let weights = Vec::from_iter(
        message
            .counts()
            .weights()
            .iter()
            .map(|&weight| weight as f64),
    );
    let categorical =
        DefaultContiguousCategoricalEntropyModel::from_floating_point_probabilities_fast(
            &weights, None,
        )
        .expect("the weights are positive");
    let ours = || {
        let mut encoder = Encoder::new(&model, 32).expect("the register is wide enough");
        symbols.iter().for_each(|&symbol| encoder.encode(symbol));
        encoder.finish()
    };
    let theirs = || {
        let mut encoder = DefaultRangeEncoder::new();
        encoder
            .encode_iid_symbols(&symbols, &categorical)
            .expect("every symbol is in the model");
        encoder.into_compressed()
    };
    race(
        "Arithmetic coding",
        ours,
        "constriction's range coder's",
        theirs,
    );
}

/// As in GIF: 256 letters, two special codes, and a reset at 12 bits. Both pack their numbers into bits.
fn lzw(bytes: &[u8]) {
    let symbols = Vec::from_iter(bytes.iter().map(|&byte| u16::from(byte)));
    let numbering = Numbering {
        first_free: 258,
        room: 4096 - 258,
        resets: true,
    };
    let ours = || {
        let (mut out, mut pending, mut held) = (Vec::new(), 0u64, 0);
        for (token, (number, _)) in lzw::encode(&symbols, 0, numbering).enumerate() {
            let width = numbering.next_free(token).next_power_of_two().ilog2();
            (pending, held) = (pending << width | number as u64, held + width);
            if held >= 32 {
                held -= 32;
                out.push((pending >> held) as u32);
            }
        }
        out
    };
    race("LZW", ours, "weezl's", || {
        weezl::encode::Encoder::new(weezl::BitOrder::Msb, 8).encode(bytes)
    });
}

/// The words of `text` in random order, as a zlib stream of about 10 MB.
fn inflate(text: &str, random: &mut impl RngCore) {
    let words: Vec<&str> = text.split_inclusive(' ').collect();
    let pick = || words[random.next_u32() as usize % words.len()];
    let message: Vec<u8> = std::iter::repeat_with(pick)
        .flat_map(str::bytes)
        .take(27 << 20)
        .collect();
    let stream = miniz_oxide::deflate::compress_to_vec_zlib(&message, 6);
    let theirs = best(5, || miniz_oxide::inflate::decompress_to_vec_zlib(&stream));
    let ours = best(5, || {
        finish(survey(
            Container::Zlib,
            &stream,
            None,
            &mut |_| {},
            &Pace::default(),
        ))
    });
    println!(
        "Looking inside {:.1} MB of DEFLATE: {ours:.0} ms, {:.2}× the time of miniz_oxide's {theirs:.0} ms",
        stream.len() as f64 / 2f64.powi(20),
        ours / theirs
    );
}

/// The time and the peak memory to prepare a view of `text` and lay out its middle and last steps.
fn cost(link: &str, text: &str) -> (f64, f64) {
    let file = Document {
        name: "sample".into(),
        bytes: text.into(),
        text: Some(text.into()),
        sheets: Vec::new(),
    };
    let scenario = Scenario::from_link(link)
        .0
        .edited(&[Edit::Input(InputEdit::File(Arc::new(file)))]);
    let before = HEAP.current_usage();
    HEAP.reset_peak_usage();
    let time = best(5, || {
        // Some coders refuse an alphabet as large as the samples'.
        let lesson = finish(Lesson::prepare(&scenario, None, &Pace::default())).ok()?;
        Some(
            [lesson.last() / 2, lesson.last()]
                .map(|step| lesson.frame(step).picture.scene(&SceneOptions::default())),
        )
    });
    (time, (HEAP.peak_usage() - before) as f64)
}

fn growth(title: &str, small: &str, large: &str) {
    println!("{title}, as time / memory");
    for entry in entries().filter(|entry| entry.input != InputKind::Code) {
        let algo = entry.algorithm.key();
        let cell = |view: View| {
            let view = view.key();
            let [small, large] =
                [small, large].map(|text| cost(&format!("algo={algo}&view={view}"), text));
            format!(
                "{view} {:4.1} / {:4.1}",
                large.0 / small.0,
                large.1 / small.1
            )
        };
        let views = [
            View::Build,
            View::Encode,
            View::Decode,
            View::Compare,
            View::Why,
        ]
        .into_iter()
        .filter(|&view| entry.has_view(view));
        println!(
            "  {algo:10} {}",
            Vec::from_iter(views.map(cell)).join("   ")
        );
    }
}

pub fn print() {
    let mut random = rand_pcg::Pcg32::new(1952, 0);
    let alice = std::env::var("HUFFSCOPE_CORPUS")
        .ok()
        .and_then(|folder| std::fs::read_to_string(format!("{folder}/alice29.txt")).ok());
    let book = alice.unwrap_or_else(|| {
        println!("No alice29.txt in $HUFFSCOPE_CORPUS: a text of 73 symbols stands in for it.");
        (0..150_000)
            .map(|_| {
                char::from(
                    48 + (73.0 * (f64::from(random.next_u32()) / 2f64.powi(32)).powi(3)) as u8,
                )
            })
            .collect()
    });
    build(&mut random);
    adapt(book.as_bytes());
    arithmetic(book.as_bytes());
    lzw(book.as_bytes());
    inflate(&book, &mut random);
    let text = book.replace('\r', "");
    growth("Ten times the text", &text, &text.repeat(10));
    let distinct = |count: u32| {
        (0..count)
            .filter_map(|at| char::from_u32(0x30000 + at))
            .collect::<String>()
    };
    growth(
        "From 6,500 to 65,000 distinct symbols of equal weight",
        &distinct(6500),
        &distinct(65_000),
    );
}
