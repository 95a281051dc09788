//! `any::<Valid<L>>()`: what it draws, and what that shrinks to.

use std::collections::BTreeSet;

use arden::{Language, Valid};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::{TestError, TestRunner};

arden::dfa! {
    lang Slug = regex("[a-z]+(-[a-z]+)*") & !starts_with("admin");
    lang Port = int(1..=65535);
    lang Pairs = "ab".repeat(2..=9);
    lang Word = regex(r"\p{L}{2,12}");
    lang Greek = regex("[α-ω]{1,5}€?");
    lang OnlyEmpty = "";
    #[allow(unused)]
    lang Nothing = regex("a") & regex("b");
    lang NotText = b"\x89PNG";

    #[dfa(regex = false)]
    lang Bytes = regex(r"(?-u)[\x80-\xFF]{1,7}");

    let label = regex("[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?");
    #[dfa(regex = false)]
    lang Host = (label + ("." + label).star()) & len(..=253);

    #[dfa(regex = false)]
    lang Password = len(8..=64) & contains('a'..='z') & contains('A'..='Z') & contains('0'..='9')
        & !contains(" ");

    #[dfa(regex = false)]
    lang Note = len(1..=5000);

    // Its product has over a million states, and no part alone needs more than one symbol.
    #[dfa(regex = false, max_states = 1000)]
    lang Letters = len(..=40) & contains("a") & contains("b") & contains("c") & contains("d")
        & contains("e") & contains("f") & contains("g") & contains("h") & contains("i")
        & contains("j") & contains("k") & contains("l") & contains("m") & contains("n")
        & contains("o") & contains("p") & contains("q") & contains("r") & contains("s")
        & contains("t");

    // Each part can be met, but not all of them in so few symbols.
    #[dfa(regex = false, max_states = 100)]
    lang Crowded = len(..=7) & contains("a") & contains("b") & contains("c") & contains("d")
        & contains("e") & contains("f") & contains("g") & contains("h");

    // One part fills the whole length, and the others must fit inside it.
    #[dfa(regex = false, max_states = 200)]
    lang Code = regex("[a-z]{6}-[a-z]{6}") & contains("a") & contains("b") & contains("c")
        & contains("d") & contains("e") & contains("f") & contains("g") & contains("h")
        & contains("i") & contains("j") & contains("k") & contains("l");

    dfa Div3 {
        start r0;
        accept r0;
        r0 { '0' => r0, '1' => r1 }
        r1 { '0' => r2, '1' => r0 }
        r2 { '0' => r1, '1' => r2 }
    }
}

const DRAWS: usize = 200;

fn draws<L: Language + 'static>() -> Vec<String> {
    let mut runner = TestRunner::deterministic();
    let draw = |_| any::<Valid<L>>().new_tree(&mut runner).unwrap().current().into_string();
    (0..DRAWS).map(draw).inspect(|text| assert!(L::is_match(text), "{text:?}")).collect()
}

#[track_caller]
fn assert_reaches<L: Language + 'static>(shortest: usize, longest: usize) {
    let lengths: Vec<_> = draws::<L>().iter().map(|text| text.chars().count()).collect();
    for bound in [shortest, longest] {
        let hits = lengths.iter().filter(|&&length| length == bound).count();
        assert!(hits >= DRAWS / 16, "{hits} of length {bound} in {lengths:?}");
    }
}

/// What proptest reports for a test that `fails`. Every value on the way is checked.
fn minimal<L: Language + 'static>(fails: impl Fn(&str) -> bool) -> String {
    let result = TestRunner::deterministic().run(&any::<Valid<L>>(), |value| {
        prop_assert!(L::is_match(&value) && !fails(&value));
        Ok(())
    });
    let Err(TestError::Fail(_, value)) = result else { panic!("no failure: {result:?}") };
    assert!(fails(&value), "{value:?}");
    value.into_string()
}

#[test]
fn one_table_reaches_both_bounds() {
    assert!(Pairs::__rule_v2().is_none());
    assert_reaches::<Port>(1, 5);
    assert_reaches::<Pairs>(4, 18);
    assert_reaches::<Word>(2, 12);
    assert_reaches::<Greek>(1, 6);
    assert_reaches::<OnlyEmpty>(0, 0);
}

#[test]
fn a_split_matcher_reaches_both_bounds() {
    assert!(Host::__rule_v2().is_some());
    assert_reaches::<Host>(1, 253);
    assert_reaches::<Password>(8, 64);
    assert_reaches::<Note>(1, 5000);
}

#[test]
fn a_rule_past_max_states_reaches_both_bounds() {
    assert_reaches::<Letters>(20, 40);
    assert_reaches::<Code>(13, 13);
    for texts in [draws::<Letters>(), draws::<Code>()] {
        assert!(BTreeSet::from_iter(texts).len() > DRAWS * 9 / 10);
    }
}

#[test]
fn a_language_without_a_maximum_has_many_lengths() {
    let lengths: BTreeSet<_> = draws::<Slug>().iter().map(String::len).collect();
    assert_eq!((lengths.first(), lengths.last()), (Some(&1), Some(&64)));
    assert!(lengths.len() > 32);
}

#[test]
fn characters_vary() {
    let seen: BTreeSet<_> = draws::<Host>().concat().chars().collect();
    assert_eq!(String::from_iter(seen), "-.0123456789abcdefghijklmnopqrstuvwxyz");
    assert!(draws::<Host>().iter().any(|host| host.split('.').any(|label| label.len() == 63)));

    for texts in [draws::<Word>(), draws::<Password>()] {
        let widths: BTreeSet<_> = texts.concat().chars().map(char::len_utf8).collect();
        assert!(widths.is_superset(&[1, 3, 4].into()), "{widths:?}");
    }
}

#[test]
fn a_language_of_bytes_gives_its_strings() {
    let texts = draws::<Bytes>();
    assert_eq!(BTreeSet::from_iter(texts.iter().map(String::len)), (2..=7).collect());
    assert_eq!(minimal::<Bytes>(|_| true), "\u{80}");
}

#[test]
fn a_language_without_strings_aborts_the_test() {
    fn assert_aborts<L: Language + 'static>() {
        let result = TestRunner::deterministic().run(&any::<Valid<L>>(), |_| Ok(()));
        let Err(TestError::Abort(reason)) = result else { panic!("{result:?}") };
        assert_eq!(reason.message(), format!("found no string in the language `{}`", L::NAME));
    }
    assert_aborts::<Nothing>();
    assert_aborts::<NotText>();
    assert_aborts::<Crowded>();
}

#[test]
fn values_shrink_to_the_simplest_that_fails() {
    assert_eq!(minimal::<Slug>(|_| true), "a");
    assert_eq!(minimal::<Slug>(|slug| slug.contains('-')), "a-a");
    assert_eq!(minimal::<Slug>(|slug| slug.chars().any(|c| c >= 'm')), "m");
    assert_eq!(minimal::<Host>(|host| host.len() >= 60), "a".repeat(60));
    assert_eq!(minimal::<Host>(|host| host.len() > 250).len(), 251);
    assert_eq!(minimal::<Password>(|_| true), "aaaaaa0A");
    assert_eq!(minimal::<Password>(|text| text.contains('!')).len(), 8);
    assert_eq!(minimal::<Letters>(|_| true), "abcdefghijklmnopqrst");
    assert_eq!(minimal::<Div3>(|bits| bits.contains('1')), "11");
    assert_eq!(minimal::<Note>(|note| note.chars().count() > 4000), "a".repeat(4001));
}

#[test]
fn shrinking_stays_valid_and_ends_whatever_the_test_says() {
    fn walk<L: Language + 'static>(length: fn(&str) -> usize) {
        let mut runner = TestRunner::deterministic();
        for period in 2..8 {
            let mut tree = any::<Valid<L>>().new_tree(&mut runner).unwrap();
            let mut failing = tree.current();
            let (mut goes_on, mut step) = (tree.simplify(), 0);
            while goes_on {
                let value = tree.current();
                assert!(L::is_match(&value) && length(&value) <= length(&failing));
                step += 1;
                goes_on = if step % period == 0 {
                    failing = value;
                    tree.simplify()
                } else {
                    tree.complicate()
                };
            }
            assert_eq!(tree.current(), failing);
        }
    }
    let chars = |text: &str| text.chars().count();
    walk::<Host>(chars);
    walk::<Password>(chars);
    walk::<Word>(chars);
    walk::<Bytes>(str::len);
    walk::<Code>(chars);
}

proptest! {
    #[test]
    fn it_is_a_parameter_of_the_macro(slug: Valid<Slug>) {
        prop_assert!(!slug.starts_with("admin"));
    }
}
