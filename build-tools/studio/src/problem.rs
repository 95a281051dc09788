//! The error that the page gets when a request fails.

use arden_compiler::Diagnostic;
use arden_compiler::files::Report;
use serde::Serialize;

/// An error message, with help if there is any.
#[derive(Debug, Serialize)]
pub(super) struct Problem {
    pub message: String,
    pub help: Option<String>,
    /// A setting that the user can supply so that a file can be imported.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub query: Option<Box<Query>>,
}

/// A setting that a file does not specify. The page has the wording of the question.
#[derive(Debug, Serialize)]
pub(super) struct Query {
    /// The field of the `import` route that takes the answer.
    pub setting: &'static str,
    /// The label that is in question.
    pub subject: Option<String>,
    /// The possible answers, each with what the subject would then mean.
    pub choices: Vec<(String, Option<String>)>,
    /// A sign in the label that may be the file's way to write ε, which is one more answer.
    pub epsilon: Option<String>,
}

impl Problem {
    pub(super) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), help: None, query: None }
    }

    pub(super) fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }
}

impl From<&Diagnostic> for Problem {
    fn from(diagnostic: &Diagnostic) -> Self {
        Self { help: diagnostic.advice().map(Into::into), ..Self::new(diagnostic.message()) }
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
