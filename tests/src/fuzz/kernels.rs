//! The kernels, on a random automaton and random input.

use arden::__private::v1;
use arden_automata::{Automaton, Dfa, Factors, Lengths, Limits, Split, SymbolSet, Unit};
use fastrand::Rng;

use super::choices::Choices;
use crate::split::{Likeness, assert_alike, load};
use crate::subject::{Coverage, Subject, damage};

/// Makes an automaton of `data`. On the rest of `data`, and on walks through the automaton, every
/// kernel at every instruction set must agree with the interpreter, and a split matcher with one table.
pub fn kernels(data: &[u8]) -> bool {
    let choices = &mut Choices(data);
    let rng = &mut Rng::with_seed(choices.below(256) as u64);
    let lengths = [1, 1, 4, 80].map(|scale| scale * choices.below(256) / 2);
    let Some(dfa) = automaton(choices) else { return false };
    let subject = Subject::new("fuzz", &dfa);
    verify(&subject, choices.0, rng);
    for length in lengths {
        let walk = subject.walk(rng, length);
        verify(&subject, &walk, rng);
        verify(&subject, &damage(rng, &walk), rng);
    }
    if subject.dfa.state_count() <= MOST_STATES_TO_SPLIT {
        verify_split(&subject, choices.0, rng);
    }
    !subject.dfa.is_empty()
}

/// The one table to compare with has a copy of each state for each length, which takes time.
const MOST_STATES_TO_SPLIT: usize = 20;

/// Adds bounds on the length, and compares counting with the table that has them built in.
fn verify_split(subject: &Subject, rest: &[u8], rng: &mut Rng) {
    let (limits, unit) = (Limits::default(), subject.dfa.unit());
    let min = if rng.bool() { 0 } else { rng.usize(..4) };
    let max = min + rng.usize(..16);
    let within = any_symbol(unit).repeat(min as u32, Some(max as u32), limits).unwrap();
    let whole = Subject::new("fuzz", &within.intersection(&subject.dfa, limits).unwrap());
    let lengths = Lengths { min, max: Some(max) };
    let factors = Factors { lengths, automata: vec![subject.dfa.clone()] };
    let rule = load(&Split::of_factors(&factors, limits).unwrap());
    // With one part, only a minimum can make it notice late that no match is possible.
    let likeness = if min == 0 { Likeness::Exact } else { Likeness::MayDieLate };
    let walk = subject.walk(rng, 2 * max);
    for input in [whole.walk(rng, max), damage(rng, &walk), walk, rest.to_vec()] {
        assert_alike(rule, whole.tables, likeness, &input, rng);
    }
}

/// The words of one symbol.
fn any_symbol(unit: Unit) -> Dfa {
    let mut automaton = Automaton::new(unit);
    let (start, end) = (automaton.add_state("start"), automaton.add_state("end"));
    automaton.set_start(start);
    automaton.set_accepting(end);
    automaton.add_edge(start, unit.all(), end);
    automaton.to_nfa().determinize(Limits::default()).unwrap()
}

/// Each state has a usual target, which gives the loops and chains that the kernels are made for.
fn automaton(choices: &mut Choices<'_>) -> Option<Dfa> {
    let unit = choices.unit();
    let symbols = choices.symbols(unit, 12);
    let last = if unit == Unit::Byte { '\u{FF}' } else { choices.pick(&[char::MAX, '\x7F']) };
    let mut classes: Vec<_> = symbols.iter().map(|&c| SymbolSet::single(c)).collect();
    if choices.one_in(2) {
        let ranges = symbols.windows(2).map(|pair| u32::from(pair[0]) + 1..=u32::from(pair[1]) - 1);
        classes.extend(ranges.map(|range| SymbolSet::from_ranges([range])));
    }
    classes.push(SymbolSet::range('\0', last).difference(&SymbolSet::union_of(&classes)));

    let most = choices.pick(&[4, 12, 20, 70, 256]);
    let states = (1 + choices.below(most)) * if choices.one_in(16) { 2 } else { 1 };
    let mut automaton = Automaton::new(unit);
    (0..states).for_each(|state| _ = automaton.add_state(state.to_string()));
    automaton.set_start(0);
    for state in 0..states {
        if choices.one_in(3) || state + 1 == states {
            automaton.set_accepting(state);
        }
        // A target beyond the last state is no move.
        let mut targets = vec![choices.pick(&[state + 1, state, 0, states]); classes.len()];
        for _ in 0..choices.below(4) {
            let any = choices.below(states + 1);
            targets[choices.below(classes.len())] = choices.pick(&[state + 1, any, states]);
        }
        for (class, target) in classes.iter().zip(targets).filter(|&(_, to)| to < states) {
            automaton.add_edge(state, class.clone(), target);
        }
    }
    automaton.to_nfa().determinize(Limits::default()).ok()
}

fn verify(subject: &Subject, input: &[u8], rng: &mut Rng) {
    // A copy of the exact size, so that a sanitiser sees a read beyond either end.
    let input = &*Box::<[u8]>::from(input);
    subject.verify(input, &mut Coverage::new());
    let accepted = subject.accepts(input);
    let text = str::from_utf8(input).ok().filter(|text| text.is_ascii() || !subject.of_bytes());
    let longest = text.and_then(|text| longest_prefix(&subject.dfa, text));
    for tables in subject.at_each_level() {
        let (mut stream, mut rest) = (v1::stream(tables), input);
        while !rest.is_empty() {
            stream.feed(rest.split_off(..rng.usize(1..=rest.len())).unwrap());
        }
        assert_eq!(stream.is_accepting(), accepted, "the stream");
        if let Some(text) = text {
            assert_eq!(v1::longest_prefix(tables, text), longest, "the longest prefix");
            assert_eq!(v1::check(tables, text).map_err(|no| no.to_string()).is_ok(), accepted);
        }
    }
}

fn longest_prefix(dfa: &Dfa, text: &str) -> Option<usize> {
    let mut rest = text.chars();
    let run = std::iter::successors(Some((Dfa::START, 0)), |&(state, at)| {
        let c = rest.next()?;
        Some((dfa.step(state, c)?, at + c.len_utf8()))
    });
    run.filter(|&(state, _)| dfa.is_accepting(state)).last().map(|(_, at)| at)
}
