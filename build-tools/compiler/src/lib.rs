//! From `.dfa` syntax to checked definitions, and from those to Rust.
//!
//! The `dfa!` macro, the build helper and the `arden` command all run this one pipeline:
//! [`check`] reads and checks, [`Definition`] converts and proves, and [`Output::to_rust`] emits.
//!
//! This crate is an implementation detail of those three, and its API may change in any release.

mod check;
mod compile;
mod definition;
mod diagnostic;
mod emit;
#[cfg(feature = "files")]
pub mod equivalence;
#[cfg(feature = "files")]
pub mod files;
mod name_map;
mod options;
mod syntax;

pub use check::{Place, check, check_expression};
pub use compile::{Check, Compiled, ItemMatcher, Output, Reason};
pub use definition::{Definition, Event, Module};
pub use diagnostic::{Diagnostic, Level, nearest};
pub use options::{Options, Overrides};
use proc_macro2::{TokenStream, TokenTree};
pub use syntax::{Kind, outline};

/// Expands the `dfa!` macro. `input` is the path of the `arden` crate, a `;`, and the items.
pub fn expand(input: TokenStream) -> TokenStream {
    let mut tokens = input.into_iter();
    let is_path = |token: &TokenTree| !matches!(token, TokenTree::Punct(p) if p.as_char() == ';');
    let krate = tokens.by_ref().take_while(is_path).collect();
    let root = Place::Crate(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default().into());
    emit::for_macro(&check(tokens.collect(), Overrides::default(), &root).compile(), &krate)
}
