//! Everything that can happen to the page.

use huffscope_core::page::{Direction, Edit, ImportKind, PagePart};
use huffscope_formats::sniff::Sniffed;
use yew::Callback;

pub type Dispatch = Callback<Msg>;

#[derive(Clone)]
pub enum Msg {
    Edit(Vec<Edit>),
    /// An edit from typing, which shares its entry in the history with the keystrokes around it.
    Type(Edit),
    Input(InputMsg),
    Player(PlayerMsg),
    Panel(PanelMsg),
    /// The address has been changed from outside.
    Navigated,
    WriteAddress,
    /// The page is being closed.
    Leave,
    /// A score that the course system did not take is to be sent again.
    RetryCommit,
    /// Long work may go on.
    Resume,
    Cancel,
    Redraw,
}

#[derive(Clone)]
pub enum InputMsg {
    UseText,
    UseWeights,
    FlipDigit(usize),
    Open(web_sys::File),
    Paste(String),
    TakeAs(ImportKind),
    /// The weights of an opened table, from the column with this key.
    TakeColumn(String),
    /// The workbook's sheet with this name.
    TakeSheet(String),
    DecodeAs(Sniffed),
}

#[derive(Clone, Copy)]
pub enum PlayerMsg {
    /// To the first step, or the last.
    Jump(Direction),
    Step(Direction),
    /// To the next symbol, or the previous.
    Skip(Direction),
    Play,
    Pause,
    Tick,
    Speed(Speed),
    /// At this symbol.
    Point(Option<usize>),
}

#[derive(Clone)]
pub enum PanelMsg {
    Open(Popup),
    Close,
    Set(PageSetting),
    /// Says what came of a copy, a download or a print.
    Report(Option<StatusMessage>),
    /// Selects the text of the box that matches, once that has been drawn.
    Select(&'static str),
}

#[derive(Clone)]
pub struct StatusMessage {
    pub text: String,
    pub fallback: Option<Fallback>,
}

/// Another way to get the result, where the browser may have refused.
#[derive(Clone)]
pub enum Fallback {
    /// With this URL.
    Picture(String),
    /// The text of the file, to copy by hand.
    Text(String),
    /// The page's address, to open in a tab of its own.
    Address,
}

impl StatusMessage {
    pub fn of(text: String, fallback: Option<Fallback>) -> Msg {
        PanelMsg::Report(Some(Self { text, fallback })).into()
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Popup {
    Algorithms,
    Examples,
    Rules,
    Share,
    Settings,
    /// Of the statistic with this index.
    Derivation(usize),
}

/// A setting of the page that is no part of what it shows, and so not of the link.
#[derive(Clone, Copy)]
pub enum PageSetting {
    ShareStep(bool),
    ShareKey(bool),
    LargeQr(bool),
    EmbedPart(PagePart, bool),
    EmbedAutoplay(bool),
    HelpKey(bool),
    Details(bool),
    MoreStatistics(bool),
    HeaderMenu(bool),
    EditLongInput(bool),
}

#[derive(Clone, Copy, PartialEq)]
pub struct Speed {
    pub name: &'static str,
    pub milliseconds_per_step: u32,
}

impl Speed {
    pub const NORMAL: Self = Self::new("1×", 1600);
    pub const ALL: [Self; 6] = [
        Self::new("½×", 3200),
        Self::NORMAL,
        Self::new("2×", 800),
        Self::new("4×", 400),
        Self::new("8×", 200),
        Self::new("16×", 100),
    ];

    const fn new(name: &'static str, milliseconds_per_step: u32) -> Self {
        Self {
            name,
            milliseconds_per_step,
        }
    }
}

impl From<Edit> for Msg {
    fn from(edit: Edit) -> Self {
        Self::Edit(vec![edit])
    }
}

impl From<Vec<Edit>> for Msg {
    fn from(edits: Vec<Edit>) -> Self {
        Self::Edit(edits)
    }
}

impl From<InputMsg> for Msg {
    fn from(msg: InputMsg) -> Self {
        Self::Input(msg)
    }
}

impl From<PlayerMsg> for Msg {
    fn from(msg: PlayerMsg) -> Self {
        Self::Player(msg)
    }
}

impl From<PanelMsg> for Msg {
    fn from(msg: PanelMsg) -> Self {
        Self::Panel(msg)
    }
}

impl From<PageSetting> for Msg {
    fn from(setting: PageSetting) -> Self {
        Self::Panel(PanelMsg::Set(setting))
    }
}
