//! The labels `Σ` and `Σ − {a, b}` of arden's own charts, whose legend says what Σ is.

use std::collections::HashSet;

use arden_automata::{Label, Limits, SymbolSet, Unit};

use crate::Result;
use crate::read::drawing::{Caption, Drawing, check_edges};
use crate::read::label::{Choice, Reader};
use crate::read::{Labels, split};
use crate::write::caption::quoted;

/// Spells out Σ in each label. One that cannot be is left for the reader of labels to refuse.
pub(super) fn expand(legend: &str, drawing: &mut Drawing) -> Result<()> {
    let Some(definition) = legend.strip_prefix("Σ = ") else { return Ok(()) };
    let items = split::inside(definition, &[('{', '}')]).map(|list| split::items(list, &[',']));
    let items = items.unwrap_or_default();
    let alphabet = match definition {
        _ if !drawing.events.is_empty() => None,
        "all characters" => Some((Unit::Char, Unit::Char.all())),
        "all bytes" => Some((Unit::Byte, Unit::Byte.all())),
        _ => symbols(&items),
    };
    // Each label may be as long as the legend, which counts against the limit on transitions.
    let mut size = 0;
    for arrow in &mut drawing.arrows {
        let label = &mut arrow.label;
        if !label.as_str().starts_with('Σ') {
            continue;
        }
        size += legend.len() + label.as_str().len();
        check_edges(size / 8, &label.span)?;
        let Some((others, words)) = parts(label.as_str()) else { continue };
        let mut list: Vec<_> = match (&alphabet, symbols(&others)) {
            (Some((unit, all)), Some((_, others))) => {
                let range = |&(low, high): &(_, _)| {
                    format!("{}-{}", quoted(*unit, low), quoted(*unit, high))
                };
                all.difference(&others).ranges().iter().map(range).collect()
            }
            (Some(_), None) => continue,
            // They are the names of events.
            (None, _) => {
                let others: HashSet<_> = others.into_iter().collect();
                items
                    .iter()
                    .filter(|item| !others.contains(*item))
                    .map(|&item| item.to_owned())
                    .collect()
            }
        };
        list.extend(words.into_iter().map(str::to_owned));
        if !list.is_empty() {
            *label = Caption::new(&list.join(", "), label.span.clone());
        }
    }
    Ok(())
}

/// The items that `label` takes from Σ, and those that it lists after that.
fn parts(label: &str) -> Option<(Vec<&str>, Vec<&str>)> {
    let Some(rest) = label.strip_prefix("Σ − ") else {
        let mut items = split::items(label, &[',']);
        return (items.remove(0) == "Σ").then_some((Vec::new(), items));
    };
    let Some(rest) = rest.strip_prefix('{') else {
        let mut items = split::items(rest, &[',']);
        return Some((vec![items.remove(0)], items));
    };
    // As a symbol or in a word, a brace has quotes around it.
    let mut others = split::items(rest, &[',']);
    let last = others.iter().position(|item| item.ends_with('}'))?;
    let words = others.split_off(last + 1);
    others[last] = others[last].strip_suffix('}')?;
    Some((others, words))
}

/// The symbols that `items` list, unless one of them is a word.
fn symbols(items: &[&str]) -> Option<(Unit, SymbolSet)> {
    let reader = Reader { labels: Some(Labels::List), has_lists: true, limits: Limits::default() };
    let (mut unit, mut sets) = (Unit::Char, Vec::new());
    for item in items {
        for choice in reader.read(item).ok()? {
            let Choice::Plain(Some(own), label) = choice else { return None };
            unit = own;
            sets.push(match label {
                Label::Symbols(set) => set,
                Label::Word(word) if word.len() == 1 => SymbolSet::single(word[0]),
                Label::Word(_) => return None,
            });
        }
    }
    Some((unit, SymbolSet::union_of(&sets)))
}
