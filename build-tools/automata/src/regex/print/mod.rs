//! Printing a regex in a dialect.

mod posix;
mod sets;
mod symbols;

use rustc_hash::FxHashMap;

use super::class::{self, Class};
use super::{Binding, ClassNames, Dialect, Tree};
use crate::pattern::{Direction, Greed, Node, anchor_where_needed};
use crate::{SymbolSet, Unit};

/// What a regex is printed for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum TextForm {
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
    /// The symbols that the engine reads.
    all: SymbolSet,
    /// The class names that the dialect has.
    names: &'a ClassNames,
    root: &'a Tree,
    /// The text of each set.
    sets: FxHashMap<&'a SymbolSet, String>,
    /// Whether it needs the flag that lets `.` match every symbol.
    dot_all: bool,
    /// Whether a class is about symbols beyond ASCII, which some engines must be told.
    wide: bool,
    /// Whether groups are plain, where they may be. That is shorter, but they capture.
    plain_groups: bool,
    /// For each quantifier, whether it is possessive in the anchored form.
    possessive: Vec<bool>,
    /// Whether ε is written out. In an engine's syntax it is the empty string.
    shows_epsilon: bool,
}

impl<'a> Printer<'a> {
    pub(super) fn new(dialect: Dialect, unit: Unit, names: &'a ClassNames, root: &'a Tree) -> Self {
        let (distinct, all) = (root.distinct_sets(), dialect.symbols(unit));
        let dot_all = dot_all_flag(dialect).is_some() && distinct.contains(&&all);
        let is_negated = |set| {
            matches!(class::shortest_form(set, &all, names), Class::Bracket { negated: true, .. })
        };
        let wide = distinct
            .iter()
            .any(|set| !set.is_ascii() || (dialect == Dialect::Rust && is_negated(set)));
        let mut printer = Self {
            dialect,
            unit,
            all,
            names,
            root,
            sets: FxHashMap::default(),
            dot_all,
            wide,
            plain_groups: true,
            possessive: Vec::new(),
            shows_epsilon: dialect == Dialect::Textbook,
        };
        printer.sets = distinct.into_iter().map(|set| (set, printer.set(set))).collect();
        printer
    }

    /// With `false`, the anchored form captures nothing.
    pub(super) fn plain_groups(self, plain_groups: bool) -> Self {
        Self { plain_groups, ..self }
    }

    /// Says for each quantifier, in the order of the text, whether it is possessive. Only the forms
    /// with anchors have that, since only an anchor tells what follows the last loop.
    pub(super) fn set_possessive(&mut self, possessive: Vec<bool>) {
        self.possessive = possessive;
    }

    /// The length of the longest class.
    pub(super) fn longest_class(&self) -> usize {
        self.sets.values().map(|text| text.chars().count()).max().unwrap_or(0)
    }

    /// The text for a person: with ε and ∅, and without flags.
    pub(super) fn sketch(mut self) -> String {
        self.shows_epsilon = true;
        for (set, text) in &mut self.sets {
            if set.is_empty() {
                *text = "∅".to_owned();
            } else if text == "ε" || text == "∅" {
                *text = format!("[{text}]");
            }
        }
        self.body(&self.root.into(), TextForm::Bare, Binding::Union)
    }

    pub(super) fn print(&self, form: TextForm) -> String {
        let plain = || Node::from(self.root);
        match form {
            TextForm::Anchored if self.dialect.searches() => {
                let [start, end] = Direction::BOTH.map(Node::Anchor);
                self.with_flags(&Node::concat([start, self.marked(), end]))
            }
            // POSIX leaves the empty pattern undefined.
            _ if self.dialect == Dialect::Posix && *self.root == Tree::EMPTY => "a{0}".to_owned(),
            TextForm::Anchored | TextForm::Bare => {
                self.flags() + &self.body(&plain(), form, Binding::Union)
            }
            TextForm::Embeddable => match self.flag_letters() {
                flags if flags.is_empty() => self.body(&plain(), form, Binding::Sequence),
                flags => format!("(?{flags}:{})", self.body(&plain(), form, Binding::Union)),
            },
        }
    }

    /// The text to search for, if that needs fewer anchors than the anchored form has.
    pub(super) fn search(&self) -> Option<String> {
        if !self.dialect.searches() || !self.sets.contains_key(&self.all) {
            return None;
        }
        Some(self.print_node(&anchor_where_needed(self.marked(), &self.all)))
    }

    /// Prints any pattern, with only the flags that it needs.
    pub(super) fn print_node(&self, node: &Node) -> String {
        fn list_sets(node: &Node, sets: &mut Vec<Tree>) {
            if let Node::Set(set) = node {
                sets.push(Tree::Set(set.clone()));
            }
            node.children().iter().for_each(|child| list_sets(child, sets));
        }
        let mut used = Vec::new();
        list_sets(node, &mut used);
        let used = Tree::concat(used);
        let printer = Printer::new(self.dialect, self.unit, self.names, &used);
        printer.plain_groups(self.plain_groups).with_flags(node)
    }

    fn marked(&self) -> Node {
        Node::with_possessive(self.root, &mut self.possessive.iter().copied())
    }

    fn with_flags(&self, node: &Node) -> String {
        self.flags() + &self.body(node, TextForm::Anchored, Binding::Union)
    }

    fn flag_letters(&self) -> String {
        let is_bytes = self.dialect == Dialect::Rust && self.unit == Unit::Byte && self.wide;
        let dot_all = dot_all_flag(self.dialect).filter(|_| self.dot_all).unwrap_or_default();
        format!("{dot_all}{}", if is_bytes { "-u" } else { "" })
    }

    /// What goes before the whole regex.
    fn flags(&self) -> String {
        let is_utf = self.dialect == Dialect::Pcre && self.unit == Unit::Char && self.wide;
        let (utf, letters) = (if is_utf { "(*UTF)" } else { "" }, self.flag_letters());
        if letters.is_empty() { utf.to_owned() } else { format!("{utf}(?{letters})") }
    }

    fn body(&self, node: &Node, form: TextForm, context: Binding) -> String {
        let plain = match (self.dialect, form) {
            (Dialect::Posix | Dialect::Xsd | Dialect::Textbook, _)
            | (Dialect::Rust, TextForm::Bare) => true,
            (_, TextForm::Embeddable) => false,
            _ => self.plain_groups,
        };
        let mut out = String::new();
        self.node(&mut out, node, context, if plain { "(" } else { "(?:" });
        out
    }

    fn node(&self, out: &mut String, node: &Node, context: Binding, group: &str) {
        let in_group = |out: &mut String, opener, body| {
            out.push_str(opener);
            self.node(out, body, Binding::Union, group);
            out.push(')');
        };
        match node {
            Node::Concat(parts) if parts.is_empty() && self.shows_epsilon => out.push('ε'),
            _ if node.binding() < context => in_group(out, group, node),
            Node::Set(set) => out.push_str(&self.sets[set]),
            Node::Concat(parts) => {
                parts.iter().for_each(|part| self.node(out, part, Binding::Sequence, group));
            }
            Node::Union(branches) => {
                for (index, branch) in branches.iter().enumerate() {
                    if index > 0 {
                        out.push(if self.dialect == Dialect::Textbook { '+' } else { '|' });
                    }
                    self.node(out, branch, Binding::Union, group);
                }
            }
            Node::Repeat(body, count, greed) => {
                self.node(out, body, Binding::Atom, group);
                out.push_str(&count.to_string());
                out.push_str(match greed {
                    Greed::Greedy => "",
                    Greed::Lazy => "?",
                    Greed::Possessive => "+",
                });
            }
            Node::Anchor(side) => out.push_str(self.dialect.anchors()[*side as usize]),
            Node::Look { side, negated, body } => {
                let openers = [["(?<=", "(?<!"], ["(?=", "(?!"]];
                in_group(out, openers[*side as usize][usize::from(*negated)], body);
            }
            Node::Atomic(body) => in_group(out, "(?>", body),
        }
    }
}

/// The flag under which `.` matches every symbol, where the dialect has one.
fn dot_all_flag(dialect: Dialect) -> Option<&'static str> {
    use Dialect::{DotNet, Java, Pcre, Python, Re2, Ruby, Rust};
    match dialect {
        Rust | Pcre | Python | Re2 | Java | DotNet => Some("s"),
        Ruby => Some("m"),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::Dialect::{self, *};
    use crate::support::testing::{anchored, language, random_regex};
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
            (Ruby, r"(?m)\A[/\]-]}\x01\u{E0001}[^\n].\z"),
        ] {
            assert_eq!(anchored(regex, dialect).unwrap(), text);
        }
    }

    #[test]
    fn dotnet_gets_surrogate_pairs_and_xsd_no_anchors() {
        for (dialect, regex, text) in [
            (DotNet, "[^/]+/.*", r"^[^/]+/.*\z"),
            (DotNet, "[^/]", r"^([^/\uD800-\uDFFF]|[\uD800-\uDBFF][\uDC00-\uDFFF])\z"),
            (DotNet, r"😀+[\--/]", r"^(\uD83D\uDE00)+[\x2D-/]\z"),
            (Xsd, r"\^[a-z-]+\$|(?s:.).", r"^[\-a-z]+$|[\s\S][^\n]"),
        ] {
            assert_eq!(anchored(regex, dialect).unwrap(), text);
        }
    }

    #[test]
    fn a_range_does_not_run_on_past_the_digits_or_the_letters() {
        for class in ["[0-9:]", "[/0-9]", "[@A-Z]", "[_`a-z{]", "[ -~]", "[./0-9-]"] {
            assert_eq!(anchored(class, Rust).unwrap(), format!("^{class}$"));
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
