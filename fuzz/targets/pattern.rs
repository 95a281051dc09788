//! Patterns in every dialect, and their translations.

#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    arden_tests::fuzz::pattern(data);
});
