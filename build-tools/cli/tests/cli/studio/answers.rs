//! What the server says about an automaton.

use serde_json::{Value, json};

use super::Studio;
use crate::harness::{DIV3, Folder};

fn plan(text: &str, item: &str) -> Value {
    json!({ "text": text, "item": item, "dialect": "rust", "simplify": true, "places": {} })
}

fn with(mut question: Value, key: &str, value: Value) -> Value {
    question[key] = value;
    question
}

#[test]
fn an_error_has_its_place_in_the_text_and_in_the_drawing() {
    let text = "// 🦀\ndfa A { start p; accept p; p { 'a' => p, 'a' => q } q {} }";
    let checked = Studio::new().ask("check", &json!({ "text": text, "item": "" }));
    let units: Vec<_> = text.encode_utf16().collect();
    let from = checked["problems"][0]["span"][0].as_u64().unwrap() as usize;
    assert!(String::from_utf16(&units[from..]).unwrap().starts_with("'a' => q"));
    let edges = &checked["graph"]["edges"];
    assert_eq!([&edges[0]["fault"], &edges[1]["fault"]], [&Value::Null, &json!("error")]);
}

#[test]
fn a_new_state_leaves_the_others_where_they_are() {
    let studio = Studio::new();
    let graph = studio.ask("check", &json!({ "text": DIV3, "item": "" }))["graph"].clone();
    let question = with(graph, "places", json!({ "r0": [5, 7], "r1": [5, 200] }));
    let centres = studio.ask("draw", &with(question, "asFile", false.into()))["centres"].clone();
    let centres: Vec<[f64; 2]> = serde_json::from_value(centres).unwrap();
    assert_eq!(centres, [[5.0, 7.0], [5.0, 200.0], [135.0, 200.0]]);
}

#[test]
fn a_word_is_followed_through_sets_words_and_events() {
    let studio = Studio::new();
    let trace = |text, word| {
        let answer = studio.ask("trace", &json!({ "text": text, "item": "A", "word": word }));
        let stops = answer["stops"].as_array().unwrap().iter();
        let stops: Vec<_> = stops.map(|stop| json!([stop["states"], stop["edges"]])).collect();
        json!([stops, answer["isAccepted"]])
    };
    let nfa = r#"nfa A { start p; accept r; p { "" => q } q { "ab" => r } r {} }"#;
    let path = json!([[["p", "q"], [["p", "q"]]], [[], []], [["r"], [["q", "r"]]]]);
    assert_eq!(trace(nfa, "ab"), json!([path, true]));
    let events = "dfa A { alphabet Go = 'g'; start p; accept q; p { Go => q } q {} }";
    assert_eq!(trace(events, "Go")[1], true);
    assert_eq!(trace(events, "Go, Go"), trace(events, "gg"));
}

#[test]
fn bridges_and_circles_are_found() {
    let text = "dfa A { start a; accept d; a { 'a' => b } b { 'b' => c, 'd' => d } c { 'b' => b, 'c' => c } d {} }";
    assert_eq!(
        Studio::new().ask("structure", &plan(text, "A")),
        json!({ "bridges": ["b"], "circles": [["b", "c"]], "common": ["c"] }),
    );
}

#[test]
fn an_order_by_hand_gives_what_the_command_gives() {
    let studio = Studio::new();
    let hand = |order| studio.ask("hand", &with(plan(DIV3, "Div3"), "order", order));
    let partly = hand(json!(["r1"]));
    assert_eq!(partly["slide"]["states"], json!(["start", "r0", "r2", "end"]));
    assert_eq!(partly["result"], Value::Null);
    let regex = studio.folder.run(&["regex", "div3.dfa", "--bare", "--order", "r1,r0,r2"]).ok();
    assert_eq!(hand(json!(["r1", "r0", "r2"]))["result"]["bare"], regex.trim());
}

#[test]
fn limits_are_kept_and_named() {
    let studio = Studio::new();
    let long = plan(r#"lang A = regex("a{60}");"#, "A");
    assert_eq!(studio.ask("regex", &long)["bare"], "a{60}");
    assert!(studio.refusal("steps", &long).contains("61 states"));
    let checked = studio.ask("check", &plan(r#"lang A = regex("a{300}");"#, "A"));
    assert_eq!([&checked["states"], &checked["graph"]], [&json!(301), &Value::Null]);
    let studio = Studio::start(Folder::new(), &["--max-regex-len", "5"]);
    assert!(studio.refusal("regex", &plan(DIV3, "Div3")).contains("longer than 5"));
}

#[test]
fn a_drawing_that_accepts_nothing_is_told_apart() {
    let studio = Studio::new();
    let is_empty = |text| studio.ask("regex", &plan(text, "A"))["acceptsNothing"] == true;
    assert!(is_empty("dfa A { start p; accept; p {} }"));
    assert!(is_empty("dfa A { start p; accept q; p {} q {} }"));
    assert!(!is_empty("dfa A { start p; accept p; p {} }"));
}
