//! Reads the main table back as an automaton. It shares no code with what built the table.

use crate::matcher::layout::{DEAD, Encoding, Layout, TableState, entry};
use crate::support::sorted::sort_by;
use crate::{Dfa, Limits, Nfa, Result, Symbol, SymbolSet, Unit};

/// An inclusive range of symbols, and their class or their target.
type TaggedRange = (Symbol, Symbol, usize);

/// The automaton that the runtime runs, given that the dead state is never left.
pub(super) fn decode(layout: &Layout, limits: Limits) -> Result<Dfa> {
    let unit = if layout.encoding == Encoding::Bytes { Unit::Byte } else { Unit::Char };
    let mut nfa = Nfa::new(unit);
    for state in 0..layout.states {
        nfa.add_state();
        if layout.accepts(state) {
            nfa.set_accepting(state);
        }
    }
    nfa.set_start(layout.start);
    moves(layout, limits, |from, set, to| nfa.add_edge(from, set, to))?;
    nfa.determinize(limits.with_max_states(limits.max_states.max(layout.states)))
}

/// Calls `visit` with each move on whole symbols between live states, as `(from, symbols, to)`.
pub(in crate::matcher) fn moves(
    layout: &Layout,
    limits: Limits,
    mut visit: impl FnMut(TableState, SymbolSet, TableState),
) -> Result<()> {
    for (set, class) in group(symbol_classes(layout)) {
        for state in DEAD + 1..layout.states {
            match layout.step_class(state, class) {
                DEAD => {}
                to => visit(state, set.clone(), to),
            }
        }
    }
    if layout.encoding == Encoding::Utf8 {
        let mut walk = Utf8Walk { layout, spans: Vec::new() };
        let mut work = 0;
        for state in DEAD + 1..layout.partial {
            walk.characters(state);
            work += walk.spans.len();
            limits.check_transitions(work)?;
            for (set, to) in group(std::mem::take(&mut walk.spans)) {
                visit(state, set, to);
            }
        }
    }
    Ok(())
}

/// The classes of the symbols that take one step.
pub(super) fn symbol_classes(layout: &Layout) -> Vec<TaggedRange> {
    let mut spans = Vec::new();
    let single = if layout.encoding == Encoding::Bytes { 0x100 } else { 0x80 };
    for byte in 0..single {
        push(&mut spans, (byte, byte, layout.classes[byte as usize].into()));
    }
    if layout.encoding == Encoding::Trie {
        let runs = |leaf: &[u8]| {
            let mut runs = Vec::new();
            (0..).zip(leaf).for_each(|(at, &class)| push(&mut runs, (at, at, class.into())));
            runs
        };
        let leaves: Vec<_> = layout.trie_leaves.chunks(64).map(runs).collect();
        for block in 0x80 >> 6..0x11_0000 >> 6 {
            let page = entry(layout.trie_index, 2, block >> 6);
            let base = (block << 6) as Symbol;
            for &(low, high, class) in &leaves[entry(layout.trie_index, 2, page + (block & 63))] {
                push(&mut spans, (base + low, base + high, class));
            }
        }
    }
    spans
}

/// Follows every character of several bytes through the table.
struct Utf8Walk<'a> {
    layout: &'a Layout<'a>,
    spans: Vec<TaggedRange>,
}

impl Utf8Walk<'_> {
    fn characters(&mut self, state: TableState) {
        // For each length: the first bytes, their fixed bits, and the least character.
        let lengths =
            [(0xC2..0xE0, 0xC0, 0x80), (0xE0..0xF0, 0xE0, 0x800), (0xF0..0xF5, 0xF0, 1 << 16)];
        for (unread, (leads, tag, least)) in (1..).zip(lengths) {
            for lead in leads {
                let base = Symbol::from(lead - tag) << (6 * unread);
                self.finish(self.layout.step(state, lead), base, unread, least);
            }
        }
    }

    /// The proof checks separately that the states below `partial` stay put on continuation bytes.
    fn finish(&mut self, state: TableState, base: Symbol, unread: u32, least: Symbol) {
        let last = base + (1 << (6 * unread)) - 1;
        if state == DEAD || last < least {
            return;
        }
        if state < self.layout.partial || unread == 0 {
            return push(&mut self.spans, (base.max(least), last, state));
        }
        for bits in 0..64 {
            let base = base + (Symbol::from(bits) << (6 * (unread - 1)));
            self.finish(self.layout.step(state, 0x80 | bits), base, unread - 1, least);
        }
    }
}

fn push(spans: &mut Vec<TaggedRange>, span: TaggedRange) {
    match spans.last_mut() {
        Some(last) if last.1 + 1 == span.0 && last.2 == span.2 => last.1 = span.1,
        _ => spans.push(span),
    }
}

/// The symbols of each class or target.
fn group(mut spans: Vec<TaggedRange>) -> Vec<(SymbolSet, usize)> {
    sort_by(&mut spans, |span| span.2 as u64);
    let set =
        |group: &[TaggedRange]| SymbolSet::from_ranges(group.iter().map(|span| span.0..=span.1));
    spans.chunk_by(|a, b| a.2 == b.2).map(|group| (set(group), group[0].2)).collect()
}
