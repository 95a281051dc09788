//! A regex of the language, with where it came from.

use std::rc::Rc;

use crate::expr::{Expr, Pool};
use crate::steps::Origin;
use crate::{Automaton, StateId};

/// An automaton to convert.
pub(crate) struct Source {
    pub origin: Origin,
    pub automaton: Automaton,
}

#[derive(Clone)]
pub(crate) struct Candidate<'a> {
    pub expr: Expr<'a>,
    pub origin: Origin,
    /// `None` if it was not made by elimination.
    pub automaton: Option<Rc<Automaton>>,
    /// The order of elimination that `expr` was rewritten from.
    pub order: Vec<StateId>,
}

impl<'a> Candidate<'a> {
    pub(crate) fn new(expr: Expr<'a>, source: Source, order: Vec<StateId>) -> Self {
        Self { expr, origin: source.origin, automaton: Some(Rc::new(source.automaton)), order }
    }

    pub(crate) fn without_automaton(expr: Expr<'a>, origin: Origin) -> Self {
        Self { expr, origin, automaton: None, order: Vec::new() }
    }

    /// Its origin and its length, as a recorded comparison shows them.
    pub(crate) fn summary(&self) -> (Origin, usize) {
        (self.origin, self.expr.len)
    }

    /// Whether its automaton is deterministic in one direction, so that every order of
    /// elimination gives an unambiguous regex.
    pub(crate) fn is_deterministic(&self) -> bool {
        matches!(self.origin, Origin::Minimal | Origin::Reversed)
    }

    /// The same candidate in another pool.
    pub(crate) fn copy<'b>(&self, pool: &mut Pool<'b>) -> Candidate<'b> {
        Candidate {
            expr: pool.copy(self.expr),
            origin: self.origin,
            automaton: self.automaton.clone(),
            order: self.order.clone(),
        }
    }
}
