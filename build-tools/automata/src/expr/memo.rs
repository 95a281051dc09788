//! A map from integers to small values.

/// An open-addressed table. Unoptimised, it is several times as fast as the standard one.
pub(crate) struct Memo<V> {
    slots: Box<[Option<(u64, V)>]>,
    len: usize,
}

impl<V: Copy> Default for Memo<V> {
    fn default() -> Self {
        Self { slots: vec![None; 64].into(), len: 0 }
    }
}

impl<V: Copy> Memo<V> {
    #[expect(clippy::manual_map, reason = "unoptimised, a closure is a call")]
    pub(crate) fn get(&self, key: u64) -> Option<V> {
        match self.slots[self.slot(key)] {
            Some((_, value)) => Some(value),
            None => None,
        }
    }

    pub(crate) fn insert(&mut self, key: u64, value: V) {
        if self.len * 2 >= self.slots.len() {
            let larger = vec![None; self.slots.len() * 4].into();
            let old = std::mem::replace(&mut self.slots, larger);
            for &(key, value) in old.iter().flatten() {
                self.slots[self.slot(key)] = Some((key, value));
            }
        }
        self.slots[self.slot(key)] = Some((key, value));
        self.len += 1;
    }

    /// Where `key` is, or would go.
    #[inline(always)]
    fn slot(&self, key: u64) -> usize {
        let mask = self.slots.len() - 1;
        let mut at = mix(0, key) as usize & mask;
        while matches!(self.slots[at], Some((other, _)) if other != key) {
            at = (at + 1) & mask;
        }
        at
    }
}

/// Folds `value` into `hash`.
#[inline(always)]
pub(crate) fn mix(hash: u64, value: u64) -> u64 {
    let product = (hash ^ value ^ (value >> 29)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    product ^ (product >> 32)
}
