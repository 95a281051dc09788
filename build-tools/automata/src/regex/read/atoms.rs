//! What matches one symbol: a character, an escape, a dot or a bracket.

use super::{Read, Reader};
use crate::SymbolSet;
use crate::regex::Dialect::{EcmaScript, Java, Pcre, Posix, Postgres, Python, Re2, Textbook};

impl Reader<'_> {
    pub(super) fn atom(&mut self) -> Read<SymbolSet> {
        let set = match self.next()? {
            '[' => self.bracket()?,
            '.' => self.dot()?,
            '\\' => SymbolSet::single(self.escape()?),
            '?' | '*' | '+' | '{' => return Err("a quantifier with nothing to repeat"),
            '^' | '$' => return Err("a stray anchor"),
            ']' | '}' if self.dialect == EcmaScript => return Err("a lone closing bracket"),
            c => SymbolSet::single(self.verbatim(c)?),
        };
        if self.ascii_only && !set.is_ascii() {
            return Err("a class that differs between bytes and characters");
        }
        Ok(set)
    }

    /// A character that stands for itself.
    pub(super) fn verbatim(&self, c: char) -> Read<char> {
        // One ends a C string, and the other ends a pattern for `grep`.
        if c == '\0' || c == '\n' { Err("a raw NUL or newline") } else { Ok(c) }
    }

    fn dot(&self) -> Read<SymbolSet> {
        let line_ends: &[char] = match self.dialect {
            _ if self.dot_all => &[],
            Posix | Postgres => &[],
            Python | Re2 => &['\n'],
            EcmaScript => &['\n', '\r', '\u{2028}', '\u{2029}'],
            Java => &['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}'],
            _ => return Err("a dot whose meaning depends on how the engine was built"),
        };
        Ok(self.all.difference(&line_ends.iter().copied().collect()))
    }

    /// What follows a backslash.
    pub(super) fn escape(&mut self) -> Read<char> {
        let code = match (self.next()?, self.dialect) {
            (c @ ('^' | '.' | '[' | '$' | '(' | ')' | '|' | '*' | '+' | '?' | '{' | '\\'), _) => {
                return Ok(c);
            }
            (_, Posix) => return Err("an escape that POSIX leaves undefined"),
            (c @ (']' | '}' | '/'), _) | (c @ ('ε' | '∅'), Textbook) => return Ok(c),
            (c, dialect) if c.is_ascii_punctuation() && dialect != EcmaScript => return Ok(c),
            ('n', _) => 0x0A,
            ('r', _) => 0x0D,
            ('t', _) => 0x09,
            ('x', Pcre | Re2 | Java | Textbook) | ('u', EcmaScript) if self.eat("{") => {
                let code = self.number(16, 1, 6)?;
                self.expect("}", "an open escape")?;
                code
            }
            ('x', Postgres) => self.number(16, 1, 255)?,
            ('x', _) => self.number(16, 2, 2)?,
            // A pattern of bytes has neither.
            ('u' | 'U', Python) if !self.all.contains('\u{100}') => {
                return Err("an unknown escape");
            }
            ('u', EcmaScript | Python | Java | Postgres) => self.number(16, 4, 4)?,
            ('U', Python | Postgres) => self.number(16, 8, 8)?,
            _ => return Err("an unknown escape"),
        };
        char::from_u32(code).filter(|&c| self.all.contains(c)).ok_or("an escape for no symbol")
    }
}
