//! Kernels stay within their input, their tables and a small stack.

use std::{panic, thread};

use arden::__private::unstable::{Kernel, Level, leak};
use arden::__private::v1;
use arden_automata::{Limits, Matcher};
use arden_tests::subject::{Coverage, Subject};
use fastrand::Rng;
use mmap_rs::MmapOptions;

use crate::zoo::ZOO;

#[test]
fn input_between_guard_pages() {
    let page = MmapOptions::page_size();
    let mut before = MmapOptions::new(3 * page).unwrap().map_mut().unwrap();
    let after = before.split_off(2 * page).unwrap();
    let mut usable = before.split_off(page).unwrap();
    let _guards = [before, after].map(|guard| guard.make_none().unwrap());

    for (seed, subject) in (0..).zip(ZOO.iter().step_by(2)) {
        let rng = &mut Rng::with_seed(seed);
        for len in [0, 1, 15, 16, 17, 33, 63, 64, 65, 125, 128, 191, 513, 770] {
            let input = subject.walk(rng, len);
            for start in [0, page - input.len()] {
                let place = &mut usable.as_mut_slice()[start..start + input.len()];
                place.copy_from_slice(&input);
                subject.verify(place, &mut Coverage::new());
            }
        }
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

/// Anyone can make tables in safe code. In a debug build, kernels assert what `unsafe` relies on.
#[test]
fn damaged_tables_fail_a_safe_check_or_none() {
    let rng = &mut Rng::with_seed(0);
    for regex in ["(0|1(01*0)*1)*", "([0-9]+[a-c]{20}x)*", "[a-z]{3}"] {
        let subject = Subject::of_regex(regex);
        let matcher = Matcher::new(&subject.dfa, Limits::default()).unwrap();
        // The header and the classes are all that addresses are made from.
        for at in (0..96).step_by(4).chain([128 + usize::from(b'0'), 128 + usize::from(b'a')]) {
            for value in [0, 1, 2, 4, 17, 64, 255] {
                let mut bytes = matcher.as_bytes().to_vec();
                bytes[at] = value;
                let Ok(tables) = panic::catch_unwind(|| leak(&bytes)) else { continue };
                let input = subject.walk(rng, 200);
                for tables in Level::available().map(|level| tables.limited_to(level)) {
                    for (kernel, len) in [(Kernel::Short, 40), (Kernel::Shuffle, 200)] {
                        let input = &input[..input.len().min(len)];
                        if let Err(panic) = panic::catch_unwind(|| kernel.is_match(&tables, input))
                        {
                            assert_ne!(panic.downcast_ref(), Some(&"a column is out of bounds"));
                        }
                    }
                }
            }
        }
    }
}
