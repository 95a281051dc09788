//! What the build helper and the command share: finding, reading and writing files.

mod find;
mod import;
mod render;
mod source;
mod stack;
mod standalone;
mod warnings;
mod write;

pub use arden_automata::{Hint, HintValue, Setting};
pub use arden_formats::{Format, Labels, Options as Import};
pub use find::{Found, find};
pub use source::{Report, Source};
pub use stack::on_large_stack;
pub use standalone::CratePath;
pub use write::write_if_changed;
