//! The enum of a named alphabet.

use arden_automata::Unit;
use proc_macro2::{Ident, Literal};
use quote::quote;

use super::{EnumTokens, docs_or, enumeration, names};
use crate::Definition;

/// What the enum has besides its variants.
pub(super) const MEMBERS: &[&str] = &["ALL", "symbol"];

pub(super) fn type_name(definition: &Definition) -> Ident {
    names::item(&definition.head.name, "Event")
}

pub(super) fn expand(definition: &Definition) -> EnumTokens {
    let (head, events, unit) = (&definition.head, &definition.events, definition.automaton.unit());
    if events.is_empty() {
        return EnumTokens::default();
    }
    let name = type_name(definition);
    let variants = match &definition.imported {
        Some(imported) => names::variants(imported.events.iter().map(String::as_str), MEMBERS),
        None => names::variants(events.iter().map(|event| event.name.as_str()), MEMBERS),
    };
    let doc = format!(" An event of `{}`.", head.name.text);
    let docs = events.iter().map(|event| docs_or(&event.docs, " An event."));
    let types = enumeration(head, &name, &doc, &variants, docs, None);

    let symbols = events.iter().map(|event| match (unit, char::from_u32(event.symbol)) {
        (Unit::Char, Some(c)) => Literal::character(c),
        _ => Literal::byte_character(event.symbol as u8),
    });
    let (symbol, bytes) = match unit {
        Unit::Char => (quote!(char), quote!(input.symbol().encode_utf8(&mut [0; 4]).as_bytes())),
        Unit::Byte => (quote!(u8), quote!(&[input.symbol()])),
    };
    // A derived `Debug` is a `match`, which takes rustc quadratic memory.
    let texts = variants.iter().map(|variant| variant.to_string().replace("r#", ""));
    let declared = events.iter().map(|event| &event.name);
    let impls = quote! {
        impl #name {
            /// Every event, in the order declared.
            pub const ALL: &'static [Self] = &[#(Self::#variants),*];

            /// The symbol that represents this event in the regex and in the matcher's input.
            #[must_use]
            pub const fn symbol(self) -> ::core::primitive::#symbol {
                const SYMBOLS: &[::core::primitive::#symbol] = &[#(#symbols),*];
                SYMBOLS[self as ::core::primitive::usize]
            }

            /// The event that was declared with this name, if there is one.
            #[must_use]
            pub fn from_name(input: &::core::primitive::str) -> ::core::option::Option<Self> {
                const NAMES: &[&::core::primitive::str] = &[#(#declared),*];
                let arden_index = ::core::iter::Iterator::position(&mut NAMES.iter(), |arden_name| *arden_name == input)?;
                ::core::option::Option::Some(Self::ALL[arden_index])
            }
        }

        impl ::core::fmt::Debug for #name {
            fn fmt(&self, input: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                const NAMES: &[&::core::primitive::str] = &[#(#texts),*];
                input.write_str(NAMES[*self as ::core::primitive::usize])
            }
        }
    };
    let inherent = quote! {
        /// Whether this sequence of events is in the language.
        #[must_use]
        pub fn is_match_events(input: impl ::core::iter::IntoIterator<Item = #name>) -> ::core::primitive::bool {
            let mut arden_stream = Self::stream();
            for input in input {
                arden_stream.feed(#bytes);
            }
            arden_stream.is_accepting()
        }
    };
    EnumTokens { types, impls, inherent }
}
