//! A change to the drawing changes only its own part of the text.

use serde_json::{Value, json};

use super::Studio;

const KEPT: &str = r#"// The rules.
let other = "b";

/// About A.
#[dfa(effort = "fast")]
pub nfa A {
    alphabet class(r"\p{L}") | '0'..='9';
    start p;
    accept p, q; // both
    /// About p.
    p { class(r"\p{Greek}") => q, _ => p }
    q {
        'p' => p, // back
        'q' => q,
    }
}

dfa B { start p; accept p; p {} }
assert B <= A | other;
"#;

/// The answer to the last of `edits`, each made on what the one before left.
#[track_caller]
fn edit(studio: &Studio, text: &str, edits: &[Value]) -> Value {
    edits.iter().fold(json!({ "text": text }), |last, edit| {
        studio.ask("edit", &json!({ "text": last["text"], "item": "A", "edit": edit }))
    })
}

fn arrow(from: &str, label: &str, to: &str) -> Value {
    json!({ "kind": "setEdge", "from": from, "label": label, "to": to })
}

#[test]
fn everything_else_in_the_text_stays() {
    let studio = Studio::new();
    let mark = |kind, state, on| json!({ "kind": kind, "state": state, "on": on });
    let unlink = |from, to| json!({ "kind": "removeEdge", "from": from, "to": to });
    let cases: [(Value, &[(&str, &str)]); 9] = [
        (json!({ "kind": "addState" }), &[("    }\n}", "    }\n    q0 {}\n}")]),
        (mark("accept", "p", false), &[("accept p, q;", "accept q;")]),
        (mark("accept", "q", false), &[("accept p, q;", "accept p;")]),
        (mark("start", "q", true), &[("start p;\n", "start p, q;\n")]),
        (arrow("q", "a-f, 1", "p"), &[("'p' => p", "'a'..='f' | '1' => p")]),
        (unlink("p", "p"), &[(", _ => p }", " }")]),
        (unlink("q", "q"), &[("        'q' => q,\n", "")]),
        (unlink("q", "p"), &[("'p' => p, //", "//")]),
        (
            json!({ "kind": "rename", "state": "q", "name": "é" }),
            &[("p, q;", "p, é;"), ("=> q", "=> é"), ("    q {", "    é {")],
        ),
    ];
    for (change, differences) in cases {
        let answer = edit(&studio, KEPT, std::slice::from_ref(&change));
        let expected =
            differences.iter().fold(KEPT.to_owned(), |text, (old, new)| text.replace(old, new));
        assert_eq!(answer["text"].as_str().unwrap(), expected, "{change}");
        assert_eq!(answer["losesComment"], false, "{change}");
    }
}

#[test]
fn a_removed_state_takes_its_arrows_and_says_if_it_takes_a_comment() {
    let studio = Studio::new();
    let remove = |text| edit(&studio, text, &[json!({ "kind": "removeState", "state": "q" })]);
    let answer = remove(KEPT);
    let rest = "    accept p; // both\n    /// About p.\n    p { _ => p }\n}\n\ndfa B";
    assert!(answer["text"].as_str().unwrap().contains(rest), "{answer:#}");
    assert_eq!(answer["losesComment"], true);

    let answer = remove(r#"nfa A { start q; accept; p { 'a' => q, 'b' => q } q { "//" => p } }"#);
    assert_eq!(answer["text"], "nfa A { start; accept; p {} }");
    assert_eq!(answer["losesComment"], false);
}

#[test]
fn blank_paper_grows_into_tidy_text() {
    let add = json!({ "kind": "addState" });
    let edits = [
        add.clone(),
        add,
        arrow("q0", "a", "q1"),
        arrow("q0", "other", "q0"),
        json!({ "kind": "accept", "state": "q1", "on": true }),
        json!({ "kind": "start", "state": "q1", "on": true }),
    ];
    let expected =
        "dfa A {\n    start q1;\n    accept q1;\n    q0 { 'a' => q1, _ => q0 }\n    q1 {}\n}";
    assert_eq!(edit(&Studio::new(), "dfa A {}", &edits)["text"], expected);
}

#[test]
fn a_label_reads_back_as_it_was_typed() {
    let studio = Studio::new();
    let (chars, bytes) = ("", "alphabet 0..=255;");
    for (alphabet, typed, pattern, shown) in [
        (chars, "0,1", "'0' | '1'", "0, 1"),
        (chars, "a-z, -, <", "'a'..='z' | '-' | '<'", "a-z, -, <"),
        (chars, "',', ' ', '_', 'ε'", "',' | ' ' | '_' | 'ε'", "',', ' ', '_', 'ε'"),
        (chars, r#"eps, "a,b""#, r#""" | "a,b""#, r#"ε, "a,b""#),
        (chars, "a, b, ..., f", "'a' | 'b'..='f'", "a, b-f"),
        (chars, "epsilon", r#""""#, "ε"),
        (chars, "0..9, a–f", "'0'..='9' | 'a'..='f'", "0-9, a-f"),
        (chars, "'Λ', '['", "'Λ' | '['", "'Λ', '['"),
        (chars, "_", "_", "other"),
        (chars, "'!'..='/'", "'!'..='/'", "'!'..='/'"),
        (chars, r"[^a,], \d", r#"class(r"[^a,]") | class(r"\d")"#, r"[^a,], \d"),
        (bytes, "a, 0x05", "b'a' | 0x05", "a, 0x05"),
        ("alphabet Open = 'o', a = 'x';", "Open, a", "Open | a", "Open, a"),
    ] {
        let text = |row: &str| format!("nfa A {{ {alphabet} start p; accept p; p {{{row}}} }}");
        let expected = text(&format!(" {pattern} => p "));
        for label in [typed, shown] {
            assert_eq!(edit(&studio, &text(""), &[arrow("p", label, "p")])["text"], expected);
        }
        let checked = studio.ask("check", &json!({ "text": expected, "item": "A" }));
        assert_eq!(checked["problems"], json!([]));
        assert_eq!(checked["graph"]["edges"][0]["label"], shown);
    }
}

#[test]
fn what_has_no_one_meaning_is_refused() {
    let studio = Studio::new();
    let rename = |name| json!({ "kind": "rename", "state": "p", "name": name });
    for (change, message) in [
        (arrow("p", "01", "q"), "or a word in quotes"),
        (arrow("p", "a,", "q"), "a symbol is missing"),
        (arrow("p", "'a' => p", "q"), "is not one symbol"),
        (arrow("p", "'a' // b", "q"), "is not one symbol"),
        (arrow("p", "a, 'z'..='a'", "q"), "`'z'..='a'` is not one symbol"),
        (arrow("p", "a", "nowhere"), "no state `nowhere`"),
        (rename("q"), "already"),
        (rename("a b"), "is not a valid name for a state"),
        (rename("<b>"), "is not a valid name for a state"),
    ] {
        let refusal = studio.refusal("edit", &json!({ "text": KEPT, "item": "A", "edit": change }));
        assert!(refusal.contains(message), "{change}: {refusal}");
    }
    let broken = json!({ "text": "dfa A { p { 'a' p } }", "item": "A", "edit": rename("r") });
    assert!(studio.refusal("edit", &broken).contains("syntax errors"));
}

#[test]
fn a_lang_or_a_grammar_is_drawn_on_as_a_copy() {
    let studio = Studio::new();
    for text in [r#"lang A = ends_with("ab");"#, "grammar A { S -> 'a' S | 'b'; }"] {
        let checked = studio.ask("check", &json!({ "text": text, "item": "A" }));
        assert!(checked["graph"]["nodes"].is_array() && checked["isEditable"] == false);

        let copied = edit(&studio, text, &[json!({ "kind": "copy" })]);
        let both = copied["text"].as_str().unwrap();
        assert!(both.starts_with(text));
        let claim = json!({ "text": format!("{both} assert A == ACopy;"), "item": copied["item"] });
        let checked = studio.ask("check", &claim);
        assert_eq!([&checked["problems"], &checked["isEditable"]], [&json!([]), &json!(true)]);
    }
}
