//! A row for each edge.

use std::collections::{HashMap, HashSet};

use super::cells::{Cell, Row};
use super::header::Column;
use super::states::{Marked, States, marked, truth};
use crate::error::quote;
use crate::read::drawing::{Caption, Drawing};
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

pub(super) fn read(columns: &[Column], rows: &[Row<'_>]) -> Result<Drawing> {
    let [source, symbol, target] = [Column::State, Column::Symbol, Column::Target]
        .map(|wanted| columns.iter().position(|&column| column == wanted).unwrap_or_default());
    let (mut states, mut sources, mut flags) = (States::new(), Vec::new(), HashMap::new());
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
        let state = states.declare(marked(cell, columns.iter().copied().zip(row))?);
        // A flag that differs between the rows of a state is about something else.
        for at in (0..columns.len())
            .filter(|&at| matches!(columns[at], Column::IsStart | Column::IsAccepting))
        {
            if let Some(flag) = row.get(at).filter(|flag| !flag.text.is_empty())
                && *flags.entry((state, at)).or_insert(truth(&flag.text)) != truth(&flag.text)
            {
                let message = format!("an earlier row says otherwise of {}", quote(&cell.text));
                return Err(Error::at(&flag.span, message)
                    .help("a flag is about the state that its edge leaves"));
            }
        }
        sources.push(state);
    }
    for (row, from) in rows.zip(sources) {
        let end = row[row.len() - 1].span.end;
        let missing = Cell { span: end..end, ..Cell::default() };
        let (symbol, target) =
            (row.get(symbol).unwrap_or(&missing), row.get(target).unwrap_or(&missing));
        let label = Caption::new(&symbol.text, symbol.span.clone());
        for target in states.targets(&target.text, &[',', ';']) {
            let to = states.declare(target);
            states.drawing.add_arrow(from, label.clone(), to)?;
        }
    }
    Ok(states.drawing)
}
