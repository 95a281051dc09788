//! Errors and warnings, collected so that one build shows them all.

use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

use arden_automata::{Error, Hint, Setting};
use proc_macro2::Span;

use crate::options::{MAX_REGEX_LEN, MAX_STATES};

/// After this many, more diagnostics would help nobody.
const MAX_DIAGNOSTICS: usize = 100;

/// How serious a [`Diagnostic`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// Probably a mistake, but the build goes on.
    Warning,
    /// An `assert`, `accepts` or `rejects` that does not hold.
    Refuted,
    /// Bad input, or a limit.
    Error,
}

/// An error or a warning, at a place in the source.
#[derive(Clone, Debug)]
pub struct Diagnostic(pub(crate) Box<Details>);

#[derive(Clone, Debug)]
pub(crate) struct Details {
    pub level: Level,
    pub message: String,
    pub site: Site,
    /// Another place that has to do with it.
    pub note: Option<(Site, String)>,
    pub help: Option<String>,
    pub hints: Vec<Hint>,
    /// If it is about a used file, its place there. `site` is then the `use`.
    pub elsewhere: Option<UsedFileSite>,
}

/// A file that a `use` named.
#[derive(Debug)]
pub(crate) struct UsedFile {
    pub path: PathBuf,
    pub text: String,
}

#[derive(Clone, Debug)]
pub(crate) struct UsedFileSite {
    pub file: Arc<UsedFile>,
    pub bytes: Range<usize>,
    #[cfg_attr(not(feature = "files"), expect(dead_code, reason = "a macro shows only one line"))]
    pub note: Option<(Range<usize>, String)>,
}

/// A run of tokens. Stable Rust cannot join spans, so both ends are kept.
#[derive(Clone, Debug)]
pub(crate) struct Site {
    pub first: Span,
    pub last: Span,
    /// Some bytes of a single token. Only files can show this.
    pub within: Option<Range<usize>>,
}

impl Site {
    /// A span that comes from no text is at its start, so `within` counts from there.
    pub(crate) fn of_bytes(bytes: Range<usize>) -> Self {
        Self { within: Some(bytes), ..Span::call_site().into() }
    }

    /// The byte range of these tokens in `text`. It is only known if the tokens were lexed from a
    /// string.
    pub(crate) fn bytes_in(&self, text: &str) -> Range<usize> {
        let (start, end) = (self.first.byte_range().start, self.last.byte_range().end);
        let range =
            self.within.as_ref().map_or(start..end, |part| start + part.start..start + part.end);
        if text.get(range.clone()).is_some() { range } else { 0..0 }
    }
}

impl From<Span> for Site {
    fn from(span: Span) -> Self {
        Self { first: span, last: span, within: None }
    }
}

impl From<&Site> for Site {
    fn from(site: &Site) -> Self {
        site.clone()
    }
}

impl Diagnostic {
    pub(crate) fn error(site: impl Into<Site>, message: impl Into<String>) -> Self {
        let (site, message) = (site.into(), message.into());
        Self(Box::new(Details {
            level: Level::Error,
            message,
            site,
            note: None,
            help: None,
            hints: Vec::new(),
            elsewhere: None,
        }))
    }

    /// An engine error, with help that is worded for the author of a `.dfa` item.
    pub(crate) fn engine(site: impl Into<Site>, error: &Error) -> Self {
        let diagnostic = Self::error(site, error.to_string());
        let help = match error {
            Error::TooManyStates { limit, .. } | Error::TooManyTransitions { limit, .. } => {
                return diagnostic.needs_more_states(*limit);
            }
            Error::RegexTooLong { limit: MAX_REGEX_LEN.., .. } => Some(
                "the limit cannot be raised further: keep only the matcher with \
                 `#[dfa(regex = false)]`",
            ),
            Error::RegexTooLong { .. } => {
                return diagnostic.limited_by(Setting::MaxRegexLen).help(
                    "keep only the matcher with `#[dfa(regex = false)]`, \
                     or raise the limit with `#[dfa(max_regex_len = N)]`",
                );
            }
            Error::Unsupported { help, .. } => Some(help.as_str()),
            Error::Syntax { help, .. } => help.as_deref(),
            _ => Some("this is a bug in arden, and nothing was emitted: please report it"),
        };
        diagnostic.maybe_help(help)
    }

    /// Adds the help for exceeding `max_states`, whose value is `limit`.
    pub(crate) fn needs_more_states(self, limit: usize) -> Self {
        if limit >= MAX_STATES {
            return self.help(
                "the limit cannot be raised further: simplify the rule, or split it into several \
                 items",
            );
        }
        self.limited_by(Setting::MaxStates)
            .help("simplify the rule, or raise the limit with `#[dfa(max_states = N)]`")
    }

    fn limited_by(mut self, limit: Setting) -> Self {
        self.0.hints.push(Hint::new(limit, "raise the limit for all items"));
        self
    }

    /// A diagnostic about some bytes of a text that is not made of tokens, such as a lone regex.
    pub fn in_text(level: Level, bytes: Range<usize>, message: &str, help: Option<&str>) -> Self {
        Self::error(Site::of_bytes(bytes), message).at_level(level).maybe_help(help)
    }

    /// Moves a diagnostic about `file` to the `use` at `span` that included it, and remembers its
    /// original location.
    pub(crate) fn in_used_file(mut self, file: &Arc<UsedFile>, span: Span) -> Self {
        let Details { site, note, elsewhere, .. } = &mut *self.0;
        let note = note.take().map(|(site, note)| (site.bytes_in(&file.text), note));
        elsewhere.get_or_insert_with(|| UsedFileSite {
            file: file.clone(),
            bytes: site.bytes_in(&file.text),
            note,
        });
        *site = span.into();
        self
    }

    pub(crate) fn at_level(mut self, level: Level) -> Self {
        self.0.level = level;
        self
    }

    pub(crate) fn note(mut self, site: impl Into<Site>, note: impl Into<String>) -> Self {
        self.0.note = Some((site.into(), note.into()));
        self
    }

    pub(crate) fn help(self, help: impl Into<String>) -> Self {
        self.maybe_help(Some(help))
    }

    pub(crate) fn maybe_help(mut self, help: Option<impl Into<String>>) -> Self {
        self.0.help = help.map(Into::into).or(self.0.help);
        self
    }

    /// Suggests the name in `known` that `name` is probably a misspelling of.
    pub(crate) fn suggest<'a>(self, name: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        self.maybe_help(nearest(name, known).map(|near| format!("did you mean `{near}`?")))
    }

    /// How serious it is.
    pub fn level(&self) -> Level {
        self.0.level
    }

    /// What is wrong.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The help text, if there is any.
    pub fn advice(&self) -> Option<&str> {
        self.0.help.as_deref()
    }

    /// The settings that would resolve it. Each front end has its own names for them.
    pub fn hints(&self) -> &[Hint] {
        &self.0.hints
    }
}

/// The name in `known` that `name` is probably a misspelling of.
pub fn nearest<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    nearest_dyn(name, &mut known.into_iter())
}

/// Not generic, so that it is compiled once and not for each caller's iterator.
fn nearest_dyn<'a>(name: &str, known: &mut dyn Iterator<Item = &'a str>) -> Option<&'a str> {
    // Comparing takes quadratic time, and nobody typed a longer name.
    if name.len() > 64 {
        return None;
    }
    let (name, slack) = (name.to_lowercase(), name.len().max(3) / 3);
    let close = known.filter(|other| other.len().abs_diff(name.len()) <= slack);
    let scored =
        close.take(2_000).map(|other| (strsim::osa_distance(&name, &other.to_lowercase()), other));
    let plausible = |&(distance, _): &(usize, _)| distance <= slack && distance < name.len();
    scored.filter(plausible).min_by_key(|&(distance, _)| distance).map(|(_, other)| other)
}

/// The first of some names, with commas, or `None` if there are none.
pub(crate) fn list_of<'a>(mut names: impl Iterator<Item = &'a str>) -> Option<String> {
    let shown: Vec<_> = names.by_ref().take(12).map(|name| format!("`{name}`")).collect();
    (!shown.is_empty())
        .then(|| shown.join(", ") + if names.next().is_some() { ", …" } else { "" })
}

/// Names as "`a`, `b` or `c`".
pub(crate) fn one_of<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let mut names: Vec<_> = names.into_iter().map(|name| format!("`{name}`")).collect();
    let last = names.pop().unwrap_or_default();
    if names.is_empty() { last } else { format!("{} or {last}", names.join(", ")) }
}

#[derive(Default)]
pub(crate) struct Diagnostics {
    pub list: Vec<Diagnostic>,
    /// Counts errors beyond the cap too, so that a stage can tell whether it failed.
    pub errors: usize,
    warnings: usize,
}

impl Diagnostics {
    pub(crate) fn push(&mut self, diagnostic: Diagnostic) {
        let count = if diagnostic.level() == Level::Warning {
            &mut self.warnings
        } else {
            &mut self.errors
        };
        *count += 1;
        if *count <= MAX_DIAGNOSTICS {
            self.list.push(diagnostic);
        }
    }

    /// The value, or `None` once the error is collected.
    pub(crate) fn ok_or_push<T>(&mut self, result: Result<T, Diagnostic>) -> Option<T> {
        result.map_err(|diagnostic| self.push(diagnostic)).ok()
    }

    /// Whether further errors are dropped, and so not worth a search for suggestions.
    pub(crate) fn is_full(&self) -> bool {
        self.errors >= MAX_DIAGNOSTICS
    }
}
