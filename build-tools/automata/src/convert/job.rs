//! The state that every conversion method shares: an expression pool, the limits, and the recorded
//! steps.

use crate::expr::{Expr, MAX_DEPTH, Pool};
use crate::steps::Step;
use crate::{Automaton, Error, Limits, Result};

pub(crate) struct Job<'a> {
    pub pool: Pool<'a>,
    pub limits: Limits,
    /// The work at which the current attempt gives up.
    deadline: u64,
    steps: Option<Vec<Step>>,
}

impl<'a> Job<'a> {
    pub(crate) fn new(pool: Pool<'a>, automaton: &Automaton, limits: Limits, record: bool) -> Self {
        let mut job = Self { pool, limits, deadline: 0, steps: record.then(Vec::new) };
        job.restart(automaton);
        job
    }

    /// Discards the recorded steps, and resets the work limit to suit `automaton`.
    pub(crate) fn restart(&mut self, automaton: &Automaton) {
        let allowance = 30 * self.ceiling() + 100 * automaton.edges().len();
        self.deadline = self.pool.work + allowance as u64;
        self.steps.iter_mut().for_each(Vec::clear);
    }

    /// The longest intermediate expression that is allowed. A small `max_regex_len` applies only to
    /// the result, which may be far shorter than the expression that it was simplified from.
    pub(crate) fn ceiling(&self) -> usize {
        self.limits.max_regex_len.clamp(Limits::default().max_regex_len, 1 << 26)
    }

    pub(crate) fn too_long(&self) -> Error {
        Error::RegexTooLong { limit: self.limits.max_regex_len }
    }

    /// Fails if `expr` cannot be part of a usable regex, or the attempt has run out of work.
    pub(crate) fn check(&self, expr: Expr<'a>) -> Result<()> {
        self.check_size(expr).and_then(|()| self.check_work())
    }

    /// Fails if `expr` cannot be part of a usable regex.
    pub(crate) fn check_size(&self, expr: Expr<'a>) -> Result<()> {
        if expr.len > 2 * self.ceiling() {
            return Err(self.too_long());
        }
        if expr.depth > MAX_DEPTH {
            let message = format!("the regex would nest more than {MAX_DEPTH} levels deep");
            return Err(Error::unsupported(
                message,
                "use the method `best` or `weight`, which nest least deeply",
            ));
        }
        Ok(())
    }

    /// Counts work that created no expression. The pool counts the rest.
    pub(crate) fn charge(&mut self, work: usize) -> Result<()> {
        self.pool.work += work as u64;
        self.check_work()
    }

    fn check_work(&self) -> Result<()> {
        if self.pool.work > self.deadline {
            let message = "this method exceeded its work limit, which depends on `max_regex_len`";
            let help = "use the method `best` or `weight`, or raise `max_regex_len`";
            return Err(Error::unsupported(message, help));
        }
        Ok(())
    }

    /// Records a step. It is only built if steps were asked for.
    pub(crate) fn record(&mut self, step: impl FnOnce(&Pool<'a>) -> Step) {
        if let Some(steps) = &mut self.steps {
            steps.push(step(&self.pool));
        }
    }

    pub(crate) fn is_recording(&self) -> bool {
        self.steps.is_some()
    }

    /// Runs `attempt` without recording it.
    pub(crate) fn quietly<T>(&mut self, attempt: impl FnOnce(&mut Self) -> T) -> T {
        let steps = self.steps.take();
        let outcome = attempt(self);
        self.steps = steps;
        outcome
    }

    pub(crate) fn take_steps(&mut self) -> Vec<Step> {
        self.steps.as_mut().map(std::mem::take).unwrap_or_default()
    }
}
