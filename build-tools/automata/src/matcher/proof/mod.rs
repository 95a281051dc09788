//! The proof of a matcher: the main table has the automaton's language, and every other kernel's
//! table agrees with the main table.

mod bounds;
mod decode;
mod shortcuts;
#[cfg(test)]
mod tests;
mod witness;

use self::decode::decode;
pub(super) use self::decode::moves;
use super::layout::{DEAD, Encoding, Layout, TableState};
use crate::support::sorted::sort_by;
use crate::{Dfa, Error, Limits, Result};

pub(super) fn prove(layout: &Layout, written: &Dfa, limits: Limits) -> Result<()> {
    if !bounds::hold(layout) {
        return Err(malformed());
    }
    if let Some(difference) = written.difference(&decode(layout, limits)?, limits)? {
        return Err(Error::unproven("the matcher's table", difference));
    }
    let proof = TableProof { layout, written };
    proof.terminal_states()?;
    proof.encoding()?;
    proof.padding()?;
    proof.stencil()?;
    proof.shift()?;
    proof.stride()?;
    proof.scans()
}

/// The error for a fault that has no counterexample.
pub(super) fn malformed() -> Error {
    let help = "this is a bug in arden: please report it, with the automaton";
    Error::unsupported("the proof failed: the matcher's tables are malformed", help)
}

struct TableProof<'a> {
    layout: &'a Layout<'a>,
    written: &'a Dfa,
}

impl TableProof<'_> {
    /// Kernels stop early in these states.
    fn terminal_states(&self) -> Result<()> {
        for (bytes, class) in self.symbols() {
            for state in 0..self.layout.terminal {
                let to = self.layout.step_class(state, class);
                if to != state {
                    return Err(self.refute("the matcher's early exit", state, &bytes, to, state));
                }
            }
        }
        Ok(())
    }

    /// What the runtime, and so [`decode`], assumes about bytes outside ASCII.
    fn encoding(&self) -> Result<()> {
        const SUBJECT: &str = "the matcher's UTF-8 table";
        let layout = self.layout;
        let mut bytes: Vec<u8> = match layout.encoding {
            Encoding::Bytes | Encoding::Trie => return Ok(()),
            Encoding::Ascii => (0x80..=0xFF).collect(),
            Encoding::Utf8 => (0x80..=0xBF).collect(),
        };
        sort_by(&mut bytes, |&byte| layout.classes[usize::from(byte)].into());
        bytes.dedup_by_key(|byte| layout.classes[usize::from(*byte)]);
        let ascii = layout.encoding == Encoding::Ascii;
        for state in 0..if ascii { layout.states } else { layout.partial } {
            for &byte in &bytes {
                self.claim(SUBJECT, state, &[byte], if ascii { DEAD } else { state })?;
            }
        }
        Ok(())
    }

    /// Checks a shortcut which says that `bytes` lead from `state` to `claimed`.
    fn claim(
        &self,
        subject: &'static str,
        state: TableState,
        bytes: &[u8],
        claimed: TableState,
    ) -> Result<()> {
        let mut actual = state;
        for &byte in bytes {
            actual = self.layout.step(actual, byte);
        }
        if actual == claimed {
            return Ok(());
        }
        Err(self.refute(subject, state, bytes, actual, claimed))
    }
}
