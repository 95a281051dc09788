//! When a split is taken, and that the proof catches a damaged one.

use super::{DISTANCE_SIZE, Split};
use crate::matcher::layout::Layout;
use crate::{Dfa, Error, Factors, Lengths, Limits, Regex};

const LABELS: &str = r"[a-z]{1,20}(\.[a-z]{1,20})*";

fn dfa(regex: &str) -> Dfa {
    let limits = Limits::default();
    Regex::parse(regex).unwrap().to_nfa(limits).unwrap().minimize(limits).unwrap()
}

/// A rule as its factors, and as one automaton.
fn rule(min: usize, max: usize, regexes: &[&str]) -> (Factors, Dfa) {
    let automata: Vec<_> = regexes.iter().map(|regex| dfa(regex)).collect();
    let whole = automata.iter().fold(dfa(&format!("(?s).{{{min},{max}}}")), |whole, next| {
        whole.intersection(next, Limits::default()).unwrap()
    });
    (Factors { lengths: Lengths { min, max: Some(max) }, automata }, whole)
}

fn split(factors: &Factors, whole: &Dfa) -> Option<Split> {
    Split::in_place_of(whole, whole, factors, Limits::default()).unwrap()
}

#[test]
fn a_wrong_distance_is_caught() {
    let (factors, whole) = rule(0, 200, &[LABELS]);
    let split = split(&factors, &whole).unwrap();
    for at in (DISTANCE_SIZE..split.parts[0].distances.len()).step_by(DISTANCE_SIZE) {
        let mut damaged = split.clone();
        damaged.parts[0].distances[at] ^= 1;
        let error = damaged.prove(Limits::default()).unwrap_err();
        assert!(error.to_string().contains("malformed"), "{error}");
    }
    let mut damaged = split;
    damaged.parts[0].distances.clear();
    assert!(damaged.prove(Limits::default()).is_err());
}

#[test]
fn a_wrong_move_is_caught() {
    let (factors, whole) = rule(0, 200, &[LABELS]);
    let mut split = split(&factors, &whole).unwrap();
    let bytes = &mut split.parts[0].matcher.bytes;
    let layout = Layout::read(bytes);
    let column = usize::from(layout.classes[usize::from(b'a')]) * layout.height();
    let at = layout.next.as_ptr().addr() - bytes.as_ptr().addr() + column + layout.start;
    bytes[at] = 0;
    assert!(matches!(split.prove(Limits::default()), Err(Error::Unproven { .. })));
}

#[test]
fn wrong_lengths_and_a_lost_condition_are_caught() {
    let (factors, whole) = rule(3, 200, &[LABELS, "[^q]*"]);
    assert!(split(&factors, &whole).is_some());
    let with = |min, max| Factors { lengths: Lengths { min, max }, ..factors.clone() };
    let lost = Factors { automata: vec![dfa(LABELS)], ..factors.clone() };
    for wrong in [with(2, Some(200)), with(3, Some(199)), with(3, Some(201)), with(3, None), lost] {
        let error = Split::in_place_of(&whole, &whole, &wrong, Limits::default()).unwrap_err();
        assert!(matches!(error, Error::Unproven { subject: "the split matcher", .. }), "{error}");
    }
}

#[test]
fn a_split_that_would_die_late_is_not_taken() {
    // After a `!` the word cannot grow to the minimum, which no distance says.
    let (factors, whole) = rule(5, 200, &[&format!("{LABELS}!?")]);
    assert!(split(&factors, &whole).is_none());
    let (factors, whole) = rule(2, 200, &[&format!("{LABELS}!?")]);
    assert!(split(&factors, &whole).is_some());
}

#[test]
fn conditions_that_compete_for_the_last_symbols_share_a_part() {
    let letters: Vec<_> = ('a'..='h').map(|letter| format!("(?s).*{letter}.*")).collect();
    let (factors, whole) = rule(0, 24, &Vec::from_iter(letters.iter().map(String::as_str)));
    assert_eq!(Split::of_factors(&factors, Limits::default()).unwrap().parts.len(), 2);
    assert_eq!(split(&factors, &whole).unwrap().parts.len(), 1);
}

#[test]
fn forbidden_words_merge_into_one_part() {
    let all = dfa("(?s).*");
    let without = |number| all.minus(&dfa(&format!("(?s).*<{number}>.*")), Limits::default());
    let automata = (0..400).map(|number| without(number * 7919).unwrap()).collect();
    let factors = Factors { lengths: Lengths::default(), automata };
    assert_eq!(Split::of_factors(&factors, Limits::default()).unwrap().parts.len(), 1);
}

#[test]
fn more_conditions_than_a_stream_holds_are_refused() {
    let automata = ('一'..).take(400).map(|symbol| dfa(&format!("(?s).*{symbol}.*"))).collect();
    let factors = Factors { lengths: Lengths::default(), automata };
    let error = Split::of_factors(&factors, Limits::default()).unwrap_err();
    assert!(error.to_string().contains("more than 384 bits"), "{error}");
}
