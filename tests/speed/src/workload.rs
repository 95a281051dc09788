//! A language, as arden and its peers get it, and the input that it is timed on.

use arden::Stream;

/// One row of a benchmark.
#[derive(Debug)]
pub struct Workload {
    /// What the row is called.
    pub name: &'static str,
    /// arden's matcher.
    pub arden: Generated,
    /// The language, as the peers get it.
    pub rule: Rule,
    /// The strings, end to end with a NUL between, so that every engine has the same layout.
    pub text: String,
}

impl Workload {
    /// The strings.
    #[must_use]
    pub fn inputs(&self) -> Vec<&str> {
        self.text.split('\0').collect()
    }
}

/// The functions that `dfa!` generated.
#[derive(Clone, Copy, Debug)]
#[expect(missing_docs, reason = "the fields are the functions of `Language`")]
pub struct Generated {
    pub is_match: fn(&str) -> bool,
    pub is_match_bytes: fn(&[u8]) -> bool,
    pub check: fn(&str) -> bool,
    pub longest_prefix: fn(&str) -> Option<usize>,
    pub stream: fn() -> Stream,
    /// The states of its first table.
    pub states: usize,
}

/// The [`Generated`] functions of an item that is called `Subject`.
#[macro_export]
macro_rules! generated {
    ($($item:tt)*) => {{
        arden::dfa! { #[dfa(regex = false)] $($item)* }
        $crate::Generated {
            is_match: Subject::is_match,
            is_match_bytes: Subject::is_match_bytes,
            check: |input| Subject::check(input).is_ok(),
            longest_prefix: Subject::longest_prefix,
            stream: Subject::stream,
            states: <Subject as arden::Language>::__tables_v1().state_count(),
        }
    }};
}

/// A language, as the peers get it.
#[derive(Clone, Copy, Debug)]
pub enum Rule {
    /// What a regex matches.
    Pattern {
        /// The regex, which must match all of the input.
        whole: &'static str,
        /// A word that the language lacks. The peers that can search do that instead.
        absent: Option<&'static str>,
        /// The matcher that logos derived, if it takes part.
        logos: Option<fn(&str) -> bool>,
    },
    /// The numerals that divide by `modulus`. Their regexes are too long for any peer.
    Multiples {
        /// How many digits there are.
        base: u8,
        /// The divisor.
        modulus: usize,
    },
}

/// Whether a pattern needs characters. Otherwise the peers read bytes, which is their fastest mode,
/// and as good on input that is valid UTF-8.
#[must_use]
pub fn needs_unicode(pattern: &str) -> bool {
    pattern.contains(r"\p")
}
