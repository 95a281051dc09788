//! Flags, anchors, branches, groups and quantifiers.

use super::{Read, Reader};
use crate::Unit;
use crate::regex::Dialect::{Java, Pcre, Posix, Python, Re2};
use crate::regex::print::Form;
use crate::regex::{Count, Tree, capacity, possessive};

impl Reader<'_> {
    pub(super) fn pattern(&mut self, unit: Unit) -> Read<Tree> {
        let engine_unit = match (self.dialect, self.form) {
            // The caller decides: by the type of the pattern, or with the regex around it.
            (Python, _) | (Pcre, Form::Embeddable) => unit,
            (Pcre, _) if !self.eat("(*UTF)") => Unit::Byte,
            _ => Unit::Char,
        };
        self.ascii_only = engine_unit != unit;
        if unit == Unit::Byte && !self.rest.is_ascii() {
            return Err("a character where bytes are read");
        }
        self.dot_all = self.form != Form::Embeddable && self.has_flags() && self.eat("(?s)");

        let tree = match self.form {
            Form::Bare => self.branches()?,
            Form::Embeddable => self.sequence()?,
            Form::Anchored => {
                self.expect("^", "no anchor at the start")?;
                let is_empty = self.rest == self.end();
                let tree = if is_empty { Tree::EMPTY } else { self.sequence()? };
                self.expect(self.end(), "no anchor at the end")?;
                tree
            }
        };
        if self.dialect == Re2 && capacity::count_product(&tree) > capacity::max_count(Re2) {
            return Err("nested counts that are too large");
        }
        if self.possessive.contains(&true) {
            let mut marks = self.possessive.iter().zip(possessive::wanted(&tree, self.dialect));
            if self.form != Form::Anchored || marks.any(|(&is, may)| is && !may) {
                return Err("a possessive quantifier that may lose words");
            }
        }
        Ok(tree)
    }

    /// What matches at the very end, and not before a final newline.
    fn end(&self) -> &'static str {
        match self.dialect {
            Pcre | Java => r"\z",
            Python => r"\Z",
            _ => "$",
        }
    }

    fn has_flags(&self) -> bool {
        matches!(self.dialect, Pcre | Python | Re2 | Java)
    }

    fn branches(&mut self) -> Read<Tree> {
        let mut branches = vec![self.sequence()?];
        while self.eat("|") {
            branches.push(self.sequence()?);
        }
        Ok(Tree::union(branches))
    }

    fn sequence(&mut self) -> Read<Tree> {
        let (mut parts, end) = (Vec::new(), self.end());
        while !matches!(self.rest.as_bytes(), [] | [b'|' | b')', ..]) && self.rest != end {
            // Nothing is both after an `a` and at the start.
            if self.eat("a^") {
                parts.push(Tree::nothing());
                continue;
            }
            let atom = if self.eat("(") { self.group()? } else { Tree::Set(self.atom()?) };
            parts.push(match self.quantifier()? {
                Some(count) => atom.repeat(count),
                None => atom,
            });
        }
        if parts.is_empty() && self.dialect == Posix {
            return Err("an empty branch");
        }
        Ok(Tree::concat(parts))
    }

    fn group(&mut self) -> Read<Tree> {
        let outer = self.dot_all;
        if self.has_flags() && self.eat("?s:") {
            self.dot_all = true;
        } else if self.dialect != Posix && !self.eat("?:") && self.form == Form::Embeddable {
            return Err("a capture");
        }
        let tree = self.branches()?;
        self.dot_all = outer;
        self.expect(")", "an open group").map(|()| tree)
    }

    /// A second quantifier is left for [`atom`](Self::atom) to refuse.
    fn quantifier(&mut self) -> Read<Option<Count>> {
        if !matches!(self.rest.as_bytes(), [b'?' | b'*' | b'+' | b'{', ..]) {
            return Ok(None);
        }
        let count = match self.next()? {
            '?' => Count::OPTIONAL,
            '*' => Count::STAR,
            '+' => Count::PLUS,
            _ => {
                let min = self.count()?;
                let max = match self.eat(",") {
                    true if self.peek() == Some('}') => Count::MANY,
                    true => self.count()?,
                    false => min,
                };
                self.expect("}", "an open count")?;
                if min > max {
                    return Err("a count that runs backwards");
                }
                Count { min, max }
            }
        };
        let is_possessive = matches!(self.dialect, Java | Pcre) && self.eat("+");
        self.possessive.push(is_possessive);
        Ok(Some(count))
    }

    fn count(&mut self) -> Read<u32> {
        // RE2 takes `{01}` for four characters.
        let padded = matches!(self.rest.as_bytes(), [b'0', b'0'..=b'9', ..]);
        let count = self.number(10, 1, 10)?;
        if padded || count > capacity::max_count(self.dialect) {
            Err("a bad count")
        } else {
            Ok(count)
        }
    }
}
