//! From the text of a file to tokens.

use proc_macro2::{Span, TokenStream};

use super::Result;
use crate::Diagnostic;

/// The largest file, in bytes.
pub(crate) const MAX_FILE_SIZE: u64 = 16 << 20;

/// The most opening brackets and doc comments. The lexer takes hundreds of bytes for each.
const MAX_GROUPS: usize = 1_000_000;

pub(crate) fn lex(text: &str) -> Result<TokenStream> {
    let openers = ["(", "[", "{", "///", "//!", "/**", "/*!"];
    let count = |opener: &&str| text.matches(opener).count();
    if text.len() > MAX_GROUPS && openers.iter().map(count).sum::<usize>() > MAX_GROUPS {
        let message = format!("this file has more than {MAX_GROUPS} brackets and doc comments");
        return Err(
            Diagnostic::error(Span::call_site(), message).help("split it into several files")
        );
    }
    text.parse::<TokenStream>().map_err(|error| explain(text, error.span()))
}

/// The lexer says only where it stopped, so the cause is read off the character there.
fn explain(text: &str, span: Span) -> Diagnostic {
    let rest = text.get(span.byte_range().start..).unwrap_or_default();
    let (message, help) = match rest.trim_start_matches(['b', 'r', '#']).chars().next() {
        Some(c @ ('(' | '[' | '{')) => (format!("this `{c}` is never closed"), None),
        Some(c @ (')' | ']' | '}')) => {
            (format!("this `{c}` has no matching opening bracket"), None)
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
