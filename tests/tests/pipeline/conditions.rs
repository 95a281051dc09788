//! `len`, `int`, messages, and rules as several constraints.

use arden_automata::{Automaton, Constraints, Dialect};
use arden_compiler::Definition;
use arden_compiler::files::Source;
use arden_formats::{Machine, Target};
use arden_tests::{definition, lang, probes, rules};
use fastrand::Rng;
use regex::Regex;

arden::dfa! {
    // Neither name is reserved.
    let len = "x";
    let int = len + len(1);

    lang Pair = int;
    lang Port = int(1..=65535);
    lang Offset = int(-128..128) | int(1_000..);
    lang Packet = len(2..4) & starts_with(b"\xFF");

    #[dfa(regex = false, constraints(sql, schema, lookahead))]
    lang Bucket = regex("[a-z.]*") & len(3..=63) & !contains("..") & !ends_with("xs") & contains("b");
}

#[test]
fn lengths_and_integers() {
    assert!(Pair::is_match("xé") && !Pair::is_match("xee"));
    assert!(Packet::is_match_bytes(b"\xFF\xC3\xA9") && !Packet::is_match_bytes(b"\xFF\xC3\xA9a"));
    for number in (-200..1_100).chain(65_500..65_600) {
        assert_eq!(Port::is_match(&number.to_string()), (1..=65_535).contains(&number));
        assert_eq!(
            Offset::is_match(&number.to_string()),
            (-128..128).contains(&number) || number >= 1_000
        );
    }
    assert!(lang("int(0..=65535)").prover().prove(Dialect::Rust).unwrap().anchored.len() <= 78);
    let widest = lang(&format!("int({}..={})", i128::MIN, i128::MAX));
    let regex = Regex::new(&widest.prover().prove(Dialect::Rust).unwrap().anchored).unwrap();
    assert!(regex.is_match(&i128::MIN.to_string()) && !regex.is_match(&i128::MIN.to_string()[1..]));
}

/// Checks the constraints against the item, with the `regex` crate.
fn checked(item: &Definition, context: &str) -> Constraints {
    let constraints = item.constraints(Dialect::Rust).unwrap_or_else(|e| panic!("{context}: {e}"));
    let only = &constraints.alternatives[0];
    let patterns =
        only.patterns.iter().map(|one| (Regex::new(&one.proven.search).unwrap(), one.negated));
    let patterns: Vec<_> = patterns.collect();
    for (word, expected) in probes::words(item.minimal(), 70) {
        let Ok(word) = str::from_utf8(&word) else { continue };
        let holds = only.lengths.contains(word.chars().count())
            && patterns.iter().all(|(regex, negated)| regex.is_match(word) != *negated);
        assert_eq!(holds, expected, "{context} on {word:?}: {}", constraints.to_schema(None));
    }
    constraints
}

#[test]
fn typical_rules_are_short_and_linear() {
    for (rule, most) in rules::typical().into_iter().chain([(rules::host_name(), 90)]) {
        let constraints = lang(&rule).constraints(Dialect::EcmaScript).unwrap();
        assert!(constraints.size() <= most, "{rule}: {}", constraints.to_schema(None));
        assert_eq!(constraints.risk(), None, "{rule}");
    }
}

#[test]
fn random_rules_keep_their_language() {
    let (rng, mut split) = (&mut Rng::with_seed(1), 0);
    for _ in 0..60 {
        let rule = rules::random(rng);
        split += usize::from(!checked(&lang(&rule), &rule).is_one_regex());
    }
    assert!((20..60).contains(&split), "{split}");
}

#[test]
fn bounds_are_found_in_a_written_automaton() {
    let rule = lang(r#"regex("[a-z]+(-[a-z]+)*") & len(3..=40)"#);
    let text = Machine::new("Name", Automaton::from(rule.minimal())).write(Target::Dfa).unwrap();
    let constraints = checked(&definition(&text), "the automaton");
    assert!(constraints.to_schema(None).contains(r#""minLength": 3, "maxLength": 40"#));
    assert!(constraints.size() <= 18, "{}", constraints.to_schema(None));
}

#[test]
fn a_blocklist_is_its_words() {
    let rng = &mut Rng::with_seed(1);
    let word = |_| (0..rng.usize(4..=10)).map(|_| rng.lowercase()).collect::<String>();
    let words: Vec<_> = (0..1_000).map(word).collect();
    let rule = lang(&format!(r#"!contains("{}")"#, words.join(r#"" | ""#)));
    let constraints = rule.constraints(Dialect::EcmaScript).unwrap();
    assert!(constraints.size() <= words.concat().len() + 1_100);
    assert_eq!(constraints.risk(), None);
}

#[test]
fn conditions_past_the_limits_are_proven_one_by_one() {
    let letters: String = ('a'..='l').map(|letter| format!(" & contains({letter:?})")).collect();
    let item = definition(&format!(
        r#"#[dfa(max_states = 500, accepts("lkjihgfedcba"), rejects("abc"))] lang All = len(..=99){letters};"#
    ));
    assert!(item.require_automaton().unwrap_err().advice().unwrap().contains(r#""maxLength": 99"#));
    assert_eq!(item.constraints(Dialect::Re2).unwrap().size(), 12);
}

#[test]
fn a_schema_needs_no_regex() {
    let mut schema = schemars::schema_for!(arden::Valid<Bucket>);
    ["$schema", "title"].iter().for_each(|key| _ = schema.remove(*key));
    assert_eq!(schema.to_value(), Bucket::CONSTRAINTS_SCHEMA.parse::<serde_json::Value>().unwrap());
    assert!(Bucket::CONSTRAINTS_SCHEMA.contains(r#""minLength": 3, "maxLength": 63"#));
    assert!(Bucket::CONSTRAINTS_SQL.starts_with("char_length(VALUE) BETWEEN 3 AND 63 AND "));
    assert!(Bucket::CONSTRAINTS_LOOKAHEAD.contains(r"(?=[\s\S]{3,63}$)"));
}

#[test]
fn mistakes_are_shown_on_their_token() {
    let digit = r#"#[dfa(message = "needs a digit")] let digit = contains('0'..='9');"#;
    for (text, message, token) in [
        ("lang A = len(5..5);", "is empty", "5..5"),
        ("lang A = len(9..=3);", "runs backwards", "9..=3"),
        ("lang A = int(-1..=-5);", "runs backwards", "-1..=-5"),
        (&format!("lang A = int(..={});", u128::MAX), "does not fit", &*u128::MAX.to_string()),
        ("lang A = 0..=65535;", "`int(0..=65535)`", "65535"),
        (r#"#[dfa(message = " ")] let a = "a";"#, "is empty", r#"" ""#),
        (&format!("{digit} lang A = !digit;"), "put the `!` inside", r#""needs a digit""#),
        (&format!(r#"{digit} lang A = digit | "a";"#), "never be shown", r#""needs a digit""#),
        (
            &format!("{digit} lang A = int(0..) & digit;"),
            "an earlier condition",
            r#""needs a digit""#,
        ),
    ] {
        let source = Source::new("test.dfa", text);
        let diagnostics = source.check(Default::default()).diagnostics;
        assert!(source.render(&diagnostics, false).contains(message), "{text}");
        assert_eq!((diagnostics.len(), &text[source.locate(&diagnostics[0])]), (1, token));
    }
    let source = Source::new("test.dfa", format!("{digit} lang A = digit & int(0..);"));
    assert!(source.check(Default::default()).diagnostics.is_empty());
}
