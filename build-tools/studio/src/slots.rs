//! A bound on how many things run at once.

use std::sync::atomic::{AtomicUsize, Ordering};

pub(super) struct Slots {
    free: AtomicUsize,
}

/// Frees itself when dropped.
pub(super) struct Slot<'a>(&'a Slots);

impl Slots {
    pub(super) const fn new(count: usize) -> Self {
        Self { free: AtomicUsize::new(count) }
    }

    pub(super) fn take(&self) -> Option<Slot<'_>> {
        let taken =
            self.free.fetch_update(Ordering::SeqCst, Ordering::SeqCst, |n| n.checked_sub(1));
        taken.ok().map(|_| Slot(self))
    }
}

impl Drop for Slot<'_> {
    fn drop(&mut self) {
        self.0.free.fetch_add(1, Ordering::SeqCst);
    }
}
