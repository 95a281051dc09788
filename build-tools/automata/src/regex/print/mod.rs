//! Spelling a regex in a dialect.

mod posix;
mod sets;
mod symbols;

use rustc_hash::FxHashMap;

use super::class::{self, Class, ClassNames};
use super::{Binding, Dialect, Tree, possessive};
use crate::{SymbolSet, Unit};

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

/// Prints one tree, which [fits](super::fit) the dialect, in any form.
pub(super) struct Printer<'a> {
    dialect: Dialect,
    unit: Unit,
    names: &'a ClassNames,
    root: &'a Tree,
    /// The text of each set.
    sets: FxHashMap<&'a SymbolSet, String>,
    /// Whether it needs the flag `s`.
    dot_all: bool,
    /// Whether a class is about symbols beyond ASCII, which some engines must be told.
    wide: bool,
    /// Whether groups are plain, where they may be. That is shorter, but they capture.
    plain_groups: bool,
    /// Whether ε shows, where an engine would have nothing.
    on_paper: bool,
}

/// One text, as it grows.
struct Text {
    out: String,
    group: &'static str,
    /// Whether each quantifier still to come is possessive.
    possessive: std::vec::IntoIter<bool>,
}

impl<'a> Printer<'a> {
    pub(super) fn new(dialect: Dialect, unit: Unit, names: &'a ClassNames, root: &'a Tree) -> Self {
        let distinct = root.distinct_sets();
        let has_flags = matches!(
            dialect,
            Dialect::Rust | Dialect::Pcre | Dialect::Python | Dialect::Re2 | Dialect::Java
        );
        let dot_all = has_flags && distinct.contains(&&unit.all());
        let wide = distinct.iter().any(|set| {
            !set.is_ascii()
                || dialect == Dialect::Rust
                    && matches!(
                        class::spell(set, unit, names),
                        Class::Bracket { negated: true, .. }
                    )
        });
        let sets = FxHashMap::default();
        let (plain_groups, on_paper) = (true, dialect == Dialect::Textbook);
        let mut printer =
            Self { dialect, unit, names, root, sets, dot_all, wide, plain_groups, on_paper };
        printer.sets = distinct.into_iter().map(|set| (set, printer.set(set))).collect();
        printer
    }

    /// With `false`, the anchored form captures nothing.
    pub(super) fn plain_groups(self, plain_groups: bool) -> Self {
        Self { plain_groups, ..self }
    }

    /// The text for a person: with ε and ∅, and without flags.
    pub(super) fn sketch(mut self) -> String {
        self.on_paper = true;
        for (set, text) in &mut self.sets {
            if set.is_empty() {
                *text = "∅".to_owned();
            } else if text == "ε" || text == "∅" {
                *text = format!("[{text}]");
            }
        }
        self.body(Form::Bare, Binding::Union)
    }

    pub(super) fn print(&self, form: Form) -> String {
        let (dialect, bytes) = (self.dialect, self.unit == Unit::Byte);
        let not_unicode = if dialect == Dialect::Rust && bytes && self.wide { "-u" } else { "" };
        let flags = format!("{}{not_unicode}", if self.dot_all { "s" } else { "" });
        let mut global = if flags.is_empty() { String::new() } else { format!("(?{flags})") };
        if dialect == Dialect::Pcre && !bytes && self.wide {
            global.insert_str(0, "(*UTF)");
        }
        match form {
            Form::Anchored => {
                let (start, end) = match dialect {
                    Dialect::Textbook => return self.body(form, Binding::Union),
                    // Their `$` lets a final newline pass.
                    Dialect::Pcre | Dialect::Java => ("^", r"\z"),
                    Dialect::Python => ("^", r"\Z"),
                    _ => ("^", "$"),
                };
                format!("{global}{start}{}{end}", self.body(form, Binding::Sequence))
            }
            // POSIX leaves the empty pattern undefined.
            _ if dialect == Dialect::Posix && *self.root == Tree::EMPTY => "a{0}".to_owned(),
            Form::Bare => global + &self.body(form, Binding::Union),
            Form::Embeddable if flags.is_empty() => self.body(form, Binding::Sequence),
            Form::Embeddable => format!("(?{flags}:{})", self.body(form, Binding::Union)),
        }
    }

    fn body(&self, form: Form, context: Binding) -> String {
        let plain = match (self.dialect, form) {
            (Dialect::Posix | Dialect::Textbook, _) | (Dialect::Rust, Form::Bare) => true,
            (_, Form::Embeddable) => false,
            _ => self.plain_groups,
        };
        // Only the anchor tells what follows the last loop.
        let possessive = match (self.dialect, form) {
            (Dialect::Java | Dialect::Pcre, Form::Anchored) => {
                possessive::wanted(self.root, self.dialect)
            }
            _ => Vec::new(),
        };
        let group = if plain { "(" } else { "(?:" };
        let mut text = Text { out: String::new(), group, possessive: possessive.into_iter() };
        self.tree(&mut text, self.root, context);
        text.out
    }

    fn tree(&self, text: &mut Text, tree: &Tree, context: Binding) {
        let textbook = self.dialect == Dialect::Textbook;
        if self.on_paper && *tree == Tree::EMPTY {
            return text.out.push('ε');
        }
        if tree.binding() < context {
            text.out.push_str(text.group);
            self.tree(text, tree, Binding::Union);
            return text.out.push(')');
        }
        match tree {
            Tree::Set(set) => text.out.push_str(&self.sets[set]),
            Tree::Concat(parts) => {
                parts.iter().for_each(|part| self.tree(text, part, Binding::Sequence));
            }
            Tree::Union(branches) => {
                for (index, branch) in branches.iter().enumerate() {
                    if index > 0 {
                        text.out.push(if textbook { '+' } else { '|' });
                    }
                    self.tree(text, branch, Binding::Union);
                }
            }
            Tree::Repeat(body, count) => {
                self.tree(text, body, Binding::Atom);
                text.out.push_str(&count.to_string());
                if text.possessive.next() == Some(true) {
                    text.out.push('+');
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Dialect::{self, *};
    use crate::testing::{anchored, language, random_regex};
    use crate::{Limits, Regex};

    #[test]
    fn each_dialect_has_its_own_spelling() {
        let regex = r"[/\]-]\}\x01\U000E0001[^\n](?s:.)";
        for (dialect, text) in [
            (EcmaScript, r"^[\-\/\]]\}\x01\u{E0001}[^\n][\s\S]$"),
            (Pcre, r"(*UTF)(?s)^[/\]-]}\x01\x{E0001}[^\n].\z"),
            (Python, r"(?s)^[/\]-]}\x01\U000E0001[^\n].\Z"),
            (Re2, r"(?s)^[/\]-]}\x01\x{E0001}[^\n].$"),
            (Java, r"(?s)^[/\]-]}\x01\x{E0001}[^\n].\z"),
            (Posix, "^[]/-]}\x01\u{E0001}([^\t-\x0B]|[\t\x0B]).$"),
            (Postgres, r"^[/\]-]}\u0001\U000E0001[^\n].$"),
        ] {
            assert_eq!(anchored(regex, dialect).unwrap(), text);
        }
    }

    #[test]
    fn the_textbook_has_only_union_and_star() {
        for (regex, text) in [
            ("(0|1(01*0)*1)*", "(0+1(01*0)*1)*"),
            ("[a-c]+d?", "(a+b+c)(a+b+c)*(ε+d)"),
            ("a{2,4}", "aa(ε+a(ε+a))"),
            (r"\+ ε", r"\+\x20\ε"),
            ("", "ε"),
            ("[a&&b]", "∅"),
        ] {
            assert_eq!(anchored(regex, Textbook).unwrap(), text);
        }
    }

    #[test]
    fn many_groups_do_not_capture() {
        assert!(anchored(&"(a|bc)".repeat(16), Pcre).unwrap().starts_with("^(a|"));
        assert!(anchored(&"(a|bc)".repeat(17), Pcre).unwrap().starts_with("^(?:a|"));
        assert!(anchored(&"(a|bc)".repeat(1_000), Rust).unwrap().starts_with("^(a|"));
        assert!(anchored(&"(a|bc)".repeat(2_000), Rust).unwrap().starts_with("^(?:a|"));
    }

    #[test]
    fn random_regexes_are_proven_in_every_dialect() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..200 {
            let regex = Regex::parse(&random_regex(&mut rng, 4)).unwrap();
            let automaton = language(&regex);
            for &dialect in Dialect::ALL {
                regex
                    .prove(dialect, &automaton, Limits::default())
                    .unwrap_or_else(|error| panic!("{regex} in {dialect:?}: {error}"));
            }
        }
    }
}
