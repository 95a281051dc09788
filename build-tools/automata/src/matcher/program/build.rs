//! From a regex to a program for the ASCII words of its language.

use super::format::{AsciiSet, Bytecode, MANY, MAX_CLASSES, MAX_STEPS, ProgramStep, StepKind};
use crate::SymbolSet;
use crate::regex::{Count, Tree};
use crate::support::sorted::sort_by;

/// The longest literal of one step. The runtime's comparison is written out in full up to about here.
const MAX_LITERAL: usize = 64;

/// `None` if it would take too many steps or classes.
pub(super) fn build(tree: &Tree) -> Option<Bytecode> {
    let mut builder = Builder { code: Bytecode::default(), states: 1 };
    let end = builder.tree(tree, Endpoint { state: 0, is_single: true, after: None })?;
    let mut code = Bytecode { accepting: end.state, ..builder.code };
    sort_by(&mut code.steps, |step| step.from.into());
    (code.shortest, code.longest) = code.lengths();
    Some(code)
}

struct Builder {
    code: Bytecode,
    states: u8,
}

/// The state at which a part of the program ends, with a guess about the offsets at which it is
/// reached. The guess affects only speed.
#[derive(Clone, Copy)]
struct Endpoint {
    state: u8,
    /// Whether it is reached at one offset at most.
    is_single: bool,
    /// The class of the run that ends here, if that started at one offset.
    after: Option<AsciiSet>,
}

impl Builder {
    fn tree(&mut self, tree: &Tree, from: Endpoint) -> Option<Endpoint> {
        match tree {
            Tree::Set(set) => self.run(ascii(set), Count::ONCE, from),
            Tree::Concat(parts) => self.sequence(parts, from),
            Tree::Union(branches) => {
                let ends: Option<Vec<_>> =
                    branches.iter().map(|branch| self.tree(branch, from)).collect();
                self.join(&ends?)
            }
            Tree::Repeat(body, count) => match &**body {
                Tree::Set(set) => self.run(ascii(set), *count, from),
                body => self.repeat(body, *count, from),
            },
        }
    }

    fn sequence(&mut self, mut parts: &[Tree], mut at: Endpoint) -> Option<Endpoint> {
        while let Some(part) = parts.first() {
            let literal_bytes = parts.iter().take(MAX_LITERAL).map_while(|part| match part {
                Tree::Set(set) => Some((ascii(set), value_and_mask(ascii(set))?)),
                _ => None,
            });
            let (classes, pairs): (Vec<_>, Vec<_>) = literal_bytes.unzip();
            let new_classes =
                classes.iter().filter(|class| !self.code.classes.contains(class)).count();
            // A literal is compared at each offset separately, so it is only used where few offsets
            // are likely.
            let is_thinned = at.is_single || at.after.is_none();
            let is_literal = is_thinned && pairs.len() >= 2 && pairs.len() + 2 * new_classes > 4;
            let used = if is_literal { pairs.len() } else { 1 };
            at = if is_literal {
                Endpoint {
                    state: self.step(at.state, StepKind::Literal(pairs))?,
                    after: None,
                    ..at
                }
            } else {
                self.tree(part, at)?
            };
            parts = &parts[used..];
        }
        Some(at)
    }

    fn class(&mut self, set: AsciiSet) -> Option<u8> {
        let classes = &mut self.code.classes;
        let index = classes.iter().position(|&known| known == set).unwrap_or_else(|| {
            classes.push(set);
            classes.len() - 1
        });
        (index < MAX_CLASSES).then_some(index as u8)
    }

    fn run(&mut self, set: AsciiSet, count: Count, from: Endpoint) -> Option<Endpoint> {
        let number = |count: u32| u16::try_from(count).ok().filter(|&count| count < MANY);
        let max = if count.is_unbounded() { MANY } else { number(count.max)? };
        let run = StepKind::Run { class: self.class(set)?, min: number(count.min)?, max };
        let state = self.step(from.state, run)?;
        let ends_run = count.min > 0 && from.after.is_some_and(|before| before & set == 0);
        let is_fixed = count.min == count.max;
        Some(Endpoint {
            state,
            is_single: is_fixed && (from.is_single || ends_run),
            after: (!is_fixed).then_some(set),
        })
    }

    /// Writes out a group as often as it may occur, or ends with a loop.
    fn repeat(&mut self, body: &Tree, count: Count, mut at: Endpoint) -> Option<Endpoint> {
        let copies = if count.is_unbounded() { count.min.max(1) } else { count.max };
        let mut ends = Vec::new();
        for copy in 0..copies.min(MAX_STEPS as u32 + 1) {
            ends.extend((copy >= count.min).then_some(at));
            at = if count.is_unbounded() && copy + 1 == copies {
                self.plus(body, at)?
            } else {
                self.tree(body, at)?
            };
        }
        ends.push(at);
        self.join(&ends)
    }

    /// One or more of `body`. Words with separators between them need no loop.
    fn plus(&mut self, body: &Tree, from: Endpoint) -> Option<Endpoint> {
        let anywhere = |state| Endpoint { state, is_single: false, after: Some(AsciiSet::MAX) };
        let Some(words) = Words::of(body) else {
            let state = self.step(from.state, StepKind::Nothing)?;
            let end = self.tree(&with_long_run(body), anywhere(state))?;
            self.edge(end.state, state, StepKind::Nothing)?;
            return Some(anywhere(end.state));
        };
        let at = self.sequence(words.before, from)?;
        let at = self.run(words.first, Count::ONCE, at)?;
        let (class, separator, first) =
            (self.class(words.class)?, self.class(words.separator)?, self.class(words.first)?);
        let state = self.step(at.state, StepKind::Words { class, separator, first })?;
        self.sequence(words.after, anywhere(state))
    }

    fn join(&mut self, ends: &[Endpoint]) -> Option<Endpoint> {
        if let [only] = ends {
            return Some(*only);
        }
        let state = self.step(ends.first()?.state, StepKind::Nothing)?;
        ends[1..].iter().try_for_each(|end| self.edge(end.state, state, StepKind::Nothing))?;
        Some(Endpoint { state, is_single: false, after: Some(AsciiSet::MAX) })
    }

    /// Adds a step to a new state.
    fn step(&mut self, from: u8, reads: StepKind) -> Option<u8> {
        self.edge(from, self.states, reads)?;
        self.states += 1;
        Some(self.states - 1)
    }

    fn edge(&mut self, from: u8, to: u8, reads: StepKind) -> Option<()> {
        (self.code.steps.len() < MAX_STEPS)
            .then(|| self.code.steps.push(ProgramStep { from, to, reads }))
    }
}

/// The body of a loop that reads a word of a `first` byte and more of a `class`, and a separator.
struct Words<'t> {
    first: AsciiSet,
    class: AsciiSet,
    separator: AsciiSet,
    /// The separator as it is written, on one side of the word.
    before: &'t [Tree],
    after: &'t [Tree],
}

impl<'t> Words<'t> {
    fn of(body: &'t Tree) -> Option<Self> {
        let Tree::Concat(parts) = body else { return None };
        let last = parts.len().checked_sub(1)?;
        let sides = [
            (&parts[..1], &parts[1..], &parts[..0]),
            (&parts[..0], &parts[..last], &parts[last..]),
        ];
        sides.into_iter().find_map(|(before, word, after)| {
            let (separator, count) = before.first().or(after.first())?.as_run()?;
            let runs: Vec<_> = word.iter().map(Tree::as_run).collect::<Option<_>>()?;
            let (first, class) = match (count, &runs[..]) {
                (Count::ONCE | Count::OPTIONAL, &[(class, Count::PLUS)])
                | (Count::OPTIONAL, &[(class, Count::ONCE)]) => (class, class),
                (Count::ONCE, &[(first, Count::ONCE), (class, Count::STAR)])
                    if first.is_subset(class) =>
                {
                    (first, class)
                }
                _ => return None,
            };
            let [first, class, separator] = [first, class, separator].map(ascii);
            Some(Self { first, class, separator, before, after })
        })
    }
}

/// Changes a loop's body to read a whole run in each iteration, if a single symbol is a valid
/// iteration.
///
/// `(%[0-9]{2}|[a-z])+` iterates once for each letter, but `(%[0-9]{2}|[a-z]+)+` only once for each
/// word.
fn with_long_run(body: &Tree) -> Tree {
    match body {
        Tree::Set(_) => body.clone().repeat(Count::PLUS),
        Tree::Union(_) => body.map(with_long_run),
        Tree::Concat(parts) => match &parts[..] {
            [others @ .., last] if others.iter().all(|part| part.first().1) => {
                Tree::concat(others.iter().cloned().chain([with_long_run(last)]))
            }
            [first, others @ ..] if others.iter().all(|part| part.first().1) => {
                Tree::concat([with_long_run(first)].into_iter().chain(others.iter().cloned()))
            }
            _ => body.clone(),
        },
        Tree::Repeat(..) => body.clone(),
    }
}

fn ascii(set: &SymbolSet) -> AsciiSet {
    let ranges = set.ranges().iter().filter(|range| range.0 < 128);
    ranges.fold(0, |class, &(low, high)| {
        class | AsciiSet::MAX << low & AsciiSet::MAX >> (127 - high.min(127))
    })
}

/// A class of one byte, or of two that differ in one bit, as a value and the bits that must equal it.
fn value_and_mask(class: AsciiSet) -> Option<(u8, u8)> {
    let (low, high) = (class.trailing_zeros() as u8, class.checked_ilog2()? as u8);
    (class.count_ones() <= 2 && (low ^ high).count_ones() <= 1).then_some((low, !(low ^ high)))
}
