//! The JSON importer.

#![no_main]

use arden_formats::Format;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    arden_tests::fuzz::import(Format::Json, data);
});
