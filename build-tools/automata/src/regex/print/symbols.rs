//! Printing one symbol.

use super::Printer;
use crate::regex::Dialect;
use crate::{Symbol, Unit};

impl Printer<'_> {
    /// A symbol outside brackets.
    pub(super) fn literal(&self, symbol: Symbol) -> String {
        let special = match self.dialect {
            Dialect::EcmaScript => r"\.+*?()|[]{}^$",
            Dialect::Textbook => r"\+*()ε∅",
            Dialect::Xsd => r"\.+*?()|[]{}",
            Dialect::Ruby => r"\.+*?()|[]{^$",
            _ => r"\.+*?()|[{^$",
        };
        self.symbol(symbol, special)
    }

    /// A symbol between brackets.
    pub(super) fn member(&self, symbol: Symbol, is_first: bool) -> String {
        // The longer list is that of the `v` flag. The `u` flag allows all these escapes too.
        let special = if self.dialect == Dialect::EcmaScript { r"^\[]-(){}/|" } else { r"^\[]-" };
        self.symbol(symbol, &special[usize::from(!is_first)..])
    }

    fn symbol(&self, symbol: Symbol, special: &str) -> String {
        // For .NET a symbol may be a surrogate.
        let Some(c) = char::from_u32(symbol) else { return self.number(symbol) };
        match c {
            _ if special.contains(c) => format!("\\{c}"),
            // POSIX has no escapes for invisible characters.
            _ if self.dialect == Dialect::Posix => c.to_string(),
            '\n' => r"\n".to_owned(),
            '\r' => r"\r".to_owned(),
            '\t' => r"\t".to_owned(),
            // XML Schema leaves invisible characters to XML's own character references.
            _ if self.dialect == Dialect::Xsd => c.to_string(),
            // The textbook notation ignores a literal space.
            ' ' if self.dialect == Dialect::Textbook => self.number(symbol),
            ' '..='~' => c.to_string(),
            _ if self.unit == Unit::Char && is_legible(c) => c.to_string(),
            _ => self.number(symbol),
        }
    }

    fn number(&self, symbol: Symbol) -> String {
        use Dialect::{DotNet, EcmaScript, Java, Postgres, Python, Ruby};
        match (self.dialect, symbol) {
            // PostgreSQL's `\x` takes every hex digit that follows, and Ruby's is a byte.
            (Postgres, ..=0xFF) | (Ruby, 0x80..=0xFF) => format!("\\u{symbol:04X}"),
            (_, ..=0xFF) => format!("\\x{symbol:02X}"),
            (EcmaScript | Java | Postgres | Python | Ruby | DotNet, ..=0xFFFF) => {
                format!("\\u{symbol:04X}")
            }
            (Postgres | Python, _) => format!("\\U{symbol:08X}"),
            (EcmaScript | Ruby, _) => format!("\\u{{{symbol:X}}}"),
            _ => format!("\\x{{{symbol:X}}}"),
        }
    }
}

/// Whether a character beyond ASCII can stand as itself: it is visible, runs left to right and
/// combines with nothing. A fixed list keeps the output the same under every Unicode version.
fn is_legible(c: char) -> bool {
    matches!(c,
        '¡'..='¬' | '®'..='ʯ' | 'Α'..='Ρ' | 'Σ'..='ҁ' | '‐'..='‧' | '₠'..='₿' | '←'..='⋿'
        | 'ぁ'..='ゖ' | 'ァ'..='ヺ' | '一'..='龥' | '가'..='힣' | '🌀'..='🏺' | '🐀'..='🙏')
}
