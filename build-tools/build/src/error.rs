//! Why a build failed.

use std::fmt;

use arden_compiler::files::Report;

const METHODS: [(&str, &str); 6] = [
    ("--labels", ".labels(Labels::…)"),
    ("--start", r#".start(["…"])"#),
    ("--accept", r#".accept(["…"])"#),
    ("--max-states", ".max_states(…)"),
    ("--max-regex-len", ".max_regex_len(…)"),
    ("--encoding", r#".encoding("…")"#),
];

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
        self.reports.iter().try_for_each(|report| write!(f, "\n\n{report}"))?;
        // The messages are the command's too, and so name its flags.
        let says = |flag| self.reports.iter().any(|report| report.0.contains(flag));
        let mut methods = METHODS.iter().filter(|(flag, _)| says(flag));
        methods
            .try_for_each(|(flag, method)| write!(f, "\nnote: in build.rs, `{flag}` is `{method}`"))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
