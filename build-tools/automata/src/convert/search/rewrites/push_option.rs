//! Moves a `?` from a union onto one branch, which may save the group: `(x|yz)?` is `x?|yz`.

use crate::expr::{Expr, Kind, Pool};

pub(super) fn variants<'a>(pool: &mut Pool<'a>, expr: Expr<'a>, variants: &mut Vec<Expr<'a>>) {
    let (body, true) = expr.required() else { return };
    let Kind::Union(branches) = body.kind() else { return };
    for (at, &branch) in branches.iter().enumerate() {
        if !matches!(branch.kind(), Kind::Concat(_)) || branch.as_power().0 != branch {
            let mut branches = branches.to_vec();
            branches[at] = pool.optional(branch);
            variants.push(pool.any_of(&branches));
        }
    }
}

#[test]
fn examples() {
    crate::support::testing::offers(
        variants,
        &[("(a|bc)?", "a?|bc"), ("(a{1,5}|bc)?", "a{0,5}|bc")],
    );
}
