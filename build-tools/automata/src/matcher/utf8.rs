//! Moves on characters, as moves on the bytes of valid UTF-8.
//!
//! A state is added only where a character's first bytes leave its target open. An automaton that
//! treats all that is not ASCII alike gets none.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::layout::{DEAD, TableState};
use super::table::{Column, Order};
use crate::support::sorted::sort_by;
use crate::{Dfa, Error, Limits, Result, Symbol};

/// An inclusive range of characters, and their target.
type TargetRange = (Symbol, Symbol, TableState);

/// For a byte that starts a character: the bits that it gives, the number of bytes that follow,
/// and the characters of that length.
fn lead(byte: u8) -> Option<(Symbol, u32, Range<Symbol>)> {
    let bits = Symbol::from(byte);
    match byte {
        0xC2..=0xDF => Some(((bits & 31) << 6, 1, 0x80..0x800)),
        0xE0..=0xEC => Some(((bits & 15) << 12, 2, 0x800..0xD000)),
        0xED => Some((0xD000, 2, 0xD000..0xD800)),
        0xEE..=0xEF => Some(((bits & 15) << 12, 2, 0xE000..0x1_0000)),
        0xF0..=0xF4 => Some(((bits & 7) << 18, 3, 0x1_0000..0x11_0000)),
        _ => None,
    }
}

/// The number of states, and the columns of the bytes from 0x80 on.
///
/// Fails as soon as the table is sure to be too large for `limits`, or likely to be for `budget`.
pub(super) fn expand(
    dfa: &Dfa,
    order: &Order,
    budget: usize,
    limits: Limits,
) -> Result<(usize, Vec<Column>)> {
    let columns = vec![Column::new(); 128];
    let mut expansion = Expansion { states: order.whole, ids: FxHashMap::default(), columns };
    // States with the same moves outside ASCII, as most have, are expanded once.
    let mut known: FxHashMap<Vec<_>, Vec<(usize, TableState)>> = FxHashMap::default();
    let sets = dfa.classes.sets();
    let wide: Vec<bool> = sets.iter().map(|set| set.ranges().iter().any(|r| r.1 >= 0x80)).collect();
    let mut work = 0;
    for (row, &from) in dfa.rows.iter().zip(&order.numbers) {
        let moves = row.moves.iter().copied().filter(|&(class, _)| wide[class]).collect();
        let leads = known.entry(moves).or_insert_with_key(|moves| {
            let mut spans = Vec::new();
            for &(class, to) in moves {
                spans.extend(sets[class].ranges().iter().map(|r| (r.0, r.1, order.numbers[to])));
            }
            work += spans.len();
            expansion.leads(spans)
        });
        for &(column, to) in &*leads {
            expansion.columns[column].push((from, to));
        }
        work += leads.len();
        let added = expansion.states - order.whole;
        limits.check_transitions(work + added * 64)?;
        if added * added.min(64) > budget {
            return Err(Error::TooManyTransitions { limit: limits.max_states });
        }
    }

    let Expansion { states, mut columns, .. } = expansion;
    limits.check_transitions(states * 64)?;
    let stay: Column = (DEAD + 1..order.whole).map(|state| (state, state)).collect();
    for column in &mut columns[..64] {
        column.extend_from_slice(&stay);
    }
    // Bytes that are never in UTF-8 need no class of their own.
    for byte in (0xC0..=0xFF).filter(|&byte| lead(byte).is_none()) {
        columns[usize::from(byte - 0x80)] = columns[0xF4 - 0x80].clone();
    }
    Ok((states, columns))
}

struct Expansion {
    states: usize,
    /// The states inside a character, by their targets on the 64 continuation bytes.
    ids: FxHashMap<Vec<TableState>, TableState>,
    columns: Vec<Column>,
}

impl Expansion {
    /// The live moves on first bytes, as `(column, target)`.
    fn leads(&mut self, mut spans: Vec<TargetRange>) -> Vec<(usize, TableState)> {
        sort_by(&mut spans, |span| span.0.into());
        spans.dedup_by(|next, kept| {
            let joins = next.0 == kept.1 + 1 && next.2 == kept.2;
            if joins {
                kept.1 = next.1;
            }
            joins
        });
        let moves = (0xC0..=0xFF).filter_map(|byte| {
            let (base, unread, valid) = lead(byte)?;
            Some((usize::from(byte - 0x80), self.target(&spans, base, unread, &valid)))
        });
        moves.filter(|&(_, to)| to != DEAD).collect()
    }

    /// The state for the characters that are `base` but for their `unread` last bytes.
    fn target(
        &mut self,
        spans: &[TargetRange],
        base: Symbol,
        unread: u32,
        valid: &Range<Symbol>,
    ) -> TableState {
        let (low, high) = (base.max(valid.start), (base + (1 << (6 * unread))).min(valid.end) - 1);
        let mut spans = &spans[spans.partition_point(|span| span.1 < low)..];
        match spans.first() {
            Some(&(from, to, target)) if low <= high && from <= low && high <= to => return target,
            Some(&(from, ..)) if low <= high && from <= high => {}
            _ => return DEAD,
        }
        spans = &spans[..spans.partition_point(|span| span.0 <= high)];
        let part = |byte: Symbol| base + (byte << (6 * (unread - 1)));
        let row = (0..64).map(|byte| self.target(spans, part(byte), unread - 1, valid)).collect();
        *self.ids.entry(row).or_insert_with_key(|row| {
            for (column, &to) in self.columns.iter_mut().zip(row).filter(|(_, to)| **to != DEAD) {
                column.push((self.states, to));
            }
            self.states += 1;
            self.states - 1
        })
    }
}
