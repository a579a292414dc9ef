//! Sentences are encoded by `encoding_rs`, which has the decoders that browsers have.

use encoding_rs::Encoding;
use huffscope_codes::{Pace, finish};
use huffscope_formats::encoding::{Guess, guess, mend_utf8};

fn encoding(label: &str) -> &'static Encoding {
    Encoding::for_label(label.as_bytes()).unwrap()
}

fn guessed(bytes: &[u8], readers: &[String]) -> Guess {
    assert_eq!(finish(mend_utf8(bytes, char::from, &Pace::default())), None);
    guess(bytes, readers, |label, bytes| {
        Some(encoding(label).decode_without_bom_handling(bytes).0.into())
    })
}

const RUSSIAN: &[&str] = &[
    "Мама мыла раму, а папа читал газету.",
    "Съешь же ещё этих мягких французских булок да выпей чаю.",
    "на дворе трава, на траве дрова",
    "Алгоритм Хаффмана строит оптимальный префиксный код.",
];

#[rustfmt::skip]
const SENTENCES: &[(&str, &[&str])] = &[
    ("windows-1252", &[
        "Où est passé l'élève qui a déjà réussi à Noël ?", "Zwölf Boxkämpfer jagen Viktor über den großen Deich.", "¿Cuántos años tiene el niño que comió allí?",
        "A informação não é só uma questão de códigos.", "Perché la città è così bella? Non lo so più.", "Høsten på Ærø er både våd og blæsende.",
        "Þetta er góður dagur á Íslandi.", "It’s a “naïve” café – only £5…", "Hyvää päivää, mitä sinulle kuuluu tänään?",
    ]),
    ("windows-1250", &[
        "Wczoraj poszedłem do sklepu i kupiłem świeże bułki.", "Příliš žluťoučký kůň úpěl ďábelské ódy.", "Dnes večer půjdeme do města na večeři.",
        "A hosszú kódszavak a ritka betűkhöz tartoznak, először.", "Ľudia často čítajú knihy, keď prší.", "Mâine mergem la şcoală şi învăţăm.", "Već dugo čekam da dođeš kući.",
    ]),
    ("windows-1251", RUSSIAN),
    ("windows-1251", &["Щодня я їжджу до університету трамваєм.", "ВНИМАНИЕ! Контрольная работа переносится на среду."]),
    ("koi8-r", RUSSIAN),
    ("gb18030", &["今天天气很好，我们去公园散步吧。", "哈夫曼编码是一种无损数据压缩算法。", "床前明月光，疑是地上霜。", "请用 Huffman 算法计算带权路径长度"]),
    ("big5", &["今天天氣很好，我們去公園散步吧。", "霍夫曼編碼是一種無失真資料壓縮演算法。", "床前明月光，疑是地上霜。"]),
    ("shift_jis", &["今日はいい天気ですね。", "ハフマン符号はデータ圧縮に使われます。", "吾輩は猫である。名前はまだ無い。"]),
    ("euc-kr", &["오늘은 날씨가 정말 좋습니다.", "허프만 부호는 데이터 압축에 쓰인다.", "다람쥐 헌 쳇바퀴에 타고파"]),
];

#[test]
fn one_ordinary_sentence_tells_its_encoding() {
    for &(label, sentences) in SENTENCES {
        for sentence in sentences {
            let (bytes, _, has_lost) = encoding(label).encode(sentence);
            assert!(!has_lost, "{sentence}");
            for reader in ["en-US", "ru", "zh-CN", "pl"] {
                assert_eq!(
                    guessed(&bytes, &[reader.into()]).label,
                    label,
                    "{sentence} for {reader}"
                );
            }
        }
    }
}

#[test]
fn the_sample_files_are_no_close_call() {
    let files: [(&str, &[u8]); 5] = [
        ("gb18030", include_bytes!("cases/gbk.txt")),
        ("shift_jis", include_bytes!("cases/shift-jis.txt")),
        ("windows-1250", include_bytes!("cases/windows-1250.txt")),
        ("windows-1251", include_bytes!("cases/windows-1251.txt")),
        ("windows-1252", include_bytes!("cases/dashes.txt")),
    ];
    for (label, bytes) in files {
        assert_eq!(
            guessed(bytes, &[]),
            Guess {
                label,
                rivals: Vec::new()
            }
        );
    }
}

#[test]
fn the_readers_language_decides_a_close_call() {
    let bytes = b"\xE0,5\n\xE1,3\n\xE2,2";
    let western = guessed(bytes, &[]);
    assert_eq!(western.label, "windows-1252");
    assert!(
        western
            .rivals
            .iter()
            .any(|rival| rival.label == "windows-1251" && rival.words.starts_with("а,5"))
    );
    assert_eq!(guessed(bytes, &["ru-RU".into()]).label, "windows-1251");
}
