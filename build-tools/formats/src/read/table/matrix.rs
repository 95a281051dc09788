//! A row for each state, and a column for each symbol.

use std::collections::HashSet;

use super::cells::{Cell, Row};
use super::header::Column;
use super::signs;
use super::states::{BRACKETS, Marked, TableStates, marked, truth, usual_truth};
use crate::error::quote;
use crate::read::drawing::{Caption, Drawing, OtherMachine};
use crate::read::label::{names_epsilon, only_char};
use crate::read::{events, split};
use crate::{Error, Result};

pub(super) fn read(header: &Row<'_>, rows: &mut [Row<'_>]) -> Result<Drawing> {
    let names = names_column(header);
    signs::respell(rows, names, |at| at > names);
    let rows = &*rows;
    let columns = columns(header, rows)?;
    let mut states = TableStates::new();
    let mut labels = Vec::new();
    for (cell, &column) in header.iter().zip(&columns) {
        let event = events::declaration(&cell.text).map(|(name, ..)| name);
        states.drawing.events.extend(event.map(|_| Caption::new(&cell.text, cell.span.clone())));
        let label = Caption::new(event.unwrap_or(&cell.text), cell.span.clone());
        labels.push((column == Column::Symbol).then_some(label));
    }

    states.drawing.label_doubt = doubtful_heading(&labels, rows);

    let mut owned = Vec::new();
    for row in state_rows(header, rows) {
        let cell =
            row.get(names).ok_or_else(|| Error::at(&row[0].span, "this row names no state"))?;
        let state = marked(cell, columns.iter().copied().zip(row))?;
        if states.get(state.name).is_some() {
            return Err(Error::at(&cell.span, format!("state {} has two rows", quote(state.name)))
                .help(
                    "put several targets in one cell, as `{A, B}`. \
                 If this is a list of edges, give it the header `from, symbol, to`",
                ));
        }
        owned.push((states.declare(state, &cell.span), row));
    }
    for (from, row) in owned {
        for (at, cell) in row.iter().enumerate().filter(|(_, cell)| !cell.text.trim().is_empty()) {
            match (columns.get(at), labels.get(at)) {
                (_, Some(Some(label))) => add_moves(&mut states, from, label, cell)?,
                (None | Some(Column::Blank), _) if !states.targets(&cell.text, &[]).is_empty() => {
                    return Err(Error::at(&cell.span, "this cell has no symbol above it").help(
                        "give its column a heading: a symbol, `' '` for a space, or `ε`. \
                         A set of states needs quotes or braces, as `{A, B}`",
                    ));
                }
                _ => {}
            }
        }
    }
    Ok(states.drawing)
}

/// A heading that is read as a symbol, but probably is none. `labels` has an entry for each column.
fn doubtful_heading(labels: &[Option<Caption>], rows: &[Row<'_>]) -> Option<(Caption, Error)> {
    let headings =
        || labels.iter().enumerate().filter_map(|(at, label)| Some((at, label.as_ref()?)));
    let doubt = |label: &Caption, what: &str, help| {
        let error =
            Error::at(&label.span, format!("the heading {} may {what}", quote(label.as_str())));
        Some((label.clone(), error.help(help)))
    };
    if let Some((_, first)) = headings().next()
        && let Some(symbol) = introduced_symbol(first.as_str())
        && headings().all(|(_, label)| {
            introduced_symbol(label.as_str()).is_some() || names_epsilon(label.as_str())
        })
    {
        let what = format!("stand for the symbol `{symbol}`");
        return doubt(first, &what, "or head each column with its symbol alone");
    }
    // Such a column passes for one of transitions only if its cells happen to name states.
    let (at, label) = headings().find(|&(at, label)| {
        let mut below = rows.iter().filter_map(|row| row.get(at));
        match label.as_str() {
            "F" => below.all(|cell| usual_truth(&cell.text).is_some()),
            text => Column::of(text) == Column::Remark || text.eq_ignore_ascii_case("name"),
        }
    })?;
    let is_symbol =
        |text: &str| only_char(text).is_some_and(|c| !c.is_uppercase()) || names_epsilon(text);
    headings().all(|(other, label)| other == at || is_symbol(label.as_str())).then_some(())?;
    doubt(
        label,
        "not be a symbol",
        "or remove the column, or head it `accepting` if it marks states",
    )
}

/// The `0` of a heading such as `Input 0`, `on_0`, `x=0` or `δ(q, 0)`.
fn introduced_symbol(heading: &str) -> Option<char> {
    let mut chars = heading.strip_suffix(')').unwrap_or(heading).chars();
    let symbol = chars.next_back()?;
    let before = chars.as_str().to_lowercase();
    let words = before.trim_end_matches([' ', '_', '=', ':', ',', '(']);
    let is_introduction =
        ["input", "in", "symbol", "on", "read", "x", "δ(q", "delta(q", "δ"].contains(&words);
    (is_introduction && words.len() < before.len()).then_some(symbol)
}

/// The column with the names of the states.
fn names_column(header: &Row<'_>) -> usize {
    // Before the names there may be flags, or the row numbers of a data frame.
    let is_aside = |cell: &&Cell<'_>| {
        matches!(Column::of(&cell.text), Column::Blank | Column::IsStart | Column::IsAccepting)
    };
    let skipped = header.iter().take_while(is_aside).count();
    let has_names = header.get(skipped).is_some_and(|cell| Column::of(&cell.text) == Column::State);
    if has_names { skipped } else { 0 }
}

/// What each column holds. A heading such as `start` is a symbol if there are states below it.
fn columns(header: &Row<'_>, rows: &[Row<'_>]) -> Result<Vec<Column>> {
    let names = names_column(header);
    let known: HashSet<_> =
        rows.iter().filter_map(|row| Some(Marked::new(&row.get(names)?.text).name)).collect();

    let column = |(at, cell): (usize, &Cell<'_>)| {
        let mut below = rows.iter().filter_map(|row| row.get(at)).map(|cell| &*cell.text);
        let is_move =
            |text: &str| known.contains(text) || text.len() < 2 && usual_truth(text) == Some(false);
        let is_flag = |text: &str| {
            usual_truth(text).is_some() || truth(text).is_some() && !known.contains(text)
        };
        Ok(match Column::of(&cell.text) {
            _ if at == names => Column::State,
            Column::Blank if at < names => Column::Remark,
            Column::Blank => Column::Blank,
            flag @ (Column::IsStart | Column::IsAccepting)
                if below.clone().all(is_flag)
                    || cell.text.to_lowercase().contains("state")
                    || !below.clone().all(is_move) =>
            {
                flag
            }
            Column::Remark if !below.all(is_move) => Column::Remark,
            Column::OtherMachine(OtherMachine::Mealy) => {
                return Err(OtherMachine::Moore.error(&cell.span));
            }
            _ => Column::Symbol,
        })
    };
    header.iter().enumerate().map(column).collect()
}

/// The rows of states, less the lines of prose and the header where it is repeated.
fn state_rows<'r, 'a>(header: &Row<'_>, rows: &'r [Row<'a>]) -> Vec<&'r Row<'a>> {
    let is_wordy = |row: &Row<'_>| {
        let Marked { name, start, .. } = Marked::new(&row[0].text);
        name.contains(' ') && !name.contains(',') && !start
    };
    // A state of several words is told from prose by a move to it, or from it.
    let (mut names, mut targets) = (HashSet::new(), HashSet::new());
    if rows.iter().any(is_wordy) {
        names.extend(rows.iter().map(|row| Marked::new(&row[0].text).name));
        targets.extend(rows.iter().flat_map(moves));
    }
    let is_prose = |row: &Row<'_>| {
        let mut stems = stems(Marked::new(&row[0].text).name);
        let has_odd_mark = row.len() > 1 && stems.any(|stem| targets.contains(stem));
        is_wordy(row)
            && !has_odd_mark
            && !targets.contains(Marked::new(&row[0].text).name)
            && !moves(row).any(|to| names.contains(to))
    };
    let is_header =
        |row: &Row<'_>| row.iter().map(|cell| &cell.text).eq(header.iter().map(|cell| &cell.text));
    rows.iter().filter(|row| !is_prose(row) && !is_header(row)).collect()
}

/// What may be the name in `q (goal)` or `goal q`, if the rest is a mark that is not known.
fn stems(name: &str) -> impl Iterator<Item = &str> {
    let words =
        name.split_once(' ').filter(|(_, rest)| rest.starts_with('(') || !rest.contains(' '));
    words.into_iter().flat_map(<[_; 2]>::from)
}

/// What may be the names of states, in the cells after the first.
fn moves<'r>(row: &'r Row<'_>) -> impl Iterator<Item = &'r str> {
    let sets =
        row[1..].iter().map(|cell| split::inside(&cell.text, BRACKETS).unwrap_or(&cell.text));
    sets.flat_map(|set| split::items(set, &[',', ';'])).map(|name| Marked::new(name).name)
}

fn add_moves(
    states: &mut TableStates,
    from: usize,
    label: &Caption,
    cell: &Cell<'_>,
) -> Result<()> {
    for target in states.targets(&cell.text, &[',', ';', '|', ' ']) {
        if states.get(target.name).is_none() {
            if let Some(foreign) = OtherMachine::of_label(&cell.text)
                && cell.text.split_once('/').is_some_and(|(to, output)| {
                    states.get(to.trim()).is_some() && states.get(output.trim()).is_none()
                        || output.trim().parse::<u8>().is_ok()
                })
            {
                return Err(foreign.error(&cell.span));
            }
            let is_longer = |name: &&String| stems(name).any(|stem| stem == target.name);
            if let Some(name) = states.drawing.states.iter().map(|s| &s.name).find(is_longer) {
                let message = format!(
                    "state {} has no row, unless {} has a mark that arden does not know",
                    quote(target.name),
                    quote(name)
                );
                return Err(Error::at(&cell.span, message)
                    .help("in that row write `(start)` or `(accept)`, or only the name"));
            }
            let is_flag = truth(target.name).is_some() && target.name.parse::<f64>().is_err();
            let otherwise = if is_flag {
                "If this column marks states, give it the heading `start` or `accepting`"
            } else {
                "If this is a list of edges, give it the header `from, symbol, to`"
            };
            let error = Error::at(&cell.span, format!("state {} has no row", quote(target.name)));
            return Err(error.help(format!(
                "give it a row, which may be empty, or write `-` for no transition. {otherwise}"
            )));
        }
        let to = states.declare_target(target, &cell.span);
        states.drawing.add_arrow(from, label.clone(), to)?;
    }
    Ok(())
}
