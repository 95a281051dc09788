//! Brzozowski's method: each unknown is the set of words that a state accepts.

use super::Job;
use super::equations::System;
use crate::expr::{Expr, Side};
use crate::{Automaton, Result};

pub(super) fn convert<'a>(job: &mut Job<'a>, automaton: &Automaton) -> Result<Expr<'a>> {
    let mut system = System::new(job, automaton.states().len(), Side::Front);
    for edge in automaton.edges() {
        let label = system.job.pool.label(&edge.label);
        system.add_term(edge.from, label, edge.to);
    }
    for (id, state) in automaton.states().iter().enumerate() {
        if state.accepting {
            system.add_empty(id);
        }
        if state.start {
            system.add_to_result(id);
        }
    }
    system.solve()
}
