use arden_formats::{Format, Labels};

use crate::harness::{DOT, ENDS_IN_AB, FLOWCHART, File, MARKDOWN};

fn mermaid(text: impl AsRef<[u8]>) -> File {
    File::new(Format::Mermaid, text)
}

/// A flowchart that starts at `p` and accepts at `q`.
fn flowchart(body: &str) -> File {
    mermaid(format!("graph LR\nstart --> p((p))\nq(((q)))\n{body}"))
}

/// The same as a state diagram.
fn states(body: &str) -> File {
    mermaid(format!("stateDiagram-v2\n[*] --> p\nq --> [*]\n{body}"))
}

#[test]
fn names_and_sniffing() {
    mermaid(FLOWCHART).is(ENDS_IN_AB);
    assert_eq!(mermaid(FLOWCHART).names(), ["début", "saw a", "done"]);
    let with_preamble = format!("---\ntitle: x\n---\n%%{{init: {{}}}}%%\n{FLOWCHART}");
    mermaid(&with_preamble).is(ENDS_IN_AB);
    for text in [FLOWCHART, MARKDOWN, &with_preamble, "graph TD; a{x} --> b"] {
        assert_eq!(Format::sniff(text), Format::Mermaid, "{text}");
    }
    for text in [DOT, "graph LR {\n}", "graph\n{ a }"] {
        assert_eq!(Format::sniff(text), Format::Dot, "{text}");
    }
}

#[test]
fn every_link() {
    for link in [
        "-->|a|",
        " --> |\"a\"| ",
        "--a-->",
        " -- \"a\" ---> ",
        " -. a .-> ",
        " == a ==> ",
        "-.->|a|",
        "==>|a|",
        " e1@-->|a| ",
        "-->|#97;|",
        "-->|<b>a</b>|",
        "-->|\"`a`\"|",
    ] {
        flowchart(&format!("p{link}q")).is("a");
    }
    flowchart("p <-->|a| q").is("a(aa)*");
    flowchart("p -->|a<br/>b| p & q; p ~~~ q %% a comment").is("[ab]+");
    flowchart("p -->|$$\\epsilon$$| q").is("");
    flowchart("p --> q").fails("no label", "-->");
    flowchart("p ---|a| q").fails("no direction", "a");
    flowchart("p -->|0-9| q").fails("more than one way", "0-9");
    flowchart("p -->|0-9| q").labels(Labels::List).is("[0-9]");
    flowchart("%% arden_labels=regex\np -->|a+| q").is("a+");
}

#[test]
fn dummy_nodes() {
    for start in ["s[ ]", "s([Start])", "s(( ))", "s@{ shape: sm-circ }", "s:::hidden"] {
        let text =
            format!("flowchart TD\nclassDef hidden display: none;\n{start} --> p -->|a| q(((q)))");
        mermaid(&text).is("a");
        assert_eq!(mermaid(&text).names(), ["p", "q"]);
    }
    flowchart("p -->|a| r --> done([Accept])").is("a");
    flowchart("p -->|a| q\nsubgraph Legend\nx[ ] --> y(((accepting)))\nend\nt[Title]").is("a");
    flowchart("p -->|a| q\nremark[Look here] --> q").fails("no label", "-->");
    mermaid("graph LR\nstart((start)) -->|a| q(((q)))").fails("no start", "");
}

#[test]
fn state_diagrams() {
    states("p --> q: a; q --> q : #59;\nq --> q : ;").is("a;*");
    states("state \"Wait\" as p\nq : done\np:::x --> q : \"a, b\" %% why").is("a|b");
    states("note left of p\n  p --> q : b\nend note\nnote right of q : x\np --> q : a").is("a");
    mermaid("stateDiagram\n[*] --> p : start\np --> q : a\nclass q accepting").is("a");
    states("p --> r : a\nclass r final").fails("has the class", "r");
    states("p --> [*] : a").fails("only marks an accepting state", "a");
    states("q_reject --> [*]").fails("would make `q_reject` accept", "-->");
    states("p --> q : a\nq_reject --> [*]").accept("q").is("a");
    states("state p {\n[*] --> r\n}").fails("inside a state", "p");
    states("state f <<fork>>").fails("concurrent", "<<fork>>");
    states("p -> q").fails("expected `-->`", "-");
    states("p --> q : a / x").fails("Mealy", "a / x");
}

#[test]
fn diagrams_in_markdown() {
    mermaid(MARKDOWN).is(ENDS_IN_AB);
    let quoted: String = MARKDOWN.lines().map(|line| format!("> {line}\n")).collect();
    mermaid(&quoted).is(ENDS_IN_AB);
    mermaid(quoted.replace(": b", ": b c")).fails("more than one way", "b c");
    mermaid(format!("```mermaid\npie\n```\n````text\n{MARKDOWN}````\n{MARKDOWN}")).is(ENDS_IN_AB);

    let two = || {
        mermaid(format!(
            "{MARKDOWN}## Just a\n~~~mermaid\ngraph LR\nstart --> p -->|a| q(((q)))\n~~~"
        ))
    };
    two().fails("WordsThatEndInAb", "");
    two().with(|options| options.item = Some("JustA".into())).is("a");
}

#[test]
fn a_table_in_the_same_document_must_agree() {
    let with_table = |last| {
        mermaid(format!(
            "{MARKDOWN}\n| state | a | b |\n|-|-|-|\n| →p | q | p |\n| q | q | r |\n| *r | q | {last} |\n"
        ))
    };
    with_table("p").is(ENDS_IN_AB);
    with_table("r").fails("a table and a diagram", "");
    with_table("r").with(|options| options.format = Some(Format::Mermaid)).is(ENDS_IN_AB);
}

#[test]
fn faults_are_placed() {
    flowchart("p -->|a q\np -->|b| q").fails("never closed", "|");
    flowchart("r((r) --> q").fails("never closed with `))`", "(");
    flowchart("subgraph g\nr\nend\np -->|a| g").fails("is a subgraph", "g");
    flowchart("p -> q").fails("expected a link", "-");
    mermaid("sequenceDiagram\nA->>B: hi").fails("not an automaton", "sequenceDiagram");
}
