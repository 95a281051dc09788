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

/// As `between`, but with the usual marks, and `p` reads `a` into `q`.
fn drawn(more: &str) -> File {
    digraph(&format!("s [shape=point]; s -> p; q [shape=doublecircle]; p -> q [label=a]; {more}"))
}

#[test]
fn text_with_a_name_is_not_taken_for_a_marker() {
    let source = || drawn("done [shape=plaintext]; done -> q");
    source().fails("may mark a start", "done");
    source().start("p").is("a");
    let target = || drawn("error [shape=plaintext]; p -> error");
    target().fails("may mark an accepting state", "error");
    target().accept("q").is("a");
    marked("p [root=true]; error [shape=none]; q -> error").fails("may mark an acc", "error");
    marked("q [peripheries=2]; final [shape=none]; final -> q").fails("may mark a start", "final");

    // Here it would make no difference.
    drawn("done [shape=none]; q -> done; here [shape=none]; here -> p").is("a");
    marked("{ node [shape=none] i1 i2 f } i1 -> p; i2 -> q; q -> f").is("a?");
}

#[test]
fn a_root_is_a_start_only_if_nothing_else_is() {
    for root in ["layout=twopi; root=q", "root=q", "q [root=true]"] {
        drawn(root).is("a");
    }
    marked("root=q; q [peripheries=2]; anything -> p").is("a");
    marked("layout=circo; root=q; q [peripheries=2]").fails("no start state", "");
}

#[test]
fn a_legend_is_known_by_its_name_or_its_label() {
    let sample = "i [shape=point]; y [shape=doublecircle]; i -> x; x -> y [label=b]";
    for legend in [
        format!("subgraph cluster_0 {{ label=Legend; {sample} }}"),
        format!("subgraph cluster_0 {{ {sample}; graph [label=<<b>Key:</b>>] }}"),
        format!("subgraph c {{ {{ {sample} }} }} subgraph c {{ label=Leyenda }}"),
        format!("y; subgraph cluster_key {{ {sample} }}"),
    ] {
        drawn(&legend).is("a");
        assert_eq!(drawn(&legend).names(), ["p", "q"]);
    }
    drawn("subgraph c { label=Key; k -> m [label=c] } p -> k [label=b]; m -> q [label=d]")
        .is("a|bcd");
}

#[test]
fn a_reopened_subgraph_keeps_its_defaults_and_its_nodes() {
    let first = "subgraph f { node [shape=doublecircle]; edge [label=c]; u }";
    drawn(&format!("{first} subgraph f {{ r }} p -> r [label=b]")).is("a|b");
    drawn(&format!("{first} subgraph f {{ p -> r }}")).is("a|c");
    drawn(&format!("{first} p -> subgraph f {{}} [label=b]")).is("a|b");
    // Under another parent the name is that of another subgraph.
    drawn(&format!("{first} {{ subgraph f {{ r }} }} p -> r [label=b]")).is("a");
}

#[test]
fn an_edge_with_one_arrowhead_goes_one_way() {
    between("q -> p [label=a, dir=both, arrowhead=none]").is("a");
    between("edge [dir=both, arrowtail=none]; p -> q [label=a]").is("a");
    between("p -> q [label=a, dir=both, arrowtail=odot]").is("a");
    between("p -> q [label=a, dir=both, arrowhead=none, arrowtail=none]").fails("direction", "->");
}

#[test]
fn a_line_break_that_is_a_whole_item_is_a_symbol() {
    for label in [r"a,\n", r"\n, a", r"a, \n, a"] {
        let file = || between(&format!(r#"p -> q [label="{label}"]"#));
        file().fails("more than one way", &format!(r#""{label}""#));
        file().labels(Labels::List).is("[a\n]");
    }
    between(r#"p -> q [label="\n, \r"]"#).labels(Labels::List).is("[\n\r]");
    between(r#"p -> q [label="a,\nb,\n"]"#).labels(Labels::List).is("a|b");
}

#[test]
fn programs_whose_labels_are_not_symbols_are_named() {
    let ragel = |label: &str| {
        digraph(&format!(
            r#"node [shape=point]; ENTRY; en_1; node [shape=doublecircle]; 2; node [shape=circle];
               1 -> 2 [label="{label}"]; ENTRY -> 1 [label="IN"]; en_1 -> 1 [label="main"]"#
        ))
    };
    for label in ["97", "48..57", "DEF", "'a', SP", "'a' / done"] {
        ragel(label).fails("Ragel", &format!(r#""{label}""#));
        ragel(label).labels(Labels::List).fails("Ragel", &format!(r#""{label}""#));
    }
    ragel("'a'..'c', '_'").is("[a-c_]");
    assert_eq!(ragel("'a'").names(), ["2", "1"]);

    let mona = |label: &str| {
        let body = r#"2 [shape=doublecircle]; init [shape=plaintext, label=""]; init -> 1"#;
        File::new(
            Format::Dot,
            format!(r#"digraph MONA_DFA {{ {body}; 1 -> 2 [label="{label}"] }}"#),
        )
    };
    for label in [r"1\nX", r"0\n1", "X", "true", "a & ~b"] {
        mona(label).fails("MONA", &format!(r#""{label}""#));
    }
    mona("a").is("a");

    let spot = |more: &str| {
        let start = r#"I [label="", style=invis, width=0]; I -> 0"#;
        digraph(&format!("{start}; 1 [peripheries=2]; 0 -> 1 [label=a]; {more}"))
    };
    for more in [r#"label="[Büchi]""#, "0 [label=0]; 1 [label=1]", r#"0 -> 0 [label="!a"]"#] {
        spot(more).fails("Spot", "a");
    }
    spot("").is("a");
}
