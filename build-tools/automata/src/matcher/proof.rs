//! The proof: the main table is the automaton, and every shortcut agrees with the main table.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::decode::{decode, symbol_classes};
use super::layout::{DEAD, Encoding, Layout, State};
use crate::{Dfa, Error, Limits, Result, Unit, Word};

pub(super) fn prove(layout: &Layout, written: &Dfa, limits: Limits) -> Result<()> {
    if let Some(difference) = written.difference(&decode(layout, limits)?, limits)? {
        return Err(Error::unproven("the matcher's table", difference));
    }
    let proof = Proof { layout, written };
    proof.terminal_states()?;
    proof.encoding()?;
    proof.shift()
}

struct Proof<'a> {
    layout: &'a Layout<'a>,
    written: &'a Dfa,
}

impl Proof<'_> {
    /// Kernels stop early in these states.
    fn terminal_states(&self) -> Result<()> {
        for state in 0..self.layout.terminal.max(DEAD + 1) {
            for (bytes, class) in self.symbols() {
                let to = self.layout.step_class(state, class);
                if to != state {
                    return Err(self.refute("the matcher's early exit", state, &bytes, to, state));
                }
            }
        }
        Ok(())
    }

    /// What the runtime, and so [`decode`], takes for granted about bytes outside ASCII.
    fn encoding(&self) -> Result<()> {
        const SUBJECT: &str = "the matcher's UTF-8 table";
        let layout = self.layout;
        let mut bytes: Vec<u8> = match layout.encoding {
            Encoding::Bytes | Encoding::Trie => return Ok(()),
            Encoding::Ascii => (0x80..=0xFF).collect(),
            Encoding::Utf8 => (0x80..=0xBF).collect(),
        };
        bytes.sort_by_key(|&byte| layout.classes[usize::from(byte)]);
        bytes.dedup_by_key(|byte| layout.classes[usize::from(*byte)]);
        let ascii = layout.encoding == Encoding::Ascii;
        for state in 0..if ascii { layout.states } else { layout.partial } {
            for &byte in &bytes {
                self.claim(SUBJECT, state, &[byte], if ascii { DEAD } else { state })?;
            }
        }
        // `longest_prefix` must never stop inside a character.
        if layout.accepts(layout.partial) {
            return Err(self.refute(SUBJECT, layout.partial, &[], DEAD, layout.partial));
        }
        Ok(())
    }

    fn shift(&self) -> Result<()> {
        for (byte, row) in (0..=255).zip(self.layout.shift.as_chunks().0) {
            for state in 0..self.layout.states {
                let offset = (u64::from_le_bytes(*row) >> (6 * state) & 63) as usize;
                let to = if offset.is_multiple_of(6) { offset / 6 } else { State::MAX };
                self.claim("the matcher's shift table", state, &[byte], to)?;
            }
        }
        Ok(())
    }

    /// Checks a shortcut which says that `bytes` lead from `state` to `claimed`.
    fn claim(
        &self,
        subject: &'static str,
        state: State,
        bytes: &[u8],
        claimed: State,
    ) -> Result<()> {
        let mut actual = state;
        for &byte in bytes {
            actual = self.layout.step(actual, byte);
        }
        if actual == claimed {
            return Ok(());
        }
        Err(self.refute(subject, state, bytes, actual, claimed))
    }

    /// The error for a false claim. Its word leads to `state`, goes on with `bytes`, and ends with
    /// what tells `actual` from `claimed`.
    fn refute(
        &self,
        subject: &'static str,
        state: State,
        bytes: &[u8],
        actual: State,
        claimed: State,
    ) -> Error {
        let layout = self.layout;
        let claimed = if claimed < layout.states { claimed } else { DEAD };
        let mut word = self.search([layout.start; 2], |[at, _]| at == state);
        word.extend(bytes);
        word.extend(
            self.search([actual, claimed], |[a, b]| layout.accepts(a) != layout.accepts(b)),
        );
        let (word, expected) = match Word::from_bytes(self.written.unit, &word) {
            Some(word) => (word.clone(), self.written.accepts(word.symbols().iter().copied())),
            None => (Word::new(Unit::Byte, word.into_iter().map(Into::into).collect()), false),
        };
        Error::Unproven { subject, word, expected }
    }

    /// A shortest input that takes both states to a wanted pair, or nothing if there is none.
    fn search(&self, from: [State; 2], wanted: impl Fn([State; 2]) -> bool) -> Vec<u8> {
        let symbols = self.symbols();
        let mut seen = FxHashSet::from_iter([from]);
        let mut queue = VecDeque::from([(from, Vec::new())]);
        while let Some((pair, input)) = queue.pop_front() {
            if wanted(pair) {
                return input;
            }
            for (bytes, class) in &symbols {
                let next = pair.map(|state| self.layout.step_class(state, *class));
                if seen.insert(next) {
                    queue.push_back((next, [&input[..], bytes].concat()));
                }
            }
        }
        Vec::new()
    }

    /// For each class, the bytes of one of its symbols.
    fn symbols(&self) -> Vec<(Vec<u8>, usize)> {
        let layout = self.layout;
        let mut symbols: Vec<(Vec<u8>, usize)> = if layout.encoding == Encoding::Trie {
            let spelled = |(low, high, class)| {
                let symbol: char = (low..=high).find_map(char::from_u32)?;
                Some((symbol.to_string().into_bytes(), class))
            };
            symbol_classes(layout).into_iter().filter_map(spelled).collect()
        } else {
            (0..=255).zip(layout.classes).map(|(byte, &class)| (vec![byte], class.into())).collect()
        };
        symbols.sort_by_key(|(bytes, class)| (*class, !bytes[0].is_ascii_graphic()));
        symbols.dedup_by_key(|(_, class)| *class);
        symbols
    }
}
