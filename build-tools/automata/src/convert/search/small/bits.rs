//! Small sets of states or classes, each in one integer.

/// A set of numbers below [`CAPACITY`].
pub(crate) type Bits = u128;

pub(crate) const CAPACITY: usize = Bits::BITS as usize;

#[inline(always)]
pub(crate) fn bit(index: usize) -> Bits {
    1 << index
}

#[inline(always)]
pub(crate) fn has(set: Bits, index: usize) -> bool {
    set >> index & 1 == 1
}

/// The members of `set`, in ascending order.
#[inline(always)]
pub(crate) fn members(set: Bits) -> BitIter {
    BitIter(set)
}

#[derive(Clone)]
pub(crate) struct BitIter(Bits);

impl Iterator for BitIter {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        if self.0 == 0 {
            return None;
        }
        let least = self.0.trailing_zeros() as usize;
        self.0 &= self.0 - 1;
        Some(least)
    }
}
