//! Seeded random patterns in any dialect's syntax, and words to try them on.

use fastrand::Rng;

/// Pieces that some dialect has. A pattern that its own dialect refuses is skipped by whoever asked.
const ATOMS: &str = r"a a a b b k s A - _ 0 é ß \x20 . . \. \- \_ \n \n \r \t \v \f \e \0 \012 \x41 \x{41}
    \u0041 \u{41} \cJ \d \D \w \W \s \S \h \R \N ] } { a{,2} a{1 \Qa.\E \p{L} \pL \P{Lu} \p{^L} \p{Alpha}
    \p{IsLatin} \p{Latin} \p{Script=Greek} \p{Alphabetic} \p{Punct} \p{Lower} \p{Zs} \p{IsBasicLatin} 😀
    \uD83D\uDE00 (?#c) #";
const MEMBERS: &str = r"a b a-c A-Z k 0-9 - - ^ ] \] \- \\ [ . & && é à-ü \n \b \d \w \W \s \S \p{L} \P{L}
    \x41 \101 [:alpha:] [:upper:] [:space:] [:punct:] [:^digit:] [:word:] [b] [^b] -[b] \Q-\E";
const ASSERTIONS: &str = r"^ ^ $ $ \b \b \B \A \z \Z \m \M \y \< \>";
const OPENERS: &str = "( ( ( (?: (?= (?! (?= (?! (?<= (?<! (?> (?i: (?s: (?m: (?<n> (?P<n>";
const QUANTIFIERS: &str =
    "* * + + ? ? {2} {1,2} {2,} {0,1} *? +? ?? {1,2}? *+ ++ ?+ {1,2}+ {2}? {2,}+";
const FLAGS: &str = "(?i) (?i) (?s) (?m) (?x) (?a) (?U) (?d) (?iu) (*UCP)";

/// Characters on which the engines' classes, cases and line ends differ.
const RARE: &str =
    "AKkSs\u{212A}ſİıéÉß٤²\u{334}λ😀\t\x0B\x0C\r\x1C\u{85}\u{A0}\u{2028}\u{FEFF}.^]}{[&\\#,2c";

fn pick(rng: &mut Rng, choices: &'static str) -> &'static str {
    rng.choice(choices.split_whitespace().collect::<Vec<_>>()).unwrap()
}

/// A short pattern. Half are of any pieces, and half of few letters with much lookaround.
pub fn pattern(rng: &mut Rng) -> String {
    let flags = if rng.usize(..4) == 0 { pick(rng, FLAGS) } else { "" };
    let is_rich = rng.bool();
    let body = sequence(rng, if is_rich { 1 } else { 2 }, is_rich);
    if rng.bool() { format!("{flags}^({body})$") } else { format!("{flags}{body}") }
}

fn sequence(rng: &mut Rng, depth: usize, is_rich: bool) -> String {
    let mut text = String::new();
    for _ in 0..rng.usize(1..4) {
        match rng.usize(..10) {
            0 => {
                text += pick(rng, ASSERTIONS);
                continue;
            }
            1..5 if depth > 0 => {
                text += pick(rng, OPENERS);
                text += &sequence(rng, depth - 1, is_rich);
                if rng.usize(..3) == 0 {
                    text += &format!("|{}", sequence(rng, depth - 1, is_rich));
                }
                text.push(')');
            }
            5..7 if is_rich => {
                let members: String = (0..rng.usize(1..4)).map(|_| pick(rng, MEMBERS)).collect();
                text += &format!("[{}{members}]", if rng.usize(..3) == 0 { "^" } else { "" });
            }
            _ => text += pick(rng, if is_rich { ATOMS } else { r"a a b b - . [ab] [^a] \n" }),
        }
        if rng.usize(..3) == 0 {
            text += pick(rng, QUANTIFIERS);
        }
    }
    text
}

/// Every short word of a few common characters, and some words with rarer ones.
pub fn words(rng: &mut Rng) -> Vec<String> {
    let mut words = vec![String::new()];
    for at in 0..21 {
        words.extend("ab-\n".chars().map(|c| format!("{}{c}", words[at])).collect::<Vec<_>>());
    }
    words.extend(RARE.chars().map(String::from));
    let rare: Vec<_> = RARE.chars().collect();
    for _ in 0..150 {
        let (length, few) = (rng.usize(1..6), ['a', 'a', 'b', '-', '\n', '0', '_', ' ', '\r']);
        let symbol =
            |_| if rng.usize(..3) == 0 { rng.choice(rare.clone()) } else { rng.choice(few) };
        words.push((0..length).filter_map(symbol).collect());
    }
    words
}
