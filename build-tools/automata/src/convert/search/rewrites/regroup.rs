//! Moves a choice from one branch to another: `x(y|z)|wz` is `xy|(w|x)z`.

use super::{MAX_PARTS, alternatives, splice};
use crate::expr::{Expr, Kind, Pool, Side};

pub(super) fn variants<'a>(pool: &mut Pool<'a>, expr: Expr<'a>, variants: &mut Vec<Expr<'a>>) {
    let (required, optional) = expr.required();
    let Kind::Union(branches) = required.kind() else { return };
    for (index, branch) in branches.iter().enumerate().take(MAX_PARTS) {
        let (parts, mut others) = (branch.parts(), branches.to_vec());
        others.remove(index);
        for (at, &part) in parts.iter().enumerate().take(MAX_PARTS) {
            let choices = alternatives(pool, part);
            pool.work += (choices.len() * others.len()) as u64 / 4;
            let has_partner = |choice: &Expr<'a>| {
                let pieces = [&parts[..at], choice.parts(), &parts[at + 1..]];
                let (first, last) = (
                    pieces.iter().find_map(|p| p.first()),
                    pieces.iter().rev().find_map(|p| p.last()),
                );
                let is_lone_set = pieces.iter().map(|p| p.len()).sum::<usize>() == 1;
                [(Side::Front, first), (Side::Back, last)].into_iter().any(|(side, end)| {
                    end.is_some_and(|end| {
                        others.iter().any(|other| {
                            side.nth(other.parts(), 0).repeated().0 == end.repeated().0
                                || (is_lone_set
                                    && matches!(
                                        (other.kind(), end.kind()),
                                        (Kind::Set(_), Kind::Set(_))
                                    ))
                        })
                    })
                })
            };
            let movable: Vec<_> = choices.iter().copied().filter(has_partner).collect();
            let singly = movable.chunks(1).take(8);
            for moved in singly.chain((movable.len() > 1).then_some(&movable[..])) {
                let mut union = pool.raw_union(&mut others);
                for &choice in moved {
                    let term = splice(pool, parts, at..at + 1, choice);
                    union = pool.union(union, term);
                }
                let kept: Vec<_> =
                    choices.iter().copied().filter(|choice| !moved.contains(choice)).collect();
                let kept = pool.union_all(&kept);
                let kept = splice(pool, parts, at..at + 1, kept);
                let union = pool.union(union, kept);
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
            ("a(bc|defg)|hdefg", "[ah]defg|abc"),
            ("ab?|c", "[ac]|ab"),
            ("(a(bc|de)|fbc|gde)?", "([af]bc|[ag]de)?"),
        ],
    );
}
