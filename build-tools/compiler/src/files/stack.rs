//! A stack that is large enough for the most deeply nested input that the limits allow.

use std::{panic, thread};

/// What rustc gives a macro. Windows gives a main thread 1 MiB, which is too little unoptimised.
const SIZE: usize = 8 << 20;

/// Runs `work` on a stack that no input overflows, or else on this one if there are no threads.
pub fn on_large_stack<T: Send>(work: impl Fn() -> T + Sync) -> T {
    thread::scope(|scope| {
        match thread::Builder::new().stack_size(SIZE).spawn_scoped(scope, &work) {
            Ok(thread) => thread.join().unwrap_or_else(|payload| panic::resume_unwind(payload)),
            Err(_) => work(),
        }
    })
}
