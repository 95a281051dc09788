//! What the unit tests share.

use fastrand::Rng;

use crate::expr::{Ambiguity, Arena, Expr, Pool};
use crate::{Automaton, Dfa, Limits, Regex, Unit};

pub(crate) fn language(regex: &Regex) -> Dfa {
    regex.to_nfa(Limits::default()).unwrap().minimize(Limits::default()).unwrap()
}

/// The proven text of a regex as it is written.
pub(crate) fn anchored(regex: &str, dialect: crate::Dialect) -> crate::Result<String> {
    let regex = Regex { source: None, ..Regex::parse(regex).unwrap() };
    Ok(regex.prove(dialect, &language(&regex), Limits::default())?.anchored)
}

/// Calls `test` with the expression exactly as it is written.
pub(crate) fn with_verbatim<T>(
    regex: &str,
    test: impl for<'a> FnOnce(&mut Pool<'a>, Expr<'a>) -> T,
) -> T {
    let (regex, arena) = (Regex::parse(regex).unwrap(), Arena::new());
    let mut pool = Pool::new(&arena, regex.unit, regex.names.clone());
    let expr = pool.verbatim(|pool| pool.import(&regex.tree));
    test(&mut pool, expr)
}

/// Adds to a list some expressions of the same language as the one given.
type RewriteFn = for<'a> fn(&mut Pool<'a>, Expr<'a>, &mut Vec<Expr<'a>>);

/// Checks that `rewrite` offers each regex after for the one before. On those and on seeded random
/// regexes of the same shapes, every offer must keep the language, and add no ambiguity.
pub(crate) fn offers(rewrite: RewriteFn, cases: &[(&str, &str)]) {
    let apply = |text: &str| {
        let expected = language(&Regex::parse(text).unwrap());
        with_verbatim(text, |pool, expr| {
            let (mut variants, mut check) = (Vec::new(), Ambiguity::default());
            rewrite(pool, expr, &mut variants);
            let was_ambiguous = check.is_ambiguous(pool, expr);
            let checked = variants.into_iter().map(|variant| {
                let after = pool.export(variant);
                assert!(language(&after) == expected, "{text} became {after}");
                assert!(
                    was_ambiguous || !check.is_ambiguous(pool, variant),
                    "{text} became {after}"
                );
                after.to_string()
            });
            checked.collect::<Vec<_>>()
        })
    };
    let mut rng = Rng::with_seed(1);
    for &(before, after) in cases {
        let offered = apply(before);
        assert!(offered.iter().any(|variant| variant == after), "{before} gave {offered:?}");
        for _ in 0..25 {
            apply(&substitute(before, &mut rng));
        }
    }
    for _ in 0..100 {
        apply(&random_regex(&mut rng, 4));
    }
}

/// [`offers`] for the rules that run as an expression is built.
pub(crate) fn simplifies(cases: &[(&str, &str)]) {
    offers(|pool, expr, variants| variants.push(pool.import(&expr.to_tree())), cases);
}

/// Puts a random regex for each letter outside a class, the same one for the same letter.
fn substitute(regex: &str, rng: &mut Rng) -> String {
    let values: Vec<_> = (0..26).map(|_| random_regex(rng, 1)).collect();
    let (mut out, mut in_class) = (String::new(), false);
    for c in regex.chars() {
        in_class = c == '[' || (in_class && c != ']');
        match c {
            'a'..='z' if !in_class => out += &format!("({})", values[c as usize - 'a' as usize]),
            _ => out.push(c),
        }
    }
    out
}

pub(crate) fn random_regex(rng: &mut Rng, depth: usize) -> String {
    if depth == 0 {
        return rng.choice(["a", "a", "b", "b", "c", "[ab]", "ab", ""]).unwrap().to_owned();
    }
    let (x, y) = (random_regex(rng, depth - 1), random_regex(rng, depth - 1));
    match rng.usize(..8) {
        0..3 => format!("{x}{y}"),
        3..5 => format!("({x}|{y})"),
        5 => x,
        _ => format!("({x}){}", rng.choice(["*", "*", "+", "?", "{2}", "{1,2}", "{2,}"]).unwrap()),
    }
}

/// A partial DFA over the first `symbols` letters, which may have useless states.
pub(crate) fn random_automaton(rng: &mut Rng, states: usize, symbols: usize) -> Automaton {
    let mut automaton = Automaton::new(Unit::Char);
    for state in 0..states {
        automaton.add_state(format!("q{state}"));
    }
    automaton.set_start(0);
    for state in 0..states {
        if rng.usize(..4) == 0 || state + 1 == states {
            automaton.set_accepting(state);
        }
        for symbol in ('a'..='z').take(symbols) {
            // Mostly forwards, so that there are bridges as well as cycles.
            match rng.usize(..6) {
                0 | 1 => {}
                2 => automaton.add_edge(state, symbol, rng.usize(..states)),
                _ => automaton.add_edge(state, symbol, (state + rng.usize(..3)).min(states - 1)),
            }
        }
    }
    automaton
}
