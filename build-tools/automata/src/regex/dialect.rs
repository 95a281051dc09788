//! The engines that a regex can be spelled for.

use std::fmt::Display;

use crate::Error;

/// A regex syntax, with the limits of the engines that read it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// The `regex` crate, or `regex::bytes` for an automaton over bytes.
    #[default]
    Rust,
    /// JavaScript with the `u` or the `v` flag, and so JSON Schema and HTML's `pattern`.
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
    /// The notation of courses on automata: `+` for union, `*`, ε and ∅.
    Textbook,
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
        Self::Textbook,
    ];

    /// Its name in options and flags.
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
        }
    }

    /// Whether its engines backtrack, so that the shape of a regex decides how long they take.
    pub(crate) fn backtracks(self) -> bool {
        matches!(self, Self::EcmaScript | Self::Pcre | Self::Python | Self::Java)
    }

    /// Whether its engines take stack for each turn of a loop over a group.
    pub(crate) fn recurses(self) -> bool {
        matches!(self, Self::Pcre | Self::Java)
    }

    /// The error for a language that this dialect cannot say.
    pub(super) fn refuse(self, why: impl Display, help: impl Into<String>) -> Error {
        Error::unsupported(format!("there is no `{}` regex: {why}", self.name()), help)
    }
}
