//! The matcher's tables, and the functions that hand them to the runtime.

use arden_automata::Matcher;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// The matcher's share of an item's `const _: () = { … };`.
pub(super) struct Parts {
    /// Items of the block. They name values only, so they cannot hide the user's type.
    pub tables: TokenStream,
    /// Items of the inherent `impl`.
    pub inherent: TokenStream,
    /// Items of the `impl Language`.
    pub language: TokenStream,
}

pub(super) fn expand(matcher: &Matcher, krate: &TokenStream) -> Parts {
    let v1 = quote!(#krate::__private::v1);
    let primitive = quote!(::core::primitive);
    let bytes = Literal::byte_string(matcher.as_bytes());
    let len = Literal::usize_unsuffixed(matcher.as_bytes().len());
    // Clippy wants long decimal literals to have separators.
    let len = if matcher.as_bytes().len() < 100_000 { len } else { grouped(&len) };

    // A user's constant or unit struct named `input` would turn the parameters into patterns.
    // A function of that name hides it.
    let tables = quote! {
        static BYTES: #v1::Aligned<#len> = #v1::Aligned(*#bytes);
        static TABLES: #v1::Tables = #v1::Tables::new(&BYTES.0);
        const fn input() {}
        const _: () = input();
    };
    let inherent = quote! {
        /// Whether the whole of `input` is in the language.
        #[must_use]
        pub fn is_match(input: &#primitive::str) -> #primitive::bool {
            #v1::is_match(&TABLES, input)
        }

        /// Whether the whole of `input` is in the language. One of characters rejects invalid UTF-8.
        #[must_use]
        pub fn is_match_bytes(input: &[#primitive::u8]) -> #primitive::bool {
            #v1::is_match_bytes(&TABLES, input)
        }

        /// Like `is_match`, for constant expressions. At run time it is slower.
        #[must_use]
        pub const fn is_match_const(input: &#primitive::str) -> #primitive::bool {
            #v1::is_match_const(&TABLES, input)
        }

        /// Like `is_match`, with the reason for a no.
        ///
        /// # Errors
        ///
        /// If `input` is not in the language: where it went wrong, and what could have come there.
        pub fn check(input: &#primitive::str) -> ::core::result::Result<(), #krate::Rejection> {
            #v1::check(&TABLES, input)
        }

        /// The length in bytes of the longest prefix of `input` that is in the language.
        #[must_use]
        pub fn longest_prefix(input: &#primitive::str) -> ::core::option::Option<#primitive::usize> {
            #v1::longest_prefix(&TABLES, input)
        }

        /// A matcher for input that arrives in pieces.
        #[must_use]
        pub const fn stream() -> #krate::Stream {
            #v1::stream(&TABLES)
        }
    };
    // Naming the inherent functions spares a private item the warnings that they are unused.
    let language = quote! {
        fn __tables_v1() -> &'static #v1::Tables {
            let _ = (Self::is_match, Self::is_match_bytes, Self::is_match_const);
            let _ = (Self::check, Self::longest_prefix, Self::stream);
            &TABLES
        }
    };
    Parts { tables, inherent, language }
}

/// `1234567` as `1_234_567`.
pub(super) fn grouped(number: &Literal) -> Literal {
    let mut digits = number.to_string();
    for at in (1..digits.len().saturating_sub(2)).rev().step_by(3) {
        digits.insert(at, '_');
    }
    digits.parse().expect("digits and underscores make a literal")
}
