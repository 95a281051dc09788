//! Filters, which tell the runtime what it may skip in a state that mostly loops to itself.
//!
//! A filter has a set of stop bytes, and a sequence of up to four more sets of bytes. It guarantees
//! that skipping the first byte of the input does not change where the run ends, unless the input
//! starts with a stop byte, or with one byte from each set of the sequence. If the table assumes
//! valid UTF-8, so does the filter.
//!
//! The section has a byte for each state, which is the index of its filter or 255, and then the
//! filters. Each filter has 16 bytes of buckets by low nibble, 16 by high nibble, the buckets of
//! the stop bytes, and the buckets of each set of the sequence, which a zero ends. A byte is in the
//! buckets that both its nibbles are in.

use std::ops::Range;

use super::layout::{DEAD, Layout, TableState};
use crate::support::sorted::{SortedMap, sort_by};

pub(super) const FILTER_SIZE: usize = 37;
const MAX_FILTERS: usize = 16;
const MAX_DEPTH: usize = 4;

/// The most states that get a filter, and the most pairs of runs that one follows.
const MAX_STATES: usize = 256;
const MAX_PAIRS: usize = 32;

/// A set of bytes: for each high nibble, a bit for each low one.
type ByteSet = [u16; 16];

/// The high nibbles of the bytes that continue a character.
const CONTINUATIONS: Range<usize> = 8..12;

pub(super) fn build(layout: &Layout) -> Vec<u8> {
    let mut members = vec![ByteSet::default(); layout.class_count()];
    for (byte, &class) in layout.classes.iter().enumerate() {
        members[usize::from(class)][byte >> 4] |= 1 << (byte & 15);
    }
    let sizes: Vec<_> = members.iter().map(|set| size(layout, set)).collect();
    let mostly_loops = |&state: &TableState| {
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
        let filter = filter(layout, &members, state);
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
    let counts = |&(high, _): &(usize, _)| !(layout.reads_utf8() && CONTINUATIONS.contains(&high));
    set.iter().enumerate().filter(counts).map(|(_, lows)| lows.count_ones()).sum()
}

/// The state of a run that read the first byte, the state of a run that skipped it, and whether the
/// next byte may be a UTF-8 continuation byte.
type RunPair = (TableState, TableState, bool);

fn filter(layout: &Layout, members: &[ByteSet], state: TableState) -> [u8; FILTER_SIZE] {
    let (mut stops, mut first, mut pairs) = (ByteSet::default(), ByteSet::default(), Vec::new());
    for (class, bytes) in members.iter().enumerate() {
        let pair = (layout.step_class(state, class), state, may_continue(layout, bytes));
        if pair.0 == state {
            continue;
        }
        if is_selective(&follow(layout, members, &[pair]).0) {
            add(&mut first, bytes);
            pairs.extend(Some(pair).filter(|pair| !pairs.contains(pair)));
        } else {
            add(&mut stops, bytes);
        }
    }
    let mut sequence = vec![first];
    while sequence.len() < MAX_DEPTH && (1..=MAX_PAIRS).contains(&pairs.len()) {
        let set;
        (set, pairs) = follow(layout, members, &pairs);
        if pairs.is_empty() || !is_selective(&set) {
            break;
        }
        sequence.push(set);
    }

    // A sequence of one set is the same as more stop bytes.
    let deep = (2..=sequence.len()).rev().find_map(|depth| encode(&stops, &sequence[..depth]));
    deep.unwrap_or_else(|| {
        add(&mut stops, &first);
        encode(&stops, &[]).expect("stops alone always fit")
    })
}

/// The bytes after which some of `pairs` still differ, and where those are then.
fn follow(layout: &Layout, members: &[ByteSet], pairs: &[RunPair]) -> (ByteSet, Vec<RunPair>) {
    let (mut set, mut apart) = (ByteSet::default(), SortedMap::new());
    for (class, bytes) in members.iter().enumerate() {
        let mut starts = *bytes;
        starts[CONTINUATIONS].fill(0);
        for &(whole, dropped, continues) in pairs {
            let bytes = if continues { bytes } else { &starts };
            let (whole, dropped) =
                (layout.step_class(whole, class), layout.step_class(dropped, class));
            if whole != dropped && *bytes != ByteSet::default() {
                apart.entry((whole, dropped, may_continue(layout, bytes)), ());
                add(&mut set, bytes);
            }
        }
    }
    (set, apart.entries().iter().map(|&(pair, ())| pair).collect())
}

/// Whether one of `bytes` can come before a continuation byte.
fn may_continue(layout: &Layout, bytes: &ByteSet) -> bool {
    !layout.reads_utf8() || bytes[8..] != [0; 8]
}

/// Whether a set is small enough to be useful. A set that holds much of printable ASCII would only
/// slow the scan.
fn is_selective(set: &ByteSet) -> bool {
    set[2..8].iter().map(|lows| lows.count_ones()).sum::<u32>() <= 24
}

fn add(set: &mut ByteSet, more: &ByteSet) {
    set.iter_mut().zip(more).for_each(|(lows, more)| *lows |= more);
}

/// The filter, if eight buckets hold its sets. A bucket is some high nibbles with some low ones.
fn encode(stops: &ByteSet, sequence: &[ByteSet]) -> Option<[u8; FILTER_SIZE]> {
    let mut filter = [0; FILTER_SIZE];
    let mut buckets: Vec<(u16, u16)> = Vec::new();
    for (place, set) in [stops].into_iter().chain(sequence).enumerate() {
        let highs = |lows| (0..16).filter(|&high| set[high] == lows).map(|high| 1 << high).sum();
        let mut wanted: Vec<(u16, u16)> =
            set.iter().filter(|&&lows| lows != 0).map(|&lows| (highs(lows), lows)).collect();
        sort_by(&mut wanted, |&(highs, _)| highs.into());
        wanted.dedup();
        for bucket in wanted {
            let index = buckets.iter().position(|&known| known == bucket).unwrap_or(buckets.len());
            match index {
                ..8 => buckets.extend((index == buckets.len()).then_some(bucket)),
                // Too many stops only make the scan stop more often.
                _ if sequence.is_empty() => {
                    buckets[7] = (buckets[7].0 | bucket.0, buckets[7].1 | bucket.1)
                }
                _ => return None,
            }
            filter[32 + place] |= 1 << index.min(7);
        }
    }
    for (index, (highs, lows)) in buckets.into_iter().enumerate() {
        for nibble in 0..16 {
            filter[nibble] |= ((lows >> nibble & 1) as u8) << index;
            filter[16 + nibble] |= ((highs >> nibble & 1) as u8) << index;
        }
    }
    Some(filter)
}
