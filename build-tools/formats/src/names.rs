//! Turning arbitrary names into valid identifiers.

use std::collections::{HashMap, HashSet};

use unicode_ident::{is_xid_continue, is_xid_start};

/// Names for states, which may be integers too.
pub(crate) fn states<'a>(names: impl Iterator<Item = &'a str>) -> Vec<String> {
    let is_integer = |name: &str| name.parse::<u64>().is_ok_and(|n| n.to_string() == name);
    distinct(names, |name| if is_integer(name) { name.to_owned() } else { identifier(name, "q") })
}

/// Names for events.
pub(crate) fn events<'a>(names: impl Iterator<Item = &'a str>) -> Vec<String> {
    distinct(names, |name| identifier(name, "e"))
}

/// Names for nonterminals.
pub(crate) fn nonterminals<'a>(names: impl Iterator<Item = &'a str>) -> Vec<String> {
    distinct(names, |name| identifier(name, "Q"))
}

/// The name of a type: `even-zeros` gives `EvenZeros`.
pub(crate) fn item(name: &str) -> String {
    let words = name.split(|c| c == '_' || !is_legal(c)).flat_map(|word| {
        let mut chars = word.chars();
        chars.next().into_iter().flat_map(char::to_uppercase).chain(chars)
    });
    match identifier(&words.collect::<String>(), "Automaton") {
        name if name == "Self" => "SelfAutomaton".to_owned(),
        name => name,
    }
}

/// Whether `name` can name an item as it stands.
pub(crate) fn is_item(name: &str) -> bool {
    identifier(name, "A") == name && !["self", "Self", "super", "crate"].contains(&name)
}

/// `name` with each run of illegal characters as one `_`, after `prefix` if it needs one.
pub(crate) fn identifier(name: &str, prefix: &str) -> String {
    // `q'` is the usual name for a second `q`.
    let name = name.trim_end_matches(['\'', '′']);
    let words: Vec<_> = name.split(|c| !is_legal(c)).filter(|word| !word.is_empty()).collect();
    let name: String = words.join("_").chars().map(lower_digit).collect();
    let starts_well = name.starts_with(|c| c == '_' || is_xid_start(c)) && name != "_";
    if starts_well { name } else { format!("{prefix}{name}") }
}

/// Marks are left out, since rustc normalises identifiers, and so could find two of them equal.
fn is_legal(c: char) -> bool {
    c == '_' || lower_digit(c).is_ascii_digit() || is_xid_start(c) && is_xid_continue(c)
}

/// `₀` as `0`.
fn lower_digit(c: char) -> char {
    let digit = u32::from(c).checked_sub('₀'.into()).and_then(|n| char::from_digit(n, 10));
    digit.unwrap_or(c)
}

/// The names that `legalize` makes, numbered where they would collide.
///
/// A name that is legal as it stands is never taken by one that had to change.
pub(crate) fn distinct<'a>(
    names: impl Iterator<Item = &'a str>,
    legalize: impl Fn(&str) -> String,
) -> Vec<String> {
    let mut taken = HashSet::new();
    let claim = |name| {
        let legal = legalize(name);
        let is_kept = legal == name && taken.insert(legal.clone());
        (legal, is_kept)
    };
    let claims: Vec<_> = names.map(claim).collect();
    let mut counts = HashMap::new();
    let settle = |(base, is_kept): (String, bool)| {
        let mut name = base.clone();
        while !is_kept && !taken.insert(name.clone()) {
            let count = counts.entry(base.clone()).or_insert(1);
            *count += 1;
            name = legalize(&format!("{base}_{count}"));
        }
        name
    };
    claims.into_iter().map(settle).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn odd_names_become_legal_and_legal_ones_stay() {
        let odd = ["{a, b}", "a_b", "q₀", "", "_", "7", "07", "7", "é", "q'", "q"];
        let legal = ["a_b_2", "a_b", "q0", "q_2", "q_", "7", "q07", "q7_2", "é", "q_3", "q"];
        assert_eq!(states(odd.into_iter()), legal);
    }

    #[test]
    fn items_are_named_like_types() {
        let names = ["even-zeros", "ends_in 01", "3a", "", "self", "Div3"].map(item);
        assert_eq!(
            names,
            ["EvenZeros", "EndsIn01", "Automaton3a", "Automaton", "SelfAutomaton", "Div3"]
        );
    }
}
