//! The readers and the diagrams. Round trips need the compiler, and are among the command's tests.

mod diagram;
mod dot;
mod harness;
mod jflap;
mod labels;
mod limits;
mod mutations;
mod table;
mod text;
