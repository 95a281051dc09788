//! Multiplies a short factor back in, to save the group: `x(yz|w)` is `xyz|xw`.

use super::{MAX_PARTS, alternatives, splice};
use crate::expr::{Expr, Kind, Pool, sequence_len};

/// The most that the copies may add, since what meets at the new seams may merge.
const MAX_GROWTH: usize = 12;

pub(super) fn variants<'a>(pool: &mut Pool<'a>, expr: Expr<'a>, variants: &mut Vec<Expr<'a>>) {
    let Kind::Concat(parts) = expr.kind() else { return };
    for (at, &part) in parts.iter().enumerate().take(MAX_PARTS) {
        let choices = alternatives(pool, part);
        if choices.is_empty() {
            continue;
        }
        let mut ranges =
            vec![at.saturating_sub(1)..at + 1, at..parts.len().min(at + 2), 0..parts.len()];
        ranges.retain(|range| range.len() > 1);
        ranges.dedup();
        for range in ranges {
            let (inner, place) = (&parts[range.clone()], at - range.start);
            let copied = sequence_len(inner) - sequence_len(&[part]);
            if copied * (choices.len() - 1) <= MAX_GROWTH {
                let terms: Vec<_> = choices
                    .iter()
                    .map(|&choice| splice(pool, inner, place..place + 1, choice))
                    .collect();
                let with = pool.any_of(&terms);
                variants.push(splice(pool, parts, range, with));
            }
        }
    }
}

#[test]
fn examples() {
    crate::support::testing::offers(
        variants,
        &[("a(bc|de)", "abc|ade"), ("a(bc)?", "a|abc"), ("x(ba|cd*)d*y", "x(bad*|cd*)y")],
    );
}
