//! The automata in `corpus/`, and what other tools make of them.

use std::path::{Path, PathBuf};

use arden_compiler::Definition;

/// One automaton of the corpus.
pub struct Case {
    /// The file's name without its extension, such as `format-ipv4`.
    pub name: &'static str,
    /// The length of the shortest regex that any other tool gave.
    pub best_peer: usize,
    /// The length of the regex that the automaton was made from, if there is one.
    pub source_regex: Option<usize>,
}

/// Every case, by name.
pub fn cases() -> Vec<Case> {
    let case = |line: &'static str| {
        let cells: Vec<_> = line.split('\t').collect();
        let best_peer = cells[2].parse().expect("some peer converts each case");
        Case { name: cells[0], best_peer, source_regex: cells[3].parse().ok() }
    };
    include_str!("../corpus/peers.tsv").lines().skip(1).map(case).collect()
}

/// The case of this name.
///
/// # Panics
///
/// If there is none.
pub fn case(name: &str) -> Case {
    cases().into_iter().find(|case| case.name == name).expect("the corpus has this case")
}

impl Case {
    /// Where its file is.
    pub fn path(&self) -> PathBuf {
        Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("corpus/{}.dfa", self.name))
    }

    /// Its file's one item.
    pub fn definition(&self) -> Definition {
        crate::definition(&std::fs::read_to_string(self.path()).expect("each case has a file"))
    }
}
