//! The kernels give the interpreter's verdict.

use arden::__private::unstable::{Kernel, Level};
use arden::__private::v1;
use arden_tests::subject::{Coverage, Subject, damage};
use fastrand::Rng;

use crate::zoo::ZOO;

#[test]
fn at_every_length_around_the_block_sizes() {
    let mut coverage = Coverage::new();
    let around = [192, 256, 512, 576, 768, 1024].into_iter().flat_map(|len| len - 1..=len + 1);
    let lengths: Vec<usize> = (0..=132).chain(around).collect();
    for (seed, subject) in (0..).zip(&*ZOO) {
        let rng = &mut Rng::with_seed(seed);
        for &len in &lengths {
            let input = subject.walk(rng, len);
            let input = if rng.usize(..4) == 0 { damage(rng, &input) } else { input };
            subject.verify(&input, &mut coverage);
        }
    }

    let portable = [Kernel::Table, Kernel::Stride, Kernel::Shift, Kernel::Speculate];
    let mut expected = Coverage::from(portable.map(|kernel| (kernel, Level::Portable)));
    for level in Level::available() {
        expected
            .extend([Kernel::Stencil, Kernel::Scan, Kernel::Trie].map(|kernel| (kernel, level)));
        expected.extend((level > Level::Portable).then_some((Kernel::Shuffle, level)));
        let has_short = matches!(level, Level::Neon | Level::Vbmi);
        expected.extend(has_short.then_some((Kernel::Short, level)));
    }
    assert_eq!(coverage, expected);
}

#[test]
fn on_input_long_enough_for_several_rounds() {
    for (seed, subject) in (0..).zip(&*ZOO) {
        let rng = &mut Rng::with_seed(seed);
        let input = subject.walk(rng, 27_000);
        subject.verify(&input, &mut Coverage::new());
        subject.verify(&damage(rng, &input[..input.len() / 5]), &mut Coverage::new());
    }
}

#[test]
fn at_every_alignment() {
    for (seed, subject) in (0..).zip(ZOO.iter().step_by(3)) {
        let rng = &mut Rng::with_seed(seed);
        let mut buffer = vec![0; 256];
        for offset in 0..64 {
            let len = rng.usize(..180);
            let input = subject.walk(rng, len);
            let place = &mut buffer[offset..offset + input.len()];
            place.copy_from_slice(&input);
            subject.verify(place, &mut Coverage::new());
        }
    }
}

/// A scan looks ahead, and must not lose a word that straddles two of its loads or its groups.
#[test]
fn with_a_word_at_every_place() {
    const LEN: usize = 1_700;
    let cases: [(_, &[_]); 3] = [
        ("(?s).*(error|fatal).*", &["error", "errerror", "fatfatal", "eatal"]),
        ("[a-z]*quick[a-z]*", &["quick", "quick!", "qu!ick"]),
        (r"(?s).*\*/.*", &["*/", "*x/"]),
    ];
    for (regex, words) in cases {
        let subject = Subject::of_regex(regex);
        let mut buffer = [0; LEN + 64];
        for (at, word) in (0..1_200).flat_map(|at| words.iter().map(move |word| (at, word))) {
            let input = &mut buffer[at * 7 % 61..][..LEN];
            input.fill(b'x');
            input[at..][..word.len()].copy_from_slice(word.as_bytes());
            let expected = subject.dfa.accepts(word.chars());
            for tables in subject.at_each_level() {
                assert_eq!(Kernel::Scan.is_match(tables, input), Some(expected), "{word} at {at}");
            }
        }
    }
}

/// Far into the input, a scan compares with single bytes or with pairs of a word's bytes. Decoys
/// that have some of them make it change from one to the next.
#[test]
fn with_a_word_far_behind_decoys() {
    let cases: [(_, _, &[_]); 7] = [
        ("<", "<", &["="]),
        ("[<>]", ">", &["="]),
        ("[<>&]", "&", &["6"]),
        ("é", "é", &["è", "©"]),
        ("abc", "abc", &["a", "ab", "axc", "bc"]),
        ("error", "error", &["e", "exxo", "exr", "rxo", "er", "rr", "ro", "erro"]),
        ("ab|\n", "\n", &["a", "b"]),
    ];
    let rng = &mut Rng::with_seed(0);
    for (regex, word, decoys) in cases {
        let subject = Subject::of_regex(&format!("(?s).*(?:{regex}).*"));
        for turn in 0..140 {
            let decoys = &decoys[..rng.usize(..=decoys.len())];
            // The word comes around the ends of the groups, which start at any alignment.
            let at = 256 * rng.usize(2..[8, 8, 8, 160][turn % 4]) + turn / 2 - 66;
            let mut text = String::new();
            while text.len() + 700 < at {
                text += &"x".repeat(rng.usize(1..600));
                text += rng.choice(decoys).unwrap_or(&"");
            }
            text += &"x".repeat(at - text.len());
            let after = "x".repeat([0, 1, 70, 600][rng.usize(..4)]);
            for (middle, expected) in [(word, true), ("", false)] {
                let text = [&text, middle, &after].concat();
                for tables in subject.at_each_level() {
                    assert_eq!(v1::is_match(tables, &text), expected, "{word} at {at}");
                }
            }
        }
    }
}

#[test]
fn on_invalid_utf8() {
    let invalid: [&[u8]; 9] = [
        b"\x80",
        b"\xC0\x80",
        b"\xC3",
        b"\xE0\x9F\xBF",
        b"\xE2\x82",
        b"\xED\xA0\x80",
        b"\xF0\x8F\xBF\xBF",
        b"\xF4\x90\x80\x80",
        b"\xFF",
    ];
    for regex in ["(?s).*", "[^a]*", r"[\p{L}\p{C}]*", "[x-z]*"] {
        let subject = Subject::of_regex(regex);
        for bytes in invalid {
            for at in [0, 1, 62, 63, 64, 200, 8190, 8191, 8192] {
                for after in [0, 70] {
                    let input = [&b"x".repeat(at), bytes, &b"x".repeat(after)].concat();
                    assert!(!subject.accepts(&input));
                    subject.verify(&input, &mut Coverage::new());
                }
            }
        }
    }
}
