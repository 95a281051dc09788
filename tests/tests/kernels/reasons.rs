//! Items that are split or have reasons, as `dfa!` gives them to a user.

use arden::{Language, Stream, Valid};
use arden_compiler::Check;
use arden_tests::{definition, lang};

arden::dfa! {
    #[dfa(message = "needs a digit")]
    let digit = contains('0'..='9');
    #[dfa(message = "needs a \"capital\" {A-Z}")]
    let capital = contains(class(r"\p{Lu}"));

    #[dfa(regex = false)]
    lang Password = len(8..=64) & digit & !contains(" ") & capital & !ends_with("!");

    #[dfa(regex = false)]
    lang Note = len(..=300_000) & regex("[^<>]*") & digit;

    lang Digits = regex("[0-9]+");
}

fn reason<L: Language>(text: &str) -> Option<&'static str> {
    L::check(text).unwrap_err().reason()
}

#[test]
fn the_reason_is_that_of_the_first_condition_that_fails() {
    assert_eq!(Password::check("Élan-vit4l"), Ok(()));
    assert_eq!(reason::<Password>("ééééééé"), Some("must have at least 8 characters"));
    assert_eq!(reason::<Password>(&"a ".repeat(33)), Some("must have at most 64 characters"));
    assert_eq!(reason::<Password>(&"é".repeat(64)), Some("needs a digit"));
    assert_eq!(reason::<Password>("abcdefg1"), Some("needs a \"capital\" {A-Z}"));
    // The digit comes after the place where the match failed.
    assert_eq!(reason::<Password>("abc defg1"), None);
    assert_eq!(reason::<Password>("Abcdefg1!"), None);
    assert_eq!(reason::<Digits>("x"), None);
}

#[test]
fn a_reason_replaces_the_text_and_nothing_else() {
    let rejection = Password::check("abc defg").unwrap_err();
    assert_eq!(rejection.to_string(), "needs a digit");
    assert_eq!((rejection.offset(), rejection.found()), (3, Some(' ')));
    let without = Password::check("abc def1").unwrap_err();
    assert!(without.to_string().starts_with("unexpected ' ' at byte 3"), "{without}");
    assert!(rejection.expected().eq(without.expected()));
    assert_ne!(rejection, without);
}

#[test]
fn serde_and_clap_show_the_reason() {
    let error = serde_json::from_str::<Valid<Password>>(r#""Abcdefgh""#).unwrap_err();
    assert!(error.to_string().starts_with("invalid Password: needs a digit"), "{error}");

    let argument = clap::Arg::new("password").value_parser(clap::value_parser!(Valid<Password>));
    let error =
        clap::Command::new("login").arg(argument).try_get_matches_from(["login", "Abcdefgh"]);
    assert!(error.unwrap_err().to_string().contains(": needs a digit\n"));
}

#[test]
fn a_rule_past_max_states_has_every_function() {
    const { assert!(Note::is_match_const("é1") && !Note::is_match_const("é")) };
    const START: Stream = Note::stream();

    let full = "é".repeat(299_999) + "1";
    let over = full.clone() + "é";
    assert!(Note::is_match(&full) && Note::is_match_bytes(full.as_bytes()));
    assert!(!Note::is_match(&over) && !Note::is_match_bytes(b"1\xFF"));
    assert_eq!(Note::longest_prefix(&over), Some(full.len()));
    assert_eq!(Note::check(&over).unwrap_err().offset(), full.len());

    // The last place is kept for the digit.
    let mut stream = START;
    stream.feed("é".repeat(299_999).as_bytes());
    assert!(!stream.is_dead());
    stream.feed(&"é".as_bytes()[..1]);
    assert!(stream.is_dead());
}

#[test]
fn a_host_name_takes_under_16_kib() {
    let label = "[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?";
    for host in [
        format!(r#"len(..=253) & regex(r"{label}(\.{label})*")"#),
        format!(r#"regex(r"(?=.{{1,253}}$){label}(\.{label})*")"#),
        format!(r#"regex(".{{4,253}}") & regex(r"({label}\.)+[a-z]{{2,63}}")"#),
    ] {
        let matcher = lang(&host).matcher().unwrap();
        assert!(matcher.split.size() < 16 << 10, "{host}: {} bytes", matcher.split.size());
        assert!(!matcher.reasons.iter().any(|it| matches!(it.check, Check::Tables(_))), "{host}");
    }
}

#[test]
fn a_small_table_is_not_split() {
    let matcher = lang(r#"regex("[a-z0-9.-]{3,63}") & !contains("..")"#).matcher().unwrap();
    assert!(matcher.split.as_whole().is_some() && matcher.reasons.is_empty());
}

#[test]
fn a_reason_shares_the_tables_that_exist() {
    let last = |text: &str| definition(text).matcher().unwrap().reasons.pop().unwrap().check;
    assert!(matches!(last("lang A = int(1..=65535);"), Check::WholeRule));
    let text = r#"#[dfa(message = "no")] let a = regex("(ab?)*"); lang A = len(..=5000) & a;"#;
    assert!(matches!(last(text), Check::Part(0)));
}
