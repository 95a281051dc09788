//! The DFA of a pattern that has lookaround or atomic groups.
//!
//! In the subset construction a state is a set of places in the regex, one of which must lead to a
//! match. Here it is a Boolean formula over those places: `(?!ab)[a-z]+` starts with "`[a-z]+`
//! matches the rest, and `ab` does not". Reading a symbol replaces each place by the formula of
//! what comes after it. At the end of the input no place can read, so all are false.
//!
//! A lookbehind is searched for alongside, from every position. Its own formula is part of the
//! state, and tells whether a match of it ends at the current position.

mod bdd;
mod program;

use bdd::{Diagrams, Formula};
use program::{BranchTest, Id, Instruction, InstructionGraph};
use rustc_hash::FxHashMap;

use super::Node;
use crate::alphabet::classes::{ClassId, Classes};
use crate::finite::dfa::Row;
use crate::{Dfa, Limits, Result, SymbolSet, Unit};

/// The DFA of the strings over `all` that `node` matches as a whole. It is not minimal.
pub(super) fn determinize(node: &Node, unit: Unit, all: &SymbolSet, limits: Limits) -> Result<Dfa> {
    let program = InstructionGraph::new(node, all, limits)?;
    let (classes, members) =
        Classes::split(program.instructions.iter().filter_map(set_of), limits)?;
    let reads =
        program.instructions.iter().map(|at| set_of(at).map_or(&[][..], |set| &members[set]));
    let mut stepper = Stepper {
        program: &program,
        reads: reads.collect(),
        diagrams: Diagrams::new(limits),
        positions: FxHashMap::default(),
        formulas: FxHashMap::default(),
        work: 0,
        limits,
    };

    let start = stepper.step(None)?;
    let (mut states, mut ids) = (vec![start.clone()], FxHashMap::from_iter([(start, 0)]));
    let mut rows = Vec::new();
    while let Some(state) = states.get(rows.len()).cloned() {
        let mut moves = Vec::new();
        for class in 0..classes.len() {
            let next = stepper.step(Some((&state, class)))?;
            if next.main != Formula::FALSE {
                let id = *ids.entry(next).or_insert_with_key(|next| {
                    states.push(next.clone());
                    states.len() - 1
                });
                moves.push((class, id));
            }
        }
        limits.check_states(states.len())?;
        rows.push(Row { accepting: stepper.diagrams.holds_if_all_false(state.main), moves });
    }
    Ok(Dfa { unit, classes, rows })
}

fn set_of(instruction: &Instruction) -> Option<&SymbolSet> {
    if let Instruction::Read { set, .. } = instruction { Some(set) } else { None }
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct FormulaState {
    /// What must hold of the rest of the input.
    main: Formula,
    /// For each lookbehind, the matches that are under way. Empty once `main` is constant.
    searches: Vec<Formula>,
}

/// What is known at a position about the input before it.
struct Position {
    /// For each lookbehind so far: what must hold of the rest of the input for a match to end here.
    lookbehinds: Vec<Formula>,
    /// Equal for positions of which the same is known.
    id: usize,
    is_start: bool,
}

struct Stepper<'a> {
    program: &'a InstructionGraph,
    /// The classes that each instruction reads.
    reads: Vec<&'a [ClassId]>,
    diagrams: Diagrams,
    /// The id of a position, given the id that it had before its last lookbehind was known.
    positions: FxHashMap<(usize, Formula), usize>,
    /// The formula of an instruction at a position.
    formulas: FxHashMap<(Id, usize), Formula>,
    work: usize,
    limits: Limits,
}

impl Stepper<'_> {
    /// The state that a state and a class lead to, or the first state.
    fn step(&mut self, from: Option<(&FormulaState, ClassId)>) -> Result<FormulaState> {
        if let Some((state, _)) = from.filter(|(state, _)| state.main.is_constant()) {
            return Ok(state.clone());
        }
        let (program, is_start) = (self.program, from.is_none());
        let mut position = Position { lookbehinds: Vec::new(), id: is_start.into(), is_start };
        let mut searches = Vec::with_capacity(program.lookbehinds.len());
        for (index, &start) in program.lookbehinds.iter().enumerate() {
            let mut search = self.formula_at(start, &position)?;
            if let Some((state, class)) = from {
                let earlier = self.read(state.searches[index], class, &position)?;
                search = self.diagrams.or(search, earlier)?;
            }
            let has_arrived = self.substitute(search, |this, id| {
                Ok(match program.instructions[id] {
                    Instruction::Arrive => Formula::TRUE,
                    Instruction::Read { looks_behind: true, .. } => Formula::FALSE,
                    _ => this.diagrams.variable(id),
                })
            })?;
            let new_id = self.positions.len() + 2;
            position.id = *self.positions.entry((position.id, has_arrived)).or_insert(new_id);
            position.lookbehinds.push(has_arrived);
            searches.push(search);
        }
        let main = match from {
            Some((state, class)) => self.read(state.main, class, &position)?,
            None => self.formula_at(program.start, &position)?,
        };
        Ok(FormulaState { main, searches: if main.is_constant() { Vec::new() } else { searches } })
    }

    /// What is left of `formula` after a symbol of `class`, which leads to `position`.
    fn read(&mut self, formula: Formula, class: ClassId, position: &Position) -> Result<Formula> {
        self.substitute(formula, |this, id| match this.program.instructions[id] {
            Instruction::Read { next, .. } if this.reads[id].binary_search(&class).is_ok() => {
                this.formula_at(next, position)
            }
            _ => Ok(Formula::FALSE),
        })
    }

    /// The formula with `value` of each variable in the place of that variable.
    fn substitute(
        &mut self,
        formula: Formula,
        mut value: impl FnMut(&mut Self, Id) -> Result<Formula>,
    ) -> Result<Formula> {
        let mut done = FxHashMap::default();
        let known = |done: &FxHashMap<_, _>, formula: Formula| {
            if formula.is_constant() { Some(formula) } else { done.get(&formula).copied() }
        };
        let mut pending = vec![formula];
        while let Some(&top) = pending.last() {
            if known(&done, top).is_some() {
                pending.pop();
                continue;
            }
            self.charge()?;
            let decision = self.diagrams.decision(top);
            let test = value(self, decision.variable)?;
            // A constant test needs only one of the two.
            let yes = if test == Formula::FALSE { Formula::FALSE } else { decision.yes };
            let no = if test == Formula::TRUE { Formula::FALSE } else { decision.no };
            match (known(&done, yes), known(&done, no)) {
                (Some(yes), Some(no)) => {
                    _ = done.insert(top, self.diagrams.if_else(test, yes, no)?)
                }
                _ => pending.extend([yes, no]),
            }
        }
        Ok(known(&done, formula).expect("the loop ends when the whole formula is done"))
    }

    /// The formula for "a match can continue from instruction `id`", in terms of the instructions
    /// that read a symbol.
    fn formula_at(&mut self, id: Id, position: &Position) -> Result<Formula> {
        if let Some(&known) = self.formulas.get(&(id, position.id)) {
            return Ok(known);
        }
        let mut pending = vec![id];
        while let Some(&top) = pending.last() {
            self.charge()?;
            // The formula of another instruction, which goes first if it is not known yet.
            let depth = pending.len();
            let mut need = |id: Id| {
                self.formulas.get(&(id, position.id)).copied().unwrap_or_else(|| {
                    pending.push(id);
                    Formula::FALSE
                })
            };
            let [test, yes, no] = match self.program.instructions[top] {
                Instruction::Fail => [Formula::FALSE; 3],
                Instruction::Succeed => [Formula::TRUE; 3],
                Instruction::Read { .. } | Instruction::Arrive => [self.diagrams.variable(top); 3],
                Instruction::Fork(first, second) => [need(first), Formula::TRUE, need(second)],
                Instruction::Branch { test, yes, no } => {
                    let test = match test {
                        BranchTest::AtStart if position.is_start => Formula::TRUE,
                        BranchTest::AtStart => Formula::FALSE,
                        BranchTest::Ahead(start) => need(start),
                        BranchTest::Behind(index) => position.lookbehinds[index],
                    };
                    [test, need(yes), need(no)]
                }
            };
            if pending.len() == depth {
                self.formulas.insert((top, position.id), self.diagrams.if_else(test, yes, no)?);
                pending.pop();
            }
        }
        Ok(self.formulas[&(id, position.id)])
    }

    fn charge(&mut self) -> Result<()> {
        self.work += 1;
        self.limits.check_transitions(self.work / 2 + 2 * self.formulas.len())
    }
}
