//! Large and deep files. A reader that took quadratic time would not finish these.

use arden_formats::{Format, Labels};

use crate::dot::{between, digraph};
use crate::harness::{ENDS_IN_AB, File, JFLAP};
use crate::table::csv;

const DEPTH: usize = 10_000;

fn nested(open: &str, inside: &str, close: &str) -> String {
    format!("{}{inside}{}", open.repeat(DEPTH), close.repeat(DEPTH))
}

#[test]
fn deep_nesting_overflows_no_stack() {
    let note = nested("<note>", "", "</note>");
    File::new(Format::Jflap, JFLAP.replace("<note>", &format!("{note}<note>"))).is(ENDS_IN_AB);
    digraph(&nested("subgraph {", "", "}")).fails("nested more than", "{");
    digraph(&nested("p -> {", "q", "}")).fails("nested more than", "{");
    between(&format!("p -> q [label=<{}>]", nested("<b>", "a", "</b>"))).is("a");
    for labels in [Labels::List, Labels::Regex, Labels::Textbook] {
        for label in [nested("(", "a", ")"), nested("[", "a", "]"), nested("(a", "", ")*")] {
            assert!(between(&format!("p -> q [label=\"{label}\"]")).labels(labels).read().is_err());
        }
    }
    for (open, close) in [("[", "]"), ("{\"a\":", "}")] {
        let error = File::new(Format::Json, nested(open, "1", close)).read().unwrap_err().0;
        assert!(error.message.contains("nesting"), "{error}");
    }
    let chart = nested("subgraph g\n", "i[ ] --> p -->|a| q(((q)))\n", "end\n");
    File::new(Format::Mermaid, format!("graph LR\n{chart}")).is("a");
    let regex = format!(
        "<structure><type>re</type><expression>{}</expression></structure>",
        nested("(", "a", ")")
    );
    assert!(File::new(Format::Jflap, regex).read().is_err());
    assert!(csv(format!(",a\n->*p,{}", nested("{", "p", "}"))).read().is_err());
}

#[test]
fn entities_of_the_file_are_not_expanded() {
    let doctype = r#"<!DOCTYPE structure [<!ENTITY a "aa"><!ENTITY b "&a;&a;"><!ENTITY c SYSTEM "other.xml">]>"#;
    for entity in ["&b;", "&c;"] {
        let text =
            JFLAP.replace("<structure>", &format!("{doctype}<structure>")).replace("&#97;", entity);
        File::new(Format::Jflap, text).fails("unknown entity", entity);
    }
}

#[test]
fn little_text_cannot_make_endless_edges() {
    let nodes: String = (0..2_000).map(|n| format!("n{n} ")).collect();
    digraph(&format!("{{{nodes}}} -> {{{nodes}}}")).fails("more than 2000000 transitions", "->");
    let group = nodes.trim().replace(' ', " & ");
    File::new(Format::Mermaid, format!("graph LR\n{group} --> {group}"))
        .fails("transitions", "-->");
    let list = format!("{:?}", (0..2_000).collect::<Vec<_>>());
    let json = format!(r#"{{"transitions": [{{"from": 0, "on": {list}, "to": {list}}}]}}"#);
    File::new(Format::Json, json).fails("more than 2000000 transitions", "1000");
    let label = format!("\"{}\"", "a".repeat(2_000));
    between(&format!("p -> {{{nodes}}} [label={label}]")).fails("transitions", &label);
    let class = |n| format!(r#"p -> q [label="[\w\x{{F{n:04}}}]"];"#);
    let classes = between(&(0..3_000).map(class).collect::<String>()).labels(Labels::Regex);
    assert!(classes.read().unwrap_err().0.to_string().contains("transitions"));
    assert!(between(r#"p -> q [label="(a{999}){999}"]"#).labels(Labels::Regex).read().is_err());
}

#[test]
fn fifty_thousand_states() {
    const COUNT: usize = 50_000;
    let each = |line: fn(usize, usize) -> String| {
        (0..COUNT).map(|n| line(n, (n + 1) % COUNT)).collect::<String>()
    };
    let jflap = each(|n, next| {
        format!(
            r#"<state id="{n}" name="q"/><transition><from>{n}</from><to>{next}</to><read>a</read></transition>"#
        )
    });
    let files = [
        File::new(Format::Jflap, format!("<structure>{jflap}</structure>")),
        digraph(&each(|n, next| format!("{n} -> {next} [label=a];"))),
        csv(",a\n".to_owned() + &each(|n, next| format!("{n},{next}\n"))),
        csv("from,on,to\n".to_owned() + &each(|n, next| format!("{n},a,{next}\n"))),
        File::new(
            Format::Mermaid,
            "graph LR;".to_owned() + &each(|n, next| format!("{n} -- a --> {next};")),
        ),
        File::new(
            Format::Mermaid,
            "stateDiagram\n".to_owned() + &each(|n, next| format!("{n} --> {next}: a;")),
        ),
        File::new(
            Format::Json,
            format!("{{edges: [{}]}}", each(|n, next| format!("[{n}, 'a', {next}],"))),
        ),
    ];
    for file in files {
        let automaton = file.start("0").accept("1").ok().machine.automaton;
        assert_eq!((automaton.states().len(), automaton.edges().len()), (COUNT, COUNT));
    }
}
