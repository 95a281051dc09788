//! The procedural macro behind `arden::dfa!`. Use it through the `arden` crate.

use proc_macro::TokenStream;

/// Expands the input of `arden::dfa!`: the path of the `arden` crate, a `;`, and then the items.
#[proc_macro]
pub fn expand(input: TokenStream) -> TokenStream {
    arden_compiler::expand(input.into()).into()
}
