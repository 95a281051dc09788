//! Types for an item that has an error, so that the code that uses it adds no errors of its own.
//!
//! A type that contains an error lets every use of it pass in silence, constant assertions
//! included. Rustc shows the repeated error once.

use proc_macro2::TokenStream;
use quote::quote;

use super::{derives, events, names, states};
use crate::syntax::Head;
use crate::{Kind, Output};

pub(super) fn expand(head: &Head, output: &Output, error: &TokenStream) -> TokenStream {
    let Head { attrs, vis, kind, name, variants } = head;
    let (shared, item, tainted) = (
        &attrs.shared,
        names::item(name, ""),
        quote!(<[(); #error] as ::core::ops::Deref>::Target),
    );
    let attrs = quote!(#shared #[doc(hidden)] #[allow(warnings)]);
    let mut tokens = quote! {
        #attrs #vis type #item = #tainted;
        #attrs #vis const #item: #item = #error;
    };

    let state_methods = quote! {
        pub const START: #tainted = #error;
        pub const fn step(self, _: #tainted) -> #tainted { #error }
        pub const fn run(self, _: #tainted) -> #tainted { #error }
        pub const fn is_accepting(self) -> #tainted { #error }
        pub const fn name(self) -> #tainted { #error }
    };
    let event_methods = quote!(pub const fn symbol(self) -> #tainted { #error });
    let enums = [
        (*kind == Some(Kind::Dfa), "State", &variants.states, states::MEMBERS, state_methods),
        (
            matches!(kind, Some(Kind::Dfa | Kind::Nfa)),
            "Event",
            &variants.events,
            events::MEMBERS,
            event_methods,
        ),
    ];
    for (emitted, suffix, variants, members, methods) in enums {
        let mut heads = output.items.iter().map(|item| &item.definition.head).chain(&output.broken);
        if !emitted || heads.any(|other| other.name.text == format!("{}{suffix}", name.text)) {
            continue;
        }
        let name = names::item(name, suffix);
        // Only a real enum lets `use` import its variants.
        tokens.extend(match variants {
            None => quote!(#attrs #vis type #name = #tainted;),
            Some(variants) if variants.is_empty() => quote!(),
            Some(variants) => {
                let variants = names::variants(variants.iter().map(String::as_str), members);
                let derives = derives();
                quote! {
                    #attrs
                    #[derive(#derives, ::core::fmt::Debug)]
                    #vis enum #name { #(#variants),* }
                    #attrs impl #name { pub const ALL: #tainted = #error; #methods }
                }
            }
        });
    }
    tokens
}
