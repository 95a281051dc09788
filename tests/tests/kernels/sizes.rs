//! Tables stay small, and large automata get theirs.

use arden::__private::v1;
use arden_automata::{Automaton, Dfa, Error, Limits, Matcher, Unit};
use arden_tests::subject::{Coverage, Subject};
use fastrand::Rng;

use crate::zoo::{self, Alphabet, Shape, ZOO};

fn words(words: &[String]) -> Dfa {
    let mut automaton = Automaton::new(Unit::Char);
    let (start, end) = (automaton.add_state("start"), automaton.add_state("end"));
    automaton.set_start(start);
    automaton.set_accepting(end);
    for word in words {
        automaton.add_edge(start, &**word, end);
    }
    automaton.to_nfa().determinize(Limits::default()).unwrap()
}

fn word(rng: &mut Rng, len: usize, letters: std::ops::RangeInclusive<char>) -> String {
    (0..len).map(|_| rng.char(letters.clone())).collect()
}

#[test]
fn formats_take_under_8_kib() {
    let octet = "(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";
    let addresses = format!(r"({octet}(\.{octet}){{3}},)*");
    for regex in [&*addresses, "(0|1(01*0)*1)*", "([ab][cd]{27})*", r#""([^"\\]|\\.)*""#] {
        assert!(Subject::of_regex(regex).size < 8 << 10, "{regex}");
    }
}

#[test]
fn an_early_verdict_needs_the_main_table_alone() {
    for regex in ["[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}", "[0-9]{5}", "(?s)ab.*"] {
        assert!(Subject::of_regex(regex).size < 1 << 10, "{regex}");
    }
}

#[test]
fn nothing_in_the_zoo_takes_100_kib() {
    for subject in &*ZOO {
        assert!(subject.size < 100 << 10, "{}: {} bytes", subject.name, subject.size);
    }
}

#[test]
fn a_chain_of_70_000_states() {
    let chain = word(&mut Rng::with_seed(0), 70_000, 'a'..='z');
    let subject = Subject::new("chain", &words(std::slice::from_ref(&chain)));
    assert!(v1::is_match(subject.tables, &chain));
    subject.verify(&chain.as_bytes()[..69_999], &mut Coverage::new());
    assert_eq!(v1::check(subject.tables, &(chain + "a")).unwrap_err().offset(), 70_000);
}

#[test]
fn lists_of_many_words() {
    let rng = &mut Rng::with_seed(0);
    for (count, len, letters) in [(10_000, 7, 'a'..='z'), (2_000, 3, '一'..='龥')] {
        let list: Vec<_> = (0..count).map(|_| word(rng, len, letters.clone())).collect();
        let subject = Subject::new("list", &words(&list));
        for member in &list {
            assert!(v1::is_match(subject.tables, member));
            let other = word(rng, len, letters.clone());
            assert_eq!(v1::is_match(subject.tables, &other), subject.accepts(other.as_bytes()));
        }
    }
}

#[test]
fn a_dense_automaton() {
    let rng = &mut Rng::with_seed(0);
    let subject =
        Subject::new("dense", &zoo::random(rng, 200, 256, Shape::Complete, Alphabet::Bytes));
    subject.verify(&subject.walk(rng, 5_000), &mut Coverage::new());
}

#[test]
fn too_large_a_table_names_the_limit() {
    let chain = words(&[word(&mut Rng::with_seed(0), 2_000, '!'..='~')]).minimize();
    let error = Matcher::new(&chain, Limits::default().with_max_states(1_000)).unwrap_err();
    assert!(matches!(error, Error::TooManyTransitions { .. }));
    assert!(error.to_string().contains("`max_states` = 1000"), "{error}");
}
