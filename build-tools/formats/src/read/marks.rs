//! Which states start and accept: as the file marks them, or as the user says.

use std::collections::HashMap;

use super::drawing::{Drawing, State};
use super::{Options, split};
use crate::error::quote;
use crate::{Error, Result};

/// Applies `--start` and `--accept`, and checks that both questions have an answer.
pub(super) fn settle(drawing: &mut Drawing, options: &Options) -> Result<()> {
    let states = &mut drawing.states;
    let has_start = states.iter().any(|state| state.start) && drawing.start_doubt.is_none();
    let has_accepting = states.iter().any(|state| state.accepting);
    if let Some(names) = options.start.as_ref().filter(|_| !(options.are_defaults && has_start)) {
        let chosen = choose(states, names, "--start")?;
        states.iter_mut().zip(chosen).for_each(|(state, chosen)| state.start = chosen);
    } else if let Some(doubt) = drawing.start_doubt.take() {
        return Err(doubt);
    }
    if let Some(names) =
        options.accept.as_ref().filter(|_| !(options.are_defaults && has_accepting))
    {
        let chosen = choose(states, names, "--accept")?;
        states.iter_mut().zip(chosen).for_each(|(state, chosen)| state.accepting = chosen);
    }

    let [mark_start, mark_accepting] = drawing.marks;
    let start = format!("name the start with `--start STATE`, or {mark_start}");
    let accept = format!("name the accepting states with `--accept STATES`, or {mark_accepting}");
    let has_start = states.iter().any(|state| state.start);
    let (message, help) = match (has_start, has_accepting || options.accept.is_some()) {
        (true, true) => return Ok(()),
        (false, true) => ("no start state is marked", start),
        (true, false) => ("no accepting state is marked", accept),
        (false, false) => {
            ("no start and no accepting state is marked", format!("{start}\n{accept}"))
        }
    };
    let has_output = |state: &State| state.name.contains(['|', '/']);
    let is_moore = !has_accepting && states.iter().all(has_output);
    let kind = if is_moore { ": this looks like a Moore machine, which has none" } else { "" };
    Err(Error::new(format!("{message}{kind}")).help(format!("{help}\n{}", listed(states))))
}

/// For each state, whether `entries` name it.
fn choose(states: &[State], entries: &[String], flag: &str) -> Result<Vec<bool>> {
    let ids = states.iter().zip(0..).filter_map(|(state, at)| Some((state.id.as_deref()?, at)));
    let names = states.iter().zip(0..).map(|(state, at)| (state.name.as_str(), at));
    // A name comes later, and so wins over an id.
    let known: HashMap<&str, usize> = ids.chain(names).collect();
    let mut chosen = vec![false; states.len()];
    for entry in entries.iter().map(|entry| entry.trim()) {
        let names =
            if known.contains_key(entry) { vec![entry] } else { split::items(entry, &[',']) };
        for name in names.into_iter().filter(|name| !name.is_empty()) {
            let message = || format!("`{flag}` names an unknown state, {}", quote(name));
            chosen[*known.get(name).ok_or_else(|| Error::new(message()).help(listed(states)))?] =
                true;
        }
    }
    Ok(chosen)
}

fn listed(states: &[State]) -> String {
    let names: Vec<_> = states.iter().take(20).map(|state| quote(&state.name)).collect();
    format!("the states are {}{}", names.join(", "), if states.len() > 20 { ", …" } else { "" })
}
