//! The stencil, for an automaton in which all live runs of one length end in one state.
//!
//! It has two bytes for each of the first 64 places of the input. The first 64 have a bit for each
//! class that is allowed there, and the others are the state after it.

use super::layout::{DEAD, Layout};

pub(super) const PLACES: usize = 64;

/// The most classes that have a bit in a byte.
pub(super) const MAX_CLASSES: usize = 8;

pub(super) fn build(layout: &Layout) -> Option<Vec<u8>> {
    if layout.class_count() > MAX_CLASSES {
        return None;
    }
    let (mut allowed, mut after) = ([0; PLACES], [0; PLACES]);
    let mut state = layout.start;
    for place in 0..PLACES {
        let mut next = DEAD;
        for class in 0..layout.class_count() {
            match layout.step_class(state, class) {
                DEAD => continue,
                to if next == DEAD || next == to => next = to,
                _ => return None,
            }
            allowed[place] |= 1 << class;
        }
        (after[place], state) = (next.try_into().ok()?, next);
    }
    Some([allowed, after].concat())
}
