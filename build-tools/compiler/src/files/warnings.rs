//! Warnings about an imported automaton that is valid, but probably not what its author meant.
//!
//! Most formats declare a state by mentioning it, so a mistyped name makes a new state and no error.

use std::collections::HashMap;
use std::ops::Range;

use arden_automata::{Automaton, StateId};

use crate::{Diagnostic, Level, nearest};

/// The most states that get a warning of one kind.
const MAX_WARNINGS: usize = 10;

/// Warnings about states that are unreachable, or whose names look like typos of other states.
///
/// `spans` has the place of each state that the file shows. Any others are inside a label's regex.
pub(super) fn about_states(automaton: &Automaton, spans: &[Range<usize>]) -> Vec<Diagnostic> {
    let states = automaton.states();
    let name = |state: StateId| states[state].name.as_str();
    let warning = |state: StateId, what: &str, help: &str| {
        let message = format!("state `{}` {what}", name(state));
        Diagnostic::in_text(Level::Warning, spans[state].clone(), &message, Some(help))
    };
    let mut is_dead_end: Vec<_> = states.iter().map(|state| !state.accepting).collect();
    let mut is_entered = vec![false; states.len()];
    for edge in automaton.edges() {
        is_dead_end[edge.from] = false;
        is_entered[edge.to] |= edge.from != edge.to;
    }
    let mut is_reached = vec![true; states.len()];
    automaton.unreachable_states().into_iter().for_each(|state| is_reached[state] = false);
    let (reached, unreached): (Vec<_>, Vec<_>) = (0..spans.len()).partition(|&at| is_reached[at]);

    let mut warnings = Vec::new();
    for (&state, count) in unreached.iter().zip(1..=MAX_WARNINGS) {
        // `q1` differs from `q2` as little as a typo would. So a name with a different number is
        // suggested only if that state is a dead end and nothing enters this one.
        let digits = |state| name(state).matches(char::is_numeric);
        let likely = reached
            .iter()
            .filter(|&&at| is_dead_end[at] && !is_entered[state] || digits(at).eq(digits(state)));
        let help = match nearest(name(state), likely.map(|&at| name(at))) {
            Some(near) => format!("are `{}` and `{near}` meant to be one state?", name(state)),
            None => "add a transition that leads to it, or remove it".to_owned(),
        };
        let others = match unreached.len() - count {
            more @ 1.. if count == MAX_WARNINGS => format!(", nor can {more} more"),
            _ => String::new(),
        };
        warnings.push(warning(state, &format!("cannot be reached from the start{others}"), &help));
    }

    // The intended state may be reachable by another path. The typo then shows only as a dead end.
    let live = reached.iter().filter(|&&at| !is_dead_end[at]);
    let live: HashMap<_, _> = live.map(|&at| (name(at).to_lowercase(), name(at))).collect();
    let typos = reached.iter().filter(|&&at| is_dead_end[at]).filter_map(|&state| {
        let help = format!("did you mean `{}`?", live.get(&name(state).to_lowercase())?);
        Some(warning(state, "does not accept, and no transition leaves it", &help))
    });
    warnings.extend(typos.take(MAX_WARNINGS));
    warnings
}

/// The warning for an automaton whose language is empty.
pub(super) fn accepts_nothing() -> Diagnostic {
    let help = "no path leads from a start state to an accepting state";
    Diagnostic::in_text(Level::Warning, 0..0, "the automaton accepts nothing", Some(help))
}
