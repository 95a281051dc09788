//! Rust that a user has committed keeps compiling, and keeps its meaning.
//!
//! `v1.rs` is from `arden generate tests/tests/frozen/v1.dfa --out tests/tests/frozen`, and the others
//! likewise. Once a release can write one, it must never be generated again: a new format gets a
//! new file beside it.

mod programs;
mod release_0_1;
mod rules;
mod v1;
mod v2;
mod v3;

use arden::__private::unstable::Kernel;
use arden::{Language, Valid};
use arden_compiler::Overrides;
use arden_compiler::files::Source;
use arden_tests::probes;
use v1::{Calm, Date, Frame, Name, Session, SessionEvent, SessionState, SeventhLast};

/// Compares each way to match with the item as it is read today. Returns the kernels that ran.
fn agrees<L: Language>() -> Vec<Kernel> {
    let module = Source::new("v1.dfa", include_str!("v1.dfa")).check(Overrides::default());
    let item = module.definitions.iter().find(|item| item.name() == L::NAME).unwrap();
    let mut ran = Vec::new();
    for (word, expected) in probes::words(item.minimal(), 5_000) {
        let mut stream = L::stream();
        word.chunks(7).for_each(|chunk| stream.feed(chunk));
        let mut answers = vec![L::is_match_bytes(&word), stream.is_accepting()];
        if let Ok(text) = str::from_utf8(&word) {
            let is_all_prefix = L::longest_prefix(text) == Some(text.len());
            answers.extend([L::is_match(text), L::check(text).is_ok(), is_all_prefix]);
        }
        for kernel in Kernel::ALL {
            if let Some(answer) = kernel.is_match(L::__tables_v1(), &word) {
                answers.push(answer);
                ran.push(kernel);
            }
        }
        let word = word.escape_ascii();
        assert!(!answers.contains(&!expected), "{} on {word}: {answers:?}", L::NAME);
    }
    ran
}

#[test]
fn every_table_still_has_its_language() {
    let ran = [
        agrees::<Session>(),
        agrees::<Frame>(),
        agrees::<Date>(),
        agrees::<Calm>(),
        agrees::<SeventhLast>(),
        agrees::<Name>(),
    ];
    for kernel in [Kernel::Stride, Kernel::Shift, Kernel::Scan, Kernel::Trie] {
        assert!(ran.concat().contains(&kernel), "no item has the table of {kernel:?}");
    }
}

#[test]
fn constants_and_states_still_work() {
    const { assert!(Date::is_match_const("2026-12-21") && !Date::is_match_const("21.12.2026")) };
    let state = SessionState::START.step(SessionEvent::Open).unwrap();
    assert!(!state.is_accepting() && state.step(SessionEvent::Open).is_none());
    assert_eq!(
        Date::check("2026/").unwrap_err().to_string(),
        "unexpected '/' at byte 4: expected '-'"
    );
    assert_eq!(schemars::schema_for!(Valid<Date>).to_value()["pattern"], Date::REGEX_ECMASCRIPT);
}
