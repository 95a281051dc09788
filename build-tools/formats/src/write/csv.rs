//! CSV: a matrix, or a list of edges if a matrix would be huge.
//!
//! No cell begins with `=`, `+`, `-` or `@`, which would make it a formula in a spreadsheet: states
//! go by their identifiers, the start has `→`, and signs are in quotes.

use std::collections::BTreeMap;

use arden_automata::{Label, Limits, SymbolSet, Unit};

use super::caption::{is_alphanumeric, quoted, word};
use crate::read::table::is_corner;
use crate::{Machine, names};

/// The most cells of a matrix.
const MAX_CELLS: usize = 1_000_000;

pub(super) fn write(machine: &Machine) -> String {
    let legal = machine.state_identifiers();
    let unlike_a_header = |name: &str| format!("{}{name}", if is_corner(name) { "q_" } else { "" });
    let names = names::distinct(legal.iter().map(String::as_str), unlike_a_header);
    let marked = machine.automaton.states().iter().zip(&names).map(|(state, name)| {
        format!(
            "{}{}{name}",
            if state.start { "→" } else { "" },
            if state.accepting { "*" } else { "" }
        )
    });
    let marked: Vec<_> = marked.collect();
    let rows = matrix(machine, &names, &marked).unwrap_or_else(|| edges(machine, &names, &marked));
    let line = |row: Vec<String>| row.into_iter().map(cell).collect::<Vec<_>>().join(",") + "\n";
    rows.into_iter().map(line).collect()
}

fn matrix(machine: &Machine, names: &[String], marked: &[String]) -> Option<Vec<Vec<String>>> {
    let (automaton, unit) = (&machine.automaton, machine.automaton.unit());
    let (classes, within) = automaton.classes(Limits::default()).ok()?;
    let mut header = vec!["state".to_owned()];
    // The columns of each class. An event has one to itself.
    let mut columns = vec![Vec::new(); classes.len()];
    for (symbol, name) in machine.event_identifiers() {
        classes
            .iter()
            .position(|class| class.contains(symbol))
            .inspect(|&at| columns[at].push(header.len()));
        header.push(format!("{name} = {}", quoted(unit, symbol)));
    }
    for (class, columns) in classes.iter().zip(&mut columns).filter(|_| machine.events.is_empty()) {
        columns.push(header.len());
        header.push(symbols(class, unit));
    }
    let mut words = BTreeMap::new();
    let mut cells = BTreeMap::<_, Vec<_>>::new();
    for (edge, classes) in automaton.edges().iter().zip(&within) {
        let mut places: Vec<_> =
            classes.iter().flat_map(|&class| &columns[class]).copied().collect();
        if let Label::Word(letters) = &edge.label {
            places.push(*words.entry(letters).or_insert_with(|| {
                header.push(word(unit, letters));
                header.len() - 1
            }));
        }
        places
            .into_iter()
            .for_each(|column| cells.entry((edge.from, column)).or_default().push(edge.to));
    }
    if header.len() == 1 {
        header.push(word(unit, &[]));
    }
    if header.len() * names.len() > MAX_CELLS {
        return None;
    }

    let mut rows: Vec<_> = marked.iter().map(|_| vec![String::new(); header.len()]).collect();
    rows.iter_mut().zip(marked).for_each(|(row, name)| row[0].clone_from(name));
    for ((from, column), mut targets) in cells {
        targets.sort_unstable();
        targets.dedup();
        let listed = targets.iter().map(|&to| names[to].as_str()).collect::<Vec<_>>().join(", ");
        rows[from][column] = if targets.len() == 1 { listed } else { format!("{{{listed}}}") };
    }
    rows.insert(0, header);
    Some(rows)
}

fn edges(machine: &Machine, names: &[String], marked: &[String]) -> Vec<Vec<String>> {
    let unit = machine.automaton.unit();
    let mut rows = vec![["from", "symbol", "to"].map(String::from).to_vec()];
    for (name, arrows) in marked.iter().zip(machine.arrows()) {
        if arrows.is_empty() {
            rows.push(vec![name.clone(), String::new(), String::new()]);
        }
        for arrow in arrows {
            let label = machine.caption_of(&arrow, |_, set| symbols(set, unit));
            rows.push(vec![name.clone(), label, names[arrow.to].clone()]);
        }
    }
    rows
}

/// `set` as a list that has only one reading: `a, b`, `[0-9]`, `'!'-'/'`.
fn symbols(set: &SymbolSet, unit: Unit) -> String {
    let bare =
        |symbol| char::from_u32(symbol).filter(|_| unit == Unit::Char && is_alphanumeric(symbol));
    let single = |symbol| bare(symbol).map_or_else(|| quoted(unit, symbol), String::from);
    let items = set.ranges().iter().flat_map(|&(low, high)| match (bare(low), bare(high)) {
        _ if high - low < 3 => (low..=high).map(single).collect(),
        (Some(low), Some(high)) => vec![format!("[{low}-{high}]")],
        _ => vec![format!("{}-{}", quoted(unit, low), quoted(unit, high))],
    });
    items.collect::<Vec<_>>().join(", ")
}

fn cell(text: String) -> String {
    if text.contains([',', '"', ';', '|']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}
