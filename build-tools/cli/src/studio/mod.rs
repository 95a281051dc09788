//! The workbench: a page in `web`, and the server behind it.
//!
//! The server keeps nothing. The page holds the `.dfa` text and the places of the states, and sends
//! them with each question. Each answer is worked out in a process of its own.

mod api;
mod assets;
mod document;
mod http;
mod problem;
mod server;
mod slots;
mod text;
pub(crate) mod worker;

pub(crate) use document::Document;
pub(crate) use server::Server;
