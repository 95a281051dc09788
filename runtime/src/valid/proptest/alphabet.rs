//! Classes of symbols that no automaton of a language tells apart.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use fastrand::Rng;

/// Orders symbols from simple to odd, so that a shrunk value is easy to read.
pub(super) fn rank(symbol: char) -> (u8, char) {
    let group = match symbol {
        'a'..='z' => 0,
        '0'..='9' => 1,
        'A'..='Z' => 2,
        ' '..='~' => 3,
        _ => 4,
    };
    (group, symbol)
}

/// Symbols that lead to the same state, from every state.
pub(super) struct Class {
    ranges: Vec<RangeInclusive<char>>,
    /// The printable ASCII among them.
    printable: Vec<char>,
    /// The one of lowest [`rank`].
    pub(super) simplest: char,
}

impl Class {
    /// `ranges` ascend, and there is at least one.
    pub(super) fn new(ranges: Vec<RangeInclusive<char>>) -> Self {
        let has = |symbol: &char| ranges.iter().any(|range| range.contains(symbol));
        let printable: Vec<_> = (' '..='~').filter(has).collect();
        let simplest = printable.iter().copied().min_by_key(|&symbol| rank(symbol));
        Self { simplest: simplest.unwrap_or(*ranges[0].start()), ranges, printable }
    }

    /// How often to choose this class. Its size counts only up to a point, or a class with most of
    /// Unicode in it would crowd out the others.
    pub(super) fn weight(&self) -> u32 {
        self.printable.len().clamp(1, 16) as u32
    }

    /// A random member. Most are printable, and the ends of ranges are likelier than the rest.
    pub(super) fn draw(&self, rng: &mut Rng) -> char {
        if !self.printable.is_empty() && rng.u8(..4) > 0 {
            return self.printable[rng.usize(..self.printable.len())];
        }
        let range = &self.ranges[rng.usize(..self.ranges.len())];
        match rng.u8(..8) {
            0 => *range.start(),
            1 => *range.end(),
            _ => rng.char(range.clone()),
        }
    }
}
