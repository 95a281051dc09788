//! Merges the branches of a union: `xy|xz` is `x(y|z)`, `a|b` is `[ab]`, `x|xx` is `x{1,2}`.

use crate::expr::{Expr, FACTOR_DEPTH, Kind, Pool, Side, sequence_len};
use crate::regex::Count;

/// Adds `branch`, merged with the branch that it has most in common with.
pub(in crate::expr) fn add_branch<'a>(
    pool: &mut Pool<'a>,
    branches: &mut Vec<Expr<'a>>,
    optional: &mut bool,
    branch: Expr<'a>,
) {
    pool.work += 1 + branches.len() as u64 / 2;
    let (mut partner, mut most, mut at) = (0, 0, 0);
    let known: &[Expr<'a>] = branches;
    while at < known.len() {
        let shared = overlap(known[at], branch);
        if shared > most {
            (partner, most) = (at, shared);
        }
        at += 1;
    }
    let merged = if most > 0 { merge(pool, known[partner], branch) } else { None };
    let Some(merged) = merged else { return branches.push(branch) };
    branches.remove(partner);
    let (merged, had_mark) = merged.required();
    *optional |= had_mark;
    for &branch in merged.branches() {
        add_branch(pool, branches, optional, branch);
    }
}

/// About what merging would save, in half characters. Zero means that nothing is shared.
fn overlap(a: Expr<'_>, b: Expr<'_>) -> usize {
    let (ours, theirs) = (a.parts(), b.parts());
    let alike =
        |side: Side| side.nth(ours, 0).repeated().0.id == side.nth(theirs, 0).repeated().0.id;
    if let (Kind::Set(_), Kind::Set(_)) = (a.kind(), b.kind()) {
        return 3;
    }
    if !alike(Side::Front) && !alike(Side::Back) {
        return usize::from(a.repeated().0.id == b.id || b.repeated().0.id == a.id);
    }
    let (front, back) = shared_ends(ours, theirs);
    1 + 2 * (sequence_len(&ours[..front]) + sequence_len(&ours[ours.len() - back..]))
}

/// How many parts are shared in front, and how many of the others at the back.
fn shared_ends(a: &[Expr<'_>], b: &[Expr<'_>]) -> (usize, usize) {
    let front = Side::Front.common(a, b);
    (front, Side::Back.common(&a[front..], &b[front..]))
}

fn merge<'a>(pool: &mut Pool<'a>, a: Expr<'a>, b: Expr<'a>) -> Option<Expr<'a>> {
    if a == b {
        return Some(a);
    }
    if let (Kind::Set(a), Kind::Set(b)) = (a.kind(), b.kind()) {
        pool.work += 4;
        return Some(pool.set(&a.union(b)));
    }
    let ((base, ours), (other_base, theirs)) = (a.as_power(), b.as_power());
    if base == other_base && ours.min.max(theirs.min) <= ours.max.min(theirs.max).saturating_add(1)
    {
        let count = Count { min: ours.min.min(theirs.min), max: ours.max.max(theirs.max) };
        return Some(pool.repeat(base, count));
    }
    if a.depth.max(b.depth) > FACTOR_DEPTH {
        return None;
    }

    let (ours, theirs) = (a.parts(), b.parts());
    let (front, back) = shared_ends(ours, theirs);
    if front + back == 0 {
        return Side::BOTH.into_iter().find_map(|side| peel(pool, side, a, b));
    }
    let [x, y] = [ours, theirs].map(|parts| pool.raw_concat(&parts[front..parts.len() - back]));
    let (prefix, suffix) =
        (pool.raw_concat(&ours[..front]), pool.raw_concat(&ours[ours.len() - back..]));
    let middle = pool.union(x, y);
    Some(pool.concat3(prefix, middle, suffix))
}

/// Factors out part of a count, if that is shorter: `x{3}y|x{4}z` is `x{3}(y|xz)`.
fn peel<'a>(pool: &mut Pool<'a>, side: Side, a: Expr<'a>, b: Expr<'a>) -> Option<Expr<'a>> {
    let ((base, ours), (other_base, theirs)) =
        (side.nth(a.parts(), 0).repeated(), side.nth(b.parts(), 0).repeated());
    let spread =
        |count: Count| if count.is_unbounded() { Count::MANY } else { count.max - count.min };
    let min = ours.min.min(theirs.min);
    let shared = Count {
        min,
        max: if spread(ours) == spread(theirs) { min.saturating_add(spread(ours)) } else { min },
    };
    if base != other_base || shared.max == 0 {
        return None;
    }
    let [x, y] = [(a, ours), (b, theirs)].map(|(branch, count)| {
        let extra = if shared.min == shared.max { spread(count) } else { 0 };
        let left = Count { min: count.min - min, max: (count.min - min).saturating_add(extra) };
        let (left, rest) =
            (pool.repeat(base, left), pool.raw_concat(side.split(branch.parts(), 1).1));
        pool.attach(side, left, rest)
    });
    // Each peel must leave less behind, or a count of thousands would go one by one.
    if x.len + y.len + base.len > a.len + b.len || x.len > a.len || y.len > b.len {
        return None;
    }
    let (shared, rest) = (pool.repeat(base, shared), pool.union(x, y));
    let merged = pool.attach(side, shared, rest);
    (merged.len <= a.len + b.len + 1).then_some(merged)
}

#[test]
fn examples() {
    crate::support::testing::simplifies(&[
        ("a|b|c", "[a-c]"),
        ("abc|abd", "ab[cd]"),
        ("xab|ycab", "(x|yc)ab"),
        ("abz|acz", "a[bc]z"),
        ("ab|a", "ab?"),
        ("a+b|b", "a*b"),
        ("a{5}|a{6,8}", "a{5,8}"),
        ("a{5}|a{7}", "a{5}(aa)?"),
        ("[a-z]{3}x|[a-z]{4}y", "[a-z]{3}([a-z]y|x)"),
        ("a{5,}x|a{6,}y", "a{5,}(ay|x)"),
    ]);
}
