//! Every kind of item, where little of the prelude means what it should.

#![no_implicit_prelude]

#[allow(dead_code, non_camel_case_types, non_upper_case_globals, unreachable_pub, unused_macros)]
mod shadows {
    pub struct Result;
    pub struct Option;
    pub struct Some;
    pub struct None;
    pub struct Ok;
    pub struct Err;
    pub struct bool;
    pub struct char;
    pub struct str;
    pub struct u8;
    pub struct usize;
    pub struct input;
    pub const TABLES: () = ();
    pub const BYTES: () = ();
    pub const RULE: () = ();
    pub trait Clone {}
    pub trait IntoIterator {}
    pub mod core {}
    pub mod std {}
    pub mod arden {}
}
#[allow(unused_imports, clippy::wildcard_imports)]
use shadows::*;

crate::dfa! {
    pub dfa Session {
        alphabet Open = 'o', Close = 'c';
        start closed;
        accept closed;
        closed { Open => open }
        open { Close => closed }
    }

    /// Documented by its author.
    pub dfa Bytes { start 0; accept 1; 0 { 0x80.. => 1 } 1 {} }
    pub nfa Ends { start s; accept e; s { _ => s, "ab" => e } e {} }
    pub grammar Ones { S -> '1' S | '1'; }
    #[dfa(regex = false)]
    pub lang Letters = regex(r"\p{L}{1,3}");
    #[dfa(regex = false)]
    pub lang Counted = len(2..=5_000) & regex("[a-z]*") & contains("x");
    pub(crate) lang Unused = "snake_case http://example.com `[a]`";
    dfa Private { alphabet A = 'a'; start s; accept s; s { A => s } }
    #[cfg(any())]
    pub dfa Absent { alphabet A = 'a'; start s; accept s; s { A => s } }
}
