//! Slides a loop along what it shares with its neighbours: `x(yx)*` is `(xy)*x`.

use super::{MAX_PARTS, splice};
use crate::expr::{Expr, Kind, Pool, Side};

pub(super) fn variants<'a>(pool: &mut Pool<'a>, expr: Expr<'a>, variants: &mut Vec<Expr<'a>>) {
    let parts = expr.parts();
    for (at, part) in parts.iter().enumerate().take(MAX_PARTS) {
        let Kind::Repeat(body, count) = *part.kind() else { continue };
        let Kind::Concat(inner) = body.kind() else { continue };
        for (side, outside) in [(Side::Front, &parts[..at]), (Side::Back, &parts[at + 1..])] {
            let near = side.opposite();
            for shared in 1..=near.common(outside, inner).min(inner.len() - 1).min(8) {
                let (x, y) = near.split(inner, shared);
                let (x, y) = (pool.raw_concat(x), pool.raw_concat(y));
                let turned = pool.attach(side, x, y);
                let turned = pool.repeat(turned, count);
                let with = pool.attach(near, x, turned);
                let range =
                    if side == Side::Front { at - shared..at + 1 } else { at..at + 1 + shared };
                variants.push(splice(pool, parts, range, with));
            }
        }
    }
}

#[test]
fn examples() {
    crate::testing::offers(
        variants,
        &[
            ("a(ba)*", "(ab)*a"),
            ("(abc){3}abd", "ab(cab){3}d"),
            ("a(b*ca)*", "(ab*c)*a"),
            ("a(a*ba)*", "(a+b)*a"),
        ],
    );
}
