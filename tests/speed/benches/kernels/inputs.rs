//! Seeded input for the workloads.

use std::ops::RangeInclusive;

use fastrand::Rng;

const LONG: usize = 1 << 20;

/// Too many strings for a branch predictor to learn.
const MANY: usize = 40_000;

pub(crate) const ENGLISH: &str = "the of and a to in is you that it he was for on are as with his \
    they at be this have from or one had by word but not what all were we when your can said there \
    use an each which she do how their if will up other about out many then them these so some her \
    would make like him into time has look two more write go see number no way could people very \
    carry every server request returned, value. here; order after never";

pub(crate) const GERMAN: &str = "der die und in den von zu das mit sich des auf für ist im dem \
    nicht ein eine als auch es an werden aus er hat dass sie nach wird bei über können größer";

pub(crate) const MULTILINGUAL: &str = "größer naïve déjà señor город время человек слово λόγος \
    θάλασσα 文字列 東京 自動機 정규식 مرحبا שלום 🙂 the and 42";

/// One string of about 1 MiB.
pub(crate) fn long(
    open: &str,
    close: &str,
    mut piece: impl FnMut(&mut Rng) -> String,
) -> Vec<String> {
    let (rng, mut text) = (&mut Rng::with_seed(1), open.to_owned());
    while text.len() < LONG {
        text += &piece(rng);
    }
    vec![text + close]
}

/// Short strings. Half of them, at random, get one edit, which leaves most of those invalid.
pub(crate) fn short(mut valid: impl FnMut(&mut Rng) -> String) -> Vec<String> {
    let rng = &mut Rng::with_seed(1);
    let mut next = || {
        let mut text = valid(rng);
        let (at, stray) = (rng.usize(..text.len()), symbols(rng, "-.: /x9", 1..=1));
        match rng.usize(..8) {
            0 => text.truncate(at),
            1 => text.insert_str(at, &stray),
            2 | 3 => text.replace_range(at..=at, &stray),
            _ => {}
        }
        text
    };
    (0..MANY).map(|_| next()).collect()
}

pub(crate) fn symbols(rng: &mut Rng, alphabet: &str, len: RangeInclusive<usize>) -> String {
    let len = rng.usize(len);
    (0..len).map(|_| char::from(alphabet.as_bytes()[rng.usize(..alphabet.len())])).collect()
}

/// A word of `words` and a space, or once in `rarity` times one of `rare`.
pub(crate) fn prose(
    words: &'static str,
    rare: &'static [&str],
    rarity: usize,
) -> impl FnMut(&mut Rng) -> String {
    let words: Vec<_> = words.split([' ', '|']).collect();
    move |rng| {
        let list = if !rare.is_empty() && rng.usize(..rarity) == 0 { rare } else { &words };
        format!("{} ", list[rng.usize(..list.len())])
    }
}

pub(crate) fn ipv4(rng: &mut Rng) -> String {
    std::net::Ipv4Addr::from(rng.u32(..)).to_string()
}

pub(crate) fn uuid(rng: &mut Rng) -> String {
    [8, 4, 4, 4, 12].map(|len| symbols(rng, "0123456789abcdef", len..=len)).join("-")
}

pub(crate) fn date(rng: &mut Rng) -> String {
    format!("{}-{:02}-{:02}", rng.u32(1900..2100), rng.u32(1..=12), rng.u32(1..=31))
}

pub(crate) fn identifier(rng: &mut Rng) -> String {
    symbols(rng, "abcdefghijklmnopqrstuvwxyzABC_", 1..=8)
        + &symbols(rng, "aeiourstlnmXY_012", 0..=12)
}

pub(crate) fn number(rng: &mut Rng) -> String {
    let sign = symbols(rng, "-", 0..=1);
    let digits = rng.u32(1..7);
    let whole = rng.u32(..10_u32.pow(digits));
    let fraction = if rng.bool() { format!(".{}", rng.u32(..10_000)) } else { String::new() };
    let exponent =
        if rng.usize(..4) == 0 { format!("e{:+}", rng.i32(-30..30)) } else { String::new() };
    format!("{sign}{whole}{fraction}{exponent}")
}
