//! What the regexes cost an engine that backtracks.

use arden_automata::{Dialect, Effort, Proven, Risk};
use arden_compiler::Definition;
use arden_tests::backtracker::{Backtracker, GIVE_UP};
use arden_tests::{corpus, definition, lang};
use fastrand::Rng;

/// The manual promises that no place is reached in more ways than this.
const MAX_WAYS: u32 = 8;

fn proven(item: &Definition, dialect: Dialect) -> Proven {
    item.prover().prove(dialect).unwrap_or_else(|error| panic!("{}: {error}", item.name()))
}

fn most_visits(item: &Definition, regex: &str) -> u32 {
    Backtracker::new(regex).most_visits(item.minimal(), 40, &mut Rng::with_seed(1))
}

fn assert_linear(item: &Definition, context: &str) {
    let Proven { bare, risk, .. } = proven(item, Dialect::Python);
    assert_eq!(risk, None, "{context}: {bare}");
    assert!(most_visits(item, &bare) <= MAX_WAYS, "{context}: {bare}");
}

const PASSWORD: &str = r#"regex("[ -~]{8,}") & contains(class("[A-Za-z]")) & contains('0'..='9')"#;

#[test]
fn rules_whose_shortest_regex_is_slow() {
    for rule in [r#"regex(r"[0-9]+(\.[0-9]*)?")"#, r#"regex(r"[^(\n]*\([^)\n]*\).*")"#, PASSWORD] {
        let mut item = lang(rule);
        assert_linear(&item, rule);
        item.options.shortest = true;
        let shortest = proven(&item, Dialect::Python);
        assert_eq!(shortest.risk, Some(Risk::Polynomial), "{rule}");
        assert_eq!(most_visits(&item, &shortest.bare), GIVE_UP, "{}", shortest.bare);
        assert_eq!(proven(&lang(rule), Dialect::Re2).bare, shortest.bare);
    }
}

#[test]
fn nested_small_counts_are_a_loop() {
    let source = "(([a-z]+ ?){1,4},?){1,4}";
    let item = lang(&format!("regex({source:?})"));
    assert_eq!(most_visits(&item, source), GIVE_UP);
    assert_linear(&item, source);
    assert_ne!(proven(&item, Dialect::Rust).bare, source);
}

#[test]
#[ignore = "slow: `.ci/run` runs it"]
fn the_corpus_is_linear() {
    for case in corpus::cases() {
        assert_linear(&case.definition(), case.name);
    }
}

#[test]
fn random_rules_are_linear() {
    fn regex(rng: &mut Rng, depth: usize) -> String {
        if depth == 0 {
            let leaves = ["a", "b", "c", "ab", "[ab]*", "[bc]+", "[a-c]*", "a?", "[ac]{1,6}"];
            return rng.choice(leaves).unwrap().to_owned();
        }
        let (x, y) = (regex(rng, depth - 1), regex(rng, depth - 1));
        match rng.usize(..6) {
            0 => format!("({x}|{y})"),
            1 => format!("({x}){}", rng.choice(["*", "+", "?", "{1,3}"]).unwrap()),
            _ => format!("{x}{y}"),
        }
    }
    let (rng, mut slow_sources) = (&mut Rng::with_seed(7), 0);
    for round in 0..120 {
        let (first, second) = (regex(rng, 2), regex(rng, 1));
        let rule = match round % 3 {
            0 => format!("regex({first:?})"),
            1 => format!("regex({first:?}) & contains(regex({second:?}))"),
            _ => format!("regex({first:?}) - ends_with(regex({second:?}))"),
        };
        let item = lang(&rule);
        if !item.minimal().is_empty() {
            assert_linear(&item, &rule);
            let shortest = proven(&item, Dialect::Re2).bare;
            slow_sources += usize::from(most_visits(&item, &shortest) > MAX_WAYS);
        }
    }
    assert!(slow_sources >= 5, "only {slow_sources} rules needed another regex");
}

#[test]
fn without_a_linear_regex_within_the_limit_the_risk_is_told() {
    let text = r#"
        #[dfa(max_regex_len = 26, dialects(python))]
        lang Pets = regex("[a-z]*cat[a-z]*dog[a-z]*");"#;
    assert_eq!(proven(&definition(text), Dialect::Python).risk, Some(Risk::Polynomial));
    let source = arden_compiler::files::Source::new("test.dfa", text);
    let rust =
        source.check(Default::default()).compile().to_rust(&quote::quote!(::arden)).to_string();
    assert!(rust.contains("in a JSON Schema, a backtracking engine may take quadratic time"));
    assert!(
        rust.contains("in the `python` dialect, a backtracking engine may take quadratic time")
    );
}

#[test]
fn java_and_pcre_get_loops_that_take_no_stack() {
    let item = lang(r#"regex(r"[a-z][a-z.]*[a-z]\.com")"#);
    assert_eq!(proven(&item, Dialect::Python).bare, r"([a-z]\.*)+[a-z]\.com");
    for dialect in [Dialect::Java, Dialect::Pcre] {
        assert_eq!(proven(&item, dialect).anchored, r"^[a-z][.a-z]*[a-z]\.com\z");
    }
    let counted = lang(r#"regex("(a|bc){1,1400}")"#);
    assert_eq!(proven(&counted, Dialect::Java).anchored, r"^(a|bc){1,1400}+\z");
    assert_eq!(proven(&counted, Dialect::Pcre).anchored, r"^(?:a|bc){1,1400}\z");
}

#[test]
fn the_classic_password_rule_builds_at_every_length() {
    for length in 6..=10 {
        let letters =
            ["a", "b", "c", "d"].map(|letter| format!(" & contains({letter:?})")).concat();
        let mut item = lang(&format!(r#"regex(".{{{length},}}"){letters}"#));
        let default = proven(&item, Dialect::Rust).bare.len();
        item.options.effort = Effort::Fast;
        assert!(default <= proven(&item, Dialect::Rust).bare.len());
    }
}

#[test]
fn a_search_with_the_pattern_finds_the_longer_word() {
    for rule in [r#""F" | "FBCD""#, r#"regex("F|FBCD")"#, r#"'A'..='Z' | "FBCD""#] {
        let Proven { embeddable, bare, .. } = proven(&lang(rule), Dialect::Rust);
        for pattern in [embeddable, bare] {
            let found = regex::Regex::new(&pattern).unwrap().find("xFBCD").unwrap();
            assert_eq!(found.as_str(), "FBCD", "{pattern}");
        }
    }
}
