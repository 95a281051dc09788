//! Operations on languages. Each gives a minimal automaton.

use rustc_hash::FxHashMap;

use crate::alphabet::classes::{ClassId, Classes};
use crate::finite::dfa::Row;
use crate::{Dfa, Limits, Nfa, Result, StateId, SymbolSet};

impl Dfa {
    /// Returns the minimal DFA of the words that both automata accept.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits), or if one operand is over bytes and
    /// another is over characters.
    pub fn intersection(&self, other: &Self, limits: Limits) -> Result<Self> {
        self.product(other, limits, |left, right| left && right)?.minimize_proven()
    }

    /// Returns the minimal DFA of the words that either automaton accepts.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits), or if one operand is over bytes and
    /// another is over characters.
    pub fn union(&self, other: &Self, limits: Limits) -> Result<Self> {
        self.product(other, limits, |left, right| left || right)?.minimize_proven()
    }

    /// Returns the minimal DFA of the words that this automaton accepts and `other` rejects.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits), or if one operand is over bytes and
    /// another is over characters.
    pub fn minus(&self, other: &Self, limits: Limits) -> Result<Self> {
        self.product(other, limits, |left, right| left && !right)?.minimize_proven()
    }

    /// Returns the minimal DFA of the words over `alphabet` that this automaton rejects.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits).
    pub fn complement(&self, alphabet: &SymbolSet, limits: Limits) -> Result<Self> {
        Self::anything(self.unit, alphabet).minus(self, limits)
    }

    /// Returns the minimal DFA of the reversed language.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits).
    pub fn reverse(&self, limits: Limits) -> Result<Self> {
        self.to_nfa().reverse().minimize(limits)
    }

    /// Returns the minimal DFA of the concatenation of this automaton's language and that of
    /// `other`.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits), or if one operand is over bytes and
    /// another is over characters.
    pub fn concat(&self, other: &Self, limits: Limits) -> Result<Self> {
        self.unit.check_same(other.unit)?;
        let mut nfa = Nfa::new(self.unit);
        let [start, middle, end] = [(); 3].map(|()| nfa.add_state());
        nfa.splice(start, &self.to_nfa(), middle);
        nfa.splice(middle, &other.to_nfa(), end);
        nfa.set_start(start);
        nfa.set_accepting(end);
        nfa.minimize(limits)
    }

    /// Returns the minimal DFA of this automaton's language repeated from `min` to `max` times.
    /// `None` means that there is no upper bound.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits).
    pub fn repeat(&self, min: u32, max: Option<u32>, limits: Limits) -> Result<Self> {
        let copies = max.unwrap_or(min.max(1));
        limits.check_states((copies as usize).saturating_mul(self.state_count().max(2) - 1))?;
        let (body, mut nfa) = (self.to_nfa(), Nfa::new(self.unit));
        let mut at = nfa.add_state();
        nfa.set_start(at);
        for count in 0..copies {
            if count >= min {
                nfa.set_accepting(at);
            }
            let next = nfa.add_state();
            nfa.splice(at, &body, next);
            if max.is_none() && count + 1 == copies {
                nfa.add_epsilon(next, at);
            }
            at = next;
        }
        if copies >= min {
            nfa.set_accepting(at);
        }
        nfa.minimize(limits)
    }

    /// Runs both automata side by side. `accept` must reject where both do.
    pub(crate) fn product(
        &self,
        other: &Self,
        limits: Limits,
        accept: fn(bool, bool) -> bool,
    ) -> Result<Self> {
        let mut pairs = Pairs::new(self, other, limits)?;
        let (mut rows, mut transitions) = (Vec::new(), 0);
        while let Some(&pair) = pairs.found.get(rows.len()) {
            let (left, right) = pairs.accepting(pair);
            let mut row = Row { accepting: accept(left, right), moves: Vec::new() };
            for (class, next) in pairs.moves(pair) {
                // With one side dead, go on only if the other can still decide.
                let (left, right) = (next.0.is_some(), next.1.is_some());
                if accept(left, right) || accept(left, false) || accept(false, right) {
                    row.moves.push((class, pairs.intern(next)));
                }
            }
            transitions += row.moves.len();
            limits.check_states(pairs.found.len())?;
            limits.check_transitions(transitions)?;
            rows.push(row);
        }
        Ok(Self { unit: self.unit, classes: pairs.classes, rows })
    }
}

/// A state of each of two automata; `None` is the dead state.
pub(crate) type Pair = (Option<StateId>, Option<StateId>);

/// The pairs of states that two automata reach on the same word, numbered as they are found.
pub(crate) struct Pairs<'a> {
    sides: [&'a Dfa; 2],
    pub classes: Classes,
    /// For each side and each of its classes, the common classes within it.
    within: [Vec<Vec<ClassId>>; 2],
    pub found: Vec<Pair>,
    ids: FxHashMap<Pair, StateId>,
    /// Scratch space for one row, indexed by class.
    next: Box<[Pair]>,
}

impl<'a> Pairs<'a> {
    pub(crate) fn new(left: &'a Dfa, right: &'a Dfa, limits: Limits) -> Result<Self> {
        left.unit.check_same(right.unit)?;
        let sides = [left, right];
        let (classes, members) =
            Classes::split(sides.iter().flat_map(|d| d.classes.sets()), limits)?;
        let within =
            sides.map(|d| d.classes.sets().iter().map(|set| members[set].clone()).collect());
        let next = vec![(None, None); classes.len()].into();
        let mut pairs =
            Self { sides, classes, within, found: Vec::new(), ids: FxHashMap::default(), next };
        pairs.intern((Some(Dfa::START), Some(Dfa::START)));
        Ok(pairs)
    }

    pub(crate) fn intern(&mut self, pair: Pair) -> StateId {
        *self.ids.entry(pair).or_insert_with(|| {
            self.found.push(pair);
            self.found.len() - 1
        })
    }

    pub(crate) fn accepting(&self, (left, right): Pair) -> (bool, bool) {
        (
            left.is_some_and(|state| self.sides[0].is_accepting(state)),
            right.is_some_and(|state| self.sides[1].is_accepting(state)),
        )
    }

    /// The moves that at least one side has, sorted by class.
    pub(crate) fn moves(&mut self, (left, right): Pair) -> Vec<(ClassId, Pair)> {
        let mut used = Vec::new();
        for (side, state) in [left, right].into_iter().enumerate() {
            let Some(state) = state else { continue };
            for &(own, target) in &self.sides[side].rows[state].moves {
                for &class in &self.within[side][own] {
                    let next = &mut self.next[class];
                    if next.0.is_none() {
                        used.push(class);
                    }
                    *(if side == 0 { &mut next.0 } else { &mut next.1 }) = Some(target);
                }
            }
        }
        used.sort_unstable();
        used.into_iter().map(|class| (class, std::mem::take(&mut self.next[class]))).collect()
    }
}
