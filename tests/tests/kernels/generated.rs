//! The matcher's functions, as `dfa!` gives them to a user.

use std::error::Error;
use std::io;

use arden::{Language, Rejection, Stream};

arden::dfa! {
    dfa Div3 {
        start r0;
        accept r0;
        r0 { '0' => r0, '1' => r1 }
        r1 { '0' => r2, '1' => r0 }
        r2 { '0' => r1, '1' => r2 }
    }

    dfa Frame {
        start open;
        accept done;
        open { 0xFF => body }
        body { 0x00 => done, _ => body }
        done {}
    }

    lang Number = regex(r"[0-9]+(\.[0-9]+)?");
    lang Spaced = regex("1+( +1+)*");
    lang Calm = !contains("error");
    lang Greek = regex("[α-ω]+");

    #[dfa(regex = false)]
    lang Identifier = regex(r"\p{XID_Start}\p{XID_Continue}*");
}

#[test]
fn is_match_wants_the_whole_input() {
    assert!(Number::is_match("3.14"));
    for input in ["", "3.", "3.14\n", " 3"] {
        assert!(!Number::is_match(input), "{input:?}");
    }
    let long = "naïve ".repeat(1_000);
    assert!(Calm::is_match(&long));
    assert!(!Calm::is_match(&format!("{long}error{long}")));
}

#[test]
fn only_a_language_of_bytes_takes_invalid_utf8() {
    assert!(Frame::is_match_bytes(b"\xFF\x80\0"));
    assert!(!Frame::is_match_bytes(b"\xFF\0\0"));
    assert!(Calm::is_match_bytes("é".as_bytes()));
    assert!(!Calm::is_match_bytes(b"\xC3"));
}

#[test]
fn is_match_const_runs_in_the_compiler() {
    const VERDICTS: [bool; 6] = [
        Div3::is_match_const("110"),
        Div3::is_match_const("111"),
        Greek::is_match_const("λογος"),
        Greek::is_match_const("λόγος"),
        Identifier::is_match_const("變數_1"),
        Identifier::is_match_const("a€"),
    ];
    assert_eq!(VERDICTS, [true, false, true, false, true, false]);
}

#[test]
fn check_says_where_and_what() {
    assert_eq!(Number::check("3.14"), Ok(()));

    let rejection = Number::check("12€").unwrap_err();
    assert_eq!((rejection.offset(), rejection.found()), (2, Some('€')));
    assert_eq!(Vec::from_iter(rejection.expected()), ['.'..='.', '0'..='9']);
    assert!(rejection.expected_end());

    let rejection = Number::check("12.").unwrap_err();
    assert_eq!((rejection.offset(), rejection.found(), rejection.expected_end()), (3, None, false));

    let far = "é".repeat(200_000) + "error";
    assert_eq!(Calm::check(&far).unwrap_err().offset(), 400_004);
}

#[test]
fn a_rejection_is_an_error() {
    fn parse(input: &str) -> Result<f64, Box<dyn Error + Send + Sync>> {
        Number::check(input)?;
        Ok(input.parse()?)
    }
    assert_eq!(parse("2.5").unwrap(), 2.5);
    let error = parse("inf").unwrap_err();
    assert!(error.is::<Rejection>());
    assert_eq!(error.to_string(), "unexpected 'i' at byte 0: expected '0'..='9'");
}

#[test]
fn longest_prefix_goes_back_to_the_last_match() {
    assert_eq!(Number::longest_prefix("3.14.15"), Some(4));
    assert_eq!(Number::longest_prefix("3.x"), Some(1));
    assert_eq!(Number::longest_prefix(".5"), None);
    assert_eq!(Div3::longest_prefix("10"), Some(0));
    assert_eq!(Identifier::longest_prefix("größe€"), Some(7));
    // The last match is far behind the place where the run dies.
    for (len, padding) in [(1, 10_000), (100, 10_000), (5_000, 100)] {
        let input = format!("{}{}!", "1".repeat(len), " ".repeat(padding));
        assert_eq!(Spaced::longest_prefix(&input), Some(len));
    }
    assert_eq!(Calm::longest_prefix(&("x".repeat(5_000) + "error")), Some(5_004));
}

#[test]
fn a_stream_takes_any_chunks() {
    const FRESH: Stream = Greek::stream();
    let mut stream = FRESH;
    let mut feed = |chunk| {
        stream.feed(chunk);
        (stream.is_accepting(), stream.is_dead())
    };
    assert_eq!(feed(b"\xCE"), (false, false));
    assert_eq!(feed(b"\xB1"), (true, false));
    assert_eq!(feed(b""), (true, false));
    assert_eq!(feed(b"\xE2"), (false, true));

    let mut stream = Div3::stream();
    io::copy(&mut io::Read::take(io::repeat(b'1'), 100_000), &mut stream).unwrap();
    assert!(stream.is_accepting());
}

#[test]
fn the_trait_has_it_all() {
    fn answers<L: Language>(input: &str) -> (&'static str, [bool; 5]) {
        let mut stream = L::stream();
        stream.feed(input.as_bytes());
        let whole = L::longest_prefix(input) == Some(input.len());
        let bytes = L::is_match_bytes(input.as_bytes());
        (
            L::NAME,
            [L::is_match(input), bytes, L::check(input).is_ok(), whole, stream.is_accepting()],
        )
    }
    assert_eq!(answers::<Div3>("1001"), ("Div3", [true; 5]));
    assert_eq!(answers::<Identifier>("x y"), ("Identifier", [false; 5]));
    assert_eq!(<Div3 as Language>::REGEX, Div3::REGEX);
    assert_eq!(<Div3 as Language>::PATTERN, Div3::PATTERN);
}
