//! A fuzzer's bytes, as a series of decisions.

use arden_automata::Unit;

/// Letters, what some dialect treats specially, and the ends of each UTF-8 length.
const CHARS: &str = "abc01 \n\r\t\0-]^\\[&.$*{/~'\"A\x7F\u{80}é\u{7FF}\u{800}\u{2028}\u{D7FF}\u{E000}\u{FFFF}\u{10000}😀\u{10FFFF}";
const BYTES: &[u8] = b"abc01 \n\r\0-]^\\\x7F\x80\xA9\xC3\xFE\xFF";

/// Once the bytes run out, every decision is the first option, so that generators come to an end.
pub(super) struct Choices<'a>(pub &'a [u8]);

impl Choices<'_> {
    /// A number below `bound`, which is at most 256.
    pub(super) fn below(&mut self, bound: usize) -> usize {
        self.0.split_off_first().map_or(0, |&byte| usize::from(byte) % bound)
    }

    pub(super) fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == odds - 1
    }

    pub(super) fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())]
    }

    pub(super) fn unit(&mut self) -> Unit {
        if self.one_in(4) { Unit::Byte } else { Unit::Char }
    }

    /// Up to `most` symbols, sorted and distinct. A byte is the character of its number.
    pub(super) fn symbols(&mut self, unit: Unit, most: usize) -> Vec<char> {
        let all: Vec<_> = match unit {
            Unit::Char => CHARS.chars().collect(),
            Unit::Byte => BYTES.iter().copied().map(char::from).collect(),
        };
        let mut symbols: Vec<_> = (0..2 + self.below(most - 1)).map(|_| self.pick(&all)).collect();
        symbols.sort_unstable();
        symbols.dedup();
        symbols
    }
}
