//! A position in the text of a diagram.

use crate::Error;
use crate::error::Span;

pub(super) struct Scanner<'a> {
    rest: &'a str,
    /// Where the text ends in the file.
    end: usize,
    /// The `%%` comments that have been passed.
    pub comments: Vec<(&'a str, Span)>,
}

impl<'a> Scanner<'a> {
    /// At the start of `text`, which begins at `offset` in the file.
    pub(super) fn new(text: &'a str, offset: usize) -> Self {
        Self { rest: text, end: offset + text.len(), comments: Vec::new() }
    }

    pub(super) fn rest(&self) -> &'a str {
        self.rest
    }

    pub(super) fn position(&self) -> usize {
        self.end - self.rest.len()
    }

    /// Moves over `length` bytes.
    pub(super) fn take(&mut self, length: usize) -> (&'a str, Span) {
        let (start, (taken, rest)) = (self.position(), self.rest.split_at(length));
        self.rest = rest;
        (taken, start..start + length)
    }

    pub(super) fn take_while(&mut self, test: impl Fn(char) -> bool) -> (&'a str, Span) {
        self.take(self.rest.len() - self.rest.trim_start_matches(test).len())
    }

    /// Moves over `prefix`, if it is next.
    pub(super) fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    /// Moves past the next `closer`, if there is one, and returns what stands before it.
    pub(super) fn until(&mut self, closer: &str) -> Option<(&'a str, Span)> {
        let taken = self.take(self.rest.find(closer)?);
        self.eat(closer);
        Some(taken)
    }

    pub(super) fn take_line(&mut self) -> (&'a str, Span) {
        self.take_while(|c| c != '\n')
    }

    /// Moves to the next `;` or the end of the line.
    pub(super) fn take_statement(&mut self) -> &'a str {
        self.take_while(|c| c != '\n' && c != ';').0.trim()
    }

    pub(super) fn skip_spaces(&mut self) {
        self.take_while(|c| c.is_whitespace() && c != '\n');
    }

    /// Moves to the next statement, past comments and `%%{…}%%` directives.
    pub(super) fn skip_blank(&mut self) {
        loop {
            self.take_while(|c| c.is_whitespace() || c == ';');
            if self.eat("%%{") {
                // As in Mermaid, one that is never closed takes the rest.
                if self.until("}%%").is_none() {
                    self.rest = "";
                }
            } else if self.eat("%%") {
                let comment = self.take_line();
                self.comments.push(comment);
            } else {
                return;
            }
        }
    }

    pub(super) fn at_statement_end(&mut self) -> bool {
        self.skip_spaces();
        self.rest.is_empty() || self.rest.starts_with(['\n', ';']) || self.rest.starts_with("%%")
    }

    /// Moves over the id of a node or a class. A dash belongs to it, unless it begins a link.
    pub(super) fn take_id(&mut self) -> (&'a str, Span) {
        let is_inner = |c: char| c.is_alphanumeric() || "_'$#+*!?".contains(c) || !c.is_ascii();
        let is_inner = |c: char| is_inner(c) && !c.is_whitespace();
        let ends = |&(at, c): &(usize, char)| {
            let joins = "-.".contains(c) && at > 0 && self.rest[at + 1..].starts_with(is_inner);
            !is_inner(c) && !joins
        };
        self.take(self.rest.char_indices().find(ends).map_or(self.rest.len(), |(at, _)| at))
    }

    /// Moves over `word`, if it is next and is not the id of a node that a link leaves.
    pub(super) fn eat_keyword(&mut self, word: &str) -> bool {
        let is_keyword = self.rest.strip_prefix(word).is_some_and(|after| {
            let next = after.trim_start_matches([' ', '\t']);
            let is_whole = after.is_empty() || after.starts_with([' ', '\t', '\n', ';']);
            is_whole && !next.starts_with(['-', '=', '&', ':'])
        });
        is_keyword && self.eat(word)
    }

    /// An error at the next character.
    pub(super) fn expected(&self, what: &str) -> Error {
        let length = self.rest.chars().next().filter(|&c| c != '\n').map_or(0, char::len_utf8);
        Error::at(&(self.position()..self.position() + length), format!("expected {what}"))
    }
}
