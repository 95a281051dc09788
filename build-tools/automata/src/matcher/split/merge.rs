//! Merges a split's automata where their product is small, since each part costs one more pass over
//! the input.

use super::within_limits;
use crate::{Dfa, Limits, Result};

/// The most states for which a table entry is one byte, allowing for the dead state.
const SMALL: usize = 255;

/// How many times larger a product may be before it is minimised than after.
const SLACK: usize = 4;

/// Fewer automata with the same intersection.
///
/// Neighbours are merged in rounds, like a tournament. Adding one at a time to a growing product
/// would take quadratic time on a thousand forbidden words.
pub(super) fn while_small(automata: &[Dfa], limits: Limits) -> Result<Vec<Dfa>> {
    let mut automata = automata.to_vec();
    loop {
        let before = automata.len();
        let mut rest = std::mem::take(&mut automata).into_iter().peekable();
        while let Some(first) = rest.next() {
            let product = match rest.peek() {
                Some(second) => small_product(&first, second, limits)?,
                None => None,
            };
            rest.next_if(|_| product.is_some());
            automata.push(product.unwrap_or(first));
        }
        if automata.len() == before {
            return Ok(automata);
        }
    }
}

/// The intersection, if it is small or has no more states than the two have in total.
fn small_product(left: &Dfa, right: &Dfa, limits: Limits) -> Result<Option<Dfa>> {
    let most = SMALL.max(left.state_count() + right.state_count());
    let limits = limits.with_max_states(limits.max_states.min(most * SLACK));
    let product = within_limits(left.intersection(right, limits))?;
    Ok(product.filter(|product| product.state_count() <= most))
}

/// The intersection of one or more automata.
pub(super) fn all(automata: &[Dfa], limits: Limits) -> Result<Dfa> {
    let first = automata[0].clone();
    automata[1..].iter().try_fold(first, |product, next| product.intersection(next, limits))
}
