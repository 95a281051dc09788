//! Bounds on the length of a word.

/// The fewest and the most symbols that a word may have.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Lengths {
    /// The fewest.
    pub min: usize,
    /// The most, or `None` for no bound.
    pub max: Option<usize>,
}

impl Lengths {
    /// Whether `length` is within the bounds.
    pub fn contains(self, length: usize) -> bool {
        self.min <= length && self.max.is_none_or(|max| length <= max)
    }
}
