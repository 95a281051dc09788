//! The body of a `dfa` or an `nfa`.

use arden_automata::{Symbol, Unit};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

use super::attrs::{attrs, unknown};
use super::cursor::Cursor;
use super::label::{pattern, symbol};
use super::{Label, Name, Result};
use crate::diagnostic::{Diagnostic, Diagnostics, Site};

#[derive(Default)]
pub(crate) struct Machine {
    pub alphabet: Option<Alphabet>,
    pub starts: Vec<Name>,
    /// `None` if there is no `accept` at all.
    pub accepting: Option<Vec<Name>>,
    pub rows: Vec<Row>,
    /// The `start` and `accept` statements as written.
    pub marks: Vec<Row>,
    /// The places of the item's keyword and of its braces.
    pub frame: Option<[Span; 2]>,
    /// Whether a statement was skipped, which may have declared anything.
    pub has_gaps: bool,
    /// Whether there was any syntax error.
    pub is_broken: bool,
}

pub(crate) enum Alphabet {
    Symbols(Vec<Label>),
    Events(Vec<NamedSymbol>),
}

/// `Open = 'o'`
pub(crate) struct NamedSymbol {
    pub docs: TokenStream,
    pub name: Name,
    pub unit: Unit,
    pub symbol: Symbol,
    pub site: Site,
}

/// A state's row. A `start` or an `accept` statement is kept in the same shape, with an arm that
/// has no label for each state.
pub struct Row {
    pub(crate) docs: TokenStream,
    /// The state, or the statement's keyword.
    pub name: Name,
    /// Its arms, in order.
    pub arms: Vec<Arm>,
    /// `None` for a statement.
    pub(super) braces: Option<Span>,
    pub(super) site: Site,
}

/// `'a' | 'b' => next`
pub struct Arm {
    /// The alternatives of its pattern.
    pub labels: Vec<Label>,
    /// The state that it leads to.
    pub target: Name,
    pub(super) pattern: Site,
    pub(super) comma: Option<Span>,
}

pub(super) fn machine(cursor: &mut Cursor, diagnostics: &mut Diagnostics) -> Machine {
    let (mut machine, errors) = (Machine::default(), diagnostics.errors);
    while !cursor.is_done() {
        let first = cursor.at;
        let docs = docs(cursor, diagnostics);
        let start = cursor.at;
        if let Err(error) = statement(cursor, first, docs, &mut machine, diagnostics) {
            diagnostics.push(error);
            machine.has_gaps = true;
            cursor.recover(start);
        }
    }
    machine.is_broken = diagnostics.errors > errors;
    machine
}

pub(super) fn docs(cursor: &mut Cursor, diagnostics: &mut Diagnostics) -> TokenStream {
    if !cursor.sees("#") {
        return TokenStream::new();
    }
    let attrs = attrs(cursor, diagnostics);
    attrs.allow_only(&[], "a part of an item", diagnostics);
    attrs.docs
}

/// Reads a statement or a row, whose doc comments began at `first`.
fn statement(
    cursor: &mut Cursor,
    first: usize,
    docs: TokenStream,
    machine: &mut Machine,
    diagnostics: &mut Diagnostics,
) -> Result<()> {
    // A state may be called `start`, so a row is recognised by its braces.
    if cursor.sees_group(1, Delimiter::Brace) {
        let (name, braces) = (state(cursor)?, Some(cursor.span()));
        let arms = arms(&mut cursor.group(Delimiter::Brace, "`{`")?, diagnostics);
        let _ = cursor.eat(",") || cursor.eat(";");
        machine.rows.push(Row { docs, name, arms, braces, site: cursor.since(first) });
        return Ok(());
    }
    let keyword = cursor.name("`start`, `accept`, `alphabet` or a state's row")?;
    match keyword.text.as_str() {
        word @ ("start" | "accept") => {
            let arms = cursor.list(|cursor| {
                let (pattern, target) = (cursor.span().into(), state(cursor)?);
                Ok(Arm { labels: Vec::new(), target, pattern, comma: comma(cursor) })
            })?;
            let marked = match word {
                "start" => &mut machine.starts,
                _ => machine.accepting.get_or_insert_default(),
            };
            marked.extend(arms.iter().map(|arm| arm.target.clone()));
            cursor.expect(";")?;
            let site = cursor.since(first);
            machine.marks.push(Row { docs, name: keyword, arms, braces: None, site });
            return Ok(());
        }
        "alphabet" if machine.alphabet.is_some() => {
            let error = Diagnostic::error(keyword.span, "the alphabet is declared twice");
            return Err(error.help("list all its symbols in one `alphabet`"));
        }
        "alphabet" => machine.alphabet = Some(alphabet(cursor, diagnostics)?),
        _ if matches!(cursor.peek(0), Some(TokenTree::Punct(_))) => {
            return Err(cursor
                .expected("`{`")
                .help("a state's row is written `name { 'a' => next }`"));
        }
        _ => return Err(unknown(&keyword, "statement", &["start", "accept", "alphabet"])),
    }
    cursor.expect(";")
}

fn comma(cursor: &Cursor) -> Option<Span> {
    cursor.sees(",").then(|| cursor.span())
}

pub(super) fn state(cursor: &mut Cursor) -> Result<Name> {
    let span = cursor.span();
    match cursor.peek(0) {
        Some(TokenTree::Literal(_)) => {
            Ok(Name { text: cursor.number::<u64>("a state")?.to_string(), span })
        }
        _ => cursor.name("a state"),
    }
}

fn alphabet(cursor: &mut Cursor, diagnostics: &mut Diagnostics) -> Result<Alphabet> {
    let named = matches!(cursor.peek(0), Some(TokenTree::Ident(_)))
        && !cursor.sees_group(1, Delimiter::Parenthesis);
    if !named && !cursor.sees("#") {
        return Ok(Alphabet::Symbols(cursor.list(pattern)?.into_iter().flatten().collect()));
    }
    let events = cursor.list(|cursor| {
        let (docs, name) = (docs(cursor, diagnostics), cursor.name("an event")?);
        let help =
            format!("give each event the character that stands for it: `{} = 'x'`", name.text);
        cursor.expect("=").map_err(|error| error.help(help))?;
        let site = cursor.span().into();
        let (unit, symbol) = symbol(cursor)?.ok_or_else(|| cursor.expected("a character"))?;
        Ok(NamedSymbol { docs, name, unit, symbol, site })
    });
    events.map(Alphabet::Events)
}

fn arms(cursor: &mut Cursor, diagnostics: &mut Diagnostics) -> Vec<Arm> {
    let mut arms = Vec::new();
    while !cursor.is_done() {
        arms.extend(diagnostics.ok_or_push(arm(cursor)));
        while !cursor.is_done() && !cursor.eat(",") {
            cursor.at += 1;
        }
    }
    arms
}

fn arm(cursor: &mut Cursor) -> Result<Arm> {
    let start = cursor.at;
    let labels = pattern(cursor)?;
    let pattern = cursor.since(start);
    if cursor.sees(",") {
        return Err(cursor.expected("`=>`").help("join the labels of one arm with `|`"));
    }
    cursor.expect("=>")?;
    let target = state(cursor)?;
    if !cursor.sees(",") {
        cursor.finish("`,` before the next arm")?;
    }
    Ok(Arm { labels, target, pattern, comma: comma(cursor) })
}
