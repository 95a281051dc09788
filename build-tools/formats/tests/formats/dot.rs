use arden_formats::{Format, Labels};

use crate::harness::{DOT, ENDS_IN_AB, File};

pub(crate) fn digraph(body: &str) -> File {
    File::new(Format::Dot, format!("digraph {{ {body} }}"))
}

/// `p` reads `a` into `q`, and `more` marks them.
fn marked(more: &str) -> File {
    digraph(&format!("{more}; p -> q [label=a]"))
}

/// `p` starts and `q` accepts.
pub(crate) fn between(edges: &str) -> File {
    digraph(&format!("p [root=true]; q [peripheries=2]; {edges}"))
}

#[test]
fn reads_comments_subgraphs_ports_html_and_captions() {
    let file = File::new(Format::Dot, DOT);
    file.is(ENDS_IN_AB);
    assert_eq!(file.names(), ["done", "début", "1", "2.5"]);
}

#[test]
fn every_way_to_mark_a_start() {
    let starts = [
        "i [shape=point]; i -> p",
        "i -> p; i [style=invisible]",
        r#"__start0 [label="", shape=none]; __start0 -> p [label=""]"#,
        r#""p_starting" [shape=None, height="0.0"]; "p_starting" -> p [key=0]"#,
        r#""" [shape=plaintext]; "" -> p [label=" start "]"#,
        r#"i [shape=plaintext, label="begin here"]; i -> p"#,
        r#"i [shape=point]; i -> p [label="ε"]"#,
        r#"i [color=white, fontcolor=white]; i -> p"#,
        "i [shape=doublecircle, style=invis]; i -> p",
        "i [shape=point]; p -> i [dir=back]",
        "start [shape=Mdiamond]; start -> p",
        "anything -> p",
        "p [root=True]",
        r#"p [is_start="True"]"#,
        "root = p",
    ];
    for start in starts {
        let file = marked(&format!("q [shape=doublecircle]; {start}"));
        file.is("a");
        assert_eq!(file.names(), ["q", "p"], "{start}");
    }
}

#[test]
fn every_way_to_mark_an_accepting_state() {
    let marks = [
        "q [shape=doublecircle]",
        "q [peripheries=2]",
        "q [is_final=True]; p [is_final=False, peripheries=1]",
        "{ node [shape=doublecircle] q }",
        "q, r [shape=doubleoctagon]",
        "out [shape=point]; q -> out",
    ];
    marks.iter().for_each(|mark| marked(&format!("p [root=true]; {mark}")).is("a"));
}

#[test]
fn there_may_be_several_starts() {
    marked("node [shape=point]; i; j; node [shape=circle]; q [peripheries=2]; i -> p; j -> q")
        .is("a?");
    marked("i [shape=none]; i -> {p q}; q [peripheries=2]").is("a?");
}

#[test]
fn defaults_reach_only_later_nodes_of_their_scope() {
    marked("p [root=true]; node [shape=doublecircle]").is("a");
    marked("node [shape=doublecircle]; p [root=true]").is("a?");
    marked("p [root=true]; subgraph s { node [shape=doublecircle] }").fails("`Accept`", "");
    marked("p [root=true]; q; node [shape=doublecircle]; q").fails("`Accept`", "");
    between("edge [label=x]; p -> r -> q; q -> q [label=y]").is("xxy*");
}

#[test]
fn arrows_go_the_way_that_they_are_drawn() {
    between("q -> p [label=a, dir=back]").is("a");
    between("p -> q [label=a, dir=both]").is("a(aa)*");
    between("p -> q [label=a]; q -> p [style=invis]").is("a");
    between("p -> {q r} [label=a]; r -> q [xlabel=b]").is("ab?");
    between("p -> q [label=a, dir=none]").fails("no direction", "->");
}

#[test]
fn remarks_are_no_states() {
    let remarks = [
        r#"n [shape=note, label="q accepts"]; n -> q"#,
        r#"n [shape=plaintext, label="q accepts"]; n -> q [arrowhead=none]"#,
        r#"n [shape=plaintext, label="see below"]; p -> n"#,
        "n [shape=box]",
        "n [shape=box]; n -> q [style=dotted, arrowhead=none]",
        "subgraph cluster_legend { i [shape=point]; i -> x; x [shape=doublecircle] }",
    ];
    for remark in remarks {
        let file = between(&format!("p -> q [label=a]; {remark}"));
        file.is("a");
        assert_eq!(file.names(), ["p", "q"], "{remark}");
    }
    let unsure = || between(r#"p -> q [label=a]; n [shape=plaintext, label="all done"]; n -> q"#);
    unsure().fails("may mark a start", "n");
    unsure().start("p").is("a");
}

#[test]
fn labels_name_the_states_if_they_tell_them_apart() {
    let named = || between(r#"p [label=<q<sub>0</sub>>]; q [label="{1,2}"]; p -> q [label=a]"#);
    assert_eq!(named().names(), ["q0", "{1,2}"]);
    named().accept("{1,2},p").is("a?");
    assert_eq!(between(r#"p [label=""]; q [label=""]; p -> q [label=a]"#).names(), ["p", "q"]);
}

#[test]
fn strings_have_escapes_and_continuations() {
    between(r#"p -> q [label="\""]; p -> q [label="\\"]; p -> q [label="&lt;"]"#).is(r#"["\\<]"#);
    between("p -> q [label=\"a\\\nb\" + \"c\"]").is("abc");
    between(r#"p -> q [label="a\nb\l"]"#).is("a|b");
    between("p -> q [label=<<table><tr><td>a</td></tr>\n<tr><td>b<br/>c</td></tr></table>>]")
        .is("[abc]");
}

#[test]
fn nothing_is_guessed() {
    between("p -> q").fails("no label", "->");
    between("p -> q").labels(Labels::List).is("");
    let strict =
        "strict digraph { p [root=true]; q [peripheries=2]; p -> q [label=a]; p -> q [label=b] }";
    File::new(Format::Dot, strict).fails("`strict`", "->");
    digraph("p -> q [label=a]").fails("`Start`", "");
}

#[test]
fn other_machines_are_named() {
    let kinds = [
        ("coin / beep", "Mealy"),
        ("a/0", "Mealy"),
        ("a, Z → AZ", "pushdown"),
        ("a,Z/ε", "pushdown"),
        ("0 → 1, R", "Turing"),
    ];
    for (label, kind) in kinds {
        digraph(&format!(r#"p -> q [label="{label}"]"#)).fails(kind, &format!("\"{label}\""));
    }
    digraph(r#"p [label="p|0", root=true]; q [label="q|1"]; p -> q [label=a]"#).fails("Moore", "");
    between(r#"p -> q [label="a, /"]"#).is("[a/]");
    between(r#"p -> q [label="a/b"]"#).labels(Labels::Literal).is("a/b");
}

#[test]
fn faults_are_placed() {
    File::new(Format::Dot, "graph { p -- q }").fails("undirected", "graph");
    File::new(Format::Dot, "digraph { p -> q").fails("never closed", "{");
    File::new(Format::Dot, "digraph {} digraph {}").fails("one graph", "digraph");
    digraph("p -- q").fails("expected `->`", "--");
    digraph("p -> q [label=a,b]").fails("double quotes", "]");
    digraph("p -> q [label=“a”]").fails("straight", "“");
    digraph("p -> q [label=\"a]").fails("never closed", "\"");
    digraph("").fails("no state", "");
}
