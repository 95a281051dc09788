//! What follows a backslash.

use super::Portability::{Doubtful, Usual};
use super::syntax::{Boundary, ClassTable, Escape};
use super::tables::{self, BACKREFERENCE};
use super::{Read, Reader};
use crate::pattern::{Direction, Node, utf16};
use crate::regex::Dialect::{
    DotNet, EcmaScript, Java, Pcre, Posix, Postgres, Python, Re2, Ruby, Xsd,
};
use crate::{Symbol, SymbolSet, Unit};

pub(super) enum Escaped<'a> {
    Symbol(Symbol),
    /// The text of `\Q…\E`.
    Text(&'a str),
    Set(SymbolSet),
    /// Never in brackets.
    Pattern(Node),
}

impl<'a> Reader<'a> {
    /// What follows the backslash at `from`.
    pub(super) fn escape(&mut self, from: usize, in_brackets: bool) -> Read<Escaped<'a>> {
        let Some(c) = self.next() else {
            return self.invalid(
                from,
                "the pattern ends in a backslash",
                r"write `\\` for a literal backslash",
            );
        };
        let mut table = self.syntax.escapes.iter().copied().flatten();
        let Some(&(_, escape)) = table.find(|(known, _)| *known == c) else {
            return self.other_escape(from, c, in_brackets).map(Escaped::Symbol);
        };
        let symbol = match escape {
            Escape::Char(symbol) => {
                if c == 'b' && !in_brackets {
                    let message = format!(r"in `{}`, `\b` is a backspace", self.dialect.name());
                    self.warn(from, message, r"write `\y` for a word boundary");
                }
                Some(symbol.into())
            }
            Escape::Hex(min, max, braces) => self.hex(min, max, braces),
            Escape::Zero(min, max) => self.zero(min, max),
            Escape::Control => {
                let letter = self.peek().filter(char::is_ascii_alphabetic);
                // Java flips a bit of a lower-case letter too, and does not clear two.
                let mask = if self.dialect == Java { 0x3F } else { 0x1F };
                letter.and_then(|_| self.next()).map(|letter| Symbol::from(letter) & mask)
            }
            Escape::Boundary(_)
                if in_brackets && c == 'b' && !matches!(self.dialect, Java | Re2) =>
            {
                Some(0x08)
            }
            Escape::Boundary(_) | Escape::Pattern(_) if in_brackets => {
                return self.other_escape(from, c, in_brackets).map(Escaped::Symbol);
            }
            Escape::Boundary(boundary) => {
                return Ok(Escaped::Pattern(self.boundary(from, boundary)));
            }
            Escape::Pattern(tables::JAVA_END) if self.flags.unix_lines => {
                return Ok(Escaped::Pattern(self.definition(r"(?=\n?\z)")));
            }
            Escape::Pattern(pattern) => return Ok(Escaped::Pattern(self.definition(pattern))),
            Escape::Quote if in_brackets && self.dialect == Re2 => None,
            Escape::Quote => {
                let text = self.until(r"\E").unwrap_or_else(|| std::mem::take(&mut self.rest));
                self.out.doubt(Usual("quoted text"));
                return Ok(Escaped::Text(text));
            }
            Escape::Refused(what) => return self.refuse_feature(from, what),
            Escape::Property => return self.property(from, c == 'P').map(Escaped::Set),
            Escape::Class(_) | Escape::Digit | Escape::Word | Escape::Space => {
                return Ok(Escaped::Set(self.shorthand(from, escape, c.is_ascii_uppercase())));
            }
        };
        match symbol {
            Some(symbol) => self.check_code(from, c, symbol).map(Escaped::Symbol),
            None if self.is_legacy() && c != 'c' => {
                self.other_escape(from, c, true).map(Escaped::Symbol)
            }
            None => self.invalid(
                from,
                "this escape is malformed",
                "see the engine's manual for its form",
            ),
        }
    }

    /// Whether this is JavaScript without the flag `u`.
    fn is_legacy(&self) -> bool {
        self.dialect == EcmaScript && self.syntax.lone_closers
    }

    pub(super) fn classes(&self) -> &'static ClassTable {
        let classes = &self.syntax.classes;
        classes.other.filter(|_| self.flags.other_classes).unwrap_or(classes)
    }

    /// An escape that the table has no entry for.
    fn other_escape(&mut self, from: usize, c: char, in_brackets: bool) -> Read<Symbol> {
        if matches!(c, '1'..='9') {
            self.rest = &self.text[from + 1..];
            // Elsewhere the number of groups decides between an octal code and a backreference.
            let digits = match self.dialect {
                Python | Pcre | DotNet | Ruby if in_brackets => Some(1),
                EcmaScript if in_brackets && self.is_legacy() => Some(1),
                Python => Some(3),
                Re2 => Some(2),
                _ => None,
            };
            if let Some(code) = digits.and_then(|min| self.number(8, min, 3)) {
                return self.check_code(from, '0', code);
            }
            self.next();
            if in_brackets && self.dialect == EcmaScript {
                return self.invalid(from, "this escape is malformed", "leave out the backslash");
            }
            return self.refuse_feature(from, BACKREFERENCE);
        }
        if self.dialect == DotNet && matches!(c, '<' | '\'') && !in_brackets {
            let after = self.rest.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
            if after.len() < self.rest.len() && after.starts_with(['>', '\'']) {
                return self.refuse_feature(from, BACKREFERENCE);
            }
        }
        let is_literal = (self.syntax.escapes_itself)(c) || (in_brackets && c == '-');
        if !is_literal {
            let message = format!("`{}` has no such escape here", self.dialect.name());
            let help = r"write `\\` for a backslash, or name the dialect that the pattern is in";
            return self.invalid(from, &message, help);
        }
        if c.is_ascii_alphanumeric() {
            let message =
                format!("this is just `{c}`, since the pattern loads only without the flag `u`");
            self.warn(from, message, "name the dialect that the pattern was written for");
        } else if self.dialect == Posix && !r"^.[$()|*+?{\".contains(c) {
            self.out.doubt(Usual("an escape that POSIX leaves undefined"));
        }
        Ok(c.into())
    }

    fn hex(&mut self, min: usize, max: usize, braces: bool) -> Option<Symbol> {
        if braces && self.eat("{") {
            return self.number(16, 1, 8).filter(|_| self.eat("}"));
        }
        let code = self.number(16, min, max)?;
        let rest = self.rest;
        if self.syntax.joins_surrogates && self.eat(r"\u") {
            match self.number(16, 4, 4).and_then(|low| utf16::combine(code, low)) {
                Some(joined) => return Some(joined),
                None => self.rest = rest,
            }
        }
        Some(code)
    }

    fn zero(&mut self, min: usize, max: usize) -> Option<Symbol> {
        // Java takes a third digit only if the code stays below 256.
        let max = if self.rest.starts_with(['0', '1', '2', '3']) { max } else { max.min(2) };
        let code = self.number(8, min, max)?;
        (max > 0 || !self.rest.starts_with(|c: char| c.is_ascii_digit())).then_some(code)
    }

    /// Returns the code of the escape with this `letter`, or fails if the engine does not accept it
    /// as a symbol.
    fn check_code(&mut self, from: usize, letter: char, code: Symbol) -> Read<Symbol> {
        let is_bytes = self.out.unit == Unit::Byte;
        let is_surrogate = utf16::surrogates().contains(code);
        let is_valid = match self.dialect {
            Python if is_bytes && matches!(letter, 'u' | 'U') => false,
            Pcre | Ruby if is_surrogate => false,
            _ => code <= if is_bytes || letter == '0' { 0xFF } else { 0x10_FFFF },
        };
        if !is_valid {
            return self.invalid(
                from,
                "this escape is not a valid character or byte",
                "check its number",
            );
        }
        if self.dialect == Ruby && letter != 'u' && code > 0x7F {
            return self.refuse(
                from,
                "an escape for a single byte",
                r"write a character as `\u00E9`",
            );
        }
        if is_surrogate && self.dialect == EcmaScript {
            let help = "write whole characters, as in `[\\u{10000}-\\u{10FFFF}]`, in a pattern that \
                        is valid with the flag `u`";
            if self.is_legacy() {
                let what = "half of a surrogate pair in a pattern that loads only without `u`";
                return self.refuse(from, what, help);
            }
            self.warn(
                from,
                "with the flag `u`, half of a surrogate pair matches no character",
                help,
            );
        }
        if is_surrogate && self.dialect != DotNet {
            self.out.doubt(Usual("an escape for half of a character"));
        }
        Ok(code)
    }

    /// `\d` and its like.
    fn shorthand(&mut self, from: usize, escape: Escape, negated: bool) -> SymbolSet {
        let classes = self.classes();
        let text = match escape {
            Escape::Digit => classes.digit,
            Escape::Word => classes.word,
            Escape::Class(text) => text,
            _ => classes.space,
        };
        let set = self.named_set(text);
        let set = if self.syntax.case.widens_classes { self.fold_case(set, from) } else { set };
        if matches!(self.dialect, Posix | Postgres) {
            self.warn_of_locale(from);
        } else if self.dialect == Xsd && !set.is_ascii() {
            self.out.doubt(Doubtful("a class that validators disagree on"));
        }
        let name = self.text[from..self.at()].to_ascii_lowercase();
        self.out.names.add_shorthand(&name);
        if negated { self.negate(&set) } else { set }
    }

    pub(super) fn warn_of_locale(&mut self, from: usize) {
        self.out.doubt(Usual("a class that depends on the locale"));
        let message =
            "the non-ASCII members of this class depend on the locale, and arden assumes `C.UTF-8`";
        self.warn(from, message, "list the characters, as in `[0-9A-Za-z]`");
    }

    fn boundary(&mut self, from: usize, boundary: Boundary) -> Node {
        let classes = self.classes();
        let [behind, ahead] = match classes.boundary {
            Some(patterns) => patterns.map(|pattern| self.definition(pattern)),
            None => {
                let word = self.named_set(classes.word);
                let word =
                    if self.syntax.case.widens_classes { self.fold_case(word, from) } else { word };
                Direction::BOTH.map(|side| Node::Set(word.clone()).look(side, false))
            }
        };
        match self.dialect {
            Posix | Postgres => self.warn_of_locale(from),
            Java if !self.flags.other_classes => {
                self.out.doubt(Doubtful("a word boundary, which changed in Java 19"));
                let message = "arden reads this as Java 17 does, where letters beyond ASCII are word characters";
                self.warn(
                    from,
                    message,
                    "for ASCII words, as in Java 19 and later, write `(?<!\\w)` before a word and \
                     `(?!\\w)` after it, which also gives a much shorter regex",
                );
            }
            _ if self.units_differ => self.out.doubt(Doubtful("a word boundary between bytes")),
            _ => {}
        }
        let not = |node: &Node| match node {
            Node::Look { side, negated, body } => body.clone().look(*side, !negated),
            _ => node.clone().look(Direction::Ahead, true),
        };
        let start = Node::concat([not(&behind), ahead.clone()]);
        let end = Node::concat([behind.clone(), not(&ahead)]);
        let outside = Node::concat([not(&behind), not(&ahead)]);
        let neither = Node::union([Node::concat([behind, ahead]), outside]);
        match boundary {
            Boundary::Start => start,
            Boundary::End => end,
            Boundary::Either => Node::union([start, end]),
            Boundary::Neither => neither,
            Boundary::NeitherUnlessEmpty => Node::concat([self.definition(r"(?!\A\z)"), neither]),
        }
    }
}
