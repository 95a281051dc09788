//! The table for several bytes a step.
//!
//! It has a column for each sequence of classes, read as a numeral with its lowest digit first. The
//! class that always leads to the dead state is left out, so the radix is as small as can be.

use super::layout::{DEAD, Layout, entry_size, set_entry};

#[derive(Default)]
pub(super) struct Stride {
    pub len: usize,
    pub radix: usize,
    pub columns: Vec<u8>,
}

/// The longest stride whose table has at most `budget` bytes, or an empty one.
pub(super) fn build(layout: &Layout, budget: usize) -> Stride {
    let last = layout.class_count() - 1;
    let is_dead = (0..layout.states).all(|state| layout.step_class(state, last) == DEAD);
    let radix = if is_dead { last } else { last + 1 };
    let (height, size) = (layout.height(), entry_size(layout.states));
    let fits = |&len: &u32| (radix as u64).pow(len) * (height * size) as u64 <= budget as u64;
    let Some(len) = [4, 2].into_iter().find(fits).filter(|_| radix > 0) else {
        return Stride::default();
    };

    let mut columns = vec![0; radix.pow(len) * height * size];
    for column in 0..radix.pow(len) {
        let classes: Vec<_> = (0..len).map(|digit| column / radix.pow(digit) % radix).collect();
        for state in 0..layout.states {
            let to = classes.iter().fold(state, |state, &class| layout.step_class(state, class));
            set_entry(&mut columns, size, column * height + state, to);
        }
    }
    Stride { len: len as usize, radix, columns }
}
