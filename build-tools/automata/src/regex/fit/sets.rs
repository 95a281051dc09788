//! Sets that a dialect cannot write as one class.

use super::Fitter;
use crate::regex::class::{self, Members};
use crate::regex::{Dialect, Tree, capacity};
use crate::{Result, SymbolSet, Unit};

/// The most symbols that are listed one by one: in a union in the textbook notation, and in a POSIX
/// bracket.
const MAX_UNION: usize = 256;
const MAX_BRACKET: usize = 1_000;

/// A class is split in two only if it has this many ranges, and that saves as many characters.
const MIN_TO_SPLIT: usize = 20;

impl Fitter<'_> {
    pub(super) fn set(&mut self, set: &SymbolSet) -> Result<Tree> {
        match self.dialect {
            Dialect::Textbook => self.union_of_symbols(set),
            Dialect::Pcre | Dialect::Python => Ok(self.split_by_name(set)),
            _ if self.unit == Unit::Byte && !set.is_ascii() => Err(self.dialect.refuse(
                "its engine reads characters, and this automaton has bytes beyond ASCII",
                "write the automaton over characters, or use `rust`, `pcre` or `python`",
            )),
            Dialect::Posix => self.brackets(set),
            Dialect::Xsd if !self.is_writable_in_xml(set) => Err(self.dialect.refuse(
                "a class here would have to name a character that XML cannot hold",
                r"make the rule treat control characters, U+FFFE and U+FFFF like their neighbours",
            )),
            _ => Ok(self.split_by_name(set)),
        }
    }

    fn is_writable_in_xml(&self, set: &SymbolSet) -> bool {
        let all = self.unit.all();
        let is_writable = |side: &SymbolSet| {
            let ranges = Members::covering(side, &all, self.names).ranges;
            ranges.iter().all(|&(low, high)| capacity::is_xml(low) && capacity::is_xml(high))
        };
        is_writable(set) || (set.len() > 1 && is_writable(&all.difference(set)))
    }

    /// Without subtraction, "a digit, or a letter other than `a`" takes two classes if they are to
    /// have names: `[^\P{L}a]|\p{N}`.
    fn split_by_name(&mut self, set: &SymbolSet) -> Tree {
        if set.ranges().len() < MIN_TO_SPLIT || self.names.iter().next().is_none() {
            return Tree::Set(set.clone());
        }
        let (all, names) = (self.dialect.symbols(self.unit), self.names);
        let split = || {
            let length = |set: &SymbolSet| class::shortest_form(set, &all, names).length();
            let halves = class::most_promising(set, names).into_iter().map(|named| {
                let halves = [set.intersection(named), set.difference(named)];
                (length(&halves[0]) + length(&halves[1]), halves)
            });
            match halves.filter(|(_, halves)| !halves[1].is_empty()).min() {
                Some((both, halves)) if both + MIN_TO_SPLIT < length(set) => {
                    Tree::union(halves.map(Tree::Set))
                }
                _ => Tree::Set(set.clone()),
            }
        };
        self.split_classes.entry(set.clone()).or_insert_with(split).clone()
    }

    fn union_of_symbols(&mut self, set: &SymbolSet) -> Result<Tree> {
        if set.len() > MAX_UNION {
            return Err(self.dialect.refuse(
                format_args!(
                    "this notation has no character classes, and a class here has {} symbols",
                    set.len()
                ),
                r#"declare an `alphabet`, or narrow the language, as in `… & regex("[ab]*")`"#,
            ));
        }
        self.charge(set.len().saturating_sub(1))?;
        Ok(Tree::union(set.iter().map(|symbol| Tree::Set(SymbolSet::single(symbol)))))
    }

    /// A POSIX pattern cannot hold NUL, and `grep` treats a newline as the start of another
    /// pattern.
    fn brackets(&self, set: &SymbolSet) -> Result<Tree> {
        let refuse = |why: &str, help| Err(self.dialect.refuse(why, help));
        let negated = set.contains('\0');
        let listed = if negated { self.unit.all().difference(set) } else { set.clone() };
        let wide = |set: &SymbolSet| set.difference(&SymbolSet::range('\0', '\x7F')).len();
        // Negated, a class of bytes would list those beyond ASCII, which the engine cannot read.
        if wide(&listed) > if self.unit == Unit::Byte { 0 } else { MAX_BRACKET } {
            return if wide(&self.unit.all().difference(&listed)) <= MAX_BRACKET {
                refuse(
                    "a class here would have to name NUL, which no POSIX pattern can hold",
                    "make the rule treat NUL like most other characters: no C string contains NUL",
                )
            } else {
                refuse(
                    "POSIX has no ranges beyond ASCII, and a class here is too large to list",
                    "narrow the class, or use `pcre`, which `grep -P` reads",
                )
            };
        }

        // A newline may lie within the range from tab to vertical tab.
        let around = SymbolSet::range('\t', '\x0B');
        if !listed.contains('\n') || around.is_subset(&listed) {
            return Ok(Tree::Set(set.clone()));
        }
        if !negated {
            return refuse(
                "POSIX has no escape for a newline, and `grep` splits a pattern at a literal one",
                "leave the newline out of the rule, or use `pcre`, which `grep -P` reads",
            );
        }
        Ok(Tree::union([set.difference(&around), set.intersection(&around)].map(Tree::Set)))
    }
}

#[test]
fn posix_refuses_a_nul_byte() {
    let regex = crate::Regex::new(Unit::Byte, Tree::Set("\0 ".chars().collect()));
    let proven =
        regex.prove(Dialect::Posix, &crate::support::testing::language(&regex), Default::default());
    assert!(proven.unwrap_err().to_string().contains("would have to name NUL"));
}
