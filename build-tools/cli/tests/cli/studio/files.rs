//! Files that the page opens and downloads.

use serde_json::{Value, json};

use super::{Studio, receive};
use crate::harness::{DIV3, Folder};

pub(super) const HOMEWORK: &str =
    include_str!("../../../../../examples/imported/automata/homework.jff");

fn upload(name: &str, bytes: impl AsRef<[u8]>) -> Value {
    json!({ "name": name, "bytes": bytes.as_ref() })
}

/// The question that `upload` leaves open, and the values that it offers.
#[track_caller]
fn query(studio: &Studio, upload: &Value) -> (Value, Vec<Value>) {
    let problem = receive(studio.post("import", &upload.to_string())).json(422);
    assert!(!problem.to_string().contains("--"), "{problem}");
    let choices = problem["query"]["choices"].as_array().unwrap();
    (problem["query"].clone(), choices.iter().map(|choice| choice[0].clone()).collect())
}

#[test]
fn another_format_opens_as_dfa_text() {
    let table = "state,a\n->*even,odd\nodd,even\n";
    let studio = Studio::start(Folder::new().with("pairs.csv", table), &["pairs.csv"]);
    let text = studio.folder.run(&["convert", "pairs.csv", "--to", "dfa"]).ok();
    assert_eq!(studio.ask("open", &json!({}))["document"]["text"], text);
    assert_eq!(studio.ask("import", &upload("pairs.csv", table))["text"], text);
}

#[test]
fn a_code_page_is_never_guessed() {
    let (studio, mut file) = (Studio::new(), upload("a.dfa", b"lang A = '\xE9';"));
    assert_eq!(query(&studio, &file).0["setting"], "encoding");
    file["encoding"] = "windows-1251".into();
    assert_eq!(studio.ask("import", &file)["text"], "lang A = 'й';");
}

#[test]
fn a_label_is_asked_about_with_the_readings_that_suit_the_whole_file() {
    let studio = Studio::new();
    let (asked, readings) = query(&studio, &upload("homework.jff", HOMEWORK));
    assert_eq!([&asked["setting"], &asked["subject"]], ["labels", "+,-"]);
    assert_eq!(readings, ["literal", "list", "events"]);

    // By itself `a,b` could be a regex too, but `(0` could not.
    let file = HOMEWORK.replace("+,-", "a,b").replace("0-9", "(0");
    assert_eq!(query(&studio, &upload("a.jff", file)).1, ["literal", "events"]);
}

#[test]
fn a_sign_like_epsilon_is_offered_as_epsilon() {
    let (studio, mut file) = (Studio::new(), upload("a.csv", "state,a,∈\n->p,p,q\n*q,q,\n"));
    assert_eq!(query(&studio, &file).0["epsilon"], "∈");
    file["epsilon"] = json!(["∈"]);
    assert!(studio.ask("import", &file)["text"].as_str().unwrap().contains(r#""" => q"#));
}

#[test]
fn one_of_a_documents_diagrams_is_chosen() {
    let section = |title, symbol| {
        format!(
            "# {title}\n```mermaid\nstateDiagram-v2\n[*] --> p\np --> p: {symbol}\np --> [*]\n```\n"
        )
    };
    let (studio, mut file) =
        (Studio::new(), upload("a.md", section("One", 'a') + &section("Two", 'b')));
    assert_eq!(query(&studio, &file).1, ["One", "Two"]);
    file["item"] = "Two".into();
    assert!(studio.ask("import", &file)["text"].as_str().unwrap().contains("'b' => p"));

    let mut file =
        upload("a.md", section("One", 'a') + "\n| state | b |\n|---|---|\n| ->*p | p |\n");
    assert_eq!(query(&studio, &file).1, ["mermaid", "csv"]);
    file["format"] = "csv".into();
    assert!(studio.ask("import", &file)["text"].as_str().unwrap().contains("'b' => p"));
}

#[test]
fn json_opens_too() {
    let file = r#"{ "states": ["p"], "alphabet": ["a"], "start": "p", "accept": ["p"],
        "transitions": { "p": { "a": "p" } } }"#;
    let opened = Studio::new().ask("import", &upload("a.json", file));
    assert!(opened["text"].as_str().unwrap().contains("p { 'a' => p }"));
}

#[test]
fn missing_marks_are_asked_for_one_after_the_other() {
    let (studio, mut file) = (Studio::new(), upload("a.dot", r#"digraph { p -> q [label=a] }"#));
    for (setting, answer) in [("start", json!("p")), ("accept", json!(["q"]))] {
        let (asked, states) = query(&studio, &file);
        assert_eq!(asked["setting"], setting);
        assert_eq!(states, ["p", "q"]);
        file[setting] = answer;
    }
    assert!(studio.ask("import", &file)["text"].as_str().unwrap().contains("accept q;"));
}

#[test]
fn the_importers_warnings_come_with_the_text() {
    let opened = Studio::new().ask("import", &upload("a.csv", "state,a\n->*p,p\nlost,p\n"));
    assert!(opened["warnings"][0].as_str().unwrap().contains("`lost` cannot be reached"));
}

#[test]
fn a_broken_file_is_refused_with_its_line() {
    let file = upload("a.jff", HOMEWORK.replace("<to>2", "<to>7"));
    assert!(Studio::new().refusal("import", &file).contains("`7` (line 10)"));
}

#[test]
fn a_jflap_file_keeps_its_positions_if_they_are_a_drawing() {
    let studio = Studio::new();
    let places = |from: &str, to: &str| {
        let mut file = upload("a.jff", HOMEWORK.replace(from, to));
        file["labels"] = "list".into();
        studio.ask("import", &file)["places"].clone()
    };
    let row = json!({ "A/q0": [80.0, 80.0], "A/q1": [200.0, 80.0], "A/q2": [320.0, 80.0] });
    assert_eq!(places("", ""), row);
    // States that stand too close are spread evenly.
    assert_eq!(places("200.0", "130.0")["A/q2"], json!([640.0, 160.0]));
    for no_drawing in ["80.0", "NaN", "1e300"] {
        assert_eq!(places("200.0", no_drawing), json!({}));
    }
}

#[test]
fn a_download_opens_again_and_jflap_gets_the_positions() {
    let studio = Studio::new();
    let places = json!({ "r0": [0, 0], "r1": [-100, 150], "r2": [100, 150] });
    let export = |format| {
        let question = json!({ "text": DIV3, "item": "Div3", "format": format, "places": places });
        studio.ask("export", &question)["text"].as_str().unwrap().to_owned()
    };
    let open = |name, format| studio.ask("import", &upload(name, export(format)));
    for (name, format) in [("a.dot", "dot"), ("a.csv", "csv"), ("a.mmd", "mermaid")] {
        let opened = open(name, format);
        assert!(opened["text"].as_str().unwrap().contains("r1 { '0' => r2"), "{opened}");
    }
    assert_eq!(open("a.jff", "jff")["places"]["A/r0"], json!([180.0, 80.0]));
    assert!(export("tikz").contains("tikzpicture"));
}
