//! Rolls a copy of a loop's body into the loop: `xy(xy)*` and `x(yx)*y` are both `(xy)+`.

use super::{Loop, Merge};
use crate::expr::{Pool, Side};
use crate::regex::Count;

pub(super) fn merge<'a>(pool: &mut Pool<'a>, site: Loop<'_, 'a>) -> Option<Merge<'a>> {
    let body = site.body.parts();
    let before = Side::Back.common(site.beside(Side::Front), body);
    let after = body.len() - before;
    if Side::Front.common(site.beside(Side::Back), body) < after {
        return None;
    }
    let (head, tail) = body.split_at(after);
    let (head, tail) = (pool.raw_concat(head), pool.raw_concat(tail));
    let turned = pool.concat(tail, head);
    let with = pool.repeat(turned, site.count.then(Count::ONCE));
    site.merge(site.at - before..site.at + 1 + after, with)
}

#[test]
fn examples() {
    crate::support::testing::simplifies(&[
        ("ab(ab)*", "(ab)+"),
        ("(ab)*ab", "(ab)+"),
        ("a(ba)*b", "(ab)+"),
        ("xab(cab)*cy", "x(abc)+y"),
        ("abc(abc){4}", "(abc){5}"),
        ("ab(ab)+", "ab(ab)+"),
        ("a(ba)*c", "a(ba)*c"),
    ]);
}
