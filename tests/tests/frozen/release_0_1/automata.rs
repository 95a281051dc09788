//! The symbols, automata, grammars and languages of `arden-automata`.
//! This file is frozen: never edit it.

use std::fmt::{Debug, Display};
use std::hash::Hash;

use arden_automata::{
    Automaton, Dfa, Difference, Edge, Error, Grammar, Item, ItemSets, Label, Lang, Limits,
    Linearity, Nfa, Regex, Result, Rule, State, StateId, Symbol, SymbolSet, Unit, Word,
};

use super::implements;

/// The minimal DFA of a regex. `==` on two of these compares their languages.
pub(super) fn dfa(regex: &str) -> Dfa {
    let limits = Limits::default();
    Regex::parse(regex).unwrap().to_nfa(limits).unwrap().minimize(limits).unwrap()
}

fn word(text: &str) -> Word {
    Word::from_bytes(Unit::Char, text.as_bytes()).unwrap()
}

#[test]
fn traits() {
    implements!(Unit: Copy + Debug + Eq + Hash);
    implements!(SymbolSet: Clone + Debug + Default + Ord + Hash);
    implements!(Word: Clone + Debug + Display + Eq + Hash);
    implements!(Label, Dfa: Clone + Debug + Eq + Hash);
    implements!(Automaton, State, Edge, Difference, Grammar, Rule: Clone + Debug + Eq);
    implements!(Linearity, Item: Copy + Debug + Eq);
    implements!(Nfa, ItemSets: Clone + Debug);
    // `Lang` was not `Sync`.
    let _: Box<dyn Debug + Send> = Box::new(Lang::anything(Unit::Char).clone());
    implements!(Limits: Copy + Debug + Default + Eq);
    implements!(Error: Clone + Eq + std::error::Error);
    let _: (Symbol, StateId, Result<(), ()>) = (0_u32, 0_usize, Ok(()));
}

#[test]
fn symbols_and_words() {
    // Users match on these enums without a wildcard, so a new variant would break them.
    let _ = |unit: Unit, linearity: Linearity, label: Label| {
        let (Unit::Char | Unit::Byte) = unit;
        let (Linearity::Right | Linearity::Left) = linearity;
        let (Label::Symbols(_) | Label::Word(_)) = label;
    };
    assert_eq!((Unit::Byte.all().len(), Unit::Char.all().len()), (256, 0x11_0000 - 0x800));

    let (a, abc) = (SymbolSet::single('a'), SymbolSet::range(b'a', b'c'));
    let bc: SymbolSet = "cb".chars().collect();
    assert_eq!(SymbolSet::from_ranges([99..=99, 97..=98]), abc);
    assert_eq!([SymbolSet::union_of([&a, &bc]), a.union(&bc)], [abc.clone(), abc.clone()]);
    assert_eq!((abc.intersection(&a), abc.difference(&a)), (a.clone(), bc));
    assert_eq!(abc.ranges(), [(97, 99)]);
    assert_eq!(abc.iter().collect::<Vec<Symbol>>(), [97, 98, 99]);
    assert_eq!((a.as_single(), abc.as_single()), (Some(97), None));
    assert!(abc.contains('b') && a.is_subset(&abc) && SymbolSet::default().is_empty());

    let accented = word("é");
    assert_eq!((accented.unit(), accented.symbols()), (Unit::Char, &[0xE9][..]));
    assert_eq!(accented.to_bytes(), "é".as_bytes());
    assert_eq!(word("abc").to_string(), r#""abc""#);
    assert_eq!(Word::from_bytes(Unit::Char, b"\xFF"), None);
}

#[test]
fn automata_and_nfas() -> Result<()> {
    let limits = Limits::default();
    let mut automaton = Automaton::new(Unit::Char);
    let [p, q, r, lost] = ["p", "q", "r", "lost"].map(|name| automaton.add_state(name));
    automaton.set_start(p);
    automaton.set_accepting(r);
    automaton.add_edge(p, 'a', p);
    automaton.add_edge(p, SymbolSet::single('b'), q);
    assert!(automaton.is_deterministic());
    automaton.add_edge(q, "cé", r);
    automaton.add_edge(q, Label::EPSILON, r);
    assert!(!automaton.is_deterministic() && automaton.unit() == Unit::Char);

    let State { name, start, accepting, .. } = &automaton.states()[p];
    assert_eq!((name.as_str(), *start, *accepting), ("p", true, false));
    let Edge { from, label, to, .. } = &automaton.edges()[2];
    assert_eq!((*from, label, *to), (q, &Label::Word(vec![99, 0xE9]), r));
    assert_eq!(automaton.edges()[0].label, Label::Symbols(SymbolSet::single('a')));
    assert_eq!(automaton.unreachable_states(), [lost]);
    assert_eq!(automaton.useful_states(), [true, true, true, false]);

    let (nfa, expected): (Nfa, _) = (automaton.to_nfa(), dfa("a*b(cé)?"));
    assert!(nfa.unit() == Unit::Char && nfa.state_count() >= 4);
    assert!(nfa.accepts(word("ab").symbols()) && !nfa.accepts(&[]));
    assert_eq!(nfa.run(word("ab").symbols()), [vec![p], vec![p], vec![q, r]]);
    assert_eq!(nfa.determinize(limits)?.minimize(), expected);
    assert_eq!(nfa.reverse().minimize(limits)?, dfa("(éc)?ba*"));
    assert!(nfa.to_bytes().minimize(limits)?.accepts("bcé".bytes()));
    let (subsets, sets) = nfa.subsets(limits)?;
    assert_eq!((sets.len(), &sets[Dfa::START]), (subsets.state_count(), &vec![p]));
    for copy in [Automaton::from(&nfa), Automaton::from(&expected)] {
        assert_eq!(copy.to_nfa().minimize(limits)?, expected);
    }
    Ok(())
}

#[test]
fn dfas() -> Result<()> {
    let limits = Limits::default();
    let (ab, alphabet) = (dfa("ab*"), SymbolSet::range('a', 'b'));
    assert_eq!((ab.unit(), ab.state_count(), ab.symbols()), (Unit::Char, 2, alphabet.clone()));
    assert_eq!((ab.step(Dfa::START, 'a'), ab.step(Dfa::START, 'b')), (Some(1), None));
    assert_eq!(ab.edges(1), [(SymbolSet::single('b'), 1)]);
    assert!(ab.is_accepting(1) && ab.accepts("abb".chars()) && !ab.accepts("b".chars()));
    assert!(Dfa::nothing(Unit::Byte).is_empty() && !ab.is_empty());

    for (result, expected) in [
        (Dfa::anything(Unit::Char, &alphabet), "[ab]*"),
        (ab.to_nfa().minimize(limits)?, "ab*"),
        (ab.intersection(&dfa("a*b"), limits)?, "ab"),
        (ab.union(&dfa("b*"), limits)?, "a?b*"),
        (ab.minus(&dfa("a"), limits)?, "ab+"),
        (ab.complement(&alphabet, limits)?, "|b[ab]*|ab*a[ab]*"),
        (ab.reverse(limits)?, "b*a"),
        (ab.concat(&dfa("c"), limits)?, "ab*c"),
        (ab.repeat(1, Some(2), limits)?, "ab*a?b*"),
        (ab.repeat(1, None, limits)?, "a[ab]*"),
    ] {
        assert_eq!(result.minimize(), dfa(expected), "{expected}");
    }

    assert_eq!(ab.difference(&ab, limits)?, None);
    let Difference { word: witness, in_left, .. } = ab.difference(&dfa("ab+"), limits)?.unwrap();
    assert_eq!((witness, in_left), (word("a"), true));
    assert_eq!(ab.word_outside(&dfa("ab?"), limits)?, Some(word("abb")));
    let examples = dfa("[a0]+").examples(limits);
    assert_eq!(examples.take(3).collect::<Result<Vec<_>>>()?, ["a", "0", "aa"].map(word));
    Ok(())
}

#[test]
fn grammars() -> Result<()> {
    let limits = Limits::default();
    for (linearity, expected) in [(Linearity::Right, "a*b"), (Linearity::Left, "ba*")] {
        let mut grammar = Grammar::new(Unit::Char, linearity, vec!["S".into()]);
        grammar.add_rule(0, vec![SymbolSet::single('a')], Some(0));
        grammar.add_rule(0, vec![SymbolSet::single('b')], None);
        assert!(grammar.linearity() == linearity && grammar.nonterminals() == ["S"]);
        let Rule { head, terminals, nonterminal, .. } = &grammar.rules()[0];
        assert_eq!((*head, terminals.len(), *nonterminal), (0, 1, Some(0)));

        let ItemSets { dfa: goto, sets, .. } = grammar.item_sets(limits)?;
        assert!(sets[Dfa::START].iter().any(|&Item { rule, dot, .. }| (rule, dot) == (1, 0)));
        assert_eq!(goto.minimize(), dfa(expected));
        assert_eq!(grammar.to_automaton().to_nfa().minimize(limits)?, dfa(expected));
    }
    Ok(())
}

#[test]
fn languages() -> Result<()> {
    let limits = Limits::default();
    let lang = |text| Lang::from(Regex::parse(text).unwrap());
    let ab = lang("ab*");
    assert!(ab.unit() == Unit::Char && ab.regex().is_some());
    assert!(lang("é").to_bytes(limits)?.dfa(limits)?.accepts([0xC3_u8, 0xA9]));
    for (result, expected) in [
        (Lang::from(&dfa("a+")), "a+"),
        (Lang::from(&word("a+")), r"a\+"),
        (Lang::symbols(Unit::Char, SymbolSet::range('a', 'c')), "[a-c]"),
        (Lang::anything(Unit::Char), "(?s).*"),
        (ab.concat(&[lang("c"), lang("d")], limits)?, "ab*cd"),
        (ab.union(&[lang("b*")], limits)?, "a?b*"),
        (ab.intersection(&[lang("a*b")], limits)?, "ab"),
        (ab.minus(&lang("a"), limits)?, "ab+"),
        (ab.repeat(1, None, limits)?, "a[ab]*"),
        (ab.reverse(limits)?, "b*a"),
    ] {
        assert_eq!(result.dfa(limits)?, &dfa(expected), "{expected}");
    }
    Ok(())
}
