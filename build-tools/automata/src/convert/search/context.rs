//! What every stage is given: the things that they share, and a budget.

use super::random::Random;
use crate::expr::{Ambiguity, Expr, Memo, Pool, Safety};

/// The pool, the caches and the random numbers of one round of the search.
pub(crate) struct Context<'p, 'a> {
    pub pool: &'p mut Pool<'a>,
    pub random: Random,
    /// Round 0 makes the choices that are best on average. Later ones make others by chance.
    pub round: u64,
    /// What polishing made of each expression in each place.
    pub polished: Memo<Expr<'a>>,
    ambiguity: Ambiguity,
}

impl<'p, 'a> Context<'p, 'a> {
    pub(crate) fn new(pool: &'p mut Pool<'a>, safety: Safety, round: u64) -> Self {
        let (random, ambiguity) = (Random::new(round), Ambiguity::new(safety));
        Self { pool, random, round, polished: Memo::default(), ambiguity }
    }

    pub(crate) fn is_first_round(&self) -> bool {
        self.round == 0
    }

    /// Counts work that created no expression. The pool counts the rest.
    pub(crate) fn charge(&mut self, work: u64) {
        self.pool.work += work;
    }

    /// Whether `expr` is known to be as safe as the search must be, and if `strict` unambiguous.
    pub(crate) fn is_safe(&mut self, expr: Expr<'a>, strict: bool) -> bool {
        self.ambiguity.is_safe(self.pool, expr, strict)
    }

    /// Like [`is_safe`](Self::is_safe), but skips the costly check if `expr` is `trusted` to have
    /// no more parses than an expression that was safe.
    pub(crate) fn is_still_safe(&mut self, expr: Expr<'a>, strict: bool, trusted: bool) -> bool {
        if trusted {
            self.ambiguity.is_safe_if_unambiguous(self.pool, expr)
        } else {
            self.is_safe(expr, strict)
        }
    }
}

/// When a stage must stop, as readings of the pool's count of work.
#[derive(Clone, Copy)]
pub(crate) struct Budget {
    /// When to stop looking for more.
    pub deadline: u64,
    /// When to stop even finishing and polishing what was found.
    pub final_deadline: u64,
}

impl Budget {
    /// A budget that starts now, with `searching` units of work and then `finishing` more.
    pub(crate) fn new(cx: &Context<'_, '_>, searching: u64, finishing: u64) -> Self {
        let deadline = cx.pool.work + searching;
        Self { deadline, final_deadline: deadline + finishing }
    }

    pub(crate) fn left(self, cx: &Context<'_, '_>) -> u64 {
        self.deadline.saturating_sub(cx.pool.work)
    }

    pub(crate) fn is_spent(self, cx: &Context<'_, '_>) -> bool {
        cx.pool.work >= self.deadline
    }

    pub(crate) fn can_finish(self, cx: &Context<'_, '_>) -> bool {
        cx.pool.work < self.final_deadline
    }

    /// A budget of this much `work` for a part of the stage.
    pub(crate) fn part(self, cx: &Context<'_, '_>, work: u64) -> Self {
        Self { deadline: cx.pool.work + work, ..self }
    }

    /// A budget of a share of what is left.
    pub(crate) fn percent(self, cx: &Context<'_, '_>, percent: u64) -> Self {
        self.part(cx, self.left(cx) * percent / 100)
    }
}

/// Runs a stage on `regex` as it is written, with a generous budget. Gives the text of the result,
/// once it is seen to have the same language and to be safe.
#[cfg(test)]
pub(crate) fn try_stage(
    regex: &str,
    round: u64,
    stage: impl for<'a> FnOnce(
        &mut Context<'_, 'a>,
        Expr<'a>,
        &super::small::SmallDfa<'_>,
        Budget,
    ) -> Expr<'a>,
) -> String {
    use crate::support::testing::{language, with_verbatim};

    let dfa = language(&crate::Regex::parse(regex).unwrap());
    let small = super::small::SmallDfa::new(&dfa).unwrap();
    with_verbatim(regex, |pool, expr| {
        let cx = &mut Context::new(pool, Safety::Polynomial, round);
        let budget = Budget::new(cx, 100_000, 20_000);
        let result = stage(cx, expr, &small, budget);
        let found = cx.pool.export(result);
        assert!(language(&found) == dfa && cx.is_safe(result, false), "{regex} became {found}");
        found.to_string()
    })
}
