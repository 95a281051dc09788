//! The enum of a `dfa`'s states.

use arden_automata::Unit;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::{EnumTokens, docs_or, enumeration, events, names};
use crate::Compiled;

/// What the enum has besides its variants.
pub(super) const MEMBERS: &[&str] = &["START", "ALL", "step", "run", "is_accepting", "name"];

pub(super) fn expand(item: &Compiled, krate: &TokenStream) -> EnumTokens {
    let (definition, Some(table)) = (&item.definition, &item.steps) else {
        return EnumTokens::default();
    };
    let (head, states) = (&definition.head, definition.automaton.states());
    let name = names::item(&head.name, "State");
    let texts = states.iter().map(|state| state.name.as_str());
    let variants = match &definition.imported {
        Some(imported) => names::variants(imported.states.iter().map(String::as_str), MEMBERS),
        None => names::variants(texts.clone(), MEMBERS),
    };
    let start =
        &variants[states.iter().position(|state| state.start).expect("a `dfa` has a start")];
    let doc = format!(" A state of `{}`.", head.name.text);
    let docs = states.iter().zip(&definition.state_docs).map(|(state, docs)| {
        docs_or(docs, if state.accepting { " An accepting state." } else { " A state." })
    });
    let types = enumeration(head, &name, &doc, &variants, docs, Some(start));

    let primitive = quote!(::core::primitive);
    let accepting: Vec<_> = states.iter().map(|state| u8::from(state.accepting)).collect();
    let [accepting, classes, moves] =
        [&accepting, &table.classes, &table.moves].map(|bytes| Literal::byte_string(bytes));
    let (input, symbol, run) = if definition.events.is_empty() {
        let input =
            if definition.automaton.unit() == Unit::Char { quote!(char) } else { quote!(u8) };
        (quote!(#primitive::#input), quote!(input), quote!())
    } else {
        let event = events::type_name(definition);
        (quote!(#event), quote!(input.symbol()), run(&event))
    };
    let step = if definition.automaton.unit() == Unit::Char {
        quote!(step_char)
    } else {
        quote!(step_byte)
    };
    let impls = quote! {
        static STATES: #krate::__private::v1::States = #krate::__private::v1::States::new(
            &[#(#texts),*], #accepting, #classes, #moves
        );

        impl #name {
            /// The start state.
            pub const START: Self = Self::#start;

            /// Every state, in the order declared.
            pub const ALL: &'static [Self] = &[#(Self::#variants),*];

            /// The state after `input`, or `None` if this state has no transition on it.
            #[must_use]
            pub const fn step(self, input: #input) -> ::core::option::Option<Self> {
                STATES.#step(Self::ALL, self as #primitive::usize, #symbol)
            }

            #run

            /// Whether this is an accepting state.
            #[must_use]
            pub const fn is_accepting(self) -> #primitive::bool {
                STATES.is_accepting(self as #primitive::usize)
            }

            /// The state's name, as declared.
            #[must_use]
            pub const fn name(self) -> &'static #primitive::str {
                STATES.name(self as #primitive::usize)
            }

            /// The state that was declared with this name, if there is one.
            #[must_use]
            pub fn from_name(input: &#primitive::str) -> ::core::option::Option<Self> {
                STATES.find(Self::ALL, input)
            }
        }

        impl ::core::fmt::Debug for #name {
            fn fmt(&self, input: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                input.write_str(self.name())
            }
        }
    };
    EnumTokens { types, impls, ..EnumTokens::default() }
}

fn run(event: &proc_macro2::Ident) -> TokenStream {
    quote! {
        /// The state after all the events of `input`.
        ///
        /// # Errors
        ///
        /// Returns the index of the first event on which the current state has no transition.
        pub fn run(
            self,
            input: impl ::core::iter::IntoIterator<Item = #event>,
        ) -> ::core::result::Result<Self, ::core::primitive::usize> {
            STATES.run(self, input, Self::step)
        }
    }
}
