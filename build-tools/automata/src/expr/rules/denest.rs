//! Joins a loop with one nested in it: `x*(yx*)*` and `(x*y)*x*` are both `(x|y)*`.
//!
//! The outer copy may appear further off, behind more of the body: `x*z(yx*z)*` is `(x|zy)*z`.

use super::{Loop, Merge};
use crate::expr::{Pool, Side};
use crate::regex::Count;

pub(super) fn merge<'a>(pool: &mut Pool<'a>, site: Loop<'_, 'a>, side: Side) -> Option<Merge<'a>> {
    if site.count != Count::STAR {
        return None;
    }
    let (outside, body, end) = (site.beside(side), site.body.parts(), side.opposite());
    let shared = end.common(outside, body);
    (0..=shared.min(outside.len().min(body.len()).checked_sub(1)?)).rev().find_map(|between| {
        let (base, outer) = end.nth(outside, between).repeated();
        let (inner_base, inner) = end.nth(body, between).repeated();
        if base != inner_base || !outer.is_unbounded() || !inner.is_unbounded() {
            return None;
        }
        let (z, rest) = end.split(body, between);
        let (z, y) = (pool.raw_concat(z), pool.raw_concat(end.split(rest, 1).1));
        // `x+` is `xx*`: the copies that must be there stay behind.
        let [outer, inner] =
            [outer, inner].map(|count| pool.repeat(base, Count::exactly(count.min)));
        let other_branch = pool.attach(side, z, y);
        let other_branch = pool.attach(end, inner, other_branch);
        let either = pool.union(base, other_branch);
        let with = pool.star(either);
        let with = pool.attach(side, outer, with);
        let with = pool.attach(end, z, with);
        site.merge_beside(side, between + 1, with)
    })
}

#[test]
fn examples() {
    crate::support::testing::simplifies(&[
        ("a*(ba*)*", "[ab]*"),
        ("(a*bc)*a*", "(a|bc)*"),
        ("a*z(ya*z)*", "(a|zy)*z"),
        ("(za*y)*za*", "z(a|yz)*"),
        ("a+(-a+)*", "a(-?a)*"),
        ("(a+-)*a+", "(a-?)*a"),
        ("a*(ba*)+", "a*(ba*)+"),
    ]);
}
