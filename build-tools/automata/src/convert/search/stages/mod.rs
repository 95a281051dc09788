//! The stages of the search, in the order in which a result passes them.
//!
//! | Stage | Takes | Gives |
//! |---|---|---|
//! | [`first`] | the automata at hand, and the author's regex | a regex of each |
//! | [`factor`] | a large DFA | a concatenation or union of small languages, each solved by itself |
//! | [`nfas`] | a small DFA | regexes of small NFAs for its language |
//! | [`order`] | an automaton | its regex in a good order of elimination |
//! | [`polish`] | a regex | what the rewrites make of it |
//! | [`edits`] | a regex and its DFA | a shorter one that happens to have the same language |
//! | [`solve`] | a small DFA | the best of the four stages above, within one budget |
//! | [`pieces`] | a regex | the same, with pieces of it solved by themselves |

pub(super) mod edits;
pub(super) mod factor;
pub(super) mod first;
pub(super) mod nfas;
pub(super) mod order;
pub(super) mod pieces;
pub(super) mod polish;
pub(super) mod solve;
