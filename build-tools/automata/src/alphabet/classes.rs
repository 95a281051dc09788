//! Symbol classes, which are sets of symbols that an automaton treats alike. Algorithms step
//! through classes, and never through single symbols.

use rustc_hash::FxHashMap;

use crate::{Limits, Result, Symbol, SymbolSet};

/// An index into [`Classes`].
pub(crate) type ClassId = usize;

/// Disjoint sets of symbols, ordered by their least member.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Classes {
    sets: Vec<SymbolSet>,
    /// Every range of every class, sorted, for lookup.
    spans: Vec<(Symbol, Symbol, ClassId)>,
}

impl Classes {
    /// Classes from sets that are disjoint and in order already.
    pub(crate) fn new(sets: Vec<SymbolSet>) -> Self {
        let mut spans = Vec::new();
        for (class, set) in sets.iter().enumerate() {
            spans.extend(set.ranges().iter().map(|&(low, high)| (low, high, class)));
        }
        spans.sort();
        Self { sets, spans }
    }

    /// Finds the coarsest classes such that every label is a union of classes. Also returns the
    /// classes within each label.
    pub(crate) fn split<'a>(
        labels: impl IntoIterator<Item = &'a SymbolSet>,
        limits: Limits,
    ) -> Result<(Self, FxHashMap<&'a SymbolSet, Vec<ClassId>>)> {
        Self::split_dyn(&mut labels.into_iter(), limits)
    }

    /// Not generic, so that it is compiled once and not for each caller's iterator.
    fn split_dyn<'a>(
        labels: &mut dyn Iterator<Item = &'a SymbolSet>,
        limits: Limits,
    ) -> Result<(Self, FxHashMap<&'a SymbolSet, Vec<ClassId>>)> {
        let mut members: FxHashMap<_, Vec<ClassId>> = FxHashMap::default();
        let mut distinct = Vec::new();
        for label in labels {
            members.entry(label).or_insert_with(|| {
                distinct.push(label);
                Vec::new()
            });
        }

        // The symbols between two neighbouring cuts are either all in a label, or all outside it.
        let mut cuts = Vec::new();
        for label in &distinct {
            cuts.extend(label.ranges().iter().flat_map(|&(low, high)| [low, high + 1]));
            limits.check_transitions(cuts.len())?;
        }
        cuts.sort();
        cuts.dedup();
        let mut owners = vec![Vec::new(); cuts.len()];
        let mut work = 0;
        for (index, label) in distinct.iter().enumerate() {
            for &(low, high) in label.ranges() {
                let mut piece = cuts.partition_point(|&cut| cut < low);
                while cuts[piece] <= high {
                    owners[piece].push(index);
                    piece += 1;
                    work += 1;
                }
            }
            limits.check_transitions(work)?;
        }

        let mut ids = FxHashMap::default();
        let mut pieces: Vec<Vec<(Symbol, Symbol)>> = Vec::new();
        let mut within = vec![Vec::new(); distinct.len()];
        for (piece, owners) in owners.iter().enumerate().filter(|(_, owners)| !owners.is_empty()) {
            let class = *ids.entry(owners).or_insert_with(|| {
                owners.iter().for_each(|&owner| within[owner].push(pieces.len()));
                pieces.push(Vec::new());
                pieces.len() - 1
            });
            pieces[class].push((cuts[piece], cuts[piece + 1] - 1));
        }
        members.extend(distinct.into_iter().zip(within));
        Ok((Self::new(pieces.into_iter().map(SymbolSet::from_pieces).collect()), members))
    }

    pub(crate) fn len(&self) -> usize {
        self.sets.len()
    }

    pub(crate) fn sets(&self) -> &[SymbolSet] {
        &self.sets
    }

    pub(crate) fn class_of(&self, symbol: Symbol) -> Option<ClassId> {
        let at = self.spans.partition_point(|&(_, high, _)| high < symbol);
        self.spans.get(at).filter(|&&(low, ..)| low <= symbol).map(|&(.., class)| class)
    }

    /// The symbols of all these classes.
    pub(crate) fn union(&self, classes: &[ClassId]) -> SymbolSet {
        match *classes {
            [class] => self.sets[class].clone(),
            _ => SymbolSet::union_of(classes.iter().map(|&class| &self.sets[class])),
        }
    }
}
