//! Filters, which tell the runtime what it may skip in a state that mostly loops.
//!
//! A filter is up to four sets of bytes. Its promise: unless the input starts with a byte of each
//! set in turn, dropping its first byte does not change where the run ends.
//!
//! The section has a byte for each state, the index of its filter or 255, and then the filters.
//! Each is 16 bytes of buckets by low nibble, 16 by high nibble, and each set's buckets. A byte is
//! in the buckets that both its nibbles are in. A zero after the first set ends the sets.

use std::collections::BTreeSet;

use super::layout::{DEAD, Layout, State};

pub(super) const FILTER_SIZE: usize = 36;
const MAX_FILTERS: usize = 16;
const MAX_DEPTH: usize = 4;

/// The most states that get a filter, and the most pairs of runs that one follows.
const MAX_STATES: usize = 256;
const MAX_PAIRS: usize = 32;

/// A set of bytes: for each high nibble, a bit for each low one.
type ByteSet = [u16; 16];

pub(super) fn build(layout: &Layout) -> Vec<u8> {
    let mut members = vec![ByteSet::default(); layout.class_count()];
    for (byte, &class) in layout.classes.iter().enumerate() {
        members[usize::from(class)][byte >> 4] |= 1 << (byte & 15);
    }
    let sizes: Vec<_> = members.iter().map(|set| size(layout, set)).collect();
    let mostly_loops = |&state: &State| {
        let (mut stay, mut leave) = (0, 0);
        for (class, size) in sizes.iter().enumerate() {
            match layout.step_class(state, class) {
                DEAD => {}
                to if to == state => stay += size,
                _ => leave += size,
            }
        }
        stay > leave
    };

    let (mut section, mut filters) = (vec![u8::MAX; layout.states], Vec::new());
    for state in (layout.terminal..layout.partial).filter(mostly_loops).take(MAX_STATES) {
        let filter = encode(&sets(layout, &members, state));
        let index = filters.iter().position(|known| *known == filter).unwrap_or(filters.len());
        if index < MAX_FILTERS {
            section[state] = index as u8;
            filters.extend((index == filters.len()).then_some(filter));
        }
    }
    if filters.is_empty() { Vec::new() } else { [&section, filters.as_flattened()].concat() }
}

/// The members of `set`, less the continuation bytes of UTF-8, on which every state loops.
fn size(layout: &Layout, set: &ByteSet) -> u32 {
    let counts = |&(high, _): &(usize, _)| !(layout.reads_utf8() && (8..12).contains(&high));
    set.iter().enumerate().filter(counts).map(|(_, lows)| lows.count_ones()).sum()
}

/// Follows the run that reads the first byte beside the one that drops it. Each set has the bytes
/// after which the two may still differ.
fn sets(layout: &Layout, members: &[ByteSet], state: State) -> Vec<ByteSet> {
    let (mut sets, mut pairs) = (Vec::new(), BTreeSet::from([(state, state)]));
    while sets.len() < MAX_DEPTH && (1..=MAX_PAIRS).contains(&pairs.len()) {
        let (mut set, mut apart) = (ByteSet::default(), BTreeSet::new());
        for (class, members) in members.iter().enumerate() {
            for &(whole, dropped) in &pairs {
                let whole = layout.step_class(whole, class);
                let dropped =
                    if sets.is_empty() { dropped } else { layout.step_class(dropped, class) };
                if whole != dropped {
                    apart.insert((whole, dropped));
                    set.iter_mut().zip(members).for_each(|(lows, more)| *lows |= more);
                }
            }
        }
        // A set that most text is in would only slow the scan.
        if !sets.is_empty() && set[2..8].iter().map(|lows| lows.count_ones()).sum::<u32>() > 64 {
            break;
        }
        sets.push(set);
        pairs = apart;
    }
    sets
}

/// As many of `sets` as eight buckets hold. A bucket is some high nibbles with some low ones.
fn encode(sets: &[ByteSet]) -> [u8; FILTER_SIZE] {
    let mut filter = [0; FILTER_SIZE];
    let mut buckets: Vec<(u16, u16)> = Vec::new();
    for (depth, set) in sets.iter().enumerate() {
        let highs = |lows| (0..16).filter(|&high| set[high] == lows).map(|high| 1 << high).sum();
        let wanted: BTreeSet<(u16, u16)> =
            set.iter().filter(|&&lows| lows != 0).map(|&lows| (highs(lows), lows)).collect();
        let new = wanted.iter().filter(|bucket| !buckets.contains(bucket)).count();
        if depth > 0 && buckets.len() + new > 8 {
            break;
        }
        for bucket in wanted {
            let index = buckets.iter().position(|&known| known == bucket).unwrap_or(buckets.len());
            match index {
                // A first set that is too large stops the scan more often, and is as safe.
                8 => buckets[7] = (buckets[7].0 | bucket.0, buckets[7].1 | bucket.1),
                _ => buckets.extend((index == buckets.len()).then_some(bucket)),
            }
            filter[32 + depth] |= 1 << index.min(7);
        }
    }
    for (index, (highs, lows)) in buckets.into_iter().enumerate() {
        for nibble in 0..16 {
            filter[nibble] |= ((lows >> nibble & 1) as u8) << index;
            filter[16 + nibble] |= ((highs >> nibble & 1) as u8) << index;
        }
    }
    filter
}
