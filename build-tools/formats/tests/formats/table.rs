use arden_formats::{Format, Labels};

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
        "state,a,b\n->p,the\u{A0}end,\n*the end,,the end",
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
    csv("p,a,q\nq,b,q").fails("give it the header `from, symbol, to`", "b");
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
    csv("from,on,to,final\n->p,a,q,yes\np,b,p,no").fails("contradicts an earlier row", "no");
    csv("just words\nin lines").fails("not a table", "");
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

fn list(rows: &str) -> File {
    csv(format!("from,symbol,to\n{rows}"))
}

#[test]
fn a_space_may_be_a_symbol() {
    csv("state,a,\" \"\n->p,p,q\n*q,-,-").is("a* ");
    list("->p,\" \",*q").is(" ");
    for table in ["from,symbol,to\n->p, ,*q", "from;to;symbol\n->p;*q; \n"] {
        csv(table).fails("only white space", " ");
        csv(table).labels(Labels::List).is(" ");
        csv(table).epsilon(" ").is("");
    }
    list("->p,\t,*q").fails("only white space", "\t");
    csv("from\ton\tto\n->p\t\t*q").is("");
    list("->p, , *q").is("");
    list("->p,,*q").is("");
}

#[test]
fn spaces_separate_states_that_other_cells_name() {
    for set in ["p q", "p|q", "{p q}", "p  q", "\"p, q\""] {
        list(&format!("->p,a,{set}\nq,b,*r")).is("a+b");
    }
    list("->p,a,q r\np,b,*q\np,c,*r").is("[abc]");
    list("->p,a,*q *r").is("a");
    list("->p,a,p q\np q,b,*the end").is("ab");
    list("->p,a,p z\np,b,*r").fails("one state, or a set", "p z");
}

#[test]
fn names_that_look_like_marks_or_like_no_move() {
    list("->p,a,*null\np,b,*q").is("[ab]");
    list("->p,a,None\np,b,*None").is("[ab]");
    list("->p,a,None\np,b,*q").is("b");
    list("->p,a,>=\n>=,b,*q").is("ab");
    list("->p,a,/\n/,b,/*\n/*,c,*q").is("abc");
    csv("state,a\n->p,>>\n>>,>=\n*>=,").is("aa");
    list("->p,a,=>\n=>,b,*q").fails("names no state", "=>");
    list("->p,a,>\np,b,*q").fails("names no state", ">");
    csv("state,a\n->p,->q\n*q,").fails("one more start", "->q");
}

#[test]
fn other_ways_to_mark_states() {
    let tables = [
        "state,a\n-p,q\n+q,q",
        "a,state\nq,-p\nq,+q",
        "state,a\np-,q\nq+,q",
        "state,a\n-1,2\n+2,2",
        "state,a\n->p,q\n+q,q",
        ",state,a\n-,p,q\n+,q,q",
        "from,symbol,to\n-p,a,+q\nq,a,q",
        "state,a\np (start),q\nq (accept),q",
        "state,a\n(Initial) p,q\nq [final state],q\nr (dead),r",
        "state,a,final\n->p,q,F\nq,q,T",
        "state;a;final\n->p;q;FALSCH\nq;q;WAHR",
        "state,a,accepting_state\n->0,1,0\n1,1,1",
        "state,a,Is Start State?,is_final_state\n0,1,1,0\n1,1,0,1",
    ];
    tables.iter().for_each(|table| csv(table).is("a+"));
    for name in ["±p", "-+p", "p (start, accept)", "p (start) (final)"] {
        csv(format!("state,a\n{name},p")).is("a*");
    }
    csv("state,a\n->p,q\nq (goal),p").fails("`q (goal)` has a mark", "q");
    csv("state,a\nstart p,q\nfinal q,q").fails("`final q` has a mark", "q");
    // `→` in GBK.
    csv(b"state,a\n\xA1\xFAp,q\n*q,q").fails("`Encoding`", "");
    csv("state,a,F\n->p,q,no\nq,q,yes").fails("give it the heading `start` or `accepting`", "no");
}

#[test]
fn signs_and_letters_stay_names_where_moves_use_them() {
    csv("state,a\n-1,0\n0,+1\n+1,").start("-1").accept("+1").is("aa");
    csv("state,a\n->0,-1\n-1,1\n*1,").is("aa");
    list("->q,a,q+\nq+,b,*q").is("(ab)*");
    csv("state,start,stop\n->*I,F,-\nF,-,I").is("(startstop)*");
    csv("state,a\np (start),q (final)\nq (final),").start("p (start)").is("a");
}

#[test]
fn markdown_is_read_as_it_is_shown() {
    let rows = [
        ("→ **p**", "*q"),
        ("**→p**", "***q**"),
        ("**->** `p`", r"\*q"),
        ("&rarr; _p_", r"**\*q**"),
        (r"$\to p$", "$q^*$"),
        (r"-\> *p*", "`*q`"),
    ];
    for (p, q) in rows {
        let table = format!("| **state** | `a` |\n|-|:-:|\n| {p} | __q__ |\n| {q} | q |");
        csv(&table).is("a+");
        csv(format!("One, two\n\nand, three\n\n{table}\n\n* a note\n> quoted")).is("a+");
    }
    csv("state | \\| | `*` | ` `\n--|--|--|--\n->p | q | q | q\n*q").is("[|* ]");
}

#[test]
fn a_heading_that_may_be_no_symbol_is_a_question() {
    for [zero, one] in [["Input 0", "Input 1"], ["input_0", "input_1"], ["x=0", "x=1"]] {
        csv(format!("state,{zero},{one}\n->p,p,q\n*q,p,q")).fails("the symbol `0`", zero);
    }
    csv("state,a,b,F\n->0,1,0,0\n*1,1,0,1").fails("may not be a symbol", "F");
    let named = "state,a,Name\n->A,B,A\n*B,,B";
    csv(named).fails("may not be a symbol", "Name");
    csv(named).labels(Labels::Literal).is("(Name)*a(Name)*");
    csv("state,T,F\n->0,1,0\n*1,1,0").is("[TF]*T");
}

#[test]
fn a_dash_that_elsewhere_means_nothing_gets_a_warning() {
    let file = list("->p,a,q\np,-,q\n*q,-,-");
    assert_eq!(file.ok().warnings.len(), 1);
    assert_eq!(file.epsilon("-").ok().warnings.len(), 0);
    assert_eq!(list("->p,1,q\np,-,q\n*q,1,q\nq,-,-").ok().warnings.len(), 0);
}
