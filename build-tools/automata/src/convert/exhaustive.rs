//! The best of all elimination orders.

use rustc_hash::FxHashSet;

use super::{Elimination, Graph, Job};
use crate::expr::{Expr, Pool};
use crate::steps::Reason;
use crate::{Automaton, Error, Result, StateId};

/// Eight states have 40,320 orders, and nine would take gigabytes.
const MAX_STATES: usize = 8;

pub(super) fn convert<'a>(job: &mut Job<'a>, automaton: &Automaton) -> Result<Expr<'a>> {
    let graph = job.quietly(|job| Elimination::new(job, automaton).graph);
    let states = graph.remaining().len();
    if states > MAX_STATES {
        return Err(Error::unsupported(
            format!(
                "{states} states have too many orders to try them all: the limit is {MAX_STATES} states"
            ),
            "use the method `best`, which searches the orders without trying them all",
        ));
    }
    let work = job.pool.work;
    let mut search = OrderSearch {
        order: Vec::new(),
        best: (usize::MAX, Vec::new()),
        seen: FxHashSet::default(),
    };
    search.extend(&mut job.pool, &graph);
    // The number of states already bounds this search, so its work does not count against the final
    // elimination.
    job.pool.work = work;

    let mut elimination = Elimination::new(job, automaton);
    elimination.in_order(&search.best.1, Reason::Searched)?;
    Ok(elimination.result())
}

struct OrderSearch<'a> {
    order: Vec<StateId>,
    best: (usize, Vec<StateId>),
    /// Removals that do not touch each other commute, so many orders meet in one graph.
    seen: FxHashSet<Vec<(StateId, StateId, Expr<'a>)>>,
}

impl<'a> OrderSearch<'a> {
    fn extend(&mut self, pool: &mut Pool<'a>, graph: &Graph<'a>) {
        let states = graph.remaining();
        if states.is_empty() && graph.result(pool).len < self.best.0 {
            self.best = (graph.result(pool).len, self.order.clone());
        }
        for state in states {
            let mut next = graph.clone();
            next.eliminate(pool, state);
            if self.seen.insert(next.edges().collect()) {
                self.order.push(state);
                self.extend(pool, &next);
                self.order.pop();
            }
        }
    }
}
