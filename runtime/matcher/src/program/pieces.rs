//! Reading a run or a literal from every offset of a set at once.

use super::format::Step;
use super::offsets::Offsets;

/// The offsets at which what `step` reads ends, if it starts at one of `starts`. `classes` has, for
/// each class, the offsets of its bytes.
#[inline(always)]
pub(super) fn ends<const WORDS: usize>(
    step: Step,
    literals: &[u8],
    starts: Offsets<WORDS>,
    classes: &[Offsets<WORDS>],
    input: &[u8],
) -> Offsets<WORDS> {
    let ((_, _, kind, class), (first, second)) = (step.head(), step.numbers());
    match kind {
        Step::RUN => run(starts, classes[class], first, second),
        Step::LITERAL => {
            let (values, masks) = literals[first..][..2 * second].split_at(second);
            literal(starts, values, masks, input)
        }
        Step::WORDS => {
            // A separator counts as a member of the class if the next byte can start a word.
            let passable = classes[class] | classes[first] & classes[second] >> 1;
            starts | star(starts, passable) & classes[class] << 1
        }
        _ => starts,
    }
}

#[inline(always)]
fn run<const WORDS: usize>(
    starts: Offsets<WORDS>,
    class: Offsets<WORDS>,
    min: usize,
    max: usize,
) -> Offsets<WORDS> {
    let ends = if min == 0 { starts } else { (starts & runs(class, min)) << min };
    match max - min {
        0 => ends,
        1 => ends | (ends & class) << 1,
        _ if max >= 64 * WORDS - 1 => star(ends, class),
        // Of the starts in one run, the nearest is the one that counts.
        more => star(ends, class) & within(ends, more),
    }
}

/// The offsets at which `len` bytes of `class` start.
#[inline(always)]
fn runs<const WORDS: usize>(class: Offsets<WORDS>, len: usize) -> Offsets<WORDS> {
    doubling(class, len - 1, |runs, by| runs & runs >> by)
}

/// The offsets that are at most `distance` after one of `starts`.
#[inline(always)]
fn within<const WORDS: usize>(starts: Offsets<WORDS>, distance: usize) -> Offsets<WORDS> {
    doubling(starts, distance, |near, by| near | near << by)
}

/// Applies `extend` with 1, 2, 4 and so on, until those add up to `total`.
#[inline(always)]
fn doubling<T>(mut value: T, total: usize, extend: impl Fn(T, usize) -> T) -> T {
    // Each doubles what is covered, and no input is longer than the sum of these.
    for by in [1, 2, 4, 8, 16, 32, 64, 128] {
        if by <= total {
            value = extend(value, by.min(total + 1 - by));
        }
    }
    value
}

/// The offsets that any number of bytes of `class` lead to from `starts`.
///
/// Adding a start to the bits of its run carries through all of them, and so flips just the bits from
/// the start to the end of the run. This is "MatchStar" (Cameron and others, 2014).
#[inline(always)]
fn star<const WORDS: usize>(starts: Offsets<WORDS>, class: Offsets<WORDS>) -> Offsets<WORDS> {
    ((starts & class).wrapping_add(class) ^ class) | starts
}

/// Compares the literal at each start in turn. There is usually one start or none, and either takes
/// one comparison and no iteration of the loop, so that the CPU can predict it.
#[inline(always)]
fn literal<const WORDS: usize>(
    starts: Offsets<WORDS>,
    values: &[u8],
    masks: &[u8],
    input: &[u8],
) -> Offsets<WORDS> {
    let Some(last) = input.len().checked_sub(values.len()) else { return Offsets::NONE };
    let (mut found, mut rest) = first_if_equal(starts, last, values, masks, input);
    while !rest.is_empty() {
        let (more, later) = first_if_equal(rest, last, values, masks, input);
        (found, rest) = (found | more, later);
    }
    found << values.len()
}

/// The first of `starts` if the literal appears there, and the other starts.
#[inline(always)]
fn first_if_equal<const WORDS: usize>(
    starts: Offsets<WORDS>,
    last: usize,
    values: &[u8],
    masks: &[u8],
    input: &[u8],
) -> (Offsets<WORDS>, Offsets<WORDS>) {
    // A start after `last` leads past the end of the input, where no offset counts.
    let bytes = &input[starts.first().min(last)..][..values.len()];
    let difference = match values.len() {
        ..2 => difference::<1>(bytes, values, masks),
        2..4 => difference::<2>(bytes, values, masks),
        4..8 => difference::<4>(bytes, values, masks),
        _ => difference::<8>(bytes, values, masks),
    };
    let rest = starts.without_first();
    ((starts ^ rest).only_if(difference == 0), rest)
}

/// The bits in which `bytes` differ from the literal, read `SIZE` at a time. The last read overlaps.
#[inline(always)]
fn difference<const SIZE: usize>(bytes: &[u8], values: &[u8], masks: &[u8]) -> u64 {
    let mut difference = 0;
    for index in 0..values.len().div_ceil(SIZE) {
        let read = |bytes: &[u8]| {
            let mut word = [0; 8];
            word[..SIZE].copy_from_slice(&bytes[(index * SIZE).min(values.len() - SIZE)..][..SIZE]);
            u64::from_le_bytes(word)
        };
        difference |= (read(bytes) & read(masks)) ^ read(values);
    }
    difference
}
