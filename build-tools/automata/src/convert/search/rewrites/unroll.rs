//! Takes one turn out of a loop: `(xy)+` is `xy(xy)*`, `x(yx)*y` and `(xy)*xy`.

use super::MAX_PARTS;
use crate::expr::{Expr, Kind, Pool};
use crate::regex::Count;

pub(super) fn variants<'a>(pool: &mut Pool<'a>, expr: Expr<'a>, variants: &mut Vec<Expr<'a>>) {
    let Kind::Repeat(body, count @ Count { max: 2.., .. }) = *expr.kind() else { return };
    let max = if count.is_unbounded() { count.max } else { count.max - 1 };
    let (fewer, parts) = (Count { min: count.min.saturating_sub(1), max }, body.parts());
    for cut in 0..=parts.len().min(MAX_PARTS) {
        let (x, y) = (pool.raw_concat(&parts[..cut]), pool.raw_concat(&parts[cut..]));
        let turned = pool.concat(y, x);
        let turns = pool.repeat(turned, fewer);
        let once = pool.sequence(&[x, turns, y]);
        variants.push(if count.min == 0 { pool.any_of(&[once, pool.empty]) } else { once });
    }
}

#[test]
fn examples() {
    crate::testing::offers(
        variants,
        &[
            ("(ab)+", "ab(ab)*"),
            ("(ab)+", "a(ba)*b"),
            ("a{6,9}", "a{5,8}a"),
            ("(ab)*", "(a(ba)*b)?"),
        ],
    );
}
