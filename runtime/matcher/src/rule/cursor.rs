//! The state of a split rule after some input: a count of symbols, and a state for each part.

use super::lengths::count;
use super::{Part, Rule};
use crate::expected::run_from;
use crate::kernels;
use crate::tables::State;

const WORDS: usize = 6;

/// A split rule's place between two symbols.
///
/// The cursor is dead once some part cannot accept within the maximum length. Further input cannot
/// revive it, so it is enough to check after each piece of input.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cursor {
    rule: &'static Rule,
    /// The symbols read so far. It is never above the maximum length.
    count: u64,
    /// The parts' states, packed so that a rule can have many parts and `Stream` stays small.
    /// All are the dead state, zero, or none is.
    states: [u64; WORDS],
}

/// The bits of [`Cursor::states`] that hold one part's state.
#[derive(Clone, Copy)]
struct Slot {
    start: usize,
    bits: usize,
}

impl Slot {
    const BEFORE_FIRST: Self = Self { start: 0, bits: 0 };

    #[inline]
    const fn next(self, part: &Part) -> Self {
        Self { start: self.start + self.bits, bits: part.state_bits() }
    }

    #[inline]
    const fn get(self, words: &[u64; WORDS]) -> State {
        let (word, shift) = (self.start / 64, self.start % 64);
        let mut value = words[word] >> shift;
        if shift + self.bits > 64 {
            value |= words[word + 1] << (64 - shift);
        }
        (value & ((1 << self.bits) - 1)) as State
    }

    /// The slot must hold zero.
    #[inline]
    const fn fill(self, words: &mut [u64; WORDS], state: State) {
        let (word, shift) = (self.start / 64, self.start % 64);
        words[word] |= (state as u64) << shift;
        if shift + self.bits > 64 {
            words[word + 1] |= state as u64 >> (64 - shift);
        }
    }
}

impl Cursor {
    /// The bits that the states of all parts may take. The compiler knows this number too, and it
    /// may never shrink.
    pub(super) const BITS: usize = WORDS * 64;

    #[inline]
    pub(super) const fn new(rule: &'static Rule) -> Self {
        let (mut states, mut slot, mut index) = ([0; WORDS], Slot::BEFORE_FIRST, 0);
        while index < rule.parts.len() {
            let part = &rule.parts[index];
            if !part.can_finish(part.tables.start, rule.lengths.max) {
                return Self { rule, count: 0, states: [0; WORDS] };
            }
            slot = slot.next(part);
            slot.fill(&mut states, part.tables.start);
            index += 1;
        }
        Self { rule, count: 0, states }
    }

    #[inline]
    fn parts(&self) -> impl Iterator<Item = (&'static Part, Slot)> + use<> {
        self.rule.parts.iter().scan(Slot::BEFORE_FIRST, |slot, part| {
            *slot = slot.next(part);
            Some((part, *slot))
        })
    }

    /// How many more symbols the maximum length allows.
    #[inline]
    fn room(&self) -> u64 {
        self.rule.lengths.max - self.count
    }

    #[inline]
    pub(crate) fn of_bytes(&self) -> bool {
        self.rule.of_bytes()
    }

    #[inline]
    pub(crate) fn trusts_utf8(&self) -> bool {
        self.rule.trusts_utf8
    }

    #[inline]
    pub(crate) fn is_dead(&self) -> bool {
        self.states[0] == 0
    }

    #[inline]
    pub(crate) fn kill(&mut self) {
        self.states = [0; WORDS];
    }

    #[inline]
    pub(crate) fn accepts(&self) -> bool {
        self.count >= self.rule.lengths.min
            && self.parts().all(|(part, slot)| part.tables.accepts(slot.get(&self.states)))
    }

    /// Reads `input`, which is whole symbols.
    #[inline]
    pub(crate) fn run(&mut self, input: &[u8]) {
        if !self.is_dead() {
            let symbols = count(input, self.rule.one_byte_each);
            self.advance(symbols, |part, state| kernels::run_part(part.tables, state, input));
        }
    }

    /// Reads the symbol at `at`, and returns its length in bytes if the cursor is still alive.
    #[inline]
    pub(super) fn step(&mut self, input: &[u8], at: usize) -> Option<usize> {
        let mut len = 0;
        self.advance(1, |part, mut state| {
            (state, len) = part.tables.step_symbol(state, input, at);
            state
        });
        (!self.is_dead()).then_some(len)
    }

    /// Moves on by this many `symbols`, which take each part to the state that `next` gives.
    #[inline]
    fn advance(&mut self, symbols: u64, mut next: impl FnMut(&Part, State) -> State) {
        let Some(room) = self.room().checked_sub(symbols) else { return self.kill() };
        let mut states = [0; WORDS];
        for (part, slot) in self.parts() {
            let state = next(part, slot.get(&self.states));
            if !part.can_finish(state, room) {
                return self.kill();
            }
            slot.fill(&mut states, state);
        }
        (self.count, self.states) = (self.count + symbols, states);
    }

    /// Reads the longest prefix of `input` that leaves the cursor alive, and returns its length.
    pub(super) fn run_while_alive(&mut self, mut input: &[u8]) -> usize {
        // If a later part dies sooner than an earlier one, the earlier parts have read too far, so
        // all are run again on the shorter input.
        loop {
            let (mut states, mut symbols, mut agree) = ([0; WORDS], 0, true);
            for (part, slot) in self.parts() {
                let walk = part.walk(slot.get(&self.states), input, self.room());
                agree &= slot.start == 0 || walk.bytes == input.len();
                (input, symbols) = (&input[..walk.bytes], walk.symbols);
                slot.fill(&mut states, walk.state);
            }
            if agree {
                (self.count, self.states) = (self.count + symbols, states);
                return input.len();
            }
        }
    }

    /// Whether `symbol` keeps the cursor alive, and the end of a run of codes that do the same.
    pub(crate) fn allows(&self, symbol: char) -> (bool, u32) {
        let Some(room) = self.room().checked_sub(1) else { return (false, u32::MAX) };
        let mut end = u32::MAX;
        for (part, slot) in self.parts() {
            let (state, own_end) = run_from(part.tables, slot.get(&self.states), symbol);
            if !part.can_finish(state, room) {
                return (false, own_end);
            }
            end = end.min(own_end);
        }
        (true, end)
    }
}
