//! Classes in brackets.

use super::Portability::{Doubtful, Usual};
use super::escapes::Escaped;
use super::syntax::Dash;
use super::{Read, Reader};
use crate::pattern::utf16;
use crate::regex::Dialect::{DotNet, EcmaScript, Java, Pcre, Posix, Postgres, Python, Re2, Xsd};
use crate::{Symbol, SymbolSet};

enum Member {
    /// It may be an end of a range.
    Symbol(Symbol),
    /// Characters that were listed literally, to which case folding applies.
    Listed(SymbolSet),
    /// A class that has a name or brackets of its own.
    Class(SymbolSet),
}

/// The members so far.
#[derive(Default)]
struct ParsedMembers {
    listed: Vec<(Symbol, Symbol)>,
    classes: Vec<SymbolSet>,
    count: usize,
}

impl ParsedMembers {
    fn add(&mut self, member: Member) {
        self.count += 1;
        match member {
            Member::Symbol(symbol) => self.listed.push((symbol, symbol)),
            Member::Listed(set) => self.listed.extend(set.ranges()),
            Member::Class(set) => {
                self.classes = vec![SymbolSet::union_of(self.classes.iter().chain([&set]))]
            }
        }
    }
}

impl Reader<'_> {
    /// What follows the `[` at `from`.
    pub(super) fn bracket(&mut self, from: usize) -> Read<SymbolSet> {
        let negated = self.eat("^");
        let mut set = self.members(from, true)?;
        while self.syntax.brackets.nests && self.eat("&&") {
            set = set.intersection(&self.members(from, false)?);
        }
        if negated {
            set = self.negate(&set);
        }
        if self.syntax.brackets.subtracts && self.eat("-[") {
            let inner = self.at() - 1;
            set = set.difference(&self.nested(inner, |this| this.bracket(inner))?);
        }
        if !self.eat("]") {
            self.rest = &self.text[from + 1..];
            let help = r"add `]`, or write `\[` for the character";
            return self.invalid(from, "this class is not closed", help);
        }
        if self.dialect == EcmaScript && has_set_operation(&self.text[from..self.at()], self.rest) {
            self.warn(
                from,
                "arden reads this class as the flag `u` does, where `&&` and `--` are no operators",
                "for the flag `v`, which HTML uses, write `[A&&B]` as `(?=A)B`, and `[A--B]` as \
                 `(?!B)A`",
            );
        }
        if let [b'[', first @ (b':' | b'.' | b'='), .., last, b']'] =
            self.text.as_bytes()[from..self.at()]
            && first == last
        {
            if matches!(self.dialect, Pcre | Posix) {
                self.out.doubt(Doubtful("a class that looks like `[:name:]`"));
            }
            if first == b':' && self.text[from + 2..].starts_with(|c: char| c.is_ascii_lowercase())
            {
                self.warn(
                    from,
                    "this is a list of characters, not a named class",
                    "list the characters that you mean",
                );
            }
        }
        Ok(set)
    }

    /// The members up to the end of the class, or to an operator.
    fn members(&mut self, from: usize, is_leading: bool) -> Read<SymbolSet> {
        let (rules, mut members) = (self.syntax.brackets, ParsedMembers::default());
        loop {
            if self.dialect == Java {
                self.skip_layout();
            }
            let is_first = members.count == 0;
            let closes =
                self.rest.starts_with(']') && (!is_first || !is_leading || rules.first_may_close);
            let subtracts = rules.subtracts && !is_first && self.rest.starts_with("-[");
            if self.rest.is_empty()
                || closes
                || subtracts
                || (rules.nests && self.rest.starts_with("&&"))
            {
                break;
            }
            self.member_or_range(&mut members)?;
        }
        if members.count == 0 && !self.rest.is_empty() {
            if self.dialect != EcmaScript {
                return self.refuse(
                    from,
                    "a class or an operand of `&&` that is empty",
                    r"for the characters, write `\]` and `\&`",
                );
            }
            self.out.doubt(Usual("an empty class, which validators in other languages misread"));
        }
        let listed = SymbolSet::from_pieces(members.listed).intersection(&self.out.all);
        members.classes.push(self.fold_case(listed, from));
        Ok(SymbolSet::union_of(&members.classes))
    }

    fn member_or_range(&mut self, members: &mut ParsedMembers) -> Read<()> {
        let (from, rules) = (self.at(), self.syntax.brackets);
        let is_stray_dash = members.count > 0 && self.sees_range();
        let first = self.member(members.count == 0)?;
        if is_stray_dash && rules.dash == Dash::Error {
            return self.invalid(
                from,
                "this `-` is not part of a range",
                "put it last in the class",
            );
        }
        if !self.sees_range() {
            members.add(first);
            return Ok(());
        }
        let not_a_range = |this: &Self| {
            let help = r"for the character, put `-` last in the class, or write `\-`";
            this.invalid(from, "a class cannot be an end of a range", help)
        };
        match first {
            Member::Symbol(_) => {}
            Member::Listed(_) => {
                return self.refuse(
                    from,
                    "a range that starts with quoted text",
                    "write its ends as plain characters",
                );
            }
            Member::Class(_) if rules.dash == Dash::Member => {
                self.out.doubt(Usual("a `-` after a class"));
                members.add(first);
                return Ok(());
            }
            Member::Class(_) if rules.dash == Dash::Joins => {}
            Member::Class(_) => {
                self.next();
                return not_a_range(self);
            }
        }
        self.next();
        let middle = self.at();
        match (first, self.member(false)?) {
            (Member::Symbol(low), Member::Symbol(high)) if low <= high => {
                // The locale decides what lies between any others.
                if self.dialect == Posix && (high > 0x7F || low == '-'.into()) {
                    self.out.doubt(Doubtful("a range that depends on the locale"));
                }
                let ends = [&self.text[from..], &self.text[middle..]];
                if self.dialect == DotNet && ends.iter().any(|end| end.starts_with(r"\-")) {
                    let what =
                        r"`\-` as an end of a range, which versions of .NET read differently";
                    return self.refuse(from, what, r"write `\x2D`");
                }
                if self.dialect == Xsd && ends.iter().any(|end| end.starts_with('-')) {
                    return self.invalid(from, "this `-` needs an escape", r"write `\-`");
                }
                members.listed.push((low, high));
                members.count += 1;
            }
            (Member::Symbol(_), Member::Symbol(_)) => {
                return self.invalid(
                    from,
                    "this range runs backwards",
                    "put the lower character first",
                );
            }
            (first, second) if rules.dash == Dash::Joins => {
                [first, Member::Symbol('-'.into()), second]
                    .into_iter()
                    .for_each(|one| members.add(one));
            }
            _ => return not_a_range(self),
        }
        Ok(())
    }

    /// Whether a `-` comes next that is not the last member.
    fn sees_range(&self) -> bool {
        let rules = self.syntax.brackets;
        self.rest.strip_prefix('-').is_some_and(|rest| match rest.as_bytes() {
            [] | [b']', ..] => false,
            [b'[', ..] => !rules.subtracts && self.dialect != Java,
            [b'&', b'&', ..] => !rules.nests || self.dialect == Java,
            _ => true,
        })
    }

    fn member(&mut self, is_first: bool) -> Read<Member> {
        let (from, rules) = (self.at(), self.syntax.brackets);
        let c = self.next().expect("the class has not ended");
        if c == '\\' && rules.has_escapes {
            return Ok(match self.escape(from, true)? {
                Escaped::Symbol(symbol) => Member::Symbol(symbol),
                Escaped::Text(text) => Member::Listed(text.chars().collect()),
                Escaped::Set(set) => Member::Class(set),
                Escaped::Pattern(_) => unreachable!("an assertion is no escape in brackets"),
            });
        }
        if c == '[' {
            if let Some(set) = self.named_in_brackets(from)? {
                return Ok(Member::Class(set));
            }
            if rules.nests {
                return self.nested(from, |this| this.bracket(from)).map(Member::Class);
            }
            if self.dialect == Xsd {
                return self.invalid(from, "this `[` needs an escape", r"write `\[`");
            }
        }
        self.note_doubts(c, is_first);
        if self.dialect == DotNet && utf16::split(c.into()).is_some() {
            let what = "a character beyond U+FFFF in a class, where .NET sees its two halves";
            return self.refuse(
                from,
                what,
                "move it out of the class, into a separate alternative",
            );
        }
        Ok(Member::Symbol(self.verbatim(c)))
    }

    /// Notes a character without an escape that some version of the engine may treat as syntax.
    fn note_doubts(&mut self, c: char, is_first: bool) {
        let (next, is_js) = (self.peek(), self.dialect == EcmaScript);
        let doubt = match c {
            _ if self.dialect == Posix => return,
            '(' | ')' | '{' | '}' | '/' | '|' | '-' if is_js => "what the flag `v` reserves",
            '-' if is_first || next == Some(']') => return,
            '[' | ']' | '-' => "a bracket or `-` that needs an escape in a class",
            // `&&` is an operator in several engines, and JavaScript reserves all such pairs.
            _ if c.is_ascii_punctuation() && next == Some(c) => "doubled punctuation in a class",
            _ => return,
        };
        self.out.doubt(Usual(doubt));
    }

    /// What follows the `[` of `[:alpha:]`, if it is such a name.
    fn named_in_brackets(&mut self, from: usize) -> Read<Option<SymbolSet>> {
        let collates = matches!(self.dialect, Posix | Postgres | Pcre);
        if collates && self.rest.starts_with(['.', '=']) {
            let end = format!("{}]", &self.rest[..1]);
            if self.dialect != Pcre || self.rest[1..].contains(&end) {
                self.until("]");
                return self.refuse(
                    from,
                    "a collating element",
                    "list the characters that you mean",
                );
            }
        }
        let Some(rest) = self.rest.strip_prefix(':') else { return Ok(None) };
        let name = &rest[..rest.len()
            - rest.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '^').len()];
        let has_names = self.syntax.brackets.has_posix_names;
        let Some(after) = rest[name.len()..].strip_prefix(":]") else {
            let may_be_name =
                matches!(self.dialect, Posix | Postgres) || (has_names && rest.contains(":]"));
            if may_be_name {
                return self.refuse(
                    from,
                    "a `[:` that does not start a class name",
                    "put the `[` last in the class",
                );
            }
            return Ok(None);
        };
        if !has_names && self.dialect != DotNet {
            if matches!(self.dialect, EcmaScript | Python) {
                let message = format!("`{}` has no named classes in brackets", self.dialect.name());
                self.out.warn(
                    from..self.text.len() - after.len(),
                    message,
                    "list the characters that you mean",
                );
            }
            return Ok(None);
        }
        self.rest = after;
        if self.dialect == DotNet {
            return self.refuse(
                from,
                "a named class, which .NET skips",
                "list the characters that you mean",
            );
        }
        let negated = name
            .strip_prefix('^')
            .filter(|_| self.dialect == Re2 || !matches!(self.dialect, Posix | Postgres));
        let Some(set) = self.posix_class(from, negated.unwrap_or(name))? else {
            return self.refuse(from, "this named class", "list the characters that you mean");
        };
        Ok(Some(if negated.is_some() { self.negate(&set) } else { set }))
    }
}

/// Whether JavaScript's flag `v` would see an intersection or a difference in `class`. With that
/// flag classes nest, so the operator may be in the text `after` it.
fn has_set_operation(class: &str, after: &str) -> bool {
    let class = class.replace(r"\-", "_").replace(r"\&", "_");
    let members = &class[1..class.len() - 1];
    ["&&", "--"].into_iter().any(|operator| {
        members
            .split_once(operator)
            .is_some_and(|(left, right)| !left.is_empty() && !right.is_empty())
            || members.contains('[') && after.starts_with(operator)
    })
}
