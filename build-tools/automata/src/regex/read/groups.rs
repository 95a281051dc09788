//! Groups and flags.

use super::Portability::{Doubtful, Usual};
use super::structure::SequenceItem;
use super::syntax::{Flag, FlagScope, Group};
use super::{Read, Reader};
use crate::pattern::{Direction, Node, UNBOUNDED};
use crate::regex::Dialect::{DotNet, EcmaScript, Java, Pcre, Posix, Re2, Xsd};

/// How deep groups may nest: a little more than arden prints. Few engines load much more.
const MAX_DEPTH: usize = 210;

impl Reader<'_> {
    /// What follows the `(` at `from`.
    pub(super) fn group(&mut self, from: usize) -> Read<SequenceItem> {
        let mut openers = self.syntax.groups.iter().copied().flatten();
        let is_lookaround =
            ["?=", "?!", "?<=", "?<!"].iter().any(|text| self.rest.starts_with(text));
        if is_lookaround && matches!(self.dialect, Re2 | Posix | Xsd) {
            self.until(if self.rest.trim_start_matches(['?', '<']).starts_with('=') {
                "="
            } else {
                "!"
            });
            let message = format!("`{}` has no lookaround", self.dialect.name());
            let help = "name the dialect that the pattern was written for, such as `pcre`";
            return self.invalid(from, &message, help);
        }
        let Some(&(opener, group)) = openers.find(|(opener, _)| self.rest.starts_with(opener))
        else {
            if !self.syntax.flags.is_empty() && self.eat("?") {
                return self.flag_group(from);
            }
            self.out.has_capture = true;
            return self.inside(from, Self::branches).map(SequenceItem::Atom);
        };
        self.eat(opener);
        match group {
            Group::Plain => {}
            Group::Named(end) => self.group_name(from, end, opener)?,
            Group::Comment if self.until(")").is_some() => return Ok(SequenceItem::Nothing),
            Group::Comment => return self.invalid(from, "this comment is never closed", "add `)`"),
            Group::Refused(what) => return self.refuse_feature(from, what),
            Group::Look(side, negated) => return self.lookaround(from, side, negated),
            Group::Atomic => {
                let body = self.inside(from, Self::branches)?;
                return self.atomic(from, Node::Atomic(Box::new(body))).map(SequenceItem::Atom);
            }
        }
        self.inside(from, Self::branches).map(SequenceItem::Atom)
    }

    /// Reads up to and past the `)` of the group at `from`.
    pub(super) fn inside(
        &mut self,
        from: usize,
        body: impl FnOnce(&mut Self) -> Read<Node>,
    ) -> Read<Node> {
        let node = self.nested(from, body)?;
        if !self.eat(")") {
            self.rest = &self.text[from + 1..];
            let help = r"add `)`, or write `\(` for the character";
            return self.invalid(from, "this group is never closed", help);
        }
        Ok(node)
    }

    /// Reads one level deeper. Flags that are set there end with it.
    pub(super) fn nested<T>(
        &mut self,
        from: usize,
        body: impl FnOnce(&mut Self) -> Read<T>,
    ) -> Read<T> {
        let flags = self.flags;
        self.depth += 1;
        self.check_depth(from, 0)?;
        let value = body(self)?;
        (self.depth, self.flags) = (self.depth - 1, flags);
        Ok(value)
    }

    pub(super) fn check_depth(&self, from: usize, more: usize) -> Read<()> {
        if self.depth + more <= MAX_DEPTH {
            return Ok(());
        }
        let what = format!("a regex that is nested more than {MAX_DEPTH} levels deep");
        self.refuse(from, &what, "name inner parts with `let`")
    }

    fn group_name(&mut self, from: usize, end: char, opener: &str) -> Read<()> {
        let name = self.until(&end.to_string()).unwrap_or_default();
        if self.dialect == DotNet && name.contains('-') {
            return self.refuse_feature(from, "a balancing group");
        }
        if name.is_empty() || !name.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '$')) {
            return self.invalid(
                from,
                "this group has no valid name",
                "write `(?:…)` for a group without a name",
            );
        }
        // Engines differ on which other names they take, and on whether one may come twice.
        let is_plain = name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name.len() <= 32
            && name
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || (c == '_' && self.dialect != Java));
        let is_new = self.definitions.insert(format!("(?<{name}>"), Node::EMPTY).is_none();
        if !is_plain || !is_new || (self.dialect, opener) == (Re2, "?<") {
            self.out.doubt(Doubtful("a group name that some versions of the engine reject"));
        }
        self.out.has_capture = true;
        Ok(())
    }

    fn lookaround(&mut self, from: usize, side: Direction, negated: bool) -> Read<SequenceItem> {
        let outer = self.in_lookbehind;
        self.in_lookbehind |= side == Direction::Behind;
        let body = self.inside(from, Self::branches)?;
        self.in_lookbehind = outer;
        let (fewest, most) = body.lengths();
        if side == Direction::Behind && most == UNBOUNDED && self.dialect == Java {
            let what =
                "a lookbehind of unbounded length, which Java refuses or matches erratically";
            return self.refuse(from, what, "give its repeats an upper bound, as in `{0,100}`");
        }
        let is_simple = fewest == most && body.is_plain();
        if side == Direction::Behind && !is_simple && !self.syntax.any_lookbehind {
            self.out.doubt(Doubtful("a lookbehind that the engine may reject"));
        }
        self.out.has_lookaround = true;
        Ok(SequenceItem::Lookaround(body.look(side, negated)))
    }

    /// Accepts an atomic group or a possessive repeat, unless engines disagree on its first match.
    pub(super) fn atomic(&mut self, from: usize, node: Node) -> Read<Node> {
        let kind = match node {
            Node::Atomic(_) => "an atomic group",
            _ => "a possessive quantifier",
        };
        let repeats_nothing = |node: &Node| matches!(node, Node::Repeat(body, count, _) if count.max > 1 && body.lengths().0 == 0);
        let help = "if it is only there for speed, use a plain group or quantifier";
        if self.in_lookbehind {
            return self.refuse(from, &format!("{kind} in a lookbehind"), help);
        }
        if node.any(&repeats_nothing) {
            return self.refuse(
                from,
                &format!("{kind} that repeats something that can match the empty string"),
                help,
            );
        }
        self.out.has_lookaround = true;
        Ok(node)
    }

    /// What follows `(?`, if that is no other kind of group.
    fn flag_group(&mut self, from: usize) -> Read<SequenceItem> {
        let (outer, mut on, mut seen) = (self.flags, true, String::new());
        let has_body = loop {
            match self.next() {
                Some(end @ (':' | ')')) if !seen.is_empty() => break end == ':',
                Some('-') if on && self.syntax.flag_scope != FlagScope::Start => on = false,
                Some('0'..='9' | '+') if self.dialect == Pcre => {
                    return self.refuse_feature(from, "recursion");
                }
                // `xx` is a flag of its own in PCRE.
                Some(letter) if !seen.contains(letter) && self.set_flag(letter, on) => {
                    seen.push(letter);
                }
                _ => {
                    let letters = self.syntax.flags.iter().map(|(letter, _)| format!("`{letter}`"));
                    let help = format!(
                        "in `{}` arden reads the flags {}; is the pattern in another dialect?",
                        self.dialect.name(),
                        letters.collect::<Vec<_>>().join(", ")
                    );
                    return self.invalid(from, "unknown kind of group, or unknown flag", &help);
                }
            }
        };
        let is_leading =
            || self.text[..from].chars().all(|c| c.is_ascii_alphabetic() || "(?)".contains(c));
        let is_allowed = match self.syntax.flag_scope {
            FlagScope::Groups => has_body,
            FlagScope::Start => !has_body && from == 0,
            FlagScope::StartAndGroups => {
                has_body || (on && self.size == 0 && self.depth == 0 && is_leading())
            }
            FlagScope::Anywhere | FlagScope::OpensGroup => true,
        };
        if !is_allowed {
            let message = format!("`{}` does not allow flags here", self.dialect.name());
            let help = match self.syntax.flag_scope {
                FlagScope::Groups => "put them on a group, as in `(?i:…)`",
                _ => "put them at the very start, as in `(?i)…`",
            };
            return self.invalid(from, &message, help);
        }
        if self.dialect == EcmaScript {
            self.out.doubt(Doubtful("flags on a group, which came with ECMAScript 2025"));
        } else if self.flags.verbose {
            self.out.doubt(Usual("the flag `x`"));
        }
        if has_body {
            let body = self.inside(from, Self::branches);
            self.flags = outer;
            return body.map(SequenceItem::Atom);
        }
        self.out.leaks |= self.depth == 0;
        if self.syntax.flag_scope == FlagScope::OpensGroup {
            return self.nested(from, Self::branches).map(SequenceItem::Atom);
        }
        Ok(SequenceItem::Nothing)
    }

    /// Whether the dialect has the flag.
    fn set_flag(&mut self, letter: char, on: bool) -> bool {
        let found = self.syntax.flags.iter().find(|(known, _)| *known == letter);
        let flags = &mut self.flags;
        match found.map(|&(_, flag)| flag) {
            None => return false,
            Some(Flag::IgnoreCase) => flags.ignore_case = on,
            Some(Flag::MultiLine) => flags.multi_line = on,
            Some(Flag::DotAll) => flags.dot_all = on,
            Some(Flag::Verbose) => flags.verbose = on,
            Some(Flag::SwapGreed) => flags.swap_greed = on,
            Some(Flag::UnixLines) => flags.unix_lines = on,
            Some(Flag::UnicodeCase) => flags.unicode_case = on,
            Some(Flag::OtherClasses) => (flags.other_classes, flags.unicode_case) = (on, on),
            // Python's `u` undoes its `a`.
            Some(Flag::NoEffect) => flags.other_classes &= letter != 'u',
        }
        true
    }
}
