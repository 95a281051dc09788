//! Seeded strings for a pattern: half of them match, and the others are one edit from a match.

use fastrand::Rng;
use regex_syntax::hir::{Class, Hir, HirKind};

/// Too many strings for a branch predictor to learn.
const COUNT: usize = 10_000;

/// How many bytes a run may have beyond its minimum, and how many turns a group may.
const MORE_BYTES: u32 = 24;
const MORE_TURNS: u32 = 3;

pub(crate) fn of(pattern: &str) -> Vec<String> {
    let hir = regex_syntax::parse(pattern).expect("arden has read the pattern");
    let regex = regex::Regex::new(&format!("^(?:{pattern})$")).expect("it has been parsed");
    let rng = &mut Rng::with_seed(1);
    let mut next = || {
        let mut text = String::new();
        write_match(&hir, rng, &mut text);
        if rng.bool() {
            // A pattern that takes nearly everything may survive each edit.
            let edited = (0..20).map(|_| edit(&text, rng)).find(|edited| !regex.is_match(edited));
            return edited.unwrap_or(text);
        }
        text
    };
    (0..COUNT).map(|_| next()).collect()
}

fn write_match(hir: &Hir, rng: &mut Rng, text: &mut String) {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) | HirKind::Class(Class::Bytes(_)) => {}
        HirKind::Literal(literal) => *text += &String::from_utf8_lossy(&literal.0),
        HirKind::Class(Class::Unicode(class)) => {
            let printable =
                class.iter().flat_map(|range| range.start().max(' ')..=range.end().min('~'));
            text.extend(
                rng.choice(printable.collect::<Vec<_>>())
                    .or(class.iter().last().map(|range| range.end())),
            );
        }
        HirKind::Repetition(repeat) => {
            let is_run = matches!(repeat.sub.kind(), HirKind::Class(_));
            let most = repeat.min + if is_run { MORE_BYTES } else { MORE_TURNS };
            for _ in 0..rng.u32(repeat.min..=most.min(repeat.max.unwrap_or(most))) {
                write_match(&repeat.sub, rng, text);
            }
        }
        HirKind::Capture(capture) => write_match(&capture.sub, rng, text),
        HirKind::Concat(parts) => parts.iter().for_each(|part| write_match(part, rng, text)),
        HirKind::Alternation(branches) => {
            write_match(&branches[rng.usize(..branches.len())], rng, text)
        }
    }
}

/// `text` with one character replaced, inserted or deleted, anywhere.
fn edit(text: &str, rng: &mut Rng) -> String {
    let mut chars: Vec<_> = text.chars().collect();
    let (at, stray) = (rng.usize(..=chars.len()), rng.char(' '..='~'));
    match rng.usize(..4) {
        0 | 1 if at < chars.len() => chars[at] = stray,
        2 if at < chars.len() => _ = chars.remove(at),
        _ => chars.insert(at, stray),
    }
    chars.into_iter().collect()
}
