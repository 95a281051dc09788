//! Splitting a count that is beyond a dialect's limit.
//!
//! `x{0,999}` could be `x{0,250}` four times over, but then a word of 500 has millions of parses.
//! So a count is split as a number is into digits, which can be done in one way only:
//! `(x{250}){0,3}x{0,249}`.

use super::Fitter;
use crate::Result;
use crate::regex::{Count, Dialect, Tree, capacity};

impl Fitter<'_> {
    pub(super) fn repeat(&mut self, body: Tree, count: Count) -> Result<Tree> {
        let limit = capacity::max_count(self.dialect);
        let (limit, nests) = match self.dialect {
            // RE2 limits the product of nested counts.
            Dialect::Re2 => (limit / capacity::count_product(&body), false),
            dialect => (limit, dialect != Dialect::Textbook),
        };
        let Count { min, max } = count;
        if self.dialect != Dialect::Textbook && count.bound() <= limit {
            return Ok(counted(body, count));
        }
        let mut split = CountSplitter { fitter: self, body: &body, limit, nests, is_copied: false };
        if count.is_unbounded() { split.at_least(min) } else { split.between(min, max - min) }
    }
}

fn counted(body: Tree, count: Count) -> Tree {
    match count {
        Count { max: 0, .. } => Tree::EMPTY,
        Count::ONCE => body,
        _ => body.repeat(count),
    }
}

fn sets_in(tree: &Tree) -> usize {
    if let Tree::Set(_) = tree { 1 } else { tree.children().iter().map(sets_in).sum() }
}

struct CountSplitter<'a, 'n> {
    fitter: &'a mut Fitter<'n>,
    body: &'a Tree,
    /// The largest count that the body may have.
    limit: u32,
    /// Whether a counted body may be counted again, up to the same limit.
    nests: bool,
    /// The first copy of the body takes its place, and so is free.
    is_copied: bool,
}

impl CountSplitter<'_, '_> {
    fn at_least(&mut self, min: u32) -> Result<Tree> {
        // The textbook notation has no `+` quantifier.
        let own = if self.fitter.dialect == Dialect::Textbook { 0 } else { min % self.limit };
        Ok(Tree::concat([self.exactly(min - own)?, self.copy(own, Count::MANY)?]))
    }

    /// From `min` to `min + spread` times.
    fn between(&mut self, min: u32, spread: u32) -> Result<Tree> {
        if spread == 0 {
            return self.exactly(min);
        }
        let parts = if spread <= self.limit {
            let own = min.min(self.limit - spread);
            [self.exactly(min - own)?, self.copy(own, own + spread)?]
        } else if let Some((size, blocks)) = self.factors(spread + 1) {
            let block = self.exactly(size)?;
            [block.repeat(Count { min: 0, max: blocks - 1 }), self.between(min, size - 1)?]
        } else if spread % 2 == 1 {
            let half = self.exactly(spread / 2 + 1)?;
            [self.optional(half), self.between(min, spread / 2)?]
        } else {
            let more = self.between(1, spread - 1)?;
            [self.exactly(min)?, self.optional(more)]
        };
        Ok(Tree::concat(parts))
    }

    fn exactly(&mut self, times: u32) -> Result<Tree> {
        if times <= self.limit {
            return self.copy(times, times);
        }
        if let Some((size, blocks)) = self.factors(times) {
            return Ok(self.exactly(size)?.repeat(Count::exactly(blocks)));
        }
        let (blocks, mut parts) = (times / self.limit, Vec::new());
        if self.nests {
            let block = self.exactly(self.limit)?;
            parts.push(self.fitter.repeat(block, Count::exactly(blocks))?);
        } else {
            for _ in 0..blocks {
                parts.push(self.exactly(self.limit)?);
            }
        }
        parts.push(self.exactly(times % self.limit)?);
        Ok(Tree::concat(parts))
    }

    /// Two counts whose product is `number`, the first as large as can be.
    fn factors(&self, number: u32) -> Option<(u32, u32)> {
        let size = (2..=self.limit).rev().find(|&size| number.is_multiple_of(size))?;
        (self.nests && number / size <= self.limit).then_some((size, number / size))
    }

    fn optional(&self, tree: Tree) -> Tree {
        match self.fitter.dialect {
            Dialect::Textbook => Tree::union([Tree::EMPTY, tree]),
            _ => tree.repeat(Count::OPTIONAL),
        }
    }

    fn copy(&mut self, min: u32, max: u32) -> Result<Tree> {
        if max == 0 {
            return Ok(Tree::EMPTY);
        }
        if std::mem::replace(&mut self.is_copied, true) {
            self.fitter.charge(sets_in(self.body).max(1))?;
        }
        Ok(match (Count { min, max }) {
            Count::OPTIONAL => self.optional(self.body.clone()),
            count => counted(self.body.clone(), count),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::expr::Ambiguity;
    use crate::support::testing::{anchored, with_verbatim};
    use crate::{Error, Limits, Regex, Unit};

    #[test]
    fn counts_are_split_to_fit() {
        for (dialect, regex, text) in [
            (Dialect::Postgres, "a{255}", "^a{255}$"),
            (Dialect::Postgres, "a{1000}", "^(a{250}){4}$"),
            (Dialect::Postgres, "a{257,}", "^a{255}a{2,}$"),
            (Dialect::Postgres, "a{0,999}", "^(a{250}){0,3}a{0,249}$"),
            (Dialect::Posix, "a{1,300}", "^(a{150})?a{1,150}$"),
            (Dialect::Re2, "a{2001}", "^a{1000}a{1000}a$"),
            (Dialect::Re2, "(a{400}b){3}", "^(a{400}b){2}a{400}b$"),
        ] {
            assert_eq!(anchored(regex, dialect).unwrap(), text);
        }
    }

    #[test]
    fn a_split_count_has_one_parse() {
        // With this body, RE2's limit is 2, 3 and 5.
        for inner in [500, 333, 200] {
            for (min, max) in (0..4).flat_map(|min| (min..20).map(move |max| (min, max))) {
                let regex = Regex::parse(&format!("(a{{{inner}}}){{{min},{max}}}")).unwrap();
                let tree = super::super::fit(
                    &regex.tree,
                    Dialect::Re2,
                    Unit::Char,
                    &regex.names,
                    Limits::default(),
                );
                let text = Regex::new(Unit::Char, tree.unwrap().into_owned()).to_string();
                let text = text.replace(&format!("{{{inner}}}"), "");
                let split = crate::support::testing::language(&Regex::parse(&text).unwrap());
                assert!(
                    (0..25)
                        .all(|n| split.accepts("a".repeat(n).chars()) == (min..=max).contains(&n))
                );
                assert!(
                    !with_verbatim(&text, |pool, expr| Ambiguity::default()
                        .is_ambiguous(pool, expr)),
                    "{text}"
                );
            }
        }
    }

    #[test]
    fn copies_are_charged_before_they_fill_memory() {
        let nested = format!("{}a{}", "(".repeat(40), "b)+".repeat(40));
        assert!(matches!(anchored(&nested, Dialect::Textbook), Err(Error::RegexTooLong { .. })));
    }
}
