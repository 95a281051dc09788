//! Spelling a set: as a symbol, a dot or a class.

use super::{Printer, posix};
use crate::regex::Dialect;
use crate::regex::class::{self, Class, Members};
use crate::{Symbol, SymbolSet};

impl Printer<'_> {
    pub(super) fn set(&self, set: &SymbolSet) -> String {
        match (self.dialect, set.as_single()) {
            (_, Some(symbol)) => self.literal(symbol),
            (Dialect::Rust, _) => self.rust_class(set),
            (Dialect::Textbook, _) => "∅".to_owned(),
            // No engine but JavaScript has an empty class. This never matches on any of them.
            _ if set.is_empty() => "a^".to_owned(),
            _ => self.class(set),
        }
    }

    /// Rust alone may name classes, and subtract them.
    fn rust_class(&self, set: &SymbolSet) -> String {
        match class::spell(set, self.unit, self.names) {
            Class::Single(symbol) => self.literal(symbol),
            Class::AnyButNewline if self.dot_all => r"[^\n]".to_owned(),
            Class::Any | Class::AnyButNewline => ".".to_owned(),
            Class::Named(name) => name.to_owned(),
            Class::Bracket { negated, with, without } => {
                let caret = if negated { "^" } else { "" };
                if without.length() == 0 {
                    format!("[{caret}{}]", self.members(&with, true))
                } else {
                    let (with, without) =
                        (self.members(&with, false), self.members(&without, false));
                    format!("[{caret}{with}--{without}]")
                }
            }
        }
    }

    fn class(&self, set: &SymbolSet) -> String {
        let rest = self.unit.all().difference(set);
        if self.not_dot().is_some_and(|symbols| rest == symbols.chars().collect()) {
            return ".".to_owned();
        }
        if rest.is_empty() {
            // `[^]` is shorter, but most JSON Schema validators outside JavaScript misread it.
            return r"[\s\S]".to_owned();
        }
        if self.dialect == Dialect::Posix {
            return posix::bracket(set, &rest);
        }
        let list = |set| self.members(&Members::listing(set), self.dialect != Dialect::EcmaScript);
        let listed = format!("[{}]", list(set));
        // Without negation, a set of ASCII means the same in characters and in bytes.
        if set.is_ascii() {
            return listed;
        }
        let negated = format!("[^{}]", list(&rest));
        if negated.chars().count() < listed.chars().count() { negated } else { listed }
    }

    /// The symbols that `.` does not match, if the pattern alone decides that.
    fn not_dot(&self) -> Option<&'static str> {
        match self.dialect {
            _ if self.dot_all => Some(""),
            Dialect::Posix | Dialect::Postgres => Some(""),
            Dialect::Rust | Dialect::Python | Dialect::Re2 => Some("\n"),
            Dialect::EcmaScript => Some("\n\r\u{2028}\u{2029}"),
            Dialect::Java => Some("\n\r\u{85}\u{2028}\u{2029}"),
            // What a newline is, is set when PCRE is built.
            Dialect::Pcre | Dialect::Textbook => None,
        }
    }

    /// With `dash_last`, a `-` moves to the end, where it needs no escape.
    fn members(&self, members: &Members<'_>, dash_last: bool) -> String {
        const DASH: Symbol = b'-' as Symbol;
        let (mut out, mut dash) = (members.names.concat(), "");
        let put = |out: &mut String, symbol| out.push_str(&self.member(symbol, out.is_empty()));
        for &(low, high) in &members.ranges {
            if high - low >= 2 {
                put(&mut out, low);
                out.push('-');
                put(&mut out, high);
                continue;
            }
            for symbol in low..=high {
                if symbol == DASH && dash_last { dash = "-" } else { put(&mut out, symbol) }
            }
        }
        out + dash
    }
}
