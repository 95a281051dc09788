//! Expressions over languages.
//!
//! A run of operators is one node, not a nest of them, so a list of 10,000 words is not deep.

use arden_automata::Dialect;
use proc_macro2::{Delimiter, TokenStream, TokenTree};

use super::attrs::{dialect, unknown};
use super::cursor::{Cursor, MAX_NESTING, too_deep};
use super::label::label;
use super::{Label, LabelKind, Name, Result, Text};
use crate::diagnostic::{Diagnostic, Site};

pub(crate) struct Expr {
    pub kind: ExprKind,
    pub site: Site,
}

pub(crate) enum ExprKind {
    /// A literal, a range or a class.
    Label(Label),
    Regex(Text, Dialect),
    Name(Name),
    Call(Function, Box<Expr>),
    /// `!` so many times.
    Not(usize, Box<Expr>),
    Suffixed(Box<Expr>, Vec<Suffix>),
    /// Operators of one precedence, from left to right.
    Chain(Box<Expr>, Vec<(Operator, Expr)>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Function {
    Contains,
    StartsWith,
    EndsWith,
}

impl Function {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Contains => "contains",
            Self::StartsWith => "starts_with",
            Self::EndsWith => "ends_with",
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Suffix {
    Repeat(u32, Option<u32>),
    Reverse,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Operator {
    Union,
    Intersection,
    Concat,
    Minus,
}

/// From loosest to tightest, as in Rust.
const PRECEDENCE: [&[(&str, Operator)]; 3] = [
    &[("|", Operator::Union)],
    &[("&", Operator::Intersection)],
    &[("+", Operator::Concat), ("-", Operator::Minus)],
];

/// A whole input that is one expression.
pub(crate) fn expression(tokens: TokenStream) -> Result<Expr> {
    let mut cursor = Cursor::root(tokens)?;
    let expr = expr(&mut cursor)?;
    cursor.eat(";");
    cursor.finish("an operator")?;
    Ok(expr)
}

pub(super) fn expr(cursor: &mut Cursor) -> Result<Expr> {
    chain(cursor, 0)
}

fn chain(cursor: &mut Cursor, level: usize) -> Result<Expr> {
    let Some(operators) = PRECEDENCE.get(level) else { return negation(cursor) };
    let start = cursor.at;
    let (first, mut rest) = (chain(cursor, level + 1)?, Vec::new());
    while let Some(&(_, operator)) = operators.iter().find(|(text, _)| cursor.eat(text)) {
        rest.push((operator, chain(cursor, level + 1)?));
    }
    if rest.is_empty() {
        return Ok(first);
    }
    Ok(Expr { kind: ExprKind::Chain(Box::new(first), rest), site: cursor.since(start) })
}

fn negation(cursor: &mut Cursor) -> Result<Expr> {
    let start = cursor.at;
    while cursor.eat("!") {}
    match (cursor.at - start, suffixed(cursor)?) {
        (0, operand) => Ok(operand),
        (times, operand) => {
            Ok(Expr { kind: ExprKind::Not(times, Box::new(operand)), site: cursor.since(start) })
        }
    }
}

fn suffixed(cursor: &mut Cursor) -> Result<Expr> {
    let start = cursor.at;
    let (base, mut suffixes) = (atom(cursor)?, Vec::new());
    while cursor.eat(".") {
        let name = cursor.name("a method")?;
        let plain = match name.text.as_str() {
            "star" => Some(Suffix::Repeat(0, None)),
            "plus" => Some(Suffix::Repeat(1, None)),
            "optional" => Some(Suffix::Repeat(0, Some(1))),
            "reverse" => Some(Suffix::Reverse),
            "repeat" => None,
            _ => {
                return Err(unknown(
                    &name,
                    "method",
                    &["star", "plus", "optional", "repeat", "reverse"],
                ));
            }
        };
        if suffixes.len() == MAX_NESTING {
            return Err(too_deep(name.span));
        }
        suffixes.push(cursor.parenthesized(|inside| plain.map_or_else(|| count(inside), Ok))?);
    }
    if let Some((_, method)) =
        [("*", "star"), ("?", "optional")].iter().find(|(op, _)| cursor.sees(op))
    {
        return Err(cursor.expected("an operator").help(format!("write `.{method}()`")));
    }
    if suffixes.is_empty() {
        return Ok(base);
    }
    Ok(Expr { kind: ExprKind::Suffixed(Box::new(base), suffixes), site: cursor.since(start) })
}

/// `3`, or a range in any of Rust's forms.
fn count(cursor: &mut Cursor) -> Result<Suffix> {
    let start = cursor.at;
    let min = if cursor.sees("..") { 0 } else { cursor.number("a count")? };
    let max = if cursor.eat("..=") {
        Some(cursor.number("a count")?)
    } else if !cursor.eat("..") {
        Some(min)
    } else if cursor.is_done() {
        return Ok(Suffix::Repeat(min, None));
    } else {
        cursor.number::<u32>("a count")?.checked_sub(1)
    };
    let empty = || Diagnostic::error(cursor.since(start), "this range is empty or runs backwards");
    max.filter(|&max| min <= max).map(|max| Suffix::Repeat(min, Some(max))).ok_or_else(empty)
}

fn atom(cursor: &mut Cursor) -> Result<Expr> {
    let start = cursor.at;
    let kind = match cursor.peek(0) {
        _ if cursor.sees_group(0, Delimiter::Parenthesis) => return cursor.parenthesized(expr),
        Some(TokenTree::Ident(name))
            if name != "class" && cursor.sees_group(1, Delimiter::Parenthesis) =>
        {
            call(cursor)?
        }
        Some(TokenTree::Ident(_) | TokenTree::Literal(_)) => match label(cursor)? {
            Label { kind: LabelKind::Event(name), .. } => ExprKind::Name(name),
            label => ExprKind::Label(label),
        },
        _ => {
            let error = cursor.expected(r#"a language, such as `"word"` or `regex("…")`"#);
            return Err(match ["&", "|"].iter().find(|operator| cursor.sees(operator)) {
                Some(operator) => {
                    error.help(format!("one `{operator}` goes between two languages"))
                }
                None => error,
            });
        }
    };
    Ok(Expr { kind, site: cursor.since(start) })
}

fn call(cursor: &mut Cursor) -> Result<ExprKind> {
    let name = cursor.name("a function")?;
    let function = match name.text.as_str() {
        "regex" => return cursor.parenthesized(regex),
        "contains" => Function::Contains,
        "starts_with" => Function::StartsWith,
        "ends_with" => Function::EndsWith,
        _ => {
            return Err(unknown(
                &name,
                "function",
                &["regex", "class", "contains", "starts_with", "ends_with"],
            ));
        }
    };
    Ok(ExprKind::Call(function, Box::new(cursor.parenthesized(expr)?)))
}

/// The arguments of `regex(…)`.
fn regex(cursor: &mut Cursor) -> Result<ExprKind> {
    let text = cursor.string("a regex in quotes")?;
    let has_dialect = cursor.eat(",") && !cursor.is_done();
    let dialect = if has_dialect { dialect(cursor)? } else { Dialect::Rust };
    cursor.eat(",");
    Ok(ExprKind::Regex(text, dialect))
}
