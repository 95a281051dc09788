//! Why a question of the page has no answer.

use arden_compiler::Diagnostic;
use arden_compiler::files::Report;
use serde::Serialize;

/// What is wrong, and the way out.
#[derive(Debug, Serialize)]
pub(super) struct Problem {
    pub message: String,
    pub help: Option<String>,
}

impl Problem {
    pub(super) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), help: None }
    }

    pub(super) fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }
}

impl From<&Diagnostic> for Problem {
    fn from(diagnostic: &Diagnostic) -> Self {
        Self { message: diagnostic.message().into(), help: diagnostic.advice().map(Into::into) }
    }
}

impl From<Diagnostic> for Problem {
    fn from(diagnostic: Diagnostic) -> Self {
        Self::from(&diagnostic)
    }
}

impl From<Report> for Problem {
    fn from(Report(text): Report) -> Self {
        Self::new(text.strip_prefix("error: ").unwrap_or(&text))
    }
}
