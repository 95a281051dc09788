//! Emitting: from compiled items to Rust tokens.
//!
//! The code is compiled inside the user's crate, where any name may be shadowed. So every path is
//! absolute, even that of a primitive, and everything but the types is inside `const _: () = { …
//! };`.

mod diagnostics;
mod events;
mod matcher;
mod names;
mod rule;
mod schema;
mod states;
mod stub;

use std::fmt::Display;

use arden_automata::{Dialect, Proven};
pub(crate) use diagnostics::for_macro;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use crate::syntax::{Derive, Head};
use crate::{Compiled, Output};

/// Rustdoc shows a regex up to this many bytes long.
const MAX_DOC_REGEX: usize = 2_000;

/// The code for an enum of states or of events.
#[derive(Default)]
struct EnumTokens {
    types: TokenStream,
    impls: TokenStream,
    /// What it adds to the inherent `impl` of the item's own type.
    inherent: TokenStream,
}

impl Output {
    /// The Rust items. `krate` is the path of the `arden` crate.
    pub fn to_rust(&self, krate: &TokenStream) -> TokenStream {
        self.expansions(krate).collect()
    }

    /// The Rust code for each item in turn.
    pub(crate) fn expansions(&self, krate: &TokenStream) -> impl Iterator<Item = TokenStream> {
        self.items.iter().map(|item| expand(item, krate))
    }
}

fn expand(item: &Compiled, krate: &TokenStream) -> TokenStream {
    let Head { attrs, vis, name: source_name, .. } = &item.definition.head;
    let (name, text, shared) = (names::item(source_name, ""), &source_name.text, &attrs.shared);
    let docs = docs(item);
    let derives = derives();
    let matcher::MatcherTokens { tables, inherent, language } =
        matcher::expand(&item.matcher, &name, krate);
    let (constants, language_constants) = constants(item);
    let (forms, schema) = (schema::constants(item), schema::language(item));
    let EnumTokens { types: event_type, impls: event_impls, inherent: event_methods } =
        events::expand(&item.definition);
    let EnumTokens { types: state_type, impls: state_impls, .. } = states::expand(item, krate);
    quote! {
            #docs
            #shared
            #[allow(dead_code, unreachable_pub)]
            #[derive(#derives, ::core::fmt::Debug, ::core::default::Default)]
            #vis struct #name;

            #state_type
            #event_type

            #shared
            #[allow(dead_code, unreachable_pub)]
            const _: () = {
                #tables

                impl #name {
                    #constants
    #forms
                    #inherent
                    #event_methods
                }

                impl #krate::Language for #name {
                    const NAME: &'static ::core::primitive::str = #text;
                    #language_constants
    #schema
                    #language
                }

                #krate::__private::item_impls_v1!(#name);

                #state_impls
                #event_impls
            };
        }
}

/// What every generated type derives.
fn derives() -> TokenStream {
    quote! {
        ::core::clone::Clone, ::core::marker::Copy, ::core::cmp::PartialEq, ::core::cmp::Eq,
        ::core::cmp::PartialOrd, ::core::cmp::Ord, ::core::hash::Hash
    }
}

/// The derives that the author asked for, less those that every enum has anyway.
fn further_derives(head: &Head) -> impl Iterator<Item = &Derive> {
    const BUILT_IN: [&str; 8] =
        ["Clone", "Copy", "Debug", "PartialEq", "Eq", "PartialOrd", "Ord", "Hash"];
    let is_built_in = |derive: &Derive| {
        derive.standard_name.as_deref().is_some_and(|name| BUILT_IN.contains(&name))
    };
    head.attrs.derives.iter().filter(move |derive| !is_built_in(derive))
}

/// The enum of an item's states or events, with `docs` for each of its `variants`. A requested
/// `Default` is derived only if there is a `default` variant.
fn enumeration(
    head: &Head,
    name: &Ident,
    doc: &str,
    variants: &[Ident],
    docs: impl Iterator<Item = TokenStream>,
    default: Option<&Ident>,
) -> TokenStream {
    let (vis, shared, derives) = (&head.vis, &head.attrs.shared, derives());
    let is_default = |derive: &Derive| derive.standard_name.as_deref() == Some("Default");
    let default = default.filter(|_| further_derives(head).any(is_default));
    let further = further_derives(head).filter(|derive| default.is_some() || !is_default(derive));
    let further = further.map(|derive| &derive.path);
    let marks =
        variants.iter().map(|variant| (Some(variant) == default).then(|| quote!(#[default])));
    quote! {
        #[doc = #doc]
        #shared
        #[allow(dead_code, unreachable_pub, non_camel_case_types, clippy::enum_variant_names, clippy::upper_case_acronyms)]
        #[derive(#derives #(, #further)*)]
        #vis enum #name {
            #(#docs #marks #variants,)*
        }
    }
}

/// The author's docs, or else `fallback`.
fn docs_or(docs: &TokenStream, fallback: &str) -> TokenStream {
    if docs.is_empty() { quote!(#[doc = #fallback]) } else { docs.clone() }
}

fn docs(item: &Compiled) -> TokenStream {
    let docs = docs_or(&item.definition.head.attrs.docs, " A regular language.");
    let regex = item.regexes.first().map(|(_, regex)| &regex.anchored);
    // The regex is one line that starts with `^` or `(`, so it cannot close the fence.
    let regex = regex.filter(|regex| regex.len() <= MAX_DOC_REGEX).map(|regex| {
        let line = format!(" {regex}");
        quote! {
            #[doc = ""]
            #[doc = " ```text"]
            #[doc = #line]
            #[doc = " ```"]
        }
    });
    let risks = item.risks().into_iter().map(|(dialect, risk)| {
        let schema = if dialect == Dialect::EcmaScript { " and in a JSON Schema" } else { "" };
        warning(&format!("in the `{}` dialect{schema}, {risk}", dialect.name()))
    });
    quote!(#docs #regex #(#risks)*)
}

/// A paragraph of rustdoc that says what a regex may cost.
fn warning(risk: &dyn Display) -> TokenStream {
    let line = format!(" **Bound the length of untrusted input:** {risk}.");
    quote! {
        #[doc = ""]
        #[doc = #line]
    }
}

/// The regex constants of the inherent `impl`, and those of the `impl Language`.
fn constants(item: &Compiled) -> (TokenStream, TokenStream) {
    let Some((_, rust)) = item.regexes.first() else { return Default::default() };
    let (regex, pattern) = (&rust.anchored, &rust.embeddable);
    let text = quote!(&'static ::core::primitive::str);
    let is_asked = |dialect| item.definition.options.dialects.contains(&dialect);
    let asked = item.regexes.iter().filter(|(dialect, _)| is_asked(*dialect));
    let dialects = asked.map(|(dialect, regex): &(Dialect, Proven)| {
        let risk = regex.risk.map(|risk| warning(&risk));
        let name = format_ident!("REGEX_{}", dialect.name().to_uppercase());
        let (doc, regex) =
            (format!(" The anchored regex in the `{}` dialect.", dialect.name()), &regex.anchored);
        quote! {
            #[doc = #doc]
            #risk
            pub const #name: #text = #regex;
        }
    });
    let inherent = quote! {
        /// The anchored regex, for the `regex` crate, or for `regex::bytes` if the item reads bytes.
        pub const REGEX: #text = #regex;

        /// The regex without anchors or capture groups, for embedding in a larger regex.
        pub const PATTERN: #text = #pattern;

        #(#dialects)*
    };
    let language = quote! {
        const REGEX: #text = Self::REGEX;
        const PATTERN: #text = Self::PATTERN;

    };
    (inherent, language)
}
