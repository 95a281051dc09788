//! A stream's answers do not depend on how its input is cut.

use std::io;

use arden::__private::v1;
use arden_automata::{Dfa, SymbolSet};
use arden_tests::subject::{Subject, damage};
use fastrand::Rng;

use crate::zoo::ZOO;

/// Whether nothing that starts with `input` is accepted.
fn is_dead(subject: &Subject, input: &[u8]) -> bool {
    let whole = match str::from_utf8(input) {
        Err(error) if !subject.of_bytes() && error.error_len().is_some() => return true,
        Err(error) if !subject.of_bytes() => error.valid_up_to(),
        _ => input.len(),
    };
    let mut symbols = subject.symbols(&input[..whole]).unwrap().into_iter();
    let state = symbols.try_fold(Dfa::START, |state, (_, symbol)| subject.dfa.step(state, symbol));
    let Some(state) = state.filter(|_| !subject.dfa.is_empty()) else { return true };
    if whole == input.len() {
        return false;
    }
    // UTF-8 sorts as its characters do, so a range has one with this start if it encloses the start.
    let start = &input[whole..];
    let spelled = |symbol| char::from_u32(symbol).unwrap().to_string().into_bytes();
    let expected = SymbolSet::union_of(subject.dfa.edges(state).iter().map(|(set, _)| set));
    !expected.ranges().iter().any(|&(low, high)| {
        (*spelled(low) <= *start || spelled(low).starts_with(start)) && *start <= *spelled(high)
    })
}

#[test]
fn at_every_split() {
    for (seed, subject) in (0..).zip(&*ZOO) {
        let rng = &mut Rng::with_seed(seed);
        let alive = subject.walk(rng, 80);
        for input in [damage(rng, &alive), damage(rng, &alive), alive] {
            let expected = subject.accepts(&input);
            let mut bytewise = v1::stream(subject.tables);
            for at in 0..=input.len() {
                let (head, tail) = input.split_at(at);
                let context = format!("{}: {}", subject.name, head.escape_ascii());
                let mut stream = v1::stream(subject.tables);
                stream.feed(head);
                let answers = (subject.accepts(head), is_dead(subject, head));
                assert_eq!((stream.is_accepting(), stream.is_dead()), answers, "{context}");
                assert_eq!((bytewise.is_accepting(), bytewise.is_dead()), answers, "{context}");
                stream.feed(tail);
                assert_eq!(stream.is_accepting(), expected, "{context}");
                bytewise.feed(&tail[..tail.len().min(1)]);
            }
        }
    }
}

#[test]
fn in_chunks_of_any_size() {
    for (seed, subject) in (0..).zip(&*ZOO) {
        let rng = &mut Rng::with_seed(seed);
        let input = subject.walk(rng, 5_000);
        let expected = subject.accepts(&input);
        for tables in subject.at_each_level() {
            let (mut stream, mut rest) = (v1::stream(tables), &*input);
            while !rest.is_empty() {
                let most = rest.len().min(1 << rng.usize(..12));
                stream.feed(rest.split_off(..rng.usize(..=most)).unwrap());
            }
            assert_eq!(stream.is_accepting(), expected, "{}", subject.name);
        }
    }
}

#[test]
fn dead_as_soon_as_no_character_can_be_finished() {
    for regex in ["[é€😀]*", r"\p{L}*", "[^a]*"] {
        let subject = Subject::of_regex(regex);
        let seconds = [0x7F, 0x80, 0x82, 0x90, 0x9F, 0xA0, 0xBF];
        for input in (0x80..=0xFF).flat_map(|lead| seconds.map(|second| [lead, second, 0x98])) {
            for input in [&input[..1], &input[..2], &input] {
                let mut stream = v1::stream(subject.tables);
                stream.feed(input);
                assert_eq!(stream.is_dead(), is_dead(&subject, input), "{regex}: {input:X?}");
            }
        }
    }
}

#[test]
fn as_a_writer() {
    let mut stream = v1::stream(Subject::of_regex("(a€)*").tables);
    let copied = io::copy(&mut "a€".repeat(10_000).as_bytes(), &mut stream).unwrap();
    assert_eq!((copied, stream.is_accepting()), (40_000, true));
}
