//! The fuzz targets on seeded input, and on what the fuzzers have found.

use std::fs;

use arden_formats::Format;
use arden_tests::fuzz;
use fastrand::Rng;

/// Runs `target` on so many inputs, of which a fair share must reach its last check.
fn run(rounds: usize, target: impl Fn(&[u8]) -> bool, mut input: impl FnMut(&mut Rng) -> Vec<u8>) {
    let rng = &mut Rng::with_seed(1);
    let through = (0..rounds).filter(|_| target(&input(rng))).count();
    assert!(through >= rounds / 20, "only {through} of {rounds} inputs got through");
}

fn noise(rng: &mut Rng) -> Vec<u8> {
    (0..200).map(|_| rng.u8(..)).collect()
}

/// `text`, with a piece or two of it cut out or copied elsewhere.
fn mutant(text: &[u8], rng: &mut Rng) -> Vec<u8> {
    let mut text = text.to_vec();
    for _ in 0..rng.usize(1..3) {
        let start = rng.usize(..=text.len());
        let piece = start..text.len().min(start + rng.usize(1..8));
        let (copy, at) = (text[piece.clone()].to_vec(), rng.usize(..=text.len()));
        if rng.bool() {
            text.splice(at..at, copy)
        } else {
            text.splice(piece, Vec::new())
        };
    }
    text
}

fn file(path: &str) -> Vec<u8> {
    fs::read(format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn syntax() {
    let text = file("tests/frozen/v1.dfa");
    run(25, fuzz::syntax, |rng| mutant(&text, rng));
}

#[test]
fn importers() {
    for (format, name) in [
        (Format::Jflap, "ends-in-ab.jff"),
        (Format::Jflap, "ends-in-ab-grammar.jff"),
        (Format::Jflap, "ends-in-ab-regex.jff"),
        (Format::Dot, "ends-in-ab.dot"),
        (Format::Csv, "ends-in-ab.csv"),
        (Format::Json, "ends-in-ab.json"),
        (Format::Mermaid, "ends-in-ab.mmd"),
        (Format::Mermaid, "ends-in-ab.md"),
    ] {
        let text = file(&format!("../build-tools/formats/tests/formats/fixtures/{name}"));
        run(100, |data| fuzz::import(format, data), |rng| mutant(&text, rng));
    }
}

#[test]
fn regexes() {
    let texts =
        [r"^(?i:ab|é)*[^a-c\n]{1,3}$", r"(?s-u)\xFF.(a+|b?)c", r"(?x) [a-f&&[^c]]+ (\.|-){2,}"];
    run(60, fuzz::regex, |rng| mutant(rng.choice(texts).unwrap().as_bytes(), rng));
}

#[test]
fn patterns() {
    run(600, fuzz::pattern, |rng| {
        let text = arden_tests::patterns::pattern(rng).into_bytes();
        let text = if rng.bool() { mutant(&text, rng) } else { text };
        [vec![rng.u8(..), rng.u8(..)], text].concat()
    });
}

#[test]
fn pipeline() {
    run(100, fuzz::pipeline, noise);
}

#[test]
fn kernels() {
    run(40, fuzz::kernels, noise);
}
