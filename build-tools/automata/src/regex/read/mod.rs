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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Regex;
    use crate::testing::language;
    use Dialect::*;

    #[test]
    fn one_text_means_different_things_to_different_engines() {
        for (dialect, text, meaning) in [
            (Python, ".", r"[^\n]"),
            (EcmaScript, ".", r"[^\n\r\u2028\u2029]"),
            (Java, ".", r"[^\n\r\x85\u2028\u2029]"),
            (Postgres, ".", "(?s)."),
            (Re2, "(?s:.).", "(?s:.)."),
            (Python, r"\x41B", "AB"),
            (Postgres, r"\x41B", "Л"),
            (Re2, r"[\n]", r"\n"),
            (Posix, r"[\n]", r"[\\n]"),
            (Posix, "[]a-]", r"[\]a\-]"),
            (Pcre, "a+b", "a+b"),
            (Textbook, "a+b", "a|b"),
            (Textbook, r"(ε+\ε)∅*", "ε?"),
        ] {
            let tree = read(text, dialect, Form::Bare, Unit::Char).unwrap();
            let expected = language(&Regex::parse(meaning).unwrap());
            assert!(language(&Regex::new(Unit::Char, tree)) == expected, "{dialect:?}: {text}");
        }
    }

    #[test]
    fn what_an_engine_would_misread_is_refused() {
        for (dialect, text, why) in [
            (Python, "^a$", "stray anchor"),
            (Pcre, r"^a\Z", "unknown escape"),
            (Re2, "^a|b$", "no anchor at the end"),
            (Re2, "a$", "no anchor at the start"),
            (Re2, "^a*?$", "nothing to repeat"),
            (Re2, "^a{1001}$", "bad count"),
            (Re2, "^a{01}$", "bad count"),
            (Re2, "^(a{40}){30}$", "nested counts"),
            (Re2, r"^\u0041$", "unknown escape"),
            (Postgres, "^a{256}$", "bad count"),
            (EcmaScript, r"^\-$", "unknown escape"),
            (EcmaScript, "^a}$", "lone closing bracket"),
            (EcmaScript, "^[a-]$", "needs an escape"),
            (EcmaScript, "^[a/]$", "`v` flag"),
            (EcmaScript, "^(?s:.)$", "nothing to repeat"),
            (EcmaScript, r"^\uD83D$", "no symbol"),
            (Java, r"^[a&&b]\z", "doubled sign"),
            (Java, r"^[a[]\z", "needs an escape"),
            (Java, r"^(ab)*+a\z", "possessive"),
            (Python, r"^(ab)*+\Z", "nothing to repeat"),
            (Python, r"^[b-a]\Z", "bad range"),
            (Pcre, r"^[^a]\z", "bytes and characters"),
            (Pcre, r"(*UTF)^.\z", "how the engine was built"),
            (Pcre, r"^[:a:]\z", "[:name:]"),
            (Posix, "^(a|)$", "empty branch"),
            (Posix, r"^\n$", "undefined"),
            (Posix, "^a\nb$", "raw NUL or newline"),
            (Posix, "^(?:a)$", "nothing to repeat"),
            (Posix, "^[à-ü]$", "bad range"),
            (Posix, "^[a[.]$", "collating name"),
            (Textbook, "a+", "early end"),
        ] {
            let error = read(text, dialect, Form::Anchored, Unit::Char).unwrap_err().to_string();
            assert!(error.contains(why), "{dialect:?}: {text}: {error}");
        }
    }

    #[test]
    fn nothing_leaks_from_the_embeddable_form() {
        for text in ["(a)", "a|b", "(?s)a", "(?:ab)*+"] {
            assert!(read(text, Java, Form::Embeddable, Unit::Char).is_err(), "{text}");
        }
    }
}
