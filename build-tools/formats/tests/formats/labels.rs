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
        jflap(label).labels(Labels::List).fails("not a symbol, a word or a range", label);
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
        jflap(label).labels(Labels::Textbook).fails("not a textbook regex", label);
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

#[test]
fn dots_stand_for_the_symbols_between_their_neighbours() {
    let cases = [
        ("0,1,...,9", "[0-9]"),
        ("a,…,z", "[a-z]"),
        ("_, a, b, .., f, 0, ⋯, 3", "[_a-f0-3]"),
        ("., .., ...", r"\.{1,3}"),
    ];
    for (label, regex) in cases {
        dot(label).is(regex);
        jflap(label).labels(Labels::List).is(regex);
    }
    for label in ["0,2,...,8", "a,b,...", "a,...,9", "9,...,0", "1,...,10", "0,1,...9", "a, etc"] {
        assert!(dot(label).read().is_err(), "{label}");
        assert!(dot(label).labels(Labels::List).read().is_err(), "{label}");
    }
}

#[test]
fn a_sign_that_looks_like_epsilon_needs_a_flag() {
    for sign in ["∈", "Ɛ", "ℇ", "𝛆"] {
        jflap(sign).fails("`Epsilon`", sign);
        jflap(sign).labels(Labels::List).fails("`Epsilon`", sign);
        jflap(sign).labels(Labels::Textbook).fails("`Epsilon`", sign);
        jflap(sign).epsilon(sign).is("");
        jflap(sign).labels(Labels::Literal).is(sign);
        dot(&format!("'{sign}'")).is(sign);
    }
    dot("@epsilon").is("");
}

#[test]
fn a_file_may_have_its_own_signs_for_epsilon() {
    jflap("~").is("~");
    jflap("~").epsilon("~").labels(Labels::Literal).is("");
    dot("a, ~").epsilon("~").is("a?");
    dot("e, ~, be").epsilon("~").epsilon("e").is("(be)?");
    dot("'~'").epsilon("~").is("~");
    jflap("{a,~}").epsilon("~").labels(Labels::List).is("a?");
    jflap(r"a(b+~)\~").epsilon("~").labels(Labels::Textbook).is("ab?~");
}

#[test]
fn a_probable_class_name_is_a_word_with_a_warning() {
    let words = ["Digito", "dígito", "LETRAS", "not_digit", "anyChar", "<num>", "default", "empty"];
    for word in words {
        dot(word).is(word);
        assert_eq!(dot(word).ok().warnings.len(), 1, "{word}");
        assert_eq!(dot(&format!("a, {word}")).labels(Labels::List).ok().warnings.len(), 1);
        assert!(dot(word).labels(Labels::Literal).ok().warnings.is_empty());
        assert!(dot(&format!("\"{word}\"")).ok().warnings.is_empty());
    }
    for word in ["coin", "sign_in", "select_all", "ab", "s", "notify"] {
        assert!(dot(word).ok().warnings.is_empty(), "{word}");
    }
}

#[test]
fn an_error_has_the_label_and_each_of_its_readings() {
    let hint = jflap("0-9").read().unwrap_err().0.hints.remove(0);
    assert_eq!(hint.subject.as_deref(), Some("0-9"));
    let reading = |at: usize| (&*hint.values[at].name, hint.values[at].meaning.as_deref().unwrap());
    assert_eq!(reading(0), ("literal", "the 3 characters `0-9` in a row"));
    assert_eq!(reading(1), ("list", "one of `0` to `9`"));
}

#[test]
fn dollar_signs_may_be_latex() {
    for (label, language) in [("$a$", "a"), ("$$a$$", "a"), ("$a, b$", "a|b"), ("$a$, $b$", "a|b")]
    {
        assert!(dot(label).read().is_err(), "{label}");
        dot(label).labels(Labels::List).is(language);
    }
    dot("$a$").labels(Labels::Literal).is(r"\$a\$");
    dot("$, a").is(r"\$|a");
}

#[test]
fn a_star_among_words_may_be_a_wildcard() {
    let warnings = |other: &str| {
        between(&format!(r#"p -> q [label="{other}"]; p -> p [label="*"]"#)).ok().warnings.len()
    };
    assert_eq!(["go", "a, b", "/", "+, -"].map(warnings), [1, 1, 0, 0]);
}
