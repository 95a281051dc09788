//! Expressions over languages.
//!
//! A run of operators is one node, not a nest of them, so a list of 10,000 words is not deep.

use arden_automata::{Dialect, Lengths};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

use super::attrs::{dialect, unknown};
use super::cursor::{Cursor, MAX_NESTING, too_deep};
use super::label::label;
use super::numbers::{count, integers};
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
    /// `len(…)`
    Length(Lengths),
    /// `int(…)`. `None` is no bound.
    Integers(Option<i128>, Option<i128>),
    Name(Name),
    /// `Item::Event`
    Event(Name, Name),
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
        suffixes.push(cursor.parenthesized(|inside| {
            plain.map_or_else(|| count(inside).map(|(min, max)| Suffix::Repeat(min, max)), Ok)
        })?);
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

fn atom(cursor: &mut Cursor) -> Result<Expr> {
    let start = cursor.at;
    let kind = match cursor.peek(0) {
        _ if cursor.sees_group(0, Delimiter::Parenthesis) => return cursor.parenthesized(expr),
        Some(TokenTree::Ident(name))
            if name != "class" && cursor.sees_group(1, Delimiter::Parenthesis) =>
        {
            call(cursor)?
        }
        Some(TokenTree::Ident(_) | TokenTree::Literal(_)) => {
            match label(cursor).map_err(|error| suggest_int(cursor, start, error))? {
                Label { kind: LabelKind::Event(item), .. } if cursor.eat("::") => {
                    ExprKind::Event(item, cursor.name("an event")?)
                }
                Label { kind: LabelKind::Event(name), .. } => ExprKind::Name(name),
                label => ExprKind::Label(label),
            }
        }
        _ => {
            let error = cursor.expected(r#"a language, such as `"word"` or `regex("…")`"#);
            let error = suggest_int(cursor, start, error);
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

/// Adds a suggestion of `int(…)` to the error, if a bare range of numbers begins at `start`.
fn suggest_int(cursor: &mut Cursor, start: usize, error: Diagnostic) -> Diagnostic {
    let failed_at = std::mem::replace(&mut cursor.at, start);
    let is_range = integers(cursor).is_ok();
    let text: String =
        cursor.tokens_since(start).into_iter().map(|token| token.to_string()).collect();
    cursor.at = failed_at;
    if !is_range || !text.contains("..") || text.contains("0x") {
        return error;
    }
    let before = error.advice().map_or(String::new(), |advice| format!("{advice}; "));
    error.help(format!("{before}for the decimal numbers in this range, write `int({text})`"))
}

fn call(cursor: &mut Cursor) -> Result<ExprKind> {
    let name = cursor.name("a function")?;
    let function = match name.text.as_str() {
        "regex" => return cursor.parenthesized(regex),
        "len" => {
            let (min, max) = cursor.parenthesized(count)?;
            let lengths = Lengths { min: min as usize, max: max.map(|max| max as usize) };
            return Ok(ExprKind::Length(lengths));
        }
        "int" => {
            return cursor.parenthesized(integers).map(|(min, max)| ExprKind::Integers(min, max));
        }
        "contains" => Function::Contains,
        "starts_with" => Function::StartsWith,
        "ends_with" => Function::EndsWith,
        _ => {
            return Err(unknown(
                &name,
                "function",
                &["regex", "class", "contains", "starts_with", "ends_with", "len", "int"],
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
