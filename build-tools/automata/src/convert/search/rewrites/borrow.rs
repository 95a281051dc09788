//! Splits a count to give a loop one more turn: `(yx{4}){3}yx{12}` is `(yx{4}){4}x{8}`.

use super::{MAX_PARTS, splice};
use crate::expr::{Expr, Kind, Pool, Side};
use crate::regex::Count;

pub(super) fn variants<'a>(pool: &mut Pool<'a>, expr: Expr<'a>, variants: &mut Vec<Expr<'a>>) {
    let parts = expr.parts();
    for (at, part) in parts.iter().enumerate().take(MAX_PARTS) {
        let Kind::Repeat(body, count) = *part.kind() else { continue };
        let Kind::Concat(inner) = body.kind() else { continue };
        for (side, outside) in [(Side::Front, &parts[..at]), (Side::Back, &parts[at + 1..])] {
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
            let longer = pool.repeat(body, count.then(Count::ONCE));
            let with = pool.attach(side, rest, longer);
            let range = if side == Side::Front {
                at - inner.len()..at + 1
            } else {
                at..at + 1 + inner.len()
            };
            variants.push(splice(pool, parts, range, with));
        }
    }
}

#[test]
fn examples() {
    crate::testing::offers(
        variants,
        &[
            ("(ba{4}){3}ba{9}", "(ba{4}){4}a{5}"),
            ("a+b(ab)*", "a*(ab)+"),
            ("(abc)*abc+d", "(abc)+c*d"),
        ],
    );
}
