//! Splits a count to give a loop one more iteration: `(yx{4}){3}yx{12}` is `(yx{4}){4}x{8}`.

use super::{loops, splice};
use crate::expr::{Expr, Pool};
use crate::regex::Count;

pub(super) fn variants<'a>(pool: &mut Pool<'a>, expr: Expr<'a>, variants: &mut Vec<Expr<'a>>) {
    for (site, side) in loops(expr.parts()) {
        let (inner, outside) = (site.body.parts(), site.beside(side));
        let (near, last) = (side.opposite(), inner.len() - 1);
        if outside.len() <= last || near.common(outside, inner) != last {
            continue;
        }
        let ((base, wanted), (other, has)) =
            (near.nth(inner, last).repeated(), near.nth(outside, last).repeated());
        // Only an exact count can be taken off without making the rest ambiguous.
        if base != other || wanted.min != wanted.max || has.min < wanted.min {
            continue;
        }
        let max = if has.is_unbounded() { has.max } else { has.max - wanted.min };
        let rest = pool.repeat(base, Count { min: has.min - wanted.min, max });
        let longer = pool.repeat(site.body, site.count.then(Count::ONCE));
        let with = pool.attach(side, rest, longer);
        variants.push(splice(pool, site.parts, site.reach(side, inner.len()), with));
    }
}

#[test]
fn examples() {
    crate::support::testing::offers(
        variants,
        &[
            ("(ba{4}){3}ba{9}", "(ba{4}){4}a{5}"),
            ("a+b(ab)*", "a*(ab)+"),
            ("(abc)*abc+d", "(abc)+c*d"),
        ],
    );
}
