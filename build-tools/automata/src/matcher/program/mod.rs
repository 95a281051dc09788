//! Bit-parallel programs, which the runtime runs on short input in place of the tables.

mod build;
mod cost;
mod format;
mod proof;

use self::format::{Bytecode, MANY};
use crate::{Dfa, Limits, Regex, Result};

/// A bit-parallel matcher for short input. Each of its steps reads a whole run or literal, from
/// every offset of the input at once.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Program {
    bytes: Vec<u8>,
    pays: bool,
}

impl Program {
    /// Builds a program for each of `regexes`, which must all have the language of `minimal`, and
    /// returns the fastest. Returns `None` if every program would have too many steps or classes.
    pub fn fastest<'r>(
        regexes: impl IntoIterator<Item = &'r Regex>,
        minimal: &Dfa,
    ) -> Option<Self> {
        let codes = regexes.into_iter().filter_map(|regex| build::build(&regex.tree));
        let code = codes.min_by_key(cost::total)?;
        let faster_from = cost::faster_from(&code, minimal);
        let code = Bytecode { is_ascii: minimal.symbols().is_ascii(), faster_from, ..code };
        Some(Self { bytes: code.write(), pays: faster_from != [MANY; 4] })
    }

    /// Returns whether the program is expected to be faster than the tables on some input.
    pub fn pays(&self) -> bool {
        self.pays
    }

    /// Proves that the program accepts exactly the ASCII words of `written`. The proof reads only
    /// the emitted bytes.
    ///
    /// # Errors
    ///
    /// Returns [`Error::Unproven`](crate::Error::Unproven) with a counterexample if the languages
    /// differ. Also fails if a limit is exceeded.
    pub fn prove(&self, written: &Dfa, limits: Limits) -> Result<()> {
        proof::prove(&self.bytes, written, limits)
    }

    /// Returns the number of byte classes that the program uses.
    pub fn class_count(&self) -> usize {
        self.bytes[0].into()
    }

    /// Returns the program in the format that the runtime reads.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }
}

#[test]
fn the_proof_fails_on_any_change_that_matters() {
    let regex = Regex::parse("id(-[a-z]+)+:([0-9]{2,4}x|yz)+").unwrap();
    let dfa = crate::support::testing::language(&regex);
    let program = Program::fastest([&regex], &dfa).unwrap();
    let (code, limits) =
        (Bytecode::read(&program.bytes).unwrap(), Limits::default().with_max_states(2_000));
    program.prove(&dfa, limits).unwrap();
    assert_eq!(code.write(), program.bytes);

    let mut survivors = Vec::new();
    for (at, bit) in (0..program.bytes.len()).flat_map(|at| [(at, 1), (at, 4)]) {
        let mut changed = program.clone();
        changed.bytes[at] ^= bit;
        // The hints and the unused bytes mean nothing, and an ASCII program may be given only ASCII.
        let is_same = Bytecode::read(&changed.bytes).is_some_and(|other| {
            Bytecode { faster_from: code.faster_from, is_ascii: true, ..other } == code
        });
        let is_proven = changed.prove(&dfa, limits).is_ok();
        assert!(is_proven || !is_same, "bit {bit} of byte {at}");
        survivors
            .extend((is_proven && !is_same).then(|| Bytecode::read(&changed.bytes).unwrap().steps));
    }
    // A few changes keep the language, such as a longer run before words of the same class.
    assert!(survivors.len() <= 12, "{survivors:?}");
}
