//! Languages at the edges: nothing, ε, everything, and bytes that are not UTF-8.

use regex::{Regex, bytes};

arden::dfa! {
    dfa Nothing { start s; accept; s { 'a' => s } }
    dfa Epsilon { start s; accept s; s {} }
    dfa Everything { start s; accept s; s { _ => s } }
    dfa OneLetter { start 0; accept 1; 0 { class(r"\p{L}") => 1 } 1 {} }
    dfa AroundSurrogates { start s; accept e; s { '\u{D7FF}'..='\u{E000}' => e } e {} }
    dfa Meta { start s; accept s; s { '.' | '\\' | ']' | '-' | '^' | '\n' | '\0' => s, '(' => t } t { '|' => s } }
    dfa HighBytes { start s; accept s; s { 0x80..=0xFF => t } t { b'a' => s } }
    dfa AnyBytes { alphabet 0..=255; start s; accept s; s { _ => s } }
    dfa Rest { alphabet 'a'..='d'; start s; accept e; s { 'b' => s, _ => e } e {} }
    #[dfa(regex = false)]
    lang MatcherOnly = regex("[ab]*a[ab]{9}");
}

#[track_caller]
fn judge<L: arden::Language>(accepted: &[&str], rejected: &[&str]) {
    let regex = Regex::new(L::REGEX).unwrap();
    let embedded = Regex::new(&format!("^x{}y$", L::PATTERN)).unwrap();
    assert_eq!(embedded.captures_len(), 1, "{}", L::PATTERN);
    for (words, expected) in [(accepted, true), (rejected, false)] {
        for word in words {
            assert_eq!(L::is_match(word), expected, "{word:?}");
            assert_eq!(L::is_match_bytes(word.as_bytes()), expected, "{word:?}");
            assert_eq!(regex.is_match(word), expected, "{} on {word:?}", L::REGEX);
            assert_eq!(
                embedded.is_match(&format!("x{word}y")),
                expected,
                "{} on {word:?}",
                L::PATTERN
            );
        }
    }
}

#[test]
fn nothing_and_epsilon() {
    judge::<Nothing>(&[], &["", "a", "\0"]);
    judge::<Epsilon>(&[""], &["a", "\n"]);
    assert_eq!(Epsilon::REGEX, "^$");
}

#[test]
fn all_of_unicode() {
    judge::<Everything>(&["", "\n", "\0é😀\u{10FFFF}"], &[]);
    assert!(!Everything::is_match_bytes(b"a\xFF") && !Everything::is_match_bytes(b"\xED\xA0\x80"));
    judge::<OneLetter>(&["a", "é", "字", "𐐀"], &["", "1", "😀", "ab"]);
    assert_eq!(OneLetter::REGEX, r"^\p{L}$");
    judge::<AroundSurrogates>(&["\u{D7FF}", "\u{E000}"], &["\u{D7FE}", "\u{E001}"]);
}

#[test]
fn metacharacters_are_escaped() {
    judge::<Meta>(&["", ".\\]-^\n\0(|"], &["a", "(", "|", "_", ","]);
}

#[test]
fn the_rest_keeps_to_the_alphabet() {
    judge::<Rest>(&["a", "bbc", "d"], &["b", "e", "ab"]);
}

#[test]
fn bytes_need_not_be_utf8() {
    let regex = bytes::Regex::new(HighBytes::REGEX).unwrap();
    for (word, expected) in [(&b"\xFFa\x80a"[..], true), (b"\xFF", false), ("éa".as_bytes(), false)]
    {
        assert_eq!((HighBytes::is_match_bytes(word), regex.is_match(word)), (expected, expected));
    }
    let all: Vec<_> = (0..=255).collect();
    assert!(
        AnyBytes::is_match_bytes(&all)
            && bytes::Regex::new(AnyBytes::REGEX).unwrap().is_match(&all)
    );
}

#[test]
fn an_item_without_a_regex_still_matches() {
    const VERDICTS: [bool; 2] =
        [MatcherOnly::is_match_const("babbbbbbbbb"), MatcherOnly::is_match_const("abbbbbbbbbb")];
    assert_eq!(VERDICTS, [true, false]);
}
