//! The method `best`.

use crate::convert::{Elimination, Job};
use crate::expr::{Ambiguity, Expr, Pool};
use crate::steps::{Origin, Reason, Step};
use crate::{Automaton, Conversion, Regex, Result};

pub(crate) fn best<'a>(job: &mut Job<'a>, conversion: &Conversion<'_>) -> Result<Expr<'a>> {
    let automaton = Automaton::from(&conversion.minimize(job.limits)?);
    job.record(|_| Step::Chosen { origin: Origin::Minimal, automaton: automaton.clone() });
    let mut elimination = Elimination::new(job, &automaton);
    elimination.by_weight(&elimination.graph.remaining(), 0, Reason::Lightest)?;
    Ok(elimination.result())
}

/// The text of the author's own regex, unless running it as written could be slow.
pub(crate) fn safe_source(
    pool: &mut Pool<'_>,
    hint: &Regex,
    conversion: &Conversion<'_>,
) -> Option<String> {
    let source = hint.source.clone()?;
    let (expr, mut check) = (pool.verbatim(|pool| pool.import(&hint.tree)), Ambiguity::default());
    let slow = if conversion.unambiguous {
        check.is_ambiguous(pool, expr)
    } else {
        check.is_exponential(pool, expr)
    };
    (!slow).then_some(source)
}
