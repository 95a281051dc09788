//! Limits on the total size of the input, whose parts may each be within the engine's limits.

use arden_automata::{Lang, Limits};

use crate::diagnostic::{Diagnostic, Site};

/// The [footprint](Lang::footprint) that a budget allows for each state of `max_states`.
const PER_STATE: usize = 100;

/// What a language takes besides its footprint.
const OVERHEAD: usize = 10;

/// The sum of the languages that one expression has made, or that one file keeps.
#[derive(Default)]
pub(super) struct Budget {
    spent: usize,
    /// Follows the largest `max_states` so far, so that one large item does not doom the next.
    allowed: usize,
}

impl Budget {
    pub(super) fn spend(
        &mut self,
        lang: &Lang,
        limits: Limits,
        site: impl Into<Site>,
    ) -> Result<(), Diagnostic> {
        let states = limits.max_states.max(Limits::default().max_states);
        self.allowed = self.allowed.max(states * PER_STATE);
        self.spent += OVERHEAD + lang.footprint();
        if !self.is_spent() {
            return Ok(());
        }
        let message = format!(
            "the languages up to this point are together larger than `max_states` = {} allows",
            limits.max_states
        );
        Err(Diagnostic::error(site, message).needs_more_states(limits.max_states))
    }

    pub(super) fn is_spent(&self) -> bool {
        self.spent > self.allowed
    }
}

/// Checks the size of an automaton before its word labels are expanded, which adds `symbols`
/// states.
///
/// Words that start alike share their states later, so there may be more than `max_states`.
pub(super) fn check_word_states(
    symbols: usize,
    limits: Limits,
    site: impl Into<Site>,
) -> Result<(), Diagnostic> {
    let limit = limits.max_states;
    if symbols / 10 <= limit.max(Limits::default().max_states) {
        return Ok(());
    }
    let message = format!("the words here are longer than `max_states` = {limit} allows");
    Err(Diagnostic::error(site, message).needs_more_states(limit))
}
