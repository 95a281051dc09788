//! Estimates of a program's time, which decide between programs and where the tables are faster.

use super::format::{Code, MANY, Piece};

/// About how many instructions the steps take on up to 63 bytes.
pub(super) fn steps(code: &Code) -> usize {
    let log = |count: u16| (u16::BITS - count.leading_zeros()) as usize;
    let cost = |reads: &Piece| match *reads {
        Piece::Nothing => 1,
        Piece::Run { min, max, .. } => {
            let required = if min == 0 { 0 } else { 2 + 2 * log(min - 1) };
            required
                + match max - min {
                    0 => 0,
                    1 => 3,
                    _ if max >= 63 => 5,
                    more => 6 + 2 * log(more),
                }
        }
        Piece::Literal(ref pairs) => 14 + 4 * pairs.len().div_ceil(8),
    };
    let once: usize = code.steps.iter().map(|step| cost(&step.reads)).sum();
    let loops = code.steps.iter().filter(|step| step.to <= step.from).map(|back| {
        let body = code.steps.iter().filter(|step| (back.to..=back.from).contains(&step.from));
        let has_long_run =
            body.clone().any(|step| matches!(step.reads, Piece::Run { max: 3.., .. }));
        MISPREDICTION
            + body.map(|step| cost(&step.reads)).sum::<usize>() * if has_long_run { 3 } else { 12 }
    });
    once + loops.sum::<usize>()
}

const MISPREDICTION: usize = 60;

pub(super) fn total(code: &Code) -> usize {
    steps(code) + 10 * code.classes.len()
}

pub(super) fn pays_from(_code: &Code, _states: usize) -> [u16; 3] {
    let _ = MANY;
    [0; 3]
}
