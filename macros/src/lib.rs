//! The procedural macro behind `arden::dfa!`. Use it through the `arden` crate.

use proc_macro::TokenStream;

/// Takes the path of the `arden` crate, a `;`, and the items.
#[proc_macro]
pub fn expand(input: TokenStream) -> TokenStream {
    arden_compiler::expand(input.into()).into()
}
