//! A split matcher made at run time, and its comparison with one table for the same language.

use arden::__private::unstable::leak;
use arden::__private::v1::{self, Tables};
use arden::__private::v2::{self, Lengths, Part, Rule};
use arden::Rejection;
use arden_automata::Split;
use fastrand::Rng;

/// The runtime's form of `split`, with no reasons. Its memory is never freed.
pub fn load(split: &Split) -> &'static Rule {
    let parts = split.parts().iter();
    let parts =
        parts.map(|it| Part::new(leak(it.matcher().as_bytes()), Vec::from(it.distances()).leak()));
    let bounds = split.lengths();
    let lengths = Lengths::new(bounds.min as u64, bounds.max.map(|max| max as u64));
    Box::leak(Rule::new(lengths, Vec::from_iter(parts).leak(), &[]).into())
}

/// How closely a split must follow the one table.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Likeness {
    /// Every answer is the same.
    Exact,
    /// It may notice later that no match is possible, as a rule that is past the limits may.
    MayDieLate,
}

/// Asserts that every function gives for `rule` what it gives for `whole`.
#[track_caller]
pub fn assert_alike(
    rule: &'static Rule,
    whole: &'static Tables,
    likeness: Likeness,
    input: &[u8],
    rng: &mut Rng,
) {
    let (shown, exact) = (input.escape_ascii(), likeness == Likeness::Exact);
    assert_eq!(v2::is_match_bytes(rule, input), v1::is_match_bytes(whole, input), "{shown}");

    let (mut ours, mut theirs, mut rest) = (v2::stream(rule), v1::stream(whole), input);
    let most = [1, 5, 100, 10_000][rng.usize(..4)];
    loop {
        let left = rest.len();
        assert_eq!(ours.is_accepting(), theirs.is_accepting(), "{left} bytes left of {shown}");
        // Inside a character, `is_dead` may try every way to finish it, so a sample must do.
        let is_inside = rest.first().is_some_and(|byte| (0x80..0xC0).contains(byte));
        if (!is_inside || input.len() < 100 || rng.usize(..16) == 0) && (exact || ours.is_dead()) {
            assert_eq!(ours.is_dead(), theirs.is_dead(), "{left} bytes left of {shown}");
        }
        if left == 0 {
            break;
        }
        let chunk = rest.split_off(..rng.usize(..=left.min(most))).unwrap();
        ours.feed(chunk);
        theirs.feed(chunk);
    }

    let Ok(text) = str::from_utf8(input) else { return };
    let expected = v1::is_match(whole, text);
    assert_eq!(v2::is_match(rule, text), expected, "{shown}");
    assert_eq!(v2::is_match_const(rule, text), expected, "{shown}");
    assert_eq!(v2::longest_prefix(rule, text), v1::longest_prefix(whole, text), "{shown}");
    match (v2::check(rule, text), v1::check(whole, text)) {
        (Err(ours), Err(theirs)) if !exact => assert_no_earlier(rule, text, &ours, &theirs),
        (ours, theirs) => assert_eq!(ours, theirs, "{shown}"),
    }
}

/// A late rejection is still at the very place where the rule's own stream dies.
#[track_caller]
fn assert_no_earlier(rule: &'static Rule, text: &str, ours: &Rejection, theirs: &Rejection) {
    assert!(ours.offset() >= theirs.offset(), "{text:?}");
    let (read, rest) = text.as_bytes().split_at(ours.offset());
    let mut stream = v2::stream(rule);
    stream.feed(read);
    assert!(read.is_empty() || !stream.is_dead(), "{text:?}");
    assert_eq!(ours.expected_end(), stream.is_accepting(), "{text:?}");
    assert_eq!(ours.found().is_none(), rest.is_empty(), "{text:?}");
    if let Some(found) = ours.found() {
        assert!(!ours.expected().any(|range| range.contains(&found)), "{text:?}");
        stream.feed(&rest[..rest.len().min(found.len_utf8())]);
        assert!(stream.is_dead(), "{text:?}");
    }
}
