//! The text of a file, on its way through the pipeline.

use std::fmt;
use std::io::Read;
use std::path::Path;

use proc_macro2::TokenStream;

use crate::{Diagnostic, Level, Module, Output, Overrides};

/// The largest input, in bytes.
const MAX_SIZE: u64 = 16 << 20;

/// Text in `.dfa` syntax, and what to call it in messages.
#[derive(Clone, Debug)]
pub struct Source {
    pub(super) name: String,
    pub(super) text: String,
    is_expression: bool,
}

/// A failure, ready to print.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report(pub String);

impl Report {
    /// An error that has no place in any source.
    pub fn error(message: impl fmt::Display) -> Self {
        Self(format!("error: {message}"))
    }

    /// An error from the file system.
    pub fn io(verb: &str, path: &Path, error: &std::io::Error) -> Self {
        Self::error(format_args!("cannot {verb} {}: {error}", path.display()))
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl Source {
    /// Items in `.dfa` syntax.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self { name: name.into(), text: text.into(), is_expression: false }
    }

    /// One `lang` expression.
    pub fn expression(text: impl Into<String>) -> Self {
        Self { is_expression: true, ..Self::new("<expression>", text) }
    }

    /// The expression of one regex.
    pub fn regex(regex: &str) -> Self {
        // A raw string, so that an error can point into it. Only a lone CR cannot stand in one.
        let fence = "#".repeat(
            regex
                .split('"')
                .skip(1)
                .map(|rest| 1 + rest.len() - rest.trim_start_matches('#').len())
                .max()
                .unwrap_or(0),
        );
        let literal = if regex.contains('\r') {
            format!("{regex:?}")
        } else {
            format!("r{fence}\"{regex}\"{fence}")
        };
        Self { is_expression: true, ..Self::new("<regex>", format!("regex({literal})")) }
    }

    /// Reads a file.
    pub fn open(path: &Path) -> Result<Self, Report> {
        let file = std::fs::File::open(path).map_err(|error| Report::io("read", path, &error))?;
        Self::read(path, file)
    }

    /// Reads a stream, and calls it `path`.
    pub fn read(path: &Path, reader: impl Read) -> Result<Self, Report> {
        let mut bytes = Vec::new();
        reader
            .take(MAX_SIZE + 1)
            .read_to_end(&mut bytes)
            .map_err(|error| Report::io("read", path, &error))?;
        let name = path.display().to_string();
        if bytes.len() as u64 > MAX_SIZE {
            return Err(Report::error(format_args!(
                "{name} is larger than the limit of {} MiB",
                MAX_SIZE >> 20
            )));
        }
        let text = String::from_utf8(bytes)
            .map_err(|_| Report::error(format_args!("{name} is not UTF-8 text")))?;
        Ok(Self::new(name, text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n")))
    }

    /// What messages call it.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Reads and checks the items.
    pub fn check(&self, overrides: Overrides) -> Module {
        match self.text.parse::<TokenStream>() {
            Ok(tokens) if self.is_expression => crate::check_expression(tokens, overrides),
            Ok(tokens) => crate::check(tokens, overrides),
            Err(error) => {
                let diagnostics = vec![self.explain(error.span())];
                Module { definitions: Vec::new(), diagnostics, broken: Vec::new() }
            }
        }
    }

    /// The lexer says only where it stopped, so the cause is read off the character there.
    fn explain(&self, span: proc_macro2::Span) -> Diagnostic {
        let rest = self.text.get(span.byte_range().start..).unwrap_or_default();
        let (message, help) = match rest.trim_start_matches(['b', 'r', '#']).chars().next() {
            Some(c @ ('(' | '[' | '{')) => (format!("this `{c}` is never closed"), None),
            Some(c @ (')' | ']' | '}')) => {
                (format!("this `{c}` closes nothing that is open"), None)
            }
            Some('\'') => (
                "this is not a character literal".into(),
                Some(
                    r#"write one character, as `'a'`, `'\''` or `'\u{e9}'`, or a word in double quotes"#,
                ),
            ),
            Some('"') => (
                "this string is never closed, or has an unknown escape".into(),
                Some(r#"write a regex as a raw string, as in `r"\d+"`"#),
            ),
            Some('/') => ("this comment is never closed".into(), None),
            Some(c) => (
                format!("unexpected character {c:?}"),
                Some("put symbols in straight quotes, and write arrows as `=>` and `->`"),
            ),
            None => ("the input ends too soon".into(), None),
        };
        Diagnostic::error(span, message).maybe_help(help)
    }
}

impl Output {
    /// The level of the worst diagnostic.
    pub fn worst(&self) -> Option<Level> {
        self.diagnostics.iter().map(Diagnostic::level).max()
    }

    /// The Rust items as a formatted file, marked as generated from `origin`.
    pub fn to_file(&self, krate: &TokenStream, origin: &str) -> Result<String, Report> {
        let file = syn::parse2(self.to_rust(krate)).map_err(|error| {
            Report::error(format_args!(
                "an attribute or visibility in {origin} is not valid Rust: {error}"
            ))
        })?;
        Ok(format!(
            "// @generated by arden from {}. Do not edit.\n\n{}",
            origin.escape_debug(),
            prettyplease::unparse(&file)
        ))
    }
}
