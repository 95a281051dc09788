//! Large and deep input. Code that took quadratic time or memory would not finish these.

use arden_automata::{Limits, Regex};
use arden_compiler::Overrides;
use arden_compiler::files::{CratePath, Source};
use arden_formats::Target;
use arden_tests::{definition, lang};
use fastrand::Rng;

/// The diagnostics of `text`, on its way to Rust.
fn diagnose(text: &str) -> String {
    let source = Source::new("test.dfa", text);
    let output = source.check(Overrides::default()).compile();
    output.to_standalone(&CratePath::default(), "test.dfa").unwrap();
    source.render(&output.diagnostics, false)
}

#[track_caller]
fn refused(text: &str, words: &[&str]) {
    let shown = diagnose(text);
    assert!(words.iter().all(|word| shown.contains(word)), "{shown:.600}");
}

fn item(expr: &str) -> String {
    format!("lang A = {expr};")
}

fn each(count: usize, piece: impl Fn(usize) -> String) -> String {
    (0..count).map(piece).collect()
}

fn blocklist() -> Vec<String> {
    let mut rng = Rng::with_seed(1);
    (0..1_000).map(|_| (0..rng.usize(5..9)).map(|_| rng.lowercase()).collect()).collect()
}

#[test]
fn a_blocklist_however_it_is_written() {
    let words = blocklist();
    let list = |form: fn(&String) -> String, operator| {
        words.iter().map(form).collect::<Vec<_>>().join(operator)
    };
    let contains = format!("contains({})", list(|word| format!("{word:?}"), "|"));
    assert_eq!(diagnose(&item(&contains)), "");
    refused(&item(&format!("!{contains}")), &["`max_regex_len`", "regex = false"]);

    let expected = lang(&contains);
    assert!(words.iter().all(|word| expected.minimal().accepts(format!("é{word}!").chars())));
    assert!(!expected.minimal().accepts(words[0][1..].chars()));
    for expr in [
        format!("regex(\"(?s).*({}).*\")", words.join("|")),
        list(|word| format!("contains({word:?})"), "|"),
        format!("!({})", list(|word| format!("!contains({word:?})"), "&")),
    ] {
        assert!(lang(&expr).minimal() == expected.minimal(), "{expr:.60}");
    }
}

#[test]
fn conditions_that_would_blow_up_without_the_first() {
    let rest = each(20, |n| format!("& contains({:?})", char::from(b'a' + n as u8)));
    let first = r#""abcdefghijklmnopqrst" + "z".repeat(300)"#;
    let both = definition(&format!("#[dfa(max_states = 500)] lang A = {first} {rest};"));
    assert!(both.minimal() == lang(first).minimal());
}

#[test]
fn long_chains() {
    const LAST: usize = 50_000;
    let rows = each(LAST, |n| format!("{n} {{ 'a' => {} }}", n + 1));
    let all = each(LAST + 1, |n| format!("{n},"));
    let rules = each(LAST, |n| format!("N{n} -> 'a' N{};", n + 1));
    for (text, regex) in [
        (format!("nfa A {{ start 0; accept {all}; {rows} {LAST} {{}} }}"), "a{0,50000}"),
        (format!("grammar A {{ {rules} N{LAST} -> \"\"; }}"), "a{50000}"),
    ] {
        assert_eq!(definition(&text).conversion().run().unwrap().regex.to_string(), regex);
    }
}

#[test]
fn deep_nesting() {
    let nested =
        |open: &str, close: &str| format!("{}'a'{}", open.repeat(10_000), close.repeat(10_000));
    for (open, close) in [("(", ")"), ("[", "]"), ("{", "}")] {
        let nest = nested(open, close);
        let label = format!("dfa A {{ start s; s {{ {nest} => s }} }}");
        for text in [item(&nest), label, format!("#[cfg({nest})] lang A = 'a';")] {
            refused(&text, &["more than 100 levels", "`let`"]);
        }
    }
    for regex in [nested("(", ")"), nested("[", "]"), nested("", "*")] {
        refused(&item(&format!("regex({regex:?})")), &["more than 250 levels", "`let`"]);
    }
    refused(&item(&format!("'a'{}", ".star()".repeat(10_000))), &["more than 100 levels"]);
    for attribute in ["doc = ", "doc = \"\" + ", "cfg(a) = "] {
        refused(&format!("#[{attribute}{}1] lang A = 'a';", "-".repeat(10_000)), &["expected"]);
    }
    assert_eq!(diagnose(r#"#[doc = ::core::concat!("a")] #[doc(hidden)] lang A = 'a';"#), "");
    assert_eq!(diagnose(&item(&format!("{}'a'", "!".repeat(10_000)))), "");
}

#[test]
fn the_deepest_nesting_from_a_small_stack() {
    let regex = format!("regex(\"{}{}\")", "(a".repeat(80), ")*b".repeat(80));
    let text = item(&format!("{}{regex}{}", "contains(".repeat(99), ")".repeat(99)));
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("deep.dfa");
    std::fs::write(&path, text).unwrap();
    let builder = arden_build::Builder::new().file(path).out_dir(folder.path());
    let thread = std::thread::Builder::new().stack_size(256 << 10);
    thread.spawn(move || builder.compile().unwrap()).unwrap().join().unwrap();
}

#[test]
fn blow_ups() {
    for expr in [r#"regex("[01]*1[01]{30}")"#, r#"regex("((a{999}){999}){999}")"#] {
        refused(&item(expr), &["more than 100000 states", "raise the limit"]);
    }
    refused(&item(r#"regex(r"\w{2000}") + b"\xFF""#), &["`max_states`"]);
    let text = "#[dfa(max_states = 4000000000)] lang A = 'a'.repeat(4000000000);";
    refused(text, &["more than 1000000 states", "cannot be raised further"]);
}

#[test]
fn parts_that_are_too_large_together() {
    let large = "let a = !'a'.repeat(20000);";
    let copies = each(10_000, |n| format!("let b{n} = a;"));
    for rest in [copies, item(&["a"; 10_000].join("|"))] {
        let shown = diagnose(&format!("{large}\n{rest}"));
        assert_eq!(
            shown.matches("are together larger than `max_states`").count(),
            1,
            "{shown:.600}"
        );
    }
}

#[test]
fn long_literals() {
    let word = format!("\"{}\"", "a".repeat(1_100_000));
    let label = format!("nfa A {{ start s; s {{ {word} => s }} }}");
    for text in [item(&word), label, format!("grammar A {{ S -> {word}; }}")] {
        refused(&text, &["longer than `max_states`", "test.dfa:1:"]);
    }
    refused(&item(&format!("regex({word})")), &["limit of 1 MiB"]);
    refused(&item(&format!("'a'.repeat({})", "9".repeat(500_000))), &["expected a count"]);
    refused(&"(".repeat(1_000_001), &["more than 1000000 brackets"]);
}

#[test]
fn large_classes() {
    assert!(Regex::parse(&r"(?i)\p{L}".repeat(10_000)).is_ok());
    let rows = each(10_000, |n| format!(r#"{n} {{ class(r"\w") | '-' => {}, _ => 0 }}"#, n + 1));
    let item = definition(&format!("dfa A {{ start 0; accept 0; {rows} 10000 {{}} }}"));
    assert!(item.automaton.is_deterministic());

    let class = |n| format!(r"[\w\x{{{:X}}}]", 0xF_0000 + n);
    assert!(Regex::parse(&each(3_000, class)).unwrap_err().to_string().contains("ranges"));
    let rows = each(3_000, |n| format!("{n} {{ class({:?}) => 0 }}", class(n)));
    refused(&format!("dfa A {{ start 0; {rows} }}"), &["ranges", "fewer"]);
}

#[test]
fn writing_large_classes() {
    let machine = lang(r#"regex(r"\w{10000}")"#).to_machine();
    assert!(machine.write(Target::Dot).unwrap_err().to_string().contains("ranges to write out"));

    let arms = each(5_000, |n| format!("'\\u{{{:X}}}' => {n},", 0x1_0000 + 2 * n));
    let rows = each(5_000, |n| format!("{n} {{}}"));
    let machine = definition(&format!("dfa A {{ start s; s {{ {arms} }} {rows} }}")).to_machine();
    assert!(machine.write(Target::Mermaid).unwrap().lines().count() > 5_000);
}

#[test]
fn endless_errors() {
    let events = each(5_000, |n| format!("E{n} = '\\u{{{:X}}}',", 0x1_0000 + n));
    let arms = each(5_000, |n| format!("F{n} => s,"));
    for text in [
        each(5_000, |n| format!("let A{n} = 'a'; let B{n} = C{n};\n")),
        format!("dfa A {{ alphabet {events}; start s; s {{ {arms} }} }}"),
        format!("grammar A {{ {} }}", each(5_000, |n| format!("N{n} -> M{n};\n"))),
    ] {
        let module = Source::new("test.dfa", text).check(Overrides::default());
        assert_eq!(module.diagnostics.len(), 100);
    }
    let name = "a".repeat(100_000);
    refused(&format!("let {name}b = 'a'; lang A = {name}c;"), &["unknown item"]);
}

#[test]
fn a_note_far_from_its_error() {
    let text = format!("let a = 'a';{}  let a = 'b';", "\n".repeat(100_000));
    refused(&text, &["test.dfa:100001:7", "line 1: it is first defined here"]);
}

#[test]
fn examples_that_are_long_or_far_apart() {
    let lengths = |expr| {
        let words = lang(expr).minimal().examples(Limits::default()).take(3);
        words.map(|word| word.unwrap().symbols().len()).collect::<Vec<_>>()
    };
    assert_eq!(lengths("'a'.repeat(20000).star()"), [0, 20_000, 40_000]);
    assert_eq!(
        lengths("('a'.repeat(0..20000) + 'b').star() + 'a'.repeat(20000)"),
        [20_000, 20_001, 20_002]
    );
}
