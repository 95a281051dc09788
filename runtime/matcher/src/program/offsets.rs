//! Sets of offsets into the input, with one bit for each.

use core::array;
use core::hint::select_unpredictable;
use core::ops::{BitAnd, BitOr, BitXor, Shl, Shr};

/// A set of offsets below `64 * WORDS`. Shifting left adds to each, and drops those that get too large.
#[derive(Clone, Copy)]
pub(crate) struct Offsets<const WORDS: usize>(pub [u64; WORDS]);

impl<const WORDS: usize> Offsets<WORDS> {
    pub(crate) const NONE: Self = Self([0; WORDS]);

    /// The offset 0 alone.
    pub(super) const START: Self = {
        let mut words = [0; WORDS];
        words[0] = 1;
        Self(words)
    };

    /// The offsets from 0 to `last`, both included.
    #[inline(always)]
    pub(super) fn up_to(last: usize) -> Self {
        let partial = u64::MAX >> (63 - last % 64);
        Self(array::from_fn(|word| {
            let beyond = select_unpredictable(last / 64 < word, 0, partial);
            select_unpredictable(word + 1 < WORDS && word < last / 64, u64::MAX, beyond)
        }))
    }

    #[inline(always)]
    pub(super) fn is_empty(self) -> bool {
        self.0.iter().fold(0, |all, word| all | word) == 0
    }

    /// The least offset, or `64 * WORDS` if there is none.
    #[inline(always)]
    pub(super) fn first(self) -> usize {
        (0..WORDS).rfold(64 * WORDS, |later, word| {
            let own = 64 * word + self.0[word].trailing_zeros() as usize;
            select_unpredictable(self.0[word] == 0, later, own)
        })
    }

    /// One more than the greatest offset, or 0 if there is none.
    #[inline(always)]
    pub(super) fn end(self) -> usize {
        (0..WORDS).fold(0, |earlier, word| {
            let own = 64 * word + 64 - self.0[word].leading_zeros() as usize;
            select_unpredictable(self.0[word] == 0, earlier, own)
        })
    }

    #[inline(always)]
    pub(super) fn without_first(self) -> Self {
        self & self.wrapping_add(Self([u64::MAX; WORDS]))
    }

    /// The set itself if `condition` holds, and otherwise the empty one.
    #[inline(always)]
    pub(super) fn only_if(self, condition: bool) -> Self {
        Self(self.0.map(|word| select_unpredictable(condition, word, 0)))
    }

    /// The sum of the two, as numbers.
    #[inline(always)]
    pub(super) fn wrapping_add(self, other: Self) -> Self {
        let mut carry = 0;
        Self(array::from_fn(|word| {
            let sum = u128::from(self.0[word]) + u128::from(other.0[word]) + carry;
            carry = sum >> 64;
            sum as u64
        }))
    }

    /// The 128 bits that start with the word at `index`. Words out of range are zero.
    #[inline(always)]
    fn pair(self, index: usize) -> u128 {
        let word = |index: usize| self.0.get(index).copied().unwrap_or(0);
        u128::from(word(index)) | u128::from(word(index.wrapping_add(1))) << 64
    }
}

impl<const WORDS: usize> Shl<usize> for Offsets<WORDS> {
    type Output = Self;

    #[inline(always)]
    fn shl(self, by: usize) -> Self {
        Self(array::from_fn(|word| {
            (self.pair(word.wrapping_sub(by / 64 + 1)) << (by % 64) >> 64) as u64
        }))
    }
}

impl<const WORDS: usize> Shr<usize> for Offsets<WORDS> {
    type Output = Self;

    #[inline(always)]
    fn shr(self, by: usize) -> Self {
        Self(array::from_fn(|word| (self.pair(word + by / 64) >> (by % 64)) as u64))
    }
}

macro_rules! word_by_word {
    ($($name:ident::$method:ident),*) => {$(
        impl<const WORDS: usize> $name for Offsets<WORDS> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(array::from_fn(|word| self.0[word].$method(other.0[word])))
            }
        }
    )*};
}
word_by_word!(BitAnd::bitand, BitOr::bitor, BitXor::bitxor);
