use arden_formats::Format;

use crate::harness::{EDGES, ENDS_IN_AB, File, MATRIX};

pub(crate) fn csv(text: impl AsRef<[u8]>) -> File {
    File::new(Format::Csv, text)
}

#[test]
fn reads_a_matrix_and_a_list_of_edges() {
    csv(MATRIX).is(ENDS_IN_AB);
    assert_eq!(csv(MATRIX).names(), ["done", "début", "saw a", "last"]);
    csv(EDGES).is(ENDS_IN_AB);
}

#[test]
fn a_matrix_as_people_save_it() {
    let tables = [
        ",a,b\n->p,q,\n*q,,q",
        "δ;a;b\n→ p;q;∅\nq*;φ;q\n;;\n",
        "sep=;\nQ;a;b\n->p;q;-\n*q;--;q",
        "Q\ta\tb\n\n->p\tq\n*q\t\tq\n",
        " state , \"a\" , b \n -> p , \"q\" , \n * q , , q ",
        "state,\ta,\tb\n->p,\tq,\t-\n*q,\t-,\tq",
        "Exercise 3,,\n,,\nstate,a,b\n->p,q,\n*q,,q\nDrawn on a Monday,,",
        "Exercise 3, part b\nQ;a;b\n->p;q;\n*q;;q",
        "Exercise 3, part b\nQ,a,b\n->p,q,-\n*q,-,q",
        "# a comment, with commas\nstate,input,\n,a,b\n->p,q,\n*q,,q",
        "Made on Monday, at noon, by me\nQ,a,b\nr,q,p\n->p,q,\n*q,,q",
        "q,a,b\n->p,q,p2\n*q,p2,q\np2",
        "state,a,b\n->p,{the end},\n*the end,,the end\nNote: * accepts, and -> starts",
        ",,,\n,state,a,b\n,->p,q,\n,*q,,q",
        ",,a,b\n->,p,q,\n*,q,,q",
        ",state,a,b\n0,->p,q,\n1,*q,,q",
        "b,a,\n,q,->p\nq,,*q",
        "state,a,b,start,accepting,notes\np,q,,yes,no,waits\nq,,q,FALSE,TRUE,has an a",
        "| state | a | b |\n|---|---|---|\n| ->p | q | |\n| *q | | q |",
        "state,a,b\n'->0,1.0,\n*1,,1.0",
        "state,a,b\n->p,*q,\nstate,a,b\nq,,q",
    ];
    tables.iter().for_each(|table| csv(table).is("ab*"));
}

#[test]
fn a_list_of_edges_as_people_save_it() {
    let tables = [
        "from,symbol,to\n->p,a,q\n*q,b,q",
        "Source;Target;Label;Weight\n->p;*q;a;1\nq;q;b;2",
        "My automaton\nCurrent state,Input,Next state\n->p,,\np,a,q\nq,b,q\n*q",
        "state,input,next,start,final\np,a,q,1,0\nq,b,q,0,1",
        "->p,a,q\n*q,b,q",
        "->p,q,a\n*q,q,b",
    ];
    tables.iter().for_each(|table| csv(table).is("ab*"));
    csv("p,a,q\np,b,p").start("p").accept("q").is("b*a");
    // This could as well be a matrix with a slip in it.
    csv("p,a,q\nq,b,q").fails("head it `from, symbol, to`", "b");
}

#[test]
fn a_cell_is_a_set_unless_a_row_has_that_name() {
    for set in ["\"A,D\"", "\"{A, D}\"", "{A, D}", "[A,D]", "A D", "\"{'A', 'D'}\""] {
        csv(format!(",a,b,c\n->S,{set},,\n*A,,A,\n*D,,,D")).is("a(b*|c*)");
    }
    csv(",a,b\n->S,\"A,D\",\nA,,A\n*D,,D\n\"*A,D\",,").is("a");
    csv(",a,b\n->S,{A, D},\nA,,A\n*D,,D\n*{A,D},,").is("a");
    csv(",a\n->p,∅\n*∅,∅").is("a+");
}

#[test]
fn headings_may_be_signs_lists_and_words_with_other_uses() {
    csv("state,\",\",{,},-,\"\"\"\"\n->p,q,q,q,q,q\n*q").is(r#"[,{}"-]"#);
    csv("state,\"a, b\",[0-9],λ\n->p,p,p,q\n*q").is("[ab0-9]*");
    csv("state,start,stop\n->*idle,busy,\nbusy,,idle").is("(startstop)*");
}

#[test]
fn faults_are_placed() {
    csv(",a\n->p,qq\n*q,").fails("state `qq` has no row", "qq");
    csv("Q,a\np,qq\n->q,p\n*r,r").fails("state `qq` has no row", "qq");
    csv(",a\n->p,p\n*p,p").fails("two rows", "*p");
    csv(",a\n->p,p,q\n*q").fails("no symbol above", "q");
    csv("Q,a\np,q,r\n->q,p\n*r,r").fails("no symbol above", "r");
    csv(",a\n->p,\"q\n*q,").fails("never closed", "\"");
    csv("->p,q,p,p\n*q,q,q,q").fails("expected a header", "->p");
    csv("->0,0,1\n*1,1,0").fails("expected a header", "->0");
    csv("state,a,final\n->p,p,maybe").fails("`yes` or `no`", "maybe");
    csv("from,on,to,final\n->p,a,q,yes\np,b,p,no").fails("says otherwise", "no");
    csv("just words\nin lines").fails("no table", "");
    csv(",a\np,p").fails("`Start`", "");
    csv("").fails("empty", "");
}

#[test]
fn other_machines_are_named() {
    csv("state,a\n->p,p/0").fails("Mealy", "p/0");
    csv("state,a,output\n->p,p,0").fails("Moore", "output");
    csv("from,input,output,to\n->p,a,0,p").fails("Mealy", "output");
    csv("from,read,pop,push,to\n->p,a,Z,AZ,p").fails("pushdown", "pop");
    csv("state,read,write,move,next\n->p,a,b,R,p").fails("Turing", "move");
}
