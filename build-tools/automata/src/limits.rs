//! Bounds on what may blow up.

use crate::{Error, Result};

/// Bounds on determinisation and on regex size, both exponential at worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// The most states of any automaton built on the way. The default is 100,000.
    ///
    /// It bounds transitions too, at 100 for each state allowed.
    pub max_states: usize,
    /// The longest regex, in characters. The default is 100,000.
    pub max_regex_len: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self { max_states: 100_000, max_regex_len: 100_000 }
    }
}

impl Limits {
    /// These limits with another `max_states`.
    #[must_use]
    pub fn with_max_states(self, max_states: usize) -> Self {
        Self { max_states, ..self }
    }

    /// These limits with another `max_regex_len`.
    #[must_use]
    pub fn with_max_regex_len(self, max_regex_len: usize) -> Self {
        Self { max_regex_len, ..self }
    }

    pub(crate) fn check_states(self, states: usize) -> Result<()> {
        if states > self.max_states {
            return Err(Error::TooManyStates { limit: self.max_states });
        }
        Ok(())
    }

    /// Few states can still fill memory, if each has many transitions or stands for a large set.
    pub(crate) fn check_transitions(self, transitions: usize) -> Result<()> {
        if transitions / 100 > self.max_states.max(1_000) {
            return Err(Error::TooManyTransitions { limit: self.max_states });
        }
        Ok(())
    }
}
