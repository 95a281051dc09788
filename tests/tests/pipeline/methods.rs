//! The named methods, on their examples and on every small automaton.

use std::collections::HashSet;

use arden_automata::steps::{Reason, Step};
use arden_automata::{Automaton, Conversion, Dialect, Limits, Method, Unit};
use arden_compiler::Definition;
use arden_tests::corpus;

fn textbook(name: &str) -> Definition {
    corpus::case(&format!("textbook-{name}")).definition()
}

fn steps(definition: &Definition, method: Method) -> Vec<Step> {
    definition.conversion().method(method).record(true).run().unwrap().steps
}

/// The states in the order removed, each with its reason.
fn removals(name: &str, method: Method) -> Vec<(String, Reason)> {
    let definition = textbook(name);
    let removal = |step| match step {
        Step::Eliminated { state, reason, .. } => {
            Some((definition.automaton.states()[state].name.clone(), reason))
        }
        _ => None,
    };
    steps(&definition, method).into_iter().filter_map(removal).collect()
}

#[test]
fn regexes_of_the_textbook_cases() {
    let mut table = String::new();
    for case in corpus::cases().iter().filter(|case| case.name.starts_with("textbook-")) {
        let definition = case.definition();
        table += &format!("{}\n", case.name);
        for &method in Method::ALL.iter().filter(|&&method| method != Method::Best) {
            let regex = definition.conversion().method(method).run().unwrap().regex;
            table += &format!(
                "  {:10} {}\n",
                method.name(),
                definition.prove(&regex, Dialect::Rust).unwrap().bare
            );
        }
    }
    insta::assert_snapshot!(table);
}

#[test]
fn every_dfa_of_up_to_two_states_with_every_method() {
    assert_eq!([1, 2].map(prove_every_dfa), [2 * 4, 4 * 45]);
}

#[test]
#[ignore = "slow: `.ci/run` runs it"]
fn every_dfa_of_three_states_with_every_method() {
    assert_eq!(prove_every_dfa(3), 8 * 816);
}

/// Converts each DFA of this many states with each method, and counts the DFAs.
fn prove_every_dfa(states: usize) -> usize {
    let limits = Limits::default();
    let mut count = 0;
    for automaton in all_dfas(states) {
        let written = automaton.to_nfa().determinize(limits).unwrap();
        // With a state that no word reaches, it is a smaller automaton again.
        if !automaton.unreachable_states().is_empty() {
            continue;
        }
        count += 1;
        let mut seen = HashSet::new();
        for &method in Method::ALL {
            let regex = Conversion::new(&automaton).method(method).run().unwrap().regex;
            if seen.insert(regex.to_string())
                && let Err(error) = regex.prove(Dialect::Rust, &written, limits)
            {
                panic!("{} gave {regex}: {error}\n{automaton:?}", method.name());
            }
        }
    }
    count
}

/// Every partial DFA over `a` and `b` whose states are numbered as a search meets them.
fn all_dfas(states: usize) -> impl Iterator<Item = Automaton> {
    let tables = (0..(states + 1).pow(2 * states as u32)).map(move |code| {
        let digit = |at: usize| code / (states + 1).pow(at as u32) % (states + 1);
        (0..2 * states).map(|at| digit(at).checked_sub(1)).collect::<Vec<_>>()
    });
    let in_order = |table: &Vec<Option<usize>>| {
        table
            .iter()
            .flatten()
            .try_fold(0, |last, &to| (to <= last + 1).then_some(last.max(to)))
            .is_some()
    };
    tables.filter(in_order).flat_map(move |table| {
        (0..1 << states).map(move |accepting| {
            let mut automaton = Automaton::new(Unit::Char);
            (0..states).for_each(|state| _ = automaton.add_state(format!("q{state}")));
            automaton.set_start(0);
            (0..states)
                .filter(|state| accepting >> state & 1 == 1)
                .for_each(|s| automaton.set_accepting(s));
            for (at, to) in table.iter().enumerate() {
                to.inspect(|&to| automaton.add_edge(at / 2, ['a', 'b'][at % 2], to));
            }
            automaton
        })
    })
}

#[test]
fn uncommon_states_go_before_common_ones() {
    // Each case with the uncommon state, a bridge or not, and the common one that it precedes.
    for (name, uncommon, common) in [
        ("two-circles", "q1", "q2"),
        ("same-start", "q4", "q1"),
        ("same-start-deep", "q1", "q2"),
        ("no-direct-exit", "q1", "q2"),
        ("validation", "q2", "q3"),
    ] {
        let removals = removals(name, Method::Cycles);
        let turn = |state| removals.iter().position(|(other, _)| other == state).unwrap();
        assert!(turn(uncommon) < turn(common), "{name}: {removals:?}");
        assert_eq!(removals[turn(uncommon)].1, Reason::Uncommon, "{name}");
    }
}

#[test]
fn an_outer_start_with_a_direct_exit_goes_last() {
    for name in ["direct-exit", "direct-exit-deep"] {
        let removals = removals(name, Method::Cycles);
        assert!(removals.iter().any(|&(_, reason)| reason == Reason::Common), "{name}");
        assert_eq!(removals.last().unwrap().0, "q1", "{name}: {removals:?}");
    }
}

#[test]
fn with_one_circle_bridge_states_go_last() {
    let removals = removals("two-bridges", Method::Cycles);
    assert_eq!(
        removals[5..],
        [("q1".to_owned(), Reason::Bridge), ("q4".to_owned(), Reason::Bridge)]
    );
}

#[test]
fn bridges_chop_vertically_and_then_horizontally() {
    let steps = steps(&textbook("diamond"), Method::Bridge);
    let chops = steps.iter().filter_map(|step| match step {
        Step::Bridges { states, .. } => Some(format!("bridges {states:?}")),
        Step::Chopped { at, parts, .. } => Some(format!("at {at:?} into {parts:?}")),
        _ => None,
    });
    assert_eq!(
        chops.collect::<Vec<_>>(),
        [
            "bridges [1, 4]",
            "at [0, 1, 4, 5] into [[], [], [2, 3], [], []]",
            "at [] into [[2], [3]]"
        ]
    );
}

#[test]
fn no_order_beats_the_exhaustive_method() {
    let definition = textbook("weights-trap");
    let length = |conversion: Conversion<'_>| conversion.run().unwrap().regex.length();
    let least = length(definition.conversion().method(Method::Exhaustive));
    let (mut rng, mut order) = (fastrand::Rng::with_seed(3), [0, 1, 2, 3, 4, 5]);
    let lengths = (0..300).map(|_| {
        rng.shuffle(&mut order);
        length(definition.conversion().order(&order))
    });
    assert_eq!(lengths.min(), Some(least));
}

#[test]
fn recording_changes_no_result() {
    let definition = textbook("ends-abb");
    for &method in Method::ALL {
        let [plain, recorded] = [false, true]
            .map(|record| definition.conversion().method(method).record(record).run().unwrap());
        assert_eq!(plain.regex.to_string(), recorded.regex.to_string(), "{}", method.name());
        assert!(plain.steps.is_empty() && recorded.steps.len() > 3, "{}", method.name());
    }
}
