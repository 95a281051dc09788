//! Automata of every shape that the planner tells apart.

use std::sync::LazyLock;

use arden_automata::{Automaton, Dfa, Limits, Regex, SymbolSet, Unit};
use arden_tests::subject::Subject;
use fastrand::Rng;

const REGEXES: &[&str] = &[
    "",
    "[a&&b]",
    "(?s).*",
    "(?s)ab.*",
    "(?s).*error.*",
    "(?s).*(error|fatal|é€).*",
    "(?s).*ab",
    "(0|1(01*0)*1)*",
    r#""([^"\\\x00-\x1F]|\\["\\nt])*""#,
    r"(/\*([^*]|\*+[^*/])*\*+/)+",
    r"[^\x01\x12\x23\x34\x45\x56\x67\x78\u{A0}\u{800}\u{10000}]*",
    "[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}",
    "((alpha|beta|gamma|delta|epsilon|zeta|theta|iota|kappa|lambda|omicron|sigma|upsilon|[0-9]{40}) )*",
    "[A-Za-z_][A-Za-z0-9_]*",
    "[0-9a-f]{64}|[0-9a-f]{40}",
    "[a-z ]*quick brown",
    "[01]*1[01]{8}",
    "([α-ω]€|😀[^😀])*",
    r"\p{XID_Start}\p{XID_Continue}*",
    r"\p{L}{1,10}",
    r"(\p{Lu}\p{Ll}{1,3}\p{N})*",
    r"(\p{L}{20}\P{L})*",
    r"(?s-u)(\xFF[^\xFF]*\x00|[\x80-\xBF])*",
];

/// On both sides of each kernel's limit, which counts the dead state too.
const STATES: [usize; 13] = [2, 9, 10, 15, 16, 31, 32, 63, 64, 120, 255, 256, 400];

#[derive(Clone, Copy, Debug)]
pub(crate) enum Shape {
    /// Any move on any symbol.
    Complete,
    /// With moves missing.
    Sparse,
    /// With most moves back to the same state.
    Looping,
    /// Each symbol permutes the states, so that no two runs ever meet.
    Counter,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Alphabet {
    Bytes,
    Ascii,
    /// All of Unicode, with what is not ASCII in one class.
    Open,
    /// Characters of every length.
    Wide,
    /// With a class too intricate to be read byte by byte.
    Letters,
}

pub(crate) static ZOO: LazyLock<Vec<Subject>> = LazyLock::new(|| {
    use Alphabet::*;
    let mut zoo: Vec<_> = REGEXES.iter().map(|regex| Subject::of_regex(regex)).collect();
    for states in STATES {
        for shape in [Shape::Complete, Shape::Sparse, Shape::Looping, Shape::Counter] {
            let seed = zoo.len();
            let alphabet = [Bytes, Ascii, Open, Wide, Bytes, Ascii, Letters][seed % 7];
            let classes = [2, 4, 7, 3, 26][seed % 5];
            let dfa = random(&mut Rng::with_seed(seed as u64), states, classes, shape, alphabet);
            let name = format!("{states} states, {classes} classes, {shape:?}, {alphabet:?}");
            zoo.push(Subject::new(name, &dfa));
        }
    }
    // Every byte has a class of its own.
    zoo.push(Subject::new(
        "256 classes",
        &random(&mut Rng::with_seed(0), 12, 256, Shape::Complete, Bytes),
    ));
    zoo
});

pub(crate) fn random(
    rng: &mut Rng,
    states: usize,
    classes: usize,
    shape: Shape,
    alphabet: Alphabet,
) -> Dfa {
    let unit = if matches!(alphabet, Alphabet::Bytes) { Unit::Byte } else { Unit::Char };
    let mut automaton = Automaton::new(unit);
    for state in 0..states {
        automaton.add_state("");
        if state == 0 || state > 1 && rng.bool() {
            automaton.set_accepting(state);
        }
    }
    automaton.set_start(0);
    for (class, set) in partition(rng, classes, alphabet).into_iter().enumerate() {
        let mut permutation: Vec<_> = (0..states).collect();
        rng.shuffle(&mut permutation);
        for (from, permuted) in permutation.into_iter().enumerate() {
            let to = match shape {
                // A ring keeps every state alive.
                _ if class == 0 => (from + 1) % states,
                Shape::Sparse if rng.usize(..3) == 0 => continue,
                Shape::Looping if rng.usize(..8) > 0 => from,
                Shape::Counter => permuted,
                _ => rng.usize(..states),
            };
            automaton.add_edge(from, set.clone(), to);
        }
    }
    automaton.to_nfa().determinize(Limits::default()).unwrap()
}

fn partition(rng: &mut Rng, classes: usize, alphabet: Alphabet) -> Vec<SymbolSet> {
    let mut symbols: Vec<u32> =
        (0..if matches!(alphabet, Alphabet::Bytes) { 256 } else { 128 }).collect();
    rng.shuffle(&mut symbols);
    symbols.truncate(classes * rng.usize(1..5));
    let class = |class| symbols.iter().copied().skip(class).step_by(classes).collect();
    let mut sets: Vec<SymbolSet> = (0..classes).map(class).collect();
    let others = SymbolSet::range('\u{80}', char::MAX);
    let extras = match alphabet {
        Alphabet::Bytes | Alphabet::Ascii => vec![],
        Alphabet::Open => vec![Unit::Char.all().difference(&SymbolSet::union_of(&sets))],
        Alphabet::Wide => {
            ["\u{80}é\u{D7FF}😀", "è€\u{E000}\u{10FFFF}"].map(|it| it.chars().collect()).into()
        }
        Alphabet::Letters => {
            let letters = Regex::parse(r"\p{L}").unwrap();
            vec![letters.as_class().unwrap().intersection(&others)]
        }
    };
    for (set, extra) in sets.iter_mut().rev().zip(extras) {
        *set = set.union(&extra);
    }
    sets
}
