//! Spelling a regex for the `regex` crate.

use rustc_hash::FxHashMap;

use super::class::{self, Class, Members};
use super::{Binding, Regex, Tree};
use crate::{Symbol, SymbolSet, Unit};

/// What a regex is printed for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    /// To match whole strings.
    Anchored,
    /// The same without anchors.
    Bare,
    /// To stand inside another regex: it captures nothing, and no flag or `|` leaks out.
    Embeddable,
}

pub(super) fn print(regex: &Regex, form: Form) -> String {
    let all = regex.unit.all();
    let dot_all = regex.tree.any_set(&|set| *set == all);
    let high_bytes = regex.unit == Unit::Byte
        && regex.tree.any_set(&|set| {
            let spelled = class::spell(set, Unit::Byte, &regex.names);
            matches!(spelled, Class::Bracket { negated: true, .. })
                || set.ranges().last().is_some_and(|&(_, high)| high >= 0x80)
        });
    let flags = format!("{}{}", if dot_all { "s" } else { "" }, if high_bytes { "-u" } else { "" });
    let global = if flags.is_empty() { String::new() } else { format!("(?{flags})") };

    let group = if form == Form::Embeddable { "(?:" } else { "(" };
    let mut printer =
        Printer { regex, dot_all, group, out: String::new(), classes: FxHashMap::default() };
    let enclosed = form == Form::Bare || (form == Form::Embeddable && !flags.is_empty());
    printer.tree(&regex.tree, if enclosed { Binding::Union } else { Binding::Sequence });
    let body = printer.out;
    match form {
        Form::Anchored => format!("{global}^{body}$"),
        Form::Bare => format!("{global}{body}"),
        Form::Embeddable if enclosed => format!("(?{flags}:{body})"),
        Form::Embeddable => body,
    }
}

struct Printer<'a> {
    regex: &'a Regex,
    dot_all: bool,
    group: &'static str,
    out: String,
    classes: FxHashMap<&'a SymbolSet, String>,
}

impl<'a> Printer<'a> {
    fn tree(&mut self, tree: &'a Tree, context: Binding) {
        if tree.binding() < context {
            self.out.push_str(self.group);
            self.tree(tree, Binding::Union);
            return self.out.push(')');
        }
        match tree {
            Tree::Set(set) => {
                if !self.classes.contains_key(set) {
                    self.classes.insert(set, self.class(set));
                }
                self.out.push_str(&self.classes[set]);
            }
            Tree::Concat(parts) => parts.iter().for_each(|part| self.tree(part, Binding::Sequence)),
            Tree::Union(branches) => {
                for (index, branch) in branches.iter().enumerate() {
                    if index > 0 {
                        self.out.push('|');
                    }
                    self.tree(branch, Binding::Union);
                }
            }
            Tree::Repeat(body, count) => {
                self.tree(body, Binding::Atom);
                self.out.push_str(&count.to_string());
            }
        }
    }

    fn class(&self, set: &SymbolSet) -> String {
        match class::spell(set, self.regex.unit, &self.regex.names) {
            Class::Single(symbol) => self.symbol(symbol, r"\.+*?()|[{^$"),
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

    /// `last` says that the bracket closes next, where a `-` needs no escape.
    fn members(&self, members: &Members<'_>, last: bool) -> String {
        const DASH: Symbol = b'-' as Symbol;
        let (mut out, mut dash) = (members.names.concat(), "");
        let put = |out: &mut String, symbol| {
            out.push_str(&self.symbol(symbol, if out.is_empty() { r"\[]-^" } else { r"\[]-" }));
        };
        for &(low, high) in &members.ranges {
            if high - low >= 2 {
                put(&mut out, low);
                out.push('-');
                put(&mut out, high);
                continue;
            }
            for symbol in low..=high {
                if symbol == DASH && last { dash = "-" } else { put(&mut out, symbol) }
            }
        }
        out + dash
    }

    fn symbol(&self, symbol: Symbol, special: &str) -> String {
        match char::from_u32(symbol) {
            Some('\n') => r"\n".to_owned(),
            Some('\r') => r"\r".to_owned(),
            Some('\t') => r"\t".to_owned(),
            Some(c) if special.contains(c) => format!("\\{c}"),
            Some(c @ ' '..='~') => c.to_string(),
            Some(c) if self.regex.unit == Unit::Char && is_legible(c) => c.to_string(),
            _ if symbol <= 0xFF => format!("\\x{symbol:02X}"),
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
