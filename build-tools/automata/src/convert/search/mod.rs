//! The method `best`: a search over equivalent automata, orders and rewrites.
//!
//! The search is a series of [`stages`]. Each takes a regex or an automaton and a [budget](context::Budget), and
//! gives something shorter. [`efforts`] says which run when, and [`tuning`] has every number.
//!
//! Nothing here has to be trusted: what it finds is proven like any other regex.

mod candidate;
mod context;
mod efforts;
mod place;
mod random;
mod replay;
mod rewrites;
mod small;
mod stages;
mod tuning;

pub(crate) use efforts::{Found, best};
pub(crate) use stages::first::safe_source;
