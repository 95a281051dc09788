//! Symbols, and what is made of them: sets, classes and words.

pub(crate) mod classes;
pub(crate) mod symbols;
pub(crate) mod word;
