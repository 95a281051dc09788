//! A file, as the page takes it.

use std::path::Path;

use arden_compiler::files::{Format, Report, Source};
use arden_compiler::{Diagnostic, Overrides};
use serde::Serialize;

/// The longest text, in bytes. The page sends all of it with each question.
const MAX_TEXT: usize = 1 << 20;

#[derive(Clone, Serialize)]
pub(crate) struct Document {
    /// What tells its draft in the browser from those of other files.
    key: String,
    /// What its downloads are called.
    name: String,
    /// In `.dfa` syntax.
    text: String,
}

impl Document {
    /// `.dfa` text stays as it is, errors and all. Any other format must import.
    pub(crate) fn new(source: &Source, limits: Overrides) -> Result<Self, Report> {
        let text = if source.format() == Format::Dfa {
            check_decoding(source)?;
            source.text().to_owned()
        } else {
            let module = source.check(limits);
            let failed = || Report(source.render(&module.diagnostics, false));
            module.definitions.first().ok_or_else(failed)?.to_machine().to_dfa()
        };
        if text.len() > MAX_TEXT {
            return Err(Report::error(format_args!(
                "{} is too large for the studio, which takes {} MiB of `.dfa` text\n\
                 help: the other commands take larger files",
                source.name(),
                MAX_TEXT >> 20,
            )));
        }
        let path = Path::new(source.name());
        let name = path.file_stem().unwrap_or_default().to_string_lossy().replace(['<', '>'], "");
        let key = std::path::absolute(path).unwrap_or_else(|_| path.into()).display().to_string();
        Ok(Self { key, name, text })
    }
}

/// The page gets only the text, so a guess at its code page would pass unseen from here on.
///
/// That is an error which the file has and its text alone has not.
fn check_decoding(source: &Source) -> Result<(), Report> {
    let quickly = Overrides { max_states: Some(1), ..Overrides::default() };
    let [own, plain] = [source.alone(), Source::new(source.name(), source.text())]
        .map(|source| source.check(quickly).diagnostics);
    if own.iter().map(Diagnostic::message).eq(plain.iter().map(Diagnostic::message)) {
        return Ok(());
    }
    Err(Report(source.render(&own, false)))
}
