//! A pattern as a graph of instructions, with its counts written out.
//!
//! Each instruction stands for a statement about the input from some position on: "the match can
//! continue from here". No path returns to an instruction without reading a symbol, so no statement
//! depends on itself.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use crate::pattern::{Direction, Greed, Node};
use crate::regex::Count;
use crate::{Limits, Result, SymbolSet};

/// An index into [`InstructionGraph::instructions`].
pub(super) type Id = usize;

const FAIL: Id = 0;
const SUCCEED: Id = 1;

#[derive(Clone)]
pub(super) enum Instruction {
    Fail,
    /// The match is complete, whatever follows.
    Succeed,
    /// Reads one symbol. `looks_behind` says that it is in the body of a lookbehind.
    Read {
        set: SymbolSet,
        next: Id,
        looks_behind: bool,
    },
    /// Goes on at either. An engine tries the first one first.
    Fork(Id, Id),
    /// Goes on at `yes` if the test holds, and else at `no`.
    Branch {
        test: BranchTest,
        yes: Id,
        no: Id,
    },
    /// The end of the body of a lookbehind.
    Arrive,
}

#[derive(Clone, Copy)]
pub(super) enum BranchTest {
    AtStart,
    /// A match can go on from this instruction.
    Ahead(Id),
    /// The lookbehind of this number has a match that ends here.
    Behind(usize),
}

pub(super) struct InstructionGraph {
    pub instructions: Vec<Instruction>,
    pub start: Id,
    /// The first instruction of each lookbehind. One that is inside another comes before it.
    pub lookbehinds: Vec<Id>,
}

impl InstructionGraph {
    /// The program for whole strings over `all`.
    pub(super) fn new(node: &Node, all: &SymbolSet, limits: Limits) -> Result<Self> {
        let any = Instruction::Read { set: all.clone(), next: SUCCEED, looks_behind: false };
        let instructions = vec![Instruction::Fail, Instruction::Succeed, any];
        let mut compiler = Compiler {
            any_symbol: instructions.len() - 1,
            program: Self { instructions, start: FAIL, lookbehinds: Vec::new() },
            tests: FxHashMap::default(),
            looks_behind: false,
            visits: 0,
            limits,
        };
        let end = compiler.node(&Node::Anchor(Direction::Ahead), SUCCEED)?;
        let start = compiler.node(node, end)?;
        Ok(Self { start, ..compiler.program })
    }
}

struct Compiler<'a> {
    program: InstructionGraph,
    /// The instruction that holds if the input does not end here.
    any_symbol: Id,
    /// Equal lookaround shares one test, as the copies of a counted group do.
    tests: FxHashMap<(Direction, &'a Node), BranchTest>,
    looks_behind: bool,
    /// How many nodes were compiled, some of which make no instruction.
    visits: usize,
    limits: Limits,
}

impl<'a> Compiler<'a> {
    fn push(&mut self, instruction: Instruction) -> Result<Id> {
        let instructions = &mut self.program.instructions;
        instructions.push(instruction);
        self.limits.check_states(instructions.len() / 4).map(|()| instructions.len() - 1)
    }

    /// The first instruction of `node`, which goes on to `next`.
    fn node(&mut self, node: &'a Node, next: Id) -> Result<Id> {
        self.visits += 1;
        self.limits.check_transitions(self.visits)?;
        match node {
            Node::Set(set) => {
                let looks_behind = self.looks_behind;
                self.push(Instruction::Read { set: set.clone(), next, looks_behind })
            }
            Node::Concat(parts) => {
                parts.iter().rev().try_fold(next, |next, part| self.node(part, next))
            }
            Node::Union(branches) => branches.iter().rev().try_fold(FAIL, |rest, branch| {
                let first = self.node(branch, next)?;
                if rest == FAIL { Ok(first) } else { self.push(Instruction::Fork(first, rest)) }
            }),
            Node::Repeat(body, count, Greed::Possessive) => {
                self.atomic(next, |this, exit| this.repeat(body, *count, false, exit))
            }
            Node::Repeat(body, count, greed) => {
                self.repeat(body, *count, *greed == Greed::Lazy, next)
            }
            Node::Atomic(body) => self.atomic(next, |this, exit| this.node(body, exit)),
            Node::Anchor(Direction::Behind) => self.require(BranchTest::AtStart, false, next),
            Node::Anchor(Direction::Ahead) => {
                self.require(BranchTest::Ahead(self.any_symbol), true, next)
            }
            Node::Look { side, negated, body } => {
                let test = self.test(*side, body)?;
                self.require(test, *negated, next)
            }
        }
    }

    fn require(&mut self, test: BranchTest, negated: bool, next: Id) -> Result<Id> {
        let (yes, no) = if negated { (FAIL, next) } else { (next, FAIL) };
        self.push(Instruction::Branch { test, yes, no })
    }

    fn test(&mut self, side: Direction, body: &'a Node) -> Result<BranchTest> {
        if let Some(&known) = self.tests.get(&(side, body)) {
            return Ok(known);
        }
        let outer = std::mem::replace(&mut self.looks_behind, side == Direction::Behind);
        let test = if side == Direction::Ahead {
            BranchTest::Ahead(self.node(body, SUCCEED)?)
        } else {
            let end = self.push(Instruction::Arrive)?;
            let start = self.node(body, end)?;
            self.program.lookbehinds.push(start);
            BranchTest::Behind(self.program.lookbehinds.len() - 1)
        };
        self.looks_behind = outer;
        self.tests.insert((side, body), test);
        Ok(test)
    }

    fn repeat(&mut self, body: &'a Node, count: Count, is_lazy: bool, exit: Id) -> Result<Id> {
        let fork = |more| {
            if is_lazy { Instruction::Fork(exit, more) } else { Instruction::Fork(more, exit) }
        };
        let mut next = exit;
        if count.is_unbounded() {
            next = self.push(Instruction::Fail)?;
            let mut more = self.node(body, next)?;
            // A further iteration that reads nothing gains nothing, and would make a cycle.
            if body.lengths().0 == 0 {
                more = self.copy(more, (next, FAIL), false)?[&more];
            }
            self.program.instructions[next] = fork(more);
        } else {
            for _ in count.min..count.max {
                let more = self.node(body, next)?;
                next = self.push(fork(more))?;
            }
        }
        (0..count.min).try_fold(next, |next, _| self.node(body, next))
    }

    /// An atomic group takes the first way of a fork whenever that way can reach the end of the
    /// group. So each fork becomes a branch, whose test is a copy of the group that ends in success.
    fn atomic(&mut self, next: Id, body: impl FnOnce(&mut Self, Id) -> Result<Id>) -> Result<Id> {
        let start = body(self, next)?;
        let copies = self.copy(start, (next, SUCCEED), true)?;
        for &id in copies.keys().filter(|&&id| id != next) {
            if let Instruction::Fork(yes, no) = self.program.instructions[id] {
                let test = BranchTest::Ahead(copies[&yes]);
                self.program.instructions[id] = Instruction::Branch { test, yes, no };
            }
        }
        Ok(start)
    }

    /// Copies the instructions from `start` up to `exit.0`, for which the copy has `exit.1`. Without
    /// `past_reads`, a path leaves the copy at its first symbol. Gives the copy of each instruction.
    fn copy(&mut self, start: Id, exit: (Id, Id), past_reads: bool) -> Result<FxHashMap<Id, Id>> {
        let mut copies = FxHashMap::from_iter([(FAIL, FAIL), exit]);
        let (mut pending, first_copy) = (vec![start], self.program.instructions.len());
        while let Some(id) = pending.pop() {
            if let Entry::Vacant(copy) = copies.entry(id) {
                let mut instruction = self.program.instructions[id].clone();
                let is_shared = matches!(instruction, Instruction::Read { .. }) && !past_reads;
                if !is_shared {
                    pending.extend(instruction.successors().into_iter().map(|next| *next));
                }
                copy.insert(if is_shared { id } else { self.push(instruction)? });
            }
        }
        for instruction in &mut self.program.instructions[first_copy..] {
            instruction.successors().into_iter().for_each(|next| *next = copies[next]);
        }
        Ok(copies)
    }
}

impl Instruction {
    fn successors(&mut self) -> Vec<&mut Id> {
        match self {
            Self::Fail | Self::Succeed | Self::Arrive => Vec::new(),
            Self::Read { next, .. } => vec![next],
            Self::Fork(yes, no) | Self::Branch { yes, no, .. } => vec![yes, no],
        }
    }
}
