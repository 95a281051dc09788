use crate::harness::{Folder, arden};

const ODD: &str = r#"digraph {
    node [shape=point]; i; node [shape=circle]
    i -> "=1+1"; "<b>&\"" [peripheries=2]
    "=1+1" -> "<b>&\"" [label="+, [0-9]"]
    "=1+1" -> end [label="ε"]
    end -> "<b>&\"" [label="ab"]
}"#;

fn odd(to: &str) -> String {
    Folder::new().with("odd-names.dot", ODD).run(&["convert", "odd-names.dot", "--to", to]).ok()
}

#[test]
fn to_dfa() {
    assert_eq!(arden(&["convert", "div3.dfa", "--to", "dfa"]).ok(), crate::harness::DIV3);
    insta::assert_snapshot!(odd("dfa"), @r#"
    pub nfa OddNames {
        alphabet '+' | '0'..='9' | 'a' | 'b';
        start q1_1;
        accept b;
        q1_1 { '+' | '0'..='9' => b, "" => end }
        b {}
        end { "ab" => b }
    }
    "#);
}

#[test]
fn to_grammar() {
    insta::assert_snapshot!(odd("grammar"), @r#"
    pub grammar OddNames {
        Q1_1 -> ('+' | '0'..='9') b | end;
        b -> "";
        end -> "ab" b;
    }
    "#);
}

#[test]
fn to_dot() {
    insta::assert_snapshot!(odd("dot"), @r#"
    digraph "OddNames" {
        rankdir=LR;
        arden_labels=list;
        node [shape=circle];

        q1_1 [label="=1+1"];
        b [label="<b>&amp;\"", shape=doublecircle];
        end;
        "start q1_1" [shape=none, label="", width=0];
        "start q1_1" -> q1_1;

        q1_1 -> b [label="+, 0-9"];
        q1_1 -> end [label="ε"];
        end -> b [label="ab"];
    }
    "#);
}

#[test]
fn to_mermaid() {
    insta::assert_snapshot!(odd("mermaid"), @r##"
    flowchart LR
        s0(("#61;1#43;1"))
        s1((("#60;b#62;#38;#34;")))
        s2(("end"))
        i0[" "] --> s0
        style i0 fill:none,stroke:none
        s0 -->|"#43;, 0-9"| s1
        s0 -->|"ε"| s2
        s2 -->|"ab"| s1
    "##);
}

#[test]
fn to_csv() {
    insta::assert_snapshot!(odd("csv"), @r#"
    state,"'+', [0-9]",ε,"""ab"""
    →q1_1,b,end,
    *b,,,
    end,,,b
    "#);
}

#[test]
fn to_jflap_and_svg() {
    assert!(odd("jff").contains(r#"name="&lt;b&gt;&amp;&quot;""#));
    let svg = odd("svg");
    assert!(svg.starts_with("<svg ") && svg.contains(">&lt;b&gt;&amp;&quot;</text>"), "{svg}");
    let svg = arden(&["convert", "-e", r#"regex("[ -~]*") & !contains("ab")"#, "--to", "svg"]).ok();
    assert!(
        svg.contains(">Σ − {a, b}<") && svg.contains(">Σ = {&#39; &#39;-&#39;~&#39;}<"),
        "{svg}"
    );
}

#[test]
fn minimize() {
    let folder = Folder::new().with("a.csv", ",a\n->*p,q\n*q,\"p,q\"");
    let minimal = folder.run(&["convert", "a.csv", "--to", "csv", "--minimize"]).ok();
    assert_eq!(minimal, "state,a\n→*q0,q0\n");
}

#[test]
fn what_a_notation_cannot_hold_is_refused() {
    arden(&["convert", "-e", "'a'.repeat(300..=300)", "--to", "svg"])
        .fails_with(&["301 states", "--to dot"]);
    arden(&["convert", "-e", "!'a'", "--to", "jff"]).fails_with(&[r"'\0'", "alphabet"]);
}
