//! Ways to cut a language into a prefix, a suffix and a rest.
//!
//! Take any state of the minimal DFA, and let the suffix be the words that it accepts. Let the
//! prefix be the words after which the DFA accepts at least those. Then the concatenation of prefix
//! and suffix is a subset of the language, and the rest is what they miss. The two may overlap,
//! which no state of the DFA shows: in `[a-z-]{1,99}-[a-z]{10}`, any `-` may be the one that starts
//! the suffix.

use crate::convert::search::tuning::{cost, factor};
use crate::finite::algebra::Pairs;
use crate::finite::dfa::Row;
use crate::support::sorted::sort_by;
use crate::{Dfa, Limits, StateId, SymbolSet};

/// A language as `prefix` and then `suffix`, or else `rest`. All three are minimal.
pub(super) struct Cut {
    pub prefix: Dfa,
    pub suffix: Dfa,
    pub rest: Dfa,
}

/// The cut at a state that every word passes and that lies within a literal, as near the middle as
/// there is one. Such a cut never hurts.
pub(super) fn at_bridge(dfa: &Dfa, work: &mut u64) -> Option<Cut> {
    let distances = dfa.distances_to_accepting();
    let nearer = |&state: &StateId| {
        let moves = dfa.rows[state].moves.iter().map(|&(_, to)| to);
        moves.min_by_key(|&to| distances[to]).filter(|_| !dfa.is_accepting(state))
    };
    let mut is_entered_by_class = vec![false; dfa.state_count()];
    for row in &dfa.rows {
        let is_literal =
            matches!(row.moves[..], [(class, _)] if dfa.classes.sets()[class].len() == 1);
        row.moves.iter().for_each(|&(_, to)| is_entered_by_class[to] |= !is_literal);
    }
    let on_shortest_path = std::iter::successors(Some(Dfa::START), nearer).skip(1);
    let bridges = on_shortest_path
        .filter(|&state| !is_entered_by_class[state] && !dfa.rows[state].moves.is_empty())
        .filter_map(|state| {
            *work += cost::bit_steps(edges(dfa));
            let before = reachable(dfa, |other| other == state);
            before.iter().all(|&other| !dfa.is_accepting(other)).then_some((state, before.len()))
        });
    let (bridge, _) = bridges.min_by_key(|&(_, before)| before.abs_diff(dfa.state_count() / 2))?;

    let mut prefix = with_accepting(dfa, |state| state == bridge);
    prefix.rows[bridge].moves.clear();
    let (prefix, suffix) = (prefix.minimize(), starting_at(dfa, bridge));
    *work += 2 * cost::minimizing(edges(dfa));
    (suffix.state_count() < dfa.state_count()).then(|| Cut {
        prefix,
        suffix,
        rest: Dfa::nothing(dfa.unit),
    })
}

/// The cuts at the states that promise most. `above` is the result of [`inclusions`].
pub(super) fn promising(dfa: &Dfa, above: &[Vec<StateId>], work: &mut u64) -> Vec<Cut> {
    let mut is_above = vec![false; dfa.state_count()];
    // For each state: how many states can be visited by words that avoid its cut, and whether any
    // such word is accepted.
    let avoiding: Vec<_> = (0..dfa.state_count())
        .map(|state| {
            above[state].iter().for_each(|&other| is_above[other] = true);
            let passed = reachable(dfa, |other| is_above[other]);
            above[state].iter().for_each(|&other| is_above[other] = false);
            *work += cost::bit_steps(passed.len() * dfa.classes.len());
            (passed.len(), passed.iter().any(|&other| dfa.is_accepting(other)))
        })
        .collect();
    let inner: Vec<_> =
        (1..dfa.state_count()).filter(|&state| !dfa.rows[state].moves.is_empty()).collect();
    let best = |states: &mut dyn Iterator<Item = StateId>, key: &dyn Fn(StateId) -> usize| {
        let mut states: Vec<_> = states.collect();
        sort_by(&mut states, |&state| !(key(state) as u64));
        states.into_iter().take(factor::CUTS_OF_A_KIND)
    };

    let exact = || inner.iter().copied().filter(|&state| !avoiding[state].1);
    let balance = |state: StateId| avoiding[state].0.min(dfa.state_count() - avoiding[state].0);
    let first_steps = dfa.moves_by_target(Dfa::START);
    let width = |state: StateId| {
        first_steps
            .iter()
            .filter(|step| above[state].contains(&step.1))
            .map(|step| dfa.classes.union(&step.0).len())
            .sum()
    };
    let mut states: Vec<_> = best(&mut exact(), &|state| above[state].len())
        .chain(best(&mut exact(), &balance))
        .chain(best(&mut exact(), &|state| dfa.state_count() - state))
        .chain(best(&mut inner.iter().copied(), &|state| above[state].len()))
        .chain(best(
            &mut first_steps.iter().map(|step| step.1).filter(|&state| state != Dfa::START),
            &width,
        ))
        .collect();
    states.sort_unstable();
    states.reverse();
    states.dedup();
    states.into_iter().filter_map(|state| at(dfa, state, &above[state], work)).collect()
}

/// The cut at `state`, if its parts are smaller than the whole.
fn at(dfa: &Dfa, state: StateId, above: &[StateId], work: &mut u64) -> Option<Cut> {
    *work += 8 * cost::minimizing(edges(dfa));
    let prefix = with_accepting(dfa, |other| above.binary_search(&other).is_ok()).minimize();
    let suffix = starting_at(dfa, state);
    let limits = Limits::default().with_max_states(factor::subsets(dfa.state_count()));
    if suffix.state_count() >= dfa.state_count() {
        return None;
    }
    let prefix = least_prefix(&prefix, &suffix, limits, work).unwrap_or(prefix);
    if prefix.state_count() >= dfa.state_count() {
        return None;
    }
    let missed = dfa.minus(&prefix.concat(&suffix, limits).ok()?, limits).ok()?;
    // The rest may also take words that the others take.
    let rest =
        [paths_of(dfa, &missed, limits)?, missed].into_iter().min_by_key(Dfa::state_count)?;
    ((rest.state_count(), edges(&rest)) < (dfa.state_count(), edges(dfa))).then_some(Cut {
        prefix,
        suffix,
        rest,
    })
}

/// `prefix` without the words that it and an optional `suffix` make anyway, if that is smaller.
///
/// The greatest prefix of `[a-z]+(-[0-9]+)*` is the whole language, since after each number the whole
/// suffix may come again. The least is `[a-z]+`.
fn least_prefix(prefix: &Dfa, suffix: &Dfa, limits: Limits, work: &mut u64) -> Option<Dfa> {
    if !suffix.is_accepting(Dfa::START) {
        return None;
    }
    *work += 8 * cost::minimizing(edges(prefix) + edges(suffix));
    let longer = suffix.minus(&empty_word(suffix), limits).ok()?;
    let least = prefix.minus(&prefix.concat(&longer, limits).ok()?, limits).ok()?;
    let is_enough =
        || Some(least.concat(suffix, limits).ok()? == prefix.concat(suffix, limits).ok()?);
    (least.state_count() < prefix.state_count() && is_enough()?).then_some(least)
}

fn empty_word(like: &Dfa) -> Dfa {
    Dfa::anything(like.unit, &SymbolSet::default())
}

/// Cuts the language into a general rule and the literal words that are exceptions to it.
///
/// In `i-ami|[a-z]{2,8}`, the DFA must tell `i` from the other letters. If `i` is sent where they go,
/// only `[a-z]{2,8}` is left, and `i-ami` is the rest.
pub(super) fn without_exceptions(dfa: &Dfa, above: &[Vec<StateId>], work: &mut u64) -> Option<Cut> {
    *work += 4 * cost::minimizing(edges(dfa));
    let mut entries = vec![0; dfa.state_count()];
    dfa.rows.iter().flat_map(|row| &row.moves).for_each(|&(_, to)| entries[to] += 1);
    let width = |class: usize| dfa.classes.sets()[class].len();
    let (mut general, mut literal_states) = (dfa.clone(), vec![Dfa::START]);
    while let Some(state) = literal_states.pop() {
        let moves = &dfa.rows[state].moves;
        for (class, to) in &mut general.rows[state].moves {
            if width(*class) > 1 || entries[*to] > 1 || *to == Dfa::START {
                continue;
            }
            let usual = moves.iter().filter(|&&(_, target)| {
                entries[target] > 1 && above[target].binary_search(to).is_ok()
            });
            match usual.min_by_key(|&&(_, target)| above[target].len()) {
                Some(&(_, target)) => *to = target,
                None => literal_states.push(*to),
            }
        }
    }
    let general = general.minimize();
    let limits = Limits::default().with_max_states(factor::subsets(dfa.state_count()));
    let rest = dfa.minus(&general, limits).ok()?;
    let is_smaller = general.state_count().max(rest.state_count()) < dfa.state_count();
    is_smaller.then(|| Cut { prefix: general, suffix: empty_word(dfa), rest })
}

/// For each state, the states that accept all that it accepts, in order.
pub(super) fn inclusions(dfa: &Dfa, work: &mut u64) -> Vec<Vec<StateId>> {
    let (states, classes) = (dfa.state_count(), dfa.classes.len());
    let mut next = vec![None; states * classes];
    for (state, row) in dfa.rows.iter().enumerate() {
        row.moves.iter().for_each(|&(class, to)| next[state * classes + class] = Some(to as u32));
    }
    // A pair is struck out once some symbol leads to a pair that is.
    let mut holds = vec![true; states * states];
    let mut above: Vec<Vec<StateId>> = vec![(0..states).collect(); states];
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for (state, row) in dfa.rows.iter().enumerate().rev() {
            *work += cost::bit_steps(above[state].len() * (1 + row.moves.len() / 2));
            above[state].retain(|&other| {
                let follows = |&(class, to): &(usize, StateId)| {
                    next[other * classes + class]
                        .is_some_and(|theirs| holds[to * states + theirs as usize])
                };
                let stays =
                    (!row.accepting || dfa.is_accepting(other)) && row.moves.iter().all(follows);
                (holds[state * states + other], changed) = (stays, changed || !stays);
                stays
            });
        }
    }
    above
}

/// The part of `dfa` that the words of `part` run through.
fn paths_of(dfa: &Dfa, part: &Dfa, limits: Limits) -> Option<Dfa> {
    let (mut pairs, mut done) = (Pairs::new(dfa, part, limits).ok()?, 0);
    let mut rows = vec![Row::default(); dfa.state_count()];
    while let Some(&pair @ (Some(state), _)) = pairs.found.get(done) {
        rows[state].accepting |= pairs.accepting(pair).1;
        for (class, next) in pairs.moves(pair) {
            if let (Some(to), Some(_)) = next {
                rows[state].moves.push((class, to));
                pairs.intern(next);
            }
        }
        done += 1;
    }
    for row in &mut rows {
        sort_by(&mut row.moves, |&(class, _)| class as u64);
        row.moves.dedup();
    }
    Some(Dfa { unit: dfa.unit, classes: pairs.classes, rows }.minimize())
}

/// The states that the start reaches without entering one that `is_barred`.
fn reachable(dfa: &Dfa, is_barred: impl Fn(StateId) -> bool) -> Vec<StateId> {
    let (mut found, mut seen, mut done) = (Vec::new(), vec![false; dfa.state_count()], 0);
    let mut enter = |state: StateId, found: &mut Vec<_>| {
        if !is_barred(state) && !std::mem::replace(&mut seen[state], true) {
            found.push(state);
        }
    };
    enter(Dfa::START, &mut found);
    while let Some(&state) = found.get(done) {
        dfa.rows[state].moves.iter().for_each(|&(_, to)| enter(to, &mut found));
        done += 1;
    }
    found
}

fn with_accepting(dfa: &Dfa, is_accepting: impl Fn(StateId) -> bool) -> Dfa {
    let mut changed = dfa.clone();
    changed
        .rows
        .iter_mut()
        .enumerate()
        .for_each(|(state, row)| row.accepting = is_accepting(state));
    changed
}

/// The minimal DFA of the words that `state` accepts.
fn starting_at(dfa: &Dfa, state: StateId) -> Dfa {
    let mut changed = dfa.clone();
    changed.rows.insert(Dfa::START, dfa.rows[state].clone());
    changed.rows.iter_mut().flat_map(|row| &mut row.moves).for_each(|(_, to)| *to += 1);
    changed.minimize()
}

pub(super) fn edges(dfa: &Dfa) -> usize {
    dfa.rows.iter().map(|row| row.moves.len()).sum()
}

#[test]
fn a_cut_is_found_where_no_state_shows_it() {
    let dfa = |text| crate::support::testing::language(&crate::Regex::parse(text).unwrap());
    let whole = dfa("[a-c-]{1,9}-[a-c]{3}");
    assert!(at_bridge(&whole, &mut 0).is_none());
    let parts = [dfa("[a-c-]{1,9}"), dfa("-[a-c]{3}")];
    assert!(
        promising(&whole, &inclusions(&whole, &mut 0), &mut 0)
            .into_iter()
            .any(|cut| cut.rest.is_empty() && [cut.prefix, cut.suffix] == parts)
    );
    let cut = at_bridge(&dfa("[ab]+x[cd]+"), &mut 0);
    assert!(
        cut.is_none() && at_bridge(&dfa("[ab]+xy[cd]+"), &mut 0).unwrap().suffix == dfa("[cd]+")
    );
}
