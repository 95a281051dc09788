use arden_formats::{Format, Labels};

use crate::harness::{ENDS_IN_AB, File, JSON};

/// JSON with `'` for `"`.
fn json(text: &str) -> File {
    File::new(Format::Json, text.replace('\'', "\""))
}

/// From `p` to `q`, with these other members.
fn with(members: &str) -> File {
    json(&format!("{{'start': 'p', 'accept': ['q'], {members}}}"))
}

const DECLARED: &str = "'states': ['p', 'q'], 'alphabet': ['a', 'b']";

#[test]
fn names_and_sniffing() {
    json(JSON).is(ENDS_IN_AB);
    json(&format!("```json\n{JSON}```\n")).is(ENDS_IN_AB);
    assert_eq!(json(JSON).names(), ["début", "saw a", "done"]);
    assert_eq!(Format::sniff(&format!("// a comment\n{JSON}")), Format::Json);
}

#[test]
fn every_shape_of_transitions() {
    let anywhere = [
        "{'p': {'a': 'p', 'b': ['q']}, 'q': {'a': null, 'b': []}}",
        "{'p': {'a': 'p', 'b': {'target': 'q'}}, 'q': {'a': '', 'b': '-'}}",
        "{'p,a': 'p', '(p, b)': ['q']}",
        "{'p': [['a', 'p'], ['b', 'q']]}",
        "{'p': [{'on': 'a', 'to': 'p'}, {'symbol': 'b', 'state': 'q'}]}",
        "[['p', 'a', 'p'], ['p', 'b', ['q']]]",
        "[['p', 'p', 'a'], ['p', 'q', 'b']]",
        "[{'from': 'p', 'input': 'a', 'to': 'p'}, {'Source': 'p', 'label': ['b'], 'next_state': 'q'}]",
        "[{'state': 'p', 'a': 'p', 'b': 'q'}]",
    ];
    for transitions in anywhere {
        with(&format!("'transitions': {transitions}")).is("a*b");
        with(&format!("{DECLARED}, 'transitions': {transitions}")).is("a*b");
    }
    for transitions in ["{'p': ['p', 'q']}", "{'a': {'p': 'p'}, 'b': {'p': 'q'}}"] {
        with(&format!("{DECLARED}, 'transitions': {transitions}")).is("a*b");
    }
}

#[test]
fn every_place_for_states_and_marks() {
    for text in [
        "{'Q': [0, 1], 'Sigma': 'ab', 'q0': 0, 'F': [1], 'delta': {'0': {'a': 0, 'b': 1}}}",
        "{'Initial State': ['p'], 'FINAL_STATES': 'q', 'edges': [['p', 'a', 'p'], ['p', 'b', 'q']]}",
        "{'startingState': 'S0', 'S0': {'isTerminatingState': false, 'a': 'S0', 'b': 'F'},
          'F': {'isTerminatingState': true}}",
        "{'states': [{'name': 'p', 'starting': true}, {'name': 'q', 'starting': false, 'accepting': true}],
          'transitions': [['p', 'a', 'p'], ['p', 'b', 'q']]}",
        "{'nodes': [{'id': 0, 'label': 'p', 'group': 'start'}, {'id': 1, 'type': 'accept'}],
          'links': [{'source': 0, 'target': 0, 'label': 'a'}, {'source': 0, 'target': 1, 'label': 'b'}]}",
        "{'initial': 'p', 'states': {'p': {'on': {'a': 'p', 'b': 'q'}}, 'q': {'type': 'final'}}}",
        "{'start': 'p', 'final': ['q'], 'states': {'p': {'a': 'p', 'b': 'q'}}}",
        "{'automata': [{'start': 'p', 'final': ['q'], 'delta': {'p': {'a': 'p', 'b': 'q'}}}]}",
        "{'states': [['p'], ['q', 'p']], 'start_states': [['p']], 'final_states': [['p', 'q']],
          'transition_function': [[['p'], 'a', ['p']], [['p'], 'b', ['p', 'q']]]}",
        "{start: 'p', /* by hand */ accept: ['q',], transitions: {p: {a: 'p', b: 'q'}}}",
    ] {
        json(text).is("a*b");
    }
    let unmarked = || json("{'transitions': {'p': {'a': 'q'}}}");
    unmarked().fails("no start and no accepting", "");
    unmarked().start("p").accept("q").is("a");
}

#[test]
fn triples_of_numbers() {
    let numbered = |rest| json(&format!("{{'start': 0, 'accept': [1], {rest}}}"));
    numbered("'delta': [[0, 0, 1], [1, 1, 0]]").is("0(10)*");
    numbered("'delta': [[0, 1, '0'], [1, 1, '1']]").is("01*");
    numbered("'delta': [[0, 0, 1], [0, 1, 2]]").fails("the symbol or the target", "0");
    numbered("'alphabet': [0, 1], 'delta': [[0, 0, 1], [0, 1, 2]]").is("0");
}

#[test]
fn labels_and_epsilon() {
    for sign in ["''", "null", "'ε'", "'eps'", r"'\u03bb'"] {
        with(&format!("{DECLARED}, 'delta': [['p', {sign}, 'q']]")).is("");
    }
    with("'eps': '*', 'delta': [['p', '*', 'q']]").is("");
    with("'delta': {'p': {'a': 'p'}}, 'epsilon_transitions': {'p': ['q']}").is("a*");
    with(&format!("{DECLARED}, 'delta': [['p', '$', 'q']]")).fails("not in the alphabet", "\"$\"");
    let dollar = with(&format!("{DECLARED}, 'delta': [['p', '$', 'q']]"));
    dollar.with(|options| options.epsilon = vec!["$".into()]).is("");
    with("'delta': [['p', ' ', 'q']]").fails("white space", "\" \"");
    with(r"'alphabet': [' ', '\n', ','], 'delta': {'p': {' ': 'q', '\n': 'q', ',': 'q'}}")
        .is("[ \n,]");
    with("'delta': {'p': {'0-9': 'q'}}").fails("more than one way", "\"0-9\"");
    with("'delta': {'p': {'0-9': 'q'}}").labels(Labels::List).is("[0-9]");
}

#[test]
fn what_would_be_lost_is_an_error_at_its_place() {
    let declared = |rest: &str| with(&format!("{DECLARED}, {rest}"));
    declared("'delta': {'p': {'a': 'r'}}").fails("unknown state", "\"r\"");
    declared("'delta': {'p': {'a': 'p', 'a': 'q'}}").fails("twice", "\"a\"");
    declared("'delta': {}, 'final': []").fails("names for the same thing", "\"final\"");
    declared("'delta': {}, 'default_transitions': {'p': 'q'}")
        .fails("not understood", "\"default_transitions\"");
    declared("'delta': ['p,a:q']").fails("expected a transition", "\"p,a:q\"");
    declared("'delta': [{'from': 'p', 'to': 'q'}]").fails("with `symbol`", "{");
    declared("'delta': [{'from': 'p', 'to': 'q', 'on': 'a', 'guard': 'x'}]")
        .fails("guards", "\"guard\"");
    declared("'delta': {'p': {'a': 'p,q'}}").is("a+");
    with("'delta': {'p': {'a': 'p,q'}}").fails("one state or several", "\"p,q\"");
    json("{'start': 'q0', 'final': 'q1', 'delta': {'q0': {'q1': 'a'}}}")
        .fails("is a state", "\"q1\"");
}

#[test]
fn other_files_are_named() {
    with("'delta': {}, 'stack_alphabet': ['Z']").fails("pushdown", "\"stack_alphabet\"");
    with("'delta': {}, 'type': 'TM'").fails("Turing", "\"TM\"");
    with("'delta': [{'from': 'p', 'to': 'q', 'on': 'a', 'output': 'x'}]")
        .fails("Mealy", "\"output\"");
    json("{'name': 'x', 'scripts': {'test': 'y'}}").fails("holds no automaton", "{");
    json(&format!("[{JSON}, {JSON}]")).fails("2 automata", "{");
    json("{'start': é}").fails("not valid JSON", "é");
}

#[test]
fn a_matrix_is_not_taken_for_triples() {
    with(&format!("{DECLARED}, 'delta': [['q', 'p'], [null, 'q']]")).is("b*ab*");
    let digit_sum = |alphabet: &str| {
        json(&format!(
            "{{'states': [0, 1, 2], 'start': 0, 'accept': [0], 'alphabet': {alphabet}, \
             'delta': [[0,1,2], [1,2,0], [2,0,1]]}}"
        ))
    };
    digit_sum("['a', 'b', 'c']").is("(a|ba*c|(c|ba*b)(a|ca*b)*(b|ca*c))*");
    digit_sum("[0, 1, 2]").fails("row of targets, or one transition", "[0,1,2]");
    with("'delta': {'p': ['q', 'p']}").fails("needs the lists", "[");
}
