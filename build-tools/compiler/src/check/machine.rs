//! The checks of a `dfa` or an `nfa`.

use std::collections::HashSet;

use arden_automata::{Automaton, Label, StateId, Symbol, SymbolSet};

use super::budget::check_word_states;
use super::labels::LabelResolver;
use super::{CheckedBody, Context};
use crate::Kind;
use crate::diagnostic::{Diagnostic, Site};
use crate::name_map::NameMap;
use crate::syntax::{self, Head, LabelKind, Machine, Name, Row};

pub(super) fn check(cx: &mut Context<'_>, head: &Head, machine: &Machine) -> Option<CheckedBody> {
    let errors = cx.diagnostics.errors;
    let all_labels = machine.rows.iter().flat_map(|row| &row.arms).flat_map(|arm| &arm.labels);
    let symbols = all_labels.clone().map(syntax::Label::inner_states).sum();
    cx.diagnostics.ok_or_push(check_word_states(symbols, cx.limits, head.name.span))?;
    let labels = LabelResolver::new(machine.alphabet.as_ref(), all_labels, cx.diagnostics);
    let automaton = Automaton::new(labels.unit);
    let deterministic = head.kind == Some(Kind::Dfa);
    let (states, disjoint) = Default::default();
    let mut checker =
        MachineChecker { cx, machine, deterministic, labels, automaton, states, disjoint };
    checker.declare_states();
    checker.mark_ends(&head.name);
    machine.rows.iter().try_for_each(|row| checker.row(row))?;

    let MachineChecker { cx, labels, automaton, .. } = checker;
    if machine.is_broken || cx.diagnostics.errors > errors {
        return None;
    }
    for state in automaton.unreachable_states() {
        let Name { text, span } = &machine.rows[state].name;
        let warning =
            Diagnostic::error(*span, format!("state `{text}` cannot be reached from the start"));
        cx.warn(warning.help("remove it, or keep it with `#[allow(unused)]` on the item"));
    }
    if machine.accepting.is_none() {
        let warning = head.error("has no accepting state");
        cx.warn(warning.help(
            "list the accepting states with `accept state;`, or write `accept;` if there should \
             be none",
        ));
    }
    let written = cx.attempt(head.name.span, automaton.to_nfa().determinize(cx.limits))?;
    let lang = cx.attempt(head.name.span, labels.lang(&written))?;
    Some(CheckedBody {
        alphabet: labels.alphabet,
        events: labels.events,
        state_docs: machine.rows.iter().map(|row| row.docs.clone()).collect(),
        ..CheckedBody::new(automaton, written, lang.into())
    })
}

struct MachineChecker<'a, 'cx> {
    cx: &'a mut Context<'cx>,
    machine: &'a Machine,
    deterministic: bool,
    labels: LabelResolver,
    automaton: Automaton,
    /// A state's id is the index of its row.
    states: NameMap<StateId>,
    /// The labels of rows in which none overlap. Many rows have the same large classes.
    disjoint: HashSet<Vec<SymbolSet>>,
}

/// One label of an arm that reads a single symbol.
struct Move<'a> {
    set: SymbolSet,
    site: &'a Site,
    target: &'a Name,
    arm: usize,
}

fn sets_of(moves: &[Move<'_>]) -> Vec<SymbolSet> {
    moves.iter().map(|m| m.set.clone()).collect()
}

impl<'a> MachineChecker<'a, '_> {
    fn declare_states(&mut self) {
        for Row { name, .. } in &self.machine.rows {
            let id = self.automaton.add_state(&name.text);
            let first = *self.states.entry(&name.text, id);
            if first != id {
                let error = Diagnostic::error(
                    name.span,
                    format!("state `{}` is declared twice", name.text),
                )
                .note(self.machine.rows[first].name.span, "it is first declared here")
                .help("put all its arms in one row");
                self.cx.diagnostics.push(error);
            }
        }
    }

    fn mark_ends(&mut self, item: &Name) {
        let Machine { starts, accepting, rows, has_gaps, .. } = self.machine;
        for name in starts {
            self.state(name).inspect(|&state| self.automaton.set_start(state));
        }
        for name in accepting.iter().flatten() {
            self.state(name).inspect(|&state| self.automaton.set_accepting(state));
        }
        if starts.is_empty() && !has_gaps {
            let first = rows.first().map_or("q0", |row| &row.name.text);
            let error = Diagnostic::error(item.span, format!("`{}` has no start state", item.text));
            self.cx.diagnostics.push(error.help(format!("add `start {first};`")));
        }
        if self.deterministic
            && let Some(second) = starts.iter().find(|name| name.text != starts[0].text)
        {
            let error = Diagnostic::error(second.span, "a `dfa` must have exactly one start state")
                .note(starts[0].span, "the first start state is here")
                .help("an `nfa` may have several");
            self.cx.diagnostics.push(error);
        }
    }

    fn state(&mut self, name: &Name) -> Option<StateId> {
        let found = self.states.get(name.text.as_str()).copied();
        if found.is_none() && !self.machine.has_gaps && !self.cx.diagnostics.is_full() {
            let error = Diagnostic::error(name.span, format!("unknown state `{}`", name.text))
                .help(format!("declare it with a row, which may be empty: `{} {{}}`", name.text))
                .suggest(&name.text, self.machine.rows.iter().map(|row| row.name.text.as_str()));
            self.cx.diagnostics.push(error);
        }
        found
    }

    /// Checks a row and adds its edges. Returns `None` if checking should stop.
    fn row(&mut self, row: &'a Row) -> Option<()> {
        let (mut moves, mut rests, mut words) = (Vec::new(), Vec::new(), Vec::new());
        let mut targets = Vec::new();
        for (index, arm) in row.arms.iter().enumerate() {
            for label in &arm.labels {
                if self.cx.diagnostics.is_full() {
                    return None;
                }
                let to_move =
                    move |set| Move { set, site: &label.site, target: &arm.target, arm: index };
                match self.labels.resolve(label) {
                    _ if matches!(label.kind, LabelKind::Rest) => rests.push(to_move),
                    Ok(Label::Symbols(set)) => moves.push(to_move(set)),
                    Ok(_) if self.deterministic => {
                        let error =
                            Diagnostic::error(&label.site, "a `dfa` reads one symbol at a time");
                        self.cx
                            .diagnostics
                            .push(error.help(r#"an `nfa` may have words and `""` as labels"#));
                    }
                    Ok(word) => words.push((word, index)),
                    // The missing alphabet may be what a syntax error swallowed.
                    Err(_) if self.machine.has_gaps => {}
                    Err(error) => self.cx.diagnostics.push(error),
                }
            }
            targets.push(self.state(&arm.target));
        }
        if !rests.is_empty() {
            let [_, rest] = self.labels.union(sets_of(&moves));
            moves.extend(rests.into_iter().map(|to_move| to_move(rest.clone())));
            moves.sort_by_key(|m| m.arm);
        }
        if self.deterministic {
            self.conflicts(&row.name, &moves);
        }

        let sets = moves.chunk_by(|a, b| a.arm == b.arm).map(|arm| match arm {
            [only] => (only.set.clone().into(), only.arm),
            _ => (self.labels.union(sets_of(arm))[0].clone().into(), arm[0].arm),
        });
        for (label, arm) in sets.chain(words) {
            if let Some(to) = targets[arm] {
                self.automaton.add_edge(
                    *self.states.get(&row.name.text).expect("each row was declared"),
                    label,
                    to,
                );
            }
        }
        self.cx.diagnostics.ok_or_push(self.labels.check_size(&row.name.span.into()))
    }

    /// Reports labels that send one symbol to two states, by a sweep over their ranges.
    fn conflicts(&mut self, state: &Name, moves: &[Move<'_>]) {
        let sets = sets_of(moves);
        if moves.len() < 2 || self.disjoint.contains(&sets) {
            return;
        }
        let ranges = moves
            .iter()
            .enumerate()
            .flat_map(|(at, m)| m.set.ranges().iter().map(move |&range| (range, at)));
        let mut ranges: Vec<_> = ranges.collect();
        ranges.sort();
        if ranges.windows(2).all(|pair| pair[0].0.1 < pair[1].0.0) {
            self.disjoint.insert(sets);
            return;
        }
        // For each label, an earlier one that it clashes with.
        let mut clashes = vec![None; moves.len()];
        let mut furthest: Option<(Symbol, usize)> = None;
        for ((low, high), at) in ranges {
            if let Some((_, other)) = furthest.filter(|&(end, _)| low <= end)
                && moves[other].target.text != moves[at].target.text
            {
                clashes[at.max(other)].get_or_insert(at.min(other));
            }
            furthest = furthest.max(Some((high, at)));
        }
        for (later, earlier) in clashes.into_iter().enumerate() {
            let Some(earlier) = earlier else { continue };
            if self.cx.diagnostics.is_full() {
                return;
            }
            let (later, earlier) = (&moves[later], &moves[earlier]);
            let symbol = self.labels.show(&later.set.intersection(&earlier.set));
            let (state, first, second) = (&state.text, &earlier.target.text, &later.target.text);
            let error = Diagnostic::error(
                later.site,
                format!("in state `{state}`, {symbol} leads both to `{first}` and to `{second}`"),
            )
            .note(earlier.site, format!("{symbol} leads to `{first}` here"))
            .help(
                "make the arms disjoint: `_` stands for all other symbols. Or make this an `nfa`",
            );
            self.cx.diagnostics.push(error);
        }
    }
}
