//! Exact comparison of a DFA with an NFA, without determinising the NFA.
//!
//! Determinising an ambiguous regex's NFA can give exponentially many subsets, even if the language
//! has a small DFA. So the two inclusions are checked separately. Checking that the NFA accepts no
//! extra word needs only pairs of states. Checking that it misses no word needs subsets, but only
//! the minimal ones: if a subset accepts every word that it must, so does each superset. These are
//! the antichains of De Wulf, Doyen, Henzinger and Raskin.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::alphabet::classes::{ClassId, Classes};
use crate::expr::Memo;
use crate::finite::nfa::{Closure, NfaState};
use crate::support::sorted::{self, sort_by};
use crate::{Dfa, Difference, Limits, Nfa, Result, StateId, Symbol, Word};

/// The most subsets of one DFA state that a new subset is compared with. Pruning subsets is only an
/// optimisation, and the regex of a DFA can have thousands of which none can be pruned.
const MAX_ANTICHAIN: usize = 64;

impl Dfa {
    /// A shortest word on which this automaton, the left one, differs from `nfa`.
    pub(crate) fn difference_from_nfa(
        &self,
        nfa: &Nfa,
        limits: Limits,
    ) -> Result<Option<Difference>> {
        let product = Product::new(self, nfa, limits)?;
        let excess = product.excess_word()?.map(|symbols| (symbols, false));
        // Merging costs more than most comparisons do, so it waits until one turns out to be hard.
        let easy = limits.max_states.min(4 * (self.state_count() + nfa.state_count()));
        let missing = product.missing_word(limits.with_max_states(easy)).or_else(|_| {
            Product::new(self, &merge_alike(nfa, limits), limits)?.missing_word(limits)
        });
        let missing = missing?.map(|symbols| (symbols, true));
        let shortest = excess.into_iter().chain(missing).min_by_key(|(symbols, _)| symbols.len());
        Ok(shortest
            .map(|(symbols, in_left)| Difference { word: Word::new(self.unit, symbols), in_left }))
    }
}

/// The DFA and the NFA, over symbol classes that are common to both.
struct Product<'a> {
    dfa: &'a Dfa,
    nfa: &'a Nfa,
    limits: Limits,
    /// For each common class, the DFA's class that it lies in, and a symbol to show for it.
    classes: Vec<(Option<ClassId>, Symbol)>,
    /// For each class of the DFA, the common classes within it.
    within: Vec<Vec<ClassId>>,
    /// For each state of the NFA, its edges: an index into `labels`, and a target.
    edges: Vec<Vec<(usize, StateId)>>,
    labels: Vec<Vec<ClassId>>,
}

/// How a breadth-first search came to each of its entries: from which, and by what symbol.
struct Trail(Vec<Option<(usize, Symbol)>>);

impl Trail {
    fn word(&self, mut entry: usize) -> Vec<Symbol> {
        let mut symbols = Vec::new();
        while let Some((parent, symbol)) = self.0[entry] {
            symbols.push(symbol);
            entry = parent;
        }
        symbols.reverse();
        symbols
    }
}

impl<'a> Product<'a> {
    fn new(dfa: &'a Dfa, nfa: &'a Nfa, limits: Limits) -> Result<Self> {
        let sets = nfa.nodes.iter().flat_map(|node| &node.edges).map(|(set, _)| set);
        let (common, members) = Classes::split(dfa.classes.sets().iter().chain(sets), limits)?;
        let samples: Vec<_> =
            common.sets().iter().filter_map(|set| set.least_in_reading_order()).collect();
        let (mut labels, mut ids) = (Vec::new(), FxHashMap::default());
        for (set, mut classes) in members {
            sort_by(&mut classes, |&class| {
                sorted::pair(samples[class].0, samples[class].1 as usize)
            });
            ids.insert(set, labels.len());
            labels.push(classes);
        }
        let edges = nfa.nodes.iter().map(|node| &node.edges);
        Ok(Self {
            dfa,
            nfa,
            limits,
            classes: samples
                .iter()
                .map(|&(_, symbol)| (dfa.classes.class_of(symbol), symbol))
                .collect(),
            within: dfa.classes.sets().iter().map(|set| labels[ids[set]].clone()).collect(),
            edges: edges
                .map(|edges| edges.iter().map(|(set, to)| (ids[set], *to)).collect())
                .collect(),
            labels,
        })
    }

    /// A shortest word that only the NFA accepts.
    fn excess_word(&self) -> Result<Option<Vec<Symbol>>> {
        let dead = self.dfa.state_count();
        let (mut pairs, mut trail, mut seen) = (Vec::new(), Trail(Vec::new()), Memo::default());
        // Adds a pair, and those that ε-moves lead to from it.
        let mut visit = |pairs: &mut Vec<_>, trail: &mut Trail, ours, theirs: StateId, step| {
            let (mut next, mut done) = (std::slice::from_ref(&theirs), pairs.len());
            loop {
                for &theirs in next {
                    if seen.get(sorted::pair(ours, theirs)).is_none() {
                        seen.insert(sorted::pair(ours, theirs), ());
                        pairs.push((ours, theirs));
                        trail.0.push(step);
                    }
                }
                let Some(&(_, theirs)) = pairs.get(done) else { break };
                (next, done) = (&self.nfa.nodes[theirs].epsilons, done + 1);
            }
        };
        for &start in &self.nfa.starts {
            visit(&mut pairs, &mut trail, Dfa::START, start, None);
        }
        let mut index = 0;
        while let Some(&(ours, theirs)) = pairs.get(index) {
            if self.nfa.nodes[theirs].accepting && (ours == dead || !self.dfa.is_accepting(ours)) {
                return Ok(Some(trail.word(index)));
            }
            for &(label, to) in &self.edges[theirs] {
                for &class in &self.labels[label] {
                    let (own, symbol) = self.classes[class];
                    let next = match own {
                        Some(own) if ours != dead => self.dfa.step_class(ours, own),
                        _ => None,
                    };
                    visit(&mut pairs, &mut trail, next.unwrap_or(dead), to, Some((index, symbol)));
                }
            }
            self.limits.check_transitions(4 * pairs.len())?;
            index += 1;
        }
        Ok(None)
    }

    /// A shortest word that only the DFA accepts.
    fn missing_word(&self, limits: Limits) -> Result<Option<Vec<Symbol>>> {
        let (nodes, mut closure) = (&*self.nfa.nodes, Closure::new(self.nfa));
        let mut close = |states: &[StateId]| {
            let mut subset = closure.unsorted(states);
            subset.retain(|&state| nodes[state].accepting || !nodes[state].edges.is_empty());
            subset.sort_unstable();
            subset
        };
        let mut entries = vec![(Dfa::START, close(&self.nfa.starts))];
        let (mut trail, mut seen) = (Trail(vec![None]), FxHashSet::default());
        let mut antichains: Vec<Vec<(u64, usize)>> = vec![Vec::new(); self.dfa.state_count()];
        let mut targets = vec![Vec::new(); self.classes.len()];
        let (mut index, mut work, mut used) = (0, 0, Vec::new());
        while let Some((ours, subset)) = entries.get(index) {
            let row = &self.dfa.rows[*ours];
            if row.accepting && !subset.iter().any(|&state| nodes[state].accepting) {
                return Ok(Some(trail.word(index)));
            }
            for &state in subset {
                for &(label, to) in &self.edges[state] {
                    work += self.labels[label].len();
                    for &class in &self.labels[label] {
                        if targets[class].is_empty() {
                            used.push(class);
                        }
                        targets[class].push(to);
                    }
                }
            }
            for &(own, next) in &row.moves {
                for &class in &self.within[own] {
                    // The closure is the costly part, so repeats are caught before it.
                    if !seen.insert((next, targets[class].clone())) {
                        continue;
                    }
                    let subset = close(&targets[class]);
                    let digest = subset.iter().fold(0, |bits, state| bits | 1 << (state % 64));
                    work += subset.len();
                    let is_covered = antichains[next].iter().any(|&(bits, entry)| {
                        bits & !digest == 0 && is_subset(&entries[entry].1, &subset)
                    });
                    if is_covered {
                        continue;
                    }
                    let antichain = &mut antichains[next];
                    antichain.retain(|&(bits, entry)| {
                        digest & !bits != 0 || !is_subset(&subset, &entries[entry].1)
                    });
                    if antichain.len() < MAX_ANTICHAIN {
                        antichain.push((digest, entries.len()));
                    }
                    entries.push((next, subset));
                    trail.0.push(Some((index, self.classes[class].1)));
                }
            }
            used.drain(..).for_each(|class| targets[class].clear());
            limits.check_states(entries.len())?;
            limits.check_transitions(work)?;
            index += 1;
        }
        Ok(None)
    }
}

/// Merges the states that have the same transitions (a bisimulation). A long regex repeats the same
/// few endings many times, and each copy of an ending would create different subsets.
fn merge_alike(nfa: &Nfa, limits: Limits) -> Nfa {
    let mut blocks: Vec<usize> = nfa.nodes.iter().map(|node| node.accepting.into()).collect();
    let mut labels = FxHashMap::default();
    for (set, _) in nfa.nodes.iter().flat_map(|node| &node.edges) {
        let id = labels.len() + 1;
        labels.entry(set).or_insert(id);
    }
    let (mut count, mut work) = (0, 0);
    loop {
        let mut ids = FxHashMap::default();
        let refine = |(node, block): (&NfaState, &usize)| {
            let edges = node.edges.iter().map(|(set, to)| sorted::pair(labels[set], blocks[*to]));
            let mut moves: Vec<_> =
                edges.chain(node.epsilons.iter().map(|&to| blocks[to] as u64)).collect();
            moves.sort_unstable();
            moves.dedup();
            let id = ids.len();
            *ids.entry((*block, moves)).or_insert(id)
        };
        blocks = nfa.nodes.iter().zip(&blocks).map(refine).collect();
        work += 10 * blocks.len();
        if std::mem::replace(&mut count, ids.len()) == count {
            break;
        }
        // A long chain takes a round for each state, and has nothing to gain.
        if limits.check_transitions(work).is_err() {
            return nfa.clone();
        }
    }
    let mut merged = Nfa::new(nfa.unit());
    merged.starts = nfa.starts.iter().map(|&start| blocks[start]).collect();
    for (node, &block) in nfa.nodes.iter().zip(&blocks) {
        if block == merged.nodes.len() {
            let edges = node.edges.iter().map(|(set, to)| (set.clone(), blocks[*to])).collect();
            let epsilons = node.epsilons.iter().map(|&to| blocks[to]).collect();
            merged.nodes.push(NfaState { accepting: node.accepting, edges, epsilons });
        }
    }
    merged
}

/// Both must be sorted.
fn is_subset(small: &[StateId], large: &[StateId]) -> bool {
    small.len() <= large.len() && small.iter().all(|state| large.binary_search(state).is_ok())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Regex;
    use crate::support::testing::{language, random_regex};

    #[test]
    fn it_agrees_with_determinising_first() {
        let (mut rng, limits, mut verdicts) =
            (fastrand::Rng::with_seed(1), Limits::default(), [0; 2]);
        for round in 0..2_000 {
            let text = random_regex(&mut rng, 4);
            let other = if round % 4 == 0 { text.clone() } else { text.replacen('a', "b", 1) };
            let [left, right] = [text, other].map(|text| Regex::parse(&text).unwrap());
            let (dfa, nfa) = (language(&left), right.to_nfa(limits).unwrap());
            let expected = dfa.difference(&language(&right), limits).unwrap();
            let found = dfa.difference_from_nfa(&nfa, limits).unwrap();
            assert!(merge_alike(&nfa, limits).minimize(limits).unwrap() == language(&right));
            let length = |found: &Option<Difference>| Some(found.as_ref()?.word.symbols().len());
            assert_eq!(length(&found), length(&expected), "{left} and {right}");
            verdicts[usize::from(found.is_some())] += 1;
            if let Some(Difference { word, in_left }) = found {
                assert_eq!(dfa.accepts(word.symbols().iter().copied()), in_left);
                assert_eq!(nfa.accepts(word.symbols()), !in_left);
            }
        }
        assert!(verdicts.iter().all(|&count| count > 400), "{verdicts:?}");
    }

    #[test]
    fn a_branch_with_exponentially_many_subsets_does_no_harm() {
        let limits = Limits::default().with_max_states(1_000);
        let nfa = Regex::parse("[ab]*c|[ab]*a[ab]{40}c").unwrap().to_nfa(limits).unwrap();
        let dfa = language(&Regex::parse("[ab]*c").unwrap());
        assert!(nfa.determinize(limits).is_err());
        assert_eq!(dfa.difference_from_nfa(&nfa, limits), Ok(None));
    }
}
