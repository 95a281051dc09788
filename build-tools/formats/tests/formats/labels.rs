use arden_formats::Labels;

use crate::dot::between;
use crate::harness::File;
use crate::jflap::with_transition;

fn jflap(label: &str) -> File {
    with_transition(&format!("<read>{}</read>", label.replace('<', "&lt;")))
}

fn dot(label: &str) -> File {
    between(&format!("p -> q [label=\"{}\"]", label.replace('\\', r"\\").replace('"', "\\\"")))
}

#[test]
fn plain_labels_need_no_flag() {
    let cases = [
        ("ab", "ab"),
        ("[0-9]", "[0-9]"),
        (",", ","),
        ("[", r"\["),
        ("|", r"\|"),
        ("\\", r"\\"),
        ("-", "-"),
        ("*", r"\*"),
        ("==", "=="),
        ("/*", r"/\*"),
        ("<=", "<="),
        ("10c", "10c"),
        ("log-in", "log-in"),
        ("has_file", "has_file"),
        ("é", "é"),
    ];
    for (label, regex) in cases {
        jflap(label).is(regex);
        dot(label).is(regex);
    }
    jflap(" ").is(" ");
}

#[test]
fn a_label_with_two_readings_is_quoted_with_the_flag() {
    let labels = [
        "0-9", "a-zA-Z", "[a-zA-Z]", "[abc]", "[^a]", "0..9", "a|b", "a+b", "a*", "a b", "a;b",
        "+|-", "!a", r"\d", "aλ", "Σ", "else", "a,", "1.0", "Îµ",
    ];
    for label in labels.into_iter().chain(["a,b", "a, b", "a ", "eps", "'a'", "a/b"]) {
        jflap(label).fails(&format!("`{label}`"), label);
        jflap(label).fails("`Labels`", label);
    }
    for label in labels {
        assert!(dot(label).read().unwrap_err().0.to_string().contains("`Labels`"), "{label}");
    }
}

#[test]
fn graphs_and_tables_have_lists_and_quotes() {
    let cases = [
        ("a, b", "a|b"),
        ("a,bc,ε", "a|bc|"),
        ("(, )", "[()]"),
        ("[a-c], _", "[a-c_]"),
        ("epsilon", ""),
        ("<eps>", ""),
        ("','", ","),
        (r"'\n', ' '", "[\n ]"),
        ("'!'-'/'", "[!-/]"),
        ("\"a, b\"", "a, b"),
        ("'ε'", "ε"),
        (r"b'\xFF'", r"(?-u)\xFF"),
    ];
    cases.iter().for_each(|(label, regex)| dot(label).is(regex));
    dot("a, b'b'").fails("mix characters and bytes", "\"a, b'b'\"");
}

#[test]
fn literal() {
    for (label, regex) in [("a,b", "a,b"), ("0-9", "0-9"), ("a ", "a "), ("Σ", "Σ"), ("λ", "")] {
        jflap(label).labels(Labels::Literal).is(regex);
    }
}

#[test]
fn list() {
    let cases = [
        ("a,b", "a|b"),
        ("0-9, _", "[0-9_]"),
        ("a-zA-Z_", "[a-zA-Z_]"),
        ("[a-zA-Z]", "[a-zA-Z]"),
        ("0..9", "[0-9]"),
        ("a - c", "[a-c]"),
        ("+,-", "[+-]"),
        ("a,,,b", "[a,b]"),
        ("{a, b}", "a|b"),
        ("[^a], λ", "[^a]?"),
        ("ab,c,", "ab|c"),
        (",", ","),
        (" ", " "),
    ];
    cases.iter().for_each(|(label, regex)| jflap(label).labels(Labels::List).is(regex));
    for label in ["9-0", "10-20", "a b", "[a-z]^e", "[a,b]", "other"] {
        jflap(label).labels(Labels::List).fails("no symbol, word or range", label);
    }
}

#[test]
fn regex() {
    for regex in ["a|b+", "[a-zA-Z]", "(ab)*", ".", r"\d{2}", "a*b*", "()"] {
        jflap(regex).labels(Labels::Regex).is(regex);
    }
    jflap("(").labels(Labels::Regex).is(r"\(");
    jflap("(a").labels(Labels::Regex).fails("cannot be read as a regex", "(a");
}

#[test]
fn a_repeat_in_a_label_does_not_leak_into_its_states() {
    let file = between(r#"p -> q [label="a*b*"]; p -> p [label=c]; q -> q [label="(de)*f"]"#);
    file.labels(Labels::Regex).is("c*a*b*((de)*f)*");
}

#[test]
fn textbook() {
    let cases = [
        ("a + aa*b", "a|a+b"),
        ("(0+1)*1", "[01]*1"),
        ("ε + a∪b", "[ab]?"),
        ("a(λ+b)", "ab?"),
        ("∅", "[a&&b]"),
        ("a + ∅b + ∅*", "a?"),
        ("a⁺?·b^*", "a*b*"),
        (r"\+\(", r"\+\("),
        ("+", r"\+"),
        ("a**", "a*"),
    ];
    cases.iter().for_each(|(label, regex)| jflap(label).labels(Labels::Textbook).is(regex));
    for label in ["a+", "+a", "(a", "a)", "()", "*a", "a.b", "a+!"] {
        jflap(label).labels(Labels::Textbook).fails("no textbook regex", label);
    }
}

#[test]
fn events() {
    let file = between(
        r#"p -> q [label="open, o"]; q -> q [label="read(a, b)"]; q -> q [label="reset"]; q -> p [label="ε"]"#,
    );
    let file = file.labels(Labels::Events);
    let events: Vec<_> = file.ok().machine.events.into_iter().collect();
    let expected = [('e', "reset"), ('o', "o"), ('p', "open"), ('r', "read(a, b)")];
    assert_eq!(events, expected.map(|(symbol, name)| (symbol.into(), name.to_owned())));
    file.is("[op][opre]*");
}
