//! Comparing two regexes whose DFA may be too large to build.
//!
//! A regex that was adapted to a dialect mostly matches its original, part for part. Where the two
//! differ, as `.{0,1500}` and `.{0,1000}.{0,500}` do, it is enough that they agree when each class
//! is treated as a single distinct letter.

use rustc_hash::FxHashMap;

use super::{Regex, Tree};
use crate::{Difference, Limits, Result, SymbolSet, Unit};

/// The most states for comparing one pair of parts.
const PART_STATES: usize = 20_000;

/// A shortest word on which the two differ.
pub(crate) fn difference(
    left: &Tree,
    right: &Tree,
    unit: Unit,
    limits: Limits,
) -> Result<Option<Difference>> {
    let for_parts = limits.with_max_states(limits.max_states.min(PART_STATES));
    if agree_in_parts(&merge_sets(left), &merge_sets(right), unit, for_parts) {
        return Ok(None);
    }
    by_automata(left, right, unit, limits)
}

fn by_automata(
    left: &Tree,
    right: &Tree,
    unit: Unit,
    limits: Limits,
) -> Result<Option<Difference>> {
    let nfa = |tree: &Tree| Regex::new(unit, tree.clone()).to_nfa(limits);
    nfa(left)?.determinize(limits)?.difference_from_nfa(&nfa(right)?, limits)
}

/// If this holds the two are equal. They may be equal even if it does not.
fn agree_in_parts(left: &Tree, right: &Tree, unit: Unit, limits: Limits) -> bool {
    let have_one_shape = match (left, right) {
        (Tree::Set(ours), Tree::Set(theirs)) => return ours == theirs,
        (Tree::Concat(ours), Tree::Concat(theirs)) | (Tree::Union(ours), Tree::Union(theirs)) => {
            ours.len() == theirs.len()
        }
        (Tree::Repeat(_, ours), Tree::Repeat(_, theirs)) => ours == theirs,
        _ => false,
    };
    if have_one_shape {
        let mut pairs = left.children().iter().zip(right.children());
        if pairs.all(|(ours, theirs)| agree_in_parts(ours, theirs, unit, limits)) {
            return true;
        }
    }
    let mut letters = FxHashMap::default();
    let [ours, theirs] = [left, right].map(|tree| in_letters(tree, &mut letters));
    by_automata(&ours, &theirs, Unit::Char, limits) == Ok(None)
        || (!have_one_shape && by_automata(left, right, unit, limits) == Ok(None))
}

/// The tree with a symbol of its own for each class.
fn in_letters(tree: &Tree, letters: &mut FxHashMap<SymbolSet, u32>) -> Tree {
    match tree {
        Tree::Set(set) if set.is_empty() => tree.clone(),
        Tree::Set(set) => {
            let unused = 0xE000 + letters.len() as u32;
            let letter = *letters.entry(set.clone()).or_insert(unused);
            Tree::Set(SymbolSet::from_pieces(vec![(letter, letter)]))
        }
        _ => tree.map(|child| in_letters(child, letters)),
    }
}

/// Makes one class of the classes among the branches of each union, since a dialect may split one.
fn merge_sets(tree: &Tree) -> Tree {
    match tree.map(merge_sets) {
        Tree::Union(branches) => {
            let (sets, mut others): (Vec<_>, Vec<_>) =
                branches.into_iter().partition(|branch| matches!(branch, Tree::Set(_)));
            let merged = SymbolSet::union_of(sets.iter().filter_map(Tree::as_run).map(|run| run.0));
            others.extend((!merged.is_empty()).then_some(Tree::Set(merged)));
            Tree::union(others)
        }
        other => other,
    }
}

#[test]
fn a_respelling_is_compared_without_its_dfa() {
    let differ = |left: &str, right: &str| {
        let [left, right] = [left, right].map(|text| Regex::parse(text).unwrap().tree);
        difference(&left, &right, Unit::Char, Limits::default().with_max_states(5_000))
    };
    assert_eq!(differ(".*a.{0,1500}", ".*a(.{750})?.{0,749}|.*a.{1500}"), Ok(None));
    assert_eq!(differ("(.*a.{40}|b|c)d", "([bc]|.*a.{40})d"), Ok(None));
    assert!(differ(".*a.{0,1500}", ".*a.{0,1499}") != Ok(None));
    assert_eq!(differ("ab{0,15}", "ab{0,14}").unwrap().unwrap().word.symbols().len(), 16);
}
