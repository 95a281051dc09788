//! Each kernel's own table must agree with the main one, entry by entry.

use super::TableProof;
use crate::Result;
use crate::matcher::layout::{DEAD, TableState, VECTOR, entry, entry_size};
use crate::matcher::scan::FILTER_SIZE;
use crate::matcher::stencil::PLACES;
use crate::support::sorted::SortedMap;

impl TableProof<'_> {
    /// Short input is padded with the class after the last.
    pub(super) fn padding(&self) -> Result<()> {
        let layout = self.layout;
        for state in (0..layout.states).filter(|_| layout.states <= VECTOR) {
            let to = layout.step_class(state, layout.class_count());
            self.claim("the matcher's padding", state, &[], to)?;
        }
        Ok(())
    }

    pub(super) fn stencil(&self) -> Result<()> {
        let Some((allowed, after)) = self.layout.stencil.split_at_checked(PLACES) else {
            return Ok(());
        };
        let (bytes, mut state) = (self.bytes(), self.layout.start);
        for (allowed, &after) in allowed.iter().zip(after) {
            for &(byte, class) in &bytes {
                let to = if allowed >> class & 1 == 1 { after.into() } else { DEAD };
                self.claim("the matcher's stencil", state, &[byte], to)?;
            }
            state = after.into();
        }
        Ok(())
    }

    pub(super) fn shift(&self) -> Result<()> {
        for (byte, row) in (0..=255).zip(self.layout.shift.as_chunks().0) {
            for state in 0..self.layout.states {
                let offset = (u64::from_le_bytes(*row) >> (6 * state) & 63) as usize;
                let to = if offset.is_multiple_of(6) { offset / 6 } else { TableState::MAX };
                self.claim("the matcher's shift table", state, &[byte], to)?;
            }
        }
        Ok(())
    }

    pub(super) fn stride(&self) -> Result<()> {
        const SUBJECT: &str = "the matcher's stride table";
        let layout = self.layout;
        if layout.stride_len < 2 {
            return Ok(());
        }
        let (digits, fatal): (Vec<_>, Vec<_>) =
            self.bytes().into_iter().partition(|&(_, class)| class < layout.stride_radix);
        let mut sequences = vec![(Vec::new(), 0)];
        for _ in 0..layout.stride_len {
            let mut longer = Vec::new();
            for (bytes, column) in &sequences {
                for &(byte, class) in &digits {
                    longer.push((
                        [&[byte], &bytes[..]].concat(),
                        column * layout.stride_radix + class,
                    ));
                }
            }
            sequences = longer;
        }
        for state in 0..layout.states {
            for &(byte, _) in &fatal {
                self.claim(SUBJECT, state, &[byte], DEAD)?;
            }
            for (bytes, column) in &sequences {
                let to = entry(
                    layout.stride,
                    entry_size(layout.states),
                    column * layout.height() + state,
                );
                self.claim(SUBJECT, state, bytes, to)?;
            }
        }
        Ok(())
    }

    pub(super) fn scans(&self) -> Result<()> {
        let Some((filter_of, filters)) = self.layout.scans.split_at_checked(self.layout.states)
        else {
            return Ok(());
        };
        for (state, &index) in filter_of.iter().enumerate() {
            if let Some(filter) = filters.as_chunks().0.get(usize::from(index)) {
                self.filter(state, filter)?;
            }
        }
        Ok(())
    }

    /// Checks a filter. Unless the first byte is a stop byte, a run that skips it must have met the
    /// real run by the time that a byte is outside the filter's set for its position.
    fn filter(&self, state: TableState, filter: &[u8; FILTER_SIZE]) -> Result<()> {
        const SUBJECT: &str = "the matcher's scan";
        let layout = self.layout;
        let buckets =
            |byte: u8| filter[usize::from(byte & 15)] & filter[16 + usize::from(byte >> 4)];
        // The two runs, and whether their last byte was ASCII.
        let mut apart = SortedMap::new();
        apart.entry(([state; 2], false), Vec::new());
        let sets = filter[33..].iter().enumerate().take_while(|&(at, &set)| at == 0 || set != 0);
        for (at, &set) in sets {
            let stops = if at == 0 { filter[32] } else { 0 };
            // Bytes behave alike if they agree in class, in the set, and in their role in UTF-8.
            let kind = |byte: u8| {
                (
                    layout.classes[usize::from(byte)],
                    buckets(byte) & set != 0,
                    byte.leading_ones().min(2),
                )
            };
            let mut kinds = SortedMap::new();
            for byte in (0..=255).filter(|&byte| buckets(byte) & stops == 0) {
                kinds.entry(kind(byte), byte);
            }
            let runs = std::mem::replace(&mut apart, SortedMap::new());
            for &(([whole, dropped], after_ascii), ref read) in runs.entries() {
                for &((_, passes, ones), byte) in kinds.entries() {
                    let whole = layout.step(whole, byte);
                    let dropped = if at == 0 { dropped } else { layout.step(dropped, byte) };
                    if whole == dropped || layout.reads_utf8() && after_ascii && ones == 1 {
                        continue;
                    }
                    let read = [&read[..], &[byte]].concat();
                    if !passes {
                        return Err(self.refute(SUBJECT, state, &read, whole, dropped));
                    }
                    *apart.entry(([whole, dropped], byte.is_ascii()), Vec::new()) = read;
                }
            }
        }
        Ok(())
    }
}
