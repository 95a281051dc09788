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

#[cfg(feature = "std")]
pub(crate) mod force;
mod format;
mod offsets;
mod pieces;
mod run;

pub(crate) use self::offsets::Offsets;
use self::run::Answer;
use crate::Rejection;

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
    match where_it_pays::<P, CLASSES>(input, false) {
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
    let is_match = where_it_pays::<P, CLASSES>(input, false).is_all_of(input);
    if is_match { Ok(()) } else { out_of_line(otherwise) }
}

/// See `Language::longest_prefix`. `otherwise` answers where the program does not.
#[inline(always)]
pub fn longest_prefix<P: Program<CLASSES>, const CLASSES: usize>(
    input: &[u8],
    otherwise: impl FnOnce() -> Option<usize>,
) -> Option<usize> {
    match where_it_pays::<P, CLASSES>(input, true) {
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
fn where_it_pays<P: Program<CLASSES>, const CLASSES: usize>(
    input: &[u8],
    for_prefix: bool,
) -> Answer {
    let cpu = crate::kernels::Cpu::best();
    let code = run::Constant::<P, CLASSES, 1>::CODE;
    // A lexer asks for a short token at the start of a long line, and the tables stop after it.
    let may_be_token = for_prefix && code.shortest < 16 && input.len() >= 64;
    if !may_be_token && code.pays(cpu.level(), input.len(), for_prefix) {
        run::constant::<P, CLASSES>(cpu, input)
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
fn where_it_pays<P: Program<CLASSES>, const CLASSES: usize>(_: &[u8], _: bool) -> Answer {
    Answer::UNKNOWN
}
