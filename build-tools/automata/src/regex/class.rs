//! Choosing the shortest way to write a set of symbols.

use std::sync::Arc;

use crate::{Symbol, SymbolSet, Unit};

/// How many names are tried as the first in `[with--without]`.
const MAX_TRIES: usize = 6;

/// Unicode classes that the author named, such as `\p{L}`, which the result may name too.
#[derive(Clone, Debug, Default)]
pub(crate) struct ClassNames(Vec<(Arc<str>, SymbolSet)>);

impl ClassNames {
    pub(crate) fn add(&mut self, name: &str, set: SymbolSet) {
        if self.0.iter().all(|(known, _)| **known != *name) {
            self.0.push((name.into(), set));
        }
    }

    pub(crate) fn extend(&mut self, other: &Self) {
        for (name, set) in &other.0 {
            self.add(name, set.clone());
        }
    }
}

/// A way to write a set.
pub(super) enum Class<'a> {
    Single(Symbol),
    Any,
    AnyButNewline,
    Named(&'a str),
    /// `[with--without]`, or `[^with--without]`.
    Bracket {
        negated: bool,
        with: Members<'a>,
        without: Members<'a>,
    },
}

/// What stands between brackets.
#[derive(Default)]
pub(super) struct Members<'a> {
    pub names: Vec<&'a str>,
    /// A range may run across the surrogates.
    pub ranges: Vec<(Symbol, Symbol)>,
}

impl Class<'_> {
    pub(super) fn length(&self) -> usize {
        match self {
            Self::Single(_) | Self::Any | Self::AnyButNewline => 1,
            Self::Named(name) => name.len(),
            Self::Bracket { negated, with, without } => {
                let minus = if without.length() > 0 { 2 + without.length() } else { 0 };
                2 + usize::from(*negated) + with.length() + minus
            }
        }
    }
}

impl<'a> Members<'a> {
    pub(super) fn listing(set: &SymbolSet) -> Self {
        let mut ranges = set.ranges().to_vec();
        ranges.dedup_by(|next, kept| {
            let joins = (kept.1, next.0) == (0xD7FF, 0xE000);
            if joins {
                kept.1 = next.1;
            }
            joins
        });
        Self { names: Vec::new(), ranges }
    }

    /// The set as names that lie within it, and ranges for the rest.
    fn covering(set: &SymbolSet, names: &'a ClassNames) -> Self {
        let (mut best, mut rest) = (Self::listing(set), set.clone());
        let mut within: Vec<_> = names.0.iter().filter(|(_, named)| named.is_subset(set)).collect();
        within.sort_by_key(|(_, named)| std::cmp::Reverse(named.len()));
        for (name, named) in within {
            let smaller = rest.difference(named);
            let names = best.names.iter().copied().chain([&**name]).collect();
            let members = Self { names, ..Self::listing(&smaller) };
            if members.length() < best.length() {
                (best, rest) = (members, smaller);
            }
        }
        best
    }

    pub(super) fn length(&self) -> usize {
        let ranges = self.ranges.iter().map(|&(low, high)| (high - low).min(2) as usize + 1);
        self.names.iter().map(|name| name.len()).sum::<usize>() + ranges.sum::<usize>()
    }
}

/// The shortest way to write `set`.
pub(super) fn spell<'a>(set: &SymbolSet, unit: Unit, names: &'a ClassNames) -> Class<'a> {
    if let Some(symbol) = set.as_single() {
        return Class::Single(symbol);
    }
    let bracket = |negated, with| Class::Bracket { negated, with, without: Members::default() };
    // Negation cannot pay for a few ASCII ranges, which is nearly every set.
    if set.ranges().first().is_some_and(|first| first.0 > 0)
        && set.ranges().iter().all(|r| r.1 < 0x80)
    {
        return bracket(false, Members::listing(set));
    }
    let rest = unit.all().difference(set);
    if rest.is_empty() {
        return Class::Any;
    }
    if rest.as_single() == Some('\n'.into()) {
        return Class::AnyButNewline;
    }
    let negated = bracket(true, Members::listing(&rest));
    if set.is_empty() {
        return negated;
    }

    let mut options = vec![bracket(false, Members::listing(set)), negated];
    if unit == Unit::Char && !names.0.is_empty() {
        let exact = names.0.iter().filter(|(_, named)| named == set);
        options.extend(exact.map(|(name, _)| Class::Named(name)));
        for (negated, target) in [(false, set), (true, &rest)] {
            options.push(bracket(negated, Members::covering(target, names)));
            // Each try looks at every name again, so only the most promising get one.
            let across = names.0.iter().filter(|(_, named)| !named.is_subset(target));
            let mut across: Vec<_> =
                across.map(|(_, named)| (named.intersection(target), named)).collect();
            across.retain(|(common, _)| !common.is_empty());
            if across.len() > MAX_TRIES {
                across.sort_by_cached_key(|(common, named)| {
                    let outside = named.difference(target).ranges().len();
                    std::cmp::Reverse(common.ranges().len() as isize - outside as isize)
                });
            }
            for (_, named) in across.into_iter().take(MAX_TRIES) {
                let with = Members::covering(&target.union(named), names);
                let without = Members::covering(&named.difference(target), names);
                options.push(Class::Bracket { negated, with, without });
            }
        }
    }
    options.into_iter().min_by_key(Class::length).expect("there are two options at least")
}
