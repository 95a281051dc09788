//! Automata in JSON.
//!
//! There is no standard, but nearly all files hold the 5-tuple of the textbooks, under keys that
//! differ little. [`keys`] knows the keys, [`collect`] gathers what the file says in any of the
//! usual shapes, and [`resolve`] checks that against the declared states and alphabet. A shape that
//! is not understood is an error at its place, so that no transition is lost unnoticed.

mod collect;
mod keys;
mod resolve;
mod transitions;
mod value;

use std::borrow::Cow;

use jsonc_parser::ast::{Object, Value};
use jsonc_parser::{CollectOptions, ParseOptions, parse_to_ast};
use keys::Part;
use value::{members, span};

use super::Options;
use super::drawing::Drawing;
use crate::{Error, Result};

/// How far below the root an automaton is looked for, as in `{"automata": [{"dfa": {…}}]}`.
const MAX_WRAPPERS: usize = 3;

/// Whether `text` begins as an object does, or as a list of objects or of lists.
pub(super) fn is_json(text: &str) -> bool {
    let mut rest = text.trim_start();
    while let Some(comment) = rest.strip_prefix("//") {
        rest = comment.split_once('\n').map_or("", |(_, after)| after.trim_start());
    }
    let is_key = |text: &str| {
        text.starts_with(['"', '\'', '}', '/'])
            || text.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_').starts_with(':')
    };
    rest.strip_prefix('{').is_some_and(|after| is_key(after.trim_start()))
        || rest.strip_prefix('[').is_some_and(|after| after.trim_start().starts_with(['{', '[']))
}

pub(super) fn read(text: &str, options: &Options) -> Result<Drawing> {
    let text = without_fence(text);
    let root = parse(&text)?;
    let mut found = Vec::new();
    find(&root, MAX_WRAPPERS, &mut found);
    let object = match (&found[..], &root) {
        ([only], _) => only,
        ([_, second, ..], _) => {
            let message =
                format!("the file holds {} automata, and this is the second", found.len());
            let start = second.range.start;
            return Err(Error::at(&(start..start + 1), message).help("give each a file of its own"));
        }
        ([], Value::Object(object)) => object,
        ([], _) => return Err(no_automaton(&root)),
    };
    let parts = collect::collect(object)?.ok_or_else(|| no_automaton(&root))?;
    resolve::resolve(parts, options)
}

/// `text` with spaces for a Markdown code fence around it, as is left by copying from a document.
fn without_fence(text: &str) -> Cow<'_, str> {
    let fenced = text.trim_start().strip_prefix("```").and_then(|rest| rest.split_once('\n'));
    match fenced.and_then(|(_, rest)| Some((rest, rest.trim_end().strip_suffix("```")?))) {
        Some((rest, body)) => (" ".repeat(text.len() - rest.len()) + body).into(),
        None => text.into(),
    }
}

/// Comments, trailing commas and single quotes are allowed, since these files are written by hand
/// or printed from Python. A missing comma is not: Python would join the strings around it.
fn parse(text: &str) -> Result<Value<'_>> {
    let options = ParseOptions { allow_missing_commas: false, ..ParseOptions::default() };
    let parsed = parse_to_ast(text, &CollectOptions::default(), &options).map_err(|error| {
        let boundary = |at: usize| (at..text.len()).find(|&at| text.is_char_boundary(at));
        let [start, end] =
            [error.range().start, error.range().end].map(|at| boundary(at).unwrap_or(text.len()));
        let what = error.kind().to_string();
        let mut chars = what.chars();
        let first: String = chars.next().into_iter().flat_map(char::to_lowercase).collect();
        let line_end = text[start..].find('\n').map_or(text.len(), |length| start + length);
        let message = format!("this is not valid JSON: {first}{}", chars.as_str());
        Error::at(&(start..end.clamp(start, line_end)), message)
    })?;
    parsed.value.ok_or_else(|| Error::new("the file has only comments"))
}

/// Adds the outermost objects in `value` that look like a 5-tuple.
fn find<'v>(value: &'v Value<'v>, depth: usize, found: &mut Vec<&'v Object<'v>>) {
    let children: Vec<_> = match value {
        Value::Object(object) if is_tuple(object) => return found.push(object),
        Value::Object(object) => members(object).map(|(_, value)| value).collect(),
        Value::Array(array) => array.elements.iter().collect(),
        _ => return,
    };
    for child in children.into_iter().filter(|_| depth > 0) {
        find(child, depth - 1, found);
    }
}

/// A state may have `transitions` and `start` too, but its `start` is true or false.
fn is_tuple(object: &Object<'_>) -> bool {
    let has = |part| {
        members(object).any(|(key, value)| {
            Part::of(&key.text) == Some(part) && !matches!(value, Value::BooleanLit(_))
        })
    };
    has(Part::States) && has(Part::Transitions)
        || has(Part::Start) && (has(Part::States) || has(Part::Transitions))
}

fn no_automaton(root: &Value<'_>) -> Error {
    let start = span(root).start;
    Error::at(&(start..start + 1), "this JSON holds no automaton: it has no `transitions`")
        .help(r#"write it as {"start": "p", "accept": ["q"], "transitions": {"p": {"a": "q"}}}"#)
}
