//! Why a file cannot be read or written.

use std::fmt;
use std::ops::Range;

use arden_automata::Hint;

pub(crate) type Span = Range<usize>;

/// The result of reading or writing.
pub type Result<T> = std::result::Result<T, Error>;

/// An error message, with its location and help.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    /// What is wrong.
    pub message: String,
    /// The bytes of the text that it is about, unless it is about the whole.
    pub span: Option<Range<usize>>,
    /// The help text, if there is any.
    pub help: Option<String>,
    /// The settings that would resolve the error. Each front end has its own names for them.
    pub hints: Vec<Hint>,
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), span: None, help: None, hints: Vec::new() }
    }

    pub(crate) fn at(span: &Span, message: impl Into<String>) -> Self {
        Self { span: Some(span.clone()), ..Self::new(message) }
    }

    pub(crate) fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    pub(crate) fn hint(mut self, hint: Hint) -> Self {
        self.hints.push(hint);
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)?;
        self.hints.iter().try_for_each(|hint| write!(f, "\nhelp: {hint}"))?;
        self.help.iter().try_for_each(|help| write!(f, "\nhelp: {help}"))
    }
}

impl std::error::Error for Error {}

/// The user's text for a message: in backticks, on one line, and not too long.
pub(crate) fn quote(text: &str) -> String {
    let mut chars = text.chars();
    let show = |c: char| if c.is_control() { c.escape_debug().to_string() } else { c.to_string() };
    let shown: String = chars.by_ref().take(60).map(show).collect();
    format!("`{shown}{}`", if chars.next().is_some() { "…" } else { "" })
}
