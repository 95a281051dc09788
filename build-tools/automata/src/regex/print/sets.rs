//! Printing a set: as a symbol, a dot or a class.

use super::{Printer, posix};
use crate::regex::class::{self, Class, Members};
use crate::regex::{Dialect, capacity};
use crate::{Symbol, SymbolSet};

impl Printer<'_> {
    pub(super) fn set(&self, set: &SymbolSet) -> String {
        match (self.dialect, set.as_single()) {
            (_, Some(symbol)) => self.literal(symbol),
            (Dialect::Rust, _) => self.rust_class(set),
            (Dialect::Textbook, _) => "∅".to_owned(),
            (Dialect::Xsd, _) if set.is_empty() => r"[^\s\S]".to_owned(),
            // No engine but JavaScript has an empty class. This never matches on any of them.
            _ if set.is_empty() => format!("a{}", self.dialect.anchors()[0]),
            _ => self.class(set),
        }
    }

    /// Rust alone may subtract classes.
    fn rust_class(&self, set: &SymbolSet) -> String {
        match class::shortest_form(set, &self.all, self.names) {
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
        let rest = self.all.difference(set);
        if self.not_dot().is_some_and(|symbols| rest == symbols.chars().collect()) {
            return ".".to_owned();
        }
        if rest.is_empty() {
            // `[^]` is shorter, but most JSON Schema validators outside JavaScript misread it.
            return r"[\s\S]".to_owned();
        }
        if self.dialect == Dialect::Posix {
            return posix::bracket(set, &self.all);
        }
        let names = self.names.iter().filter(|(_, named)| *named == set).map(|(name, _)| name);
        if let Some(name) = names.min_by_key(|name| name.len()) {
            return name.to_owned();
        }
        let bracket = |caret, side| {
            let members = Members::covering(side, &self.all, self.names);
            let is_xml = |&(low, high): &_| capacity::is_xml(low) && capacity::is_xml(high);
            let dash_last = !matches!(self.dialect, Dialect::EcmaScript | Dialect::Xsd);
            (self.dialect != Dialect::Xsd || members.ranges.iter().all(is_xml))
                .then(|| format!("[{caret}{}]", self.members(&members, dash_last)))
        };
        let listed = bracket("", set);
        // Without negation, a set of ASCII means the same in characters and in bytes.
        let negated = (!set.is_ascii() || listed.is_none()).then(|| bracket("^", &rest)).flatten();
        let shorter = listed.into_iter().chain(negated).min_by_key(|text| text.chars().count());
        shorter.expect("a class that fits has one of the two")
    }

    /// The symbols that `.` does not match, if the pattern alone decides that.
    fn not_dot(&self) -> Option<&'static str> {
        match self.dialect {
            _ if self.dot_all => Some(""),
            Dialect::Posix | Dialect::Postgres => Some(""),
            Dialect::Rust | Dialect::Python | Dialect::Re2 | Dialect::Ruby | Dialect::DotNet => {
                Some("\n")
            }
            Dialect::EcmaScript => Some("\n\r\u{2028}\u{2029}"),
            Dialect::Java => Some("\n\r\u{85}\u{2028}\u{2029}"),
            // What a newline is, is set when PCRE is built, and XML validators disagree on it.
            Dialect::Pcre | Dialect::Xsd | Dialect::Textbook => None,
        }
    }

    /// With `dash_last`, a `-` moves to the end, where it needs no escape.
    fn members(&self, members: &Members<'_>, dash_last: bool) -> String {
        const DASH: Symbol = b'-' as Symbol;
        let (mut out, mut dash) = (members.names.concat(), "");
        let put = |out: &mut String, symbol| match symbol {
            // Mono does not let `\-` start or end a range.
            DASH if self.dialect == Dialect::DotNet => out.push_str(r"\x2D"),
            _ => out.push_str(&self.member(symbol, out.is_empty())),
        };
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
