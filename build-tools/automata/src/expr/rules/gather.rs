//! Factors a union that flattening has scattered: `(x|y)z|x|y` is `(x|y)z?`.

use super::add_branch;
use crate::expr::{Expr, FACTOR_DEPTH, Kind, Pool, Side};

pub(in crate::expr) fn gather<'a>(
    pool: &mut Pool<'a>,
    branches: &mut Vec<Expr<'a>>,
    optional: &mut bool,
) {
    while let Some((at, side)) = find(branches, *optional) {
        let branch = branches.remove(at);
        let (end, rest) = side.split(branch.parts(), 1);
        let (scattered, had_mark) = end[0].required();
        branches.retain(|branch| !scattered.branches().contains(branch));
        *optional &= !had_mark;
        let rest = pool.raw_concat(rest);
        let rest = pool.optional(rest);
        let merged = pool.attach(side, end[0], rest);
        let (merged, had_mark) = merged.required();
        *optional |= had_mark;
        for &branch in merged.branches() {
            add_branch(pool, branches, optional, branch);
        }
    }
}

/// A branch with a union or an option at one end, whose every choice is a branch as well.
pub(super) fn find(branches: &[Expr<'_>], optional: bool) -> Option<(usize, Side)> {
    let scattered = |end: Expr<'_>| {
        let (choices, had_mark) = end.required();
        (had_mark && optional || !had_mark && matches!(choices.kind(), Kind::Union(_)))
            && choices.branches().iter().all(|choice| branches.iter().any(|b| b.id == choice.id))
    };
    let mut at = 0;
    while at < branches.len() && branches.len() > 1 {
        if let Kind::Concat(parts) = branches[at].kind()
            && branches[at].depth <= FACTOR_DEPTH
        {
            if scattered(parts[0]) {
                return Some((at, Side::Front));
            }
            if scattered(parts[parts.len() - 1]) {
                return Some((at, Side::Back));
            }
        }
        at += 1;
    }
    None
}

#[test]
fn examples() {
    crate::support::testing::simplifies(&[
        ("(ab|cd)z|ab|cd", "(ab|cd)z?"),
        ("z(ab|cd)|ab|cd", "z?(ab|cd)"),
        ("((ab)?z|ab)?", "(ab)?z?"),
        ("(ab|cd)z|ab", "ab|(ab|cd)z"),
    ]);
}
