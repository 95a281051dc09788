//! Which states start and accept: as the file marks them, or as the user says.

use std::collections::HashMap;

use arden_automata::{Hint, HintValue, Setting};

use super::drawing::{Drawing, State};
use super::{Options, split};
use crate::error::quote;
use crate::{Error, Result};

/// Applies the states that `options` name, and checks that both questions have an answer.
pub(super) fn settle(drawing: &mut Drawing, options: &Options) -> Result<()> {
    let states = &mut drawing.states;
    let has_start = states.iter().any(|state| state.start) && drawing.start_doubt.is_none();
    let has_accepting =
        states.iter().any(|state| state.accepting) && drawing.accept_doubt.is_none();
    if let Some(names) = options.start.as_ref().filter(|_| !(options.are_defaults && has_start)) {
        let chosen = choose(states, names, Setting::Start)?;
        states.iter_mut().zip(chosen).for_each(|(state, chosen)| state.start = chosen);
    } else if let Some(doubt) = drawing.start_doubt.take() {
        return Err(doubt.hint(hint(Setting::Start, states)));
    }
    if let Some(names) =
        options.accept.as_ref().filter(|_| !(options.are_defaults && has_accepting))
    {
        let chosen = choose(states, names, Setting::Accept)?;
        states.iter_mut().zip(chosen).for_each(|(state, chosen)| state.accepting = chosen);
    } else if let Some(doubt) = drawing.accept_doubt.take() {
        return Err(doubt.hint(hint(Setting::Accept, states)));
    }

    let [mark_start, mark_accepting] = drawing.marks;
    let start = (Setting::Start, format!("to mark the start in the file, {mark_start}"));
    let accept =
        (Setting::Accept, format!("to mark accepting states in the file, {mark_accepting}"));
    let has_start = states.iter().any(|state| state.start);
    let (message, missing) = match (has_start, has_accepting || options.accept.is_some()) {
        (true, true) => return Ok(()),
        (false, true) => ("no start state is marked", vec![start]),
        (true, false) => ("no accepting state is marked", vec![accept]),
        (false, false) => ("no start and no accepting state is marked", vec![start, accept]),
    };
    let has_output = |state: &State| state.name.contains(['|', '/']);
    let is_moore = !has_accepting && states.iter().all(has_output);
    let kind = if is_moore { ": this looks like a Moore machine, which has none" } else { "" };
    let (hints, help): (_, Vec<_>) =
        missing.into_iter().map(|(setting, help)| (hint(setting, states), help)).unzip();
    let error = Error { hints, ..Error::new(format!("{message}{kind}")) };
    Err(error.help(format!("{}\n{}", listed(states), help.join("\n"))))
}

/// For each state, whether `entries` name it.
fn choose(states: &[State], entries: &[String], setting: Setting) -> Result<Vec<bool>> {
    let ids = states.iter().zip(0..).filter_map(|(state, at)| Some((state.id.as_deref()?, at)));
    let names = states.iter().zip(0..).map(|(state, at)| (state.name.as_str(), at));
    // A name comes later, and so wins over an id.
    let known: HashMap<&str, usize> = ids.chain(names).collect();
    let mut chosen = vec![false; states.len()];
    for entry in entries.iter().map(|entry| entry.trim()) {
        let names =
            if known.contains_key(entry) { vec![entry] } else { split::items(entry, &[',']) };
        for name in names.into_iter().filter(|name| !name.is_empty()) {
            let unknown = || {
                let error =
                    Error::new(format!("an option names an unknown state, {}", quote(name)));
                error.hint(hint(setting, states)).help(listed(states))
            };
            chosen[*known.get(name).ok_or_else(unknown)?] = true;
        }
    }
    Ok(chosen)
}

/// Asks for the start or the accepting states, and offers all of `states`.
fn hint(setting: Setting, states: &[State]) -> Hint {
    let action =
        if setting == Setting::Start { "name the start" } else { "name the accepting states" };
    let value = |state: &State| HintValue { name: state.name.clone(), meaning: None };
    Hint { values: states.iter().map(value).collect(), ..Hint::new(setting, action) }
}

pub(super) fn listed(states: &[State]) -> String {
    let names: Vec<_> = states.iter().take(20).map(|state| quote(&state.name)).collect();
    format!("the states are {}{}", names.join(", "), if states.len() > 20 { ", …" } else { "" })
}
