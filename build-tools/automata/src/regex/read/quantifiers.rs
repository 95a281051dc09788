//! Quantifiers.

use super::Portability::Usual;
use super::structure::SequenceItem;
use super::{Read, Reader};
use crate::pattern::{Direction, Greed, Node};
use crate::regex::Dialect::{DotNet, EcmaScript, Java, Pcre, Posix, Postgres, Python, Re2, Ruby};
use crate::regex::{Count, capacity};

impl Reader<'_> {
    /// The item at `from` with its quantifiers, if it is anything.
    pub(super) fn quantified(&mut self, item: SequenceItem, from: usize) -> Read<Option<Node>> {
        let rules = self.syntax.quantifiers;
        let (mut node, mut may_repeat) = match item {
            SequenceItem::Nothing => return Ok(None),
            SequenceItem::Atom(node) => (node, true),
            SequenceItem::Anchor(node) => (node, rules.on_anchors),
            SequenceItem::Lookaround(node) => {
                let looks_behind = matches!(node, Node::Look { side: Direction::Behind, .. });
                (node, rules.on_lookaround && !(looks_behind && self.dialect == EcmaScript))
            }
        };
        for stacked in 0.. {
            self.skip_layout();
            let start = self.at();
            let Some(count) = self.quantifier()? else { break };
            if !may_repeat && self.dialect == Java && self.text[start..].starts_with('{') {
                self.greed(start);
                self.warn(
                    start,
                    "Java ignores a count that follows a quantifier",
                    "put a group around what it should repeat",
                );
                continue;
            }
            if !may_repeat {
                let help = "put what it should repeat in a group";
                return self.invalid(start, "this quantifier has nothing to repeat", help);
            }
            if stacked > 0 {
                self.out.doubt(Usual("a quantifier on a quantifier"));
                self.check_depth(start, stacked * 10)?;
            }
            node = match self.greed(start) {
                // These engines do not go back into an iteration, even to reach the minimum.
                Greed::Possessive if count.min > 1 && matches!(self.dialect, Java | Python) => {
                    let turn = if node.is_fixed() { node } else { Node::Atomic(Box::new(node)) };
                    self.atomic(from, turn.repeat(count, Greed::Possessive))?
                }
                Greed::Possessive => self.atomic(from, node.repeat(count, Greed::Possessive))?,
                greed => self.repeat(from, node, count, greed)?,
            };
            may_repeat = rules.stack;
        }
        Ok(Some(node))
    }

    fn repeat(&mut self, from: usize, body: Node, count: Count, greed: Greed) -> Read<Node> {
        // These engines end a loop at an empty iteration, even before its minimum. That loses a
        // match only if the body is empty at some places and not at others.
        let (fewest, most) = body.lengths();
        let ends_early = matches!(self.dialect, Java | Ruby | DotNet);
        if ends_early && count.min > 1 && fewest == 0 && most > 0 && !body.is_plain() {
            let what = "a count on a group that matches the empty string only in some places";
            return self.refuse(from, what, "write out each copy of the group");
        }
        Ok(body.repeat(count, greed))
    }

    /// What follows the quantifier at `start`.
    fn greed(&mut self, start: usize) -> Greed {
        let (rules, text) = (self.syntax.quantifiers, &self.text[start..self.at()]);
        // In Ruby, the last character of `a{2}?` and of `a{1,2}+` is a further quantifier.
        let is_ruby_count = self.dialect == Ruby && text.starts_with('{');
        if self.dialect == Java {
            self.skip_layout();
        }
        if rules.possessive && !is_ruby_count && self.eat("+") {
            return Greed::Possessive;
        }
        let may_be_lazy = rules.lazy && (!is_ruby_count || text.contains(','));
        let is_lazy = may_be_lazy && self.eat("?");
        if is_lazy != self.flags.swap_greed { Greed::Lazy } else { Greed::Greedy }
    }

    /// Whether a count in braces comes next.
    pub(super) fn sees_count(&mut self) -> Read<bool> {
        let rest = self.rest;
        let found = rest.starts_with('{') && self.quantifier()?.is_some();
        self.rest = rest;
        Ok(found)
    }

    /// Warns if the `{` at `from`, which stands for itself, starts text such as `{3, 16}` or `{3-16}`.
    pub(super) fn warn_of_mistyped_count(&mut self, from: usize) {
        let after =
            self.rest.trim_start_matches(|c: char| c.is_ascii_digit() || " ,-.".contains(c));
        let inside = &self.rest[..self.rest.len() - after.len()];
        if after.starts_with('}') && inside.contains(|c: char| c.is_ascii_digit()) {
            let message =
                format!("to `{}`, these braces are text and no count", self.dialect.name());
            let help = r"write a count as `{3,16}`, and the character as `\{`";
            self.out.warn(from..self.at() + inside.len() + 1, message, help);
        }
    }

    fn quantifier(&mut self) -> Read<Option<Count>> {
        let count = match self.peek() {
            Some('?') => Count::OPTIONAL,
            Some('*') => Count::STAR,
            Some('+') => Count::PLUS,
            Some('{') => return self.count(),
            _ => return Ok(None),
        };
        self.next();
        Ok(Some(count))
    }

    fn count(&mut self) -> Read<Option<Count>> {
        let (from, rest) = (self.at(), &self.rest[1..]);
        let after = rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == ',' || c == ' ');
        let inside = &rest[..rest.len() - after.len()];
        let Some(after) = after.strip_prefix('}') else { return Ok(None) };
        let (min, max) = inside.split_once(',').unwrap_or((inside, inside));

        let has_digit = inside.contains(|c: char| c.is_ascii_digit());
        let has_minimum = !min.is_empty()
            || (self.syntax.quantifiers.open_minimum
                && (has_digit || (inside == "," && self.dialect != Ruby)));
        // RE2 takes `{01}` for four characters.
        let is_padded = [min, max].iter().any(|number| number.len() > 1 && number.starts_with('0'));
        if !has_minimum
            || inside.contains(' ')
            || max.contains(',')
            || (is_padded && self.dialect == Re2)
        {
            let may_be_count =
                self.dialect == Pcre || (self.flags.verbose && self.dialect == Postgres);
            if may_be_count && has_digit && !max.contains(',') {
                self.rest = after;
                let what = "these braces, since their meaning depends on the engine's version";
                return self.refuse(
                    from,
                    what,
                    r"write a count as `{0,5}`, and the character as `\{`",
                );
            }
            return Ok(None);
        }
        self.rest = after;
        if min.is_empty() && self.dialect == Posix {
            self.out.doubt(Usual("a count without a minimum"));
        }

        let limit = capacity::max_count(self.dialect);
        let number = |digits: &str, otherwise| match digits {
            "" => Some(otherwise),
            _ => digits.parse().ok().filter(|&number| number <= limit),
        };
        let Some((min, max)) = number(min, 0).zip(number(max, Count::MANY)) else {
            let message = format!("this count is above the engine's limit of {limit}");
            return self.invalid(
                from,
                &message,
                "name the dialect that the pattern was written for",
            );
        };
        if min > max {
            return self.invalid(
                from,
                "this count's minimum is greater than its maximum",
                "put the smaller number first",
            );
        }
        Ok(Some(Count { min, max }))
    }
}

impl Node {
    /// Whether all its matches from one place end at the same place.
    fn is_fixed(&self) -> bool {
        let (fewest, most) = self.lengths();
        fewest == most
    }
}
