//! A right-linear `grammar` item, with a nonterminal for each state that matters.

use std::collections::BTreeMap;

use super::caption::string;
use super::dfa::pattern;
use crate::{Machine, names};

pub(super) fn write(machine: &Machine) -> String {
    let (automaton, arrows) = (&machine.automaton, machine.arrows());
    let (states, unit, useful) = (automaton.states(), automaton.unit(), automaton.useful_states());
    let names = names::nonterminals(states.iter().map(|state| state.name.as_str()).chain(["S"]));
    let (starts, others): (Vec<_>, Vec<_>) =
        (0..states.len()).filter(|&at| useful[at]).partition(|&at| states[at].start);

    let (name, head) = (names::identifier(&machine.name, "Automaton"), &names[states.len()]);
    let mut text = format!("pub grammar {name} {{\n");
    match starts.len() {
        0 => return format!("#[allow(unused)]\n{text}    {head} -> {head};\n}}\n"),
        1 => {}
        _ => text += &rule(head, &starts.iter().map(|&at| names[at].clone()).collect::<Vec<_>>()),
    }
    for at in starts.into_iter().chain(others) {
        let mut bodies = Vec::new();
        for arrow in arrows[at].iter().filter(|arrow| useful[arrow.to]) {
            let (set, next) = (pattern(&arrow.symbols, unit, &BTreeMap::new()), &names[arrow.to]);
            match arrow.symbols.len() {
                0 => {}
                _ if set.contains(" | ") => bodies.push(format!("({set}) {next}")),
                _ => bodies.push(format!("{set} {next}")),
            }
            bodies.extend(arrow.words.iter().map(|word| match word {
                [] => next.clone(),
                word => format!("{} {next}", string(unit, word)),
            }));
        }
        bodies.extend(states[at].accepting.then(|| "\"\"".to_owned()));
        text += &rule(&names[at], &bodies);
    }
    text + "}\n"
}

fn rule(head: &str, bodies: &[String]) -> String {
    match format!("    {head} -> {};\n", bodies.join(" | ")) {
        line if line.len() <= super::dfa::WIDTH => line,
        _ => format!("    {head} -> {};\n", bodies.join("\n        | ")),
    }
}
