//! Checks that the regex in `form.html` still accepts just what the server does.
//!
//! The test does it on every `cargo test`. For an automaton in a `.dfa` file, the command
//! `arden equiv FILE --regex REGEX` does the same without any Rust.

use std::error::Error;
use std::process::ExitCode;

use arden_automata::{Limits, Regex};

arden::dfa! {
    /// A whole number with commas between its thousands.
    dfa Amount {
        start begin;
        accept zero, one, two, three;
        begin { '0' => zero, '1'..='9' => one }
        zero {}
        one { '0'..='9' => two, ',' => comma }
        two { '0'..='9' => three, ',' => comma }
        three { ',' => comma }
        comma { '0'..='9' => hundreds }
        hundreds { '0'..='9' => tens }
        tens { '0'..='9' => three }
    }
}

const FORM: &str = include_str!("../form.html");

/// Compares the two languages exactly. The error has a shortest word on which they differ.
fn check(html: &str) -> Result<(), Box<dyn Error>> {
    let pattern = html.split("pattern=\"").nth(1).and_then(|rest| rest.split('"').next());
    let limits = Limits::default();
    let dfa = |regex| Regex::parse(regex)?.to_nfa(limits)?.minimize(limits);
    let form = dfa(pattern.ok_or("the form has no pattern")?)?;
    let Some(difference) = form.difference(&dfa(Amount::REGEX)?, limits)? else { return Ok(()) };
    let side = if difference.in_left { "form" } else { "server" };
    Err(format!("only the {side} accepts {}", difference.word).into())
}

fn main() -> ExitCode {
    if let Err(drift) = check(FORM) {
        eprintln!("{drift}");
        return ExitCode::FAILURE;
    }
    println!("the form and the server agree");
    ExitCode::SUCCESS
}

#[test]
fn the_form_has_not_drifted() {
    check(FORM).unwrap();
}

#[test]
fn a_drift_is_shown_by_a_word() {
    let drift = check(&FORM.replace("{0,2}", "*")).unwrap_err();
    assert_eq!(drift.to_string(), r#"only the form accepts "1000""#);
}
