//! The constructors that apply identities and [rules](super::rules).

use super::rules::{self, Merge};
use super::{Expr, Kind, Pool, Side};
use crate::regex::Count;
use crate::{Label, SymbolSet};

impl<'a> Pool<'a> {
    pub(crate) fn label(&mut self, label: &Label) -> Expr<'a> {
        match label {
            Label::Symbols(set) => self.set(set),
            Label::Word(word) => {
                let parts: Vec<_> = word.iter().map(|&s| self.set(&SymbolSet::single(s))).collect();
                self.concat_all(&parts)
            }
        }
    }

    pub(crate) fn concat(&mut self, left: Expr<'a>, right: Expr<'a>) -> Expr<'a> {
        match (left.kind(), right.kind()) {
            (Kind::Nothing, _) | (_, Kind::Empty) => return left,
            (_, Kind::Nothing) | (Kind::Empty, _) => return right,
            _ => {}
        }
        self.work += 1;
        let key = self.key(left, right);
        if let Some(known) = self.concats.get(key) {
            return known;
        }
        let (front, back) = (left.parts(), right.parts());
        let mut parts = Vec::with_capacity(front.len() + back.len());
        parts.extend_from_slice(front);
        parts.extend_from_slice(back);
        let merge = if self.simplify { rules::at_seam(self, &parts, front.len()) } else { None };
        let result = match merge {
            Some(Merge { start, end, with }) => {
                let (before, after) =
                    (self.raw_concat(&parts[..start]), self.raw_concat(&parts[end..]));
                self.concat3(before, with, after)
            }
            None => self.raw_concat(&parts),
        };
        self.concats.insert(key, result);
        result
    }

    pub(crate) fn concat3(
        &mut self,
        first: Expr<'a>,
        second: Expr<'a>,
        third: Expr<'a>,
    ) -> Expr<'a> {
        let front = self.concat(first, second);
        self.concat(front, third)
    }

    /// `inner`, with `outer` added on the given side of it.
    pub(crate) fn attach(&mut self, side: Side, outer: Expr<'a>, inner: Expr<'a>) -> Expr<'a> {
        match side {
            Side::Front => self.concat(outer, inner),
            Side::Back => self.concat(inner, outer),
        }
    }

    pub(crate) fn concat_all(&mut self, parts: &[Expr<'a>]) -> Expr<'a> {
        match *parts {
            [] => self.empty,
            [only] => only,
            // By halves: each step copies its parts, so one by one would be quadratic.
            _ => {
                let (front, back) = parts.split_at(parts.len() / 2);
                let (front, back) = (self.concat_all(front), self.concat_all(back));
                self.concat(front, back)
            }
        }
    }

    pub(crate) fn union(&mut self, left: Expr<'a>, right: Expr<'a>) -> Expr<'a> {
        match (left.kind(), right.kind()) {
            (Kind::Nothing, _) => return right,
            (_, Kind::Nothing) => return left,
            _ if self.simplify && left == right => return left,
            _ => {}
        }
        self.work += 1;
        let key = self.key(left, right);
        if let Some(known) = self.unions.get(key) {
            return known;
        }
        let (mut branches, mut optional) = (Vec::new(), false);
        let wider_first = left.required().0.branches().len() >= right.required().0.branches().len();
        for side in if wider_first { [left, right] } else { [right, left] } {
            let (side, had_mark) = side.required();
            optional |= had_mark || side.is_empty();
            if side.is_empty() {
            } else if branches.is_empty() || !self.simplify {
                branches.extend_from_slice(side.branches());
            } else {
                for &branch in side.branches() {
                    rules::add_branch(self, &mut branches, &mut optional, branch);
                }
            }
        }
        if self.simplify {
            rules::gather(self, &mut branches, &mut optional);
        }
        let required = self.raw_union(&mut branches);
        let result = if optional { self.optional(required) } else { required };
        self.unions.insert(key, result);
        result
    }

    pub(crate) fn union_all(&mut self, branches: &[Expr<'a>]) -> Expr<'a> {
        match *branches {
            [] => self.nothing,
            [only] => only,
            _ => {
                let (front, back) = branches.split_at(branches.len().div_ceil(2));
                let (front, back) = (self.union_all(front), self.union_all(back));
                self.union(front, back)
            }
        }
    }

    pub(crate) fn repeat(&mut self, body: Expr<'a>, count: Count) -> Expr<'a> {
        match (body.kind(), count.min, count.max) {
            (Kind::Empty, ..) | (Kind::Nothing, 0, _) | (_, _, 0) => self.empty,
            (Kind::Nothing, ..) | (_, 1, 1) => body,
            _ if self.simplify => rules::repeat(self, body, count),
            _ => self.raw_repeat(body, count),
        }
    }

    pub(crate) fn star(&mut self, body: Expr<'a>) -> Expr<'a> {
        self.repeat(body, Count::STAR)
    }

    pub(crate) fn optional(&mut self, body: Expr<'a>) -> Expr<'a> {
        self.repeat(body, Count::OPTIONAL)
    }

    #[inline(always)]
    fn key(&self, left: Expr<'a>, right: Expr<'a>) -> u64 {
        (self.simplify as u64) << 63 | (left.id as u64) << 32 | right.id as u64
    }
}
