//! Types for an item that has an error, so that the code that uses it adds no errors of its own.
//!
//! rustc reports no further errors about a type that contains an error, not even in constant
//! assertions.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::{derives, events, further_derives, names, states};
use crate::syntax::Head;
use crate::{Kind, Output};

/// Reports `error`, and emits stubs for every item that has an error.
pub(super) fn report(error: &TokenStream, output: &Output) -> TokenStream {
    let Some(first) = output.broken.first() else { return error.clone() };
    let error_type = format_ident!("__ArdenError{}", first.name.text);
    let items = output.broken.iter().map(|head| expand(head, output, &error_type));
    quote! {
        #[allow(warnings)]
        type #error_type = <[(); #error] as ::core::ops::Deref>::Target;
        #(#items)*
    }
}

fn expand(head: &Head, output: &Output, error_type: &Ident) -> TokenStream {
    let Head { attrs, vis, kind, name, variants } = head;
    let (shared, item) = (&attrs.shared, names::item(name, ""));
    let attrs = quote!(#shared #[doc(hidden)] #[allow(warnings)]);
    let mut tokens = quote! {
        #attrs #vis type #item = #error_type;
        #attrs #vis const #item: #item = loop {};
    };

    let state_methods = quote! {
        pub const START: #error_type = loop {};
        pub const fn step(self, _: #error_type) -> #error_type { loop {} }
        pub const fn run(self, _: #error_type) -> #error_type { loop {} }
        pub const fn is_accepting(self) -> #error_type { loop {} }
        pub const fn name(self) -> #error_type { loop {} }
    };
    let event_methods = quote!(pub const fn symbol(self) -> #error_type { loop {} });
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
            None => quote!(#attrs #vis type #name = #error_type;),
            Some(variants) if variants.is_empty() => quote!(),
            Some(variants) => {
                let variants = names::variants(variants.iter().map(String::as_str), members);
                let derives = derives();
                let further = further_derives(head).filter(|derive| derive.standard_name.as_deref() != Some("Default"));
                let further = further.map(|derive| &derive.path);
                quote! {
                    #attrs
                    #[derive(#derives, ::core::fmt::Debug #(, #further)*)]
                    #vis enum #name { #(#variants),* }
                    #attrs impl #name { pub const ALL: #error_type = loop {}; pub fn from_name(_: #error_type) -> #error_type { loop {} } #methods }
                }
            }
        });
    }
    tokens
}
