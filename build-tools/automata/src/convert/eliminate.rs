//! State elimination, and the method that does it in a fixed order.

use super::{Graph, Job};
use crate::expr::Expr;
use crate::steps::{Reason, Step};
use crate::{Automaton, Error, Result, StateId};

pub(super) fn convert<'a>(
    job: &mut Job<'a>,
    automaton: &Automaton,
    order: &[StateId],
) -> Result<Expr<'a>> {
    if let Some(state) = order.iter().find(|&&state| state >= automaton.states().len()) {
        let message = format!("the order names state {state}, which does not exist");
        return Err(Error::unsupported(message, "use the ids that `add_state` returned"));
    }
    let mut elimination = Elimination::new(job, automaton);
    elimination.in_order(order, Reason::Given)?;
    elimination.in_order(&elimination.graph.remaining(), Reason::Declared)?;
    Ok(elimination.result())
}

/// An elimination under way, which keeps within the limits and records its steps.
pub(crate) struct Elimination<'j, 'a> {
    pub job: &'j mut Job<'a>,
    pub graph: Graph<'a>,
    /// The states removed so far.
    pub order: Vec<StateId>,
    /// The total length at which to give up.
    ceiling: usize,
}

impl<'j, 'a> Elimination<'j, 'a> {
    /// Adds a fresh start and end, merges parallel edges, and leaves out useless states.
    pub(crate) fn new(job: &'j mut Job<'a>, automaton: &Automaton) -> Self {
        let graph = Graph::of(&mut job.pool, automaton);
        job.record(|pool| Step::Prepared {
            useless: (0..graph.start()).filter(|&state| !graph.has(state)).collect(),
            arrows: graph.arrows(pool),
        });
        // Nearly all of every label ends up in the result, so a blow-up shows early in their sum.
        let ceiling = 3 * job.ceiling() + graph.total;
        Self { job, graph, order: Vec::new(), ceiling }
    }

    /// Gives up once the labels have grown by `growth` in all.
    pub(crate) fn give_up_beyond(&mut self, growth: usize) {
        self.ceiling = self.ceiling.min(self.graph.total + growth);
    }

    /// Removes those of `order` that are still there.
    pub(crate) fn in_order(&mut self, order: &[StateId], reason: Reason) -> Result<()> {
        order.iter().try_for_each(|&state| {
            if self.graph.has(state) { self.remove(state, reason) } else { Ok(()) }
        })
    }

    pub(super) fn remove(&mut self, state: StateId, reason: Reason) -> Result<()> {
        let Self { job, graph, .. } = self;
        let node = &graph.nodes[state];
        if graph.weight(state) / 4 > self.ceiling || node.ins.len() * node.outs.len() > self.ceiling
        {
            return Err(job.too_long());
        }
        let weigh =
            || graph.remaining().into_iter().map(|state| (state, graph.weight(state))).collect();
        let weights = job.is_recording().then(weigh).unwrap_or_default();
        let deepest = graph.eliminate(&mut job.pool, state);
        if graph.total > self.ceiling {
            return Err(job.too_long());
        }
        job.check(deepest)?;
        job.record(|pool| Step::Eliminated { state, reason, weights, arrows: graph.arrows(pool) });
        self.order.push(state);
        Ok(())
    }

    pub(crate) fn result(&self) -> Expr<'a> {
        self.graph.result(&self.job.pool)
    }
}
