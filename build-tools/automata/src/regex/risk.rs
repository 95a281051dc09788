//! What a regex may cost a backtracking engine.

use std::fmt;

use super::{Dialect, Regex, possessive};
use crate::expr::{Ambiguity, Arena, Pool};

/// A way in which unlucky or hostile input can slow down or crash the engine that runs a regex.
///
/// It displays as a sentence without a final full stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Risk {
    /// Time is linear, but a few thousand characters may overflow the engine's stack.
    Stack,
    /// Time may grow with the square of the input's length, or with a higher power.
    Polynomial,
    /// Time may double with each further character.
    Exponential,
}

impl fmt::Display for Risk {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Stack => {
                "a few thousand characters of input may overflow the engine's stack on this regex"
            }
            Self::Polynomial => {
                "a backtracking engine may take quadratic time or more on this regex"
            }
            Self::Exponential => "a backtracking engine may take exponential time on this regex",
        })
    }
}

/// An upper bound on how a backtracking engine's time grows with its input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Growth {
    Linear,
    Polynomial,
    Exponential,
}

impl Regex {
    pub(crate) fn growth(&self) -> Growth {
        self.growth.unwrap_or_else(|| {
            let arena = Arena::new();
            let mut pool = Pool::new(&arena, self.unit, Default::default());
            let expr = pool.verbatim(|pool| pool.import(&self.tree));
            let mut check = Ambiguity::default();
            if check.is_linear(&mut pool, expr) {
                Growth::Linear
            } else if check.is_exponential(&mut pool, expr) {
                Growth::Exponential
            } else {
                Growth::Polynomial
            }
        })
    }

    pub(crate) fn risk(&self, dialect: Dialect) -> Option<Risk> {
        match dialect.backtracks().then(|| self.growth())? {
            Growth::Exponential => Some(Risk::Exponential),
            Growth::Polynomial => Some(Risk::Polynomial),
            Growth::Linear => (dialect.recurses() && !possessive::has_bounded_stack(&self.tree))
                .then_some(Risk::Stack),
        }
    }
}
