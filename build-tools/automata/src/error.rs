//! What can go wrong.

use std::fmt;
use std::ops::Range;

use crate::{Difference, Limits, Word};

/// The result type of this crate's fallible functions.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// An error from building, converting or proving an automaton or a regex.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// An automaton exceeded [`Limits::max_states`](crate::Limits::max_states).
    #[non_exhaustive]
    TooManyStates {
        /// The value of `max_states`.
        limit: usize,
    },
    /// An automaton has more transitions than [`Limits::max_states`](crate::Limits::max_states)
    /// allows.
    #[non_exhaustive]
    TooManyTransitions {
        /// The value of `max_states`.
        limit: usize,
    },
    /// The regex exceeded [`Limits::max_regex_len`](crate::Limits::max_regex_len).
    #[non_exhaustive]
    RegexTooLong {
        /// The value of `max_regex_len`.
        limit: usize,
    },
    /// A regex could not be parsed, or uses a feature that is not regular.
    #[non_exhaustive]
    Syntax {
        /// What is wrong.
        message: String,
        /// The location of the error, as byte offsets in the regex.
        span: Range<usize>,
        /// What to write instead.
        help: Option<String>,
    },
    /// The requested operation is not possible for this automaton.
    #[non_exhaustive]
    Unsupported {
        /// What cannot be done, and why.
        message: String,
        /// A suggestion for what to do instead.
        help: String,
    },
    /// A result failed its proof. If arden produced that result, this is a bug in arden.
    #[non_exhaustive]
    Unproven {
        /// What was checked, such as "the regex".
        subject: &'static str,
        /// A shortest word on which the subject and the automaton disagree.
        word: Word,
        /// Whether the automaton accepts that word.
        expected: bool,
    },
}

impl Error {
    pub(crate) fn unsupported(message: impl Into<String>, help: impl Into<String>) -> Self {
        Self::Unsupported { message: message.into(), help: help.into() }
    }

    /// The same error, naming the user's own limits in place of any that were derived from them.
    pub(crate) fn under(self, limits: Limits) -> Self {
        match self {
            Self::TooManyStates { .. } => Self::TooManyStates { limit: limits.max_states },
            Self::TooManyTransitions { .. } => {
                Self::TooManyTransitions { limit: limits.max_states }
            }
            other => other,
        }
    }

    /// The failed proof, given a difference that has the automaton on its left.
    pub(crate) fn unproven(subject: &'static str, difference: Difference) -> Self {
        Self::Unproven { subject, word: difference.word, expected: difference.in_left }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooManyStates { limit } => {
                write!(f, "the automaton needs more than {limit} states (`max_states`)")
            }
            Self::TooManyTransitions { limit } => {
                write!(f, "the automaton has more transitions than `max_states` = {limit} allows")
            }
            Self::RegexTooLong { limit } => {
                write!(f, "the regex would be longer than {limit} characters (`max_regex_len`)")
            }
            Self::Syntax { message, .. } | Self::Unsupported { message, .. } => {
                f.write_str(message)
            }
            Self::Unproven { subject, word, expected } => {
                let (its, ours) =
                    if *expected { ("rejects", "accepts") } else { ("accepts", "rejects") };
                write!(f, "the proof failed: {subject} {its} {word}, which the automaton {ours}")
            }
        }
    }
}

impl std::error::Error for Error {}
