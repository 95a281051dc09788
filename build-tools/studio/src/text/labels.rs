//! Between a pattern in the text, `'a' | '0'..='9'`, and its caption on an arrow, `a, 0-9`.
//!
//! A caption is a list, which the importers' reader reads. The studio adds what only `.dfa` syntax
//! has, and keeps it as written: events, `_`, classes, and patterns in that syntax.

use arden_automata::{Label, Regex, SymbolSet, Unit};
use arden_compiler::outline::{self, Arm, Body, LabelKind};
use arden_formats::{list_items, read_list};

use super::count_comments;
use crate::problem::Problem;

const MAX_CAPTION: usize = 1_000;

/// The caption of `arm`, which stands in `text`.
pub(crate) fn caption(body: &Body, arm: &Arm, text: &str) -> String {
    let captions = arm.labels.iter().map(|label| {
        let short = match &label.kind {
            LabelKind::Rest if !is_event(body, "other") => Some("other".into()),
            LabelKind::Word(word) if word.value().is_empty() => Some("ε".into()),
            LabelKind::Class(class) => Some(class.value()).filter(|class| is_class(class)),
            LabelKind::Symbols(_, set) => symbols(body, set),
            _ => None,
        };
        short.unwrap_or_else(|| text[label.range()].replace('\n', " "))
    });
    captions.collect::<Vec<_>>().join(", ")
}

/// A symbol or a range without quotes, if typing that would give `set` again.
fn symbols(body: &Body, set: &SymbolSet) -> Option<String> {
    let is_visible = |c: &char| !c.is_whitespace() && c.escape_debug().len() == 1;
    let show = |symbol| char::from_u32(symbol).filter(|c| is_visible(c) && !",[".contains(*c));
    let bare = match *set.ranges() {
        [(low, high)] if low == high => show(low).map(String::from),
        [(low, high)] => (show(low).zip(show(high)))
            .filter(|(low, high)| low.is_alphanumeric() && high.is_alphanumeric())
            .map(|(low, high)| format!("{low}-{high}")),
        _ => None,
    };
    let written = set.pattern(body.unit);
    // A byte may be written as `10`, which in a caption would be two digits.
    bare.filter(|bare| pattern(body, bare).is_ok_and(|read| read == written))
        .or((body.unit == Unit::Byte).then_some(written))
}

/// The pattern that a typed caption stands for.
pub(super) fn pattern(body: &Body, caption: &str) -> Result<String, Problem> {
    if caption.len() > MAX_CAPTION {
        return Err(Problem::new("this label is too long").help("write it in the text"));
    }
    let items: Vec<_> = list_items(caption).into_iter().map(|i| (i, verbatim(body, i))).collect();
    if items.iter().any(|(item, _)| item.is_empty()) {
        return Err(Problem::new("a symbol is missing")
            .help("write `eps` for ε, `','` for a comma, and `' '` for a space"));
    }
    // Neighbours are read together, since an item may depend on them, as in `0, 1, ..., 9`.
    let runs = items.chunk_by(|a, b| a.1.is_none() && b.1.is_none()).map(|run| {
        let list = run.iter().map(|&(item, _)| item).collect::<Vec<_>>().join(", ");
        run[0].1.clone().or_else(|| listed(body, &list)).ok_or_else(|| {
            let culprit = run.iter().find(|(item, _)| listed(body, item).is_none());
            unreadable(body, culprit.map_or(&list, |&(item, _)| item))
        })
    });
    Ok(runs.collect::<Result<Vec<_>, _>>()?.join(" | "))
}

/// The pattern for an item that only `.dfa` syntax has.
fn verbatim(body: &Body, item: &str) -> Option<String> {
    // A bare number is a byte in the text, but `01` on an arrow is more likely a word.
    let is_marked = item.contains(['\'', '"']) || item.contains("0x") || item.contains("..");
    Some(match item {
        _ if is_event(body, item) => item.to_owned(),
        "other" | "_" => "_".to_owned(),
        _ if is_class(item) && item.contains('"') => format!("class({item:?})"),
        _ if is_class(item) => format!(r#"class(r"{item}")"#),
        _ if is_marked && outline::is_pattern(item) && count_comments(item) == 0 => item.to_owned(),
        _ => return None,
    })
}

/// The pattern for a list of symbols and ranges. A word needs quotes, since `ab` may be a typo for
/// `a, b`.
fn listed(body: &Body, list: &str) -> Option<String> {
    let spell = |set: &SymbolSet| {
        let is_ascii = set.ranges().iter().all(|&(_, high)| high < 0x80);
        set.pattern(if is_ascii { body.unit } else { Unit::Char })
    };
    let labels = read_list(list)?;
    // `0, 1, ..., 9` names the ends of its range twice.
    let is_in_range = |symbol| {
        labels
            .iter()
            .any(|l| matches!(l, Label::Symbols(set) if set.len() > 1 && set.contains(symbol)))
    };
    let mut patterns = Vec::new();
    for label in &labels {
        match label {
            Label::Symbols(set) if set.as_single().is_some_and(is_in_range) => {}
            Label::Symbols(set) => patterns.push(spell(set)),
            Label::Word(word) if word.is_empty() => patterns.push(r#""""#.to_owned()),
            Label::Word(_) => return None,
        }
    }
    Some(patterns.join(" | "))
}

fn unreadable(body: &Body, item: &str) -> Problem {
    if body.events.is_empty() {
        return Problem::new(format!("`{item}` is not one symbol")).help(
            "put commas between symbols, as in `a, b, 0-9`, or a word in quotes, as in `\"ab\"`",
        );
    }
    Problem::new(format!("`{item}` is not an event"))
        .help(format!("the events are {}", body.events.join(", ")))
}

fn is_event(body: &Body, name: &str) -> bool {
    body.events.iter().any(|event| event == name)
}

/// Whether all of `item` is a class such as `[a-c]` or `\d`.
fn is_class(item: &str) -> bool {
    let is_one_line = item.starts_with(['[', '\\']) && !item.contains('\n');
    is_one_line && Regex::parse_class(item, Unit::Char).is_ok()
}
