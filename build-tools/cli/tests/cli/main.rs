//! The `arden` command, run as a user runs it.

mod check;
mod equiv;
mod examples;
mod explain;
mod generate;
mod harness;
mod input;
mod matching;
mod regex;
