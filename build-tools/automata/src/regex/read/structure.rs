//! The whole pattern, its branches, and what stands in a sequence.

use super::Portability::{Doubtful, Usual};
use super::escapes::Escaped;
use super::syntax::Lines;
use super::{MAX_SIZE, Read, Reader, Reading, tables};
use crate::pattern::{Node, utf16};
use crate::regex::Dialect::{DotNet, Pcre, Posix, Postgres, Re2, Ruby, Textbook, Xsd};
use crate::regex::capacity;
use crate::{Symbol, SymbolSet, Unit};

/// One item of a sequence, before its quantifier.
pub(super) enum SequenceItem {
    Atom(Node),
    /// An assertion that is not a group, such as `^` or `\b`.
    Anchor(Node),
    Lookaround(Node),
    /// A comment, or flags.
    Nothing,
}

impl Reader<'_> {
    pub(super) fn pattern(mut self) -> Read<Reading> {
        if self.out.unit == Unit::Byte && !self.text.is_ascii() && self.dialect != Textbook {
            let help = r"write each byte beyond ASCII as an escape, such as `\xE9`";
            return self.invalid(0, "a pattern over bytes has a character beyond ASCII", help);
        }
        self.leading_options()?;
        let node = if self.dialect == Textbook { self.sum()? } else { self.branches()? };
        let from = self.at();
        if self.next().is_some() {
            return self.invalid(
                from,
                "this `)` has no matching `(`",
                r"for the character, write `\)`",
            );
        }
        let limit = capacity::max_count(Re2);
        if self.dialect == Re2 && capacity::count_product(&node.skeleton()) > limit {
            self.out.doubt(Doubtful("nested counts that are too large"));
        }
        Ok(Reading { node, ..self.out })
    }

    fn leading_options(&mut self) -> Read<()> {
        while self.dialect == Pcre {
            if self.eat("(*UTF)") || self.eat("(*UTF8)") {
                self.units_differ = self.out.unit == Unit::Byte;
            } else if self.eat("(*UCP)") {
                self.flags.other_classes = true;
            } else {
                break;
            }
            self.out.leaks = true;
        }
        let is_anchored = self.text.starts_with('^') || self.text.ends_with('$');
        if self.dialect == Xsd && is_anchored {
            let message = "in `xsd`, `^` and `$` are ordinary characters";
            self.out.warn(0..self.text.len(), message, "a pattern always matches the whole value");
        }
        Ok(())
    }

    pub(super) fn branches(&mut self) -> Read<Node> {
        let mut branches = vec![self.sequence()?];
        while self.eat("|") {
            self.out.leaks |= self.depth == 0;
            branches.push(self.sequence()?);
        }
        Ok(Node::union(branches))
    }

    fn sequence(&mut self) -> Read<Node> {
        let mut parts = Vec::new();
        loop {
            self.skip_layout();
            if matches!(self.peek(), None | Some('|' | ')')) {
                break;
            }
            let from = self.at();
            let item = self.item(&mut parts)?;
            parts.extend(self.quantified(item, from)?);
        }
        if parts.is_empty() && self.dialect == Posix {
            self.out.doubt(Usual("an empty branch"));
        }
        Ok(Node::concat(parts))
    }

    /// Skips white space and comments, under the flag `x`.
    pub(super) fn skip_layout(&mut self) {
        while self.flags.verbose {
            self.rest = self.rest.trim_start_matches(|c| matches!(c, '\t'..='\r' | ' '));
            if !self.eat("#") {
                break;
            }
            self.rest = self.rest.split_once('\n').map_or("", |(_, rest)| rest);
        }
    }

    /// Where several symbols come at once, all but the last go to `parts`, since a quantifier
    /// repeats only the last.
    fn item(&mut self, parts: &mut Vec<Node>) -> Read<SequenceItem> {
        let (from, is_count) = (self.at(), self.sees_count()?);
        let c = self.next().expect("the sequence has not ended");
        let set = match (c, self.lines().anchors) {
            ('(', _) => return self.group(from),
            ('[', _) => self.bracket(from)?,
            ('.', _) => self.dot(),
            ('^' | '$', Some(anchors)) => {
                let anchors = if self.flags.multi_line { self.lines().multi_line } else { anchors };
                if self.dialect == Pcre && (c == '$' || self.flags.multi_line) {
                    self.out.doubt(Usual("an anchor that depends on how the engine was built"));
                }
                return Ok(SequenceItem::Anchor(self.definition(anchors[usize::from(c == '$')])));
            }
            ('\\', _) => match self.escape(from, false)? {
                Escaped::Symbol(symbol) => return self.symbols([symbol], from, parts),
                Escaped::Text(text) => {
                    return self.symbols(text.chars().map(Symbol::from), from, parts);
                }
                Escaped::Set(set) => set,
                Escaped::Pattern(node) if node.lengths().1 > 0 => {
                    return Ok(SequenceItem::Atom(node));
                }
                Escaped::Pattern(node) => return Ok(SequenceItem::Anchor(node)),
            },
            _ if is_count || matches!(c, '?' | '*' | '+') => {
                let help = format!(r"for the character, write `\{c}`");
                return self.invalid(from, "this quantifier has nothing to repeat", &help);
            }
            ('{', _) if !self.has_literal_brace() => {
                return self.invalid(
                    from,
                    "this `{` does not start a counted repetition",
                    r"for the character, write `\{`",
                );
            }
            (']' | '}', _) if !self.syntax.lone_closers => {
                let help = format!(r"for the character, write `\{c}`");
                return self.invalid(
                    from,
                    "this closing bracket has no matching opening bracket",
                    &help,
                );
            }
            _ => {
                if (c, self.dialect) == (']', Ruby) {
                    self.out.doubt(Usual("an unescaped `]`, which Ruby warns about"));
                }
                if c == '{' {
                    self.warn_of_mistyped_count(from);
                }
                let symbol = self.verbatim(c);
                return self.symbols([symbol], from, parts);
            }
        };
        self.leaf(set, from).map(SequenceItem::Atom)
    }

    fn has_literal_brace(&self) -> bool {
        let is_number = self.peek().is_some_and(|c| c.is_ascii_digit());
        self.syntax.quantifiers.literal_brace && !(self.dialect == Postgres && is_number)
    }

    fn symbols(
        &mut self,
        symbols: impl IntoIterator<Item = Symbol>,
        from: usize,
        parts: &mut Vec<Node>,
    ) -> Read<SequenceItem> {
        let mut last = None;
        for symbol in symbols {
            let pair = utf16::split(symbol).filter(|_| self.dialect == DotNet);
            for symbol in pair.map_or([None, Some(symbol)], |(high, low)| [Some(high), Some(low)]) {
                let Some(symbol) = symbol else { continue };
                let set = self.range(symbol, symbol);
                let set = self.fold_case(set, from);
                parts.extend(last.replace(self.leaf(set, from)?));
            }
        }
        Ok(last.map_or(SequenceItem::Nothing, SequenceItem::Atom))
    }

    /// The symbols from `low` to `high` that the engine can meet in well-formed text.
    pub(super) fn range(&self, low: Symbol, high: Symbol) -> SymbolSet {
        let range = SymbolSet::from_pieces(vec![(low, high)]);
        if high < 0x80 { range } else { range.intersection(&self.out.all) }
    }

    pub(super) fn leaf(&mut self, set: SymbolSet, from: usize) -> Read<Node> {
        if self.units_differ && !set.is_ascii() {
            self.out.doubt(Doubtful("a class that differs between bytes and characters"));
        }
        self.size += set.ranges().len();
        if self.size > 4 * MAX_SIZE {
            return self.refuse(
                from,
                "a pattern with this many large classes",
                "use fewer large classes",
            );
        }
        Ok(Node::Set(set))
    }

    /// A character that stands for itself.
    pub(super) fn verbatim(&mut self, c: char) -> Symbol {
        // One ends a C string, and the other ends a pattern for `grep`.
        if c == '\0' || c == '\n' {
            self.out.doubt(Usual("a raw NUL or newline"));
        }
        if self.dialect == Xsd && !capacity::is_xml(c.into()) {
            self.out.doubt(Doubtful("a character that XML cannot hold"));
        }
        c.into()
    }

    fn lines(&self) -> Lines {
        if self.flags.unix_lines { tables::UNIX_LINES } else { self.syntax.lines }
    }

    fn dot(&mut self) -> SymbolSet {
        if self.flags.dot_all {
            return self.out.all.clone();
        }
        match self.dialect {
            Pcre => self.out.doubt(Usual("a dot that depends on how the engine was built")),
            // Xerces leaves out U+2028 and U+2029 too.
            Xsd => self.out.doubt(Usual("a dot that validators disagree on")),
            _ => {}
        }
        self.negate(&self.lines().ends.chars().collect())
    }
}
