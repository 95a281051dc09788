//! Sorting and ordered maps that are cheap to compile.
//!
//! Every user of the macro builds this crate. The standard sorts and B-trees are compiled anew for
//! each type and closure, which made them a quarter of its code.

/// Sorts by `key`, which is called once for each item. Equal items keep their order.
pub(crate) fn sort_by<T>(items: &mut [T], mut key: impl FnMut(&T) -> u64) {
    if items.len() < 2 {
        return;
    }
    let mut order = Vec::with_capacity(items.len());
    while order.len() < items.len() {
        order.push(u128::from(key(&items[order.len()])) << 64 | order.len() as u128);
    }
    for (a, b) in swaps(&mut order) {
        items.swap(a, b);
    }
}

/// A key that orders by `major` and then by `minor`, both of which fit 32 bits.
#[inline(always)]
pub(crate) fn pair(major: usize, minor: usize) -> u64 {
    (major as u64) << 32 | minor as u64
}

/// The swaps that sort the items. `order` has each one's key and place.
fn swaps(order: &mut [u128]) -> Vec<(usize, usize)> {
    let mut swaps = Vec::with_capacity(order.len());
    order.sort_unstable();
    for start in 0..order.len() {
        // Follows one cycle of the permutation, and marks each place as its own source.
        let mut at = start;
        loop {
            let source = std::mem::replace(&mut order[at], at as u128) as u64 as usize;
            if source == start {
                break;
            }
            swaps.push((at, source));
            at = source;
        }
    }
    swaps
}

/// A map in a sorted vector, for few entries, or for those that come and go at its end.
#[derive(Clone)]
pub(crate) struct SortedMap<K, V>(Vec<(K, V)>);

impl<K: Ord, V> SortedMap<K, V> {
    pub(crate) fn new() -> Self {
        Self(Vec::new())
    }

    /// The value of `key`, which is `first` if there was none.
    pub(crate) fn entry(&mut self, key: K, first: V) -> &mut V {
        let at = self.0.partition_point(|(other, _)| *other < key);
        if self.0.get(at).is_none_or(|(other, _)| *other != key) {
            self.0.insert(at, (key, first));
        }
        &mut self.0[at].1
    }

    pub(crate) fn remove(&mut self, key: &K) -> Option<V> {
        let at = self.0.binary_search_by(|(other, _)| other.cmp(key)).ok()?;
        Some(self.0.remove(at).1)
    }

    pub(crate) fn pop_last(&mut self) -> Option<(K, V)> {
        self.0.pop()
    }

    /// The entries, by key.
    pub(crate) fn entries(&self) -> &[(K, V)] {
        &self.0
    }

    pub(crate) fn values_mut(&mut self) -> impl Iterator<Item = &mut V> {
        self.0.iter_mut().map(|(_, value)| value)
    }
}

#[test]
fn sorts_as_the_standard_library_does() {
    let mut rng = fastrand::Rng::with_seed(1);
    for len in 0..200 {
        let mut ours: Vec<_> = (0..len).map(|at| (rng.u64(..20), at)).collect();
        let mut theirs = ours.clone();
        sort_by(&mut ours, |&(key, _)| key);
        theirs.sort_by_key(|&(key, _)| key);
        assert_eq!(ours, theirs);
    }
}
