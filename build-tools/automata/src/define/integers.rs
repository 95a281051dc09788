//! The decimal numerals of a range of integers.

use crate::regex::{Count, Tree};
use crate::{Lang, Regex, SymbolSet, Unit};

impl Lang {
    /// Creates the language of the integers from `min` to `max`, in decimal as Rust prints them.
    /// `None` means that there is no bound.
    #[doc(hidden)]
    pub fn integers(min: Option<i128>, max: Option<i128>) -> Self {
        let mut branches = Vec::new();
        if min.is_none_or(|min| min < 0) {
            let nearest = max.map_or(1, |max| max.min(-1).unsigned_abs());
            let magnitudes = naturals(nearest, min.map(i128::unsigned_abs));
            branches.push(Tree::concat([Tree::Set(SymbolSet::single('-')), magnitudes]));
        }
        if max.is_none_or(|max| max >= 0) {
            let least = min.map_or(0, |min| min.max(0).unsigned_abs());
            branches.push(naturals(least, max.map(i128::unsigned_abs)));
        }
        Regex::new(Unit::Char, Tree::union(branches)).into()
    }
}

fn naturals(min: u128, max: Option<u128>) -> Tree {
    let (low, high) = (min.to_string().into_bytes(), max.map(|max| max.to_string().into_bytes()));
    if let Some(high) = high.as_ref().filter(|high| high.len() == low.len()) {
        return between(&low, high);
    }
    let mut branches = vec![between(&low, &vec![b'9'; low.len()])];
    // Every numeral that is longer than `min`, and shorter than `max`.
    let further = Count {
        min: low.len() as u32,
        max: high.as_ref().map_or(Count::MANY, |high| high.len() as u32 - 2),
    };
    if further.min <= further.max {
        branches.push(Tree::concat([digit(b'1', b'9'), digit(b'0', b'9').repeat(further)]));
    }
    if let Some(high) = high {
        let mut least = vec![b'0'; high.len()];
        least[0] = b'1';
        branches.push(between(&least, &high));
    }
    Tree::union(branches)
}

/// The strings of digits from `low` to `high`, which have one length.
fn between(low: &[u8], high: &[u8]) -> Tree {
    let (Some((&first, low_rest)), Some((&last, high_rest))) =
        (low.split_first(), high.split_first())
    else {
        return Tree::EMPTY;
    };
    let starting =
        |with, low: &[u8], high: &[u8]| Tree::concat([digit(with, with), between(low, high)]);
    if first == last {
        return starting(first, low_rest, high_rest);
    }
    let [zeros, nines] = [b'0', b'9'].map(|filler| vec![filler; low_rest.len()]);
    // After a first digit from `from` to `to`, any digits may follow.
    let (from, to) = (first + u8::from(low_rest != zeros), last - u8::from(high_rest != nines));
    let any =
        (!zeros.is_empty()).then(|| digit(b'0', b'9').repeat(Count::exactly(zeros.len() as u32)));
    let branches = [
        (from > first).then(|| starting(first, low_rest, &nines)),
        (from <= to).then(|| Tree::concat([digit(from, to)].into_iter().chain(any))),
        (to < last).then(|| starting(last, &zeros, high_rest)),
    ];
    Tree::union(branches.into_iter().flatten())
}

fn digit(from: u8, to: u8) -> Tree {
    Tree::Set(SymbolSet::range(from, to))
}

#[test]
fn just_the_numerals_in_the_range() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut end = || {
        let near = [0, 10, 100, 65_535, i128::MAX, rng.i128(..) >> rng.u32(..128)];
        let near = rng.choice(near).unwrap().saturating_add(rng.i128(-2..3));
        (rng.usize(..8) > 0).then(|| if rng.bool() { near } else { -1 - near })
    };
    for _ in 0..150 {
        let (min, max) = match (end(), end()) {
            (Some(one), Some(other)) => (Some(one.min(other)), Some(one.max(other))),
            open => open,
        };
        let lang = Lang::integers(min, max);
        let dfa = lang.dfa(crate::Limits::default()).unwrap();
        for center in
            [min, max, end(), end(), Some(0), Some(-100), Some(1_000)].into_iter().flatten()
        {
            for number in (-12..12).map(|offset| center.saturating_add(offset)) {
                let is_within =
                    min.is_none_or(|min| min <= number) && max.is_none_or(|max| number <= max);
                assert_eq!(
                    dfa.accepts(number.to_string().chars()),
                    is_within,
                    "{number} in {min:?} to {max:?}"
                );
            }
        }
        assert!(
            ["", "-", "-0", "00", "01", "-01", "+1"].iter().all(|word| !dfa.accepts(word.chars()))
        );
    }
}
