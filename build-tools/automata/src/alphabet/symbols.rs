//! Symbols and sets of them.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::RangeInclusive;
use std::sync::Arc;

use regex_syntax::utf8::Utf8Sequences;

use crate::{Error, Result};

/// A Unicode scalar value or a byte, depending on the automaton's [`Unit`].
pub type Symbol = u32;

/// The kind of symbol that an automaton reads: characters or bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unit {
    /// A Unicode scalar value.
    Char,
    /// A byte.
    Byte,
}

impl Unit {
    /// Returns the set of all symbols of this unit. For characters, that excludes the surrogates.
    pub fn all(self) -> SymbolSet {
        match self {
            Self::Char => SymbolSet::from_sorted(vec![(0, 0xD7FF), (0xE000, 0x10_FFFF)]),
            Self::Byte => SymbolSet::from_sorted(vec![(0, 0xFF)]),
        }
    }

    /// Fails unless `other` is the same unit. A byte and a character with the same number are
    /// different symbols.
    pub(crate) fn check_same(self, other: Self) -> Result<()> {
        if self == other {
            return Ok(());
        }
        let message = "one language is over bytes, and the other is over characters";
        Err(Error::unsupported(message, "call `to_bytes` on the language that is over characters"))
    }

    /// Formats the symbol as a Rust literal: `'a'`, `'\n'`, `b'a'` or `0xFF`.
    #[doc(hidden)]
    pub fn literal(self, symbol: Symbol) -> String {
        match (self, char::from_u32(symbol)) {
            (Self::Char, Some(c)) => format!("{c:?}"),
            (Self::Byte, Some(c @ (' '..='~' | '\t' | '\n' | '\r'))) => format!("b{c:?}"),
            _ => format!("0x{symbol:02X}"),
        }
    }
}

/// An immutable set of symbols, cheap to clone.
///
/// ```
/// use arden_automata::SymbolSet;
///
/// let consonants = SymbolSet::range('a', 'z').difference(&"aeiou".chars().collect());
/// assert_eq!(consonants.len(), 21);
/// assert!(consonants.contains('b'));
/// ```
#[derive(Clone, Default, Eq, PartialOrd, Ord)]
pub struct SymbolSet {
    /// Inclusive, sorted, and neither overlapping nor touching.
    ranges: Arc<[(Symbol, Symbol)]>,
}

impl SymbolSet {
    /// Creates a set with one symbol.
    pub fn single(symbol: impl Into<Symbol>) -> Self {
        let symbol = symbol.into();
        Self::range(symbol, symbol)
    }

    /// Creates the set of the symbols from `low` to `high`, inclusive. Surrogates are left out.
    pub fn range(low: impl Into<Symbol>, high: impl Into<Symbol>) -> Self {
        Self::from_ranges([low.into()..=high.into()])
    }

    /// Creates the union of `ranges`, which may be in any order. Values that are not Unicode scalar
    /// values are left out.
    pub fn from_ranges(ranges: impl IntoIterator<Item = RangeInclusive<Symbol>>) -> Self {
        let mut pieces = Vec::new();
        for range in ranges {
            let (low, high) = range.into_inner();
            if low <= high.min(0xD7FF) {
                pieces.push((low, high.min(0xD7FF)));
            }
            if low.max(0xE000) <= high.min(0x10_FFFF) {
                pieces.push((low.max(0xE000), high.min(0x10_FFFF)));
            }
        }
        Self::from_pieces(pieces)
    }

    /// Returns the union of any number of sets.
    pub fn union_of<'a>(sets: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut pieces = Vec::new();
        for set in sets {
            pieces.extend_from_slice(&set.ranges);
        }
        Self::from_pieces(pieces)
    }

    pub(crate) fn from_pieces(mut pieces: Vec<(Symbol, Symbol)>) -> Self {
        // Stable, because that sort merges runs that are in order already.
        pieces.sort();
        pieces.dedup_by(|next, kept| {
            let joins = next.0 <= kept.1 + 1;
            if joins {
                kept.1 = kept.1.max(next.1);
            }
            joins
        });
        Self::from_sorted(pieces)
    }

    fn from_sorted(ranges: Vec<(Symbol, Symbol)>) -> Self {
        Self { ranges: ranges.into() }
    }

    /// Returns the set as sorted, inclusive `(low, high)` ranges that neither overlap nor touch.
    pub fn ranges(&self) -> &[(Symbol, Symbol)] {
        &self.ranges
    }

    /// Returns the symbols in ascending order.
    pub fn iter(&self) -> impl Iterator<Item = Symbol> + '_ {
        self.ranges.iter().flat_map(|&(low, high)| low..=high)
    }

    /// Returns the number of symbols.
    pub fn len(&self) -> usize {
        self.ranges.iter().map(|&(low, high)| (high - low) as usize + 1).sum()
    }

    /// Returns whether the set is empty.
    pub fn is_empty(&self) -> bool {
        self.ranges.is_empty()
    }

    pub(crate) fn is_ascii(&self) -> bool {
        self.ranges.last().is_none_or(|&(_, high)| high < 0x80)
    }

    /// Returns the only symbol, or `None` if the set does not have exactly one.
    pub fn as_single(&self) -> Option<Symbol> {
        match *self.ranges {
            [(low, high)] if low == high => Some(low),
            _ => None,
        }
    }

    /// Returns whether the set contains `symbol`.
    pub fn contains(&self, symbol: impl Into<Symbol>) -> bool {
        let symbol = symbol.into();
        let at = self.ranges.partition_point(|&(_, high)| high < symbol);
        self.ranges.get(at).is_some_and(|&(low, _)| low <= symbol)
    }

    /// Returns the member that is most readable in an example, preferring letters and digits.
    #[doc(hidden)]
    pub fn sample(&self) -> Option<Symbol> {
        self.least_in_reading_order().map(|(_, symbol)| symbol)
    }

    /// The [`sample`](Self::sample), after the index of its group in [`READING_ORDER`].
    pub(crate) fn least_in_reading_order(&self) -> Option<(usize, Symbol)> {
        READING_ORDER.iter().enumerate().find_map(|(group, &(from, to))| {
            let &(low, _) = self.ranges.iter().find(|&&(_, high)| high >= from)?;
            (low <= to).then_some((group, low.max(from)))
        })
    }

    /// Returns the symbols that are in either set.
    pub fn union(&self, other: &Self) -> Self {
        Self::union_of([self, other])
    }

    /// Returns the symbols that are in both sets.
    pub fn intersection(&self, other: &Self) -> Self {
        let (ours, theirs) = (self.ranges(), other.ranges());
        let (mut i, mut j, mut common) = (0, 0, Vec::new());
        while i < ours.len() && j < theirs.len() {
            let (low, high) = (ours[i].0.max(theirs[j].0), ours[i].1.min(theirs[j].1));
            if low <= high {
                common.push((low, high));
            }
            if ours[i].1 == high { i += 1 } else { j += 1 }
        }
        Self::from_sorted(common)
    }

    /// Returns the symbols of this set that are not in `other`.
    pub fn difference(&self, other: &Self) -> Self {
        let (mut from, mut gaps) = (0, Vec::with_capacity(other.ranges.len() + 1));
        for &(low, high) in other.ranges() {
            if from < low {
                gaps.push((from, low - 1));
            }
            from = high + 1;
        }
        gaps.push((from, Symbol::MAX));
        self.intersection(&Self::from_sorted(gaps))
    }

    /// Returns whether every symbol of this set is also in `other`.
    pub fn is_subset(&self, other: &Self) -> bool {
        let (theirs, mut at) = (other.ranges(), 0);
        self.ranges.iter().all(|&(low, high)| {
            while at < theirs.len() && theirs[at].1 < high {
                at += 1;
            }
            at < theirs.len() && theirs[at].0 <= low
        })
    }

    /// The UTF-8 encodings of a set of characters, as sequences of byte sets.
    pub(crate) fn utf8(&self) -> Vec<Vec<Self>> {
        self.ranges
            .iter()
            .filter_map(|&(low, high)| char::from_u32(low).zip(char::from_u32(high)))
            .flat_map(|(low, high)| Utf8Sequences::new(low, high))
            .map(|bytes| bytes.as_slice().iter().map(|r| Self::range(r.start, r.end)).collect())
            .collect()
    }

    /// Formats the set as a Rust pattern, such as `'0'..='9' | '_'`.
    #[doc(hidden)]
    pub fn pattern(&self, unit: Unit) -> String {
        let ranges = self.ranges.iter().map(|&(low, high)| match high - low {
            0 => unit.literal(low),
            1 => format!("{} | {}", unit.literal(low), unit.literal(high)),
            _ => format!("{}..={}", unit.literal(low), unit.literal(high)),
        });
        ranges.collect::<Vec<_>>().join(" | ")
    }
}

/// All symbols, in the order in which examples use them: control characters come last.
pub(crate) const READING_ORDER: [(Symbol, Symbol); 11] = [
    (0x61, 0x7A),
    (0x30, 0x39),
    (0x41, 0x5A),
    (0x21, 0x2F),
    (0x3A, 0x40),
    (0x5B, 0x60),
    (0x7B, 0x7E),
    (0x20, 0x20),
    (0xA1, 0x10_FFFF),
    (0x00, 0x1F),
    (0x7F, 0xA0),
];

impl PartialEq for SymbolSet {
    /// Compares pointers first, because many edges share one large class.
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.ranges, &other.ranges) || self.ranges == other.ranges
    }
}

impl Hash for SymbolSet {
    /// Hashes a few ranges only: a Unicode class has hundreds, and is hashed once per edge.
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_usize(self.ranges.len());
        for &(low, high) in self.ranges.iter().take(12).chain(self.ranges.last()) {
            state.write_u64(u64::from(low) << 32 | u64::from(high));
        }
    }
}

impl<S: Into<Symbol>> FromIterator<S> for SymbolSet {
    fn from_iter<I: IntoIterator<Item = S>>(symbols: I) -> Self {
        Self::from_ranges(symbols.into_iter().map(Into::into).map(|symbol| symbol..=symbol))
    }
}

impl fmt::Debug for SymbolSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{{{}}}", self.pattern(Unit::Char))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn operations_agree_with_bit_masks() {
        let set = |mask: u32| (0..6u32).filter(|bit| mask >> bit & 1 == 1).collect::<SymbolSet>();
        for a in 0..64 {
            for b in 0..64 {
                assert_eq!(set(a).union(&set(b)), set(a | b));
                assert_eq!(set(a).intersection(&set(b)), set(a & b));
                assert_eq!(set(a).difference(&set(b)), set(a & !b));
                assert_eq!(set(a).is_subset(&set(b)), a & !b == 0);
            }
        }
    }

    #[test]
    fn a_range_skips_the_surrogates() {
        assert_eq!(SymbolSet::range('\0', char::MAX), Unit::Char.all());
        assert_eq!(SymbolSet::range('\u{D7FF}', '\u{E000}').len(), 2);
    }

    #[test]
    fn samples_are_readable() {
        assert_eq!(Unit::Char.all().sample(), Some('a'.into()));
        assert_eq!(SymbolSet::range('\0', '#').sample(), Some('!'.into()));
        assert_eq!(SymbolSet::single('\n').sample(), Some('\n'.into()));
        assert_eq!(SymbolSet::default().sample(), None);
    }
}
