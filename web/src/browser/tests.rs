use super::{address, files, output, work::Work};
use huffscope_core::page::{Pace, Sniffed, finish, set_normalizer};
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};
use yew::Callback;

wasm_bindgen_test_configure!(run_in_browser);

fn decoded(bytes: &[u8], sniffed: Sniffed) -> (String, &'static str) {
    set_normalizer(files::nfc);
    let decoded = finish(files::decode(
        "sample".into(),
        bytes.into(),
        sniffed,
        Pace::default(),
    ));
    (decoded.document.text.unwrap(), decoded.encoding.unwrap())
}

#[wasm_bindgen_test]
fn unmarked_bytes_are_utf8_if_they_can_be_and_else_windows_1252() {
    assert_eq!(
        decoded(b"caf\xC3\xA9", Sniffed::Unmarked),
        ("café".into(), "utf-8")
    );
    assert_eq!(
        decoded(b"caf\xE9 \x80", Sniffed::Unmarked),
        ("café €".into(), "windows-1252")
    );
}

#[wasm_bindgen_test]
fn a_line_end_or_an_accent_split_between_chunks_still_normalizes() {
    for (pair, joined) in [("\r\n", "\n"), ("e\u{301}", "é")] {
        let filler = "x".repeat((1 << 19) - 1);
        assert!(
            decoded(format!("{filler}{pair}y").as_bytes(), Sniffed::Unmarked).0
                == format!("{filler}{joined}y")
        );
    }
}

#[wasm_bindgen_test]
fn the_browser_knows_every_encoding_on_offer() {
    for &(label, _) in files::ENCODINGS
        .iter()
        .filter(|(label, _)| !label.starts_with("utf-16"))
    {
        assert_eq!(decoded(b"abc", Sniffed::Text(label)), ("abc".into(), label));
    }
}

#[wasm_bindgen_test]
fn a_burst_of_writes_to_the_address_is_throttled() {
    let mut bar = address::Address::default();
    bar.arrive();
    for step in 0..500 {
        bar.write(|| Some(format!("step={step}")), Callback::noop());
    }
    let written: usize = address::fragment()
        .trim_start_matches("step=")
        .parse()
        .unwrap();
    assert!((19..100).contains(&written), "{written}");
}

#[wasm_bindgen_test]
fn a_late_write_leaves_a_fragment_that_the_user_has_changed() {
    let mut bar = address::Address::default();
    bar.arrive();
    gloo::utils::window()
        .location()
        .set_hash("text=theirs")
        .unwrap();
    bar.write(|| Some("text=ours".into()), Callback::noop());
    assert_eq!(bar.arrive(), "text=theirs");
}

#[wasm_bindgen_test]
fn endless_work_gives_the_page_back_with_its_progress() {
    let mut work = Work::new(|pace| async move {
        loop {
            pace.rest("Spinning", 1, 2).await;
        }
    });
    assert_eq!(work.run(super::page::now(), Callback::noop()), None::<()>);
    assert_eq!(work.progress.task, "Spinning");
}

#[wasm_bindgen_test]
async fn an_svg_becomes_a_png() {
    let png = output::png(r#"<svg xmlns="http://www.w3.org/2000/svg" width="10" height="10"/>"#)
        .await
        .unwrap();
    assert_eq!(png.type_(), "image/png");
}
