//! Write an automaton; get a proven regex and a fast matcher at compile time.
//!
//! ```
//! arden::dfa! {
//!     /// Binary numerals that divide by three.
//!     pub dfa Div3 {
//!         start r0;
//!         accept r0;
//!         r0 { '0' => r0, '1' => r1 }
//!         r1 { '0' => r2, '1' => r0 }
//!         r2 { '0' => r1, '1' => r2 }
//!     }
//!
//!     /// "This, and not that", as a regex without lookahead.
//!     pub lang Sorted = regex("[ab]*") & !contains("ba");
//! }
//!
//! assert_eq!(Div3::REGEX, "^(0|1(01*0)*1)*$");
//! assert!(Div3::is_match("110"));
//! assert_eq!(Sorted::REGEX, "^a*b*$");
//! ```
//!
//! Each item becomes a unit struct that implements [`Language`]. The trait's constants and
//! functions are also inherent members, so the trait need not be imported. The build proves that
//! the regex and the matcher accept exactly the language that was written.
//!
//! # Items
//!
//! | Item | Body |
//! |---|---|
//! | `dfa Name { … }` | `start s;`, `accept s, t;`, an optional `alphabet …;`, and a row `s { 'a' => t, _ => s }` for each state |
//! | `nfa Name { … }` | the same, with overlapping arms, several start states, and strings or `""` (ε) as labels |
//! | `grammar Name { … }` | right-linear or left-linear rules, such as `S -> 'a' S \| "";` |
//! | `lang Name = …;` | literals, `regex("…")`, `len(8..=64)`, `int(1..=65535)`, earlier items, `contains(x)`, `starts_with(x)` and `ends_with(x)`, with `!`, `+`, `-`, `&`, `\|`, `.star()`, `.plus()`, `.optional()`, `.repeat(2..=5)` and `.reverse()` |
//! | `use "common.dfa";` | brings that file's items into scope for expressions. The path starts at the crate's root |
//! | `let name = …;` | like `lang`, but it only names an expression, and generates no type |
//! | `assert x == y;`, `assert x <= y;` | fails the build with a shortest counterexample |
//!
//! `#[dfa(…)]` on an item takes `accepts("…")`, `rejects("…")`, `message = "…"`, `dialects(…)`,
//! `derive(…)`, `constraints(…)`, `effort = "…"`, `method = "…"`, `unambiguous`, `shortest`,
//! `unicode_names`, `regex = false`, `max_states = N` and `max_regex_len = N`. The manual in the
//! repository's `docs/` folder describes them all.
//!
//! # Features
//!
//! | Feature | Gives |
//! |---|---|
//! | `macros` (default) | `dfa!`. A crate that only includes generated code does not need it |
//! | `std` (default) | CPU detection at run time, `io::Write` for [`Stream`], and `alloc` |
//! | `alloc` | `Valid`, a string that is known to be in a language |
//! | `serde`, `schemars`, `utoipa`, `sqlx` | implementations of those crates' traits for `Valid` and [`ValidRef`] |
//! | `serde-borrowed` | serde's traits for [`ValidRef`] alone, without an allocator |
//! | `sqlx-postgres` | `sqlx`, and PostgreSQL arrays |
//! | `proptest` | `Arbitrary` for `Valid`, which generates strings from the automaton |

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "proptest")]
extern crate std;

mod language;
mod macros;
mod states;
mod valid;

#[doc(inline)]
pub use arden_matcher::{Rejection, Stream};
pub use language::Language;
#[cfg(feature = "alloc")]
pub use valid::Valid;
pub use valid::ValidRef;

/// Support for generated code. Do not use it directly.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "macros")]
    pub use arden_macros::expand;

    pub use crate::valid::{Literal, from_literal};

    /// The name by which the build helper's output refers to this crate.
    pub mod alias {
        pub use crate as __arden;
    }

    /// Everything that generated code calls. Users commit that code, so nothing here may ever
    /// break.
    pub mod v1 {
        pub use arden_matcher::{
            Aligned, Tables, check, is_match, is_match_bytes, is_match_const, longest_prefix,
            stream,
        };

        pub use crate::states::States;
    }

    /// What generated code calls for an item that is split into several automata, or that has
    /// messages for its rejections. It uses the tables of [`v1`], and nothing here may ever break
    /// either.
    pub mod v2 {
        pub use arden_matcher::rule::{
            Lengths, Part, Reason, Rule, check, is_match, is_match_bytes, is_match_const,
            longest_prefix, stream,
        };
    }

    /// What generated code calls first for short input, if the item has a program. It falls back on
    /// [`v1`] or [`v2`], and nothing here may ever break either.
    pub mod v3 {
        pub use arden_matcher::program::{Program, check, is_match, longest_prefix};
    }

    /// Generated code calls this with each item's type, so it may never break either.
    pub use crate::__item_impls_v1 as item_impls_v1;

    #[cfg(feature = "utoipa")]
    pub use utoipa;

    #[cfg(feature = "std")]
    pub use arden_matcher::unstable;
}
