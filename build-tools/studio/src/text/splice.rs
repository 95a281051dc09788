//! Adding and removing pieces of text, in the layout that is already there.

use std::ops::Range;

use arden_compiler::outline::{Body, Row};

/// Removes `range` with the spaces before it, or with its line if nothing else is on that.
pub(super) fn cut(text: &mut String, range: Range<usize>) {
    let start = text[..range.start].trim_end_matches([' ', '\t']).len();
    let after = text[range.end..].trim_start_matches([' ', '\t']);
    let end = text.len() - after.len();
    let range = match (text[..start].ends_with('\n'), after.starts_with('\n')) {
        (true, true) => start..end + 1,
        (true, false) => range.start..end,
        (false, _) => start..range.end,
    };
    text.replace_range(range, "");
}

pub(super) fn remove_entry(text: &mut String, list: &Row, index: usize) {
    let (entry, length) = (&list.arms[index], text.len());
    cut(text, entry.range());
    let previous = list.arms[..index].last().filter(|_| entry.comma().is_none());
    if let Some(comma) = previous.and_then(|previous| previous.comma()) {
        text.replace_range(comma, "");
    }
    let inside = list.inside().start..list.inside().end - (length - text.len());
    if text[inside.clone()].trim().is_empty() {
        text.replace_range(inside, "");
    }
}

/// Adds `entry` at the end of `list`. `padding` follows it if it is the only one.
pub(super) fn add_entry(text: &mut String, list: &Row, entry: &str, padding: &str) {
    let Some(last) = list.arms.last() else {
        let is_blank = text[list.inside()].trim().is_empty();
        let (start, end) = (list.inside().start, list.inside().end);
        return match is_blank {
            true => text.replace_range(start..end, &format!(" {entry}{padding}")),
            false => text.insert_str(start, &format!(" {entry}")),
        };
    };
    let end = last.range().end;
    let comma = if last.comma().is_some() { "," } else { "" };
    // A comment at the end of the line stays with the entry that it is about.
    let line_end = text[end..list.inside().end].find('\n').map(|offset| end + offset);
    let line_end = line_end.filter(|&at| !text[end..at].contains("/*"));
    match indent(text, last.range().start).zip(line_end) {
        Some((indent, at)) => text.insert_str(at, &format!("\n{indent}{entry}{comma}")),
        None => text.insert_str(end, &format!(" {entry}{comma}")),
    }
    if last.comma().is_none() {
        text.insert(end, ',');
    }
}

/// Adds a statement or a row on a line of its own: before the one at `before`, or else last.
pub(super) fn add_line(text: &mut String, body: &Body, before: Option<usize>, line: &str) {
    let lists = body.rows.iter().chain(&body.marks);
    let own = lists.filter_map(|list| indent(text, list.range().start)).next();
    let own = own.unwrap_or_else(|| "    ".to_owned());
    if let Some(at) = before {
        return text.insert_str(at, &format!("{line}\n{own}"));
    }
    let end = text[..body.inside.end].trim_end().len();
    let close = if text[end..body.inside.end].contains('\n') { "" } else { "\n" };
    let blank = if close.is_empty() { end..end } else { end..body.inside.end };
    text.replace_range(blank, &format!("\n{own}{line}{close}"));
}

/// The spaces before `at`, if nothing else stands before it on its line.
fn indent(text: &str, at: usize) -> Option<String> {
    let line = text[..at].rsplit('\n').next()?;
    line.trim().is_empty().then(|| line.to_owned())
}
