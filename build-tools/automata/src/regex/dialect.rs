//! The dialects in which a regex can be written.

use std::fmt::Display;

use crate::pattern::utf16;
use crate::{Error, SymbolSet, Unit};

/// A regex syntax, together with the limits of the engines that use it.
///
/// ```
/// use arden_automata::Dialect;
///
/// assert_eq!("pcre".parse(), Ok(Dialect::Pcre));
/// assert_eq!(Dialect::EcmaScript.name(), "ecmascript");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// The `regex` crate, or `regex::bytes` for an automaton over bytes.
    #[default]
    Rust,
    /// JavaScript with the `u` or the `v` flag. JSON Schema and HTML's `pattern` attribute use it
    /// too.
    EcmaScript,
    /// PCRE2, as in PHP, nginx and `grep -P`.
    Pcre,
    /// Python's `re`. For an automaton over bytes, the pattern is `bytes` too.
    Python,
    /// RE2 and Go's `regexp`.
    Re2,
    /// `java.util.regex`.
    Java,
    /// POSIX extended regular expressions, as in `grep -E`, in the locale `C.UTF-8`.
    Posix,
    /// PostgreSQL's `~`, in a UTF-8 database.
    Postgres,
    /// The notation of automata theory textbooks: `+` for union, `*`, ε and ∅.
    Textbook,
    /// Ruby's `Regexp`, on UTF-8 strings.
    Ruby,
    /// `System.Text.RegularExpressions` in .NET.
    DotNet,
    /// The `pattern` facet of XML Schema, which always matches the whole value.
    Xsd,
}

impl Dialect {
    /// Every dialect.
    pub const ALL: &'static [Self] = &[
        Self::Rust,
        Self::EcmaScript,
        Self::Pcre,
        Self::Python,
        Self::Re2,
        Self::Java,
        Self::Posix,
        Self::Postgres,
        Self::Ruby,
        Self::DotNet,
        Self::Xsd,
        Self::Textbook,
    ];

    /// Returns the name that is used in attributes and command-line flags.
    pub fn name(self) -> &'static str {
        match self {
            Self::Rust => "rust",
            Self::EcmaScript => "ecmascript",
            Self::Pcre => "pcre",
            Self::Python => "python",
            Self::Re2 => "re2",
            Self::Java => "java",
            Self::Posix => "posix",
            Self::Postgres => "postgres",
            Self::Textbook => "textbook",
            Self::Ruby => "ruby",
            Self::DotNet => "dotnet",
            Self::Xsd => "xsd",
        }
    }

    /// Whether its engines backtrack, so that the shape of a regex decides how long they take.
    pub(crate) fn backtracks(self) -> bool {
        use Dialect::{DotNet, EcmaScript, Java, Pcre, Python, Ruby};
        matches!(self, EcmaScript | Pcre | Python | Java | Ruby | DotNet)
    }

    /// Returns whether the dialect's engines search for a pattern, instead of matching it against
    /// the whole input.
    #[doc(hidden)]
    pub fn searches(self) -> bool {
        !matches!(self, Self::Xsd | Self::Textbook)
    }

    /// Returns whether the dialect has lookahead.
    #[doc(hidden)]
    pub fn has_lookahead(self) -> bool {
        self.backtracks() || self == Self::Postgres
    }

    /// Returns whether the dialect has names for Unicode classes, such as `\p{L}`.
    #[doc(hidden)]
    pub fn has_unicode_names(self) -> bool {
        !matches!(self, Self::Python | Self::Posix | Self::Postgres | Self::Textbook)
    }

    /// The symbols that its engines read, for an automaton over `unit`.
    pub(crate) fn symbols(self, unit: Unit) -> SymbolSet {
        if (self, unit) == (Self::DotNet, Unit::Char) { utf16::all() } else { unit.all() }
    }

    /// What the printer writes for the very start and the very end of the input.
    pub(crate) fn anchors(self) -> [&'static str; 2] {
        match self {
            Self::Xsd | Self::Textbook => ["", ""],
            // Ruby's `^` and `$` match at every line.
            Self::Ruby => [r"\A", r"\z"],
            // In these engines `$` also matches before a final newline.
            Self::Pcre | Self::Java | Self::DotNet => ["^", r"\z"],
            Self::Python => ["^", r"\Z"],
            Self::Rust | Self::EcmaScript | Self::Re2 | Self::Posix | Self::Postgres => ["^", "$"],
        }
    }

    /// Whether its engines use stack for each iteration of a loop over a group.
    pub(crate) fn recurses(self) -> bool {
        matches!(self, Self::Pcre | Self::Java)
    }

    /// The error for a language that this dialect cannot express.
    pub(super) fn refuse(self, why: impl Display, help: impl Into<String>) -> Error {
        Error::unsupported(format!("there is no `{}` regex: {why}", self.name()), help)
    }
}
