//! Kernels stay within their input, their tables and a small stack.

use std::{panic, thread};

use arden::__private::unstable::{Kernel, Level};
use arden::__private::v1;
use arden_automata::{Limits, Matcher};
use arden_tests::subject::{Coverage, Subject};
use fastrand::Rng;
use mmap_rs::MmapOptions;

use crate::zoo::ZOO;

/// Calls `check` with each input right after a page that cannot be read, and right before one.
pub(crate) fn between_guard_pages(inputs: &[Vec<u8>], mut check: impl FnMut(&[u8])) {
    let page = MmapOptions::page_size();
    let mut before = MmapOptions::new(3 * page).unwrap().map_mut().unwrap();
    let after = before.split_off(2 * page).unwrap();
    let mut usable = before.split_off(page).unwrap();
    let _guards = [before, after].map(|guard| guard.make_none().unwrap());

    for input in inputs {
        for start in [0, page - input.len()] {
            let place = &mut usable.as_mut_slice()[start..start + input.len()];
            place.copy_from_slice(input);
            check(place);
        }
    }
}

#[test]
fn input_between_guard_pages() {
    for (seed, subject) in (0..).zip(ZOO.iter().step_by(2)) {
        let rng = &mut Rng::with_seed(seed);
        let lengths = [0, 1, 3, 7, 15, 16, 17, 33, 63, 64, 65, 125, 128, 191, 513, 770, 1538];
        let inputs = lengths.map(|len| subject.walk(rng, len));
        between_guard_pages(&inputs, |input| subject.verify(input, &mut Coverage::new()));
    }
}

#[test]
fn a_hundred_megabytes_on_a_small_stack() {
    let cases = [
        ("(0|1(01*0)*1)*", "1001", 100_000_000),
        (r#"([^"\\]|\\.)*"#, "text", 10_000_000),
        ("[01]*1[01]{8}", "1", 1_000_000),
        (r"\p{L}*", "aé漢", 1_000_000),
    ];
    for (regex, unit, len) in cases {
        let (tables, input) = (Subject::of_regex(regex).tables, unit.repeat(len / unit.len()));
        let small = thread::Builder::new().stack_size(64 << 10);
        assert!(small.spawn(move || v1::is_match(tables, &input)).unwrap().join().unwrap());
    }
}

/// The bytes, at the end of memory of their own. No offset of 16 bits leads from them past the guard.
fn before_a_guard(bytes: &[u8]) -> &'static [u8] {
    let size = bytes.len().next_multiple_of(MmapOptions::page_size());
    let mut usable = MmapOptions::new(size + (128 << 10)).unwrap().map_mut().unwrap();
    std::mem::forget(usable.split_off(size).unwrap().make_none().unwrap());
    let place = &mut Box::leak(usable.into()).as_mut_slice()[size - bytes.len()..];
    place.copy_from_slice(bytes);
    place
}

/// Anyone can make tables in safe code. A kernel may then give a wrong answer, or stop at a check
/// that release builds have too. Reading past the tables ends the test at the guard, and reading
/// past one of their sections fails a debug assertion, which is no such check.
#[test]
fn damaged_tables_fail_a_safe_check_or_none() {
    let rng = &mut Rng::with_seed(0);
    let (mut wrong_answers, mut safe_stops) = (0, 0);
    for regex in ["(0|1(01*0)*1)*", "([0-9]+[a-c]{20}x)*", "[a-z]{3}"] {
        let subject = Subject::of_regex(regex);
        let matcher = Matcher::new(&subject.dfa, Limits::default()).unwrap();
        // The header and the classes are all that addresses are made from.
        for at in (0..96).step_by(4).chain([128 + usize::from(b'0'), 128 + usize::from(b'a')]) {
            for value in [0, 1, 2, 4, 17, 64, 255] {
                let mut bytes = matcher.as_bytes().to_vec();
                bytes[at] = value;
                let bytes = before_a_guard(&bytes);
                let Ok(tables) = panic::catch_unwind(|| v1::Tables::new(bytes)) else { continue };
                let input = subject.walk(rng, 200);
                for tables in Level::available().map(|level| tables.limited_to(level)) {
                    for (kernel, len) in Kernel::ALL.into_iter().flat_map(|k| [(k, 40), (k, 200)]) {
                        let input = &input[..input.len().min(len)];
                        let right = subject.dfa.accepts(input.iter().copied());
                        match panic::catch_unwind(|| kernel.is_match(&tables, input)) {
                            Ok(answer) => wrong_answers += usize::from(answer == Some(!right)),
                            Err(panic) => {
                                let text = panic.downcast_ref::<String>().map(String::as_str);
                                let text = text.or(panic.downcast_ref().copied()).unwrap();
                                let is_safe = SAFE_STOPS.iter().any(|stop| text.contains(stop));
                                assert!(is_safe, "{kernel:?}, {regex}, {value} at {at}: {text}");
                                safe_stops += 1;
                            }
                        }
                    }
                }
            }
        }
    }
    assert!(wrong_answers > 50 && safe_stops > 50, "the damage did not reach the kernels");
}

/// The messages of arden's own checks, of Rust's on slices, and of its checks on arithmetic in safe code.
const SAFE_STOPS: [&str; 5] = [
    "tables are damaged",
    "index out of bounds",
    "out of range for slice",
    "with overflow",
    "by zero",
];

#[test]
fn a_target_with_a_16_bit_usize_is_refused() {
    let out = tempfile::tempdir().unwrap();
    let output = std::process::Command::new("rustc")
        .args(["--edition=2024", "--crate-type=lib", "--emit=metadata", "--out-dir"])
        .arg(out.path())
        .args(["-Aexplicit_builtin_cfgs_in_flags", r#"--cfg=target_pointer_width="16""#])
        .arg(concat!(env!("CARGO_MANIFEST_DIR"), "/../runtime/matcher/src/lib.rs"))
        .output()
        .unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(errors.contains("error: arden's matcher needs a `usize` of 32 bits"), "{errors}");
}
