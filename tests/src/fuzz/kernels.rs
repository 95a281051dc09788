//! The kernels, on a random automaton and random input.

use arden::__private::v1;
use arden_automata::{Automaton, Dfa, Limits, SymbolSet, Unit};
use fastrand::Rng;

use super::choices::Choices;
use crate::subject::{Coverage, Subject, damage};

/// Makes an automaton of `data`. On the rest of `data`, and on walks through the automaton, every
/// kernel at every instruction set must agree with the interpreter.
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
    !subject.dfa.is_empty()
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
