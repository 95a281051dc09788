//! Limits on the size of an explanation. Each recorded step holds the whole automaton, with every
//! label in full.

use arden_automata::{Conversion, Error, Limits, Method};
use arden_compiler::Definition;

use crate::page::count;

pub(crate) const MAX_STATES: usize = 50;
/// The closure has a table of all pairs for each state.
const MAX_CLOSURE_STATES: usize = 12;
const MAX_LENGTH: usize = 20_000;

/// Why a conversion is not shown.
pub enum Refusal {
    /// The steps would be too many or too long to show.
    TooLarge {
        /// Which limit is exceeded.
        message: String,
        /// What the user can do instead.
        help: &'static str,
    },
    /// The conversion itself fails. A trial run finds this without the cost of recording steps.
    Failed(Error),
}

/// `limits`, for an automaton that will be shown.
pub(crate) fn display_limits(limits: Limits) -> Limits {
    limits.with_max_states(limits.max_states.min(MAX_STATES))
}

/// Checks that the steps of `conversion`, which is set up as `definition` says, are few and small enough.
pub fn check_size(definition: &Definition, conversion: &Conversion<'_>) -> Result<(), Refusal> {
    let too_many = |what: &str, states: String, limit: usize| Refusal::TooLarge {
        message: format!("{what} has {states}, and steps are shown for at most {limit}"),
        help: "`arden regex` converts it without the steps",
    };
    let method = definition.options.method;
    let limit = if method == Method::Closure { MAX_CLOSURE_STATES } else { MAX_STATES };
    let written = definition.automaton.states().len();
    if written > limit {
        return Err(too_many("the automaton", count(written, "state"), limit));
    }
    if method == Method::Reverse {
        let reversal = definition.automaton.to_nfa().reverse();
        if reversal.subsets(display_limits(Limits::default())).is_err() {
            return Err(too_many("the reversal's DFA", "too many states".into(), limit));
        }
    }
    // The search may take long, and keeps only the steps of its shortest regex.
    if method == Method::Best {
        return match definition.minimal().state_count() {
            states if states <= 4 * limit => Ok(()),
            states => Err(too_many("the minimal DFA", count(states, "state"), 4 * limit)),
        };
    }
    match conversion.clone().record(false).run().map(|converted| converted.regex.length()) {
        Ok(length) if length > MAX_LENGTH => Err(Refusal::TooLarge {
            message: format!(
                "the regex has {length} characters, and steps are shown for at most {MAX_LENGTH}"
            ),
            help: "try the method `weight` or `best`, or `arden regex` for the regex alone",
        }),
        outcome => outcome.map(drop).map_err(Refusal::Failed),
    }
}
