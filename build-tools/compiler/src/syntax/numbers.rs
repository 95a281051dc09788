//! Numbers, and ranges of them in any of Rust's forms.

use proc_macro2::TokenTree;

use super::Result;
use super::cursor::Cursor;
use crate::diagnostic::Diagnostic;

/// The fewest and the most of `repeat` or `len`.
pub(super) fn count(cursor: &mut Cursor) -> Result<(u32, Option<u32>)> {
    let (min, max) = range(cursor, 0, |cursor| cursor.number::<u32>("a count").map(i128::from))?;
    // Both were read as `u32`s, and the range is not empty.
    Ok((min.unwrap_or(0) as u32, max.map(|max| max as u32)))
}

/// The least and the greatest of `int`.
pub(super) fn integers(cursor: &mut Cursor) -> Result<(Option<i128>, Option<i128>)> {
    range(cursor, i128::MIN, |cursor| {
        let (start, is_negative) = (cursor.at, cursor.eat("-"));
        let digits: String = cursor.number("a number")?;
        let sign = if is_negative { "-" } else { "" };
        format!("{sign}{digits}").parse().map_err(|_| {
            Diagnostic::error(cursor.since(start), "this number does not fit an `i128`")
                .help("leave that end of the range open, as in `0..`")
        })
    })
}

/// One number, or a range that is not empty. Both ends are included. Nothing is below `least`.
fn range(
    cursor: &mut Cursor,
    least: i128,
    number: impl Fn(&mut Cursor) -> Result<i128>,
) -> Result<(Option<i128>, Option<i128>)> {
    let start = cursor.at;
    let not_a_range = |cursor: &Cursor| {
        cursor
            .expected("a range")
            .help("write `8..=64` for 8 to 64, `8..` for at least 8, or `..=64` for at most 64")
    };
    if cursor.sees("<") || cursor.sees(">") {
        return Err(not_a_range(cursor));
    }
    let min = if cursor.sees("..") { None } else { Some(number(cursor)?) };
    let is_inclusive = cursor.eat("..=");
    if !is_inclusive && !cursor.eat("..") {
        let has_second = cursor.sees("-") || cursor.sees(",") && cursor.peek(1).is_some();
        return if has_second { Err(not_a_range(cursor)) } else { Ok((min, min)) };
    }
    let has_end = cursor.sees("-")
        || matches!(cursor.peek(0), Some(TokenTree::Literal(_) | TokenTree::Ident(_)));
    if !is_inclusive && !has_end {
        return Ok((min, None));
    }
    let (low, end) = (min.unwrap_or(least), number(cursor)?);
    let error = |message| Diagnostic::error(cursor.since(start), message);
    if end < low {
        return Err(error("this range runs backwards").help(format!("write `{end}..={low}`")));
    }
    if end == low && !is_inclusive {
        return Err(error("this range is empty").help("`..=` includes the end"));
    }
    Ok((min, Some(end - i128::from(!is_inclusive))))
}
