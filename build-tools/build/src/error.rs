//! Why a build failed.

use std::fmt;

use arden_compiler::files::Report;

/// All that was wrong, as text for a person.
///
/// `Debug` prints the same as `Display`, so that returning it from `main` reads well.
pub struct Error {
    reports: Vec<Report>,
}

impl Error {
    pub(crate) fn new(reports: Vec<Report>) -> Self {
        Self { reports }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("could not compile the automata")?;
        self.reports.iter().try_for_each(|report| write!(f, "\n\n{report}"))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
