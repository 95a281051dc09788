//! What placement needs to know of a diagram.

use std::collections::{BTreeSet, VecDeque};

pub(super) struct Graph {
    /// Each pair of joined states once.
    pub links: Vec<Link>,
    /// The number of arrows other than loops.
    pub arrows: usize,
    pub neighbours: Vec<Vec<usize>>,
    /// Each state's column, if all links were to point to the right.
    pub layers: Vec<usize>,
    pub starts: Vec<bool>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Link {
    /// The state that belongs further left.
    pub from: usize,
    pub to: usize,
    /// Whether no path leads back, in which case the link should not point left.
    pub is_one_way: bool,
}

impl Graph {
    pub(super) fn new(starts: Vec<bool>, arrows: &[(usize, usize)]) -> Self {
        let count = starts.len();
        let arrows: BTreeSet<_> = arrows.iter().copied().filter(|(from, to)| from != to).collect();
        let mut next = vec![Vec::new(); count];
        arrows.iter().for_each(|&(from, to)| next[from].push(to));
        let paths: Vec<_> = (0..count).map(|state| distances(&next, [state])).collect();
        let depths = distances(&next, (0..count).filter(|&state| starts[state]));

        // A state reaches more states than any that cannot return to it. So this order follows
        // each one-way link, and within a cycle it follows the distance from the start.
        let mut order: Vec<_> = (0..count).collect();
        let unreached = |state: usize| paths[state].iter().filter(|path| path.is_none()).count();
        order.sort_by_cached_key(|&state| (unreached(state), depths[state]));
        let mut ranks = vec![0; count];
        order.iter().enumerate().for_each(|(rank, &state)| ranks[state] = rank);

        let link = |&(a, b): &(usize, usize)| {
            let (from, to) = if ranks[a] < ranks[b] { (a, b) } else { (b, a) };
            Link { from, to, is_one_way: paths[to][from].is_none() }
        };
        let links: BTreeSet<_> = arrows.iter().map(link).collect();
        let mut neighbours = vec![Vec::new(); count];
        for link in &links {
            neighbours[link.from].push(link.to);
            neighbours[link.to].push(link.from);
        }
        let mut layers = vec![0; count];
        for &from in &order {
            for &to in next[from].iter().filter(|&&to| ranks[to] > ranks[from]) {
                if paths[to][from].is_none() || depths[to] > depths[from] {
                    layers[to] = layers[to].max(layers[from] + 1);
                }
            }
        }
        Self {
            links: links.into_iter().collect(),
            arrows: arrows.len(),
            neighbours,
            layers,
            starts,
        }
    }
}

/// The number of steps to each state from the nearest of `roots`.
pub(super) fn distances(
    next: &[Vec<usize>],
    roots: impl IntoIterator<Item = usize>,
) -> Vec<Option<usize>> {
    let mut distances = vec![None; next.len()];
    let mut queue: VecDeque<_> = roots.into_iter().map(|root| (root, 0)).collect();
    while let Some((state, distance)) = queue.pop_front() {
        if distances[state].is_none() {
            distances[state] = Some(distance);
            queue.extend(next[state].iter().map(|&to| (to, distance + 1)));
        }
    }
    distances
}
