//! Users commit generated code, so what an earlier compiler wrote must work with this runtime.
//!
//! The Rust files in `stored` are never generated again. Each is beside its source.

use arden::__private::alias::*;
use arden::__private::unstable::Kernel;
use arden::Language;
use arden_tests::subject::{Coverage, Subject, damage};
use fastrand::Rng;

include!("stored/v1.rs");

#[test]
fn the_first_format_still_matches() {
    let tables = [
        Div3::__tables_v1(),
        Hash::__tables_v1(),
        Word::__tables_v1(),
        Ninth::__tables_v1(),
        Bytes::__tables_v1(),
        Letters::__tables_v1(),
    ];
    let regexes: Vec<_> = include_str!("stored/v1.dfa").split('"').skip(1).step_by(2).collect();
    assert_eq!(regexes.len(), tables.len());

    let (rng, mut coverage) = (&mut Rng::with_seed(0), Coverage::new());
    for (regex, tables) in regexes.into_iter().zip(tables) {
        let subject = Subject::of_regex(regex).with_tables(tables);
        for len in (0..70).chain([300, 3_000]) {
            let input = subject.walk(rng, len);
            subject.verify(&input, &mut coverage);
            subject.verify(&damage(rng, &input), &mut coverage);
        }
    }
    for kernel in [Kernel::Shift, Kernel::Stride, Kernel::Stencil, Kernel::Scan, Kernel::Trie] {
        assert!(coverage.iter().any(|&(ran, _)| ran == kernel), "{kernel:?} has no stored table");
    }
}
