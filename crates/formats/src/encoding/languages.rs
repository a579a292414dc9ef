//! How surprising a text is in each language, in bits. Wrongly decoded text is far more so than right text.

/// What an ASCII character costs. It counts because some encodings take one as the second byte of a character.
const ASCII: f32 = 5.0;
const PUNCTUATION: f32 = 9.0;
/// A letter that the language does not have, or a rare sign.
const FOREIGN: f32 = 17.0;
/// A control character, or bytes that stand for nothing.
const IMPOSSIBLE: f32 = 30.0;
/// For a capital inside a word, a sign inside one, or a letter that touches one of another script.
const JOLT: f32 = 7.0;
const USUAL_PUNCTUATION: &str = "\u{a0}–—‘’‚“”„«»…•·€£°§×½¼¾№¿¡";

/// The letters of Russian, the commonest first, and then those that its neighbours add.
const CYRILLIC: &str = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъёіїєўјљњћђџґ";

pub(super) const SIMPLIFIED: &str = "的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过发后作里用道行所然家种事成方多经么去法学如都同现当没动面起看定天分还进好小部其些主样理心她本前开但因只从想实日军者意无力它与长把机十民第公此已工使情明性知全三又关点正业外将两高间由问很最重并物手应向头文体新见被利什二等产或制身果加月话合回特代内信表化老给世位次度门任常先教儿原东声提立及比员解水名真论处走义各入几口认条平系气题活更别打女变四总何电数安少报才结反受目太量再感建务做接必场件计管期字符编码树";
pub(super) const TRADITIONAL: &str = "的一是不了在人有我他這個們中來上大為和國地到以說時要就出會可也你對生能而子那得於著下自之年過發後作裡用道行所然家種事成方多經麼去法學如都同現當沒動面起看定天分還進好小部其些主樣理心她本前開但因只從想實日軍者意無力它與長把機十民第公此已工使情明性知全三又關點正業外將兩高間由問很最重並物手應向頭文體新見被利什二等產或制身果加月話合回特代內信表化老給世位次度門任常先教兒原東聲提立及比員解水名真論處走義各入幾口認條平系氣題活更別打女變四總何電數安少報才結反受目太量再感建務做接必場件計管期字符編碼樹台";
pub(super) const KANJI: &str = "日一国会人年大十二本中長出三同時政事自行社見月分議後前民生連五発間対上部東者党地合市業内相方四定今回新場金員九入選立開手米力学問高代明実円関決子動京全目表戦経通外最言氏現理調体化田当八六約主題下首意法不来作性的要用制治度務強気小七成期公持野協取都和統以機平総加山思家話世受区領多県続進正安設保改数記院女初北午指権心界支第産結百派点教報済書府活原先共得解名交資予川向際査勝面委告軍文私使字号";
pub(super) const HANGUL: &str = "이다는의에을를하가고지은한로서기사도리으자어대나시수인있것아그들정해적일부게라보전상만스니요주과제와장우여구소성면내거되없할습했었국문동마화원계경무생비세개중모공위신용러미학관방오연저조분실때말않된간안음회치드야터까려호많물른데더록긴글짧";

pub(super) enum Language {
    /// With its letters beyond ASCII.
    Latin(&'static str),
    Cyrillic,
    /// With its commonest characters.
    Chinese(&'static str),
    Japanese,
    Korean,
}

pub(super) const WESTERN: &[Language] = &[
    Language::Latin("àâçéèêëîïôùûœ"),
    Language::Latin("äöüßé"),
    Language::Latin("áéíñóúüºª"),
    Language::Latin("àáâãçéêíóôõúºª"),
    Language::Latin("àèéìòù"),
    Language::Latin("àçèéíïòóúü"),
    Language::Latin("åäöéšž"),
    Language::Latin("åæøé"),
    Language::Latin("áðéíóúýþæö"),
    Language::Latin("äõöüšž"),
];
pub(super) const CENTRAL: &[Language] = &[
    Language::Latin("ąćęłńóśźż"),
    Language::Latin("áčďéěíňóřšťúůýž"),
    Language::Latin("áäčďéíĺľňóôŕšťúýž"),
    Language::Latin("áéíóöőúüű"),
    Language::Latin("čćđšž"),
    Language::Latin("ăâîşţ"),
];

fn is_ideograph(c: char) -> bool {
    ('\u{4e00}'..='\u{9fff}').contains(&c)
}

/// The punctuation and the full-width forms of East Asian text.
fn is_wide_punctuation(c: char) -> bool {
    "\u{3000}、。，．：；？！（）「」『』《》【】・〜～々".contains(c) || ('０'..='９').contains(&c)
}

impl Language {
    /// What one of its own letters costs, in lower case.
    fn letter(&self, c: char) -> Option<f32> {
        let common_or_not = |common: &str| if common.contains(c) { 8.0 } else { 14.0 };
        match self {
            Self::Latin(letters) => letters.contains(c).then_some(7.0),
            Self::Cyrillic => CYRILLIC
                .chars()
                .position(|letter| letter == c)
                .map(|rank| 3.2 + 0.17 * rank as f32),
            Self::Chinese(common) => is_ideograph(c).then(|| common_or_not(common)),
            Self::Japanese if ('ぁ'..='ー').contains(&c) => Some(7.0),
            Self::Japanese => is_ideograph(c).then(|| common_or_not(KANJI)),
            Self::Korean => ('가'..='힣')
                .contains(&c)
                .then(|| common_or_not(HANGUL) - 0.5),
        }
    }

    fn alone(&self, c: char) -> f32 {
        let lower = c.to_lowercase().next().unwrap_or(c);
        match self.letter(lower) {
            _ if c.is_ascii() => ASCII,
            Some(cost) if lower == c => cost,
            Some(cost) => cost + 2.0,
            None if USUAL_PUNCTUATION.contains(c) => PUNCTUATION,
            None if is_wide_punctuation(c) => PUNCTUATION - 2.0,
            None if c.is_control()
                || c == char::REPLACEMENT_CHARACTER
                || ('\u{e000}'..='\u{f8ff}').contains(&c) =>
            {
                IMPOSSIBLE
            }
            None => FOREIGN,
        }
    }

    /// What `c` costs beyond itself, between these neighbours.
    fn among(&self, before: char, c: char, after: char) -> f32 {
        if c.is_ascii() {
            return 0.0;
        }
        let touches_latin = [before, after]
            .iter()
            .filter(|c| c.is_ascii_alphabetic())
            .count() as f32;
        let is_in_word = before.is_alphabetic() && after.is_alphabetic();
        let is_stray_sign = is_in_word
            && !c.is_alphabetic()
            && !is_wide_punctuation(c)
            && !"’‘“”—–·…\u{a0}".contains(c);
        let jolts = f32::from(u8::from(
            is_stray_sign || before.is_lowercase() && c.is_uppercase(),
        ));
        let follows_its_like = before.is_alphabetic() && !before.is_ascii();
        JOLT * jolts
            + match self {
                _ if !c.is_alphabetic() => 0.0,
                // Words have few accented letters.
                Self::Latin(_) => 2.0 * f32::from(u8::from(follows_its_like)),
                Self::Cyrillic => JOLT * touches_latin + 3.0 * f32::from(u8::from(before == c)),
                // These put no spaces between their words.
                Self::Chinese(_) | Self::Japanese => {
                    0.5 * JOLT * touches_latin + 3.0 * f32::from(u8::from(before == ' '))
                }
                Self::Korean => 0.5 * JOLT * touches_latin,
            }
    }

    pub(super) fn surprise(&self, text: &str) -> f32 {
        let chars: Vec<char> = ['\n']
            .into_iter()
            .chain(text.chars())
            .chain(['\n'])
            .collect();
        chars
            .windows(3)
            .map(|three| self.alone(three[1]) + self.among(three[0], three[1], three[2]))
            .sum()
    }
}
