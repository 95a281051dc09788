//! How a command ends.

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use arden_compiler::files::Report;

pub(crate) type Outcome<T = Answer> = Result<T, Failure>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Answer {
    /// Yes, or done.
    Yes,
    /// It differs, is rejected, or is stale.
    No,
}

impl From<bool> for Answer {
    fn from(yes: bool) -> Self {
        if yes { Self::Yes } else { Self::No }
    }
}

pub(crate) enum Failure {
    /// Bad input, or a limit.
    Input(Report),
    /// Standard output could not be written.
    Output(io::Error),
}

impl Failure {
    /// An error that has no place in any source, with its way out.
    pub(crate) fn new(message: impl Display, help: impl Display) -> Self {
        Self::Input(Report::error(format_args!("{message}\nhelp: {help}")))
    }
}

impl From<Report> for Failure {
    fn from(report: Report) -> Self {
        Self::Input(report)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

/// Writes to standard error, in colour on a terminal. Unlike `eprintln!`, it never panics.
pub(crate) fn tell(message: impl Display) {
    let _ = writeln!(anstream::stderr(), "{message}");
}

pub(crate) fn exit(outcome: Outcome) -> ExitCode {
    match outcome {
        Ok(Answer::Yes) => return ExitCode::SUCCESS,
        Ok(Answer::No) => return ExitCode::from(1),
        // The reader has all that it wants, as with `| head`.
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            return ExitCode::SUCCESS;
        }
        Err(Failure::Output(error)) => {
            tell(format_args!("error: cannot write the result: {error}"))
        }
        Err(Failure::Input(report)) => tell(report),
    }
    ExitCode::from(2)
}
