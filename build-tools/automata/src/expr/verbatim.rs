//! The constructors that keep the shape they are given, for results that the rules would undo.

use super::{Expr, Kind, Memo, Pool};
use crate::regex::{Binding, Count};

impl<'a> Pool<'a> {
    /// The concatenation of any expressions.
    pub(crate) fn sequence(&mut self, items: &[Expr<'a>]) -> Expr<'a> {
        let mut parts = Vec::with_capacity(items.len() + 4);
        for item in items {
            if item.is_nothing() {
                return self.nothing;
            }
            parts.extend_from_slice(item.parts());
        }
        self.raw_concat(&parts)
    }

    /// The union of any expressions. Only sets and duplicate branches are merged.
    pub(crate) fn any_of(&mut self, items: &[Expr<'a>]) -> Expr<'a> {
        let (mut branches, mut set, mut optional) = (Vec::new(), self.nothing, false);
        for &branch in items.iter().flat_map(Expr::branches) {
            match branch.kind() {
                Kind::Empty => optional = true,
                Kind::Set(_) => set = self.union(set, branch),
                _ if branches.contains(&branch) => {}
                _ => branches.push(branch),
            }
        }
        branches.extend_from_slice(set.branches());
        self.work += (branches.len() * branches.len()) as u64 / 32;
        let union = self.raw_union(&mut branches);
        match union.kind() {
            Kind::Nothing if optional => self.empty,
            _ if optional && !union.nullable => self.raw_repeat(union, Count::OPTIONAL),
            _ => union,
        }
    }

    /// A node like `model`, with other children.
    pub(crate) fn assemble(&mut self, model: Expr<'a>, children: &[Expr<'a>]) -> Expr<'a> {
        match model.kind() {
            Kind::Union(_) => self.any_of(children),
            Kind::Repeat(_, count) => self.verbatim(|pool| pool.repeat(children[0], *count)),
            Kind::Concat(_) => self.sequence(children),
            _ => model,
        }
    }

    /// Like [`assemble`](Self::assemble), but simplified unless that would be longer.
    pub(crate) fn rebuild(&mut self, model: Expr<'a>, children: &[Expr<'a>]) -> Expr<'a> {
        let simplified = match model.kind() {
            _ if children == model.children() => return model,
            Kind::Union(_) => self.union_all(children),
            Kind::Repeat(_, count) => self.repeat(children[0], *count),
            _ => self.concat_all(children),
        };
        let plain = self.assemble(model, children);
        let length = |expr: Expr<'_>| expr.len + expr.len_in(Binding::Sequence);
        if length(plain) < length(simplified) { plain } else { simplified }
    }

    /// An expression of another pool, in this one.
    pub(crate) fn copy(&mut self, expr: Expr<'_>) -> Expr<'a> {
        self.copy_once(expr, &mut Memo::default())
    }

    fn copy_once(&mut self, expr: Expr<'_>, done: &mut Memo<Expr<'a>>) -> Expr<'a> {
        done.get(expr.id.into()).unwrap_or_else(|| {
            let mut children: Vec<_> =
                expr.children().iter().map(|&child| self.copy_once(child, done)).collect();
            let copy = match expr.kind() {
                Kind::Nothing => self.nothing,
                Kind::Empty => self.empty,
                Kind::Set(set) => self.set(set),
                Kind::Concat(_) => self.raw_concat(&children),
                Kind::Union(_) => self.raw_union(&mut children),
                Kind::Repeat(_, count) => self.raw_repeat(children[0], *count),
            };
            done.insert(expr.id.into(), copy);
            copy
        })
    }
}
