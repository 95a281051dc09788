//! The trait that every item implements.

use arden_matcher::rule::{self, Rule};
use arden_matcher::{Rejection, Stream, Tables};

/// A set of strings, with a regex and a matcher that are proven to accept exactly that set.
///
/// Every item of `dfa!` or of a `.dfa` file implements it, and has the same constants and functions
/// as inherent ones. The trait is for generic code, and cannot be implemented by hand.
///
/// ```
/// fn keep<L: arden::Language>(words: &mut Vec<String>) {
///     words.retain(|word| L::is_match(word));
/// }
/// ```
pub trait Language {
    /// The item's name.
    const NAME: &'static str;

    /// The anchored regex, for the `regex` crate, or for `regex::bytes` if the item reads bytes.
    ///
    /// Using it on an item with `regex = false` fails the build.
    const REGEX: &'static str = panic!("this item has no `REGEX`: remove its `regex = false`");

    /// The regex without anchors, to embed in a larger one.
    ///
    /// Using it on an item with `regex = false` fails the build.
    const PATTERN: &'static str = panic!("this item has no `PATTERN`: remove its `regex = false`");

    /// The `pattern` of a JSON Schema that needs no more than that.
    #[doc(hidden)]
    const __ECMASCRIPT_V1: &'static str =
        panic!("this item has no JSON Schema: generate its code again, with this version of arden");

    /// The `description` of its JSON Schema, unless this is empty.
    #[doc(hidden)]
    const __DESCRIPTION_V1: &'static str = "";

    /// The `minLength` and the `maxLength` of its JSON Schema.
    #[doc(hidden)]
    const __LENGTHS_V1: (usize, Option<usize>) = (0, None);

    /// The patterns of its JSON Schema, each with whether it must match, or must not.
    #[doc(hidden)]
    const __PATTERNS_V1: &'static [(bool, &'static str)] = &[(true, Self::__ECMASCRIPT_V1)];

    /// Whether the whole of `input` is in the language.
    #[must_use]
    fn is_match(input: &str) -> bool {
        match Self::__rule_v2() {
            Some(rule) => rule::is_match(rule, input),
            None => arden_matcher::is_match(Self::__tables_v1(), input),
        }
    }

    /// Whether the whole of `input` is in the language. One of characters rejects invalid UTF-8.
    #[must_use]
    fn is_match_bytes(input: &[u8]) -> bool {
        match Self::__rule_v2() {
            Some(rule) => rule::is_match_bytes(rule, input),
            None => arden_matcher::is_match_bytes(Self::__tables_v1(), input),
        }
    }

    /// Like [`is_match`](Self::is_match), with the reason for a no.
    ///
    /// # Errors
    ///
    /// If `input` is not in the language: where it went wrong, and what could have come there.
    fn check(input: &str) -> Result<(), Rejection> {
        match Self::__rule_v2() {
            Some(rule) => rule::check(rule, input),
            None => arden_matcher::check(Self::__tables_v1(), input),
        }
    }

    /// The length in bytes of the longest prefix of `input` that is in the language.
    ///
    /// For a language of bytes, that prefix may end inside a character.
    #[must_use]
    fn longest_prefix(input: &str) -> Option<usize> {
        match Self::__rule_v2() {
            Some(rule) => rule::longest_prefix(rule, input),
            None => arden_matcher::longest_prefix(Self::__tables_v1(), input),
        }
    }

    /// A matcher for input that arrives in pieces.
    #[must_use]
    fn stream() -> Stream {
        match Self::__rule_v2() {
            Some(rule) => rule::stream(rule),
            None => arden_matcher::stream(Self::__tables_v1()),
        }
    }

    /// What every provided function is made from, so that more can be added. If the item has a
    /// rule, that counts instead, and these are only the tables of its first part.
    #[doc(hidden)]
    fn __tables_v1() -> &'static Tables;

    /// The matcher of an item that is split, or has reasons for its rejections.
    #[doc(hidden)]
    #[inline]
    fn __rule_v2() -> Option<&'static Rule> {
        None
    }
}
