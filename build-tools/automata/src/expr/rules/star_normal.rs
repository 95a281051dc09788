//! Drops repetition that an enclosing loop does anyway: `(x*|y)*` and `(x*y*)*` are `(x|y)*`.

use crate::expr::{Expr, Kind, Pool};
use crate::regex::Count;

/// A body that means the same under `*`, and under `+` too unless `body` matches ε.
pub(super) fn body<'a>(pool: &mut Pool<'a>, body: Expr<'a>) -> Expr<'a> {
    match body.kind() {
        Kind::Repeat(inner, Count { min: 0 | 1, .. }) => self::body(pool, *inner),
        Kind::Union(children) | Kind::Concat(children)
            if body.nullable || matches!(body.kind(), Kind::Union(_)) =>
        {
            let plain: Vec<_> = children.iter().map(|&child| self::body(pool, child)).collect();
            if plain[..] == children[..] { body } else { pool.union_all(&plain) }
        }
        _ => body,
    }
}

#[test]
fn examples() {
    crate::support::testing::simplifies(&[
        ("(a*|bc)*", "(a|bc)*"),
        ("(a+|bc)+", "(a|bc)+"),
        ("(a*|bc)+", "(a|bc)*"),
        ("(a*b?)*", "[ab]*"),
        ("(a{1,9})+", "a+"),
        ("(aa)*", "(aa)*"),
        ("(a*b)*", "(a*b)*"),
    ]);
}
