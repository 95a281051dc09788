//! Bounds on what may blow up.

use crate::{Error, Result};

/// Limits on the size of automata and regexes, both of which can grow exponentially.
///
/// ```
/// use arden_automata::{Error, Limits, Regex};
///
/// let limits = Limits::default().with_max_states(100);
/// let nfa = Regex::parse("[ab]*a[ab]{10}")?.to_nfa(limits)?;
/// assert!(matches!(nfa.determinize(limits), Err(Error::TooManyStates { .. })));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// The maximum number of states of any automaton, including intermediate automata. The default
    /// is 100,000.
    ///
    /// This also limits the number of transitions, to 100 for each allowed state.
    pub max_states: usize,
    /// The maximum length of a regex, in characters. The default is 100,000.
    pub max_regex_len: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self { max_states: 100_000, max_regex_len: 100_000 }
    }
}

impl Limits {
    /// Returns these limits with a different `max_states`.
    #[must_use]
    pub fn with_max_states(self, max_states: usize) -> Self {
        Self { max_states, ..self }
    }

    /// Returns these limits with a different `max_regex_len`.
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

    /// Limits transitions too, because a few states can still fill memory if each has many
    /// transitions or stands for a large set.
    pub(crate) fn check_transitions(self, transitions: usize) -> Result<()> {
        if transitions / 100 > self.max_states.max(1_000) {
            return Err(Error::TooManyTransitions { limit: self.max_states });
        }
        Ok(())
    }
}
