//! The statics of a matcher that is split or has reasons, which calls `arden::__private::v2`.

use arden_automata::{Lengths, Matcher};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::matcher::{number, tables};
use crate::{Check, ItemMatcher, Reason};

/// The name of the tables at `index`. Those of the parts come first, and then those of reasons.
pub(super) fn tables_name(index: usize) -> Ident {
    format_ident!("TABLES_{index}")
}

/// The static `RULE`, and all that it refers to.
pub(super) fn statics(matcher: &ItemMatcher, krate: &TokenStream) -> TokenStream {
    let v2 = quote!(#krate::__private::v2);
    let mut matchers: Vec<&Matcher> = Vec::new();
    let mut parts = Vec::new();
    for part in matcher.split.parts() {
        let name = tables_name(matchers.len());
        let distances = Literal::byte_string(part.distances());
        parts.push(quote!(#v2::Part::new(&#name, #distances)));
        matchers.push(part.matcher());
    }
    let mut reasons = Vec::new();
    for Reason { check, message } in &matcher.reasons {
        let message = option(message.as_deref().map(Literal::string));
        let automaton = |index| {
            let name = tables_name(index);
            quote!(#v2::Reason::automaton(&#name, #message))
        };
        reasons.push(match check {
            Check::Length(bounds) => {
                let bounds = lengths(*bounds, &v2);
                quote!(#v2::Reason::length(#bounds, #message))
            }
            Check::Part(index) => automaton(*index),
            Check::Tables(own) => {
                matchers.push(own);
                automaton(matchers.len() - 1)
            }
            Check::WholeRule => quote!(#v2::Reason::whole_rule(#message)),
        });
    }
    let tables = matchers.iter().enumerate().map(|(index, matcher)| {
        tables(matcher, &format_ident!("BYTES_{index}"), &tables_name(index), krate)
    });
    let bounds = lengths(matcher.split.lengths(), &v2);
    quote! {
        #(#tables)*
        static RULE: #v2::Rule = #v2::Rule::new(#bounds, &[#(#parts),*], &[#(#reasons),*]);
    }
}

fn lengths(Lengths { min, max }: Lengths, v2: &TokenStream) -> TokenStream {
    let (min, max) = (number(min), option(max.map(number)));
    quote!(#v2::Lengths::new(#min, #max))
}

fn option(value: Option<Literal>) -> TokenStream {
    match value {
        Some(value) => quote!(::core::option::Option::Some(#value)),
        None => quote!(::core::option::Option::None),
    }
}
