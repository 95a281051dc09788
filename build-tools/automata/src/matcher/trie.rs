//! A map from characters to classes, for automata that would be too large byte by byte.
//!
//! `index` is little-endian `u16`s. Its entry `code >> 12` is where a page of 64 entries starts in
//! it. The page's entry `code >> 6 & 63` numbers a leaf, whose byte `code & 63` is the class.

use rustc_hash::FxHashMap;

use crate::alphabet::classes::Classes;

const CODES: usize = 0x11_0000;

#[derive(Default)]
pub(super) struct Trie {
    pub index: Vec<u8>,
    pub leaves: Vec<u8>,
}

impl Trie {
    /// Characters in no class get the number after the last. `None` if that is more than a byte.
    pub(super) fn new(classes: &Classes) -> Option<Self> {
        let mut flat = vec![u8::try_from(classes.len()).ok()?; CODES];
        for (class, set) in classes.sets().iter().enumerate() {
            for &(low, high) in set.ranges() {
                let run = &mut flat[low as usize..=high as usize];
                // Unlike `fill`, this is quick without optimisation.
                run.copy_from_slice(&vec![class as u8; run.len()]);
            }
        }

        let (mut pages, mut leaf_ids) = (FxHashMap::default(), FxHashMap::default());
        let (mut index, mut leaves) = (vec![0; CODES >> 12], Vec::new());
        for (number, page) in flat.chunks(1 << 12).enumerate() {
            index[number] = *pages.entry(page).or_insert_with(|| {
                let start = index.len() as u16;
                index.extend(page.chunks(64).map(|leaf| {
                    *leaf_ids.entry(leaf).or_insert_with(|| {
                        leaves.extend_from_slice(leaf);
                        (leaves.len() / 64 - 1) as u16
                    })
                }));
                start
            });
        }
        Some(Self { index: index.into_iter().flat_map(u16::to_le_bytes).collect(), leaves })
    }

    pub(super) fn size(&self) -> usize {
        self.index.len() + self.leaves.len()
    }
}
