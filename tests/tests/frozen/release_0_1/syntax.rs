//! The syntax and the attributes of `dfa!`. This file is frozen: never edit it.

use std::fmt::Debug;
use std::hash::Hash;

use arden::Language;

use super::implements;

/// Asserts the verdicts of the matcher and of the regex.
#[track_caller]
fn verdicts<L: Language>(accepted: &[&str], rejected: &[&str]) {
    let regex = regex::bytes::Regex::new(L::REGEX).unwrap();
    for (words, expected) in [(accepted, true), (rejected, false)] {
        for word in words {
            let answers = [L::is_match(word), regex.is_match(word.as_bytes())];
            assert_eq!(answers, [expected; 2], "{} on {word:?}", L::NAME);
        }
    }
}

#[test]
fn automata_and_labels() {
    arden::dfa! {
        /// A doc comment.
        pub dfa Labels {
            start 0;
            accept 1, other;
            0 { 'a' | "b" => 1, 'c'..='e' => 1, class(r"[x-z]") => 1, _ => other }
            1 {}
            other { 'x'.. => 1, ..'0' => 1 }
        }
        pub(crate) dfa Bytes {
            start s;
            accept t;
            s { b'a' => s, 0x80..=0xFF => t }
            t {}
        }
        nfa Several {
            alphabet '0' | '1';
            start scan, skip;
            accept done;
            scan { _ => scan, "01" => done }
            skip { "" => done }
            done {}
        }
    }
    verdicts::<Labels>(&["a", "b", "d", "y", "!", "!é", "!/"], &["", "ax", "yx", "!0"]);
    assert_eq!(LabelsState::START.step('a'), Some(LabelsState::S1));
    assert!(Bytes::is_match_bytes(b"aa\xFF") && !Bytes::is_match_bytes(b"aa"));
    assert_eq!(BytesState::START.step(0x80), Some(BytesState::t));
    verdicts::<Several>(&["", "01", "1001"], &["0", "10", "201"]);
}

#[test]
fn grammars() {
    arden::dfa! {
        grammar Right { S -> ('a' | 'b') S | 'a' A; A -> "bb"; }
        grammar Left { S -> S 'b' | A; A -> 'a' | ""; }
    }
    verdicts::<Right>(&["abb", "baabb"], &["", "ab", "abba"]);
    verdicts::<Left>(&["", "a", "abb", "b"], &["aa", "ba"]);
}

#[test]
fn expressions_and_assertions() {
    arden::dfa! {
        let word = ('a'..='z' | class("[0-9]")).plus();
        lang Slug = word + ("-" + word).star() & !starts_with("ad");
        lang Inner = contains("b") - ends_with('b');
        lang Counted = "ab".reverse().repeat(2..=3) + 'c'.optional();
        lang Precedence = "a" | "b" + "c" & "bc";
        lang Flags = regex("^(?i)ab$");
        lang Mixed = "é" + b"\xFF";

        assert Counted == regex("(ba){2,3}c?");
        assert Counted <= Slug;
    }
    verdicts::<Slug>(&["a", "a1-b"], &["", "a-", "admin"]);
    verdicts::<Inner>(&["ba", "\nb\n"], &["a", "ab"]);
    verdicts::<Counted>(&["baba", "bababac"], &["ba", "babababa"]);
    verdicts::<Precedence>(&["a", "bc"], &["ac"]);
    verdicts::<Flags>(&["ab", "AB"], &["abc"]);
    assert!(Mixed::is_match_bytes(b"\xC3\xA9\xFF") && !Mixed::is_match_bytes(b"\xE9\xFF"));
}

#[test]
fn attributes() {
    arden::dfa! {
        #[dfa(accepts("", "aa"), rejects("a"), unambiguous, max_states = 50, max_regex_len = 50)]
        #[dfa(dialects(rust, ecmascript, pcre, python, re2, java, posix, postgres, textbook))]
        lang Even = "aa".star();

        #[dfa(regex = false)]
        lang MatcherOnly = "a";
        #[dfa(regex = true, unambiguous = false)]
        lang Explicit = "a";

        #[allow(unused)]
        lang Nothing = "a" & "b";
        #[cfg(any())]
        lang Configured = "a";
        #[cfg(test)]
        lang Configured = "b";
    }
    verdicts::<Even>(&["", "aaaa"], &["a"]);
    let constants: [&'static str; 8] = [
        Even::REGEX_ECMASCRIPT,
        Even::REGEX_PCRE,
        Even::REGEX_PYTHON,
        Even::REGEX_RE2,
        Even::REGEX_JAVA,
        Even::REGEX_POSIX,
        Even::REGEX_POSTGRES,
        Even::REGEX_TEXTBOOK,
    ];
    assert!(constants.iter().all(|regex| regex.contains('a')));
    assert!(MatcherOnly::is_match("a"));
    verdicts::<Explicit>(&["a"], &[""]);
    verdicts::<Nothing>(&[], &["", "a", "b"]);
    verdicts::<Configured>(&["b"], &["a"]);
}

#[test]
fn methods_and_efforts() {
    macro_rules! each {
        ($key:ident: $($value:tt)+) => {$({
            arden::dfa! {
                #[dfa($key = $value)]
                lang Pairs = "ab".star();
            }
            verdicts::<Pairs>(&["", "abab"], &["aba"]);
        })+};
    }
    each!(method: "closure" "brzozowski" "arden" "reverse" "eliminate");
    each!(method: "weight" "bridge" "cycles" "exhaustive" "best");
    each!(effort: "fast" "default" "max");
}

#[test]
fn states_and_events() {
    arden::dfa! {
        dfa File {
            alphabet Open = 'o', Read = 'r', Close = 'c';
            start Closed;
            accept Closed;
            Closed { Open => Opened }
            Opened { Read => Opened, Close => Closed }
        }
        dfa Reserved { start START; accept START; START {} }
    }
    use FileEvent::{Close, Open, Read};
    use FileState::{Closed, Opened};

    implements!(FileState, FileEvent: Copy + Debug + Ord + Hash);
    const NEXT: Option<FileState> = FileState::START.step(Open);
    const FACTS: (bool, &str, char) = (Closed.is_accepting(), Opened.name(), Read.symbol());
    assert_eq!((NEXT, FACTS), (Some(Opened), (true, "Opened", 'r')));
    assert_eq!(FileState::ALL[..], [Closed, Opened]);
    assert_eq!(FileEvent::ALL[..], [Open, Read, Close]);
    assert_eq!(Closed.run([Open, Read]), Ok(Opened));
    assert_eq!(Closed.run([Open, Close, Read]), Err(2));
    assert!(File::is_match_events([Open, Read, Close]) && !File::is_match_events([Open]));
    verdicts::<File>(&["", "orrc"], &["o", "rc"]);
    assert_eq!(ReservedState::START, ReservedState::START_);
}
