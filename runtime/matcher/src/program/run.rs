//! Running a program.

use core::marker::PhantomData;

use super::format::{Code, MANY, MAX_STEPS, Step};
use super::{Offsets, Program, pieces};
use crate::kernels::{Cpu, Finder, Masks, WithFinder, with_finder};

/// One more than the length of the longest prefix that matches, or 0 if none does. It is a plain
/// number, so that it comes back in one register and needs no branch.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Answer(usize);

impl Answer {
    pub(super) const UNKNOWN: Self = Self(usize::MAX);

    #[inline(always)]
    pub(super) fn is_all_of(self, input: &[u8]) -> bool {
        self.0 == input.len() + 1
    }

    #[inline(always)]
    pub(super) fn longest_prefix(self) -> Option<usize> {
        self.0.checked_sub(1)
    }
}

/// Runs an item's program, with only the widths that the item needs.
#[inline(always)]
pub(super) fn constant<P: Program<CLASSES>, const CLASSES: usize>(
    cpu: Cpu,
    input: &[u8],
) -> Answer {
    macro_rules! code {
        () => {
            Constant::<P, CLASSES, 1>::CODE
        };
    }
    // No match is longer than this, so no prefix that matches is either.
    let is_bounded = code!().is_ascii && code!().longest < MANY;
    let input = &input[..if is_bounded { input.len().min(code!().longest) } else { input.len() }];
    if const { code!().shortest < 64 } && input.len() < 64 {
        with_finder(cpu, Constant::<P, CLASSES, 1>(PhantomData), input)
    } else if const { code!().longest >= 64 } && input.len() < 128 {
        with_finder(cpu, Constant::<P, CLASSES, 2>(PhantomData), input)
    } else if const { code!().longest >= 128 } && input.len() < 256 {
        with_finder(cpu, Constant::<P, CLASSES, 4>(PhantomData), input)
    } else {
        Answer::UNKNOWN
    }
}

/// An item's program, on fewer than `64 * WORDS` bytes. One copy serves all of the item's functions.
pub(super) struct Constant<P, const CLASSES: usize, const WORDS: usize>(PhantomData<P>);

impl<P: Program<CLASSES>, const CLASSES: usize> Constant<P, CLASSES, 1> {
    pub(super) const CODE: &'static Code<CLASSES> = &Code::new(P::BYTES);
}

impl<P: Program<CLASSES>, const CLASSES: usize, const WORDS: usize> WithFinder
    for Constant<P, CLASSES, WORDS>
{
    type Output = Answer;

    #[inline(always)]
    fn run(self, finder: impl Finder, input: &[u8]) -> Answer {
        run::<CLASSES, WORDS>(Constant::<P, CLASSES, 1>::CODE, finder, input)
    }
}

#[inline(always)]
pub(super) fn run<const CLASSES: usize, const WORDS: usize>(
    code: &Code<CLASSES>,
    finder: impl Finder,
    input: &[u8],
) -> Answer {
    // One test for both ends, which also tells the optimiser the length's range.
    if !(1..64 * WORDS).contains(&input.len()) {
        return Answer::UNKNOWN;
    }
    let Some(Masks { classes, is_ascii }) = finder.find(&code.classes, input) else {
        return Answer::UNKNOWN;
    };
    if !code.is_ascii && !is_ascii {
        return Answer::UNKNOWN;
    }

    // For each state, the offsets at which the input has reached it.
    let mut reached = [Offsets::<WORDS>::NONE; MAX_STEPS + 1];
    reached[0] = Offsets::START;
    let mut resume = 0;
    'pass: loop {
        // Written out, since the optimiser would not unroll a loop with so large a body.
        macro_rules! steps {
            ($($index:literal)*) => {$(
                if $index < code.step_count && resume <= code.steps[$index].from {
                    let Step { from, to, reads } = code.steps[$index];
                    let (old, new) = (reached[to], pieces::ends(reads, reached[from], &classes, input));
                    reached[to] = old | new;
                    // An edge that leads back closes a loop, which turns until it adds nothing.
                    if to <= from && !(reached[to] ^ old).is_empty() {
                        resume = to;
                        continue 'pass;
                    }
                }
            )*};
        }
        steps!(
            0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33
            34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63
        );
        return Answer((reached[code.accepting] & Offsets::up_to(input.len())).end());
    }
}
