//! Finding the header, and what its words mean.

use std::collections::HashSet;

use super::cells::{Cell, Row};
use super::signs;
use super::states::Marked;
use crate::read::drawing::OtherMachine;

/// What a column holds, going by its heading.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Column {
    State,
    Symbol,
    Target,
    IsStart,
    IsAccepting,
    Remark,
    OtherMachine(OtherMachine),
    Blank,
    Other,
}

/// The first rows, among which the header is looked for.
const MAX_TITLE_ROWS: usize = 12;

impl Column {
    pub(super) fn of(heading: &str) -> Self {
        let word: String = heading.chars().take(40).filter(|c| c.is_alphanumeric()).collect();
        let is_bare = !heading.contains(['"', '\'']);
        let word = word.to_lowercase();
        match &*word {
            _ if heading.is_empty() => Self::Blank,
            _ if !is_bare => Self::Other,
            "state" | "states" | "from" | "fromstate" | "source" | "sourcestate" | "src"
            | "origin" | "current" | "currentstate" | "presentstate" | "estado" | "estados"
            | "état" | "etat" | "zustand" | "stato" | "origem" | "origen" => Self::State,
            "symbol" | "label" | "input" | "inputsymbol" | "read" | "on" | "char" | "character"
            | "letter" | "event" | "trigger" | "transition" | "símbolo" | "simbolo" | "symbole"
            | "entrada" => Self::Symbol,
            "to" | "tostate" | "target" | "targetstate" | "dst" | "dest" | "destination"
            | "next" | "nextstate" | "nextstates" | "newstate" | "destino" => Self::Target,
            "note" | "notes" | "comment" | "comments" | "description" | "meaning" | "remark"
            | "remarks" => Self::Remark,
            "output" | "outputs" => Self::OtherMachine(OtherMachine::Mealy),
            "pop" | "push" | "stack" => Self::OtherMachine(OtherMachine::Pushdown),
            "move" | "direction" => Self::OtherMachine(OtherMachine::Turing),
            _ => Self::of_flag(&word),
        }
    }

    /// `final`, `is_initial`, `accepting state` and their like, in lower case and without spaces.
    fn of_flag(word: &str) -> Self {
        let stem = ["is", "estado", "état", "etat"].iter().find_map(|is| word.strip_prefix(is));
        let stem = stem.unwrap_or(word);
        let stem = ["state", "states", "zustand"]
            .iter()
            .find_map(|s| stem.strip_suffix(s))
            .unwrap_or(stem);
        match stem {
            "start" | "starting" | "initial" | "inicial" => Self::IsStart,
            "accept" | "accepts" | "accepting" | "accepted" | "acceptance" | "final"
            | "aceptación" | "aceitação" | "acceptant" => Self::IsAccepting,
            // By themselves these are likely to be events.
            "init" if stem != word => Self::IsStart,
            "terminal" if stem != word => Self::IsAccepting,
            "end" if ["isend", "isendstate", "endzustand"].contains(&word) => Self::IsAccepting,
            _ => Self::Other,
        }
    }
}

/// Whether `text` is what people put in the corner of a matrix.
pub(crate) fn is_corner(text: &str) -> bool {
    matches!(Column::of(text), Column::Blank | Column::State)
        || ["δ", "Δ", "delta"].contains(&text)
        || text.contains(['\\', '/'])
}

/// Brings the names of the states, with their marks, into the first column.
pub(super) fn tidy(rows: &mut Vec<Row<'_>>) {
    drop_margin(rows);
    signs::respell_column(rows);
    join_marks(rows);
    bring_names_forward(rows);
}

fn drop_margin(rows: &mut [Row<'_>]) {
    let indent = |row: &Row<'_>| row.iter().take_while(|cell| cell.text.is_empty()).count();
    // A title may stand further left than the table.
    let margin = rows.iter().filter(|row| row.len() > 1).map(indent).min().unwrap_or(0);
    rows.iter_mut().for_each(|row| drop(row.drain(..margin.min(row.len() - 1))));
}

/// Joins a first column that has only marks to the second.
fn join_marks(rows: &mut Vec<Row<'_>>) {
    let is_mark = |cell: &Cell<'_>| Marked::new(&cell.text).is_bare_mark();
    let Some(first) = rows.iter().position(|row| is_mark(&row[0])) else { return };
    let needs_first = |row: &Row<'_>| {
        super::edges::columns(row).is_some_and(|columns| columns[0] == Column::State)
    };
    if rows[..first].iter().any(needs_first) {
        return;
    }
    if rows[first..].iter().all(|row| row.len() == 1 || row[0].text.is_empty() || is_mark(&row[0]))
    {
        rows.retain(|row| row.len() > 1);
        for row in rows {
            let mark = row.remove(0);
            if is_mark(&mark) {
                row[0].text = format!("{}{}", mark.text, row[0].text).into();
            }
        }
    }
}

/// Moves the names to the left of a matrix that has them elsewhere, as their marks and heading show.
fn bring_names_forward(rows: &mut [Row<'_>]) {
    let only_column = |is_marked: fn(&str) -> bool| {
        let cells = rows.iter().flat_map(|row| row.iter().enumerate());
        let mut marks = cells.filter(|(_, cell)| is_marked(&cell.text)).map(|(at, _)| at);
        marks.next().map(|at| Some(at).filter(|&at| at > 0 && marks.all(|other| other == at)))
    };
    let by_signs = || only_column(|text| signs::unsigned(text).is_some());
    let marked = only_column(|text| Marked::new(text).is_marked_name()).or_else(by_signs);
    let Some(at) = marked.flatten() else { return };
    let Some(header) = rows.iter().find(|row| row.len() > 1) else { return };
    let is_blank = |cell: &Cell<'_>| is_corner(&cell.text);
    if is_blank(&header[0])
        || !header.get(at).is_none_or(is_blank)
        || super::edges::columns(header).is_some()
    {
        return;
    }
    for row in rows.iter_mut().filter(|row| row.len() > 1) {
        let name = if at < row.len() { row.remove(at) } else { Cell::default() };
        row.insert(0, name);
        while row.len() > 1 && row.pop_if(|cell| cell.text.is_empty()).is_some() {}
    }
}

/// The index of the header. Titles may stand above it, and so may a heading that spans columns.
pub(super) fn find(rows: &[Row<'_>]) -> Option<usize> {
    let is_marked = |row: &Row<'_>| Marked::new(&row[0].text).has_mark();
    // A title may be decorated, but then it is alone in its row.
    let top = rows.iter().take(MAX_TITLE_ROWS).take_while(|row| row.len() == 1 || !is_marked(row));
    let is_state = |row: &Row<'_>| {
        let mut targets = rows.iter().skip(1).flat_map(|row| &row[1..]);
        !row[0].text.is_empty() && targets.any(|cell| cell.text == row[0].text)
    };
    let top: Vec<_> = top.enumerate().filter(|(_, row)| row.len() > 1).collect();
    let is_header = |row: &Row<'_>| {
        is_corner(&row[0].text) && !is_state(row) || super::edges::columns(row).is_some()
    };
    if let Some(first) = top.iter().position(|(_, row)| is_header(row)) {
        // `state, input` above `, 0, 1`.
        let is_lower =
            |&&(_, row): &&(usize, &Row<'_>)| is_header(row) && row.len() >= top[first].1.len();
        let spans = super::edges::columns(top[first].1).is_none();
        return Some(
            top.get(first + 1).filter(|_| spans).filter(is_lower).unwrap_or(&top[first]).0,
        );
    }
    // The corner says nothing, so the header is the first full row that is not prose.
    let names: HashSet<_> = rows.iter().map(|row| Marked::new(&row[0].text).name).collect();
    let has_moves = |row: &Row<'_>| row[1..].iter().any(|cell| names.contains(&*cell.text));
    let mut widths: Vec<_> = rows.iter().map(Vec::len).collect();
    widths.sort_unstable();
    let mut full = top.iter().filter(|(_, row)| row.len() >= widths[widths.len() / 2]);
    let could_head = |row: &Row<'_>| {
        !is_state(row)
            && !has_moves(row)
            && row.iter().all(|cell| cell.text.contains(char::is_alphanumeric))
    };
    let mut found = full.next()?;
    while let Some(next) =
        full.next().filter(|next| found.1[0].text.contains(' ') && could_head(next.1))
    {
        found = next;
    }
    let &(at, row) = found;
    // `S, a, b` may head a matrix that has a state `S`, or be an edge of that state.
    let is_repeated =
        rows[at + 1..].iter().any(|other| Marked::new(&other[0].text).name == row[0].text);
    let is_edge = || has_moves(row) || super::edges::infer_columns(&rows[at..]).is_some();
    (!((is_state(row) || is_repeated) && is_edge())).then_some(at)
}
