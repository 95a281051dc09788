//! Classes in brackets.

use super::{Read, Reader};
use crate::SymbolSet;
use crate::regex::Dialect::{EcmaScript, Pcre, Posix};

impl Reader<'_> {
    /// What follows a `[`.
    pub(super) fn bracket(&mut self) -> Read<SymbolSet> {
        if self.dialect == EcmaScript && self.eat(r"\s\S]") {
            return Ok(self.all.clone());
        }
        let start = self.rest;
        let (negated, mut ranges) = (self.eat("^"), Vec::new());
        while ranges.is_empty() || !self.eat("]") {
            let (low, starts_range) = self.member(ranges.is_empty())?;
            let mut high = low;
            if !self.rest.starts_with("-]") && self.eat("-") {
                let ends_range;
                (high, ends_range) = self.member(false)?;
                if !starts_range || !ends_range || high < low {
                    return Err("a bad range");
                }
            }
            ranges.push(low.into()..=high.into());
        }
        if let [first @ (b':' | b'.' | b'='), .., last, b']'] =
            start.as_bytes()[..start.len() - self.rest.len()]
            && first == last
            && matches!(self.dialect, Pcre | Posix)
        {
            return Err("a class that looks like `[:name:]`");
        }
        let set = SymbolSet::from_ranges(ranges);
        Ok(if negated { self.all.difference(&set) } else { set })
    }

    /// A symbol, and whether it may be an end of a range.
    fn member(&mut self, is_first: bool) -> Read<(char, bool)> {
        let (c, next) = (self.next()?, self.peek());
        if self.dialect == Posix {
            return match c {
                '[' if matches!(next, Some('.' | ':' | '=')) => Err("a collating name"),
                '-' if !is_first && next != Some(']') => Err("a stray `-` in a class"),
                ']' if !is_first => Err("a bad range"),
                // The locale decides what lies between any others.
                _ => Ok((self.verbatim(c)?, c.is_ascii() && c != '-')),
            };
        }
        let ecmascript = self.dialect == EcmaScript;
        match c {
            '\\' if self.eat("-") => Ok(('-', true)),
            '\\' => Ok((self.escape()?, true)),
            '-' if !ecmascript && next == Some(']') => Ok((c, false)),
            '[' | ']' | '-' => Err("a bracket or `-` that needs an escape in a class"),
            '(' | ')' | '{' | '}' | '/' | '|' if ecmascript => Err("what the `v` flag reserves"),
            // `&&` is an operator in several engines, and JavaScript reserves all such pairs.
            _ if c.is_ascii_punctuation() && next == Some(c) => Err("a doubled sign in a class"),
            _ => Ok((self.verbatim(c)?, true)),
        }
    }
}
