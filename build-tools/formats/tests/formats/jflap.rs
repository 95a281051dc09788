use arden_formats::Format;

use crate::harness::{ENDS_IN_AB, File, JFLAP};

fn jff(text: impl AsRef<[u8]>) -> File {
    File::new(Format::Jflap, text)
}

/// Two states, and one transition with `inside` after its ends.
pub(crate) fn with_transition(inside: &str) -> File {
    jff(format!(
        r#"<structure><type>fa</type>
        <state id="0"><initial/></state><state id="1"><final/></state>
        <transition><from>0</from><to>1</to>{inside}</transition></structure>"#
    ))
}

#[test]
fn reads_names_notes_entities_and_ranges() {
    jff(JFLAP).is(ENDS_IN_AB);
    assert_eq!(jff(JFLAP).names(), ["début", "saw a", "q5", "A&B"]);
    jff(format!("\n\n{JFLAP}")).is(ENDS_IN_AB);
}

#[test]
fn every_spelling_of_epsilon() {
    for read in [
        "",
        "<read/>",
        "<read></read>",
        "<read>λ</read>",
        "<read>&#949;</read>",
        "<read>\n\t</read>",
    ] {
        with_transition(read).is("");
    }
}

#[test]
fn a_formatter_may_put_a_label_on_its_own_line() {
    with_transition("<read>\n  ab\n</read>").is("ab");
}

#[test]
fn states_of_one_name_stay_apart() {
    let file = jff(JFLAP.replace("saw a", "début"));
    file.is(ENDS_IN_AB);
    assert_eq!(file.names()[..2], ["début", "début_2"]);
}

#[test]
fn marks_may_be_supplied_by_name_or_id() {
    let unmarked = || jff(JFLAP.replace("<initial/>", "").replace("<final/>", ""));
    unmarked().fails("`Start`", "");
    unmarked().fails("`Accept`", "");
    unmarked().start("début").accept("0").is(ENDS_IN_AB);
    unmarked().start("saw a").accept("saw a, A&B").is("b?");
    unmarked().start("7").accept("").is("[a&&b]");
    unmarked().start("q9").fails("unknown state, `q9`", "");
}

#[test]
fn given_marks_replace_those_of_the_file_unless_they_are_defaults() {
    jff(JFLAP).start("saw a").is("b");
    jff(JFLAP).start("elsewhere").with(|options| options.are_defaults = true).is(ENDS_IN_AB);
}

#[test]
fn other_machines_are_named() {
    let kinds = [("pda", "pushdown"), ("turing", "Turing"), ("mealy", "Mealy"), ("moore", "Moore")];
    for (kind, words) in kinds {
        jff(JFLAP.replace(">fa<", &format!(">{kind}<"))).fails(words, kind);
    }
    with_transition("<read>a</read><pop>Z</pop>").fails("pushdown", "<pop");
    jff(r#"<structure type="editor_panel"/>"#).fails("JFLAP 8", "<structure");
    jff("<html/>").fails("not a JFLAP file", "<html");
}

#[test]
fn faults_are_placed() {
    jff(JFLAP.replace("<to>5<", "<to>55<")).fails("no state has the id", "55");
    jff(JFLAP.replace(r#"id="5""#, r#"id="3""#)).fails("two states", "<state");
    jff(JFLAP.replace("</read>", "</reed>")).fails("expected `</read>`", "</reed>");
    jff(JFLAP.replace("</structure>", "")).fails("never closed", "<structure");
    jff(JFLAP.replace("<from>7</from>", "")).fails("no `<from>`", "<transition");
    with_transition("<read>a</read><read>b</read>").fails("twice", "<read");
    with_transition("<read><</read>").fails("not well-formed", "<");
}
