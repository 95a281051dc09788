//! The simplifications that run as expressions are built, one to a file.
//!
//! Each keeps the language, and none gives a word more parses than it had. So the regex of a
//! deterministic automaton stays unambiguous.

mod counts;
mod denest;
mod factor;
mod gather;
mod roll;
mod runs;
mod star_normal;
mod take_turn;

use std::ops::Range;

pub(super) use factor::add_branch;
pub(super) use gather::gather;

use super::{Expr, Kind, Loop, MAX_DEPTH, Pool, Side, sequence_len};
use crate::regex::{Binding, Count};

/// How many parts away from a seam, the point where two sequences were joined, a loop is looked
/// for.
const REACH: usize = 24;

/// Replaces the parts `start..end` of a sequence.
pub(super) struct Merge<'a> {
    pub start: usize,
    pub end: usize,
    pub with: Expr<'a>,
}

impl<'a> Loop<'_, 'a> {
    /// Replaces a range of the parts, if that is shorter.
    fn merge(self, Range { start, end }: Range<usize>, with: Expr<'a>) -> Option<Merge<'a>> {
        let shorter = with.len_in(Binding::Sequence) < sequence_len(&self.parts[start..end]);
        (shorter && with.depth <= MAX_DEPTH).then_some(Merge { start, end, with })
    }

    fn merge_beside(self, side: Side, neighbours: usize, with: Expr<'a>) -> Option<Merge<'a>> {
        self.merge(self.reach(side, neighbours), with)
    }
}

/// A simplification across the seam where two simplified sequences were joined.
pub(super) fn at_seam<'a>(
    pool: &mut Pool<'a>,
    parts: &[Expr<'a>],
    seam: usize,
) -> Option<Merge<'a>> {
    if let Some(merge) = runs::merge(pool, parts, seam) {
        return Some(merge);
    }
    let mut at = seam.saturating_sub(REACH);
    while at < parts.len() && at < seam + REACH {
        if let Kind::Repeat(body, count) = *parts[at].kind() {
            let site = Loop { parts, at, body, count };
            let (side, gap) =
                if at < seam { (Side::Back, seam - 1 - at) } else { (Side::Front, at - seam) };
            let merge = match body.kind() {
                // Only a copy of the body that crosses the seam can be new, since each side is
                // simplified already.
                Kind::Concat(inner)
                    if gap < inner.len()
                        && side.opposite().common(site.beside(side), inner) >= gap =>
                {
                    roll::merge(pool, site).or_else(|| denest::merge(pool, site, side))
                }
                Kind::Union(_) => take_turn::merge(pool, site, side, gap),
                _ => None,
            };
            if merge.is_some() {
                return merge;
            }
        }
        at += 1;
    }
    None
}

pub(super) fn repeat<'a>(pool: &mut Pool<'a>, body: Expr<'a>, mut count: Count) -> Expr<'a> {
    if body.nullable {
        if count.max == 1 {
            return body;
        }
        count.min = 0;
    }
    if count.is_unbounded() && count.min <= 1 {
        let plain = star_normal::body(pool, body);
        if plain != body && plain.len <= body.len {
            return pool.repeat(plain, count);
        }
    }
    if count == Count::OPTIONAL && gather::find(body.branches(), true).is_some() {
        return pool.union(body, pool.empty);
    }
    counts::repeat(pool, body, count)
}
