//! The options of an item, and the limits on them.

use arden_automata::{Dialect, Effort, Form, Limits, Method};

/// The highest values that the limits can be raised to. Any higher, and arden would run out of
/// memory instead of reporting an error.
pub(crate) const MAX_STATES: usize = 1_000_000;
pub(crate) const MAX_REGEX_LEN: usize = 10_000_000;

/// The settings of `#[dfa(…)]`.
#[derive(Clone, Debug)]
pub struct Options {
    /// `method`
    pub method: Method,
    /// `effort`
    pub effort: Effort,
    /// `unambiguous`
    pub unambiguous: bool,
    /// `shortest`
    pub shortest: bool,
    /// `unicode_names`
    pub unicode_names: bool,
    /// `regex`
    pub regex: bool,
    /// `dialects`
    pub dialects: Vec<Dialect>,
    /// `constraints`
    pub constraints: Vec<Form>,
    /// `max_states` and `max_regex_len`
    pub limits: Limits,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            method: Method::default(),
            effort: Effort::default(),
            unambiguous: false,
            shortest: false,
            unicode_names: false,
            regex: true,
            dialects: Vec::new(),
            constraints: Vec::new(),
            limits: Limits::default(),
        }
    }
}

/// Limits from outside the source, which override its attributes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Overrides {
    /// Replaces `max_states`.
    pub max_states: Option<usize>,
    /// Replaces `max_regex_len`.
    pub max_regex_len: Option<usize>,
}

impl Overrides {
    /// `limits`, with what is overridden replaced, and no higher than they can go.
    pub fn apply(self, limits: Limits) -> Limits {
        limits
            .with_max_states(self.max_states.unwrap_or(limits.max_states).min(MAX_STATES))
            .with_max_regex_len(
                self.max_regex_len.unwrap_or(limits.max_regex_len).min(MAX_REGEX_LEN),
            )
    }
}
