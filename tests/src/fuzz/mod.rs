//! The bodies of the fuzz targets. `fuzz/` runs them under libFuzzer, and the tests on seeded input.
//!
//! Each takes any bytes, and panics if arden is at fault. It returns whether the input got through
//! to the last check, so that a test can tell that it tests something.

mod choices;
mod kernels;
mod pipeline;
mod rules;
mod text;

use arden_automata::{Error, Result};
use arden_compiler::Overrides;
pub use kernels::kernels;
pub use pipeline::pipeline;
pub use text::{import, pattern, regex, syntax};

/// Low limits keep each run short, and are hit often.
const LIMITS: Overrides = Overrides { max_states: Some(300), max_regex_len: Some(3_000) };

/// What arden says when it finds itself at fault.
const BUG: &str = "this is a bug in arden";

/// The value, or `None` after a refusal. Any other error is a bug.
#[track_caller]
fn unless_refused<T>(result: Result<T>, context: &str) -> Option<T> {
    let is_bug = |error: &Error| match error {
        Error::Unsupported { help, .. } => help.contains(BUG),
        _ => matches!(error, Error::Unproven { .. } | Error::Syntax { .. }),
    };
    result.map_err(|error| assert!(!is_bug(&error), "{error}\n{context}")).ok()
}
