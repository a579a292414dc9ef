//! The popups and the Export panel.

use crate::msg::{PageSetting, Popup, StatusMessage};
use huffscope_core::Error;
use huffscope_core::page::{ExportedFile, Keyword, PagePart};
use std::rc::Rc;

pub struct Settings {
    pub shares_step: bool,
    pub shares_key: bool,
    pub has_large_qr: bool,
    pub embedded_parts: Vec<PagePart>,
    pub embed_autoplays: bool,
    pub has_help_key: bool,
    pub shows_details: bool,
    pub shows_more_statistics: bool,
    /// On a narrow screen, whether the header shows its actions.
    pub shows_header_menu: bool,
    pub edits_long_input: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            shares_step: true,
            shares_key: true,
            has_large_qr: false,
            embedded_parts: Vec::new(),
            embed_autoplays: false,
            has_help_key: true,
            shows_details: false,
            shows_more_statistics: false,
            shows_header_menu: false,
            edits_long_input: false,
        }
    }
}

impl Settings {
    pub fn set(&mut self, setting: PageSetting) {
        match setting {
            PageSetting::ShareStep(is_on) => self.shares_step = is_on,
            PageSetting::ShareKey(is_on) => self.shares_key = is_on,
            PageSetting::LargeQr(is_on) => self.has_large_qr = is_on,
            PageSetting::EmbedAutoplay(is_on) => self.embed_autoplays = is_on,
            PageSetting::HelpKey(is_on) => self.has_help_key = is_on,
            PageSetting::EditLongInput(is_on) => self.edits_long_input = is_on,
            PageSetting::Details(is_on) => self.shows_details = is_on,
            PageSetting::MoreStatistics(is_on) => self.shows_more_statistics = is_on,
            PageSetting::HeaderMenu(is_on) => self.shows_header_menu = is_on,
            PageSetting::EmbedPart(changed, is_on) => {
                let is_embedded = |part: &PagePart| {
                    if *part == changed {
                        is_on
                    } else {
                        self.embedded_parts.contains(part)
                    }
                };
                self.embedded_parts = PagePart::all().filter(is_embedded).collect();
            }
        }
    }
}

/// The export of the current step.
pub struct Exported {
    pub export: Result<Rc<ExportedFile>, Error>,
    /// Its figures, if it is a storyboard.
    pub storyboard: Option<web_sys::Element>,
}

#[derive(Default)]
pub struct Panels {
    pub popup: Option<Popup>,
    pub settings: Settings,
    pub exported: Option<Exported>,
    /// What came of the last copy, download or print.
    pub report: Option<StatusMessage>,
    /// Whether the user has been left to copy by hand, and so needs all of an export in its box.
    pub is_selecting: bool,
}

impl Panels {
    pub fn storyboard(&self) -> Option<&web_sys::Element> {
        self.exported.as_ref()?.storyboard.as_ref()
    }

    pub fn fail_export(&mut self, error: Error) {
        self.exported.get_or_insert(Exported {
            export: Err(error),
            storyboard: None,
        });
    }
}
