//! The matcher's tables, and the functions that hand them to the runtime.

use arden_automata::Matcher;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::rule;
use crate::ItemMatcher;

/// The matcher's share of an item's `const _: () = { … };`.
pub(super) struct MatcherTokens {
    /// Items of the block. They name values only, so they cannot hide the user's type.
    pub tables: TokenStream,
    /// Items of the inherent `impl`.
    pub inherent: TokenStream,
    /// Items of the `impl Language`.
    pub language: TokenStream,
}

pub(super) fn expand(matcher: &ItemMatcher, item: &Ident, krate: &TokenStream) -> MatcherTokens {
    let (v1, v2) = (quote!(#krate::__private::v1), quote!(#krate::__private::v2));
    let primitive = quote!(::core::primitive);
    // Both versions have the same functions, which differ in the static that they take.
    let whole = matcher.split.as_whole().filter(|_| matcher.reasons.is_empty());
    let (runtime, subject, first_tables, statics) = match whole {
        Some(whole) => {
            let name = format_ident!("TABLES");
            let statics = tables(whole, &format_ident!("BYTES"), &name, krate);
            (&v1, name.clone(), name, statics)
        }
        None => (&v2, format_ident!("RULE"), rule::tables_name(0), rule::statics(matcher, krate)),
    };

    let program = matcher.program.as_ref();
    // With a program, `v3` answers first, and the tables only where it does not.
    let call = |function: &str, first: &str, bytes: TokenStream| {
        let [function, first] = [function, first].map(|name| format_ident!("{name}"));
        let by_tables = quote!(#runtime::#function(&#subject, input));
        let Some(classes) = program.map(|program| number(program.class_count())) else {
            return by_tables;
        };
        quote!(#krate::__private::v3::#first::<Self, #classes>(#bytes, || #by_tables))
    };
    let is_match = call("is_match", "is_match", quote!(input.as_bytes()));
    let is_match_bytes = call("is_match_bytes", "is_match", quote!(input));
    let [check, longest_prefix] =
        ["check", "longest_prefix"].map(|name| call(name, name, quote!(input.as_bytes())));
    let program_impl = program.map(|program| {
        let (classes, bytes) =
            (number(program.class_count()), Literal::byte_string(program.as_bytes()));
        quote! {
            #[doc(hidden)]
            impl #krate::__private::v3::Program<#classes> for #item {
                const BYTES: &'static [#primitive::u8] = #bytes;
            }
        }
    });

    // A user's constant or unit struct named `input` would turn the parameters into patterns.
    // A function of that name hides it.
    let tables = quote! {
        #statics
        #program_impl
        const fn input() {}
        const _: () = input();
    };
    let inherent = quote! {
        /// Whether the whole of `input` is in the language.
        #[must_use]
        pub fn is_match(input: &#primitive::str) -> #primitive::bool {
            #is_match
        }

        /// Whether the whole of `input` is in the language.
        ///
        /// If the language is over characters, invalid UTF-8 does not match.
        #[must_use]
        pub fn is_match_bytes(input: &[#primitive::u8]) -> #primitive::bool {
            #is_match_bytes
        }

        /// Like `is_match`, but usable in constant expressions. It is slower at run time.
        #[must_use]
        pub const fn is_match_const(input: &#primitive::str) -> #primitive::bool {
            #runtime::is_match_const(&#subject, input)
        }

        /// Like `is_match`, but explains why `input` is rejected.
        ///
        /// # Errors
        ///
        /// Returns an error if `input` is not in the language. The error says where matching
        /// failed and what was expected there.
        pub fn check(input: &#primitive::str) -> ::core::result::Result<(), #krate::Rejection> {
            #check
        }

        /// The length in bytes of the longest prefix of `input` that is in the language.
        #[must_use]
        pub fn longest_prefix(input: &#primitive::str) -> ::core::option::Option<#primitive::usize> {
            #longest_prefix
        }

        /// Creates a matcher for input that arrives in pieces.
        #[must_use]
        pub const fn stream() -> #krate::Stream {
            #runtime::stream(&#subject)
        }
    };
    let rule = whole.is_none().then(|| {
        quote! {
            fn __rule_v2() -> ::core::option::Option<&'static #v2::Rule> {
                ::core::option::Option::Some(&RULE)
            }
        }
    });
    // The trait's own functions know only the tables.
    let with_program = program.map(|_| {
        quote! {
            fn is_match(input: &#primitive::str) -> #primitive::bool {
                Self::is_match(input)
            }
            fn is_match_bytes(input: &[#primitive::u8]) -> #primitive::bool {
                Self::is_match_bytes(input)
            }
            fn check(input: &#primitive::str) -> ::core::result::Result<(), #krate::Rejection> {
                Self::check(input)
            }
            fn longest_prefix(input: &#primitive::str) -> ::core::option::Option<#primitive::usize> {
                Self::longest_prefix(input)
            }
        }
    });
    // Naming the inherent functions spares a private item the warnings that they are unused.
    let language = quote! {
        fn __tables_v1() -> &'static #v1::Tables {
            let _ = (Self::is_match, Self::is_match_bytes, Self::is_match_const);
            let _ = (Self::check, Self::longest_prefix, Self::stream);
            &#first_tables
        }
        #rule
        #with_program
    };
    MatcherTokens { tables, inherent, language }
}

/// The statics `bytes_name` and `name`, which hold the tables of `matcher`.
pub(super) fn tables(
    matcher: &Matcher,
    bytes_name: &Ident,
    name: &Ident,
    krate: &TokenStream,
) -> TokenStream {
    let v1 = quote!(#krate::__private::v1);
    let (bytes, len) = (Literal::byte_string(matcher.as_bytes()), number(matcher.as_bytes().len()));
    quote! {
        static #bytes_name: #v1::Aligned<#len> = #v1::Aligned(*#bytes);
        static #name: #v1::Tables = #v1::Tables::new(&#bytes_name.0);
    }
}

/// `1234567` as `1_234_567`, since Clippy wants long decimal literals to have separators.
pub(super) fn number(value: usize) -> Literal {
    if value < 100_000 {
        return Literal::usize_unsuffixed(value);
    }
    let mut digits = value.to_string();
    for at in (1..digits.len().saturating_sub(2)).rev().step_by(3) {
        digits.insert(at, '_');
    }
    digits.parse().expect("digits and underscores make a literal")
}
