//! Reading a pattern as its dialect's engine does. The proofs trust this module.
//!
//! One reader serves the engines' dialects, with a [table](tables) for each. Rust's syntax is read
//! by the `regex` crate's own parser. Nothing here shares a table with the printer.
//!
//! A pattern can be understood and still be unsafe to give to an engine. [`Reading::portability`]
//! says so, and a proof takes only text that has no such doubt.

mod brackets;
mod case;
mod crate_classes;
mod crate_syntax;
mod escapes;
mod groups;
mod properties;
mod quantifiers;
mod rust;
mod structure;
mod syntax;
mod tables;
#[cfg(test)]
mod tests;
mod textbook;

use std::ops::Range;

pub(crate) use crate_syntax::class as rust_class;
pub(crate) use properties::{COMMON_NAMES, name_variants};
use rustc_hash::FxHashMap;

use syntax::Syntax;

use super::{ClassNames, Dialect};
use crate::pattern::{Node, Warning};
use crate::{Error, Result, SymbolSet, Unit};

/// The longest text, in bytes. Its syntax tree takes some hundreds of times as much.
const MAX_LEN: usize = 1 << 20;

/// The most nodes, and ranges of classes, that a pattern's leaves may come to.
const MAX_SIZE: usize = 1 << 21;

/// What a text means, and what else the reader saw in it.
#[derive(Clone, Debug)]
pub(crate) struct Reading {
    pub node: Node,
    pub unit: Unit,
    /// The symbols that the engine reads: those of the unit, or UTF-16 code units.
    pub all: SymbolSet,
    pub names: ClassNames,
    pub warnings: Vec<Warning>,
    pub portability: Portability,
    /// Whether the text has a lookaround group, an atomic group or a possessive quantifier.
    pub has_lookaround: bool,
    pub has_capture: bool,
    /// Whether it has a `|` or a flag outside all groups, which would act on a regex around it.
    pub leaks: bool,
    /// A Rust text without its anchors.
    pub source: Option<String>,
}

/// Whether every engine of the dialect interprets a text as arden does. If not, it names the
/// construct in doubt.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Portability {
    Certain,
    /// The usual engine does, but another version or setting may not.
    Usual(&'static str),
    /// The usual engine may refuse it, or read it in another way.
    Doubtful(&'static str),
}

impl Reading {
    fn new(unit: Unit, all: SymbolSet) -> Self {
        Self {
            node: Node::EMPTY,
            unit,
            all,
            names: ClassNames::default(),
            warnings: Vec::new(),
            portability: Portability::Certain,
            has_lookaround: false,
            has_capture: false,
            leaks: false,
            source: None,
        }
    }

    fn doubt(&mut self, portability: Portability) {
        self.portability = self.portability.max(portability);
    }

    /// Each message is given once.
    pub(crate) fn warn(&mut self, span: Range<usize>, message: impl Into<String>, help: &str) {
        let message = message.into();
        if self.warnings.len() < 10 && self.warnings.iter().all(|known| known.message != message) {
            self.warnings.push(Warning { message, span, help: help.to_owned() });
        }
    }
}

/// Reads a pattern that a user gave. A Rust pattern chooses its own unit.
pub(crate) fn read(text: &str, dialect: Dialect, unit: Unit) -> Result<Reading> {
    if text.len() > MAX_LEN {
        let message = format!("this regex is longer than the limit of {} MiB", MAX_LEN >> 20);
        return Err(Error::unsupported(message, "split it, and join the parts with `|` or `+`"));
    }
    match dialect {
        Dialect::Rust => crate_syntax::read(text),
        _ => as_engine(text, dialect, unit, false),
    }
}

/// Reads a text of any length that is to be given to the dialect's engine. An `embedded` one stands
/// inside a larger pattern, which turns on PCRE's UTF mode if that is needed.
pub(crate) fn as_engine(
    text: &str,
    dialect: Dialect,
    unit: Unit,
    embedded: bool,
) -> Result<Reading> {
    if dialect == Dialect::Rust {
        return rust::read(text, unit);
    }
    let attempt = |syntax| Reader::new(text, dialect, syntax, unit, embedded).pattern();
    match attempt(tables::syntax(dialect)) {
        Err(Fault::Invalid(error)) if dialect == Dialect::EcmaScript => {
            let mut reading = attempt(&tables::LEGACY_ECMASCRIPT).map_err(|fault| match fault {
                Fault::Invalid(_) => error,
                Fault::Refused(error) => error,
            })?;
            reading.doubt(Portability::Doubtful("syntax that the flag `u` refuses"));
            Ok(reading)
        }
        outcome => outcome.map_err(|(Fault::Invalid(error) | Fault::Refused(error))| error),
    }
}

enum Fault {
    /// The engine would not load the pattern.
    Invalid(Error),
    /// The engine may load it, but arden cannot read it exactly.
    Refused(Error),
}

type Read<T> = std::result::Result<T, Fault>;

#[derive(Clone, Copy, Default)]
struct Flags {
    ignore_case: bool,
    multi_line: bool,
    dot_all: bool,
    verbose: bool,
    swap_greed: bool,
    unix_lines: bool,
    unicode_case: bool,
    other_classes: bool,
}

struct Reader<'a> {
    text: &'a str,
    rest: &'a str,
    dialect: Dialect,
    syntax: &'static Syntax,
    flags: Flags,
    /// Whether the engine reads bytes and the automaton characters, or the other way round.
    units_differ: bool,
    /// The number of groups that are open, and whether one of them is a lookbehind.
    depth: usize,
    in_lookbehind: bool,
    /// The patterns of the table that were needed so far.
    definitions: FxHashMap<String, Node>,
    size: usize,
    out: Reading,
}

impl<'a> Reader<'a> {
    fn new(
        text: &'a str,
        dialect: Dialect,
        syntax: &'static Syntax,
        unit: Unit,
        embedded: bool,
    ) -> Self {
        let engine_unit = match dialect {
            // The caller decides: by the type of the pattern, or with the regex around it.
            Dialect::Python | Dialect::Textbook => unit,
            Dialect::Pcre if embedded => unit,
            Dialect::Pcre => Unit::Byte,
            _ => Unit::Char,
        };

        let other_classes = (dialect, unit) == (Dialect::Python, Unit::Byte);
        Self {
            text,
            rest: text,
            dialect,
            syntax,
            flags: Flags { other_classes, ..Flags::default() },
            units_differ: engine_unit != unit,
            depth: 0,
            in_lookbehind: false,
            definitions: FxHashMap::default(),
            size: 0,
            out: Reading::new(unit, dialect.symbols(unit)),
        }
    }

    /// The offset of the next character.
    fn at(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    fn next(&mut self) -> Option<char> {
        self.peek().inspect(|c| self.rest = &self.rest[c.len_utf8()..])
    }

    fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    /// The text up to `end`, which is then skipped.
    fn until(&mut self, end: &str) -> Option<&'a str> {
        let (text, rest) = self.rest.split_once(end)?;
        self.rest = rest;
        Some(text)
    }

    /// A number of `min` to `max` digits.
    fn number(&mut self, radix: u32, min: usize, max: usize) -> Option<u32> {
        let length = self.rest.chars().take(max).take_while(|c| c.is_digit(radix)).count();
        let (digits, rest) = self.rest.split_at(length);
        let number = if length == 0 { 0 } else { u32::from_str_radix(digits, radix).ok()? };
        (length >= min).then(|| self.rest = rest).map(|()| number)
    }

    fn error(&self, from: usize, message: &str, help: Option<&str>) -> Error {
        let (message, help) = (message.to_owned(), help.map(str::to_owned));
        Error::Syntax { message, span: from..self.at(), help }
    }

    /// The engine refuses the text from `from` up to here.
    fn invalid<T>(&self, from: usize, message: &str, help: &str) -> Read<T> {
        Err(Fault::Invalid(self.error(from, message, Some(help))))
    }

    /// The text from `from` up to here is `what`, which arden does not read.
    fn refuse<T>(&self, from: usize, what: &str, help: &str) -> Read<T> {
        Err(Fault::Refused(self.error(from, &format!("arden cannot read {what}"), Some(help))))
    }

    /// Refuses something that a table names.
    fn refuse_feature<T>(&self, from: usize, what: &str) -> Read<T> {
        let help = if what.starts_with(tables::BACKREFERENCE) {
            "an automaton cannot compare two parts of its input: list the cases with `|`"
        } else {
            "write the pattern without it"
        };
        self.refuse(from, what, help)
    }

    fn warn(&mut self, from: usize, message: impl Into<String>, help: &str) {
        self.out.warn(from..self.at(), message, help);
    }

    /// A pattern of the table, over the symbols that the engine reads.
    fn definition(&mut self, text: &str) -> Node {
        match text {
            tables::START => return Node::Anchor(crate::pattern::Direction::Behind),
            tables::END => return Node::Anchor(crate::pattern::Direction::Ahead),
            _ => {}
        }
        if !self.definitions.contains_key(text) {
            let node = crate_syntax::read(text).expect("the tables are well-formed").node;
            let node = node.map_sets(&mut |set| Node::Set(self.own_symbols(set)));
            self.definitions.insert(text.to_owned(), node);
        }
        self.definitions[text].clone()
    }

    /// A class of the table.
    fn named_set(&mut self, text: &str) -> SymbolSet {
        match self.definition(text) {
            Node::Set(set) => set,
            _ => unreachable!("{text} is a class"),
        }
    }

    /// What the engine has of a set of characters. To .NET, surrogates belong to no named class.
    fn own_symbols(&self, set: &SymbolSet) -> SymbolSet {
        let rest = Unit::Char.all().difference(set);
        if rest.len() < 0x80 { self.negate(&rest) } else { set.intersection(&self.out.all) }
    }

    fn negate(&self, set: &SymbolSet) -> SymbolSet {
        self.out.all.difference(set)
    }
}
