//! Matching input of under 256 bytes as a whole, with a bit for each offset.
//!
//! A real format is a few runs and literals. So vectors first find the offsets of each class's bytes.
//! A program then takes the offsets where a run may start to those where it may end, in a few
//! instructions and with no branch, however long the run is. For `[a-z]+:[0-9]{2}` on `ab:12`:
//!
//! | After | The set of offsets |
//! |---|---|
//! | nothing | 0 |
//! | `[a-z]+` | 1, 2 |
//! | `:` | 3 |
//! | `[0-9]{2}` | 5, which is the input's length, so it matches |
//!
//! The program is a constant, so the optimiser turns it into straight code for each item. Without
//! the optimiser or 64-bit registers the tables are faster, and these functions leave all input to them.
//! They do the same with input that is too long, or needs more than ASCII.

mod format;
mod offsets;
mod pieces;

use self::format::{Code, MANY, MAX_STEPS, Step};
pub(crate) use self::offsets::Offsets;
use crate::kernels::{self, Cpu};
use crate::{Rejection, Tables};

/// An item that has a program with so many classes. Users commit its impls, so it never changes.
pub trait Program<const CLASSES: usize> {
    /// The program, as the compiler wrote it.
    const BYTES: &'static [u8];
}

/// See `Language::is_match_bytes`. `otherwise` answers where the program does not.
#[inline(always)]
pub fn is_match<P: Program<CLASSES>, const CLASSES: usize>(
    input: &[u8],
    otherwise: impl FnOnce() -> bool,
) -> bool {
    match where_it_pays::<P, CLASSES>(input) {
        Answer::UNKNOWN => out_of_line(otherwise),
        answer => answer.is_all_of(input),
    }
}

/// See `Language::check`. `otherwise` answers unless the program accepts.
///
/// # Errors
///
/// If `input` is not in the language.
#[inline(always)]
pub fn check<P: Program<CLASSES>, const CLASSES: usize>(
    input: &[u8],
    otherwise: impl FnOnce() -> Result<(), Rejection>,
) -> Result<(), Rejection> {
    let is_match = where_it_pays::<P, CLASSES>(input).is_all_of(input);
    if is_match { Ok(()) } else { out_of_line(otherwise) }
}

/// See `Language::longest_prefix`. `otherwise` answers where the program does not.
#[inline(always)]
pub fn longest_prefix<P: Program<CLASSES>, const CLASSES: usize>(
    input: &[u8],
    otherwise: impl FnOnce() -> Option<usize>,
) -> Option<usize> {
    match where_it_pays::<P, CLASSES>(input) {
        Answer::UNKNOWN => out_of_line(otherwise),
        answer => answer.longest_prefix(),
    }
}

/// Keeps the registers that `otherwise` needs from being saved on the fast path.
#[inline(never)]
fn out_of_line<R>(otherwise: impl FnOnce() -> R) -> R {
    otherwise()
}

/// One more than the length of the longest prefix that matches, or 0 if none does. It is a plain
/// number, so that it comes back in one register and needs no branch.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Answer(usize);

impl Answer {
    const UNKNOWN: Self = Self(usize::MAX);

    #[inline(always)]
    fn is_all_of(self, input: &[u8]) -> bool {
        self.0 == input.len() + 1
    }

    #[inline(always)]
    fn longest_prefix(self) -> Option<usize> {
        self.0.checked_sub(1)
    }
}

#[cfg(all(not(debug_assertions), target_pointer_width = "64"))]
#[inline(always)]
fn where_it_pays<P: Program<CLASSES>, const CLASSES: usize>(input: &[u8]) -> Answer {
    let cpu = Cpu::best();
    if Constant::<P, CLASSES>::CODE.pays(cpu.level(), input.len()) {
        run_constant::<P, CLASSES>(cpu, input)
    } else {
        Answer::UNKNOWN
    }
}

/// This does not even name the program, so that it costs a debug build no time.
#[cfg(not(all(not(debug_assertions), target_pointer_width = "64")))]
#[expect(
    clippy::extra_unused_type_parameters,
    reason = "it stands in for a function that needs it"
)]
#[inline(always)]
fn where_it_pays<P: Program<CLASSES>, const CLASSES: usize>(_: &[u8]) -> Answer {
    Answer::UNKNOWN
}

struct Constant<P, const CLASSES: usize>(P);

impl<P: Program<CLASSES>, const CLASSES: usize> Constant<P, CLASSES> {
    const CODE: &'static Code<CLASSES> = &Code::new(P::BYTES);
}

/// One copy serves all of an item's functions, and it has only the widths that the item needs.
#[inline(never)]
fn run_constant<P: Program<CLASSES>, const CLASSES: usize>(cpu: Cpu, input: &[u8]) -> Answer {
    let code = Constant::<P, CLASSES>::CODE;
    // No match is longer than this, so no prefix that matches is either.
    let input = &input[..if code.is_ascii && code.longest < MANY {
        input.len().min(code.longest)
    } else {
        input.len()
    }];
    if const { Constant::<P, CLASSES>::CODE.shortest < 56 || Constant::<P, CLASSES>::CODE.longest < 64 }
        && input.len() < 64
    {
        run::<CLASSES, 1>(code, cpu, input)
    } else if const { Constant::<P, CLASSES>::CODE.longest >= 64 } && input.len() < 128 {
        run::<CLASSES, 2>(code, cpu, input)
    } else if const { Constant::<P, CLASSES>::CODE.longest >= 128 } && input.len() < 256 {
        run::<CLASSES, 4>(code, cpu, input)
    } else {
        Answer::UNKNOWN
    }
}

/// Runs a program on fewer than `64 * WORDS` bytes.
#[inline(always)]
fn run<const CLASSES: usize, const WORDS: usize>(
    code: &Code<CLASSES>,
    cpu: Cpu,
    input: &[u8],
) -> Answer {
    if input.is_empty() {
        return Answer(usize::from(code.shortest == 0));
    }
    let mut classes = [Offsets::NONE; CLASSES];
    let is_ascii = kernels::masks(cpu, &code.classes, input, &mut classes);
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

/// What an item's program says is the longest prefix that matches, in any build and whether it pays
/// or not. The outer `None` means that it leaves `input` to the tables.
#[cfg(feature = "std")]
#[must_use]
pub fn force<P: Program<CLASSES>, const CLASSES: usize>(
    tables: &Tables,
    input: &[u8],
) -> Option<Option<usize>> {
    let answer = run_constant::<P, CLASSES>(Cpu::of(tables), input);
    (answer != Answer::UNKNOWN).then(|| answer.longest_prefix())
}

/// A program that was made at run time, for tests.
#[cfg(feature = "std")]
pub struct Interpreter(Code<16>);

#[cfg(feature = "std")]
impl Interpreter {
    /// # Panics
    ///
    /// If `bytes` are not a program.
    #[must_use]
    pub fn new(bytes: &'static [u8]) -> Self {
        Self(Code::new(bytes))
    }

    /// The longest prefix of `input` that matches, from each width that can tell.
    #[must_use]
    pub fn longest_prefixes(&self, tables: &Tables, input: &[u8]) -> std::vec::Vec<Option<usize>> {
        let widths = [run::<16, 1>, run::<16, 2>, run::<16, 4>].into_iter().zip([64, 128, 256]);
        let answers = widths
            .filter(|&(_, width)| input.len() < width)
            .map(|(run, _)| run(&self.0, Cpu::of(tables), input));
        answers.filter(|&answer| answer != Answer::UNKNOWN).map(Answer::longest_prefix).collect()
    }
}

#[cfg(feature = "std")]
impl core::fmt::Debug for Interpreter {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Interpreter").finish_non_exhaustive()
    }
}
