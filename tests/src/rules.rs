//! Rules with length bounds and several conditions, as services have them.

use fastrand::Rng;

/// A label of a host name.
const LABEL: &str = "[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?";

/// A host name: labels of up to 63 characters, and 253 in all.
pub fn host_name() -> String {
    format!(r#"regex(r"{LABEL}(\.{LABEL})*") & len(..=253)"#)
}

/// Expressions, each with the most characters that its patterns may have in all.
pub fn typical() -> Vec<(String, usize)> {
    let classes = ["a-z", "A-Z", "0-9"].map(|class| format!(r#" & contains(class("[{class}]"))"#));
    vec![
        (r#"regex("[a-z0-9.-]{3,63}") & !contains("..")"#.to_owned(), 30),
        (format!(r#"regex("[ -~]{{8,64}}"){}"#, classes.concat()), 40),
        (r#"len(1..=256) & !regex(r"\s*")"#.to_owned(), 120),
        (r#"regex(r"(?=.{2,40}$)(?!.*--)[a-z😀'\\-]+(?<!-)", java)"#.to_owned(), 60),
        (r#"len(2..=30) - contains("\"") - starts_with("é") & contains("😀")"#.to_owned(), 20),
    ]
}

/// A random expression over a few symbols, with bounds on its length in some form.
pub fn random(rng: &mut Rng) -> String {
    let shapes =
        ["[ab]*", "[abé]+", "a(-?[ab])*", "(ab|-)*", "(?s).*", ".*b", r"[a😀]{1,4}(-[a😀]{1,4})*"];
    let (min, max) = (rng.usize(..5), rng.usize(5..25));
    let mut rule = match (rng.choice(shapes).unwrap(), rng.usize(..5)) {
        (shape, 0) => format!("regex({shape:?}) & len({min}..={max})"),
        (shape, 1) => format!("regex({shape:?}) & len({min}..)"),
        (shape, 2) => format!(r#"regex("(?=.{{{min},{max}}}$){shape}")"#),
        (shape, 3) => format!(r#"(regex({shape:?}) & regex(".{{{min},{max}}}")).reverse()"#),
        _ => format!(r#"regex("[ab'-]{{{min},{max}}}")"#),
    };
    for _ in 0..rng.usize(..4) {
        let function = rng.choice(["contains", "contains", "starts_with", "ends_with"]).unwrap();
        let part = rng.choice(["a", "bb", "--", "a.b", "[b-]", "é", "'"]).unwrap();
        rule += &format!(" & {}{function}(regex({part:?}))", if rng.bool() { "!" } else { "" });
    }
    rule
}
