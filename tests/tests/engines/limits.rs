//! Regexes close to each engine's limits: those just within are replayed, those beyond refused.

use arden_automata::{Dfa, Dialect, Limits, Regex, Unit};
use fastrand::Rng;

use crate::cases::Case;

/// A regex of some size.
type Shape = fn(usize) -> String;

const LETTERS: Shape = |n| format!(r"\p{{L}}{{1,{n}}}");
const LITERAL: Shape = |n| "😀".repeat(n);
const CLASSES: Shape = |n| "[ab]".repeat(n);
const NEGATED: Shape = |n| "[^ab]".repeat(n);
const UNIONS: Shape = |n| "(ab|c)".repeat(n);
const LOOPS: Shape = |n| "(ab|c)*d".repeat(n);
const COUNTED: Shape = |n| format!("([ab]é|[^a-c😀]){{0,{n}}}");
const SPLIT: Shape = |n| format!("a{{{n}}}");
const RANGES: Shape = |n| format!("[{}]", String::from_iter(('一'..).step_by(2).take(n)));
const WORDS: Shape = |n| {
    let mut rng = Rng::with_seed(1);
    let word = |_| (0..8).map(|_| rng.lowercase()).collect::<String>();
    (0..n).map(word).collect::<Vec<_>>().join("|")
};

/// A dialect and a shape, with a size that it says and a larger one that it refuses.
const LIMITS: &[(Dialect, Shape, usize, usize)] = &[
    (Dialect::Rust, LETTERS, 230, 250),
    (Dialect::EcmaScript, LITERAL, 14_000, 16_000),
    (Dialect::EcmaScript, NEGATED, 3_700, 4_000),
    (Dialect::EcmaScript, UNIONS, 1_300, 1_500),
    (Dialect::Pcre, CLASSES, 1_980, 1_990),
    (Dialect::Pcre, UNIONS, 4_300, 4_400),
    (Dialect::Pcre, COUNTED, 600, 700),
    (Dialect::Pcre, WORDS, 3_400, 3_500),
    (Dialect::Java, CLASSES, 3_900, 4_100),
    (Dialect::Java, UNIONS, 700, 800),
    (Dialect::Java, LOOPS, 460, 500),
    (Dialect::Java, RANGES, 4_000, 4_001),
    (Dialect::Postgres, SPLIT, 29_000, 31_000),
    (Dialect::Postgres, UNIONS, 4_900, 5_100),
];

/// The cases for one dialect alone.
pub(crate) fn cases(dialect: Dialect) -> Vec<Case> {
    let within = LIMITS.iter().filter(|limit| limit.0 == dialect);
    let regexes = within.map(|(_, shape, size, _)| shape(*size));
    let case = |regex: String| {
        let name: String = regex.chars().take(30).collect();
        let mut case = Case::written(&name, &regex, 20);
        // It takes seconds on a word that runs through so many states. Loading is what counts here.
        if dialect == Dialect::Postgres {
            case.words.retain(|(word, _)| word.len() < 1_000);
        }
        assert!(case.pattern(dialect).is_some(), "{} refuses {name}", dialect.name());
        case
    };
    regexes.map(case).collect()
}

#[test]
fn what_an_engine_would_not_load_is_refused() {
    for (dialect, shape, _, size) in LIMITS {
        // The refusal comes before the comparison, so any automaton will do.
        let regex = Regex::parse(&shape(*size)).unwrap();
        let error =
            regex.prove(*dialect, &Dfa::nothing(Unit::Char), Limits::default()).unwrap_err();
        let expected = format!("there is no `{}` regex", dialect.name());
        assert!(error.to_string().starts_with(&expected), "{dialect:?} at {size}: {error:.200}");
    }
}

#[test]
fn a_list_of_ten_thousand_words_loads() {
    let case = Case::written("words", &WORDS(10_000), 0);
    let regex = regex::Regex::new(&case.pattern(Dialect::Rust).unwrap()).unwrap();
    assert!(regex.is_match(&WORDS(1)) && !regex.is_match("word"));
}
