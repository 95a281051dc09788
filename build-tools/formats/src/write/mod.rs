//! Writing an automaton in each notation.

pub(crate) mod caption;
mod dfa;
pub(crate) mod xml;

use crate::diagram::Diagram;
use crate::{Machine, Result};

/// A notation to write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// A `dfa` or `nfa` item.
    Dfa,
    /// A picture.
    Svg,
}

impl Target {
    /// Every notation.
    pub const ALL: &[Self] = &[Self::Dfa, Self::Svg];

    /// What `--to` calls it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Dfa => "dfa",
            Self::Svg => "svg",
        }
    }
}

impl Machine {
    /// The text of a file in the notation `target`.
    ///
    /// # Errors
    ///
    /// If the notation cannot hold this automaton.
    pub fn write(&self, target: Target) -> Result<String> {
        match target {
            Target::Dfa => Ok(self.to_dfa()),
            Target::Svg => Diagram::from(self).to_svg(),
        }
    }
}
