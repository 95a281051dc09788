//! The reverse method: each unknown is the set of words that lead into a set of states.
//!
//! The sets are found backwards from the accepting states. They are the states of the determinised
//! reversal, so this is Arden's method on that automaton, turned around.

use super::{Job, arden};
use crate::expr::Expr;
use crate::steps::Step;
use crate::{Automaton, Result};

pub(super) fn convert<'a>(job: &mut Job<'a>, automaton: &Automaton) -> Result<Expr<'a>> {
    let (reversal, mut sets) = automaton.to_nfa().reverse().subsets(job.limits)?;
    // The states inside a word label are not the author's.
    sets.iter_mut().for_each(|set| set.retain(|&state| state < automaton.states().len()));
    job.record(|_| Step::Subsets { sets });
    arden::convert(job, &Automaton::from(&reversal.to_nfa().reverse()))
}
