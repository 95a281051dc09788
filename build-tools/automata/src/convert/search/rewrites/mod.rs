//! Other ways to write an expression, one to a file.
//!
//! Unlike the [rules](crate::expr) that run as expressions are built, these may just as well make
//! it longer, so the search tries them and compares. Each keeps the language, and gives no word
//! more parses than it had.

mod borrow;
mod distribute;
mod push_option;
mod regroup;
mod repeats;
mod slide;
mod split_set;

use crate::expr::{Expr, Kind, Loop, Pool, Side};

/// Adds to a list the variants of an expression that differ from it near its root.
pub(super) type Rewrite = for<'a> fn(&mut Pool<'a>, Expr<'a>, &mut Vec<Expr<'a>>);

pub(super) const ALL: &[Rewrite] = &[
    repeats::variants,
    borrow::variants,
    regroup::variants,
    split_set::variants,
    distribute::variants,
    slide::variants,
    push_option::variants,
];

/// Rewrites that build a variant for each part leave longer sequences alone.
const MAX_PARTS: usize = 64;

/// The choices that `expr` offers, with ε for a `?`, or none if it is no choice.
fn alternatives<'a>(pool: &Pool<'a>, expr: Expr<'a>) -> Vec<Expr<'a>> {
    match expr.required() {
        (body, true) => [body.branches(), &[pool.empty]].concat(),
        (body, false) if matches!(body.kind(), Kind::Union(_)) => body.branches().to_vec(),
        _ => Vec::new(),
    }
}

/// Each repeat of a sequence among `parts`, once for each of its sides.
fn loops<'s, 'a>(parts: &'s [Expr<'a>]) -> Vec<(Loop<'s, 'a>, Side)> {
    let mut found = Vec::new();
    for (at, part) in parts.iter().enumerate().take(MAX_PARTS) {
        if let Kind::Repeat(body, count) = *part.kind()
            && matches!(body.kind(), Kind::Concat(_))
        {
            found.extend(Side::BOTH.map(|side| (Loop { parts, at, body, count }, side)));
        }
    }
    found
}

/// `parts` with `with` in place of a range of them, simplified at the two seams.
fn splice<'a>(
    pool: &mut Pool<'a>,
    parts: &[Expr<'a>],
    range: std::ops::Range<usize>,
    with: Expr<'a>,
) -> Expr<'a> {
    let (before, after) =
        (pool.raw_concat(&parts[..range.start]), pool.raw_concat(&parts[range.end..]));
    pool.concat3(before, with, after)
}
