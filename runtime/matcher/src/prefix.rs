//! The longest prefix that matches.
//!
//! The kernels report the state in which a run ends, but not where it accepted. So long input is
//! read in pieces, the state between pieces is saved, and the pieces are then searched from the end
//! backwards for the last match. That match is usually in the piece where the run ended. Earlier
//! pieces can be read several at a time, because their starting states are known, so the two passes
//! together are faster than one plain pass.

use core::array;
use core::hint::select_unpredictable;

use crate::kernels::{self, Columns};
use crate::matching::{PIECE, piece_end};
use crate::tables::{DEAD, Encoding, State, Tables};

/// Most tokens end within this many bytes, which are read one by one.
const NEAR: usize = 64;

/// How many bytes are stepped through between two attempts to skip a self-loop.
const SCAN_EVERY: usize = 8;

/// How many bytes a skip must cover to be faster than single steps, than interleaved lanes, and
/// than the scan kernel.
const BEATS_STEPS: usize = 16;
const BEATS_LANES: usize = 48;
const BEATS_SCAN: usize = 1 << 10;

/// The most states that are kept. With more input, they are further apart.
const CHECKPOINTS: usize = 8;

/// The pieces that are searched side by side.
const LANES: usize = 4;

/// Implements `Language::longest_prefix`.
#[inline]
#[must_use]
pub fn longest_prefix(tables: &'static Tables, input: &str) -> Option<usize> {
    longest_prefix_of_symbols(tables, input.as_bytes())
}

/// For a language of characters, `input` is valid UTF-8.
#[inline]
pub(crate) fn longest_prefix_of_symbols(tables: &'static Tables, input: &[u8]) -> Option<usize> {
    let mut walk = PrefixRun::new(tables, tables.start, 0);
    walk.step_to(tables, input, if input.len() <= 2 * NEAR { input.len() } else { NEAR });
    if walk.is_over(input) { walk.longest() } else { far(tables, walk, input) }
}

/// Continues `walk` to the end of `input`, and returns the last position at which it accepted.
///
/// It recurses on one piece, which is at most a quarter of the input, or else has the minimum size.
fn far(tables: &Tables, mut walk: PrefixRun, input: &[u8]) -> Option<usize> {
    // The last piece is read twice, so pieces are only worthwhile if there are enough before it.
    let spacing = kernels::min_fast_len(tables).unwrap_or(input.len());
    let lead = if input.len() - walk.at <= 2 * spacing { input.len() } else { spacing };
    walk.skip_or_step_to(tables, input, lead);
    walk.skip_while_faster(tables, input, input.len(), BEATS_SCAN);
    if walk.is_over(input) {
        return walk.longest();
    }

    let mut pieces = Checkpoints { start: walk.at, spacing, states: [DEAD; CHECKPOINTS], len: 0 };
    let (mut state, mut from) = (walk.state, walk.at);
    let mut offset = 0;
    let to = loop {
        if offset == pieces.len * pieces.spacing {
            pieces.push(state);
        }
        offset = (offset + PIECE).min(pieces.len * pieces.spacing);
        let to = piece_end(tables, input, pieces.start + offset);
        match kernels::run(tables, state, &input[from..to]) {
            next if to == input.len() && tables.accepts(next) => return Some(to),
            next if to == input.len() || next == DEAD => break to,
            next => (state, from) = (next, to),
        }
    };
    let last = PrefixRun::new(tables, state, 0);
    let mut found = if from == pieces.start {
        last.finish(tables, &input[from..to])
    } else {
        far(tables, last, &input[from..to])
    };
    found = found.map(|len| from + len);
    if found.is_none() && can_stop_accepting(tables, from - pieces.start) {
        found = pieces.last_match(tables, &input[..from]);
    }
    found.or(walk.longest())
}

/// Whether a run that has accepted can move to a live state that does not accept. In a string
/// literal it cannot, so earlier pieces need no search. If reading `len` bytes is quicker than
/// checking the table, this just returns `true`.
fn can_stop_accepting(tables: &Tables, len: usize) -> bool {
    let classes = (tables.next.len() / (tables.height * tables.entry_size())).min(256);
    let leaves =
        |state| (0..classes).any(|class| tables.step(state, class as u8) > tables.accepting);
    tables.accepting.saturating_mul(4 * classes) > len || (1..=tables.accepting).any(leaves)
}

/// Checkpoints: a run's states at evenly spaced positions, each moved forward to the start of a
/// symbol.
struct Checkpoints {
    start: usize,
    spacing: usize,
    states: [State; CHECKPOINTS],
    len: usize,
}

impl Checkpoints {
    fn push(&mut self, state: State) {
        if self.len == CHECKPOINTS {
            self.states = array::from_fn(|index| self.states[2 * index % CHECKPOINTS]);
            (self.len, self.spacing) = (CHECKPOINTS / 2, 2 * self.spacing);
        }
        self.states[self.len] = state;
        self.len += 1;
    }

    /// The last place where the run accepts, if it is alive at the end of `input`.
    fn last_match(&self, tables: &Tables, input: &[u8]) -> Option<usize> {
        let bound = |index| piece_end(tables, input, self.start + index * self.spacing);
        let piece = |index| {
            (PrefixRun::new(tables, self.states[index], bound(index)), &input[..bound(index + 1)])
        };
        let mut left = (input.len() - self.start) / self.spacing;
        // Lanes need equal lengths, and a last piece that is shorter is cut up anew.
        let mut found = None;
        if left < self.len && bound(left) < input.len() {
            found = far(tables, piece(left).0, input);
        }
        while left > 0 && found.is_none() {
            let (mut skipping, input) = piece(left - 1);
            skipping.skip_while_faster(tables, input, input.len(), BEATS_LANES);
            if left == 1 || input.len() - skipping.at < self.spacing / 2 {
                (found, left) = (skipping.finish(tables, input), left - 1);
                continue;
            }
            let mut lanes = array::from_fn(|lane| piece(left.saturating_sub(lane + 1)));
            match tables.entry_size() {
                1 => side_by_side::<1>(tables, &mut lanes),
                2 => side_by_side::<2>(tables, &mut lanes),
                _ => side_by_side::<4>(tables, &mut lanes),
            }
            found = lanes.iter().take(left).find_map(|(walk, input)| walk.finish(tables, input));
            left = left.saturating_sub(LANES);
        }
        found
    }
}

/// Advances several live runs together, to the end of the shortest input. Does nothing if they need
/// the trie.
#[inline(never)]
fn side_by_side<const SIZE: usize>(tables: &Tables, lanes: &mut [(PrefixRun, &[u8]); LANES]) {
    let rests = lanes.map(|(walk, input)| &input[walk.at..]);
    if tables.encoding == Encoding::Trie && !rests.iter().all(|rest| rest.is_ascii()) {
        return;
    }
    let len = rests.iter().fold(usize::MAX, |len, rest| len.min(rest.len()));
    let columns = Columns::<SIZE>::new(tables, tables.next);
    let offsets = tables.classes.map(|class| u32::from(class) * tables.height as u32);
    let (mut states, accepting) = (lanes.map(|(walk, _)| walk.state), tables.accepting);
    let [a, b, c, d] = rests;
    let [a, b, c, d] = [&a[..len], &b[..len], &c[..len], &d[..len]];
    for at in 0..len {
        for (lane, byte) in [a[at], b[at], c[at], d[at]].into_iter().enumerate() {
            states[lane] = columns.entry(offsets[usize::from(byte)] as usize + states[lane]);
            // After the dead state, the accepting ones have the lowest numbers.
            if states[lane] <= accepting {
                let walk = &mut lanes[lane].0;
                walk.longest = walk.at + at + 1;
            }
        }
    }
    for ((walk, _), state) in lanes.iter_mut().zip(states) {
        (walk.state, walk.at) = (state, walk.at + len);
    }
}

/// A run that records the last position at which it accepted.
///
/// An accepting state that is entered in the middle of a character lasts until the character ends,
/// so the last recorded position is always a character boundary.
#[derive(Clone, Copy)]
struct PrefixRun {
    state: State,
    at: usize,
    /// The last place where it accepted, or [`PrefixRun::NEVER`].
    longest: usize,
}

impl PrefixRun {
    const NEVER: usize = usize::MAX;

    #[inline]
    fn new(tables: &Tables, state: State, at: usize) -> Self {
        Self { state, at, longest: if tables.accepts(state) { at } else { Self::NEVER } }
    }

    #[inline]
    fn longest(&self) -> Option<usize> {
        (self.longest != Self::NEVER).then_some(self.longest)
    }

    #[inline]
    fn is_over(&self, input: &[u8]) -> bool {
        self.state == DEAD || self.at == input.len()
    }

    fn finish(mut self, tables: &Tables, input: &[u8]) -> Option<usize> {
        self.skip_or_step_to(tables, input, input.len());
        self.longest()
    }

    /// Steps to the first start of a symbol from `end` on, unless it dies or the input ends.
    #[inline(always)]
    fn step_to(&mut self, tables: &Tables, input: &[u8], end: usize) {
        let (len, input) = (input.len(), &input[..piece_end(tables, input, end)]);
        let byte = |at: usize| (tables.classes[usize::from(input[at])], 1);
        match (tables.encoding == Encoding::Trie, tables.entry_size()) {
            (false, 1) => self.steps::<1>(tables, input, byte),
            (false, 2) => self.steps::<2>(tables, input, byte),
            (_, 1) => self.steps::<1>(tables, input, |at| tables.classify(input, at)),
            (_, 2) => self.steps::<2>(tables, input, |at| tables.classify(input, at)),
            _ => self.steps::<4>(tables, input, |at| tables.classify(input, at)),
        }
        if tables.is_terminal(self.state) && self.state != DEAD {
            (self.at, self.longest) = (len, len);
        }
    }

    #[inline(always)]
    fn steps<const SIZE: usize>(
        &mut self,
        tables: &Tables,
        input: &[u8],
        classify: impl Fn(usize) -> (u8, usize),
    ) {
        let columns = Columns::<SIZE>::new(tables, tables.next);
        let Self { mut state, mut at, mut longest } = *self;
        while at < input.len() && !tables.is_terminal(state) {
            let (class, len) = classify(at);
            state = columns.step(state, class.into());
            at += len;
            longest = select_unpredictable(tables.accepts(state), at, longest);
        }
        *self = Self { state, at, longest };
    }

    /// Like [`step_to`](Self::step_to), but it skips self-loops, and so may go beyond `end`.
    fn skip_or_step_to(&mut self, tables: &Tables, input: &[u8], end: usize) {
        let mut pause = NEAR;
        while self.at < end && !self.is_over(input) {
            self.skip_while_faster(tables, input, end, BEATS_STEPS);
            self.step_to(tables, input, end.min(self.at + pause));
            pause = PIECE.min(2 * pause);
        }
    }

    /// Skips self-loops, and steps between them, for as long as the skips average `break_even`
    /// bytes.
    #[inline]
    fn skip_while_faster(&mut self, tables: &Tables, input: &[u8], end: usize, break_even: usize) {
        let (start, mut bytes_saved) = (self.at, 4 * break_even);
        while self.at < end && input.len() - self.at >= NEAR / 2 && self.state != DEAD {
            let skipped = kernels::self_loop_len(tables, self.state, &input[self.at..]);
            if self.at == start && skipped < SCAN_EVERY {
                return;
            }
            bytes_saved = (bytes_saved + skipped).min(16 * break_even);
            // The loop's last byte is left for a normal step, which records whether the run accepts
            // there.
            self.at += skipped.saturating_sub(1);
            self.step_to(tables, input, self.at + SCAN_EVERY);
            let Some(left) = bytes_saved.checked_sub(break_even) else { return };
            bytes_saved = left;
        }
    }
}
