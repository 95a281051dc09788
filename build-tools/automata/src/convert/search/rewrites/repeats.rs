//! Counts a run of parts that appears several times in a row: `xyxyxy` is `(xy){3}`.

use super::splice;
use crate::expr::{Expr, Pool, sequence_len};
use crate::regex::Count;

const MAX_PERIOD: usize = 32;

pub(super) fn variants<'a>(pool: &mut Pool<'a>, expr: Expr<'a>, variants: &mut Vec<Expr<'a>>) {
    let parts = expr.parts();
    for period in 2..=MAX_PERIOD.min(parts.len() / 2) {
        pool.work += parts.len() as u64 / 16;
        // Only the best run of each period, or a long sequence would be copied over and over.
        let (mut best, mut start) = ((0, 0), 0);
        while start + 2 * period <= parts.len() {
            let mut end = start + period;
            while end < parts.len() && parts[end].id == parts[end - period].id {
                end += 1;
            }
            if end - start >= 2 * period
                && sequence_len(&parts[start..end]) > sequence_len(&parts[best.0..best.1])
            {
                best = (start, end);
            }
            start = end - period + 1;
        }
        let (copies, spare) = ((best.1 - best.0) / period, (best.1 - best.0) % period);
        if copies < 2 {
            continue;
        }
        for start in [best.0, best.0 + spare] {
            let body = pool.raw_concat(&parts[start..start + period]);
            let with = pool.repeat(body, Count::exactly(copies as u32));
            variants.push(splice(pool, parts, start..start + copies * period, with));
        }
    }
}

#[test]
fn examples() {
    crate::support::testing::offers(
        variants,
        &[
            ("abcabcabc", "(abc){3}"),
            ("x(a|bc)-(a|bc)-(a|bc)", "x((a|bc)-){2}(a|bc)"),
            ("x(a|bc)-(a|bc)-(a|bc)", "x(a|bc)(-(a|bc)){2}"),
            ("ab*cab*c(ab*c)*", "(ab*c){2,}"),
        ],
    );
}
