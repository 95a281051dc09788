//! From source text to regex and matcher, through the macro and through the libraries.

mod backtracking;
mod builder;
mod conditions;
mod edges;
mod events;
mod expansions;
mod fuzz;
mod language;
mod limits;
mod methods;
mod patterns;
mod properties;
mod valid;
