//! The crate `arden-build`. This file is frozen: never edit it.

use std::fmt::{Debug, Display};
use std::fs;

use arden_build::{Builder, Error, Format, Labels};

use super::implements;

/// Compiles one file, and returns the `REGEX` of the item that it becomes.
fn compile(builder: Builder, text: &[u8], item: &str) -> Result<regex::Regex, Error> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("my-rule.txt");
    fs::write(&path, text).unwrap();
    builder.file(&path).out_dir(folder.path()).compile()?;
    let rust = fs::read_to_string(folder.path().join("arden/my-rule.rs")).unwrap();
    assert!(rust.contains(&format!("struct {item};")), "{rust}");
    let constant = regex::Regex::new(r#"const REGEX:[^=]*=\s*r?#*"([^"]*)""#).unwrap();
    Ok(regex::Regex::new(&constant.captures(&rust).unwrap()[1]).unwrap())
}

#[test]
fn types() {
    implements!(Builder: Clone + Debug + Default);
    implements!(Error: Debug + Display + std::error::Error);
    implements!(Format, Labels: Copy + Debug + Eq);
    assert!(Builder::new().compile().is_err());
}

#[test]
fn formats() {
    let jflap = r#"<structure><type>fa</type><automaton>
        <state id="0" name="p"><initial/></state><state id="1" name="q"><final/></state>
        <transition><from>0</from><to>1</to><read>a</read></transition>
        </automaton></structure>"#;
    let dot = "digraph { s [shape=point]; q [shape=doublecircle]; s -> p; p -> q [label=a] }";
    for (format, name, text) in [
        (Format::Dfa, "dfa", "pub lang MyRule = 'a';"),
        (Format::Jflap, "jff", jflap),
        (Format::Dot, "dot", dot),
        (Format::Csv, "csv", "state,a\n->p,q\n*q,-\n"),
        (Format::Tsv, "tsv", "state\ta\n->p\tq\n*q\t-\n"),
    ] {
        assert!(Format::ALL.contains(&format) && format.name() == name);
        let regex = compile(Builder::new().from(format), text.as_bytes(), "MyRule").unwrap();
        assert!(regex.is_match("a") && !regex.is_match("aa"), "{name}");
    }
}

#[test]
fn import_options() {
    let builder = Builder::new().from(Format::Dot).start(["p"]).accept([String::from("q")]);
    let dot = |label| format!("digraph {{ p -> q [label=\"{label}\"] }}").into_bytes();
    for (labels, name, label, accepted, rejected) in [
        (Labels::Literal, "literal", "a,b", "a,b", "a"),
        (Labels::List, "list", "a, 0-9", "5", "0-9"),
        (Labels::Regex, "regex", "a+b", "aab", "a"),
        (Labels::Textbook, "textbook", "a+b", "a", "aab"),
        (Labels::Events, "events", "open, close", "o", "open"),
    ] {
        assert!(Labels::ALL.contains(&labels) && labels.name() == name);
        let regex = compile(builder.clone().labels(labels), &dot(label), "MyRule").unwrap();
        assert!(regex.is_match(accepted) && !regex.is_match(rejected), "{name}");
    }
    assert!(compile(builder.clone(), &dot("0-9"), "MyRule").is_err());

    let cyrillic = b"digraph { p -> q [label=\"\xFF\"] }";
    let regex = compile(builder.encoding("windows-1251").item("Ya"), cyrillic, "Ya").unwrap();
    assert!(regex.is_match("я"));
}

#[test]
fn directories() {
    let (sources, out) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let builder = Builder::default().dir(sources.path()).out_dir(out.path());
    let [web, output] = [sources.path().join("web"), out.path().join("arden/web/slug.rs")];
    fs::create_dir(&web).unwrap();
    fs::write(web.join("slug.dfa"), "pub lang Slug = 'a';").unwrap();
    fs::write(web.join("false.dfa"), "assert 'a' == 'b';").unwrap();
    assert!(builder.compile().is_err() && !output.exists());

    fs::remove_file(web.join("false.dfa")).unwrap();
    builder.compile().unwrap();
    assert!(output.exists());
}
