//! The notation of courses on automata.

use super::Portability::Doubtful;
use super::escapes::Escaped;
use super::{Read, Reader};
use crate::pattern::{Greed, Node};
use crate::regex::Count;

impl Reader<'_> {
    pub(super) fn sum(&mut self) -> Read<Node> {
        let mut terms = vec![self.product()?];
        while self.eat("+") {
            terms.push(self.product()?);
        }
        Ok(Node::union(terms))
    }

    fn product(&mut self) -> Read<Node> {
        let mut factors = vec![self.factor()?];
        while !matches!(self.peek(), None | Some('+' | ')')) {
            factors.push(self.factor()?);
        }
        Ok(Node::concat(factors))
    }

    fn factor(&mut self) -> Read<Node> {
        self.skip_spaces();
        let from = self.at();
        let mut atom = match self.next() {
            Some('(') => self.inside(from, Self::sum)?,
            Some('ε') => Node::EMPTY,
            Some('∅') => Node::nothing(),
            Some('\\') => match self.escape(from, false)? {
                Escaped::Symbol(symbol) => Node::Set(self.range(symbol, symbol)),
                _ => unreachable!("the textbook's escapes are all symbols"),
            },
            None | Some('+' | '*' | ')') => {
                let help = "in the textbook's notation `+` is union, and `ε` the empty word";
                return self.invalid(from, "an expression is missing here", help);
            }
            Some(c) => {
                if matches!(c, '|' | '∪' | 'λ' | 'Λ' | 'ϵ' | 'Ø' | '·') {
                    let help = "write `+` for union, `ε` for the empty word and `∅` for no word";
                    self.warn(from, format!("`{c}` is read as an ordinary symbol"), help);
                }
                Node::Set(self.range(c.into(), c.into()))
            }
        };
        self.skip_spaces();
        if self.rest.starts_with('*') {
            self.rest = self.rest.trim_start_matches('*');
            atom = atom.repeat(Count::STAR, Greed::Greedy);
            self.skip_spaces();
        }
        Ok(atom)
    }

    fn skip_spaces(&mut self) {
        if self.rest.starts_with(char::is_whitespace) {
            self.rest = self.rest.trim_start();
            self.out.doubt(Doubtful("a space, which this notation ignores"));
        }
    }
}
