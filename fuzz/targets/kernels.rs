//! The kernels, against a plain interpreter.

#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    arden_tests::fuzz::kernels(data);
});
