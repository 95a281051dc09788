//! Makes one branch of a loop a loop of its own, or back: `(x|y)*` is `x*(yx*)*`.

use crate::expr::{Expr, Kind, Pool, Side};
use crate::regex::Count;

pub(super) fn variants<'a>(pool: &mut Pool<'a>, expr: Expr<'a>, variants: &mut Vec<Expr<'a>>) {
    let (body, count @ (Count::STAR | Count::PLUS)) = expr.repeated() else { return };
    for side in Side::BOTH {
        let in_order = |a, b| if side == Side::Front { [a, b] } else { [b, a] };
        match body.kind() {
            Kind::Union(branches) if count == Count::STAR => {
                for (at, &branch) in branches.iter().enumerate().take(8) {
                    let mut others = branches.to_vec();
                    others.remove(at);
                    let others = pool.raw_union(&mut others);
                    for (x, y) in [(branch, others), (others, branch)] {
                        let x = pool.star(x);
                        let turn = pool.attach(side, y, x);
                        let turns = pool.star(turn);
                        variants.push(pool.sequence(&in_order(x, turns)));
                    }
                }
            }
            // `(x*y)+` is `(x|y)*y`.
            Kind::Concat(parts) => {
                let (x, Count::STAR) = side.nth(parts, 0).repeated() else { continue };
                let y = pool.raw_concat(side.split(parts, 1).1);
                let either = pool.union(x, y);
                let turns = pool.star(either);
                let once = pool.sequence(&in_order(turns, y));
                variants.push(if count == Count::STAR { pool.optional(once) } else { once });
            }
            _ => {}
        }
    }
}

#[test]
fn examples() {
    crate::testing::offers(
        variants,
        &[
            ("(a|bc)*", "a*(bca*)*"),
            ("(a|bc)*", "(a*bc)*a*"),
            ("(a*bc)+", "(a|bc)*bc"),
            ("(bca*)*", "(bc(a|bc)*)?"),
        ],
    );
}
