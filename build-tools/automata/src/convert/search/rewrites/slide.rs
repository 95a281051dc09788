//! Slides a loop along what it shares with its neighbours: `x(yx)*` is `(xy)*x`.

use super::{loops, splice};
use crate::expr::{Expr, Pool};

pub(super) fn variants<'a>(pool: &mut Pool<'a>, expr: Expr<'a>, variants: &mut Vec<Expr<'a>>) {
    for (site, side) in loops(expr.parts()) {
        let (inner, near) = (site.body.parts(), side.opposite());
        for shared in 1..=near.common(site.beside(side), inner).min(inner.len() - 1).min(8) {
            let (x, y) = near.split(inner, shared);
            let (x, y) = (pool.raw_concat(x), pool.raw_concat(y));
            let turned = pool.attach(side, x, y);
            let turned = pool.repeat(turned, site.count);
            let with = pool.attach(near, x, turned);
            variants.push(splice(pool, site.parts, site.reach(side, shared), with));
        }
    }
}

#[test]
fn examples() {
    crate::support::testing::offers(
        variants,
        &[
            ("a(ba)*", "(ab)*a"),
            ("(abc){3}abd", "ab(cab){3}d"),
            ("a(b*ca)*", "(ab*c)*a"),
            ("a(a*ba)*", "(a+b)*a"),
        ],
    );
}
