//! Rows of cells.
//!
//! The `csv` crate keeps no place for a cell, takes a quote after a space as text, and knows nothing
//! of a set such as `{A, D}` that was typed without quotes.

use std::borrow::Cow;

use super::markdown;
use super::states::Marked;
use crate::error::Span;
use crate::{Error, Result};

/// The delimiters in order of preference. An earlier one is less likely to occur by chance.
const DELIMITERS: [char; 4] = ['\t', ';', ',', '|'];

/// The most cells in a table, empty ones at the end of a row aside.
const MAX_CELLS: usize = 4_000_000;

#[derive(Clone, Debug, Default)]
pub(super) struct Cell<'a> {
    /// Trimmed, unless it is only white space in quotes.
    pub text: Cow<'a, str>,
    pub span: Span,
}

/// Never empty, and never ends in an empty cell.
pub(super) type Row<'a> = Vec<Cell<'a>>;

/// The rows that have anything in them, other than comments and rules.
pub(super) fn rows(text: &str) -> Result<Vec<Row<'_>>> {
    let is_markdown = is_markdown(text);
    let (start, delimiter) = match hint(text) {
        Some(hint) => hint,
        None if is_markdown => (0, '|'),
        None => (0, delimiter(text).unwrap_or(',')),
    };
    let (mut rows, mut count) = (Vec::new(), 0);
    let mut scanner = CellScanner { is_markdown, ..CellScanner::new(text, start, delimiter) };
    while let Some(row) = scanner.row()? {
        count += row.len();
        if count > MAX_CELLS {
            return Err(Error::new(format!("the table has more than {MAX_CELLS} cells")));
        }
        rows.push(row);
    }
    Ok(rows)
}

/// Whether a rule such as `|---|---|` stands under a line with bars.
pub(super) fn is_markdown(text: &str) -> bool {
    let mut pairs = text.lines().zip(text.lines().skip(1));
    pairs.any(|(header, rule)| header.contains('|') && markdown::is_rule(rule))
}

/// Excel's first line `sep=;`: its length, and the delimiter.
fn hint(text: &str) -> Option<(usize, char)> {
    let line = text.lines().next()?;
    let delimiter = line.trim_matches('"').strip_prefix("sep=")?.chars().next()?;
    Some((line.len(), delimiter))
}

/// The delimiter that splits the most of the first rows, if one splits two.
pub(super) fn delimiter(text: &str) -> Option<char> {
    let split_rows = |delimiter| {
        let mut scanner = CellScanner::new(text, 0, delimiter);
        let rows = std::iter::from_fn(|| scanner.line().ok().flatten());
        let rows = rows.filter(|row| row.iter().any(|cell| !cell.text.is_empty())).take(50);
        // A tab after a comma is padding.
        let is_padded = |cell: &Cell<'_>| {
            delimiter == '\t' && cell.text.len() > 1 && cell.text.ends_with([',', ';'])
        };
        rows.filter(|row| row.len() > 1 && !row.iter().any(is_padded)).count()
    };
    let scores = DELIMITERS.into_iter().rev().map(|delimiter| (delimiter, split_rows(delimiter)));
    scores.max_by_key(|&(_, rows)| rows).filter(|&(_, rows)| rows > 1).map(|best| best.0)
}

struct CellScanner<'a> {
    text: &'a str,
    at: usize,
    delimiter: char,
    is_markdown: bool,
    /// Whether a Markdown table has begun, and no empty line has ended it.
    is_in_table: bool,
}

impl<'a> CellScanner<'a> {
    fn new(text: &'a str, at: usize, delimiter: char) -> Self {
        Self { text, at, delimiter, is_markdown: false, is_in_table: false }
    }

    fn row(&mut self) -> Result<Option<Row<'a>>> {
        while let Some(mut row) = self.line()? {
            while row.pop_if(|cell| cell.text.is_empty()).is_some() {}
            let is_rule = |cell: &Cell<'_>| {
                cell.text.is_empty()
                    || cell.text.len() > 2 && cell.text.chars().all(|c| "-=:+".contains(c))
            };
            if !row.iter().all(is_rule) {
                return Ok(Some(row));
            }
        }
        Ok(None)
    }

    /// The cells of the next line. A comment has none.
    fn line(&mut self) -> Result<Option<Vec<Cell<'a>>>> {
        let rest = &self.text[self.at..];
        if rest.is_empty() {
            return Ok(None);
        }
        let mut cells = Vec::new();
        let line = rest.split_inclusive('\n').next().unwrap_or(rest);
        let is_rule = self.is_markdown && markdown::is_rule(line.trim_end());
        self.is_in_table = is_rule || self.is_in_table && !line.trim().is_empty();
        let is_prose = self.is_markdown && !self.is_in_table && !line.contains('|');
        if is_rule || is_prose || rest.starts_with("# ") || rest.starts_with("//") {
            self.at += line.len();
            return Ok(Some(cells));
        }
        loop {
            cells.push(self.cell()?);
            let end = self.text[self.at..].chars().next();
            self.at += end.map_or(0, char::len_utf8);
            if end != Some(self.delimiter) || cells.len() > MAX_CELLS {
                return Ok(Some(cells));
            }
        }
    }

    fn skip_spaces(&mut self) {
        let is_space = |c: char| is_blank(c) && c != '\n' && c != self.delimiter;
        self.at = self.text.len() - self.text[self.at..].trim_start_matches(is_space).len();
    }

    fn cell(&mut self) -> Result<Cell<'a>> {
        self.skip_spaces();
        let (start, rest) = (self.at, &self.text[self.at..]);
        // `="007"` is how a program keeps a spreadsheet from seeing a number.
        if let Some(inside) = rest.strip_prefix('"').or_else(|| rest.strip_prefix("=\"")) {
            return self.quoted(inside);
        }
        let kept = set_length(rest, self.delimiter)
            .or_else(|| worded_length(rest, self.delimiter))
            .unwrap_or(0);
        // In Markdown `\|` is a bar inside a cell, unless it is all that closes the row.
        let is_escaped = |end: usize| {
            self.is_markdown
                && rest[..end].ends_with('\\')
                && rest[end..].starts_with('|')
                && !rest[end + 1..].starts_with('\n')
        };
        let mut ends =
            rest[kept..].match_indices([self.delimiter, '\n']).map(|(end, _)| kept + end);
        self.at += ends.find(|&end| !is_escaped(end)).unwrap_or(rest.len());
        let text = self.text[start..self.at].trim_end_matches(is_blank);
        let span = start..start + text.len();
        let text = if self.is_markdown { markdown::shown(text).into() } else { text.into() };
        Ok(Cell { text, span })
    }

    fn quoted(&mut self, inside: &'a str) -> Result<Cell<'a>> {
        let (start, mut length) = (self.at, 0);
        let fault = |message| {
            Error::at(&(start..start + 1), message)
                .help(r#"a quotation mark by itself is written `""""`"#)
        };
        loop {
            length +=
                inside[length..].find('"').ok_or_else(|| fault("this quote is never closed"))?;
            if !inside[length..].starts_with("\"\"") {
                break;
            }
            length += 2;
        }
        self.at = self.text.len() - inside.len() + length + 1;
        let span = start..self.at;
        self.skip_spaces();
        if self.text[self.at..].starts_with(|c| c != self.delimiter && c != '\n') {
            return Err(fault("this cell has more text after its closing quote"));
        }
        let text = match inside[..length].trim_matches(is_blank) {
            "" => &inside[..length],
            text => text,
        };
        Ok(Cell {
            text: if text.contains('"') { text.replace("\"\"", "\"").into() } else { text.into() },
            span,
        })
    }
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || c == '\u{200B}' || c == '\u{FEFF}'
}

/// The length of the `p (start, accept)` that `text` begins with.
fn worded_length(text: &str, delimiter: char) -> Option<usize> {
    let open = text.find(['(', '\n', delimiter]).filter(|&at| text[at..].starts_with('('))?;
    let (length, _) = text[open..].char_indices().take(40).find(|&(_, c)| c == ')' || c == '\n')?;
    let cell = &text[..=open + length];
    (Marked::new(cell).name == Marked::new(&text[..open]).name).then_some(cell.len())
}

/// The length of the `{A, D}` that `text` begins with, perhaps after marks.
fn set_length(text: &str, delimiter: char) -> Option<usize> {
    let set = text.trim_start_matches(['-', '>', '→', '*', ' ']);
    let close = match set.chars().next().filter(|_| delimiter == ',')? {
        '{' => '}',
        '[' => ']',
        '(' => ')',
        _ => return None,
    };
    // A bracket that is a whole cell is a symbol.
    let inside = Some(&set[1..]).filter(|inside| !inside.trim_start().starts_with(delimiter))?;
    let end = inside.find([close, '\n', '"', '{', '[', '('])?;
    inside[end..].starts_with(close).then(|| text.len() - inside.len() + end)
}
