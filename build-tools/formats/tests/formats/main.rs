//! The readers and the diagrams. Round trips need the compiler, and are among the command's tests.

mod diagram;
mod dot;
mod harness;
mod jflap;
mod jflap_notations;
mod json;
mod labels;
mod limits;
mod mermaid;
mod mutations;
mod table;
mod text;
mod writers;
