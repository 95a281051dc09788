//! The corpus, through both the macro and the build helper.

use arden_automata::Symbol;
use arden_tests::{corpus, interpret};
use regex::Regex;

struct Item {
    regex: &'static str,
    pattern: &'static str,
    is_match: fn(&str) -> bool,
    is_match_const: fn(&str) -> bool,
}

macro_rules! item {
    ($item:ty) => {
        Item {
            regex: <$item>::REGEX,
            pattern: <$item>::PATTERN,
            is_match: <$item>::is_match,
            is_match_const: <$item>::is_match_const,
        }
    };
}

macro_rules! corpus {
    ($($case:literal $item:ident { $($text:tt)* })*) => {
        mod from_macro {
            $(arden::dfa! { $($text)* })*
        }

        mod from_file {
            $(arden::include_dfa!($case);)*
        }

        const ITEMS: &[(&str, Item, Item)] =
            &[$(($case, item!(from_macro::$item), item!(from_file::$item))),*];
    };
}

include!(concat!(env!("OUT_DIR"), "/corpus.rs"));

#[test]
fn both_routes_give_the_same_regexes() {
    assert_eq!(ITEMS.len(), corpus::cases().len());
    for (case, from_macro, from_file) in ITEMS {
        assert_eq!(from_macro.regex, from_file.regex, "{case}");
        assert_eq!(from_macro.pattern, from_file.pattern, "{case}");
    }
}

#[test]
fn regexes() {
    let lines = ITEMS.iter().map(|(case, item, _)| format!("{case}: {}\n", item.regex));
    insta::assert_snapshot!(lines.collect::<String>());
}

#[test]
fn matchers_and_regexes_agree_with_the_automaton() {
    let (mut rng, mut verdicts) = (fastrand::Rng::with_seed(2), [0, 0]);
    for (case, from_macro, from_file) in ITEMS {
        let definition = corpus::case(case).definition();
        let regex = Regex::new(from_macro.regex).unwrap();
        let embedded = Regex::new(&format!("^<{}>$", from_macro.pattern)).unwrap();
        for _ in 0..60 {
            let symbols = wander(definition.minimal(), &mut rng);
            let word: String =
                symbols.iter().filter_map(|&symbol| char::from_u32(symbol)).collect();
            let expected = interpret(&definition.automaton, &symbols);
            verdicts[usize::from(expected)] += 1;
            for item in [from_macro, from_file] {
                assert_eq!((item.is_match)(&word), expected, "{case} on {word:?}");
                assert_eq!((item.is_match_const)(&word), expected, "{case} on {word:?}");
            }
            assert_eq!(regex.is_match(&word), expected, "{case} on {word:?}");
            assert_eq!(embedded.is_match(&format!("<{word}>")), expected, "{case} on {word:?}");
        }
    }
    assert!(verdicts.iter().all(|&count| count > 1_000), "one verdict is rare: {verdicts:?}");
}

/// An accepted word, which half the time then has one symbol changed or dropped.
fn wander(dfa: &arden_automata::Dfa, rng: &mut fastrand::Rng) -> Vec<Symbol> {
    let (mut state, mut word) = (arden_automata::Dfa::START, Vec::new());
    while !(dfa.is_accepting(state) && rng.usize(..4) == 0)
        && let Some((set, next)) = rng.choice(dfa.edges(state))
    {
        word.extend(
            rng.choice(set.ranges()).map(|&(low, high)| if rng.bool() { low } else { high }),
        );
        state = next;
    }
    if !word.is_empty() && rng.bool() {
        let at = rng.usize(..word.len());
        word.splice(at..=at, rng.bool().then(|| rng.u32(0x20..0x7F)));
    }
    word
}
