//! Bounds on the number of symbols, and counting them.

/// The most bytes in a character.
pub(super) const WIDEST: u64 = 4;

/// The minimum and maximum length of a match, in symbols.
#[derive(Clone, Copy, Debug)]
pub struct Lengths {
    pub(super) min: u64,
    /// No input reaches `u64::MAX`, so that stands for no bound.
    pub(super) max: u64,
}

impl Lengths {
    /// Creates the bounds from `min` to `max`, inclusive. They count characters, or bytes if the
    /// language is over bytes. `None` means that there is no upper bound.
    #[must_use]
    pub const fn new(min: u64, max: Option<u64>) -> Self {
        match max {
            Some(max) => Self { min, max },
            None => Self { min, max: u64::MAX },
        }
    }

    #[inline]
    pub(super) const fn is_unbounded(self) -> bool {
        self.min == 0 && self.max == u64::MAX
    }

    #[inline]
    pub(super) const fn contains(self, count: u64) -> bool {
        self.min <= count && count <= self.max
    }

    /// Whether `input` is within the bounds. Its size in bytes often settles that without a count.
    #[inline]
    pub(super) fn admit(self, input: &[u8], one_byte_each: bool) -> bool {
        let most = input.len() as u64;
        if one_byte_each {
            return self.contains(most);
        }
        let fewest = most.div_ceil(WIDEST);
        if most < self.min || self.max < fewest {
            return false;
        }
        self.min <= fewest && most <= self.max || self.contains(count(input, false))
    }
}

/// The number of symbols in `input`, which is valid UTF-8 unless they are one byte each.
#[inline]
pub(super) fn count(input: &[u8], one_byte_each: bool) -> u64 {
    if one_byte_each || input.is_ascii() {
        return input.len() as u64;
    }
    // Sums that fit in a byte let the compiler add a whole vector at a time.
    let in_block = |block: &[u8]| block.iter().map(|&byte| u8::from(starts_char(byte))).sum::<u8>();
    input.chunks(192).map(|block| u64::from(in_block(block))).sum()
}

/// [`count`], for constant expressions.
pub(super) const fn count_const(input: &[u8], one_byte_each: bool) -> u64 {
    if one_byte_each {
        return input.len() as u64;
    }
    let (mut count, mut at) = (0, 0);
    while at < input.len() {
        count += starts_char(input[at]) as u64;
        at += 1;
    }
    count
}

#[inline]
pub(super) const fn starts_char(byte: u8) -> bool {
    !matches!(byte, 0x80..0xC0)
}
