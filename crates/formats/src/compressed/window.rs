//! The latest output, which is all that a copy can refer to and all that is kept.

use super::deflate::alphabet::LONGEST_COPY;

/// The greatest distance.
const HISTORY: usize = 1 << 15;
/// With so many bytes in it, it is time to hand them on.
const FULL: usize = 1 << 18;
/// A copy moves so many bytes at a time, and may write past its end.
const STRIDE: usize = 8;

pub(super) struct Window {
    bytes: Vec<u8>,
    end: usize,
    /// The bytes before this have been handed on.
    fresh: usize,
}

impl Window {
    pub(super) fn new() -> Self {
        Self {
            bytes: Vec::new(),
            end: 0,
            fresh: 0,
        }
    }

    /// Makes room for more, a little at first, since many streams are short.
    pub(super) fn make_room(&mut self) {
        if self.end >= FULL {
            self.bytes.copy_within(self.end - HISTORY..self.end, 0);
            self.end = HISTORY;
            self.fresh = HISTORY;
        }
        let wanted = (2 * self.end).clamp(4 * LONGEST_COPY, FULL) + LONGEST_COPY + STRIDE;
        self.bytes.resize(wanted.max(self.bytes.len()), 0);
    }

    /// Whether any one token fits.
    #[inline(always)]
    pub(super) fn has_room(&self) -> bool {
        self.end + LONGEST_COPY + STRIDE < self.bytes.len()
    }

    #[inline(always)]
    pub(super) fn push(&mut self, byte: u8) {
        self.bytes[self.end] = byte;
        self.end += 1;
    }

    /// Returns false if the distance reaches back before the start.
    #[inline(always)]
    pub(super) fn copy(&mut self, length: usize, distance: usize) -> bool {
        let Some(mut from) = self.end.checked_sub(distance) else {
            return false;
        };
        let mut to = self.end;
        self.end += length;
        while distance >= STRIDE && to < self.end {
            let (earlier, later) = self.bytes.split_at_mut(to);
            if let (Some(source), Some(target)) = (
                earlier[from..].first_chunk::<STRIDE>(),
                later.first_chunk_mut(),
            ) {
                *target = *source;
            }
            from += STRIDE;
            to += STRIDE;
        }
        // A short distance repeats bytes that this very copy makes.
        while to < self.end {
            self.bytes[to] = self.bytes[to - distance];
            to += 1;
        }
        true
    }

    /// The bytes that are new since it was last asked.
    pub(super) fn take_fresh(&mut self) -> &[u8] {
        &self.bytes[std::mem::replace(&mut self.fresh, self.end)..self.end]
    }
}
