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
    /// An error with a line of help, which does not point into any source.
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

/// A writer that ignores a closed pipe, so that the command finishes and its exit status is still
/// correct.
pub(crate) struct IgnoreBrokenPipe<'a>(pub &'a mut dyn Write);

impl Write for IgnoreBrokenPipe<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0
            .write(bytes)
            .or_else(|error| if is_closed(&error) { Ok(bytes.len()) } else { Err(error) })
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush().or_else(|error| if is_closed(&error) { Ok(()) } else { Err(error) })
    }
}

/// Whether the reader has closed the pipe, as `| head` does.
pub(crate) fn is_closed(error: &io::Error) -> bool {
    error.kind() == io::ErrorKind::BrokenPipe
}

/// Writes to standard error, in colour on a terminal. Unlike `eprintln!`, it never panics.
pub(crate) fn tell(message: impl Display) {
    let _ = writeln!(anstream::stderr(), "{message}");
}

pub(crate) fn exit(outcome: Outcome) -> ExitCode {
    match outcome {
        Ok(Answer::Yes) => return ExitCode::SUCCESS,
        Ok(Answer::No) => return ExitCode::from(1),
        Err(Failure::Output(error)) if is_closed(&error) => return ExitCode::SUCCESS,
        Err(Failure::Output(error)) => {
            tell(format_args!("error: cannot write the result: {error}"))
        }
        Err(Failure::Input(report)) => tell(report),
    }
    ExitCode::from(2)
}
