//! Regular expressions as values: read, printed and proven.

mod branch_order;
pub(crate) mod capacity;
mod class;
mod decompose;
mod dialect;
pub(crate) mod equivalence;
mod fit;
pub(crate) mod lookahead;
mod names;
pub(crate) mod possessive;
mod print;
mod proof;
pub(crate) mod read;
mod risk;
mod sketch;
mod tree;

use std::fmt;

pub use dialect::Dialect;
pub(crate) use names::ClassNames;
pub use proof::Proven;
pub(crate) use proof::RegexProof;
pub(crate) use read::{Portability, Reading};
pub(crate) use risk::Growth;
pub use risk::Risk;
pub use sketch::Sketch;
pub(crate) use tree::{Binding, Count, Tree};

use crate::{Error, Limits, Nfa, Pattern, Result, SymbolSet, Unit};

/// A regular expression, independent of any engine's syntax.
///
/// It displays without anchors, in the syntax of the `regex` crate. [`Regex::prove`] returns text
/// for a particular engine, which has been checked against an automaton.
///
/// ```
/// use arden_automata::{Limits, Regex};
///
/// let regex = Regex::parse("(?:ab)+")?;
/// assert_eq!(regex.to_string(), "(ab)+");
/// assert!(regex.to_nfa(Limits::default())?.minimize(Limits::default())?.accepts("abab".chars()));
/// # Ok::<(), arden_automata::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Regex {
    pub(crate) unit: Unit,
    pub(crate) tree: Tree,
    pub(crate) names: ClassNames,
    /// The text as its author wrote it, less its anchors. Flags can make that the shortest.
    pub(crate) source: Option<String>,
    /// How a backtracking engine's time grows on it, if that is known already.
    pub(crate) growth: Option<Growth>,
    /// Whether every dialect may name Unicode classes, and not only Rust.
    pub(crate) unicode_names: bool,
}

impl Regex {
    pub(crate) fn new(unit: Unit, tree: Tree) -> Self {
        let names = ClassNames::default();
        Self { unit, tree, names, source: None, growth: None, unicode_names: false }
    }

    /// Parses a regex in the syntax of the `regex` crate. It must match whole strings.
    ///
    /// `^` and `$` are allowed at the ends. The result is over characters, unless the regex can
    /// match bytes that are not valid UTF-8, as `(?-u)\xFF` does.
    ///
    /// ```
    /// use arden_automata::Regex;
    ///
    /// assert_eq!(Regex::parse("^(?:ab)+$")?.to_string(), "(ab)+");
    /// assert!(Regex::parse(r"(?!ab).*").is_err());
    /// # Ok::<(), arden_automata::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Returns [`Error::Syntax`] if the text is malformed, or has an assertion that cannot be
    /// removed without building an automaton. Use [`Pattern`] for such assertions, and for other
    /// dialects.
    pub fn parse(text: &str) -> Result<Self> {
        Pattern::parse(text, Dialect::Rust)?.whole().regex().ok_or_else(|| Error::Syntax {
            message: "this regex has lookaround, a word boundary or an inner anchor".to_owned(),
            span: 0..text.len(),
            help: Some("parse it with `Pattern::parse`".to_owned()),
        })
    }

    /// Parses a single character class, such as `\p{L}` or `[a-f0-9]`.
    ///
    /// # Errors
    ///
    /// Returns [`Error::Syntax`] if the text is malformed, or is not a single class.
    #[doc(hidden)]
    pub fn parse_class(text: &str, unit: Unit) -> Result<Self> {
        read::rust_class(text, unit)
    }

    /// Returns whether the regex is over characters or bytes.
    pub fn unit(&self) -> Unit {
        self.unit
    }

    /// Returns the set of symbols, if the regex is a single class.
    #[doc(hidden)]
    pub fn as_class(&self) -> Option<&SymbolSet> {
        match &self.tree {
            Tree::Set(set) => Some(set),
            _ => None,
        }
    }

    /// Returns the length of the regex in characters, counting each group as `(…)` and ignoring
    /// anchors, flags and escapes.
    ///
    /// This measures only the structure, and is the quantity that conversion minimises.
    pub fn length(&self) -> usize {
        self.tree.length(&mut |set| class_length(set, self.unit, &self.names))
    }

    /// Builds an NFA of the same language, by state decomposition.
    ///
    /// # Errors
    ///
    /// Fails if the automaton would exceed the [limits](Limits) once counted repetitions are
    /// expanded.
    pub fn to_nfa(&self, limits: Limits) -> Result<Nfa> {
        decompose::decompose(&self.tree, self.unit, limits)
    }
}

impl fmt::Display for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let printer = print::Printer::new(Dialect::Rust, self.unit, &self.names, &self.tree);
        f.write_str(&printer.print(print::TextForm::Bare))
    }
}

/// The length of a set, as [`Regex::length`] counts it.
pub(crate) fn class_length(set: &SymbolSet, unit: Unit, names: &ClassNames) -> usize {
    class::shortest_form(set, &unit.all(), names).length()
}
