//! Automata of up to 128 states, in which a set of states is one integer.

mod bits;
mod dfa;
mod goal;
mod nfa;
mod oracle;

pub(super) use bits::{Bits, CAPACITY, bit, has, members};
pub(super) use dfa::{DEAD, SmallDfa};
pub(super) use goal::{Ends, Goal};
pub(super) use nfa::{Config, Coverage, SmallNfa};
pub(super) use oracle::Oracle;
