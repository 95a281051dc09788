//! Regexes of the language, each with where it came from, and the first few of them.

use std::rc::Rc;

use crate::convert::{Elimination, Job};
use crate::expr::{Ambiguity, Expr, Pool};
use crate::sorted::sort_by;
use crate::steps::{Origin, Reason};
use crate::{Automaton, Conversion, Dfa, Error, Lang, Regex, StateId};

/// An automaton to convert.
pub(super) struct Start {
    pub origin: Origin,
    pub automaton: Automaton,
}

#[derive(Clone)]
pub(super) struct Lead<'a> {
    pub expr: Expr<'a>,
    /// `None` for the author's own regex.
    pub start: Option<Rc<Start>>,
    /// The order of elimination that `expr` was rewritten from.
    pub order: Vec<StateId>,
}

impl<'a> Lead<'a> {
    pub(super) fn new(expr: Expr<'a>, start: Start, order: Vec<StateId>) -> Self {
        Self { expr, start: Some(Rc::new(start)), order }
    }

    pub(super) fn origin(&self) -> Origin {
        self.start.as_ref().map_or(Origin::Hint, |start| start.origin)
    }

    /// Whether its automaton is deterministic in one direction, so that every order of
    /// elimination gives an unambiguous regex.
    pub(super) fn is_deterministic(&self) -> bool {
        matches!(self.origin(), Origin::Minimal | Origin::Reversed)
    }

    /// The same lead in another pool.
    pub(super) fn copy<'b>(&self, pool: &mut Pool<'b>) -> Lead<'b> {
        Lead { expr: pool.copy(self.expr), start: self.start.clone(), order: self.order.clone() }
    }
}

/// The author's regex, and that of each automaton at hand by weight, as far as they are safe.
/// If an automaton has none, the error says why.
pub(super) fn first<'a>(
    job: &mut Job<'a>,
    conversion: &Conversion<'_>,
    dfa: &Dfa,
) -> (Vec<Lead<'a>>, Option<Error>) {
    let (mut leads, mut refusal, mut check) = (Vec::new(), None, Ambiguity::new(conversion.safety));
    if let Some(hint) = conversion.lang.and_then(Lang::regex) {
        let mut forms =
            [job.pool.import(&hint.tree), job.pool.verbatim(|pool| pool.import(&hint.tree))];
        sort_by(&mut forms, |expr| expr.len as u64);
        let expr = forms.into_iter().find(|&expr| {
            job.check_size(expr).is_ok()
                && check.is_safe(&mut job.pool, expr, conversion.unambiguous)
        });
        leads.extend(expr.map(|expr| Lead { expr, start: None, order: Vec::new() }));
    }

    for start in starts(conversion.automaton, dfa, job) {
        job.restart(&start.automaton);
        let mut elimination = Elimination::new(job, &start.automaton);
        if let Some(known) = leads.iter().map(|lead| lead.expr.len).min() {
            elimination.give_up_beyond(4 * known + 100);
        }
        let outcome = elimination.by_weight(&elimination.graph.remaining(), 0, Reason::Lightest);
        let lead = Lead::new(elimination.result(), start, elimination.order);
        if let Err(error) = outcome {
            refusal = refusal.or(Some(error));
            continue;
        }
        let is_safe = if lead.is_deterministic() {
            check.is_safe_if_unambiguous(&mut job.pool, lead.expr)
        } else {
            check.is_safe(&mut job.pool, lead.expr, conversion.unambiguous)
        };
        leads.extend(is_safe.then_some(lead));
    }
    (leads, refusal)
}

/// The automata at hand, sparsest first, so that its result can cut the others short.
fn starts(written: &Automaton, dfa: &Dfa, job: &Job<'_>) -> Vec<Start> {
    let states = dfa.state_count();
    // If the author's automaton is the minimal one, its states keep their names.
    let mut starts = vec![Start { origin: Origin::Minimal, automaton: written.clone() }];
    if written.states().len() != states || !written.is_deterministic() {
        starts[0].origin = Origin::Written;
        starts.insert(0, Start { origin: Origin::Minimal, automaton: Automaton::from(dfa) });
    }
    // The reversal may be exponentially larger, and is then of no use.
    let limits = job.limits.with_max_states(states.min(2_000) + states.min(20));
    if let Ok(reversed) = dfa.to_nfa().reverse().determinize(limits) {
        let automaton = Automaton::from(&reversed.to_nfa().reverse());
        starts.push(Start { origin: Origin::Reversed, automaton });
    }
    sort_by(&mut starts, |start| start.automaton.edges().len() as u64);
    starts
}

/// The text of the author's own regex, unless running it as written could be slow.
pub(crate) fn safe_source(pool: &mut Pool<'_>, hint: &Regex, unambiguous: bool) -> Option<String> {
    let source = hint.source.clone()?;
    let expr = pool.verbatim(|pool| pool.import(&hint.tree));
    Ambiguity::default().is_safe(pool, expr, unambiguous).then_some(source)
}
