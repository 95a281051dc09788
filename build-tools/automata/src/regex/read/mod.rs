//! Reading printed text back, as the dialect's engine would.
//!
//! These readers take their rules from the engines' manuals, and share no table with the printer.
//! Each knows a part of its syntax, and refuses the rest: whatever the engine rejects, leaves
//! undefined, or reads in a way that depends on its version or settings.

mod atoms;
mod brackets;
mod rust;
mod structure;
mod textbook;

use super::print::Form;
use super::{Dialect, Tree};
use crate::{Error, Result, SymbolSet, Unit};

/// What the dialect's engine makes of `text`, on words of `unit`.
pub(super) fn read(text: &str, dialect: Dialect, form: Form, unit: Unit) -> Result<Tree> {
    if dialect == Dialect::Rust {
        return rust::read(text, form, unit);
    }
    let mut reader = Reader {
        dialect,
        form,
        rest: text,
        all: unit.all(),
        ascii_only: false,
        dot_all: false,
        possessive: Vec::new(),
    };
    let tree = if dialect == Dialect::Textbook { reader.sum() } else { reader.pattern(unit) };
    let why = match tree {
        Ok(tree) if reader.rest.is_empty() => return Ok(tree),
        Ok(_) => "text after the end",
        Err(why) => why,
    };
    let (name, at) = (dialect.name(), text.len() - reader.rest.len());
    Err(Error::unsupported(
        format!("the proof failed: the `{name}` regex has {why}, near byte {at}"),
        "this is a bug in arden: please report it, with the automaton",
    ))
}

/// The error says what was found.
type Read<T> = std::result::Result<T, &'static str>;

struct Reader<'a> {
    dialect: Dialect,
    form: Form,
    rest: &'a str,
    /// Every symbol of the automaton's unit.
    all: SymbolSet,
    /// Whether the engine reads bytes and the automaton characters, or the other way round.
    ascii_only: bool,
    /// Whether the flag `s` is on.
    dot_all: bool,
    /// Whether each quantifier so far was possessive.
    possessive: Vec<bool>,
}

impl Reader<'_> {
    fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    fn next(&mut self) -> Read<char> {
        let c = self.peek().ok_or("an early end")?;
        self.rest = &self.rest[c.len_utf8()..];
        Ok(c)
    }

    fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    fn expect(&mut self, prefix: &str, otherwise: &'static str) -> Read<()> {
        if self.eat(prefix) { Ok(()) } else { Err(otherwise) }
    }

    /// A number of `min` to `max` digits.
    fn number(&mut self, radix: u32, min: usize, max: usize) -> Read<u32> {
        let length = self.rest.chars().take(max).take_while(|c| c.is_digit(radix)).count();
        let (digits, rest) = self.rest.split_at(length);
        self.rest = rest;
        u32::from_str_radix(digits, radix).ok().filter(|_| length >= min).ok_or("a bad number")
    }
}
