//! Recording how the winner of the search came about.

use rustc_hash::FxHashSet;

use super::candidate::Candidate;
use crate::convert::{Elimination, Job};
use crate::steps::{Origin, Reason, Step};
use crate::support::sorted::sort_by;
use crate::{Regex, Result};

/// `candidates` has the length of each candidate that was compared, and `hint` the author's regex.
pub(super) fn replay<'a>(
    job: &mut Job<'a>,
    winner: &Candidate<'a>,
    mut candidates: Vec<(Origin, usize)>,
    hint: Option<&Regex>,
) -> Result<()> {
    let after = job.pool.export(winner.expr);
    let (before, elimination) = match winner.automaton.as_deref() {
        Some(automaton) => {
            job.restart(automaton);
            job.record(|_| Step::Chosen { origin: winner.origin, automaton: automaton.clone() });
            let mut elimination = Elimination::new(job, automaton);
            elimination.in_order(&winner.order, Reason::Searched)?;
            let result = elimination.result();
            (job.pool.export(result), job.take_steps())
        }
        None => {
            (hint.filter(|_| winner.origin == Origin::Hint).unwrap_or(&after).clone(), Vec::new())
        }
    };

    candidates.push((winner.origin, before.length()));
    sort_by(&mut candidates, |&(_, length)| length as u64);
    let mut seen = FxHashSet::default();
    candidates.retain(|&(origin, _)| seen.insert(origin));
    job.record(|_| Step::Compared { candidates });
    elimination.into_iter().for_each(|step| job.record(|_| step));
    if before.tree != after.tree {
        job.record(|_| Step::Rewritten { before, after });
    }
    Ok(())
}
