//! JFLAP's grammars and regular expressions.

use arden_formats::{Format, Labels};

use crate::harness::{ENDS_IN_AB, File};

/// Productions such as `S>aS`, with semicolons between them.
fn grammar(productions: &str) -> File {
    let production = |text: &str| {
        let (left, right) = text.split_once('>').unwrap();
        format!("<production><left>{left}</left><right>{right}</right></production>")
    };
    let productions: String = productions.split(';').map(production).collect();
    File::new(Format::Jflap, format!("<structure><type>grammar</type>{productions}</structure>"))
}

fn regex(text: &str) -> File {
    let text = format!("<structure><type>re</type><expression>{text}</expression></structure>");
    File::new(Format::Jflap, text)
}

#[test]
fn linear_grammars() {
    File::new(Format::Jflap, include_str!("fixtures/ends-in-ab-grammar.jff")).is(ENDS_IN_AB);
    grammar("S>abS;S>c;S>A;A>λ").is("(ab)*c?");
    grammar("S>Sab;S>c;S>A;A>").is("c?(ab)*");
    grammar("A>aS;S>b").is("ab");
    assert_eq!(grammar("S>aB;B>b").names(), ["S", "B", "end"]);
}

#[test]
fn other_grammars_are_refused_at_the_production() {
    grammar("S>;S>aSb").fails("neither right- nor left-linear", "aSb");
    grammar("S>AB").fails("neither", "AB");
    grammar("S>aA;A>Sb;S>").fails("mixes", "Sb");
    grammar("S>aS|b").fails("a row of its own", "aS|b");
    grammar("S>a|b").fails("more than one way", "a|b");
    grammar("S>a;aS>b").fails("not one variable", "aS");
}

#[test]
fn regular_expressions() {
    File::new(Format::Jflap, include_str!("fixtures/ends-in-ab-regex.jff")).is(ENDS_IN_AB);
    regex("a+b*").is("a|b*");
    regex("!").is("");
    regex("a").is("a");
    regex("(-+λ)1.0+ø").is(r"-?1\.0");
    regex("a+b").labels(Labels::List).is("a|b");
    regex("(a+b").fails("never closed", "(a+b");
    regex("*").fails("no operand before", "*");
    regex("").fails("empty", "<structure");
}

#[test]
fn signs_that_are_symbols_only_to_jflap_need_a_choice() {
    regex("a|b+c").fails("treats `|` as a symbol", "a|b+c");
    regex("a|b+c").labels(Labels::Literal).is(r"a\|b|c");
    regex("a | b+!").labels(Labels::Textbook).is("a|b|");
    regex("a|b+c").labels(Labels::Regex).is("a|b+c");
}

#[test]
fn a_variable_without_a_production_gets_a_warning() {
    let warnings = grammar("S>aA;S>bA;S>b").ok().warnings;
    assert!(matches!(&warnings[..], [one] if one.message.contains("`A` has no production")));
}

#[test]
fn a_capital_u_may_be_a_union() {
    regex("(0U1)*").fails("JFLAP treats `U` as a symbol", "(0U1)*");
    regex("(0U1)*").labels(Labels::Textbook).is("[01]*");
    regex("(0U1)*").labels(Labels::Literal).is("(0U1)*");
    regex("(U+D)*").is("[UD]*");
}
