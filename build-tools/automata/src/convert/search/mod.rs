//! The method `best`: a search over equivalent automata, orders and rewrites.
//!
//! [`efforts`] says what runs when. The parts, in the order in which a result passes them:
//!
//! | Module | Finds |
//! |---|---|
//! | [`lead`] | the first regexes: the author's, and those of the automata at hand |
//! | [`universal`] | small NFAs for the language |
//! | [`order`] | good orders in which to eliminate an automaton's states |
//! | [`polish`] | [`rewrites`] that shorten |
//! | [`descend`] | [edits](edit) that shorten, and happen to keep this language |
//! | [`reconvert`] | shorter forms of the result's [`pieces`], each within its [`goal`] |
//! | [`anneal`] | forms that only a detour leads to |
//!
//! Nothing here has to be trusted: what it finds is proven like any other regex.

mod anneal;
mod bits;
mod descend;
mod edit;
mod efforts;
mod goal;
mod lead;
mod net;
mod oracle;
mod order;
mod pieces;
mod place;
mod polish;
mod random;
mod reconvert;
mod replay;
mod rewrites;
mod sketch;
mod solve;
mod table;
mod universal;

pub(crate) use efforts::{Found, best};
pub(crate) use lead::safe_source;
use lead::{Lead, Start};
use random::Random;

use crate::expr::{Ambiguity, Expr, Memo, Pool, Safety};
use crate::steps::Origin;

/// What all parts of the search share. Each adds its methods in a file of its own.
struct Search<'p, 'a> {
    pool: &'p mut Pool<'a>,
    ambiguity: Ambiguity,
    /// Round 0 makes the choices that are best on average. Later ones make others by chance.
    round: u64,
    /// Whether to follow one random NFA, however poor, since pieces of its regex may be good.
    strays: bool,
    random: Random,
    /// The work at which the current part stops looking for more.
    deadline: u64,
    /// The work at which even polishing what was found stops.
    last_deadline: u64,
    polished: Memo<Expr<'a>>,
    /// The first leads that were compared, which are those of the whole language.
    compared: Vec<(Origin, usize)>,
}

impl<'p, 'a> Search<'p, 'a> {
    fn new(pool: &'p mut Pool<'a>, safety: Safety, round: u64, budget: u64, grace: u64) -> Self {
        let (polished, compared, deadline, last_deadline) = Default::default();
        let (ambiguity, random) = (Ambiguity::new(safety), Random::new(round));
        let mut search = Self {
            strays: false,
            pool,
            ambiguity,
            round,
            random,
            deadline,
            last_deadline,
            polished,
            compared,
        };
        search.allow(budget, grace);
        search
    }

    /// From now on allows `budget` for searching, and `grace` more for polishing.
    fn allow(&mut self, budget: u64, grace: u64) {
        self.deadline = self.pool.work + budget;
        self.last_deadline = self.deadline + grace;
    }

    /// The percentage of a budget that goes to finding automata, and not to what follows. Some
    /// languages need the one and some the other, so rounds take turns.
    fn appetite(&self) -> u64 {
        [40, 80][(self.round % 2) as usize]
    }

    fn left(&self) -> u64 {
        self.deadline.saturating_sub(self.pool.work)
    }

    fn is_spent(&self) -> bool {
        self.pool.work >= self.deadline
    }

    /// Runs `part` on a budget of its own.
    fn within<T>(&mut self, budget: u64, part: impl FnOnce(&mut Self) -> T) -> T {
        let deadline = std::mem::replace(&mut self.deadline, self.pool.work + budget);
        let result = part(self);
        self.deadline = deadline;
        result
    }

    /// Runs `part` on a share of what is left.
    fn share<T>(&mut self, percent: u64, part: impl FnOnce(&mut Self) -> T) -> T {
        self.within(self.left() * percent / 100, part)
    }

    /// Whether `expr` is known to be as safe as the search must be, and if `strict` unambiguous.
    fn is_safe(&mut self, expr: Expr<'a>, strict: bool) -> bool {
        self.ambiguity.is_safe(self.pool, expr, strict)
    }

    /// [`is_safe`](Self::is_safe), without the costly part if `expr` is `trusted` to have no more
    /// parses than a safe expression had.
    fn is_still_safe(&mut self, expr: Expr<'a>, strict: bool, trusted: bool) -> bool {
        if trusted {
            self.ambiguity.is_safe_if_unambiguous(self.pool, expr)
        } else {
            self.is_safe(expr, strict)
        }
    }
}
