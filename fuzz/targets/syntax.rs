//! The `.dfa` parser, checker and emitter.

#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    arden_tests::fuzz::syntax(data);
});
