//! The crate `arden`, with the features `macros`, `std`, `alloc`, `serde` and `schemars`.
//! This file is frozen: never edit it.

use std::borrow::Borrow;
use std::collections::HashSet;
use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::io::Write;
use std::ops::RangeInclusive;

use arden::{Language, Rejection, Stream, Valid};
use regex::Regex;

use super::implements;

arden::dfa! {
    lang Number = regex(r"[0-9]+(\.[0-9]+)?");
    lang Accented = "é".plus();
}

mod included {
    arden::include_dfa!("format-ipv4");
}

#[test]
fn inherent_members() {
    const _: () = assert!(Number::is_match_const("2.5") && !Number::is_match_const("2."));
    let _unit_struct = Number;
    assert_eq!(Number::NAME, "Number");
    assert!(Number::is_match("3.14") && !Number::is_match("3.14\n"));
    assert!(Number::is_match_bytes(b"3") && !Number::is_match_bytes(b"3.\xFF"));
    assert_eq!(Number::check("3"), Ok(()));
    assert_eq!(Number::longest_prefix("3.14.15"), Some(4));
    assert_eq!(Number::longest_prefix("x"), None);

    let anchored = Regex::new(Number::REGEX).unwrap();
    assert!(anchored.is_match("3.14") && !anchored.is_match("x3") && !anchored.is_match("3x"));
    let embedded = Regex::new(&format!("^<{}>$", Number::PATTERN)).unwrap();
    assert!(embedded.is_match("<3.14>") && !embedded.is_match("<3.>"));
    assert_eq!(embedded.captures_len(), 1);
}

#[test]
fn the_language_trait() {
    fn generic<L: Language>() {
        let [name, regex, pattern]: [&'static str; 3] = [L::NAME, L::REGEX, L::PATTERN];
        assert_eq!([name, regex, pattern], ["Number", Number::REGEX, Number::PATTERN]);
        assert!(L::is_match("1") && L::is_match_bytes(b"1") && L::check("x").is_err());
        assert_eq!(L::longest_prefix("12x"), Some(2));
        assert!(!L::stream().is_accepting());
    }
    generic::<Number>();
}

#[test]
fn rejections() {
    implements!(Rejection: Clone + Debug + Display + Eq + Error);
    let rejection: Rejection = Number::check("12x").unwrap_err();
    assert_eq!((rejection.offset(), rejection.found()), (2, Some('x')));
    let expected: Vec<RangeInclusive<char>> = rejection.expected().clone().collect();
    assert_eq!(expected, ['.'..='.', '0'..='9']);
    assert!(rejection.expected_end());

    let cut_short = Number::check("1.").unwrap_err();
    assert_eq!((cut_short.offset(), cut_short.found(), cut_short.expected_end()), (2, None, false));
    assert_ne!(cut_short, rejection);
    assert_eq!(Accented::check("éè").unwrap_err().offset(), 2);
}

#[test]
fn streams() {
    implements!(Stream: Clone + Debug + Write);
    let mut stream: Stream = const { Accented::stream() };
    stream.feed(b"\xC3");
    assert!(!stream.is_accepting() && !stream.is_dead());
    stream.write_all(b"\xA9").unwrap();
    stream.flush().unwrap();
    let saved = stream.clone();
    stream.feed(b"x");
    assert!(saved.is_accepting() && stream.is_dead());
    assert!(stream.write_all(b"more").is_ok());
}

#[test]
fn valid_strings() {
    implements!(Valid<Number>: Clone + Debug + Display + Ord + Hash);
    let valid: Valid<Number> = "12".parse().unwrap();
    assert_eq!(Valid::try_from("12"), Ok(valid.clone()));
    assert_eq!(Valid::try_from(String::from("12")), Ok(valid.clone()));
    let refused: [Result<Valid<Number>, Rejection>; 3] =
        ["1x".parse(), "1x".try_into(), String::from("1x").try_into()];
    assert_eq!(refused.map(|result| result.unwrap_err().offset()), [1; 3]);

    let views: [&str; 4] = [valid.as_str(), &valid, valid.as_ref(), valid.borrow()];
    assert_eq!(views, ["12"; 4]);
    assert!(valid == "12" && valid == *"12" && valid < "2".parse().unwrap());
    assert_eq!(format!("{valid} {valid:?}"), "12 \"12\"");
    assert!(HashSet::from([valid.clone()]).contains("12"));
    assert_eq!([String::from(valid.clone()), valid.into_string()], ["12"; 2]);
}

#[test]
fn serde_and_schemars() {
    let valid: Valid<Number> = serde_json::from_str(r#""1.5""#).unwrap();
    assert_eq!(serde_json::to_string(&valid).unwrap(), r#""1.5""#);
    assert!(serde_json::from_str::<Valid<Number>>(r#""1.""#).is_err());

    let schema = serde_json::to_value(schemars::schema_for!(Valid<Number>)).unwrap();
    assert_eq!(schema["type"], "string");
    let pattern = Regex::new(schema["pattern"].as_str().unwrap()).unwrap();
    assert!(pattern.is_match("1.5") && !pattern.is_match("1.") && !pattern.is_match("x1"));
}

#[test]
fn included_files() {
    assert!(
        included::FormatIpv4::is_match("10.0.0.255")
            && !included::FormatIpv4::is_match("10.0.0.256")
    );
}
