//! CSV and TSV: a matrix of states by symbols, or a list of edges.

mod cells;
mod edges;
mod header;
mod markdown;
mod matrix;
mod signs;
mod states;

use header::Column;
pub(crate) use header::is_corner;
use states::Marked;

use super::drawing::Drawing;
use crate::{Error, Result};

/// Whether some delimiter splits its lines, and they are not `.dfa` syntax.
pub(super) fn is_table(text: &str) -> bool {
    let is_code = text.contains("=>") || text.contains("{\n") || text.contains("#[");
    cells::delimiter(text).is_some() && !is_code || cells::is_markdown(text) || is_automaton(text)
}

/// Whether it has the arrow of a start, or is a sound table with a move and a marked state.
pub(super) fn is_automaton(text: &str) -> bool {
    // Other data has cells such as `>5` and `stock (initial)` too.
    let starts = |row: &cells::Row<'_>| {
        let first = row[0].text.split(['(', '[']).next().unwrap_or_default();
        row.len() > 1 && Marked::new(first).start && !first.starts_with('>')
    };
    cells::rows(text).is_ok_and(|rows| rows.iter().any(starts))
        || read(text).is_ok_and(|Drawing { states, arrows, .. }| {
            !arrows.is_empty() && states.iter().any(|state| state.start || state.accepting)
        })
}

pub(super) fn read(text: &str) -> Result<Drawing> {
    let mut rows = cells::rows(text)?;
    header::tidy(&mut rows);
    let Some(first) = rows.iter().position(|row| row.len() > 1) else {
        return Err(Error::new("this is not a table: no row has two cells")
            .help("put commas, semicolons or tabs between the cells"));
    };
    let Some(at) = header::find(&rows) else {
        // A title has no mark, but a state that is declared by itself has.
        let is_state = |row: &&cells::Row<'_>| Marked::new(&row[0].text).has_mark();
        let top = first - rows[..first].iter().rev().take_while(is_state).count();
        let columns = edges::infer_columns(&rows[top..]).ok_or_else(|| {
            Error::at(&rows[first][0].span, "expected a header above this row").help(
                "the header of a matrix lists its symbols, as in `state, a, b`, and the header of \
                 a list of edges is `from, symbol, to`",
            )
        })?;
        return edges::read(text, &columns, &mut rows[top..]);
    };
    let (above, body) = rows.split_at_mut(at + 1);
    let header = &above[at];
    let Some(columns) = edges::columns(header) else { return matrix::read(header, body) };
    for (column, cell) in columns.iter().zip(header) {
        if let Column::OtherMachine(foreign) = column {
            return Err(foreign.error(&cell.span));
        }
    }
    edges::read(text, &columns, body)
}
