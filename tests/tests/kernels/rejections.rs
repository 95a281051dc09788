//! `check` and `longest_prefix`.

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
