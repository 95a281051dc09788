//! `check` and `longest_prefix`.

use std::thread;

use arden::__private::v1;
use arden_automata::{Dfa, SymbolSet};
use arden_tests::subject::{Subject, damage};
use fastrand::Rng;

use crate::zoo::ZOO;

fn verify(subject: &Subject, text: &str) {
    let (dfa, context) = (&subject.dfa, format!("{}: {text:?}", subject.name));
    let (mut state, mut stop) = (Dfa::START, (text.len(), None));
    let mut longest = None;
    for (at, symbol) in subject.symbols(text.as_bytes()).unwrap() {
        longest = dfa.is_accepting(state).then_some(at).or(longest);
        let Some(next) = dfa.step(state, symbol) else {
            stop = (at, char::from_u32(symbol));
            break;
        };
        state = next;
    }
    longest = dfa.is_accepting(state).then_some(stop.0).or(longest);
    for tables in subject.at_each_level() {
        assert_eq!(v1::longest_prefix(tables, text), longest, "{context}");
    }

    let Err(rejection) = v1::check(subject.tables, text) else {
        return assert!(subject.accepts(text.as_bytes()), "{context}");
    };
    assert!(!subject.accepts(text.as_bytes()), "{context}");
    assert_eq!((rejection.offset(), rejection.found()), stop, "{context}");
    assert_eq!(rejection.expected_end(), dfa.is_accepting(state), "{context}");
    let expected = SymbolSet::union_of(dfa.edges(state).iter().map(|(set, _)| set));
    let ranges = rejection.expected().map(|range| ((*range.start()).into(), (*range.end()).into()));
    assert_eq!(ranges.collect::<Vec<_>>(), expected.ranges(), "{context}");
}

#[test]
fn agree_with_the_interpreter() {
    for (seed, subject) in (0..).zip(&*ZOO) {
        let rng = &mut Rng::with_seed(seed);
        for len in [0, 1, 2, 5, 33, 100, 300, 1024, 3000] {
            let alive = subject.walk(rng, len);
            for input in [damage(rng, &alive), alive] {
                verify(subject, &String::from_utf8_lossy(&input));
            }
        }
    }
}

/// Long input is searched backwards, in pieces whose size and number depend on its length.
#[test]
fn the_last_match_may_be_anywhere_in_long_input() {
    let cases = [
        ("[acgt]*gattaca", "cgt", "gattaca"),
        ("([a-zé€]*;)+", "ab€é", ";"),
        ("([a-zé]*€)+", "abé", "€"),
        ("(?s).*@x", "text that seldom has a mark, since few of its symbols are @", "@x"),
        ("(?s).*@x", "text", "@x"),
        ("/[a-z]*/|[a-z]*", "abc", "/"),
        ("(([ab]{70})*[ab]{0,69};)+|[ab]*a[ab]{8}:", "ab", ";"),
        ("(([ab]{97})*,|[ab]*;;)+", "ab", ";;"),
        (r"(\p{L}*\.)+", "ab", "."),
        (r"(\p{L}*\.)+", "aé漢", "."),
    ];
    let rng = &mut Rng::with_seed(0);
    for (regex, filler, end) in cases {
        let (subject, filler) = (Subject::of_regex(regex), Vec::from_iter(filler.chars()));
        let text: Vec<_> = (0..12_000).map(|_| filler[rng.usize(..filler.len())]).collect();
        for _ in 0..40 {
            let most = text.len() >> rng.usize(..6);
            let text = &text[..rng.usize(..most)];
            let (before, after) = text.split_at(rng.usize(..=text.len()));
            let [before, after] = [before, after].map(String::from_iter);
            let [first, second] = [0; 2].map(|_| if rng.usize(..4) > 0 { end } else { "" });
            let last = if rng.bool() { "!" } else { "" };
            verify(&subject, &[first, &before, second, &after, last].concat());
        }
    }
}

/// Beyond a megabyte, the states that are kept are further apart than a kernel reads at a time.
#[test]
fn the_last_match_may_be_megabytes_back() {
    let subject = Subject::of_regex("([ab]{2})*;(([ab]{2})*;)?");
    for at in [200, 1_100_000, 1_400_000] {
        let text = ["ab".repeat(at / 2), "ab".repeat((1_500_000 - at) / 2)].join(";");
        // The search calls itself for ever smaller pieces.
        let (tables, small) = (subject.tables, thread::Builder::new().stack_size(64 << 10));
        let longest = small.spawn(move || v1::longest_prefix(tables, &text)).unwrap().join();
        assert_eq!(longest.unwrap(), Some(at + 1));
    }
}

#[test]
fn print_well() {
    let cases = [
        (
            "[0-9]+(\\.[0-9]+)?",
            "12x",
            "unexpected 'x' at byte 2: expected '.', '0'..='9' or the end of the input",
        ),
        ("[01]{3}", "01", "unexpected end of input at byte 2: expected '0' or '1'"),
        ("é[α-ω]", "é€", "unexpected '€' at byte 2: expected 'α'..='ω'"),
        ("a", "a\n", "unexpected '\\n' at byte 1: expected the end of the input"),
        ("(?s)a.", "a", "unexpected end of input at byte 1: expected any character"),
        ("[^<>]", "<", "unexpected '<' at byte 0: expected any character but '<' or '>'"),
        (
            "[^/]*",
            "a/",
            "unexpected '/' at byte 1: expected the end of the input, or any character but '/'",
        ),
        (
            "[acegikmoqs-z]",
            "b",
            "unexpected 'b' at byte 0: expected 'a', 'c', 'e', 'g', 'i', 'k', 'm' or one of 10 other characters",
        ),
        (r"(?-u)[a\xF0-\xFF]", "é", "unexpected 0xC3 at byte 0: expected b'a' or 0xF0..=0xFF"),
        ("[a&&b]", "a", "unexpected 'a' at byte 0: the language is empty"),
    ];
    for (regex, input, message) in cases {
        let error: Box<dyn std::error::Error + Send + Sync> =
            v1::check(Subject::of_regex(regex).tables, input).unwrap_err().into();
        assert_eq!(error.to_string(), message);
    }
}
