//! The studio: a web page for drawing and converting automata, and the local server behind it.
//!
//! The [`Server`] keeps no state. The page, in `web`, holds the `.dfa` text and the positions of the
//! states, and sends them with each request. The server handles each request in a child process, by
//! running its own executable again as `arden studio`. So that command must call [`work`] first.
//!
//! This crate is an implementation detail of the `arden` command, and its API may change in any
//! release.

mod api;
mod assets;
mod document;
mod http;
mod problem;
mod server;
mod slots;
mod text;
mod worker;

pub use document::Document;
pub use server::Server;
pub use worker::work;
