//! Words, as examples and counterexamples.

use std::fmt;

use crate::{Symbol, Unit};

/// A sequence of symbols. It displays as a Rust literal: `"abc"` or `b"\xff"`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Word {
    unit: Unit,
    symbols: Vec<Symbol>,
}

impl Word {
    pub(crate) fn new(unit: Unit, symbols: Vec<Symbol>) -> Self {
        Self { unit, symbols }
    }

    /// Creates a word from `bytes`. Returns `None` if `unit` is [`Unit::Char`] and the bytes are
    /// not valid UTF-8.
    pub fn from_bytes(unit: Unit, bytes: &[u8]) -> Option<Self> {
        let symbols = match unit {
            Unit::Char => str::from_utf8(bytes).ok()?.chars().map(Symbol::from).collect(),
            Unit::Byte => bytes.iter().copied().map(Symbol::from).collect(),
        };
        Some(Self { unit, symbols })
    }

    /// Returns whether the symbols are characters or bytes.
    pub fn unit(&self) -> Unit {
        self.unit
    }

    /// Returns the symbols.
    pub fn symbols(&self) -> &[Symbol] {
        &self.symbols
    }

    /// Returns the word as bytes, with characters encoded in UTF-8.
    pub fn to_bytes(&self) -> Vec<u8> {
        match self.unit {
            Unit::Char => self.text().into_bytes(),
            Unit::Byte => self.symbols.iter().map(|&byte| byte as u8).collect(),
        }
    }

    fn text(&self) -> String {
        self.symbols.iter().filter_map(|&symbol| char::from_u32(symbol)).collect()
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.unit {
            Unit::Char => write!(f, "{:?}", self.text()),
            Unit::Byte => write!(f, "b\"{}\"", self.to_bytes().escape_ascii()),
        }
    }
}
