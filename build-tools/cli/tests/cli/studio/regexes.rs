//! A regex that the user types, compared with the drawing or drawn itself.

use serde_json::{Value, json};

use super::Studio;
use crate::harness::DIV3;

fn question(text: &str, item: &str, regex: &str, dialect: &str) -> Value {
    json!({ "text": text, "item": item, "regex": regex, "dialect": dialect, "whole": true })
}

#[test]
fn the_drawings_own_regex_is_equal_in_every_dialect() {
    let studio = Studio::new();
    for dialect in studio.ask("open", &json!({}))["dialects"].as_array().unwrap() {
        let plan = json!({ "text": DIV3, "item": "Div3", "dialect": dialect, "simplify": true });
        let regex = studio.ask("regex", &plan)["anchored"].clone();
        let own = question(DIV3, "Div3", regex.as_str().unwrap(), dialect.as_str().unwrap());
        assert_eq!(studio.ask("equiv", &own)["isEqual"], true, "{dialect}");
    }
}

#[test]
fn a_word_that_differs_can_be_traced_even_if_it_cannot_be_typed() {
    let studio = Studio::new();
    let mut search = question(DIV3, "Div3", "^(0|1(01*0)*1)*$", "python");
    search["whole"] = false.into();
    let difference = studio.ask("equiv", &search)["difference"].clone();
    assert_eq!(difference, json!({ "word": r#""\n""#, "symbols": [10], "isInDrawing": false }));
    let trace = json!({ "text": DIV3, "item": "Div3", "word": "", "symbols": [10] });
    assert_eq!(studio.ask("trace", &trace)["stops"][1]["isStuck"], true);

    let events = "dfa A { alphabet Go = 'g'; start p; accept p; p { Go => p } }";
    let answer = studio.ask("equiv", &question(events, "A", "g?", "rust"));
    assert_eq!(answer["difference"]["word"], "[Go, Go]");
    let answer = studio.ask("equiv", &question(events, "A", r"(?-u)g*|\xFF", "rust"));
    assert_eq!(
        [&answer["isEqual"], &answer["difference"]["symbols"]],
        [&json!(false), &json!(null)]
    );
}

#[test]
fn a_regex_in_the_wrong_notation_is_pointed_to_the_right_one() {
    let studio = Studio::new();
    let answer = studio.ask("equiv", &question(DIV3, "Div3", "(0+1(01*0)*1)*", "rust"));
    assert_eq!([&answer["isEqual"], &answer["equalIn"]], [&json!(false), &json!("textbook")]);
    let answer = studio.ask("equiv", &question(DIV3, "Div3", "(0|1(01*0)*1)*", "textbook"));
    assert_eq!(answer["equalIn"], "rust");
    assert_eq!(answer["warnings"][0]["message"], "`|` is read as an ordinary symbol");
    let refusal = studio.refusal("equiv", &question(DIV3, "Div3", r"(é)\1", "pcre"));
    assert!(refusal.contains("at character 4"), "{refusal}");
}

#[test]
fn a_regex_is_drawn_on_blank_paper_or_beside_the_drawing() {
    let studio = Studio::new();
    let edit = |text: &str, item: &str, regex: &str| {
        let edit = json!({ "kind": "fromRegex", "regex": regex, "dialect": "rust", "whole": true });
        json!({ "text": text, "item": item, "edit": edit })
    };
    let filled = studio.ask("edit", &edit("dfa A {\n}\n", "A", "a+"));
    let body = "start q0;\n    accept q1;\n    q0 { 'a' => q1 }\n    q1 { 'a' => q1 }";
    assert_eq!(filled["text"], format!("dfa A {{\n    {body}\n}}\n"));

    let (mut text, mut item) = (DIV3.to_owned(), "Div3");
    for (regex, name) in [("(?i)a.b", "FromRegex"), ("[a&&b]", "FromRegex2")] {
        let added = studio.ask("edit", &edit(&text, item, regex));
        assert_eq!(added["item"], name);
        (text, item) = (added["text"].as_str().unwrap().to_owned(), name);
        assert_eq!(studio.ask("equiv", &question(&text, item, regex, "rust"))["isEqual"], true);
    }
    assert!(text.starts_with(DIV3.trim_end()));
    assert!(studio.refusal("edit", &edit(DIV3, "Div3", "a{300}")).contains("301 states"));
}
