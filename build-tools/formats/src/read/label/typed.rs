//! Reading one label outside any file, as [`Labels::List`](super::Labels::List) reads it in one.

use arden_automata::Label;

use super::{Choice, SEPARATORS, list};
use crate::read::split;

/// The items of a list. A comma in quotes or brackets separates nothing.
pub fn list_items(label: &str) -> Vec<&str> {
    split::items(label, SEPARATORS)
}

/// The symbols, ranges and words of a list, unless one of its items is none of these.
pub fn read_list(label: &str) -> Option<Vec<Label>> {
    let plain = |choice| if let Choice::Plain(_, label) = choice { Some(label) } else { None };
    list::read(label).ok()?.into_iter().map(plain).collect()
}
