//! The trait that every item implements.

use arden_matcher::rule::{self, Rule};
use arden_matcher::{Rejection, Stream, Tables};

/// A set of strings, with a regex and a matcher that are proven to accept exactly that set.
///
/// Every item of `dfa!` or of a `.dfa` file implements this trait. An item also has these constants
/// and functions as inherent members, so the trait is needed only in generic code. It cannot be
/// implemented by hand.
///
/// ```
/// fn keep<L: arden::Language>(words: &mut Vec<String>) {
///     words.retain(|word| L::is_match(word));
/// }
/// ```
pub trait Language {
    /// The item's name.
    const NAME: &'static str;

    /// The regex, with anchors. It is written for the `regex` crate, or for `regex::bytes` if the
    /// language is over bytes.
    ///
    /// Using this constant is a compile error if the item has `regex = false`.
    const REGEX: &'static str = panic!("this item has no `REGEX`: remove its `regex = false`");

    /// The regex without anchors, for embedding in a larger regex.
    ///
    /// Using this constant is a compile error if the item has `regex = false`.
    const PATTERN: &'static str = panic!("this item has no `PATTERN`: remove its `regex = false`");

    /// The `pattern` of the item's JSON Schema, if that schema needs only one pattern.
    #[doc(hidden)]
    const __ECMASCRIPT_V1: &'static str =
        panic!("this item has no JSON Schema: generate its code again, with this version of arden");

    /// The `description` of the item's JSON Schema. It is empty if there is no description.
    #[doc(hidden)]
    const __DESCRIPTION_V1: &'static str = "";

    /// The `minLength` and the `maxLength` of the item's JSON Schema.
    #[doc(hidden)]
    const __LENGTHS_V1: (usize, Option<usize>) = (0, None);

    /// The patterns of the item's JSON Schema. Each has `true` if it must match, and `false` if it
    /// must not.
    #[doc(hidden)]
    const __PATTERNS_V1: &'static [(bool, &'static str)] = &[(true, Self::__ECMASCRIPT_V1)];

    /// Returns whether the whole of `input` is in the language.
    #[must_use]
    fn is_match(input: &str) -> bool {
        match Self::__rule_v2() {
            Some(rule) => rule::is_match(rule, input),
            None => arden_matcher::is_match(Self::__tables_v1(), input),
        }
    }

    /// Returns whether the whole of `input` is in the language.
    ///
    /// If the language is over characters, invalid UTF-8 does not match.
    #[must_use]
    fn is_match_bytes(input: &[u8]) -> bool {
        match Self::__rule_v2() {
            Some(rule) => rule::is_match_bytes(rule, input),
            None => arden_matcher::is_match_bytes(Self::__tables_v1(), input),
        }
    }

    /// Checks that the whole of `input` is in the language. Unlike [`is_match`](Self::is_match), it
    /// explains a failure.
    ///
    /// # Errors
    ///
    /// If `input` is not in the language, returns a [`Rejection`] that says where matching failed
    /// and what was expected there.
    ///
    /// # Example
    ///
    /// ```
    /// arden::dfa! {
    ///     lang Digits = regex("[0-9]+");
    /// }
    ///
    /// let rejection = Digits::check("12x").unwrap_err();
    /// assert_eq!((rejection.offset(), rejection.found()), (2, Some('x')));
    /// ```
    fn check(input: &str) -> Result<(), Rejection> {
        match Self::__rule_v2() {
            Some(rule) => rule::check(rule, input),
            None => arden_matcher::check(Self::__tables_v1(), input),
        }
    }

    /// Returns the length in bytes of the longest prefix of `input` that is in the language, or
    /// `None` if no prefix is.
    ///
    /// If the language is over bytes, that prefix may end in the middle of a character.
    #[must_use]
    fn longest_prefix(input: &str) -> Option<usize> {
        match Self::__rule_v2() {
            Some(rule) => rule::longest_prefix(rule, input),
            None => arden_matcher::longest_prefix(Self::__tables_v1(), input),
        }
    }

    /// Creates a matcher for input that arrives in chunks.
    ///
    /// ```
    /// arden::dfa! {
    ///     lang Digits = regex("[0-9]+");
    /// }
    ///
    /// let mut stream = Digits::stream();
    /// stream.feed(b"12");
    /// assert!(stream.is_accepting());
    /// stream.feed(b"x");
    /// assert!(stream.is_dead());
    /// ```
    #[must_use]
    fn stream() -> Stream {
        match Self::__rule_v2() {
            Some(rule) => rule::stream(rule),
            None => arden_matcher::stream(Self::__tables_v1()),
        }
    }

    /// Returns the item's tables. Every provided function is built on them, so more can be added
    /// without changing generated code. If the item has a rule, the rule is used instead, and these
    /// are only the tables of its first part.
    #[doc(hidden)]
    fn __tables_v1() -> &'static Tables;

    /// Returns the matcher of an item that is split into several automata, or that has messages for
    /// its rejections.
    #[doc(hidden)]
    #[inline]
    fn __rule_v2() -> Option<&'static Rule> {
        None
    }
}
