//! The notation of courses on automata.

use super::{Read, Reader};
use crate::SymbolSet;
use crate::regex::{Count, Tree};

impl Reader<'_> {
    pub(super) fn sum(&mut self) -> Read<Tree> {
        let mut terms = vec![self.product()?];
        while self.eat("+") {
            terms.push(self.product()?);
        }
        Ok(Tree::union(terms))
    }

    fn product(&mut self) -> Read<Tree> {
        let mut factors = vec![self.factor()?];
        while !matches!(self.peek(), None | Some('+' | ')')) {
            factors.push(self.factor()?);
        }
        Ok(Tree::concat(factors))
    }

    fn factor(&mut self) -> Read<Tree> {
        let atom = match self.next()? {
            '(' => {
                let sum = self.sum()?;
                self.expect(")", "an open group")?;
                sum
            }
            'ε' => Tree::EMPTY,
            '∅' => Tree::nothing(),
            '\\' => Tree::Set(SymbolSet::single(self.escape()?)),
            '+' | '*' | ')' => return Err("an operator with nothing to apply to"),
            c if c.is_whitespace() => return Err("a space that could be taken for layout"),
            c => Tree::Set(SymbolSet::single(c)),
        };
        Ok(if self.eat("*") { atom.repeat(Count::STAR) } else { atom })
    }
}
