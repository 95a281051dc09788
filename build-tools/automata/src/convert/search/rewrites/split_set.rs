//! Takes from a class the part that another branch ends with: `[ab]|xa` is `b|x?a`.

use super::{MAX_PARTS, splice};
use crate::expr::{Expr, Kind, Pool, Side};

pub(super) fn variants<'a>(pool: &mut Pool<'a>, expr: Expr<'a>, variants: &mut Vec<Expr<'a>>) {
    let (required, optional) = expr.required();
    let Kind::Union(branches) = required.kind() else { return };
    let branches = &branches[..];
    for (index, branch) in branches.iter().enumerate().take(MAX_PARTS) {
        let parts = branch.parts();
        for (side, at) in [(Side::Front, 0), (Side::Back, parts.len() - 1)] {
            let Kind::Set(whole) = parts[at].kind() else { continue };
            if whole.as_single().is_some() {
                continue;
            }
            pool.work += branches.len() as u64;
            for other in branches {
                let shared = side.nth(other.parts(), 0).repeated().0;
                let Kind::Set(part) = shared.kind() else { continue };
                if shared == parts[at] || !part.is_subset(whole) {
                    continue;
                }
                let rest = pool.set(&whole.difference(part));
                let [moved, kept] = [shared, rest].map(|set| splice(pool, parts, at..at + 1, set));
                let merged = pool.union(*other, moved);
                let mut others = branches.to_vec();
                others.retain(|each| each != other && *each != branches[index]);
                others.push(merged);
                let others = pool.any_of(&others);
                let union = pool.union(others, kept);
                variants.push(if optional { pool.optional(union) } else { union });
            }
        }
    }
}

#[test]
fn examples() {
    crate::support::testing::offers(
        variants,
        &[
            ("[ab]|ca", "b|c?a"),
            ("1[0-9]|[1-9]", "10|1?[1-9]"),
            ("([ab]cd|aef)?", "(a(cd|ef)|bcd)?"),
        ],
    );
}
