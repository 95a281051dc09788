//! The body of a `dfa` or an `nfa`.

use arden_automata::{Symbol, Unit};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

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

pub(crate) struct Row {
    pub docs: TokenStream,
    pub name: Name,
    pub arms: Vec<Arm>,
}

pub(crate) struct Arm {
    pub labels: Vec<Label>,
    pub target: Name,
}

pub(super) fn machine(cursor: &mut Cursor, diagnostics: &mut Diagnostics) -> Machine {
    let (mut machine, errors) = (Machine::default(), diagnostics.errors);
    while !cursor.is_done() {
        let docs = docs(cursor, diagnostics);
        let start = cursor.at;
        if let Err(error) = statement(cursor, docs, &mut machine, diagnostics) {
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

fn statement(
    cursor: &mut Cursor,
    docs: TokenStream,
    machine: &mut Machine,
    diagnostics: &mut Diagnostics,
) -> Result<()> {
    // A state may well be called `start`, so it is the braces that tell a row.
    if cursor.sees_group(1, Delimiter::Brace) {
        let name = state(cursor)?;
        let arms = arms(&mut cursor.group(Delimiter::Brace, "`{`")?, diagnostics);
        let _ = cursor.eat(",") || cursor.eat(";");
        machine.rows.push(Row { docs, name, arms });
        return Ok(());
    }
    let keyword = cursor.name("`start`, `accept`, `alphabet` or a state's row")?;
    match keyword.text.as_str() {
        "start" => machine.starts.extend(cursor.list(state)?),
        "accept" => machine.accepting.get_or_insert_default().extend(cursor.list(state)?),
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

fn state(cursor: &mut Cursor) -> Result<Name> {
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
        arms.extend(diagnostics.keep(arm(cursor)));
        while !cursor.is_done() && !cursor.eat(",") {
            cursor.at += 1;
        }
    }
    arms
}

fn arm(cursor: &mut Cursor) -> Result<Arm> {
    let labels = pattern(cursor)?;
    if cursor.sees(",") {
        return Err(cursor.expected("`=>`").help("join the labels of one arm with `|`"));
    }
    cursor.expect("=>")?;
    let target = state(cursor)?;
    if !cursor.sees(",") {
        cursor.finish("`,` before the next arm")?;
    }
    Ok(Arm { labels, target })
}
