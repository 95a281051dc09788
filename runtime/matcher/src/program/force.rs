//! Runs programs in any build, even where the tables would be faster. This is for tests.
//!
//! Each function returns the longest prefix that matches. An outer `None` means that the program
//! leaves this input to the tables.

use super::Program;
use super::format::Bytecode;
use super::run::{self, Answer, Run};
use crate::kernels::{Cpu, Finder, Level, WithFinder, with_finder};

/// Runs an item's program in the way that generated code does.
#[must_use]
pub fn run_program<P: Program<CLASSES>, const CLASSES: usize>(
    level: Level,
    input: &[u8],
) -> Option<Option<usize>> {
    known(run::constant::<P, CLASSES>(Cpu::at_most(level), input))
}

/// Returns a function that interprets a program built at run time. It gives one result for each
/// size of offset set: 64, 128 and 256 bits.
///
/// # Panics
///
/// Panics if `bytes` are not a valid program.
pub fn interpreter(bytes: &'static [u8]) -> impl Fn(Level, &[u8]) -> [Option<Option<usize>>; 3] {
    let code = Bytecode::new(bytes);
    move |level, input| with_finder(Cpu::at_most(level), &code, input).map(known)
}

impl WithFinder for &Bytecode<16> {
    type Output = [Answer; 3];

    #[inline(always)]
    fn run(self, finder: impl Finder, input: &[u8]) -> Self::Output {
        [
            interpret::<1>(self, finder, input),
            interpret::<2>(self, finder, input),
            interpret::<4>(self, finder, input),
        ]
    }
}

#[inline(always)]
fn interpret<const WORDS: usize>(code: &Bytecode<16>, finder: impl Finder, input: &[u8]) -> Answer {
    let Some(classes) = run::find_classes::<16, WORDS>(code, finder, input) else {
        return Answer::UNKNOWN;
    };
    let mut run = Run::new(code, classes, input);
    while (0..code.step_count()).any(|index| run.take(code.step(index))) {}
    run.answer()
}

fn known(answer: Answer) -> Option<Option<usize>> {
    (answer != Answer::UNKNOWN).then(|| answer.longest_prefix())
}
