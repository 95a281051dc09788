//! The main table: for each class of symbols, a column of each state's successor.

use rustc_hash::FxHashMap;

use super::layout::{DEAD, Encoding, Layout, TableState, VECTOR, entry_size, height, set_entry};
use super::trie::Trie;
use super::utf8;
use crate::support::sorted::sort_by;
use crate::{Dfa, Error, Limits, Result, StateId, Unit};

/// A table over bytes is faster than a trie, so it is chosen even if it is larger by this many
/// bytes.
const BYTES_BONUS: usize = 4 << 10;

/// The moves on one symbol that do not lead to the dead state, as `(from, to)`.
pub(super) type Column = Vec<(TableState, TableState)>;

pub(super) struct MainTable {
    encoding: Encoding,
    order: Order,
    states: usize,
    classes: Vec<u8>,
    next: Vec<u8>,
    trie: Trie,
}

impl MainTable {
    pub(super) fn new(dfa: &Dfa, limits: Limits) -> Result<Self> {
        let order = Order::new(dfa);
        // One for each class, and a last one for the symbols that are in none.
        let mut columns = vec![Column::new(); dfa.classes.len() + 1];
        for (row, &from) in dfa.rows.iter().zip(&order.numbers) {
            for &(class, to) in &row.moves {
                columns[class].push((from, order.numbers[to]));
            }
        }
        let class_of = |byte: u8| dfa.classes.class_of(byte.into()).unwrap_or(dfa.classes.len());
        let of_bytes: Vec<_> = (0..=255).map(|byte| &columns[class_of(byte)]).collect();

        let states = order.whole;
        let is_ascii = dfa.symbols().ranges().last().is_none_or(|&(_, high)| high < 0x80);
        if dfa.unit == Unit::Byte || is_ascii {
            let encoding = if dfa.unit == Unit::Byte { Encoding::Bytes } else { Encoding::Ascii };
            return Self::of_bytes(encoding, order, states, &of_bytes, limits);
        }

        let trie = Trie::new(&dfa.classes);
        let budget = match &trie {
            Some(trie) => trie.size() + states * columns.len() * entry_size(states) + BYTES_BONUS,
            None => usize::MAX,
        };
        let by_bytes = utf8::expand(dfa, &order, budget, limits).and_then(|(states, high)| {
            let of_bytes: Vec<_> = of_bytes[..0x80].iter().copied().chain(&high).collect();
            Self::of_bytes(Encoding::Utf8, order.clone(), states, &of_bytes, limits)
        });
        match (by_bytes, trie) {
            (Ok(table), _) if table.next.len() <= budget => Ok(table),
            (failed, None) => failed,
            (_, Some(trie)) => {
                let next = fill(&Vec::from_iter(&columns), states, limits)?;
                let mut classes: Vec<_> = (0..0x80).map(|byte| class_of(byte) as u8).collect();
                classes.resize(256, dfa.classes.len() as u8);
                Ok(Self { encoding: Encoding::Trie, order, states, classes, next, trie })
            }
        }
    }

    /// Bytes with equal columns share a class. The class that always leads to the dead state comes
    /// last.
    fn of_bytes(
        encoding: Encoding,
        order: Order,
        states: usize,
        columns: &[&Column],
        limits: Limits,
    ) -> Result<Self> {
        // Most bytes share the very same column, which need not be hashed again.
        let (mut by_address, mut by_value) = (FxHashMap::default(), FxHashMap::default());
        let (mut classes, mut distinct) = (vec![0; 256], Vec::new());
        let mut bytes: Vec<usize> = (0..256).collect();
        sort_by(&mut bytes, |&byte| columns[byte].is_empty().into());
        for byte in bytes {
            let column = columns[byte];
            classes[byte] = *by_address.entry(column.as_ptr()).or_insert_with(|| {
                *by_value.entry(column).or_insert_with(|| {
                    distinct.push(column);
                    (distinct.len() - 1) as u8
                })
            });
        }
        let next = fill(&distinct, states, limits)?;
        Ok(Self { encoding, order, states, classes, next, trie: Trie::default() })
    }

    /// The number that the tables give `state`.
    pub(super) fn number(&self, state: StateId) -> TableState {
        self.order.numbers[state]
    }

    pub(super) fn layout(&self) -> Layout<'_> {
        Layout {
            encoding: self.encoding,
            states: self.states,
            start: self.order.numbers[Dfa::START],
            terminal: self.order.terminal,
            accepting: self.order.accepting,
            partial: self.order.whole,
            runs_converge: false,
            stride_len: 0,
            stride_radix: 0,
            classes: &self.classes,
            next: &self.next,
            stencil: &[],
            shift: &[],
            stride: &[],
            scans: &[],
            trie_index: &self.trie.index,
            trie_leaves: &self.trie.leaves,
        }
    }
}

fn fill(columns: &[&Column], states: usize, limits: Limits) -> Result<Vec<u8>> {
    let (height, size) = (height(states), entry_size(states));
    let entries = height.saturating_mul(columns.len());
    limits.check_transitions(entries)?;
    if u32::try_from(entries.saturating_mul(size)).is_err() {
        let help = "split the automaton into smaller ones";
        return Err(Error::unsupported("the matcher's table would be larger than 4 GiB", help));
    }
    let mut next = vec![0; entries * size];
    for (class, column) in columns.iter().enumerate() {
        for &(from, to) in *column {
            set_entry(&mut next, size, class * height + from, to);
        }
    }
    if states <= VECTOR {
        next.extend(0..height as u8);
    }
    Ok(next)
}

/// The numbers that the automaton's states have in the tables.
#[derive(Clone)]
pub(super) struct Order {
    pub numbers: Vec<TableState>,
    /// How many numbers are taken, the dead state's included.
    pub whole: usize,
    terminal: TableState,
    accepting: TableState,
}

impl Order {
    fn new(dfa: &Dfa) -> Self {
        let total = dfa.symbols() == dfa.unit.all();
        let accepts_all = |state: StateId| {
            let row = &dfa.rows[state];
            let complete = total && row.moves.len() == dfa.classes.len();
            row.accepting && complete && row.moves.iter().all(|&(_, to)| to == state)
        };
        let live = if dfa.is_empty() { 0..0 } else { 0..dfa.rows.len() };
        let (accepting, rest): (Vec<_>, Vec<_>) = live.partition(|&state| dfa.is_accepting(state));
        let (sinks, accepting): (Vec<_>, Vec<_>) = accepting.iter().partition(|&&s| accepts_all(s));
        let (mut numbers, mut whole) = (vec![DEAD; dfa.rows.len()], DEAD + 1);
        for &state in sinks.iter().chain(&accepting).chain(&rest) {
            numbers[state] = whole;
            whole += 1;
        }
        Self { numbers, whole, terminal: 1 + sinks.len(), accepting: sinks.len() + accepting.len() }
    }
}
