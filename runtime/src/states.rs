//! The table behind a `dfa`'s state enum.

/// The transition table of an automaton as its author wrote it. States are identified by index.
///
/// `classes` and `moves` are sorted arrays of records, each of three little-endian `u32`s.
#[derive(Debug)]
pub struct States {
    names: &'static [&'static str],
    accepting: &'static [u8],
    /// `(low, high, class)` for each range of symbols.
    classes: &'static [[u8; 12]],
    /// `(state, class, target)` for each transition.
    moves: &'static [[u8; 12]],
}

impl States {
    /// Creates the table from the arrays that the compiler emits.
    pub const fn new(
        names: &'static [&'static str],
        accepting: &'static [u8],
        classes: &'static [u8],
        moves: &'static [u8],
    ) -> Self {
        Self { names, accepting, classes: classes.as_chunks().0, moves: moves.as_chunks().0 }
    }

    /// Returns the name of `state`.
    pub const fn name(&self, state: usize) -> &'static str {
        self.names[state]
    }

    /// Returns the element of `all` for the state with this name, if there is such a state.
    pub fn find<S: Copy>(&self, all: &[S], name: &str) -> Option<S> {
        self.names.iter().position(|known| *known == name).map(|state| all[state])
    }

    /// Returns whether `state` is accepting.
    pub const fn is_accepting(&self, state: usize) -> bool {
        self.accepting[state] != 0
    }

    /// Returns the element of `all` for the successor of `state` on `byte`, if it has a successor.
    pub const fn step_byte<S: Copy>(&self, all: &[S], state: usize, byte: u8) -> Option<S> {
        self.step_char(all, state, byte as char)
    }

    /// Returns the element of `all` for the successor of `state` on `symbol`, if it has a
    /// successor.
    pub const fn step_char<S: Copy>(&self, all: &[S], state: usize, symbol: char) -> Option<S> {
        let (state, symbol) = (state as u32, symbol as u32);
        let Some([_, high, class]) = last_up_to(self.classes, symbol, u32::MAX) else {
            return None;
        };
        match last_up_to(self.moves, state, class) {
            Some([from, on, to]) if symbol <= high && from == state && on == class => {
                Some(all[to as usize])
            }
            _ => None,
        }
    }

    /// Applies `step` to each of `events` in turn, and returns the final state.
    ///
    /// # Errors
    ///
    /// Returns the index of the first event that has no transition.
    pub fn run<S, E>(
        &self,
        state: S,
        events: impl IntoIterator<Item = E>,
        step: fn(S, E) -> Option<S>,
    ) -> Result<S, usize> {
        events
            .into_iter()
            .enumerate()
            .try_fold(state, |state, (index, event)| step(state, event).ok_or(index))
    }
}

/// The last record that starts with `(first, second)` or less.
const fn last_up_to(records: &[[u8; 12]], first: u32, second: u32) -> Option<[u32; 3]> {
    let (mut low, mut high, mut found) = (0, records.len(), None);
    while low < high {
        let middle = (low + high) / 2;
        let (fields, _) = records[middle].as_chunks();
        let record = [
            u32::from_le_bytes(fields[0]),
            u32::from_le_bytes(fields[1]),
            u32::from_le_bytes(fields[2]),
        ];
        if record[0] < first || (record[0] == first && record[1] <= second) {
            (low, found) = (middle + 1, Some(record));
        } else {
            high = middle;
        }
    }
    found
}
