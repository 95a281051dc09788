//! The sets of DFA states that make useful NFA states. A set's language is the words that all its
//! members accept.

use rustc_hash::FxHashSet;

use crate::convert::search::small::{Bits, Goal, SmallDfa, bit, members};
use crate::convert::search::tuning::cost;
use crate::support::sorted::{pair, sort_by};

/// For each state, the states that accept all that it accepts.
pub(super) fn above(small: &SmallDfa<'_>, work: &mut u64) -> Vec<Bits> {
    let all = bit(small.states) - 1;
    let rows = &small.dfa.rows;
    let mut above: Vec<_> =
        rows.iter().map(|row| if row.accepting { small.accepting } else { all }).collect();
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for (state, row) in rows.iter().enumerate().rev() {
            for &(class, to) in &row.moves {
                for other in members(above[state]) {
                    if above[to] & bit(small.next(other, class)) == 0 {
                        above[state] &= !bit(other);
                        changed = true;
                    }
                }
                *work += 1 + cost::lookups(above[state].count_ones() as usize);
            }
        }
    }
    above
}

/// For each state of the needed words' DFA, where its words lead in the whole, and all above that.
pub(super) fn residuals(goal: Goal<'_>, above: &[Bits]) -> Vec<Bits> {
    let mut sets = vec![0; goal.needed.states];
    let mut pending = vec![(0, goal.ends.from)];
    while let Some((state, set)) = pending.pop() {
        let set = members(set & !sets[state]).fold(sets[state], |set, member| set | above[member]);
        if std::mem::replace(&mut sets[state], set) != set {
            let moves = goal.needed.dfa.rows[state].moves.iter();
            pending.extend(moves.map(|&(class, to)| (to, goal.whole.image(set, class))));
        }
    }
    sets
}

/// For short words first, the states from which the word leads into `accepting`.
pub(super) fn coresiduals(small: &SmallDfa<'_>, accepting: Bits, room: usize) -> Vec<Bits> {
    let (mut sets, mut done) = (vec![accepting], 0);
    let mut known = FxHashSet::from_iter([0, accepting]);
    while done < sets.len() && sets.len() < room {
        for class in 0..small.classes {
            let set = small.preimage(sets[done], class);
            if known.insert(set) {
                sets.push(set);
            }
        }
        done += 1;
    }
    sets
}

/// For each move, the states that could make it too. An NFA state can make it for all of them.
pub(super) fn sharers(small: &SmallDfa<'_>, above: &[Bits], work: &mut u64) -> Vec<Bits> {
    let mut moves: Vec<_> =
        small.dfa.rows.iter().flat_map(|row| row.moves.iter().copied()).collect();
    sort_by(&mut moves, |&(class, to)| pair(class, to));
    moves.dedup();
    *work += cost::calls(moves.len() * (4 + small.states / 8));
    let sets = moves.into_iter().map(|(class, to)| small.preimage(above[to], class));
    let mut known: FxHashSet<_> = above.iter().copied().collect();
    sets.filter(|&set| known.insert(set)).collect()
}

/// Where two of `sets` meet in two states or more, for the first `count` pairs.
pub(super) fn meets(sets: &[Bits], count: usize) -> Vec<Bits> {
    let pairs = sets.iter().enumerate().flat_map(|(at, a)| sets[..at].iter().map(move |b| a & b));
    pairs.take(count).filter(|set| set.count_ones() > 1).collect()
}
