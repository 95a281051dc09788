//! Linear equations over languages, solved by Arden's lemma and substitution.

use super::Job;
use crate::Result;
use crate::expr::{Expr, Pool, Side};
use crate::steps::{Equation, Step};
use crate::support::sorted::SortedMap;

/// One equation for each unknown, and a last one for the whole language.
pub(super) struct System<'j, 'a> {
    pub job: &'j mut Job<'a>,
    /// The side of its unknown that a coefficient stands on.
    side: Side,
    rows: Vec<RightSide<'a>>,
    /// For each unknown, the equations that have it.
    users: Vec<SortedMap<usize, ()>>,
}

#[derive(Clone)]
struct RightSide<'a> {
    terms: SortedMap<usize, Expr<'a>>,
    constant: Expr<'a>,
}

impl<'j, 'a> System<'j, 'a> {
    pub(super) fn new(job: &'j mut Job<'a>, unknowns: usize, side: Side) -> Self {
        let rows =
            vec![RightSide { terms: SortedMap::new(), constant: job.pool.nothing }; unknowns + 1];
        Self { job, side, rows, users: vec![SortedMap::new(); unknowns] }
    }

    pub(super) fn add_term(
        &mut self,
        row: usize,
        coefficient: Expr<'a>,
        unknown: usize,
    ) -> Expr<'a> {
        let term = self.rows[row].terms.entry(unknown, self.job.pool.nothing);
        *term = self.job.pool.union(*term, coefficient);
        self.users[unknown].entry(row, ());
        *term
    }

    /// Puts ε into the language of `unknown`.
    pub(super) fn add_empty(&mut self, unknown: usize) {
        self.rows[unknown].constant = self.job.pool.empty;
    }

    /// Makes the language of `unknown` part of the whole.
    pub(super) fn add_to_result(&mut self, unknown: usize) {
        self.add_term(self.users.len(), self.job.pool.empty, unknown);
    }

    /// Solves for each unknown, from the last to the first.
    pub(super) fn solve(mut self) -> Result<Expr<'a>> {
        let (side, whole) = (self.side, self.users.len());
        let export = |pool: &Pool<'a>, rows: &[RightSide<'a>], left: usize| {
            let unknowns = (0..left).map(Some).chain([None]);
            unknowns.map(|unknown| rows[unknown.unwrap_or(whole)].export(pool, unknown)).collect()
        };
        let unknown_first = side == Side::Back;
        self.job.record(|pool| Step::Equations {
            unknown_first,
            system: export(pool, &self.rows, whole),
        });

        for unknown in (0..whole).rev() {
            // Arden's lemma: X = AX | B has the solution A*B.
            let (pool, mut row) = (&mut self.job.pool, self.rows[unknown].clone());
            let starred = row.terms.remove(&unknown);
            let star = starred.map_or(pool.empty, |coefficient| pool.star(coefficient));
            for expr in row.terms.values_mut().chain([&mut row.constant]) {
                *expr = pool.attach(side, star, *expr);
            }

            let users = std::mem::replace(&mut self.users[unknown], SortedMap::new());
            for &(user, ()) in
                users.entries().iter().filter(|&&(user, ())| user < unknown || user == whole)
            {
                let factor = self.rows[user].terms.remove(&unknown).expect("a user has the term");
                for &(other, coefficient) in row.terms.entries() {
                    let product = self.job.pool.attach(side, factor, coefficient);
                    let term = self.add_term(user, product, other);
                    self.job.check(term)?;
                }
                let product = self.job.pool.attach(side, factor, row.constant);
                self.rows[user].constant = self.job.pool.union(self.rows[user].constant, product);
                self.job.check(self.rows[user].constant)?;
            }
            self.job.record(|pool| Step::Solved {
                solution: row.export(pool, Some(unknown)),
                starred: starred.map(|coefficient| pool.export(coefficient)),
                system: export(pool, &self.rows, unknown),
            });
        }
        Ok(self.rows[whole].constant)
    }
}

impl<'a> RightSide<'a> {
    fn export(&self, pool: &Pool<'a>, unknown: Option<usize>) -> Equation {
        Equation {
            unknown,
            terms: self
                .terms
                .entries()
                .iter()
                .map(|&(other, expr)| (other, pool.export(expr)))
                .collect(),
            constant: (!self.constant.is_nothing()).then(|| pool.export(self.constant)),
        }
    }
}
