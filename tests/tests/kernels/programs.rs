//! Bit-parallel programs give the interpreter's longest prefix, at every width and level.

use arden::__private::unstable::{Level, interpreter};
use arden_automata::{Dfa, Limits, Program, Regex};
use arden_tests::lang;
use arden_tests::subject::{Subject, damage};
use fastrand::Rng;

use crate::memory::between_guard_pages;

const FORMATS: &str = include_str!("../../speed/formats.txt");

/// Counts and literals on both sides of each width, and every kind of loop.
const EDGES: &[&str] = &[
    "a{63}b?",
    "[ab]{0,62}c[a-c]{64}",
    "[ab]{1,9}a[ab]{2,5}",
    "[ab]{1,126}c[ab]{0,129}",
    "[ab]*abbab[ab]*c{3,200}",
    "(abcdefghijklmnopqrstuvwxyz0123456789)+",
    "x*(?i:kebab-case)[^x]{2}",
    "(a+b)+",
    "(a?[a-c])*-",
    "([a-c]a?)+",
    "(-[ab][a-c]*)+",
    "((ab)+c{2,3})*d",
    "(a|bc|[0-9]{2,})+",
    r"[\x00a]*\x00\x00b",
    "[ -~]{2,70}é?",
];

/// Asserts that the program of `regex` is right on input of many lengths. Counts its answers for each width.
fn verify(regex: &str, rng: &mut Rng, answers: &mut [usize; 3]) {
    let parsed = Regex::parse(regex).unwrap();
    let subject = Subject::new(
        regex,
        &parsed.to_nfa(Limits::default()).unwrap().determinize(Limits::default()).unwrap(),
    );
    let Some(program) = Program::fastest([&parsed], &subject.dfa) else { return };
    program
        .prove(&subject.dfa, Limits::default())
        .unwrap_or_else(|error| panic!("{regex}: {error}"));
    let run = interpreter(program.as_bytes().to_vec().leak());

    let mut inputs = Vec::new();
    for len in [1, 2, 3, 4, 5, 8, 9, 31, 32, 33, 62, 63, 64, 65, 97, 127, 128, 193, 255] {
        let input = subject.walk(rng, len);
        inputs.extend([damage(rng, &input), [&input[..], &input].concat(), input]);
    }
    between_guard_pages(&inputs, |input| {
        let expected = longest_ascii_prefix(&subject.dfa, input);
        for level in Level::available() {
            for (answer, count) in run(level, input).into_iter().zip(&mut *answers) {
                let Some(answer) = answer else { continue };
                assert_eq!(answer, expected, "{regex} with {level:?} on {}", input.escape_ascii());
                assert!(
                    input.is_ascii() || subject.dfa.symbols().iter().all(|symbol| symbol < 128),
                    "{regex}"
                );
                *count += 1;
            }
        }
    });
}

fn longest_ascii_prefix(dfa: &Dfa, input: &[u8]) -> Option<usize> {
    let mut bytes = input.iter().take_while(|byte| byte.is_ascii());
    let states = std::iter::successors(Some(Dfa::START), |&state| dfa.step(state, *bytes.next()?));
    states.enumerate().filter(|&(_, state)| dfa.is_accepting(state)).map(|(len, _)| len).last()
}

#[test]
fn on_formats_and_at_the_edges() {
    let rng = &mut Rng::with_seed(0);
    for regex in FORMATS.lines().chain(EDGES.iter().copied()) {
        let mut answers = [0; 3];
        verify(regex, rng, &mut answers);
        assert!(answers[2] > 0, "{regex} has no program");
    }
}

#[test]
fn on_random_regexes() {
    fn regex(rng: &mut Rng, depth: usize) -> String {
        let mut part = || regex(rng, depth - 1);
        let body = match depth {
            0 => {
                rng.choice(["a", "b", "-", "[ab]", "[a-]", "[^a]", "ab-a", "[aA]b"]).unwrap().into()
            }
            2 => format!("{}|{}", part(), part()),
            _ => part() + &part(),
        };
        let count = rng.choice(["", "", "", "?", "+", "*", "{2}", "{0,3}"]).unwrap();
        if body.len() == 1 || body.ends_with(']') && depth == 0 {
            body + count
        } else {
            format!("({body}){count}")
        }
    }
    let (rng, mut answers) = (&mut Rng::with_seed(1), [0; 3]);
    for round in 0..90 {
        verify(&regex(rng, 1 + round % 3), rng, &mut answers);
    }
    assert!(answers.iter().all(|&count| count > 3_000), "{answers:?}");
}

#[test]
fn an_item_gets_one_where_it_pays() {
    let has_program = |expr| lang(expr).matcher().unwrap().program.is_some();
    assert!(has_program(r#"regex("id:[a-z]+:[0-9]{12}")"#));
    assert!(has_program(r#"regex("[a-z][a-z0-9-]*") & len(..=63)"#));
    assert!(!has_program(r#"regex("(0|1(01*0)*1)*")"#));
}

#[test]
fn a_typical_format_takes_under_8_kib() {
    // The runtime derives a table of this size from a program.
    const DERIVED: usize = 2 << 10;
    let size = |regex| {
        let matcher = lang(&format!(r##"regex(r#"{regex}"#)"##)).matcher().unwrap();
        let tables = matcher
            .split
            .parts()
            .iter()
            .map(|part| part.matcher().as_bytes().len() + part.distances().len());
        tables.sum::<usize>()
            + matcher.program.map_or(0, |program| program.as_bytes().len() + DERIVED)
    };
    let large: Vec<_> = FORMATS
        .lines()
        .map(|regex| (size(regex), regex))
        .filter(|&(size, _)| size >= 8 << 10)
        .collect();
    assert!(large.len() <= FORMATS.lines().count() / 10, "{large:#?}");
}
