//! Kleene's transitive closure.

use super::Job;
use crate::expr::{Expr, Pool};
use crate::steps::Step;
use crate::{Automaton, Result};

/// After round `k`, `table[i][j]` has the paths from `i` to `j` that pass no state beyond `k`.
pub(super) fn convert<'a>(job: &mut Job<'a>, automaton: &Automaton) -> Result<Expr<'a>> {
    let states = automaton.states();
    job.charge(states.len().saturating_pow(3) / 4)?;
    let mut table = vec![vec![job.pool.nothing; states.len()]; states.len()];
    for (state, row) in table.iter_mut().enumerate() {
        row[state] = job.pool.empty;
    }
    for edge in automaton.edges() {
        let (cell, label) = (&mut table[edge.from][edge.to], job.pool.label(&edge.label));
        *cell = job.pool.union(*cell, label);
    }
    let export = |pool: &Pool<'a>, table: &[Vec<Expr<'a>>]| {
        table.iter().map(|row| row.iter().map(|&cell| pool.export(cell)).collect()).collect()
    };
    job.record(|pool| Step::Table { through: None, cells: export(pool, &table) });

    for k in 0..states.len() {
        let (from_k, around) = (table[k].clone(), job.pool.star(table[k][k].required().0));
        for (i, row) in table.iter_mut().enumerate() {
            let to_k = if i == k { around } else { job.pool.concat(row[k], around) };
            for (j, cell) in row.iter_mut().enumerate() {
                // R(k,k) has ε, so in row and column `k` the new paths include the old ones.
                // Listing those again would make the regex exponentially ambiguous.
                let through = if j == k { to_k } else { job.pool.concat(to_k, from_k[j]) };
                *cell = if i == k || j == k { through } else { job.pool.union(*cell, through) };
                job.check(*cell)?;
            }
        }
        job.record(|pool| Step::Table { through: Some(k), cells: export(pool, &table) });
    }

    let rows = table.iter().zip(states).filter(|(_, state)| state.start);
    let cells =
        rows.flat_map(|(row, _)| row.iter().zip(states).filter(|(_, state)| state.accepting));
    Ok(job.pool.union_all(&cells.map(|(&cell, _)| cell).collect::<Vec<_>>()))
}
