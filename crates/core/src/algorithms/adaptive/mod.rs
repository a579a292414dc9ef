//! The views of an adaptive code.

pub(crate) mod alphabet;

mod channel;
mod moves;
mod numbered;
mod receive;
mod sending;
mod storyboard;
mod strip;
mod update;

pub(crate) use channel::Channel;
pub(crate) use numbered::diagram;
pub(crate) use numbered::table;
pub(crate) use receive::Receive;
pub(crate) use sending::send;
pub(crate) use sending::transmissions;
pub(crate) use storyboard::Storyboard;
pub(crate) use update::Update;
