//! Ignoring case.

use super::Portability::Usual;
use super::crate_classes::fold_simply;
use super::{Read, Reader};
use crate::regex::Dialect::{Java, Python, Ruby};
use crate::{SymbolSet, Unit};

/// The characters beyond ASCII that some engines treat as a case of an ASCII letter.
const LIKE_ASCII: [(char, char); 4] = [('İ', 'i'), ('ı', 'i'), ('ſ', 's'), ('\u{212A}', 'k')];

impl Reader<'_> {
    /// The symbols that match `set` under the flags in force. Its text starts at `from`.
    pub(super) fn fold_case(&mut self, set: SymbolSet, from: usize) -> SymbolSet {
        if !self.flags.ignore_case {
            return set;
        }
        let ascii = SymbolSet::range('\0', '\x7F');
        let fold_ascii =
            |set: &SymbolSet| fold_simply(&set.intersection(&ascii)).intersection(&ascii);
        let ascii_only = match self.dialect {
            _ if self.out.unit == Unit::Byte => true,
            Java => !self.flags.unicode_case,
            Python => self.flags.other_classes,
            _ => false,
        };
        if ascii_only {
            return set.union(&fold_ascii(&set));
        }

        let irregular: SymbolSet = LIKE_ASCII.iter().map(|&(c, _)| c).collect();
        let wide = set.intersection(&Unit::Char.all()).difference(&ascii).difference(&irregular);
        let folded_wide = fold_simply(&wide).intersection(&self.out.all);
        let pairs = LIKE_ASCII.iter().filter(|(c, _)| self.syntax.case.like_ascii.contains(*c));
        let letters = pairs.clone().filter(|(c, _)| set.contains(*c)).map(|&(_, letter)| letter);
        let letters = fold_ascii(&set.union(&letters.collect()));
        let like_letters = pairs.filter(|(_, letter)| letters.contains(*letter)).map(|&(c, _)| c);
        let like_letters: SymbolSet = like_letters.collect();

        // Ruby also matches `ss` with `ß`, and Java treats a range unlike its members.
        let may_differ = !set.is_ascii()
            || match self.dialect {
                Ruby => "sf".chars().any(|c| letters.contains(c)),
                Java => !like_letters.is_empty(),
                _ => false,
            };
        if may_differ && !self.syntax.case.is_exact {
            self.out.doubt(Usual("case folding beyond ASCII"));
            let message =
                "beyond ASCII, the engine's case folding may differ slightly from arden's";
            self.warn(
                from,
                message,
                "arden uses Unicode's simple case folding; to be exact, list the cases",
            );
        }
        if self.units_differ && !like_letters.is_empty() {
            self.out.doubt(Usual("case folding that differs between bytes and characters"));
        }
        SymbolSet::union_of([&set, &folded_wide, &letters, &like_letters])
    }

    /// A named class under the flags in force, unless engines disagree on that.
    pub(super) fn fold_class(&mut self, set: SymbolSet, from: usize) -> Read<SymbolSet> {
        if !self.flags.ignore_case || self.syntax.case.widens_classes {
            return Ok(self.fold_case(set, from));
        }
        let has_case = |c: char| set.contains(c) != set.contains(c.to_ascii_uppercase());
        if set.is_ascii() && has_case('a') {
            return Ok(set.union(&('a'..='z').chain('A'..='Z').collect()));
        }
        if has_case('a') {
            return self.refuse(
                from,
                "an upper-case or lower-case class in case-insensitive mode",
                r"write `\p{L}`, or move it outside the scope of the flag `i`",
            );
        }
        Ok(set)
    }
}
