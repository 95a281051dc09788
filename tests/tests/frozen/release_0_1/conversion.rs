//! The conversions, proofs, steps and errors of `arden-automata`.
//! This file is frozen: never edit it.

use std::cell::Cell;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::Range;

use arden_automata::steps::{Arrow, Equation, Origin, Reason, Step, Vertex};
use arden_automata::{
    Automaton, Conversion, Converted, Dialect, Effort, Error, Lang, Limits, Method, Proven, Regex,
    Result, StateId, Unit, Word,
};

use super::automata::dfa;
use super::implements;

const DIV3: &str = "(0|1(01*0)*1)*";

#[test]
fn traits() {
    implements!(Method, Dialect: Copy + Debug + Default + Eq + Hash);
    implements!(Effort: Copy + Debug + Default + Ord + Hash);
    implements!(Regex: Clone + Debug + Display);
    implements!(Converted, Step, Arrow, Equation: Clone + Debug);
    implements!(Proven: Clone + Debug + Eq);
    implements!(Vertex, Origin: Copy + Debug + Eq + Hash);
    implements!(Reason: Copy + Debug + Eq);
}

#[test]
fn methods() -> Result<()> {
    let automaton = Automaton::from(&dfa(DIV3));
    assert_eq!(Method::default(), Method::Best);
    for (method, name) in [
        (Method::Closure, "closure"),
        (Method::Brzozowski, "brzozowski"),
        (Method::Arden, "arden"),
        (Method::Reverse, "reverse"),
        (Method::Eliminate, "eliminate"),
        (Method::Weight, "weight"),
        (Method::Bridge, "bridge"),
        (Method::Cycles, "cycles"),
        (Method::Exhaustive, "exhaustive"),
        (Method::Best, "best"),
    ] {
        assert!(Method::ALL.contains(&method) && method.name() == name);
        let Converted { regex, steps, backtracks, .. } =
            Conversion::new(&automaton).method(method).record(true).run()?;
        assert_eq!(dfa(&regex.to_string()), dfa(DIV3), "{name}");
        assert!(!steps.is_empty() && !backtracks, "{name}");
    }
    Ok(())
}

#[test]
fn efforts() -> Result<()> {
    let automaton = Automaton::from(&dfa("ab*"));
    assert!(Effort::Fast < Effort::default() && Effort::default() < Effort::Max);
    let mut shortest = usize::MAX;
    for (effort, name) in
        [(Effort::Fast, "fast"), (Effort::Default, "default"), (Effort::Max, "max")]
    {
        assert!(Effort::ALL.contains(&effort) && effort.name() == name);
        let regex = Conversion::new(&automaton).effort(effort).run()?.regex;
        assert!(regex.length() <= shortest && dfa(&regex.to_string()) == dfa("ab*"));
        shortest = regex.length();
    }
    Ok(())
}

#[test]
fn other_options() -> Result<()> {
    let automaton = Automaton::from(&dfa(DIV3));
    let (plain, hint) = (Conversion::new(&automaton), Lang::from(Regex::parse(DIV3)?));
    let share = Cell::new(0.0);
    let progress = |done: f64| share.set(done);
    for conversion in [
        plain.clone().unambiguous(true),
        plain.clone().hint(&hint),
        plain.clone().limits(Limits::default()).progress(&progress),
    ] {
        let converted = conversion.run()?;
        assert!(converted.steps.is_empty() && dfa(&converted.regex.to_string()) == dfa(DIV3));
    }
    assert!((0.0..=1.0).contains(&share.get()));

    let steps = plain.order(&[2, 1]).simplify(false).record(true).run()?.steps;
    let removed = steps.iter().filter_map(|step| match step {
        Step::Eliminated { state, .. } => Some(*state),
        _ => None,
    });
    assert_eq!(removed.collect::<Vec<_>>(), [2, 1, 0]);
    Ok(())
}

#[test]
fn regexes_and_dialects() -> Result<()> {
    let regex = Regex::parse("^(?:ab|c)+$")?;
    assert_eq!((regex.unit(), regex.length()), (Unit::Char, "(ab|c)+".len()));
    assert_eq!(Regex::parse(r"(?-u)\xFF")?.unit(), Unit::Byte);
    assert_eq!(Dialect::default(), Dialect::Rust);
    let expected = dfa("(ab|c)+");
    for (dialect, name) in [
        (Dialect::Rust, "rust"),
        (Dialect::EcmaScript, "ecmascript"),
        (Dialect::Pcre, "pcre"),
        (Dialect::Python, "python"),
        (Dialect::Re2, "re2"),
        (Dialect::Java, "java"),
        (Dialect::Posix, "posix"),
        (Dialect::Postgres, "postgres"),
        (Dialect::Textbook, "textbook"),
    ] {
        assert!(Dialect::ALL.contains(&dialect) && dialect.name() == name);
        let Proven { anchored, bare, embeddable, .. } =
            regex.prove(dialect, &expected, Limits::default())?;
        if dialect == Dialect::Rust {
            assert!(!regex::Regex::new(&anchored).unwrap().is_match("xc"));
            assert!(dfa(&anchored) == expected && dfa(&bare) == expected);
            assert_eq!(dfa(&format!("x{embeddable}y")), dfa("x(ab|c)+y"));
        }
    }
    Ok(())
}

#[test]
fn limits_and_errors() -> Result<()> {
    let limits = Limits::default();
    let Limits { max_states, max_regex_len, .. } = limits;
    assert_eq!((max_states, max_regex_len), (100_000, 100_000));

    let nfa = Regex::parse("[ab]*a[ab]{4}")?.to_nfa(limits)?;
    let result = nfa.determinize(limits.with_max_states(8));
    assert!(matches!(result, Err(Error::TooManyStates { limit: 8, .. })));
    assert!(!matches!(result, Err(Error::TooManyTransitions { limit: 8_usize, .. })));

    let automaton = Automaton::from(&dfa(DIV3));
    let result = Conversion::new(&automaton).limits(limits.with_max_regex_len(3)).run();
    assert!(matches!(result, Err(Error::RegexTooLong { limit: 3, .. })));

    let Err(Error::Syntax { message, span, help, .. }) = Regex::parse("ab)") else { panic!() };
    let (_, span, _): (String, Range<usize>, Option<String>) = (message, span, help);
    assert_eq!(span, 2..3);

    let result = Regex::parse(r"(?-u)\xFF")?.prove(Dialect::Java, &dfa(r"(?-u)\xFF"), limits);
    let Err(Error::Unsupported { message, help, .. }) = result else { panic!("{result:?}") };
    let _: [String; 2] = [message, help];

    let result = Regex::parse("a+")?.prove(Dialect::Rust, &dfa("a*"), limits);
    let Err(Error::Unproven { subject, word, expected, .. }) = result else { panic!("{result:?}") };
    let (_, word): (&'static str, Word) = (subject, word);
    assert!(word.symbols().is_empty() && expected);
    Ok(())
}

/// Which steps a method takes may change, so this only has to compile.
#[test]
fn fields_of_steps() {
    type States = Vec<StateId>;
    fn is<T>(_: T) {}

    let _ = |step: Step| match step {
        Step::Chosen { origin, automaton, .. } => is::<(Origin, Automaton)>((origin, automaton)),
        Step::Compared { candidates, .. } => is::<Vec<(Origin, usize)>>(candidates),
        Step::Prepared { useless, arrows, .. } => is::<(States, Vec<Arrow>)>((useless, arrows)),
        Step::Bridges { states, .. } => is::<States>(states),
        Step::Chopped { from, to, at, parts, .. } => {
            is::<(Vertex, Vertex, States, Vec<States>)>((from, to, at, parts));
        }
        Step::Circles { components, common, exits, .. } => {
            is::<(Vec<States>, States, States)>((components, common, exits));
        }
        Step::Eliminated { state, reason, weights, arrows, .. } => {
            is::<(StateId, Reason)>((state, reason));
            is::<(Vec<(StateId, usize)>, Vec<Arrow>)>((weights, arrows));
        }
        Step::Subsets { sets, .. } => is::<Vec<States>>(sets),
        Step::Equations { unknown_first, system, .. } => {
            is::<(bool, Vec<Equation>)>((unknown_first, system));
        }
        Step::Solved { solution, starred, system, .. } => {
            is::<(Equation, Option<Regex>, Vec<Equation>)>((solution, starred, system));
        }
        Step::Table { through, cells, .. } => {
            is::<(Option<StateId>, Vec<Vec<Regex>>)>((through, cells));
        }
        Step::Rewritten { before, after, .. } => is::<[Regex; 2]>([before, after]),
        _ => {}
    };
    let _ = |Arrow { from, label, to, .. }| is::<(Vertex, Regex, Vertex)>((from, label, to));
    let _ = |Equation { unknown, terms, constant, .. }| {
        is::<(Option<usize>, Vec<(usize, Regex)>, Option<Regex>)>((unknown, terms, constant));
    };
    let _ = |vertex: Vertex| match vertex {
        Vertex::Start | Vertex::End => {}
        Vertex::State(state) => is::<StateId>(state),
    };
    is([Origin::Written, Origin::Minimal, Origin::Reversed, Origin::Pruned, Origin::Hint]);
    is([Reason::Declared, Reason::Given, Reason::Lightest, Reason::LightestInPart, Reason::Bridge]);
    is([Reason::Uncommon, Reason::Common, Reason::DirectExit, Reason::Searched]);
}
