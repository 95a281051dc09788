//! Choosing the shortest way to write a set of symbols.

use super::ClassNames;
use crate::support::sorted::sort_by;
use crate::{Symbol, SymbolSet};

/// How many names are tried as the first in `[with--without]`.
const MAX_TRIES: usize = 6;

/// The ASCII ranges that a reader recognises by their endpoints.
const DIGITS_AND_LETTERS: [(Symbol, Symbol); 3] = [(0x30, 0x39), (0x41, 0x5A), (0x61, 0x7A)];

/// A range that extends past one of those by up to this many symbols is written as the familiar
/// range plus those symbols.
const MAX_OVERHANG: Symbol = 3;

/// A way to write a set.
pub(super) enum Class<'a> {
    Single(Symbol),
    Any,
    AnyButNewline,
    Named(&'a str),
    /// `[with--without]`, or `[^with--without]`. Only Rust has a `without`.
    Bracket {
        negated: bool,
        with: Members<'a>,
        without: Members<'a>,
    },
}

/// What appears between brackets.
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
    /// The ranges of `set`, for an engine that reads the symbols `all`.
    ///
    /// No range runs just past the digits or the letters: `[0-:]` is `[0-9:]`.
    pub(super) fn listing(set: &SymbolSet, all: &SymbolSet) -> Self {
        let mut ranges: Vec<(Symbol, Symbol)> = Vec::with_capacity(set.ranges().len());
        for &(mut low, high) in set.ranges() {
            if low == 0xE000 && !all.contains(0xD800_u32) {
                low = ranges.pop_if(|last| last.1 == 0xD7FF).map_or(low, |last| last.0);
            }
            let (start, end) = (low, high);
            for (first, last) in DIGITS_AND_LETTERS {
                if end < first || last < start || end - start < 2 {
                    continue;
                }
                if first.saturating_sub(start).max(end.saturating_sub(last)) <= MAX_OVERHANG {
                    // A range that starts with a dash is hard to read.
                    if low == Symbol::from(b'-') {
                        ranges.push((low, low));
                        low += 1;
                    }
                    ranges.extend((low < first).then(|| (low, first - 1)));
                    ranges.push((low.max(first), high.min(last)));
                    low = last + 1;
                }
            }
            ranges.extend((low <= high).then_some((low, high)));
        }
        Self { names: Vec::new(), ranges }
    }

    /// The set as names that lie within it, and ranges for the rest.
    pub(super) fn covering(set: &SymbolSet, all: &SymbolSet, names: &'a ClassNames) -> Self {
        let (mut best, mut rest) = (Self::listing(set, all), set.clone());
        let mut within: Vec<_> = names.iter().filter(|(_, named)| named.is_subset(set)).collect();
        sort_by(&mut within, |(_, named)| !(named.len() as u64));
        for (name, named) in within {
            let smaller = rest.difference(named);
            let names = best.names.iter().copied().chain([name]).collect();
            let members = Self { names, ..Self::listing(&smaller, all) };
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

/// The shortest way to write `set`, for an engine that reads the symbols `all`.
pub(super) fn shortest_form<'a>(
    set: &SymbolSet,
    all: &SymbolSet,
    names: &'a ClassNames,
) -> Class<'a> {
    if let Some(symbol) = set.as_single() {
        return Class::Single(symbol);
    }
    let bracket = |negated, with| Class::Bracket { negated, with, without: Members::default() };
    // Negation cannot shorten a few ASCII ranges, and nearly every set is such.
    if set.ranges().first().is_some_and(|first| first.0 > 0) && set.is_ascii() && !names.is_foreign
    {
        return bracket(false, Members::listing(set, all));
    }
    let rest = all.difference(set);
    if rest.is_empty() {
        return Class::Any;
    }
    if rest.as_single() == Some('\n'.into()) {
        return Class::AnyButNewline;
    }
    let negated = bracket(true, Members::listing(&rest, all));
    if set.is_empty() {
        return negated;
    }

    let mut options = vec![bracket(false, Members::listing(set, all)), negated];
    // Names are for characters, not for bytes.
    if all.contains('\u{100}') && names.iter().next().is_some() {
        let covering = |set: &SymbolSet| Members::covering(set, all, names);
        let exact = names.iter().filter(|(_, named)| *named == set);
        options.extend(exact.map(|(name, _)| Class::Named(name)));
        options.push(bracket(false, covering(set)));
        if names.can_negate(&rest) {
            options.push(bracket(true, covering(&rest)));
        } else {
            options.push(Class::Bracket {
                negated: false,
                with: covering(all),
                without: covering(&rest),
            });
        }
        for (negated, target) in [(false, set), (true, &rest)] {
            if names.is_foreign || (negated && !names.can_negate(target)) {
                continue;
            }
            for named in most_promising(target, names) {
                let (with, without) =
                    (covering(&target.union(named)), covering(&named.difference(target)));
                options.push(Class::Bracket { negated, with, without });
            }
        }
    }
    options.into_iter().min_by_key(Class::length).expect("there are two options at least")
}

/// The named classes that `target` has only a part of. Each try of one looks at every name again,
/// so there are only a few.
pub(super) fn most_promising<'a>(target: &SymbolSet, names: &'a ClassNames) -> Vec<&'a SymbolSet> {
    let across = names.iter().filter(|(_, named)| !named.is_subset(target));
    let mut across: Vec<_> = across.map(|(_, named)| (named.intersection(target), named)).collect();
    across.retain(|(common, _)| !common.is_empty());
    if across.len() > MAX_TRIES {
        sort_by(&mut across, |(common, named)| {
            let outside = named.difference(target).ranges().len();
            (u64::MAX / 2 + outside as u64) - common.ranges().len() as u64
        });
    }
    across.into_iter().take(MAX_TRIES).map(|(_, named)| named).collect()
}
