//! The tokens of DOT.

use crate::error::{Span, quote};
use crate::{Error, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum TokenKind {
    /// A name, a number or a keyword.
    Word,
    /// `"…"`
    Quoted,
    /// `<…>`
    Html,
    /// An edge operator, or one character of punctuation.
    Sign,
    End,
}

#[derive(Clone, Debug)]
pub(super) struct Token<'a> {
    pub kind: TokenKind,
    /// Without the quotes or angle brackets around it.
    pub text: &'a str,
    pub span: Span,
}

pub(super) struct Lexer<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    pub(super) fn next(&mut self) -> Result<Token<'a>> {
        self.skip_blanks()?;
        let (start, rest) = (self.at, &self.text[self.at..]);
        let unclosed =
            |what| Error::at(&(start..start + 1), format!("this {what} is never closed"));
        let is_letter =
            |c: char| c == '_' || c == '.' || c.is_ascii_alphanumeric() || !c.is_ascii();
        let word = |from: usize| {
            let end = rest[from..].find(|c: char| !is_letter(c) || c.is_whitespace());
            end.map_or(rest.len(), |end| from + end)
        };
        let (kind, length) = match rest.chars().next() {
            None => (TokenKind::End, 0),
            Some('"') => {
                (TokenKind::Quoted, quoted_length(rest).ok_or_else(|| unclosed("string"))?)
            }
            Some('<') => {
                (TokenKind::Html, html_length(rest).ok_or_else(|| unclosed("HTML label"))?)
            }
            Some('-') if rest[1..].starts_with(['>', '-']) => (TokenKind::Sign, 2),
            Some('-') if word(1) > 1 => (TokenKind::Word, word(1)),
            Some('{' | '}' | '[' | ']' | ';' | ',' | '=' | ':' | '+') => (TokenKind::Sign, 1),
            // Graphviz would take these as part of a name, and so they would become symbols.
            Some(c) if is_letter(c) && !"“”„‘’".contains(c) => (TokenKind::Word, word(0)),
            Some(c) => {
                let message = format!("unexpected character {}", quote(&c.to_string()));
                return Err(Error::at(&(start..start + c.len_utf8()), message)
                    .help("put names and labels in straight double quotes"));
            }
        };
        self.at += length;
        let fence = usize::from(matches!(kind, TokenKind::Quoted | TokenKind::Html));
        Ok(Token { kind, text: &rest[fence..length - fence], span: start..self.at })
    }

    fn skip_blanks(&mut self) -> Result<()> {
        loop {
            let rest = self.text[self.at..].trim_start();
            self.at = self.text.len() - rest.len();
            if rest.starts_with("//") || rest.starts_with('#') {
                self.at += rest.find('\n').unwrap_or(rest.len());
            } else if let Some(comment) = rest.strip_prefix("/*") {
                let unclosed =
                    || Error::at(&(self.at..self.at + 2), "this comment is never closed");
                self.at += comment.find("*/").ok_or_else(unclosed)? + 4;
            } else {
                return Ok(());
            }
        }
    }
}

fn quoted_length(text: &str) -> Option<usize> {
    let mut bytes = text.bytes().enumerate().skip(1);
    loop {
        match bytes.next()? {
            (at, b'"') => return Some(at + 1),
            (_, b'\\') => drop(bytes.next()),
            _ => {}
        }
    }
}

fn html_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    let closes = |byte| {
        depth += i32::from(byte == b'<') - i32::from(byte == b'>');
        depth == 0
    };
    text.bytes().position(closes).map(|at| at + 1)
}
