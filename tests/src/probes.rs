//! Words that show whether a regex or a matcher has an automaton's language.

use std::collections::{BTreeSet, VecDeque};

use arden_automata::{Dfa, Symbol, SymbolSet, Unit};
use fastrand::Rng;

/// What some engine or other treats specially.
pub const AWKWARD: &str = "][\\^-&/.${}|()*+?:=~#\"' \n\r\t\x0B\0a1é\u{85}\u{2028}\u{FFFF}😀";

/// An automaton of more states than this is sampled.
const MAX_STATES: usize = 60;

type Path = Vec<Symbol>;

/// Words through every transition, near misses, and a word of about `long` symbols with its own.
///
/// Each comes with whether `dfa`, which is minimal, accepts it.
pub fn words(dfa: &Dfa, long: usize) -> Vec<(Vec<u8>, bool)> {
    let mut rng = Rng::with_seed(1);
    let edges: Vec<_> = (0..dfa.state_count()).map(|state| dfa.edges(state)).collect();
    let steps = edges.iter().enumerate().flat_map(|(from, edges)| {
        edges.iter().map(move |(set, to)| (from, set.sample().unwrap(), *to))
    });
    let accepting = (0..edges.len()).filter(|&state| dfa.is_accepting(state));
    let back = search(edges.len(), [0], steps.clone());
    let on = search(edges.len(), accepting, steps.map(|(from, symbol, to)| (to, symbol, from)));
    let to_state = |state| follow(&back, state).into_iter().rev().collect::<Path>();

    let all = dfa.unit().all();
    let awkward: Path = AWKWARD.chars().map(Symbol::from).filter(|&s| all.contains(s)).collect();
    let mut paths = BTreeSet::from([Path::new(), vec!['a'.into()]]);
    let mut states: Vec<_> = (0..edges.len()).collect();
    if states.len() > MAX_STATES {
        states = rng.choose_multiple(states, (20_000 / edges.len()).clamp(1, MAX_STATES));
        states.extend([0, edges.len() - 2, edges.len() - 1]);
    }
    for state in states {
        let (before, after) = (to_state(state), follow(&on, state));
        paths.extend([before.clone(), [&before[..], &after, &['\n'.into()]].concat()]);
        for (set, to) in &edges[state] {
            // The ends of ranges and their neighbours, and other symbols in the same place.
            let ranges = rng.choose_multiple(set.ranges().iter(), 4).into_iter();
            let ends = ranges.flat_map(|&(low, high)| [low.wrapping_sub(1), low, high, high + 1]);
            let others = if edges.len() < 8 { awkward.len() } else { 2 };
            let others = rng.choose_multiple(awkward.iter().copied(), others);
            for symbol in ends.filter(|&symbol| all.contains(symbol)).chain(others) {
                paths.insert([&before[..], &[symbol], &follow(&on, *to)].concat());
            }
        }
    }

    // A backtracking engine does its worst on a long word that goes wrong at the very end.
    let (mut state, mut walk) = (0, Path::new());
    while walk.len() < long {
        let onward: Vec<_> = edges[state].iter().filter(|(_, to)| !edges[*to].is_empty()).collect();
        let Some((set, to)) = rng.choice(onward) else { break };
        walk.push(member(set, &mut rng));
        state = *to;
    }
    walk.extend(follow(&on, state));
    paths.insert(walk[..walk.len().saturating_sub(1)].to_vec());
    paths.extend(['\n', '\x7F', 'a', '1'].map(|last| [&walk[..], &[last.into()]].concat()));
    paths.insert(walk);

    let encode = |path: &Path| match dfa.unit() {
        Unit::Byte => path.iter().map(|&byte| byte as u8).collect(),
        Unit::Char => {
            String::from_iter(path.iter().filter_map(|&c| char::from_u32(c))).into_bytes()
        }
    };
    paths.iter().map(|path| (encode(path), dfa.accepts(path.iter().copied()))).collect()
}

fn member(set: &SymbolSet, rng: &mut Rng) -> Symbol {
    let &(low, high) = rng.choice(set.ranges()).unwrap();
    // Some words must be free of NUL and newlines, or `grep` and PostgreSQL would get none.
    Some(rng.u32(low..=high)).filter(|&symbol| symbol > 10).or(set.sample()).unwrap()
}

/// For each state, a step towards the nearest of `roots`, against the direction of `steps`.
fn search(
    states: usize,
    roots: impl IntoIterator<Item = usize>,
    steps: impl Iterator<Item = (usize, Symbol, usize)>,
) -> Vec<Option<(Symbol, usize)>> {
    let mut out = vec![Vec::new(); states];
    steps.for_each(|(from, symbol, to)| out[from].push((symbol, to)));
    let mut queue = VecDeque::from_iter(roots);
    let (mut seen, mut links) = (BTreeSet::from_iter(queue.clone()), vec![None; states]);
    while let Some(from) = queue.pop_front() {
        for &(symbol, to) in &out[from] {
            if seen.insert(to) {
                links[to] = Some((symbol, from));
                queue.push_back(to);
            }
        }
    }
    links
}

fn follow(links: &[Option<(Symbol, usize)>], state: usize) -> Path {
    std::iter::successors(links[state], |&(_, next)| links[next])
        .map(|(symbol, _)| symbol)
        .collect()
}
