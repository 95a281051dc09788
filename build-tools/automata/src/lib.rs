//! Finite automata, and their conversion to short, proven regular expressions.
//!
//! This is the engine behind `arden::dfa!`. It does not depend on Rust syntax or on any file
//! format.
//!
//! [`Conversion::prove`] turns an automaton into the proven text of a regex in one call.
//! [`Pattern::translate`] does the same for a regex in another dialect.
//!
//! ```
//! use arden_automata::{Automaton, Conversion, Dialect, Limits, Pattern, Unit};
//!
//! let mut automaton = Automaton::new(Unit::Char);
//! let (even, odd) = (automaton.add_state("even"), automaton.add_state("odd"));
//! automaton.set_start(even);
//! automaton.set_accepting(even);
//! automaton.add_edge(even, 'a', odd);
//! automaton.add_edge(odd, 'a', even);
//! assert_eq!(Conversion::new(&automaton).prove(Dialect::Python)?.anchored, r"^(aa)*\Z");
//!
//! let pattern = Pattern::parse("^(?!.*ba)[ab]*$", "ecmascript".parse()?)?;
//! assert_eq!(pattern.translate(Dialect::Re2, Limits::default())?.search, "^a*b*$");
//! # Ok::<(), arden_automata::Error>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | define a language | [`Automaton`], [`Grammar`], [`Pattern`], [`Regex::parse`], [`Lang`] |
//! | determinise, minimise, combine and compare | [`Nfa`], [`Dfa`] |
//! | get a regex, and see how it was found | [`Conversion`], [`steps`] |
//! | prove a regex of your own for an engine | [`Regex::prove`], [`Dialect`] |
//!
//! Every operation whose result can grow exponentially takes [`Limits`]. Results are the same on
//! every machine.
//!
//! Items that are hidden from this documentation are for arden's own crates, and may change in any
//! release.

// What all stages use.
mod alphabet;
mod error;
mod hint;
mod limits;
mod support;

// From a definition to a minimal DFA.
mod define;
mod finite;
mod pattern;

// From a DFA to a regex, to several conditions, or to a matcher's tables.
mod conditions;
mod convert;
mod expr;
mod matcher;
mod regex;

// What the proofs of all those rest on.
mod compare;

pub use alphabet::symbols::{Symbol, SymbolSet, Unit};
pub use alphabet::word::Word;
pub use compare::Difference;
#[doc(hidden)]
pub use conditions::{
    Condition, Conditions, Conjunction, Constraint, Constraints, Factors, Form, Lengths, Test,
};
#[doc(hidden)]
pub use convert::Prover;
pub use convert::{Conversion, Converted, Effort, Method, steps};
pub use define::automaton::{Automaton, Edge, Label, State};
pub use define::grammar::{Grammar, Item, ItemSets, Linearity, Rule};
pub use define::lang::Lang;
pub use error::{Error, Result};
pub use finite::dfa::Dfa;
pub use finite::nfa::Nfa;
#[doc(hidden)]
pub use hint::{Hint, HintValue, Setting};
pub use limits::Limits;
#[doc(hidden)]
pub use matcher::{Matcher, Part, Program, Split};
pub use pattern::{Pattern, Warning};
#[doc(hidden)]
pub use regex::Sketch;
pub use regex::{Dialect, Proven, Regex, Risk};

/// A state's index in its automaton.
pub type StateId = usize;
