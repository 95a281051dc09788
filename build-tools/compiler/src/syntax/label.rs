//! Labels: Rust patterns over characters or bytes.

use arden_automata::{Symbol, SymbolSet, Unit};
use proc_macro2::{Delimiter, TokenTree};
use syn::Lit;

use super::cursor::Cursor;
use super::{Name, Result, Text};
use crate::diagnostic::{Diagnostic, Site};

/// One alternative of a pattern.
pub struct Label {
    /// What it reads.
    pub kind: LabelKind,
    pub(crate) site: Site,
}

/// The forms of a label.
pub enum LabelKind {
    /// A literal or a range.
    Symbols(Unit, SymbolSet),
    /// `"ab"`
    Word(Text),
    /// `class("[a-c]")`
    Class(Text),
    /// `Open`
    Event(Name),
    /// `_`
    Rest,
}

impl Label {
    /// The number of extra states that this label needs when it is expanded to single symbols.
    pub(crate) fn inner_states(&self) -> usize {
        match &self.kind {
            LabelKind::Word(text) => text.word.symbols().len().saturating_sub(1),
            _ => 0,
        }
    }

    /// The unit that this label commits its automaton to.
    pub(crate) fn unit(&self) -> Option<Unit> {
        match &self.kind {
            LabelKind::Symbols(unit, _) => Some(*unit),
            LabelKind::Word(text) if !text.word.symbols().is_empty() => Some(text.word.unit()),
            _ => None,
        }
    }
}

/// Labels with `|` between them.
pub(super) fn pattern(cursor: &mut Cursor) -> Result<Vec<Label>> {
    cursor.eat("|");
    let mut labels = Vec::new();
    loop {
        if cursor.sees_group(0, Delimiter::Parenthesis) {
            labels.extend(cursor.parenthesized(pattern)?);
        } else {
            labels.push(label(cursor)?);
        }
        if !cursor.eat("|") {
            return Ok(labels);
        }
    }
}

pub(super) fn label(cursor: &mut Cursor) -> Result<Label> {
    let start = cursor.at;
    let kind = if cursor.sees_keyword("class") && cursor.sees_group(1, Delimiter::Parenthesis) {
        cursor.at += 1;
        LabelKind::Class(cursor.parenthesized(|inside| inside.string("a class in quotes"))?)
    } else if cursor.eat_keyword("_") {
        LabelKind::Rest
    } else if let Some(TokenTree::Ident(_)) = cursor.peek(0) {
        LabelKind::Event(cursor.name("an event")?)
    } else if let Some(text) = cursor.text() {
        LabelKind::Word(text)
    } else {
        range(cursor)?
    };
    if matches!(kind, LabelKind::Symbols(Unit::Byte, _)) {
        refuse_digits(cursor, start)?;
    }
    Ok(Label { kind, site: cursor.since(start) })
}

/// `1` and `0..=9` would be control codes, but are nearly always digits without their quotes.
fn refuse_digits(cursor: &Cursor, start: usize) -> Result<()> {
    let (mut characters, mut bytes) = (String::new(), String::new());
    for token in cursor.tokens_since(start) {
        let text = token.to_string();
        let (character, byte) = match token {
            TokenTree::Literal(_) if text.len() > 1 => return Ok(()),
            TokenTree::Literal(_) => (format!("'{text}'"), format!("0x0{text}")),
            _ => (text.clone(), text),
        };
        characters += &character;
        bytes += &byte;
    }
    Err(Diagnostic::error(cursor.since(start), "a bare digit could be a character or a byte")
        .help(format!("write `{characters}` for text, or `{bytes}` for bytes")))
}

/// A literal, or a range in any of Rust's forms.
fn range(cursor: &mut Cursor) -> Result<LabelKind> {
    let start = cursor.at;
    let low = symbol(cursor)?;
    let inclusive = cursor.sees("..=") && !cursor.sees("..=>") && cursor.eat("..=");
    if !inclusive && !cursor.eat("..") {
        let what = "a label, such as `'a'`, `'a'..='z'` or `_`";
        let (unit, symbol) = low.ok_or_else(|| cursor.expected(what))?;
        return Ok(LabelKind::Symbols(unit, SymbolSet::single(symbol)));
    }
    let high = symbol(cursor)?;
    let Some((unit, _)) = high.or(low.filter(|_| !inclusive)) else {
        return Err(cursor.expected("the end of the range"));
    };
    if low.is_some_and(|(other, _)| other != unit) {
        return Err(Diagnostic::error(
            cursor.since(start),
            "this range mixes a character and a byte",
        ));
    }
    let low = low.map_or(0, |(_, low)| low);
    let beyond = high.map_or(Symbol::MAX, |(_, high)| high + Symbol::from(inclusive));
    match high {
        Some((_, high)) if high < low => {
            let forwards = format!("write `{}..={}`", unit.literal(high), unit.literal(low));
            Err(Diagnostic::error(cursor.since(start), "this range runs backwards").help(forwards))
        }
        _ if beyond == low => Err(Diagnostic::error(cursor.since(start), "this range is empty")
            .help("`..=` includes the end")),
        _ => Ok(LabelKind::Symbols(
            unit,
            SymbolSet::range(low, beyond - 1).intersection(&unit.all()),
        )),
    }
}

/// A character, a byte, or a byte's number.
pub(super) fn symbol(cursor: &mut Cursor) -> Result<Option<(Unit, Symbol)>> {
    let span = cursor.span();
    let symbol = cursor.literal(|lit| match lit {
        Lit::Char(c) => Some(Ok((Unit::Char, c.value().into()))),
        Lit::Byte(byte) => Some(Ok((Unit::Byte, byte.value().into()))),
        Lit::Int(int) => Some(int.base10_parse::<u8>().map(|byte| (Unit::Byte, byte.into()))),
        _ => None,
    });
    symbol.transpose().map_err(|_| {
        Diagnostic::error(span, "a number stands for a byte, and must be from 0 to 255")
            .help(r"write a character in quotes, as `'\u{100}'`")
    })
}
