//! Running a program.

use core::marker::PhantomData;

use super::format::{Bytecode, MANY, MAX_STEPS, Step};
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
#[cfg_attr(
    all(not(feature = "std"), any(debug_assertions, not(target_pointer_width = "64"))),
    allow(
        dead_code,
        reason = "debug and 32-bit builds match with the tables, and the test hooks need `std`"
    )
)]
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
    pub(super) const CODE: &'static Bytecode<CLASSES> = &Bytecode::new(P::BYTES);
}

impl<P: Program<CLASSES>, const CLASSES: usize, const WORDS: usize> WithFinder
    for Constant<P, CLASSES, WORDS>
{
    type Output = Answer;

    #[inline(always)]
    fn run(self, finder: impl Finder, input: &[u8]) -> Answer {
        let code = Constant::<P, CLASSES, 1>::CODE;
        let Some(classes) = find_classes(code, finder, input) else { return Answer::UNKNOWN };
        Self::finish(&mut Run::new(code, classes, input))
    }
}

impl<P: Program<CLASSES>, const CLASSES: usize, const WORDS: usize> Constant<P, CLASSES, WORDS> {
    /// The steps are written out, since the optimiser would not unroll a loop with so large a body.
    #[inline(always)]
    fn finish(run: &mut Run<'_, CLASSES, WORDS>) -> Answer {
        'pass: loop {
            macro_rules! steps {
                ($($index:literal)*) => {$(
                    if const { $index < Constant::<P, CLASSES, 1>::CODE.step_count() }
                        && run.take(const { Constant::<P, CLASSES, 1>::CODE.step($index) })
                    {
                        continue 'pass;
                    }
                )*};
            }
            steps!(
                0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32
                33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63
            );
            return run.answer();
        }
    }
}

/// The offsets of each class, or `None` if `input` must be left to the tables.
#[inline(always)]
pub(super) fn find_classes<const CLASSES: usize, const WORDS: usize>(
    code: &Bytecode<CLASSES>,
    finder: impl Finder,
    input: &[u8],
) -> Option<[Offsets<WORDS>; CLASSES]> {
    // One test for both ends, which also tells the optimiser the length's range.
    if !(1..64 * WORDS).contains(&input.len()) {
        return None;
    }
    let Masks { classes, is_ascii } = finder.find(&code.classes, input)?;
    (code.is_ascii || is_ascii).then_some(classes)
}

/// A program that is under way on one input.
pub(super) struct Run<'a, const CLASSES: usize, const WORDS: usize> {
    code: &'a Bytecode<CLASSES>,
    input: &'a [u8],
    classes: [Offsets<WORDS>; CLASSES],
    /// For each state, the offsets at which the input has reached it.
    reached: [Offsets<WORDS>; MAX_STEPS + 1],
    /// The steps from earlier states than this have nothing new to add.
    resume: usize,
}

impl<'a, const CLASSES: usize, const WORDS: usize> Run<'a, CLASSES, WORDS> {
    #[inline(always)]
    pub(super) fn new(
        code: &'a Bytecode<CLASSES>,
        classes: [Offsets<WORDS>; CLASSES],
        input: &'a [u8],
    ) -> Self {
        let mut run =
            Self { code, input, classes, reached: [Offsets::NONE; MAX_STEPS + 1], resume: 0 };
        run.reached[0] = Offsets::START;
        run
    }

    /// Takes a step. Returns `true` if the step leads back to an earlier state and adds an offset,
    /// in which case the steps must be taken again from the first.
    #[inline(always)]
    pub(super) fn take(&mut self, step: Step) -> bool {
        let (from, to, ..) = step.head();
        if from < self.resume {
            return false;
        }
        let old = self.reached[to];
        self.reached[to] = old
            | pieces::ends(step, self.code.literals, self.reached[from], &self.classes, self.input);
        let turns = to <= from && !(self.reached[to] ^ old).is_empty();
        if turns {
            self.resume = to;
        }
        turns
    }

    #[inline(always)]
    pub(super) fn answer(&self) -> Answer {
        Answer((self.reached[self.code.accepting] & Offsets::up_to(self.input.len())).end())
    }
}
