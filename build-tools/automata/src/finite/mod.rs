//! NFAs and DFAs, and the standard algorithms on them.

pub(crate) mod algebra;
mod determinize;
pub(crate) mod dfa;
mod examples;
mod minimize;
pub(crate) mod nfa;
