//! The structure of a regex.

use std::fmt;

use rustc_hash::FxHashSet;

use crate::SymbolSet;

/// A regex as a plain tree. Whoever builds one bounds its depth, so walks may recurse.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Tree {
    /// One symbol of the set. The empty set is ∅.
    Set(SymbolSet),
    /// Never one part. No parts is ε.
    Concat(Vec<Tree>),
    /// At least two branches.
    Union(Vec<Tree>),
    Repeat(Box<Tree>, Count),
}

/// The precedence of an expression, which decides where it needs a group.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Binding {
    Union,
    /// A repetition has this precedence too, because `a*?` and `a{2}+` mean something other than
    /// nested repetitions.
    Sequence,
    Atom,
}

impl Tree {
    pub(crate) const EMPTY: Self = Self::Concat(Vec::new());

    pub(crate) fn nothing() -> Self {
        Self::Set(SymbolSet::default())
    }

    /// The concatenation of the parts, with nested sequences flattened.
    pub(crate) fn concat(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut flat = Vec::new();
        for part in parts {
            match part {
                Self::Concat(inner) => flat.extend(inner),
                part => flat.push(part),
            }
        }
        if flat.len() == 1 { flat.remove(0) } else { Self::Concat(flat) }
    }

    /// The union of the branches, with nested unions flattened.
    pub(crate) fn union(branches: impl IntoIterator<Item = Self>) -> Self {
        let mut flat = Vec::new();
        for branch in branches {
            match branch {
                Self::Union(inner) => flat.extend(inner),
                branch => flat.push(branch),
            }
        }
        if flat.len() < 2 { flat.pop().unwrap_or_else(Self::nothing) } else { Self::Union(flat) }
    }

    pub(crate) fn repeat(self, count: Count) -> Self {
        Self::Repeat(Box::new(self), count)
    }

    pub(crate) fn binding(&self) -> Binding {
        match self {
            Self::Set(_) => Binding::Atom,
            Self::Concat(_) | Self::Repeat(..) => Binding::Sequence,
            Self::Union(_) => Binding::Union,
        }
    }

    pub(crate) fn children(&self) -> &[Self] {
        match self {
            Self::Set(_) => &[],
            Self::Concat(children) | Self::Union(children) => children,
            Self::Repeat(body, _) => std::slice::from_ref(body),
        }
    }

    /// The same tree, with `change` applied to each child.
    pub(crate) fn map(&self, mut change: impl FnMut(&Self) -> Self) -> Self {
        match self {
            Self::Set(_) => self.clone(),
            Self::Concat(parts) => Self::concat(parts.iter().map(change)),
            Self::Union(branches) => Self::union(branches.iter().map(change)),
            Self::Repeat(body, count) => change(body).repeat(*count),
        }
    }

    /// The set and the count, if it is one set or a repeat of one.
    pub(crate) fn as_run(&self) -> Option<(&SymbolSet, Count)> {
        match (self, self.children()) {
            (Self::Set(set), _) => Some((set, Count::ONCE)),
            (Self::Repeat(_, count), [Self::Set(set)]) => Some((set, *count)),
            _ => None,
        }
    }

    /// The symbols that its words start with, and whether it matches the empty word.
    pub(crate) fn first(&self) -> (SymbolSet, bool) {
        match self {
            Self::Set(set) => (set.clone(), false),
            Self::Repeat(body, count) => {
                let (first, nullable) = body.first();
                (first, nullable || count.min == 0)
            }
            Self::Union(branches) => {
                let each: Vec<_> = branches.iter().map(Self::first).collect();
                (SymbolSet::union_of(each.iter().map(|one| &one.0)), each.iter().any(|one| one.1))
            }
            Self::Concat(parts) => {
                let mut leading = Vec::new();
                let nullable = parts.iter().map(Self::first).all(|(first, nullable)| {
                    leading.push(first);
                    nullable
                });
                (SymbolSet::union_of(&leading), nullable)
            }
        }
    }

    /// The number of ranges in all its sets.
    pub(crate) fn range_count(&self) -> usize {
        match self {
            Self::Set(set) => set.ranges().len(),
            _ => self.children().iter().map(Self::range_count).sum(),
        }
    }

    /// Its sets, each once, from left to right.
    pub(crate) fn distinct_sets(&self) -> Vec<&SymbolSet> {
        let (mut sets, mut seen, mut pending) = (Vec::new(), FxHashSet::default(), vec![self]);
        while let Some(tree) = pending.pop() {
            match tree {
                Self::Set(set) if seen.insert(set) => sets.push(set),
                _ => pending.extend(tree.children().iter().rev()),
            }
        }
        sets
    }

    /// The number of nodes, and of levels.
    pub(crate) fn measure(&self) -> (usize, usize) {
        let children = self.children().iter().map(Self::measure);
        children.fold((1, 1), |(size, height), child| (size + child.0, height.max(child.1 + 1)))
    }

    /// The same words, read backwards.
    pub(crate) fn reverse(&self) -> Self {
        match self {
            Self::Concat(parts) => Self::concat(parts.iter().rev().map(Self::reverse)),
            _ => self.map(Self::reverse),
        }
    }

    /// The same words in UTF-8, given a tree over characters.
    pub(crate) fn to_bytes(&self) -> Self {
        match self {
            Self::Set(set) => {
                let encodings = set.utf8().into_iter();
                Self::union(encodings.map(|bytes| Self::concat(bytes.into_iter().map(Self::Set))))
            }
            _ => self.map(Self::to_bytes),
        }
    }

    pub(crate) fn length(&self, class: &mut impl FnMut(&SymbolSet) -> usize) -> usize {
        let (context, own) = match self {
            Self::Set(set) => return class(set),
            Self::Concat(_) => (Binding::Sequence, 0),
            Self::Union(branches) => (Binding::Union, branches.len() - 1),
            Self::Repeat(_, count) => (Binding::Atom, count.length()),
        };
        let grouped =
            |child: &Self| child.length(class) + 2 * usize::from(child.binding() < context);
        own + self.children().iter().map(grouped).sum::<usize>()
    }
}

/// How often a repeat runs. It displays as a quantifier.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Count {
    pub min: u32,
    /// [`Count::MANY`] is no bound.
    pub max: u32,
}

impl Count {
    pub(crate) const MANY: u32 = u32::MAX;
    pub(crate) const ONCE: Self = Self::exactly(1);
    pub(crate) const OPTIONAL: Self = Self { min: 0, max: 1 };
    pub(crate) const STAR: Self = Self { min: 0, max: Self::MANY };
    pub(crate) const PLUS: Self = Self { min: 1, max: Self::MANY };

    pub(crate) const fn exactly(times: u32) -> Self {
        Self { min: times, max: times }
    }

    pub(crate) fn is_unbounded(self) -> bool {
        self.max == Self::MANY
    }

    /// The largest number in the quantifier.
    pub(crate) fn bound(self) -> u32 {
        if self.is_unbounded() { self.min } else { self.max }
    }

    /// How many copies of the body it takes to write the repeat out.
    pub(crate) fn copies(self) -> u32 {
        self.bound().max(1)
    }

    /// The count of two consecutive repeats of one body.
    pub(crate) fn then(self, other: Self) -> Self {
        Self { min: self.min.saturating_add(other.min), max: self.max.saturating_add(other.max) }
    }

    /// The length of the quantifier.
    pub(crate) fn length(self) -> usize {
        let digits = |n: u32| if n < 10 { 1 } else { n.ilog10() as usize + 1 };
        match (self.min, self.max) {
            (0, 1) | (0 | 1, Self::MANY) => 1,
            (min, Self::MANY) => digits(min) + 3,
            (min, max) if min == max => digits(min) + 2,
            (min, max) => digits(min) + digits(max) + 3,
        }
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.min, self.max) {
            (0, 1) => f.write_str("?"),
            (0, Self::MANY) => f.write_str("*"),
            (1, Self::MANY) => f.write_str("+"),
            (min, Self::MANY) => write!(f, "{{{min},}}"),
            (min, max) if min == max => write!(f, "{{{min}}}"),
            (min, max) => write!(f, "{{{min},{max}}}"),
        }
    }
}
