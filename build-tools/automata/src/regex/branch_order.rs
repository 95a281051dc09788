//! Putting the longer branch of a union first.
//!
//! Most engines take the first branch that matches. Without anchors, `F|FBCD` finds only the `F`
//! of `FBCD`, where `FBCD|F` finds it all. The order changes neither language nor length.

use rustc_hash::FxHashSet;

use super::{Regex, Tree, decompose};
use crate::{Limits, Nfa, Unit};

/// The steps that one regex is allowed. Outer unions come first, since they decide most.
const BUDGET: usize = 20_000;

impl Regex {
    pub(crate) fn put_longer_branches_first(&mut self) {
        order(&mut self.tree, self.unit, &mut { BUDGET });
    }
}

fn order(tree: &mut Tree, unit: Unit, budget: &mut usize) {
    match tree {
        _ if *budget == 0 => {}
        Tree::Set(_) => {}
        Tree::Repeat(body, _) => order(body, unit, budget),
        Tree::Concat(parts) => parts.iter_mut().for_each(|part| order(part, unit, budget)),
        Tree::Union(branches) => {
            sort(branches, unit, budget);
            branches.iter_mut().for_each(|branch| order(branch, unit, budget));
        }
    }
}

/// Keeps the order of the branches, except that a branch moves after those of whose words it
/// matches a prefix.
fn sort(branches: &mut Vec<Tree>, unit: Unit, budget: &mut usize) {
    let starts: Vec<_> = branches.iter().map(Tree::first).collect();
    let together = crate::SymbolSet::union_of(starts.iter().map(|(first, _)| first)).len();
    let apart: usize = starts.iter().map(|(first, _)| first.len()).sum();
    if apart == together && starts.iter().all(|(_, nullable)| !nullable) {
        return;
    }
    let mut nfas: Vec<Option<Option<Nfa>>> = vec![None; branches.len()];
    let mut cuts_short = |short: usize, long: usize| {
        *budget = budget.saturating_sub(1);
        if *budget == 0 || starts[short].1 {
            return starts[short].1 && !starts[long].1;
        }
        if starts[short].0.intersection(&starts[long].0).is_empty() {
            return false;
        }
        for at in [short, long] {
            nfas[at].get_or_insert_with(|| {
                let limits = Limits::default().with_max_states(*budget / 8);
                let nfa = decompose::decompose(&branches[at], unit, limits).ok();
                *budget = budget.saturating_sub(nfa.as_ref().map_or(BUDGET / 4, Nfa::state_count));
                nfa
            });
        }
        matches!((&nfas[short], &nfas[long]), (Some(Some(short)), Some(Some(long)))
            if matches_a_prefix(short, long, budget))
    };
    let (mut waiting, mut sorted): (Vec<_>, _) = ((0..starts.len()).collect(), Vec::new());
    while !waiting.is_empty() {
        let is_free =
            |&at: &usize| waiting.iter().all(|&other| other == at || !cuts_short(at, other));
        sorted.push(waiting.remove(waiting.iter().position(is_free).unwrap_or(0)));
    }
    let mut old = std::mem::take(branches);
    branches.extend(sorted.into_iter().map(|at| std::mem::replace(&mut old[at], Tree::EMPTY)));
}

/// Whether a word of `short` is a proper prefix of a word of `long`.
fn matches_a_prefix(short: &Nfa, long: &Nfa, budget: &mut usize) -> bool {
    let (mut pending, mut seen) = (vec![(short.starts[0], long.starts[0])], FxHashSet::default());
    while let Some(pair) = pending.pop().filter(|_| *budget > 0) {
        *budget -= 1;
        if !seen.insert(pair) {
            continue;
        }
        let (ours, theirs) = (&short.nodes[pair.0], &long.nodes[pair.1]);
        if ours.accepting && !theirs.edges.is_empty() {
            return true;
        }
        pending.extend(ours.epsilons.iter().map(|&next| (next, pair.1)));
        pending.extend(theirs.epsilons.iter().map(|&next| (pair.0, next)));
        for (set, next) in &ours.edges {
            let common =
                theirs.edges.iter().filter(|(other, _)| !set.intersection(other).is_empty());
            pending.extend(common.map(|(_, other)| (*next, *other)));
        }
    }
    false
}

#[test]
fn a_branch_comes_after_those_that_it_would_cut_short() {
    for (before, after) in [
        ("F|FBCD", "FBCD|F"),
        ("[A-Z]|FBCD|x", "FBCD|[A-Z]|x"),
        ("a|ab|abc", "abc|ab|a"),
        ("a*|bc", "bc|a*"),
        ("[ab]{3,}|a+c", "a+c|[ab]{3,}"),
        ("x(1|1[0-9])", "x(1[0-9]|1)"),
        ("ab|ac|b", "ab|ac|b"),
    ] {
        let mut regex = Regex::parse(before).unwrap();
        regex.put_longer_branches_first();
        assert_eq!(regex.to_string(), after);
    }
}
