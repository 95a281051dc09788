//! Why a build failed.

use std::fmt;

use arden_compiler::files::{Hint, Report, Setting};

/// A hint, with the builder's method for its setting.
pub(crate) fn wording(hint: &Hint) -> String {
    let mut hint = hint.clone();
    let method = match hint.setting {
        Setting::Labels | Setting::Format => {
            // Here the values are variants of an enum.
            hint.values.iter_mut().for_each(|value| value.name[..1].make_ascii_uppercase());
            if hint.setting == Setting::Labels {
                ".labels(Labels::…)"
            } else {
                ".from(Format::…)"
            }
        }
        Setting::Epsilon => r#".epsilon("…")"#,
        Setting::Start => r#".start(["…"])"#,
        Setting::Accept => r#".accept(["…"])"#,
        Setting::Name => r#".item("…")"#,
        Setting::Encoding => r#".encoding("…")"#,
        Setting::MaxStates => ".max_states(…)",
        Setting::MaxRegexLen => ".max_regex_len(…)",
    };
    hint.to_text(method)
}

/// The errors of a failed build, as text for a person to read.
///
/// `Debug` prints the same text as `Display`, so the error is readable when `main` returns it.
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
