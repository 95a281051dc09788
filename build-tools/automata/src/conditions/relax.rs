//! Taking a length bound out of an automaton.
//!
//! The DFA of `[a-z]{3,63}` has 64 states, which differ only in how much they have read. Among
//! words of 3 to 63 characters, the one state of `[a-z]*` gives the same answers. So states are
//! merged wherever no word of an allowed length tells them apart, as in the cover automata of
//! Câmpeanu, Sântean and Yu. With a minimum length the merging is only a heuristic, so the result
//! is checked.

use super::Lengths;
use super::lengths::PathSearch;
use crate::alphabet::classes::ClassId;
use crate::finite::dfa::Row;
use crate::{Dfa, Limits, Result, StateId};

/// The most states of a result. With more, it would have no short regex either.
const MAX_STATES: usize = 400;

/// A clearly smaller automaton that agrees with `minimal` on all words within `lengths`.
pub(super) fn relax(minimal: &Dfa, lengths: Lengths, limits: Limits) -> Option<Dfa> {
    // The automaton is at most the product of the result and a counter.
    let counter = lengths.max.unwrap_or(lengths.min).saturating_add(1);
    if counter <= 2 || minimal.state_count() > MAX_STATES.saturating_mul(counter) {
        return None;
    }
    let most = MAX_STATES.min(minimal.state_count() * 3 / 4);
    let only_max =
        Some(Lengths { min: 0, ..lengths }).filter(|_| lengths.min > 0 && lengths.max.is_some());
    [lengths].into_iter().chain(only_max).find_map(|assumed| {
        let merger = Merger {
            dfa: minimal,
            lengths: assumed,
            walk: PathSearch::new(limits),
            kept: Vec::new(),
            words: Vec::new(),
        };
        let relaxed = merger.run(most).ok()??.minimize();
        (lengths.difference(minimal, &relaxed, limits) == Ok(None)).then_some(relaxed)
    })
}

/// A state that the result keeps.
struct Kept {
    state: StateId,
    /// The length of a shortest word that leads to it.
    depth: usize,
    /// Whether it accepts each of [`Merger::words`].
    answers: Vec<bool>,
}

struct Merger<'a> {
    dfa: &'a Dfa,
    lengths: Lengths,
    walk: PathSearch,
    kept: Vec<Kept>,
    /// The words that told two states apart so far. Trying them spares most searches.
    words: Vec<Vec<ClassId>>,
}

impl Merger<'_> {
    /// The merged automaton, unless it has more than `most` states.
    fn run(mut self, most: usize) -> Result<Option<Dfa>> {
        self.kept.push(Kept { state: Dfa::START, depth: 0, answers: Vec::new() });
        let (mut rows, mut merged_into) = (Vec::new(), vec![None; self.dfa.state_count()]);
        merged_into[Dfa::START] = Some(0);
        while let Some(&Kept { state, depth, .. }) = self.kept.get(rows.len()) {
            let mut moves = self.dfa.rows[state].moves.clone();
            for (_, target) in &mut moves {
                let place = match merged_into[*target] {
                    Some(known) => known,
                    None => self.place(*target, depth + 1)?,
                };
                (merged_into[*target], *target) = (Some(place), place);
            }
            if self.kept.len() > most {
                return Ok(None);
            }
            rows.push(Row { accepting: false, moves });
        }

        // A state accepts if a word of an allowed length that ends in it does.
        let mut merged = Dfa { unit: self.dfa.unit, classes: self.dfa.classes.clone(), rows };
        let mut accepting = Vec::new();
        let moves = |(ours, theirs): (StateId, StateId)| {
            let moves = self.dfa.rows[theirs].moves.iter();
            moves
                .filter_map(|&(class, to)| Some((class, (merged.step_class(ours, class)?, to))))
                .collect()
        };
        self.walk.find((Dfa::START, Dfa::START), self.lengths, moves, |(ours, theirs)| {
            accepting.extend(self.dfa.is_accepting(theirs).then_some(ours));
            false
        })?;
        accepting.into_iter().for_each(|state| merged.rows[state].accepting = true);
        Ok(Some(merged))
    }

    /// The kept state that can stand for `state`, which may be a new one.
    fn place(&mut self, state: StateId, depth: usize) -> Result<usize> {
        let dfa = self.dfa;
        let accepts = |state, word: &[ClassId]| {
            let end = word.iter().try_fold(state, |state, &class| dfa.step_class(state, class));
            end.is_some_and(|end| dfa.is_accepting(end))
        };
        self.walk.charge(self.words.iter().map(Vec::len).sum::<usize>() / 4)?;
        let mut answers: Vec<_> = self.words.iter().map(|word| accepts(state, word)).collect();
        for index in 0..self.kept.len() {
            let other = &self.kept[index];
            // The endings that give a word of an allowed length after both states.
            let min = self.lengths.min.saturating_sub(other.depth);
            let endings =
                Lengths { min, max: self.lengths.max.map(|max| max.saturating_sub(depth)) };
            let differ = |at: usize| {
                answers[at] != other.answers[at] && endings.contains(self.words[at].len())
            };
            if (0..answers.len()).rev().any(differ) {
                continue;
            }
            let Some(word) = self.tell_apart(other.state, state, endings)? else {
                return Ok(index);
            };
            answers.push(accepts(state, &word));
            self.kept.iter_mut().for_each(|kept| kept.answers.push(accepts(kept.state, &word)));
            self.walk.charge(self.kept.len() * word.len() / 4)?;
            self.words.push(word);
        }
        self.kept.push(Kept { state, depth, answers });
        Ok(self.kept.len() - 1)
    }

    /// A word with a length in `endings` that just one of two states accepts.
    fn tell_apart(
        &mut self,
        left: StateId,
        right: StateId,
        endings: Lengths,
    ) -> Result<Option<Vec<ClassId>>> {
        let dfa = self.dfa;
        let moves = |(left, right): (Option<StateId>, Option<StateId>)| {
            let step = |state: Option<_>, class| dfa.step_class(state?, class);
            let pairs = (0..dfa.classes.len())
                .map(|class| (class, (step(left, class), step(right, class))));
            pairs.filter(|(_, (left, right))| left != right).collect()
        };
        let accepts = |state: Option<_>| state.is_some_and(|state| dfa.is_accepting(state));
        self.walk.find((Some(left), Some(right)), endings, moves, |(left, right)| {
            accepts(left) != accepts(right)
        })
    }
}

#[test]
fn a_counter_is_taken_out() {
    use crate::support::testing::language;
    let dfa = |text| language(&crate::Regex::parse(text).unwrap());
    for (text, min, max) in [
        ("[a-z]*", 3, Some(63)),
        ("[a-z]([a-z-]*[a-z])?", 1, Some(40)),
        ("[a-z]*[0-9][a-z0-9]*", 8, None),
        (r"[a-z]{1,5}(\.[a-z]{1,5})*", 0, Some(30)),
    ] {
        let (lengths, limits) = (Lengths { min, max }, Limits::default());
        let counted =
            format!("(?s).{{{min},{}}}", max.map_or(String::new(), |max| max.to_string()));
        let bounded = dfa(text)
            .intersection(&language(&crate::Regex::parse(&counted).unwrap()), limits)
            .unwrap();
        assert_eq!(Lengths::of(&bounded), Lengths { min: min.max(1), max });
        assert!(relax(&bounded, lengths, limits) == Some(dfa(text)), "{text}");
    }
    assert!(
        relax(&dfa("monday|tuesday|friday"), Lengths { min: 6, max: Some(7) }, Limits::default())
            .is_none()
    );
}
