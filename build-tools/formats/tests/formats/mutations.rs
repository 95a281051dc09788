//! Damaged files give an automaton or an error at a real place, and never a panic.

use arden_formats::{Format, Labels, Target};
use fastrand::Rng;

use crate::harness::{FIXTURES, File};

const PIECES: [&str; 36] = [
    "\"",
    "'",
    "\\",
    ",",
    ";",
    "\t",
    "\n",
    " ",
    "{",
    "}",
    "[",
    "]",
    "(",
    ")",
    "<",
    ">",
    "&",
    "&#",
    "->",
    "→",
    "*",
    "-",
    "=",
    "/",
    "+",
    "ε",
    "é",
    "\0",
    "b'",
    "[a-",
    "'a'-",
    r"\u{",
    ",,",
    "\n,",
    "from,on,to\n",
    "x = 'x'",
];

fn mutate(text: &str, rng: &mut Rng) -> Vec<u8> {
    let mut bytes = text.as_bytes().to_vec();
    for _ in 0..rng.usize(1..5) {
        let start = rng.usize(..=bytes.len());
        let end = (start + rng.usize(..12)).min(bytes.len());
        let (range, piece) = match rng.u8(..12) {
            0 => (start..start, vec![rng.u8(..)]),
            1 => (start..bytes.len(), Vec::new()),
            2 | 3 => (start..end, Vec::new()),
            4 | 5 => (0..0, bytes[start..end].to_vec()),
            _ => (start..start, rng.choice(PIECES).unwrap().into()),
        };
        let at = if range == (0..0) { rng.usize(..=bytes.len()) } else { range.start };
        bytes.splice(at..at + range.len(), piece);
    }
    bytes
}

fn labels(rng: &mut Rng) -> Option<Labels> {
    rng.choice(Labels::ALL).copied().filter(|_| rng.bool())
}

#[test]
fn damaged_files() {
    let mut rng = Rng::with_seed(7);
    for (format, text) in FIXTURES {
        let mut read = 0;
        for _ in 0..2_000 {
            let bytes = mutate(text, &mut rng);
            let shown = String::from_utf8_lossy(&bytes);
            Format::sniff(&shown).is_automaton(&shown);
            // `read` slices the text with the error's span, and so checks it.
            if let Ok(imported) =
                File::new(format, &bytes).with(|o| o.labels = labels(&mut rng)).read()
            {
                assert!(imported.machine.write(Target::Dfa).unwrap().contains("start "), "{shown}");
                read += 1;
            }
        }
        assert!((100..1_900).contains(&read), "{read} mutants of {format:?} were read");
    }
}

#[test]
fn random_labels() {
    let (mut rng, mut read) = (Rng::with_seed(7), 0);
    for _ in 0..10_000 {
        let piece = |_| {
            if rng.bool() {
                rng.choice(PIECES).unwrap()
            } else {
                rng.choice(["a", "z", "0", "9"]).unwrap()
            }
        };
        let label: String = (0..5).map(piece).collect();
        let table = format!("state,\"{}\"\n->*p,p", label.replace('"', "\"\""));
        read += usize::from(
            File::new(Format::Csv, table).with(|o| o.labels = labels(&mut rng)).read().is_ok(),
        );
    }
    assert!((1_000..9_000).contains(&read), "{read} labels were read");
}
