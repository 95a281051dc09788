//! The items of a list: symbols, words and ranges.

use arden_automata::{Regex, SymbolSet, Unit};

use super::{
    Choice, SEPARATORS, is_epsilon, math, names_epsilon, only_char, placeholders, quoted, range,
    resembles_epsilon,
};
use crate::error::quote;
use crate::read::{split, text};
use crate::{Error, Result};

/// What may stand between the ends of a range, longest first.
pub(super) const DASHES: [&str; 6] = ["..=", "...", "..", "-", "–", "…"];

/// Reads a label as [`Labels::List`](super::Labels::List) says.
pub(super) fn read(label: &str) -> Result<Vec<Choice>> {
    let braced =
        split::inside(label, &[('{', '}')]).filter(|set| set.contains(char::is_alphanumeric));
    let items = split::items(braced.unwrap_or(label), SEPARATORS);
    let items = items.into_iter().filter(|item| !item.is_empty());
    let set = |item: &str| class(item).or_else(|| ranges(item)).map(Choice::chars);
    let items: Vec<_> = items.map(|item| math(item).unwrap_or(item)).collect();
    choices(&items, |item| marked_or_plain(item).or_else(|| set(item))).map_err(|item| {
        Error::new(format!("{} is not a symbol, a word or a range", quote(item)))
            .help("or list the symbols with commas, and put a word in double quotes")
    })
}

/// What `read` makes of each item, or the first that has no meaning. The dots of `0, 1, ..., 9`
/// stand for the symbols between their neighbours.
pub(super) fn choices<'a>(
    items: &[&'a str],
    read: impl Fn(&str) -> Option<Choice>,
) -> std::result::Result<Vec<Choice>, &'a str> {
    let choice = |(at, &item): (usize, &&'a str)| {
        // Among signs, as in `., .., ...`, dots are an operator.
        let follows_word = at > 0 && items[at - 1].contains(char::is_alphanumeric);
        let is_gap = follows_word && is_ellipsis(item);
        if is_gap { omitted(&items[..at], items.get(at + 1)) } else { read(item) }.ok_or(item)
    };
    items.iter().enumerate().map(choice).collect()
}

fn is_ellipsis(item: &str) -> bool {
    !["", ".", "·", "⋅"].contains(&item) && item.chars().all(|c| ".…⋯‥·⋅ ".contains(c))
        || ["etc", "etc.", r"\dots", r"\ldots", r"\cdots"].contains(&item)
}

/// The symbols from the last item `before` some dots to the one `after` them, if that is clear.
fn omitted(before: &[&str], after: Option<&&str>) -> Option<Choice> {
    let symbol = |item: &&str| only_char(split::inside(item, &[('\'', '\'')]).unwrap_or(item));
    let mut before = before.iter().rev().map(symbol);
    let (low, high) = (before.next()??, symbol(after?)?);
    // `0, 2, ..., 8` counts in twos.
    let earlier = before.next().flatten().filter(|&c| c.is_alphanumeric() && kind(c) == kind(low));
    let skips = earlier.is_some_and(|c| u32::from(c) + 1 != u32::from(low));
    range(low, high).filter(|_| kind(low) == kind(high) && !skips).map(Choice::chars)
}

/// What the ends of a range have in common.
fn kind(c: char) -> (bool, bool, bool) {
    (c.is_numeric(), c.is_lowercase(), c.is_uppercase())
}

/// An item that has only one reading, where quotes and names for ε are understood.
pub(super) fn marked_or_plain(item: &str) -> Option<Choice> {
    let word = split::inside(item, &[('\'', '\'')]).filter(|word| only_char(word).is_none());
    if names_epsilon(word.unwrap_or(item)) {
        return Some(Choice::EPSILON);
    }
    quoted::choice(item).or_else(|| plain(item))
}

/// A symbol, a word that looks like nothing else, or a range such as `[0-9]`.
pub(super) fn plain(item: &str) -> Option<Choice> {
    if placeholders::is_refused(item) {
        return None;
    }
    match *item.chars().take(6).collect::<Vec<_>>() {
        [] => None,
        [symbol] => (!resembles_epsilon(symbol)).then(|| Choice::chars(symbol)),
        ['[', low, '-', high, ']'] if low != '^' || high == '^' => {
            range(low, high).map(Choice::chars)
        }
        _ => is_word(item).then(|| Choice::chars(item)),
    }
}

fn is_word(text: &str) -> bool {
    if text.contains(|c: char| is_epsilon(c) || c.is_whitespace() || ",\\Σ∪".contains(c)) {
        return false;
    }
    // A spreadsheet or a data frame makes `1.0` of the symbol `1`.
    let is_float = text.strip_suffix(".0").is_some_and(|whole| whole.parse::<u64>().is_ok());
    if is_float || names_epsilon(text) || text::is_garbled(text) {
        return false;
    }
    if !text.contains(char::is_alphanumeric) {
        // An operator, such as `==`, `/*` or `<<=`, but not `+|-`, `[+-]` or `.*`.
        let is_short = text.chars().count() == 2 && ![".*", ".+", "''", "\"\""].contains(&text);
        return is_short || !text.contains(['|', '/', '[', '(', '{', ';', '*', '\'', '"']);
    }
    let is_word_char = |c: char| c.is_alphanumeric() || "_-.$#@%<>".contains(c) || is_mark(c);
    text.chars().all(is_word_char) && !looks_like_range(text)
}

/// An accent or a vowel sign, which belongs to the letter before it.
fn is_mark(c: char) -> bool {
    unicode_ident::is_xid_continue(c) && c != '·'
}

/// True of `a-z`, `a-zA-Z_`, `0..9` and `10-20`, but not of `log-in` or `-1`.
fn looks_like_range(text: &str) -> bool {
    let is_short = |part: &str| {
        let count = part.chars().filter(|c| c.is_alphanumeric()).count();
        (1..=2).contains(&count) || part.parse::<u64>().is_ok()
    };
    let parts: Vec<_> = text.split('-').collect();
    text.contains("..") || parts.windows(2).any(|pair| pair.iter().all(|part| is_short(part)))
}

/// `[a-zA-Z_]`, `[^0-9]` or `\d`, as a regex has them.
fn class(item: &str) -> Option<SymbolSet> {
    // In `[a,b]` the comma may be a member of the class, or a separator written out of habit.
    let is_letter = |c: Option<char>| c.is_some_and(char::is_alphanumeric);
    let is_separator = |(at, _)| {
        is_letter(item[..at].chars().next_back())
            && is_letter(item[at + 1..].trim_start().chars().next())
    };
    if !item.starts_with(['[', '\\']) || item.match_indices(',').any(is_separator) {
        return None;
    }
    Regex::parse_class(item, Unit::Char).ok()?.as_class().cloned()
}

/// `0-9`, `a..z` or `a-zA-Z_`: ranges of like characters, and perhaps some signs.
fn ranges(item: &str) -> Option<SymbolSet> {
    // `...9` is the end of a list, and no range from the full stop.
    if item.starts_with("..") {
        return None;
    }
    let (mut sets, mut rest, mut has_range) = (Vec::new(), item, false);
    while let Some(low) = rest.chars().next() {
        rest = rest[low.len_utf8()..].trim_start();
        let end = DASHES.iter().find_map(|dash| rest.strip_prefix(dash)).map(str::trim_start);
        if let Some((end, high)) = end.and_then(|end| Some((end, end.chars().next()?))) {
            let is_whole = sets.is_empty() && only_char(end).is_some() && !low.is_alphanumeric();
            sets.push(range(low, high).filter(|_| kind(low) == kind(high) || is_whole)?);
            (rest, has_range) = (end[high.len_utf8()..].trim_start(), true);
        } else if "_$".contains(low) {
            sets.push(SymbolSet::single(low));
        } else {
            return None;
        }
    }
    has_range.then(|| SymbolSet::union_of(&sets))
}
