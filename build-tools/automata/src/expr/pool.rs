//! Interning: the constructors here build exactly what they are given.

use super::memo::{Memo, mix};
use super::{Expr, ExprNode, Kind};
use crate::regex::{Binding, ClassNames, Count, Tree, class_length};
use crate::{Regex, SymbolSet, Unit};

/// Owns the nodes of a [`Pool`].
pub(crate) type Arena<'a> = typed_arena::Arena<ExprNode<'a>>;

/// Lengths stop growing here, far beyond any limit, so that sums of them cannot overflow.
const LONGEST: usize = 1 << 28;

/// Makes expressions, each structure once.
pub(crate) struct Pool<'a> {
    arena: &'a Arena<'a>,
    /// Open-addressed by the nodes' hashes.
    nodes: Box<[Option<Expr<'a>>]>,
    count: u32,
    pub(super) concats: Memo<Expr<'a>>,
    pub(super) unions: Memo<Expr<'a>>,
    pub nothing: Expr<'a>,
    pub empty: Expr<'a>,
    pub unit: Unit,
    pub names: ClassNames,
    /// Whether to apply more than the identities of ∅ and ε.
    pub simplify: bool,
    /// The work done so far. Budgets count this, so that results never depend on a clock.
    pub work: u64,
}

impl<'a> Pool<'a> {
    pub(crate) fn new(arena: &'a Arena<'a>, unit: Unit, names: ClassNames) -> Self {
        let leaf = |kind, id, nullable| {
            Expr(arena.alloc(ExprNode { kind, id, len: 0, pairs: 0, depth: 0, nullable, hash: 0 }))
        };
        Self {
            arena,
            nodes: vec![None; 256].into(),
            count: 2,
            concats: Memo::default(),
            unions: Memo::default(),
            nothing: leaf(Kind::Nothing, 0, false),
            empty: leaf(Kind::Empty, 1, true),
            unit,
            names,
            simplify: true,
            work: 0,
        }
    }

    pub(crate) fn set(&mut self, set: &SymbolSet) -> Expr<'a> {
        if set.is_empty() {
            return self.nothing;
        }
        let ranges = set.ranges().iter();
        let hash =
            ranges.fold(0, |hash, &(low, high)| mix(hash, u64::from(low) << 32 | u64::from(high)));
        if let Some(known) = self.find(hash, |kind| matches!(kind, Kind::Set(s) if s == set)) {
            return known;
        }
        self.work += 4 + set.ranges().len() as u64;
        let len = class_length(set, self.unit, &self.names);
        self.insert(ExprNode {
            kind: Kind::Set(set.clone()),
            id: 0,
            len,
            pairs: 0,
            depth: 3,
            nullable: false,
            hash,
        })
    }

    /// The concatenation of these parts. None may be a sequence, ε or ∅.
    pub(crate) fn raw_concat(&mut self, parts: &[Expr<'a>]) -> Expr<'a> {
        match *parts {
            [] => self.empty,
            [only] => only,
            _ => self.list(parts, Binding::Sequence),
        }
    }

    /// The union of these branches. None may be a union, ε or ∅.
    pub(crate) fn raw_union(&mut self, branches: &mut [Expr<'a>]) -> Expr<'a> {
        // Nearly sorted already, so insertion is quickest.
        for next in 1..branches.len() {
            let (branch, mut at) = (branches[next], next);
            while at > 0 && branches[at - 1].id > branch.id {
                branches[at] = branches[at - 1];
                at -= 1;
            }
            branches[at] = branch;
        }
        match *branches {
            [] => self.nothing,
            [only] => only,
            _ => self.list(branches, Binding::Union),
        }
    }

    pub(crate) fn raw_repeat(&mut self, body: Expr<'a>, count: Count) -> Expr<'a> {
        let hash = mix(mix(3, body.id.into()), u64::from(count.min) << 32 | u64::from(count.max));
        let same = |kind: &Kind<'a>| matches!(*kind, Kind::Repeat(b, c) if b == body && c == count);
        if let Some(known) = self.find(hash, same) {
            return known;
        }
        self.insert(ExprNode {
            kind: Kind::Repeat(body, count),
            id: 0,
            len: body.len_in(Binding::Atom) + count.length(),
            pairs: body.pairs,
            depth: body.depth + 1 + u32::from(body.needs_group(Binding::Atom)),
            nullable: body.nullable || count.min == 0,
            hash,
        })
    }

    fn list(&mut self, children: &[Expr<'a>], context: Binding) -> Expr<'a> {
        let is_union = matches!(context, Binding::Union);
        let (mut hash, mut at) = (1 + is_union as u64, 0);
        let (mut len, mut depth, mut nullables) = (0, 0, 0);
        while at < children.len() {
            let child = children[at];
            let grouped = child.needs_group(context);
            hash = mix(hash, child.0.id as u64);
            len = (len + child.0.len + 2 * grouped as usize + is_union as usize).min(LONGEST);
            if child.0.depth + grouped as u32 > depth {
                depth = child.0.depth + grouped as u32;
            }
            nullables += child.0.nullable as usize;
            at += 1;
        }
        self.work += children.len() as u64 / 4;
        let same = |kind: &Kind<'a>| match (kind, is_union) {
            (Kind::Union(known), true) | (Kind::Concat(known), false) => {
                known.len() == children.len()
                    && super::Side::Front.common(known, children) == known.len()
            }
            _ => false,
        };
        if let Some(known) = self.find(hash, same) {
            return known;
        }
        let (kind, len, nullable) = if is_union {
            (Kind::Union(children.into()), len - 1, nullables > 0)
        } else {
            (Kind::Concat(children.into()), len, nullables == children.len())
        };
        let is_pair =
            |child: &Expr<'_>| is_union && child.len == 4 && matches!(child.kind(), Kind::Set(_));
        let pairs = children
            .iter()
            .fold(0u32, |sum, child| sum.saturating_add(child.pairs | u32::from(is_pair(child))));
        self.insert(ExprNode { kind, id: 0, len, pairs, depth: depth + 1, nullable, hash })
    }

    fn find(&mut self, hash: u64, same: impl Fn(&Kind<'a>) -> bool) -> Option<Expr<'a>> {
        self.work += 1;
        let mask = self.nodes.len() - 1;
        let mut at = hash as usize & mask;
        while let Some(node) = self.nodes[at] {
            if node.0.hash == hash && same(&node.0.kind) {
                return Some(node);
            }
            at = (at + 1) & mask;
        }
        None
    }

    fn insert(&mut self, node: ExprNode<'a>) -> Expr<'a> {
        if self.count as usize * 2 >= self.nodes.len() {
            let larger = vec![None; self.nodes.len() * 4].into();
            for &known in std::mem::replace(&mut self.nodes, larger).iter().flatten() {
                self.place(known);
            }
        }
        let expr = Expr(self.arena.alloc(ExprNode { id: self.count, ..node }));
        self.count += 1;
        self.work += 1;
        self.place(expr);
        expr
    }

    fn place(&mut self, expr: Expr<'a>) {
        let mask = self.nodes.len() - 1;
        let mut at = expr.0.hash as usize & mask;
        while let Some(_taken) = self.nodes[at] {
            at = (at + 1) & mask;
        }
        self.nodes[at] = Some(expr);
    }

    /// The expression of `tree`, simplified if the pool simplifies.
    pub(crate) fn import(&mut self, tree: &Tree) -> Expr<'a> {
        let children: Vec<_> = tree.children().iter().map(|child| self.import(child)).collect();
        match tree {
            Tree::Set(set) => self.set(set),
            Tree::Concat(_) => self.concat_all(&children),
            Tree::Union(_) => self.union_all(&children),
            Tree::Repeat(_, count) => self.repeat(children[0], *count),
        }
    }

    pub(crate) fn export(&self, expr: Expr<'a>) -> Regex {
        Regex { names: self.names.clone(), ..Regex::new(self.unit, expr.to_tree()) }
    }

    /// Runs `build` with only the identities of ∅ and ε.
    pub(crate) fn verbatim<T>(&mut self, build: impl FnOnce(&mut Self) -> T) -> T {
        let simplify = std::mem::replace(&mut self.simplify, false);
        let built = build(self);
        self.simplify = simplify;
        built
    }
}
