//! Turns a wrong table entry into a counterexample.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::TableProof;
use super::decode::symbol_classes;
use crate::matcher::layout::{DEAD, Encoding, TableState};
use crate::support::sorted::{pair, sort_by};
use crate::{Error, Unit, Word};

impl TableProof<'_> {
    /// The error for a false claim. Its word leads to `state`, goes on with `bytes`, and ends with
    /// what tells `actual` from `claimed`.
    pub(super) fn refute(
        &self,
        subject: &'static str,
        state: TableState,
        bytes: &[u8],
        actual: TableState,
        claimed: TableState,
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
    fn search(&self, from: [TableState; 2], wanted: impl Fn([TableState; 2]) -> bool) -> Vec<u8> {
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
    pub(super) fn symbols(&self) -> Vec<(Vec<u8>, usize)> {
        let layout = self.layout;
        if layout.encoding != Encoding::Trie {
            return self.bytes().into_iter().map(|(byte, class)| (vec![byte], class)).collect();
        }
        let encoded = |(low, high, class)| {
            let symbol: char = (low..=high).find_map(char::from_u32)?;
            Some((symbol.to_string().into_bytes(), class))
        };
        let mut symbols: Vec<_> = symbol_classes(layout).into_iter().filter_map(encoded).collect();
        sort_by(&mut symbols, |&(_, class)| class as u64);
        symbols.dedup_by_key(|(_, class)| *class);
        symbols
    }

    /// For each class that a byte has, one such byte.
    pub(super) fn bytes(&self) -> Vec<(u8, usize)> {
        let mut bytes: Vec<(u8, usize)> =
            (0..=255).zip(self.layout.classes).map(|(byte, &class)| (byte, class.into())).collect();
        sort_by(&mut bytes, |&(byte, class)| pair(class, (!byte.is_ascii_graphic()).into()));
        bytes.dedup_by_key(|(_, class)| *class);
        bytes
    }
}
