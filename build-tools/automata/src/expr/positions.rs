//! The position automaton of an expression, which has a path for each way to parse a word.

use super::{Expr, Kind};
use crate::{Nfa, Unit};

/// Parses are counted only up to this number, since any more give the same verdict.
const MANY: usize = super::ways::MAX_WAYS as usize + 1;

/// Glushkov's automaton, with its edges kept as often as the expression gives rise to them.
///
/// `(a*)*` can go from `a` to `a` by either star, so that edge is there twice.
pub(crate) struct Positions<'a> {
    /// The set that each position reads. Position 0 is the start, and reads nothing.
    pub sets: Vec<Expr<'a>>,
    pub follow: Vec<Vec<usize>>,
    /// In how many ways a word can end at each position.
    pub endings: Vec<usize>,
    pub edges: usize,
    limit: usize,
}

/// Where the words of a subexpression can start and end, and in how many ways it matches ε.
#[derive(Default)]
struct Fragment {
    first: Vec<usize>,
    last: Vec<usize>,
    empties: usize,
}

impl<'a> Positions<'a> {
    /// The automaton, or `None` if it has more than `limit` positions and edges.
    pub(crate) fn new(expr: Expr<'a>, limit: usize) -> Option<Self> {
        let mut this = Self {
            sets: vec![expr],
            follow: vec![Vec::new()],
            endings: Vec::new(),
            edges: 0,
            limit,
        };
        let whole = this.fragment(expr)?;
        let whole = this.then(Fragment { last: vec![0], ..Fragment::default() }, whole)?;
        this.endings = vec![0; this.sets.len()];
        whole.last.iter().for_each(|&position| this.endings[position] += 1);
        Some(this)
    }

    fn fragment(&mut self, expr: Expr<'a>) -> Option<Fragment> {
        let mut whole = Fragment { empties: 1, ..Fragment::default() };
        match expr.kind() {
            Kind::Nothing => whole.empties = 0,
            Kind::Empty => {}
            Kind::Set(_) => {
                self.charge(1)?;
                whole = Fragment {
                    first: vec![self.sets.len()],
                    last: vec![self.sets.len()],
                    empties: 0,
                };
                self.sets.push(expr);
                self.follow.push(Vec::new());
            }
            Kind::Concat(parts) => {
                for &part in parts {
                    let next = self.fragment(part)?;
                    whole = self.then(whole, next)?;
                }
            }
            Kind::Union(branches) => {
                whole.empties = 0;
                for &branch in branches {
                    let Fragment { first, last, empties } = self.fragment(branch)?;
                    whole.first.extend(first);
                    whole.last.extend(last);
                    whole.empties += empties;
                }
            }
            // Built from the last copy to the first, as `x(x(x)?)?`, because an engine counts
            // iterations and does not choose which copies to skip.
            Kind::Repeat(body, count) => {
                let copies = if count.is_unbounded() { count.min.max(1) } else { count.max };
                for copy in (0..copies).rev() {
                    let next = self.fragment(*body)?;
                    if count.is_unbounded() && copy + 1 == copies {
                        self.link(&next.last, &next.first)?;
                    }
                    whole = self.then(next, whole)?;
                    whole.empties += usize::from(copy >= count.min);
                }
            }
        }
        Some(whole)
    }

    fn then(&mut self, mut left: Fragment, mut right: Fragment) -> Option<Fragment> {
        self.link(&left.last, &right.first)?;
        let before = left.first.len() + right.last.len();
        for _ in 0..left.empties.min(MANY) {
            left.first.extend_from_slice(&right.first);
        }
        for _ in 0..right.empties.min(MANY) {
            right.last.extend_from_slice(&left.last);
        }
        self.charge((left.first.len() + right.last.len() - before) / 8)?;
        let empties = (left.empties * right.empties).min(MANY);
        Some(Fragment { first: left.first, last: right.last, empties })
    }

    fn link(&mut self, sources: &[usize], targets: &[usize]) -> Option<()> {
        self.charge(sources.len() * targets.len())?;
        sources.iter().for_each(|&source| self.follow[source].extend_from_slice(targets));
        Some(())
    }

    fn charge(&mut self, edges: usize) -> Option<()> {
        self.edges += edges;
        (self.edges <= self.limit).then_some(())
    }

    /// Keeps only the paths on which an engine can fail and backtrack. It cannot fail once it is in
    /// a final loop that matches every symbol.
    pub(super) fn stop_where_certain(&mut self, unit: Unit) {
        let all = unit.all();
        let is_certain = |at: usize| {
            self.endings[at] > 0
                && self.follow[at].contains(&at)
                && matches!(self.sets[at].kind(), Kind::Set(set) if *set == all)
        };
        let certain: Vec<_> = (0..self.sets.len()).map(is_certain).collect();
        self.follow.iter_mut().for_each(|follow| follow.retain(|&next| !certain[next]));
        (0..certain.len()).filter(|&at| certain[at]).for_each(|at| self.follow[at].clear());
        self.endings.fill(0);
    }

    pub(crate) fn to_nfa(&self, unit: Unit) -> Nfa {
        let mut nfa = Nfa::new(unit);
        for (follow, &endings) in self.follow.iter().zip(&self.endings) {
            let from = nfa.add_state();
            if endings > 0 {
                nfa.set_accepting(from);
            }
            for &to in follow {
                if let Kind::Set(set) = self.sets[to].kind() {
                    nfa.add_edge(from, set.clone(), to);
                }
            }
        }
        nfa.set_start(0);
        nfa
    }
}
