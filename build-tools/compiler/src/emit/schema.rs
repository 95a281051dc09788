//! What `Valid`'s JSON Schema is made from, and the constants of `constraints(…)`.

use arden_automata::{Conjunction, Dialect, Form};
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};

use super::matcher::number;
use crate::Compiled;

/// Items of the inherent `impl`.
pub(super) fn constants(item: &Compiled) -> TokenStream {
    let constants = item.forms.iter().map(|(form, text)| {
        let name = format_ident!("CONSTRAINTS_{}", form.name().to_uppercase());
        let doc = match form {
            Form::Schema => " The language as a JSON Schema.",
            Form::Sql => " The language as a PostgreSQL condition on `VALUE`.",
            Form::Lookahead => " The language as one `ecmascript` regex with lookahead.",
        };
        quote! {
            #[doc = #doc]
            pub const #name: &'static ::core::primitive::str = #text;
        }
    });
    constants.collect()
}

/// Items of the `impl Language`.
pub(super) fn language(item: &Compiled) -> TokenStream {
    let (description, constraints) =
        (item.definition.head.attrs.description().into_iter(), constraints(item));
    quote! {
        #(const __DESCRIPTION_V1: &'static ::core::primitive::str = #description;)*
        #constraints
    }
}

fn constraints(item: &Compiled) -> TokenStream {
    let (primitive, name) = (quote!(::core::primitive), &item.definition.head.name);
    let patterns_type = quote!(&'static [(#primitive::bool, &'static #primitive::str)]);
    match &item.schema {
        None => {
            let text = item.schema_pattern.iter().map(|pattern| match &pattern.anchored {
                // Most often it is a text that is there already.
                _ if item.definition.options.dialects.contains(&Dialect::EcmaScript) => {
                    quote!(Self::REGEX_ECMASCRIPT)
                }
                pattern if *pattern == item.regexes[0].1.anchored => quote!(Self::REGEX),
                pattern => quote!(#pattern),
            });
            quote!(#(const __ECMASCRIPT_V1: &'static #primitive::str = #text;)*)
        }
        Some(Ok(constraints)) => {
            let Conjunction { lengths, patterns } = &constraints.alternatives[0];
            let min = number(lengths.min);
            let max = lengths.max.map(number).map_or(quote!(None), |max| quote!(Some(#max)));
            let patterns = patterns.iter().map(|pattern| {
                let (must_match, text) = (!pattern.negated, &pattern.proven.search);
                quote!((#must_match, #text))
            });
            quote! {
                const __LENGTHS_V1: (#primitive::usize, ::core::option::Option<#primitive::usize>) =
                    (#min, ::core::option::Option::#max);
                const __PATTERNS_V1: #patterns_type = &[#(#patterns),*];
            }
        }
        // It is evaluated, and so fails the build, only if the schema is used.
        Some(Err(error)) => {
            let message = format!("`{}` has no JSON Schema: {error}", name.text);
            let panic = quote_spanned!(name.span=> ::core::panic!("{}", #message));
            quote!(const __PATTERNS_V1: #patterns_type = #panic;)
        }
    }
}
