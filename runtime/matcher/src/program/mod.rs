//! Bit-parallel matching of inputs shorter than 256 bytes, with one bit for each offset.
//!
//! A typical format consists of a few runs of a class and a few literals. Vector instructions first
//! find the offsets at which the bytes of each class occur. A program then maps the offsets where a
//! run may start to the offsets where it may end. That takes a few instructions and no branch,
//! however long the run is. For `[a-z]+:[0-9]{2}` on `ab:12`:
//!
//! | After | The set of offsets |
//! |---|---|
//! | nothing | 0 |
//! | `[a-z]+` | 1, 2 |
//! | `:` | 3 |
//! | `[0-9]{2}` | 5, which is the input's length, so it matches |
//!
//! The program is a constant, so the optimiser turns it into straight-line code for each item.
//! Without the optimiser or 64-bit registers the tables are faster, and these functions fall back
//! on them for all input. They also fall back if the input is too long, or if non-ASCII input could
//! match.

#[cfg(feature = "std")]
pub(crate) mod force;
mod format;
mod offsets;
mod pieces;
mod run;

pub(crate) use self::offsets::Offsets;
use self::run::Answer;
use crate::Rejection;

/// An item with a bit-parallel program that uses `CLASSES` byte classes.
///
/// Users commit generated impls of this trait, so it must never change.
pub trait Program<const CLASSES: usize> {
    /// The encoded program, as the compiler wrote it.
    const BYTES: &'static [u8];
}

/// Implements `Language::is_match_bytes`. Calls `otherwise` if the program cannot decide.
#[inline(always)]
pub fn is_match<P: Program<CLASSES>, const CLASSES: usize>(
    input: &[u8],
    otherwise: impl FnOnce() -> bool,
) -> bool {
    match run_if_faster::<P, CLASSES>(input, false) {
        Answer::UNKNOWN => out_of_line(otherwise),
        answer => answer.is_all_of(input),
    }
}

/// Implements `Language::check`. Calls `otherwise` unless the program accepts the input.
///
/// # Errors
///
/// Returns a [`Rejection`] if `input` is not in the language.
#[inline(always)]
pub fn check<P: Program<CLASSES>, const CLASSES: usize>(
    input: &[u8],
    otherwise: impl FnOnce() -> Result<(), Rejection>,
) -> Result<(), Rejection> {
    let is_match = run_if_faster::<P, CLASSES>(input, false).is_all_of(input);
    if is_match { Ok(()) } else { out_of_line(otherwise) }
}

/// Implements `Language::longest_prefix`. Calls `otherwise` if the program cannot decide.
#[inline(always)]
pub fn longest_prefix<P: Program<CLASSES>, const CLASSES: usize>(
    input: &[u8],
    otherwise: impl FnOnce() -> Option<usize>,
) -> Option<usize> {
    match run_if_faster::<P, CLASSES>(input, true) {
        Answer::UNKNOWN => out_of_line(otherwise),
        answer => answer.longest_prefix(),
    }
}

/// Keeps the registers that `otherwise` needs from being saved on the fast path.
#[inline(never)]
fn out_of_line<R>(otherwise: impl FnOnce() -> R) -> R {
    otherwise()
}

#[cfg(all(not(debug_assertions), target_pointer_width = "64"))]
#[inline(always)]
fn run_if_faster<P: Program<CLASSES>, const CLASSES: usize>(
    input: &[u8],
    for_prefix: bool,
) -> Answer {
    let cpu = crate::kernels::Cpu::best();
    let code = run::Constant::<P, CLASSES, 1>::CODE;
    // A lexer often asks for a short token at the start of a long line. The tables are faster
    // there, because they stop after the token.
    let may_be_token = for_prefix && code.shortest < 16 && input.len() >= 64;
    if !may_be_token && code.is_faster(cpu.level(), input.len(), for_prefix) {
        run::constant::<P, CLASSES>(cpu, input)
    } else {
        Answer::UNKNOWN
    }
}

/// The stand-in for builds that run no programs. It does not refer to the program, so that a debug
/// build spends no time compiling it.
#[cfg(not(all(not(debug_assertions), target_pointer_width = "64")))]
#[expect(
    clippy::extra_unused_type_parameters,
    reason = "it stands in for a function that needs it"
)]
#[inline(always)]
fn run_if_faster<P: Program<CLASSES>, const CLASSES: usize>(_: &[u8], _: bool) -> Answer {
    Answer::UNKNOWN
}
