//! `Valid`, with serde, schemars and clap.

use std::collections::{BTreeSet, HashMap};

use arden::Valid;
use serde_json::json;

arden::dfa! {
    lang Word = regex("[a-z]+");
    lang Line = regex(r"\{.*");
    #[dfa(dialects(ecmascript))]
    lang Path = regex("[a/]+");
    #[dfa(regex = false)]
    lang MatcherOnly = "a";
    dfa Accented {
        start a;
        accept c;
        a { 0xC3 => b }
        b { 0xA0..=0xAF => c }
        c {}
    }
}

mod other {
    arden::dfa! { pub(super) lang Word = regex("[0-9]+"); }
}

#[test]
fn every_way_in_checks() {
    assert_eq!("abc".parse::<Valid<Word>>().unwrap(), "abc");
    assert_eq!(Valid::<Word>::try_from("abc").unwrap().as_str(), "abc");
    assert_eq!(Valid::<Word>::try_from(String::from("abc")).unwrap().into_string(), "abc");

    let rejection = Word::check("aBc").err();
    assert_eq!("aBc".parse::<Valid<Word>>().err(), rejection);
    assert_eq!(Valid::<Word>::try_from("aBc").err(), rejection);
    assert_eq!(Valid::<Word>::try_from(String::from("aBc")).err(), rejection);
}

#[test]
fn it_needs_neither_a_regex_nor_characters() {
    assert!("a".parse::<Valid<MatcherOnly>>().is_ok());
    assert!("é".parse::<Valid<Accented>>().is_ok());
    assert!("ü".parse::<Valid<Accented>>().is_err());
}

#[test]
fn it_behaves_as_its_string() {
    let [b, a] = ["b", "ab"].map(|text| text.parse::<Valid<Word>>().unwrap());
    assert_eq!(format!("{a:>3} {a:?} {}", a.len()), r#" ab "ab" 2"#);
    assert_eq!(HashMap::from([(a.clone(), 1)]).get("ab"), Some(&1));
    assert_eq!(Vec::from_iter(BTreeSet::from([b, a]).into_iter().map(String::from)), ["ab", "b"]);
    assert_eq!(size_of::<Option<Valid<Word>>>(), size_of::<String>());
}

#[test]
fn serde_checks_values_and_keys() {
    type Map = HashMap<Valid<Word>, Valid<Line>>;
    let json = r#"{"key":"{\t"}"#;
    assert_eq!(serde_json::to_string(&serde_json::from_str::<Map>(json).unwrap()).unwrap(), json);

    let error = |json| serde_json::from_value::<Map>(json).unwrap_err().to_string();
    assert_eq!(
        error(json!({ "secreT": "{" })),
        "invalid Word: unexpected 'T' at byte 5: expected 'a'..='z' or the end of the input"
    );
    assert!(error(json!({ "key": "{\n" })).starts_with(r"invalid Line: unexpected '\n' at byte 1"));
    assert_eq!(error(json!({ "key": 1 })), "invalid type: integer `1`, expected a string");
}

#[test]
fn the_schema_has_the_ecmascript_pattern_whether_or_not_it_was_asked_for() {
    type All = (Valid<Word>, Valid<other::Word>, Valid<Line>, Valid<Path>);
    // In JavaScript `.` would leave out more than the newline.
    let expected = ["^[a-z]+$", "^[0-9]+$", r"^\{[^\n]*$", r"^[\/a]+$"]
        .map(|pattern| json!({ "type": "string", "pattern": pattern }));
    assert_eq!(schemars::schema_for!(All).to_value()["prefixItems"], json!(expected));
}

#[test]
fn it_is_a_clap_argument() {
    #[derive(clap::Parser, Debug)]
    struct Args {
        word: Valid<Word>,
    }
    let parse = |word| <Args as clap::Parser>::try_parse_from(["program", word]);
    assert_eq!(parse("abc").unwrap().word, "abc");
    let error = parse("a1").unwrap_err().to_string();
    assert!(error.contains("invalid value 'a1' for '<WORD>': unexpected '1' at byte 1"), "{error}");
}

mod borrowed {
    use arden::{Valid, ValidRef, valid};

    arden::dfa! {
        /// A word of
        /// small letters.
        lang Word = regex("[a-z]+");
    }

    const TEXT: &str = "home";
    const HOME: ValidRef<'static, Word> = valid!(Word, TEXT);

    #[test]
    fn each_form_converts_to_the_other() {
        let owned = Valid::<Word>::new("home").unwrap();
        assert_eq!(
            (ValidRef::from(&owned), Valid::from(HOME)),
            (valid!(Word, "home"), owned.clone())
        );
        assert_eq!(
            ValidRef::<Word>::new("a b").unwrap_err(),
            Valid::<Word>::new(String::from("a b")).unwrap_err()
        );
    }

    #[test]
    fn it_deserialises_by_borrowing() {
        let json = r#"["home"]"#;
        let [word]: [ValidRef<'_, Word>; 1] = serde_json::from_str(json).unwrap();
        assert_eq!(word.as_str().as_ptr(), json[2..].as_ptr());
        assert_eq!(serde_json::to_string(&[word]).unwrap(), json);
        let error = serde_json::from_str::<ValidRef<'_, Word>>(r#""Home""#).unwrap_err();
        assert!(error.to_string().starts_with("invalid Word: unexpected 'H'"));
    }

    #[test]
    fn a_doc_comment_is_the_description() {
        let schema = schemars::schema_for!(ValidRef<'_, Word>).to_value();
        assert_eq!(
            [&schema["description"], &schema["pattern"]],
            ["A word of\nsmall letters.", "^[a-z]+$"]
        );
    }
}
