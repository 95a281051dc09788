//! The programs of `v3.rs` still have their languages, as the optimiser is given them.

use arden::__private::unstable::{Level, run_program};
use arden::__private::v3::Program;
use arden::Language;
use arden_compiler::Overrides;
use arden_compiler::files::Source;
use arden_tests::subject::{Subject, damage};
use fastrand::Rng;

use crate::v3::{Digest, Domain, Thing};

fn agrees<L: Language + Program<CLASSES>, const CLASSES: usize>() {
    let module = Source::new("v3.dfa", include_str!("v3.dfa")).check(Overrides::default());
    let item = module.definitions.iter().find(|item| item.name() == L::NAME).unwrap();
    let (subject, rng) = (Subject::new(L::NAME, item.minimal()), &mut Rng::with_seed(0));
    let mut accepted = 0;
    for len in (0..300).chain(10..70) {
        // A walk may leave ASCII, where no program goes.
        let mut word = subject.walk(rng, len);
        if len % 8 != 0 {
            word.retain(u8::is_ascii);
        }
        for word in [damage(rng, &word), word] {
            let expected = subject.accepts(&word);
            assert_eq!(L::is_match_bytes(&word), expected);
            let Ok(text) = str::from_utf8(&word) else { continue };
            assert_eq!([L::is_match(text), L::check(text).is_ok()], [expected; 2], "{text:?}");
            let prefix = (0..=word.len()).rfind(|&end| subject.accepts(&word[..end]));
            assert_eq!(L::longest_prefix(text), prefix, "{text:?}");
            for answer in
                Level::available().filter_map(|level| run_program::<L, CLASSES>(level, &word))
            {
                assert_eq!(answer, prefix, "{text:?}");
                accepted += usize::from(answer.is_some());
            }
        }
    }
    assert!(accepted > 10, "the program of {} hardly ran", L::NAME);
}

#[test]
fn every_program_still_has_its_language() {
    agrees::<Thing, _>();
    agrees::<Domain, _>();
    agrees::<Digest, _>();
}
