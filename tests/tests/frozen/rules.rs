//! The matchers of `v2.rs`, which are split or have reasons.

use arden::Language;

use crate::v2::{Host, Mixed, Packet, Port};

/// Asserts that every function says `expected` of `text`.
#[track_caller]
fn assert_verdict<L: Language>(text: &str, expected: bool) {
    let mut stream = L::stream();
    text.as_bytes().chunks(7).for_each(|chunk| stream.feed(chunk));
    let answers = [
        L::is_match(text),
        L::is_match_bytes(text.as_bytes()),
        L::check(text).is_ok(),
        L::longest_prefix(text) == Some(text.len()),
        stream.is_accepting(),
    ];
    assert_eq!(answers, [expected; 5], "{} on {text}", L::NAME);
}

#[test]
fn lengths_still_count_characters_or_bytes() {
    assert_verdict::<Host>(&("é.".repeat(99) + "éé"), true);
    assert_verdict::<Host>(&("é.".repeat(99) + "ééé"), false);
    assert_verdict::<Packet>(&("é".repeat(1_500) + "a"), true);
    assert_verdict::<Packet>(&"é".repeat(1_501), false);
}

#[test]
fn distances_still_stop_a_dot_in_the_last_place() {
    let rejection = Host::check(&("a.".repeat(99) + "a.a")).unwrap_err();
    assert_eq!((rejection.offset(), rejection.found()), (199, Some('.')));
    assert_eq!(Vec::from_iter(rejection.expected()), ['a'..='z', 'é'..='é']);
}

#[test]
fn every_part_still_counts() {
    const { assert!(Mixed::is_match_const("xyz1") && !Mixed::is_match_const("xyza1")) };
    for (a, b, expected) in [(19, 17, true), (38, 0, true), (18, 17, false), (19, 18, false)] {
        assert_verdict::<Mixed>(&("a".repeat(a) + "7" + &"b".repeat(b)), expected);
    }
}

#[test]
fn each_kind_of_reason_still_shows() {
    let reason = |result: Result<(), arden::Rejection>| result.unwrap_err().reason();
    assert_eq!(reason(Mixed::check("x")), Some("must have at least 4 characters"));
    assert_eq!(reason(Mixed::check("wxyz")), Some("needs a digit"));
    assert_eq!(reason(Mixed::check("1xya")), None);
    assert_eq!(reason(Host::check("a..b")), Some("must be labels with dots between them"));
    assert_eq!(reason(Port::check("0")), Some("must be an integer from 1 to 65535"));
}
