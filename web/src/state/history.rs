//! How far the address and the browser's history have followed the scenario.

use crate::browser::address::Address;

#[derive(Default)]
pub struct History {
    pub address: Address,
    /// Whether the scenario has changed since the page arrived at its address.
    pub is_edited: bool,
    /// Whether the last change was a keystroke.
    pub is_typing: bool,
}

impl History {
    /// The fragment that the user has gone to.
    pub fn arrive(&mut self) -> &str {
        self.is_edited = false;
        self.is_typing = false;
        self.address.arrive()
    }
}
