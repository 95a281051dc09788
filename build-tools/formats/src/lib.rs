//! Automata from other tools' files, and diagrams of them.
//!
//! [`Text::decode`] and [`import`] read a file, [`Machine::write`] writes an automaton in another
//! notation, and [`diagram`] draws any graph of states.
//!
//! ```
//! use arden_automata::Limits;
//! use arden_formats::{Format, Options, Text, import};
//!
//! let text = Text::decode(b"state,a\n->*even,odd\nodd,even\n", None)?;
//! let format = Format::sniff(text.as_str());
//! let imported = import(&text, format, "pairs", &Options::default(), Limits::default())?;
//! assert!(imported.machine.to_dfa().starts_with("pub dfa Pairs {"));
//! # Ok::<(), arden_formats::Error>(())
//! ```
//!
//! This crate is an implementation detail of arden's build helper and command, and its API may
//! change in any release. Only [`Format`] and [`Labels`] may not, since `arden-build` exports them.

pub mod diagram;
mod error;
mod machine;
mod names;
mod read;
mod write;

pub use error::{Error, Result};
pub use machine::Machine;
pub use read::label::typed::{list_items, read_list};
pub use read::{Format, Imported, Labels, Options, Text, import, unsupported};
pub use write::Target;
