//! JSON values as names and lists of names, with their places.

use std::rc::Rc;

use jsonc_parser::ast::{Object, Value};
use jsonc_parser::common::Ranged;

use crate::error::Span;
use crate::{Error, Result};

/// A key, a state or a symbol, and where it is written.
#[derive(Clone)]
pub(super) struct Name {
    pub text: Rc<str>,
    pub span: Span,
}

impl Name {
    pub(super) fn new(text: &str, span: Span) -> Self {
        Self { text: text.into(), span }
    }
}

pub(super) fn span(node: &impl Ranged) -> Span {
    node.start()..node.end()
}

/// An error at `value`, or at its opening bracket: the whole may be many lines.
pub(super) fn expected(what: &str, value: &Value<'_>) -> Error {
    let whole = span(value);
    let end = if is_container(value) { whole.start + 1 } else { whole.end };
    Error::at(&(whole.start..end), format!("expected {what}"))
}

pub(super) fn is_container(value: &Value<'_>) -> bool {
    matches!(value, Value::Object(_) | Value::Array(_))
}

/// The keys and values of `object`, in order.
pub(super) fn members<'v>(object: &'v Object<'v>) -> impl Iterator<Item = (Name, &'v Value<'v>)> {
    let properties = object.properties.iter();
    properties.map(|member| (Name::new(member.name.as_str(), span(&member.name)), &member.value))
}

/// A string, or a number as it is written.
pub(super) fn scalar(value: &Value<'_>) -> Option<Name> {
    match value {
        Value::StringLit(string) => Some(Name::new(&string.value, span(value))),
        Value::NumberLit(number) => Some(Name::new(number.value, span(value))),
        _ => None,
    }
}

/// The elements of a list, or any other value by itself. `null` is an empty list.
pub(super) fn elements<'v>(value: &'v Value<'v>) -> &'v [Value<'v>] {
    match value {
        Value::Array(array) => &array.elements,
        Value::NullKeyword(_) => &[],
        _ => std::slice::from_ref(value),
    }
}

/// The name of one state. The subset construction leaves states that are lists of names.
pub(super) fn state(value: &Value<'_>) -> Result<Name> {
    let fault = || expected("the name of a state", value);
    let Value::Array(array) = value else { return scalar(value).ok_or_else(fault) };
    let names = array.elements.iter().map(|element| Some(scalar(element)?.text));
    let mut names: Vec<_> = names.collect::<Option<_>>().ok_or_else(fault)?;
    names.sort();
    Ok(Name::new(&format!("{{{}}}", names.join(", ")), span(value)))
}

/// Yes or no, as a Boolean, a number or a string.
pub(super) fn flag(value: &Value<'_>) -> Result<bool> {
    match (value, scalar(value).map(|name| name.text.to_lowercase()).as_deref()) {
        (Value::BooleanLit(flag), _) => Ok(flag.value),
        (_, Some("1" | "true" | "yes")) => Ok(true),
        (Value::NullKeyword(_), _) | (_, Some("0" | "false" | "no")) => Ok(false),
        _ => Err(expected("`true` or `false`", value)),
    }
}
