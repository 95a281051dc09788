//! Regexes as text, against the `regex` crate.

#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    arden_tests::fuzz::regex(data);
});
