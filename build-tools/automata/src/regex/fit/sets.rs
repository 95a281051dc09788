//! Sets that a dialect cannot write as one class.

use super::Fitter;
use crate::regex::{Dialect, Tree};
use crate::{Result, SymbolSet, Unit};

/// The most symbols that are listed one by one, in a union on paper and in a POSIX bracket.
const MAX_UNION: usize = 256;
const MAX_BRACKET: usize = 1_000;

impl Fitter {
    pub(super) fn set(&mut self, set: &SymbolSet) -> Result<Tree> {
        match self.dialect {
            Dialect::Textbook => self.union_of_symbols(set),
            Dialect::Pcre | Dialect::Python => Ok(Tree::Set(set.clone())),
            _ if self.unit == Unit::Byte && !set.is_ascii() => Err(self.dialect.refuse(
                "its engine reads characters, and this automaton has bytes beyond ASCII",
                "write the automaton over characters, or use `rust`, `pcre` or `python`",
            )),
            Dialect::Posix => self.brackets(set),
            _ => Ok(Tree::Set(set.clone())),
        }
    }

    fn union_of_symbols(&mut self, set: &SymbolSet) -> Result<Tree> {
        if set.len() > MAX_UNION {
            return Err(self.dialect.refuse(
                format_args!("it has no classes, and one here has {} symbols", set.len()),
                r#"declare an `alphabet`, or narrow the language, as in `… & regex("[ab]*")`"#,
            ));
        }
        self.charge(set.len().saturating_sub(1))?;
        Ok(Tree::union(set.iter().map(|symbol| Tree::Set(SymbolSet::single(symbol)))))
    }

    /// A POSIX pattern cannot hold NUL, and `grep` takes a newline for the start of another one.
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
                    "have the rule treat NUL as it treats most characters: no C string has one",
                )
            } else {
                refuse(
                    "it has no ranges beyond ASCII, and a class here is too large to list",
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
                "it has no escape for a newline, and `grep` splits a pattern at a real one",
                "leave the newline out of the rule, or use `pcre`, which `grep -P` reads",
            );
        }
        Ok(Tree::union([set.difference(&around), set.intersection(&around)].map(Tree::Set)))
    }
}

#[test]
fn posix_refuses_a_nul_byte() {
    let regex = crate::Regex::new(Unit::Byte, Tree::Set("\0 ".chars().collect()));
    let proven = regex.prove(Dialect::Posix, &crate::testing::language(&regex), Default::default());
    assert!(proven.unwrap_err().to_string().contains("would have to name NUL"));
}
