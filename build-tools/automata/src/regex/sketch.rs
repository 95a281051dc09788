//! Regexes for people to read, such as the labels of a recorded step.

use super::print::Printer;
use super::{Binding, ClassNames, Dialect, Regex, fit};
use crate::Limits;

/// A regex formatted for a person to read. It is not proven, and is not meant for an engine.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sketch {
    /// The text, with `ε` and `∅`, and without flags.
    pub text: String,
    /// Whether the regex is a union, and so needs parentheses when it is concatenated with another.
    pub is_union: bool,
}

impl Regex {
    /// Formats the regex in Rust's notation, with ε and ∅ written out.
    ///
    /// ```
    /// use arden_automata::Regex;
    ///
    /// assert_eq!(Regex::parse("")?.sketch().text, "ε");
    /// assert_eq!(Regex::parse("(?s).ε")?.sketch().text, ".[ε]");
    /// # Ok::<(), arden_automata::Error>(())
    /// ```
    #[doc(hidden)]
    pub fn sketch(&self) -> Sketch {
        let text = Printer::new(Dialect::Rust, self.unit, &self.names, &self.tree).sketch();
        Sketch { text, is_union: self.tree.binding() == Binding::Union }
    }

    /// Formats the regex in the notation of [`Dialect::Textbook`], or returns `None` if that
    /// notation cannot express it.
    ///
    /// ```
    /// use arden_automata::Regex;
    ///
    /// let sketch = Regex::parse("[ab]")?.textbook_sketch().unwrap();
    /// assert_eq!((sketch.text.as_str(), sketch.is_union), ("a+b", true));
    /// # Ok::<(), arden_automata::Error>(())
    /// ```
    #[doc(hidden)]
    pub fn textbook_sketch(&self) -> Option<Sketch> {
        let names = ClassNames::foreign();
        let tree =
            fit::fit(&self.tree, Dialect::Textbook, self.unit, &names, Limits::default()).ok()?;
        let text = Printer::new(Dialect::Textbook, self.unit, &names, &tree).sketch();
        Some(Sketch { text, is_union: tree.binding() == Binding::Union })
    }
}
