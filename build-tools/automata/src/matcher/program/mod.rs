//! Bit-parallel programs, which the runtime runs on short input in place of the tables.

mod build;
mod cost;
mod format;
mod proof;

use self::format::{Code, MANY};
use crate::{Dfa, Limits, Regex, Result};

/// A regex as steps that each read a whole run or literal, from every offset of the input at once.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Program {
    bytes: Vec<u8>,
}

impl Program {
    /// The fastest program for one of `regexes`, which all have the language of `minimal`. It is
    /// `None` if the tables would always be faster.
    pub fn new<'r>(regexes: impl IntoIterator<Item = &'r Regex>, minimal: &Dfa) -> Option<Self> {
        let codes = regexes.into_iter().filter_map(|regex| build::build(&regex.tree));
        let code = codes.min_by_key(cost::total)?;
        let pays_from = cost::pays_from(&code, minimal.state_count());
        let code = Code { is_ascii: minimal.symbols().is_ascii(), pays_from, ..code };
        (pays_from != [MANY; 3]).then(|| Self { bytes: code.write() })
    }

    /// Proves that it accepts exactly the ASCII words of `written`, from nothing but its bytes.
    ///
    /// # Errors
    ///
    /// [`Error::Unproven`](crate::Error::Unproven), with a word that differs, or a limit's error.
    pub fn prove(&self, written: &Dfa, limits: Limits) -> Result<()> {
        proof::prove(&self.bytes, written, limits)
    }

    /// How many classes of bytes it looks for.
    pub fn class_count(&self) -> usize {
        self.bytes[0].into()
    }

    /// The form that the runtime reads.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }
}
