//! A regex that is given on the command line, and messages that point into it.

use arden_automata::{Dialect, Error, Pattern, Unit};
use arden_compiler::files::{Report, Source};
use arden_compiler::{Diagnostic, Level};

use crate::outcome::{Failure, Outcome, tell};

/// Reads a regex for input in `unit`. Its warnings are shown.
pub(crate) fn read(text: &str, dialect: Dialect, unit: Unit) -> Outcome<Pattern> {
    let pattern =
        Pattern::parse_over(text, dialect, unit).map_err(|error| failure(text, &error))?;
    for warning in pattern.warnings() {
        let (span, help) = (warning.span.clone(), Some(&*warning.help));
        tell(render(text, Diagnostic::in_text(Level::Warning, span, &warning.message, help)));
    }
    Ok(pattern)
}

/// An error that reading or converting the regex `text` gave.
pub(crate) fn failure(text: &str, error: &Error) -> Failure {
    let Error::Syntax { span, .. } = error else { return Failure::new(error, help_for(error)) };
    let (message, help) =
        (error.to_string(), Some(help_for(error)).filter(|help| !help.is_empty()));
    Report(render(text, Diagnostic::in_text(Level::Error, span.clone(), &message, help))).into()
}

/// What a user who has only a regex and this command can do about `error`.
pub(crate) fn help_for(error: &Error) -> &str {
    match error {
        Error::Syntax { help, .. } => help.as_deref().unwrap_or_default(),
        Error::Unsupported { help, .. } => help,
        Error::RegexTooLong { .. } => "simplify the pattern, or raise `--max-regex-len`",
        Error::TooManyStates { .. } | Error::TooManyTransitions { .. } => {
            "simplify the pattern, or raise `--max-states`"
        }
        _ => "this is a bug in arden: please report it, with the pattern",
    }
}

fn render(text: &str, diagnostic: Diagnostic) -> String {
    Source::new("<regex>", text).render(&[diagnostic], true)
}
