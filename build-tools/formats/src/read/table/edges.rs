//! A row for each edge.

use std::collections::{HashMap, HashSet};

use super::cells::{Cell, Row};
use super::header::Column;
use super::signs;
use super::states::{BRACKETS, Marked, TableStates, marked, truth};
use crate::error::{Span, quote};
use crate::read::drawing::{Caption, Drawing};
use crate::read::label::epsilon;
use crate::read::split;
use crate::{Error, Result};

/// What each column holds, if `header` is that of a list of edges.
pub(super) fn columns(header: &Row<'_>) -> Option<Vec<Column>> {
    let columns: Vec<_> = header.iter().map(|cell| Column::of(&cell.text)).collect();
    let is_once = |wanted| columns.iter().filter(|&&column| column == wanted).count() == 1;
    [Column::State, Column::Symbol, Column::Target].into_iter().all(is_once).then_some(columns)
}

/// The columns of a list without a header, if the states show which is which.
pub(super) fn infer_columns(rows: &[Row<'_>]) -> Option<Vec<Column>> {
    let names =
        |at: usize| rows.iter().filter_map(move |row| Some(Marked::new(&row.get(at)?.text).name));
    let sources: HashSet<_> = names(0).collect();
    let has_states = |at| names(at).any(|name| sources.contains(name));
    match (has_states(1), has_states(2)) {
        _ if rows.iter().any(|row| row.len() != 3 && row.len() != 1) => None,
        (false, true) => Some(vec![Column::State, Column::Symbol, Column::Target]),
        (true, false) => Some(vec![Column::State, Column::Target, Column::Symbol]),
        _ => None,
    }
}

/// Reads the `rows` of the table `text`.
pub(super) fn read(text: &str, columns: &[Column], rows: &mut [Row<'_>]) -> Result<Drawing> {
    let [source, symbol, target] = [Column::State, Column::Symbol, Column::Target]
        .map(|wanted| columns.iter().position(|&column| column == wanted).unwrap_or_default());
    signs::respell(rows, source, |at| at == target);
    let (mut states, mut sources, mut flags) = (TableStates::new(), Vec::new(), HashMap::new());
    // A line of prose is no state, and neither is the header again.
    let is_prose = |row: &Row<'_>| {
        row.len() == 1
            && Marked::new(&row[0].text).name.contains(' ')
            && !Marked::new(&row[0].text).has_mark()
    };
    let rows = rows.iter().filter(|row| !is_prose(row) && self::columns(row).is_none());
    for row in rows.clone() {
        if let Some(extra) = row.get(columns.len()) {
            return Err(Error::at(&extra.span, "this cell has no heading above it")
                .help("a cell with a comma needs quotes around it"));
        }
        let cell =
            row.get(source).ok_or_else(|| Error::at(&row[0].span, "this row names no state"))?;
        let state = states.declare(marked(cell, columns.iter().copied().zip(row))?, &cell.span);
        // A flag that differs between the rows of a state is about something else.
        for at in (0..columns.len())
            .filter(|&at| matches!(columns[at], Column::IsStart | Column::IsAccepting))
        {
            if let Some(flag) = row.get(at).filter(|flag| !flag.text.is_empty())
                && *flags.entry((state, at)).or_insert(truth(&flag.text)) != truth(&flag.text)
            {
                let message = format!("this contradicts an earlier row for {}", quote(&cell.text));
                return Err(Error::at(&flag.span, message)
                    .help("a flag applies to the source state of the row's edge"));
            }
        }
        sources.push(state);
    }
    // What a cell such as `p q` or `null` means depends on the states that other cells name.
    for cell in rows.clone().filter_map(|row| row.get(target)) {
        for state in states.targets(&cell.text, &[',', ';']) {
            if !state.name.contains(LOOSE_SEPARATORS) {
                states.declare_target(state, &cell.span);
            }
        }
    }
    states.drawing.warnings.extend(dash_warning(rows.clone(), &sources, symbol, target));
    for (row, from) in rows.zip(sources) {
        let end = row[row.len() - 1].span.end;
        let missing = Cell { span: end..end, ..Cell::default() };
        let (symbol, target) =
            (row.get(symbol).unwrap_or(&missing), row.get(target).unwrap_or(&missing));
        let space = [' ', '\t'].into_iter().find_map(|blank| lone_blank(text, row, symbol, blank));
        let space = space.filter(|_| !target.text.is_empty());
        states.drawing.may_pad_labels |= space.is_some();
        let label = match space {
            Some(span) => Caption::new(&text[span.clone()], span),
            None => Caption::new(&symbol.text, symbol.span.clone()),
        };
        for state in targets(&states, target)? {
            let to = states.declare_target(state, &target.span);
            states.drawing.add_arrow(from, label.clone(), to)?;
        }
    }
    Ok(states.drawing)
}

/// A warning for an edge whose symbol is `-`, if the table also uses a dash for "nothing", as a row
/// `*q, -, -` does that only declares its state. `sources` has the state of each row.
fn dash_warning<'r>(
    mut rows: impl Iterator<Item = &'r Row<'r>> + Clone,
    sources: &[usize],
    symbol: usize,
    target: usize,
) -> Option<Error> {
    let is_dash = |row: &Row<'_>, at: usize| row.get(at).is_some_and(|cell| cell.text == "-");
    let blank = rows.clone().position(|row| is_dash(row, symbol) && is_dash(row, target))?;
    if sources.iter().filter(|&&source| source == sources[blank]).count() > 1 {
        return None;
    }
    let edge = rows.find(|row| is_dash(row, symbol) && !is_dash(row, target))?;
    let warning = Error::at(&edge[symbol].span, "`-` is read as a symbol, but may stand for ε");
    Some(warning.hint(epsilon::offer("-")).help("or write `'-'` for the symbol"))
}

/// What may separate the members of a set, but may as well be part of a name.
const LOOSE_SEPARATORS: &[char] = &[' ', '|', '\n'];

/// The states that `cell` names. `p q` is a set if both are states, and one name if neither is.
fn targets<'a>(states: &TableStates, cell: &'a Cell<'_>) -> Result<Vec<Marked<'a>>> {
    if Marked::new(&cell.text).is_bare_mark() {
        return Err(Error::at(&cell.span, "this cell has a mark, but names no state")
            .help("give the state a name with a letter in it"));
    }
    let is_known = |state: &Marked<'_>| states.get(state.name).is_some();
    let by_commas = states.targets(&cell.text, &[',', ';']);
    if by_commas.iter().all(is_known) {
        return Ok(by_commas);
    }
    let members = states.targets(&cell.text, &[',', ';', ' ', '|', '\n']);
    let is_set = members.iter().all(is_known)
        || by_commas.len() == 1 && split::inside(&cell.text, &BRACKETS[..1]).is_some()
        || members.iter().skip(1).any(|state| state.is_marked_name()) && by_commas.len() == 1;
    let known = |list: &[Marked<'_>]| list.iter().filter(|state| is_known(state)).count();
    if is_set {
        Ok(members)
    } else if known(&members) == known(&by_commas) {
        Ok(by_commas)
    } else {
        let message = format!("{} may be one state, or a set of states", quote(&cell.text));
        Err(Error::at(&cell.span, message)
            .help("write a set as `{A, B}`, or give the state a row of its own"))
    }
}

/// The place of the one `blank` that the empty `cell` holds, if no other cell of its row is padded.
///
/// That is how programs write the symbol for a space, and how some people write no symbol.
fn lone_blank(text: &str, row: &Row<'_>, cell: &Cell<'_>, blank: char) -> Option<Span> {
    let is_padded = |cell: &Cell<'_>| {
        text[..cell.span.start].ends_with(blank) || text[cell.span.end..].starts_with(blank)
    };
    if !cell.text.is_empty() || row.iter().any(|cell| !cell.text.is_empty() && is_padded(cell)) {
        return None;
    }
    // An empty cell stands after its spaces, but one that ends the row is not kept at all.
    let is_last = row.last().is_some_and(|last| last.span.end == cell.span.start);
    let end = cell.span.start + if is_last { 2 } else { 0 };
    let before = text.get(..end)?.strip_suffix(blank)?;
    let is_whole = !is_last || text[end..].chars().next().is_none_or(|c| c == '\n');
    (before.ends_with([',', ';', '\t', '|']) && is_whole).then(|| end - 1..end)
}
