//! Counting the ways in which one word can reach each position of an expression.
//!
//! On input that fails, a backtracking engine tries every way. So it takes linear time if that
//! number has a bound. After `111`, the last class of `[0-9]+\.?[0-9]*` has been reached in three
//! ways, and after n digits in n: the engine takes quadratic time.

use std::collections::BinaryHeap;

use rustc_hash::FxHashSet;

use super::{Expr, Kind, Positions};
use crate::alphabet::classes::Classes;
use crate::regex::Count;
use crate::{Limits, SymbolSet};

/// In a linear regex, no word reaches a position in more ways than this.
pub(crate) const MAX_WAYS: u32 = 8;

/// Whether `expr` is a search for something without loops, in which few paths lead to any position.
///
/// That shows a list of a thousand words to be linear, where [`are_few`] would run out of steps.
pub(super) fn is_simple_search(expr: Expr<'_>, all: &SymbolSet) -> bool {
    let is_anything = |part: &Expr<'_>| {
        let (body, count) = part.repeated();
        count == Count::STAR && matches!(body.kind(), Kind::Set(set) if set == all)
    };
    let parts = expr.parts();
    let parts =
        parts.split_first().filter(|(first, _)| is_anything(first)).map_or(parts, |(_, rest)| rest);
    let parts =
        parts.split_last().filter(|(last, _)| is_anything(last)).map_or(parts, |(_, rest)| rest);
    parts.iter().try_fold(1, |paths, &part| paths_after(part, paths)).is_some()
}

/// The number of paths that leave `expr`, if `paths` enter it and few reach each position in it.
fn paths_after(expr: Expr<'_>, paths: u64) -> Option<u64> {
    let children = expr.children().iter();
    match expr.kind() {
        Kind::Nothing | Kind::Empty => Some(paths),
        Kind::Set(_) => (paths <= MAX_WAYS.into()).then_some(paths),
        Kind::Concat(_) => { children }.try_fold(paths, |paths, &part| paths_after(part, paths)),
        Kind::Union(_) => children.map(|&branch| paths_after(branch, paths)).sum(),
        Kind::Repeat(body, Count::OPTIONAL) => paths_after(*body, paths)?.checked_add(paths),
        Kind::Repeat(body, count) if count.min == count.max => {
            paths_after(*body, paths).filter(|&after| after == paths)
        }
        Kind::Repeat(..) => None,
    }
    .filter(|&paths| paths < 1 << 32)
}

/// Whether no word reaches a position in more than [`MAX_WAYS`] ways. It is the subset
/// construction, with a count beside each member of a subset.
///
/// Once `steps` passes `limit`, the answer is no.
pub(super) fn are_few(positions: &Positions<'_>, steps: &mut usize, limit: usize) -> bool {
    let sets = positions.sets.iter().skip(1).filter_map(|set| match set.kind() {
        Kind::Set(set) => Some(set),
        _ => None,
    });
    let Ok((classes, members)) = Classes::split(sets.clone(), Limits::default()) else {
        return false;
    };
    // The start reads nothing. With one class for it, the first step is like any other.
    let reads: Vec<&[usize]> =
        [&[0][..]].into_iter().chain(sets.map(|set| &*members[set])).collect();
    *steps += 200 + 8 * reads.len();

    let mut ways = vec![0; reads.len()];
    let mut readers = vec![Vec::new(); classes.len().max(1)];
    let mut seen = FxHashSet::default();
    // The largest counts go first, since they are the nearest to showing a slow word.
    let mut pending = BinaryHeap::from([(1, vec![(0, 1)])]);
    while let Some((_, subset)) = pending.pop() {
        for &(position, count) in &subset {
            reads[position].iter().for_each(|&class| readers[class].push((position, count)));
        }
        for readers in readers.iter_mut().filter(|readers| !readers.is_empty()) {
            let mut reached = Vec::new();
            for (position, count) in readers.drain(..) {
                *steps += 4 + 2 * positions.follow[position].len();
                for &next in &positions.follow[position] {
                    if ways[next] == 0 {
                        reached.push(next);
                    }
                    ways[next] += count;
                }
            }
            reached.sort_unstable();
            let next: Vec<_> =
                reached.into_iter().map(|at| (at, std::mem::take(&mut ways[at]))).collect();
            let most = next.iter().map(|&(_, count)| count).max().unwrap_or(0);
            if most > MAX_WAYS || *steps > limit {
                return false;
            }
            if seen.insert(next.clone()) {
                pending.push((most, next));
            }
        }
    }
    true
}
