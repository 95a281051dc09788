//! JSON, Mermaid and TikZ from the command, and the formats that are refused by name.

use std::process::Command;

use crate::harness::{Folder, arden};

const JSON: &str = r#"{"start": "p", "accept": ["q"], "transitions": {"p": {"a": "q"}}}"#;
const CHART: &str = "stateDiagram-v2\n[*] --> p\np --> q : a\nq --> [*]\n";

#[test]
fn a_search_takes_json_and_mermaid_only_if_asked() {
    let broken = CHART.replace(": a", ": a b");
    let folder = Folder::new()
        .with("one.json", JSON.replace("\"a\"", "\"a b\""))
        .with("two.mmd", &broken)
        .with("three.md", format!("# Notes\n```mermaid\n{broken}```\n"))
        .with("README.md", "# Layers\n```mermaid\ngraph TD\ncli --> core\n```\n")
        .with("plain.md", "Only text.");
    assert_eq!(folder.run(&["check", "."]).code, 0);
    folder.run(&["check", ".", "--from", "json"]).fails_with(&["one.json:1:55"]);
    let run = folder.run(&["check", ".", "--from", "mermaid"]);
    assert!(!run.stderr.contains("README") && !run.stderr.contains("plain"), "{run:?}");
    run.fails_with(&["two.mmd:3:11", "three.md:5:11"]);
}

#[test]
fn standard_input_is_told_by_its_text() {
    for text in [JSON, CHART] {
        assert_eq!(Folder::new().feed(&["regex", "-"], text.as_bytes()).ok(), "^a$\n");
    }
}

#[test]
fn a_name_chooses_among_the_diagrams_of_a_document() {
    let other = CHART.replace(": a", ": b");
    let text = format!("# First\n```mermaid\n{CHART}```\n# Second\n```mermaid\n{other}```\n");
    let folder = Folder::new().with("notes.md", text);
    folder.run(&["regex", "notes.md"]).fails_with(&["2 diagrams", "--name", "Second"]);
    assert_eq!(folder.run(&["regex", "notes.md", "--name", "Second"]).ok(), "^b$\n");
}

#[test]
fn other_formats_are_refused_by_name() {
    let tikz = arden(&["convert", "div3.dfa", "--to", "tikz"]).ok();
    for (name, text, format) in [
        ("a.tex", &*tikz, "TikZ"),
        ("a.puml", "@startuml\n[*] --> p\np --> q : a, b\n@enduml\n", "PlantUML"),
        ("a.scxml", "<?xml version=\"1.0\"?>\n<scxml><state id=\"p\"/></scxml>", "SCXML"),
        ("a.drawio", "<mxfile><diagram/></mxfile>", "draw.io"),
        ("a.att", "0\t1\ta\ta\n1\t1\tb\tb\n1\n", "AT&T"),
        ("a.txt", "0 1 a\n1 0.5\n", "AT&T"),
    ] {
        Folder::new().with(name, text).run(&["regex", name]).fails_with(&[format, name]);
    }
}

#[test]
fn a_chart_too_large_for_mermaid_comes_with_a_warning() {
    let run = arden(&["convert", "-e", "'a'.repeat(500..=500)", "--to", "mermaid"]);
    assert!(run.code == 0 && run.stderr.starts_with("warning: the chart has 501 edges"), "{run:?}");
}

#[test]
fn to_tikz() {
    insta::assert_snapshot!(arden(&["convert", "div3.dfa", "--to", "tikz"]).ok());
}

#[test]
#[ignore = "needs pdflatex and TikZ"]
fn latex_compiles_the_pictures() {
    let odd = r#"digraph { i [shape=point]; j [shape=point]; "é & q₁" [peripheries=2]
        i -> "a_b^{c}"; j -> "%\\ #1 $~"
        "a_b^{c}" -> "%\\ #1 $~" [label="ε, 'λ', '😀'"]
        "%\\ #1 $~" -> "é & q₁" [label="'!'-'/', '[', ']', '{', '\\\\', '_', '^', '~', '`', '<'"] }"#;
    let folder = Folder::new().with("odd.dot", odd);
    let inputs: [&[&str]; 4] = [
        &["div3.dfa"],
        &["odd.dot"],
        &["-e", r#"regex("[ -~]*") & !contains("a%b")"#],
        &["-e", r#"regex("[ab]*a[ab]{3}")"#, "--minimize"],
    ];
    let pictures =
        inputs.map(|input| folder.run(&[&["convert", "--to", "tikz"], input].concat()).ok());
    let document = format!(
        "\\documentclass{{article}}\\usepackage{{tikz}}\\usetikzlibrary{{automata}}\n\
         \\tracinglostchars=3\\begin{{document}}\n{}\\end{{document}}\n",
        pictures.join("\n"),
    );
    let folder = folder.with("all.tex", document);
    let output = Command::new("pdflatex")
        .args(["-interaction=nonstopmode", "-halt-on-error", "all.tex"])
        .current_dir(folder.path(""))
        .output()
        .expect("pdflatex is installed");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
}
