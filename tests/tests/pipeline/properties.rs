//! On random automata, a plain interpreter, the matcher and the `regex` crate all agree.

use arden::__private::{unstable, v1};
use arden_automata::{
    Automaton, Conversion, Dialect, Error, Limits, Matcher, Method, Symbol, SymbolSet, Unit,
};
use arden_tests::interpret;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

/// Where classes begin: awkward symbols, and the ends of each UTF-8 length.
const CHAR_CUTS: &[Symbol] =
    &[0, 10, 11, 45, 46, 92, 94, 97, 98, 0x80, 0x800, 0xD7FF, 0xE001, 0x1_0000, 0x11_0000];
const BYTE_CUTS: &[Symbol] = &[0, 10, 11, 93, 97, 98, 0x80, 0xC3, 0xC4, 0xFF, 0x100];

#[derive(Clone, Debug)]
struct Subject {
    automaton: Automaton,
    words: Vec<Vec<Symbol>>,
}

fn subjects(unit: Unit, deterministic: bool) -> impl Strategy<Value = Subject> {
    let cuts = if unit == Unit::Char { CHAR_CUTS } else { BYTE_CUTS };
    // Each range joins one of three classes, or none.
    let classes = vec(0..4usize, cuts.len() - 1);
    let row = (any::<bool>(), vec(proptest::option::weighted(0.7, any::<Index>()), 3));
    let extra = vec((any::<[Index; 2]>(), vec(select(&cuts[..cuts.len() - 1]), 0..3)), 0..4);
    let words = vec(vec((0..cuts.len() - 1, any::<bool>()), 0..7), 40);
    (classes, vec(row, 1..6), extra, words).prop_map(move |(classes, rows, extra, words)| {
        let mut automaton = Automaton::new(unit);
        (0..rows.len()).for_each(|state| _ = automaton.add_state(format!("q{state}")));
        automaton.set_start(0);
        for (state, (accepting, targets)) in rows.iter().enumerate() {
            if *accepting {
                automaton.set_accepting(state);
            }
            for (range, &class) in cuts.windows(2).zip(&classes) {
                if let Some(Some(target)) = targets.get(class) {
                    automaton.add_edge(
                        state,
                        SymbolSet::range(range[0], range[1] - 1),
                        target.index(rows.len()),
                    );
                }
            }
        }
        for ([from, to], word) in extra.into_iter().filter(|_| !deterministic) {
            automaton.add_edge(
                from.index(rows.len()),
                arden_automata::Label::Word(word),
                to.index(rows.len()),
            );
        }
        let symbol =
            |&(range, low): &(usize, bool)| if low { cuts[range] } else { cuts[range + 1] - 1 };
        Subject {
            automaton,
            words: words.iter().map(|word| word.iter().map(symbol).collect()).collect(),
        }
    })
}

fn agree(subject: &Subject, conversion: Conversion<'_>) -> Result<(), TestCaseError> {
    let (automaton, limits) = (&subject.automaton, Limits::default());
    let written = automaton.to_nfa().determinize(limits)?;
    let converted = conversion.run();
    // A named method may blow up, above all on the DFA that an ambiguous NFA falls back on.
    let refused = matches!(converted, Err(Error::RegexTooLong { .. } | Error::Unsupported { .. }));
    prop_assume!(!refused || automaton.is_deterministic());
    let text = converted?.regex.prove(Dialect::Rust, &written, limits)?;
    let regex = regex::bytes::Regex::new(&text.anchored)?;
    let matcher = Matcher::new(&written.minimize(), limits)?;
    matcher.prove(&written, limits)?;
    let tables = unstable::leak(matcher.as_bytes());
    for word in &subject.words {
        let bytes: Vec<_> = match automaton.unit() {
            Unit::Char => word.iter().filter_map(|&c| char::from_u32(c)).collect::<String>().into(),
            Unit::Byte => word.iter().map(|&byte| byte as u8).collect(),
        };
        let expected = interpret(automaton, word);
        prop_assert_eq!(v1::is_match_bytes(tables, &bytes), expected, "the matcher on {:?}", word);
        prop_assert_eq!(regex.is_match(&bytes), expected, "{} on {:?}", regex, word);
    }
    Ok(())
}

fn methods() -> impl Strategy<Value = Method> {
    select(Method::ALL)
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 100,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn dfas_of_characters(subject in subjects(Unit::Char, true)) {
        agree(&subject, Conversion::new(&subject.automaton))?;
    }

    #[test]
    fn dfas_of_bytes(subject in subjects(Unit::Byte, true), method in methods()) {
        agree(&subject, Conversion::new(&subject.automaton).method(method))?;
    }

    #[test]
    fn nfas(subject in subjects(Unit::Char, false), method in methods(), simplify: bool) {
        agree(&subject, Conversion::new(&subject.automaton).method(method).simplify(simplify))?;
    }
}
