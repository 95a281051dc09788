//! NFAs, grammars and the algebra of languages.

use arden_automata::{Dialect, Limits};
use arden_compiler::files::Source;
use arden_compiler::{Definition, Overrides};
use arden_tests::{definition, lang, words};

fn printed(definition: &Definition) -> String {
    let regex = definition.conversion().run().unwrap().regex;
    definition.prove(&regex, Dialect::Rust).unwrap().bare
}

/// Checks the item against the `regex` crate on short words, and its own regex by the proof.
#[track_caller]
fn same(definition: &Definition, regex: &str, alphabet: &str) {
    let (theirs, ours) = (regex, printed(definition));
    let [theirs, ours] =
        [theirs, &ours].map(|text| regex::Regex::new(&format!("^(?:{text})$")).unwrap());
    for word in words(alphabet, 5) {
        assert_eq!(
            definition.minimal().accepts(word.chars()),
            theirs.is_match(&word),
            "{theirs} on {word:?}"
        );
        assert_eq!(ours.is_match(&word), theirs.is_match(&word), "{ours} on {word:?}");
    }
    assert_eq!(definition.minimal(), lang(&format!("regex({regex:?})")).minimal(), "{regex}");
}

#[test]
fn this_and_not_that() {
    for (expr, regex, verbatim) in [
        (r#"regex("[ab]*") & !contains("ab")"#, "b*a*", true),
        (r#"regex("[a-z][a-z0-9]+") & !starts_with("foo-")"#, "[a-z][a-z0-9]+", true),
        (r#"!starts_with("ab")"#, "(?s)([^a].*|a([^b].*)?)?", false),
        (r#"!contains("ab")"#, "[^a]*(a+[^ab][^a]*)*a*", false),
        (r#"regex("a(a*a)?")"#, "a+", true),
        (r#"regex("(..+)?")"#, "(..+)?", true),
    ] {
        let definition = lang(expr);
        same(&definition, regex, "ab0\n");
        assert!(!verbatim || printed(&definition) == regex, "{expr} gave {}", printed(&definition));
    }
}

#[test]
fn every_operator() {
    for (expr, regex) in [
        (r#"'a' + "bc" | 'c'"#, "abc|c"),
        (r#"'a' | 'b' & 'c'"#, "a"),
        (r#"('a'..='c').star() - "ab" + 'c' & regex("..")"#, "[a-c]c"),
        (r#"!'a'.star() & regex("a|b")"#, "b"),
        (r#"!!"ab""#, "ab"),
        (r#""ab".plus() + 'c'.optional()"#, "(ab)+c?"),
        ("'a'.repeat(2..=3) + 'b'.repeat(..2) + 'c'.repeat(1..) + 'a'.repeat(1)", "a{2,3}b?c+a"),
        (r#"regex("ab*c").reverse()"#, "cb*a"),
        (r#"(regex("[ab]+") - "ab").reverse() & regex("..")"#, "aa|ab|bb"),
        (r#"(regex("[ab]") - 'a').repeat(2..4) | """#, "(bbb?)?"),
        (
            r#"starts_with('a') & ends_with("bc") & contains(regex("c.b"))"#,
            "(?s)a(.*c.b.*)bc|a.*c[^\n]bc",
        ),
        (r#"regex("(?i)^ab$|^c$")"#, "[aA][bB]|[cC]"),
    ] {
        let regex = regex.replace("(.*c.b.*)", ".*c[^\n]b.*");
        same(&lang(expr), &regex, "abc\n");
    }
}

#[test]
fn earlier_items_have_names() {
    let text = r#"
        dfa Even { start e; accept e; e { 'a' => o } o { 'a' => e } }
        let short = regex(".{0,3}");
        lang Both = Even & short;
        assert Both == "" | "aa";
        assert Both <= Even;"#;
    same(&definition(text), "(aa)?", "ab");
}

#[test]
fn nfas() {
    let ends = r#"nfa A { alphabet '0' | '1'; start s; accept e; s { _ => s, "01" => e } e {} }"#;
    same(&definition(ends), "[01]*01", "012");
    let starts =
        r#"nfa A { start p, q; accept q; p { "" => r, 'a' => p } r { "" => p, "bb" => q } q {} }"#;
    same(&definition(starts), "(a*bb)?", "ab");
}

#[test]
fn grammars() {
    let right = definition("grammar G { S -> 'a' S | 'b' S | 'a' A; A -> 'b' B; B -> 'b'; }");
    same(&right, "[ab]*abb", "abc");
    let sets = right.grammar.as_ref().unwrap().item_sets(Limits::default()).unwrap();
    assert_eq!((sets.dfa.state_count(), right.minimal().state_count()), (5, 4));

    same(&definition(r#"grammar G { S -> S 'c' | A "ab"; A -> A 'b' | ""; }"#), "b*abc*", "abc");
    same(
        &definition(r#"grammar G { S -> A | ""; A -> S | ('a' | 'b') 'c' A | 'c'; }"#),
        "([ab]c)*c?",
        "abc",
    );
}

#[test]
fn a_lone_regex_never_gets_longer() {
    for regex in [
        r"\d{4}-\d\d-\d\d",
        r"(?i)select|insert",
        r"(?-u)\w+@\w+",
        "[ab]*a[ab]{9}",
        ".*foo.*bar.*",
        "(ab?c?|b){2}x?x?",
        "[^,]*(,[^,]*){3}",
        "(25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])(:[0-9]{1,5})?",
    ] {
        let ours = printed(&lang(&format!("regex({regex:?})")));
        assert!(ours.len() <= regex.len(), "{regex} became {ours}");
    }
}

#[test]
fn a_regex_that_backtracks_is_replaced() {
    for (regex, safe) in [("(a+)+b", "a+b"), ("(a|aa)*", "a*"), ("([a-z]+-?)*", "([a-z]-?)*")] {
        assert_eq!(printed(&lang(&format!("regex({regex:?})"))), safe);
    }
}

#[test]
fn unicode_classes_keep_their_names() {
    for regex in [r"\p{XID_Start}\p{XID_Continue}*", r"\p{L}{1,10}"] {
        assert!(printed(&lang(&format!("regex({regex:?})"))).len() <= regex.len());
    }
    let ours = printed(&lang(r#"regex(r"\p{L}+") - "if""#));
    assert!(ours.len() < 100, "{ours}");
}

#[test]
fn two_billion_states_are_refused() {
    let module = Source::expression(r#"regex("[01]*1[01]{30}")"#).check(Overrides::default());
    let [refusal] = &module.diagnostics[..] else { panic!("{:?}", module.diagnostics) };
    assert_eq!(refusal.message(), "the automaton needs more than 100000 states (`max_states`)");
}
