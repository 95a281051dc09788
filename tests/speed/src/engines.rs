//! The matchers that run in this process.

use std::collections::BTreeMap;
use std::hint::black_box;
use std::time::{Duration, Instant};

use arden::__private::unstable::Level;
use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::nfa::thompson::{self, NFA, Transition, WhichCaptures};
use regex_automata::util::look::Look;
use regex_automata::util::syntax;
use regex_automata::{Anchored, Input};

use crate::{Generated, Rule, Workload, needs_unicode};

/// The passes over the input in one turn. The first warms the caches.
pub const PASSES: usize = 3;

/// The size of the chunks that a stream is fed, which is that of `io::copy`.
const CHUNK: usize = 8 << 10;

/// The best time under each name. A peer may enter several variants under one.
pub type Timings = BTreeMap<&'static str, Duration>;

/// One engine's turn at one workload.
#[derive(Debug)]
pub struct Turn {
    /// The time of the best pass.
    pub time: Duration,
    /// A hash of all the verdicts.
    pub digest: u64,
}

type Run = dyn FnMut(&[&str]) -> Turn;

/// A matcher that can be timed.
#[expect(missing_debug_implementations, reason = "it is a closure")]
pub struct Engine {
    /// Its column in the report.
    pub name: &'static str,
    /// Takes a turn.
    pub run: Box<Run>,
}

impl Engine {
    fn new(name: &'static str, is_match: impl Fn(&str) -> bool + 'static) -> Self {
        let run = move |inputs: &[&str]| {
            let mut best = Turn { time: Duration::MAX, digest: 0 };
            for _ in 0..PASSES {
                let (start, mut digest) = (Instant::now(), 0_u64);
                for &input in black_box(inputs) {
                    digest = digest.wrapping_mul(3).wrapping_add(is_match(input).into());
                }
                best = Turn { digest: black_box(digest), time: start.elapsed().min(best.time) };
            }
            best
        };
        Self { name, run: Box::new(run) }
    }

    /// The same engine, held to the instructions of `level`.
    fn at(mut self, level: Level) -> Self {
        let run = move |inputs: &[&str]| {
            Level::limit_process(Some(level));
            let turn = (self.run)(inputs);
            Level::limit_process(None);
            turn
        };
        Self { name: self.name, run: Box::new(run) }
    }

    /// The same engine, on only the strings that match.
    fn on_valid(mut self, is_match: fn(&str) -> bool) -> Self {
        let run = move |inputs: &[&str]| {
            (self.run)(&inputs.iter().copied().filter(|input| is_match(input)).collect::<Vec<_>>())
        };
        Self { name: self.name, run: Box::new(run) }
    }
}

/// What gives other verdicts than the engines do, and is timed beside them.
pub(crate) fn yardsticks(workload: &Workload) -> [Engine; 3] {
    let Generated { is_match, check, .. } = workload.arden;
    [
        // No matcher that looks at every byte can beat this by much.
        Engine::new("read", |input| memchr::memchr(0, input.as_bytes()).is_none()),
        Engine::new("is_match, valid", is_match).on_valid(is_match),
        Engine::new("check, valid", check).on_valid(is_match),
    ]
}

pub(crate) fn of(workload: &Workload) -> Vec<Engine> {
    let Generated { is_match, is_match_bytes, check, longest_prefix, stream, .. } = workload.arden;
    let mut engines = vec![
        Engine::new("arden", is_match),
        Engine::new("bytes", move |input| is_match_bytes(input.as_bytes())),
        Engine::new("check", check),
        Engine::new("prefix", move |input| longest_prefix(input) == Some(input.len())),
        Engine::new("stream", move |input| {
            let mut stream = stream();
            input.as_bytes().chunks(CHUNK).for_each(|chunk| stream.feed(chunk));
            stream.is_accepting()
        }),
    ];
    for (level, name) in
        [(Level::Portable, "portable"), (Level::Ssse3, "SSSE3"), (Level::Avx2, "AVX2")]
    {
        if Level::available().any(|available| available == level) {
            engines.push(Engine::new(name, is_match).at(level));
        }
    }

    match workload.rule {
        Rule::Pattern { whole, absent, logos } => {
            engines.extend(logos.map(|logos| Engine::new("logos", logos)));
            let flags = if needs_unicode(whole) { "s" } else { "s-u" };
            let pattern = absent.map_or_else(|| format!(r"(?{flags})\A(?:{whole})\z"), Into::into);
            let regex = regex::bytes::Regex::new(&pattern).unwrap();
            engines.push(Engine::new("regex", move |input| {
                regex.is_match(input.as_bytes()) != absent.is_some()
            }));
            let config = thompson::Config::new().which_captures(WhichCaptures::None).utf8(false);
            let syntax = syntax::Config::new().utf8(false);
            let nfa = NFA::compiler().configure(config).syntax(syntax).build(&pattern).unwrap();
            engines.extend(dense(&nfa, absent.map_or(Anchored::Yes, |_| Anchored::No)));
        }
        Rule::Multiples { base, modulus } => {
            engines.extend(dense(&remainders(base, modulus), Anchored::Yes));
        }
    }
    engines
}

/// The dense DFA, with byte classes and without. Unanchored, it says whether it finds nothing.
fn dense(nfa: &NFA, anchored: Anchored) -> [Engine; 2] {
    let kind = if anchored.is_anchored() { StartKind::Anchored } else { StartKind::Unanchored };
    [true, false].map(|classes| {
        let config = dense::Config::new().minimize(true).byte_classes(classes).start_kind(kind);
        let dfa = dense::Builder::new().configure(config).build_from_nfa(nfa).unwrap();
        Engine::new("dense", move |input| {
            let input = Input::new(input).anchored(anchored).earliest(true);
            dfa.try_search_fwd(&input).unwrap().is_some() == anchored.is_anchored()
        })
    })
}

/// The automaton of the multiples of `modulus`, which the dense DFA can take without a regex.
fn remainders(base: u8, modulus: usize) -> NFA {
    let mut nfa = thompson::Builder::new();
    nfa.start_pattern().unwrap();
    let rests: Vec<_> = (0..modulus).map(|_| nfa.add_union(Vec::new()).unwrap()).collect();
    let mut targets = rests.iter().copied().cycle();
    for &rest in &rests {
        let step = |(digit, next)| Transition { start: digit, end: digit, next };
        let row =
            nfa.add_sparse((b'0'..b'0' + base).zip(&mut targets).map(step).collect()).unwrap();
        nfa.patch(rest, row).unwrap();
    }
    let accept = nfa.add_match().unwrap();
    let end = nfa.add_look(accept, Look::End).unwrap();
    nfa.patch(rests[0], end).unwrap();
    nfa.finish_pattern(rests[0]).unwrap();
    nfa.build(rests[0], rests[0]).unwrap()
}
