//! A split matcher against one table for the same language, on every function.

use arden::__private::v2;
use arden_automata::{Dfa, Factors, Lengths, Limits, Regex, Split, Unit};
use arden_tests::split::{Likeness, assert_alike, load};
use arden_tests::subject::{Subject, damage};
use fastrand::Rng;

/// Conditions on characters. Between them they have every encoding of the tables.
const OF_CHARS: &[&str] = &[
    r"[a-z]{1,9}(\.[a-z]{1,9})*",
    r"[a-zé€😀.]*",
    r"([^.]{1,7}\.)*[^.]{0,7}",
    r"(?s).*é.*",
    r"(?s).*a.*b.*",
    r"(?s).*(z|😀€)",
    r"(?s)(...)*",
    r"[^q]*",
    r"[\p{Ll}.]*",
];

const OF_BYTES: &[&str] = &[
    r"(?s-u)([^\xA9]{1,9}\xA9)*[^\xA9]{0,9}",
    r"(?s-u)[a-z\xC3\xA9]*",
    r"(?s-u).*\xC3.*",
    r"(?s-u).*ab",
    r"(?s-u)(..)*",
];

fn dfa(regex: &str) -> Dfa {
    let limits = Limits::default();
    Regex::parse(regex).unwrap().to_nfa(limits).unwrap().minimize(limits).unwrap()
}

fn product(factors: &Factors) -> Dfa {
    let (limits, Lengths { min, max }) = (Limits::default(), factors.lengths);
    let any = dfa(if factors.automata[0].unit() == Unit::Byte { "(?s-u)." } else { "(?s)." });
    let lengths = any.repeat(min as u32, max.map(|max| max as u32), limits).unwrap();
    factors.automata.iter().fold(lengths, |all, next| all.intersection(next, limits).unwrap())
}

fn compare(split: &Split, whole: &Subject, likeness: Likeness, rng: &mut Rng) {
    let (rule, Lengths { min, max }) = (load(split), split.lengths());
    let most = max.unwrap_or(3_000);
    for _ in 0..12 {
        let len = [rng.usize(..=min + 2), rng.usize(..=most), most, 4 * most][rng.usize(..4)];
        let walk = whole.walk(rng, len);
        let tail = ["a", ".", "é", "😀", "q.b"][rng.usize(..5)];
        let longer = [&walk[..], tail.as_bytes()].concat();
        for input in [damage(rng, &walk), walk.repeat(2), longer, walk] {
            assert_alike(rule, whole.tables, likeness, &input, rng);
        }
    }
}

#[test]
fn random_rules_give_the_answers_of_one_table() {
    let (mut exact, mut of_several_parts) = (0, 0);
    let pools = [OF_CHARS, OF_BYTES].map(|pool| Vec::from_iter(pool.iter().map(|it| dfa(it))));
    for seed in 0..60 {
        let rng = &mut Rng::with_seed(seed);
        let pool = &pools[usize::from(seed % 4 == 0)];
        let automata = (0..rng.usize(1..=3)).map(|_| pool[rng.usize(..pool.len())].clone());
        let automata = automata.collect();
        let min = [0, 1, rng.usize(..12)][rng.usize(..3)];
        let max = (rng.usize(..5) > 0).then(|| min + rng.usize(..90));
        let factors = Factors { lengths: Lengths { min, max }, automata };
        let whole = Subject::new(format!("seed {seed}"), &product(&factors));

        let in_place = Split::in_place_of(&whole.dfa, &whole.dfa, &factors, Limits::default());
        if let Some(split) = in_place.unwrap() {
            compare(&split, &whole, Likeness::Exact, rng);
            exact += 1;
        }
        // So low a limit keeps most factors apart.
        let split = Split::of_factors(&factors, Limits::default().with_max_states(2)).unwrap();
        compare(&split, &whole, Likeness::MayDieLate, rng);
        of_several_parts += usize::from(split.parts().len() > 1);
    }
    assert!(exact >= 5 && of_several_parts >= 20, "{exact} exact, {of_several_parts} of several");
}

#[test]
fn rules_that_are_split_exactly_give_the_answers_of_one_table() {
    let counters = [r"(?s)([^a]*(a[^a]*){31})*", r"(?s)([^é]*(é[^é]*){29})*[^q]"];
    let rng = &mut Rng::with_seed(0);
    for (min, max, regexes) in [
        (1, Some(253), &[OF_CHARS[0]][..]),
        // These have too many states for vectors, so they read short input in strides.
        (0, Some(150), &[r"[a-z]{1,70}(\.[a-z]{1,70})*"]),
        (0, Some(150), &[r"[^.]{1,70}(\.[^.]{1,70})*"]),
        (2, Some(300), &[OF_CHARS[2], OF_CHARS[3]]),
        (0, Some(2_500), &[OF_CHARS[1], OF_CHARS[5]]),
        (0, Some(400), &[OF_BYTES[0]]),
        (0, Some(1_600), &[r"\p{L}{1,5}( \p{L}{1,5})*"]),
        (1_500, None, &[OF_CHARS[3], OF_CHARS[7]]),
        (0, None, &[counters[0], counters[1], OF_CHARS[4]]),
    ] {
        let automata = regexes.iter().map(|regex| dfa(regex)).collect();
        let factors = Factors { lengths: Lengths { min, max }, automata };
        let whole = Subject::new(regexes.join(" & "), &product(&factors));
        let split = Split::in_place_of(&whole.dfa, &whole.dfa, &factors, Limits::default());
        let split = split.unwrap().unwrap_or_else(|| panic!("{} is not split", whole.name));
        (0..3).for_each(|_| compare(&split, &whole, Likeness::Exact, rng));
    }
}

#[test]
fn a_rule_of_250_independent_conditions() {
    let symbols: Vec<_> = ('一'..).take(250).collect();
    let automata = symbols.iter().map(|symbol| dfa(&format!("(?s).*{symbol}.*"))).collect();
    let factors = Factors { lengths: Lengths { min: 0, max: Some(260) }, automata };
    let rule = load(&Split::of_factors(&factors, Limits::default()).unwrap());

    let all = String::from_iter(&symbols);
    assert!(v2::is_match(rule, &all));
    assert_eq!(v2::longest_prefix(rule, &(all.clone() + &"é".repeat(20))), Some(all.len() + 20));
    for missing in symbols {
        let text = all.replace(missing, "");
        assert_eq!(v2::check(rule, &text).unwrap_err().offset(), text.len());
        let mut stream = v2::stream(rule);
        text.as_bytes().chunks(100).for_each(|chunk| stream.feed(chunk));
        assert!(!stream.is_accepting() && !stream.is_dead(), "without {missing}");
        stream.feed(missing.to_string().as_bytes());
        assert!(stream.is_accepting(), "with {missing} last");
    }
}

#[test]
fn parts_that_cannot_agree_do_not_call_the_language_empty() {
    let factors = Factors { lengths: Lengths::default(), automata: vec![dfa("ab|c"), dfa("ad|c")] };
    let rule = load(&Split::of_factors(&factors, Limits::default().with_max_states(1)).unwrap());
    assert_eq!(
        v2::check(rule, "ab").unwrap_err().to_string(),
        "unexpected 'b' at byte 1: nothing that starts this way meets every condition"
    );
}

#[test]
fn streams_and_rejections_stay_small() {
    // Clippy warns users of a `Result` whose error has 128 bytes, and they wrap ours in their own.
    assert!(size_of::<arden::Rejection>() <= 96 && size_of::<arden::Stream>() <= 96);
}
