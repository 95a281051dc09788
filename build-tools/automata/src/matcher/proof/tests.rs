//! Damages each kind of table in turn.

use crate::matcher::layout::{DEAD, Encoding, Layout};
use crate::{Dfa, Error, Limits, Matcher, Regex, Result};

const DIV3: &str = "(0|1(01*0)*1)*";
const COMMENT: &str = r"/\*([^*]|\*+[^*/])*\*+/";
const LETTERS: &str = r"\p{L}{1,3}";

struct TestCase {
    written: Dfa,
    matcher: Matcher,
}

impl TestCase {
    fn new(regex: &str) -> Self {
        let limits = Limits::default();
        let nfa = Regex::parse(regex).unwrap().to_nfa(limits).unwrap();
        let written = nfa.determinize(limits).unwrap();
        let matcher = Matcher::new(&written.minimize(), limits).unwrap();
        matcher.prove(&written, limits).unwrap();
        Self { written, matcher }
    }

    fn layout(&self) -> Layout<'_> {
        Layout::read(&self.matcher.bytes)
    }

    fn state(&self, after: &str) -> usize {
        let layout = self.layout();
        after.bytes().fold(layout.start, |state, byte| layout.step(state, byte))
    }

    fn class(&self, byte: u8) -> usize {
        self.layout().classes[usize::from(byte)].into()
    }

    /// The proof of the tables in which `byte`, a reference into them, is `value`.
    fn with(&self, byte: &u8, value: usize) -> Result<()> {
        let mut bytes = self.matcher.bytes.clone();
        bytes[std::ptr::from_ref(byte).addr() - self.matcher.bytes.as_ptr().addr()] = value as u8;
        Matcher { bytes }.prove(&self.written, Limits::default())
    }

    fn with_next(&self, state: usize, class: usize, to: usize) -> Result<()> {
        self.with(&self.layout().next[class * self.layout().height() + state], to)
    }
}

#[track_caller]
fn assert_fails(proof: Result<()>, message: &str) {
    let error = proof.unwrap_err();
    assert!(matches!(error, Error::Unproven { .. }), "{error}");
    assert!(error.to_string().contains(message), "{error}");
}

#[test]
fn a_wrong_move() {
    let case = TestCase::new(DIV3);
    let proof = case.with_next(case.state("1"), case.class(b'1'), case.state("1"));
    assert_fails(proof, r#"the matcher's table rejects "11", which the automaton accepts"#);
}

#[test]
fn a_wrong_class() {
    let case = TestCase::new(DIV3);
    let proof = case.with(&case.layout().classes[usize::from(b'2')], case.class(b'0'));
    assert_fails(proof, r#"table accepts "2""#);
}

#[test]
fn a_wrong_start_or_set_of_accepting_states() {
    let case = TestCase::new(DIV3);
    let header = &case.matcher.bytes;
    assert_fails(case.with(&header[2 * 4], case.state("1")), r#"table rejects """#);
    assert_fails(case.with(&header[4 * 4], 2), r#"table accepts "1""#);
}

#[test]
fn a_wrong_early_exit() {
    let case = TestCase::new(DIV3);
    assert_fails(case.with(&case.matcher.bytes[3 * 4], 2), r#"early exit accepts "1""#);
    assert_fails(case.with_next(DEAD, case.class(b'0'), case.state("")), "early exit");
}

#[test]
fn wrong_padding() {
    let case = TestCase::new(DIV3);
    let proof = case.with_next(case.state("1"), case.layout().class_count(), case.state(""));
    assert_fails(proof, r#"padding accepts "1""#);
}

#[test]
fn a_wrong_stencil() {
    let case = TestCase::new("[a-c][0-9]{2}");
    let (allowed, after) = case.layout().stencil.split_at(64);
    assert_fails(case.with(&allowed[1], 0), r#"stencil rejects "a00""#);
    assert_fails(case.with(&allowed[2], 0xFF), "stencil accepts");
    assert_fails(case.with(&after[1], case.state("a00")), r#"stencil accepts "a0""#);
}

#[test]
fn a_wrong_shift() {
    let case = TestCase::new(DIV3);
    let row = &case.layout().shift[usize::from(b'0') * 8..];
    assert_fails(case.with(&row[0], 0), r#"shift table rejects "0""#);
}

#[test]
fn a_wrong_stride() {
    let case = TestCase::new(DIV3);
    let proof = case.with(&case.layout().stride[case.state("")], case.state("1"));
    assert_fails(proof, r#"stride table rejects "0000""#);
}

#[test]
fn a_wrong_filter() {
    let case = TestCase::new(COMMENT);
    let (filter_of, filters) = case.layout().scans.split_at(case.layout().states);
    let filter = &filters[37 * usize::from(filter_of[case.state("/*")])..];
    // It misses the star, then the slash after it, and then it is given to another state.
    assert_fails(case.with(&filter[usize::from(b'*' & 15)], 0), r#"scan rejects "/**/""#);
    assert_fails(case.with(&filter[usize::from(b'/' & 15)], 0), r#"scan rejects "/**/""#);
    assert_fails(case.with(&filter_of[case.state("/")], 0), "scan accepts");
}

#[test]
fn a_wrong_byte_inside_a_character() {
    let case = TestCase::new("[αβ]+");
    assert_eq!(case.layout().encoding, Encoding::Utf8);
    let gamma = &case.layout().classes[usize::from("γ".as_bytes()[1])];
    assert_fails(case.with(gamma, case.class("α".as_bytes()[1])), r#"table accepts "γ""#);

    let case = TestCase::new("[^a]");
    assert_fails(case.with_next(case.state("b"), case.class(0x80), DEAD), "UTF-8 table");
}

#[test]
fn a_live_byte_outside_ascii() {
    let case = TestCase::new(DIV3);
    let proof = case.with(&case.layout().classes[0xFF], case.class(b'0'));
    assert_fails(proof, r#"UTF-8 table accepts b"\xff""#);
}

#[test]
fn a_wrong_trie() {
    let case = TestCase::new(LETTERS);
    let layout = case.layout();
    assert_eq!(layout.encoding, Encoding::Trie);
    assert_fails(case.with(&layout.trie_leaves['×' as usize], case.class(b'a')), r#"accepts "×""#);
    let first_page = &layout.trie_index[2 * (0x11_0000 >> 12)..];
    assert_fails(case.with(&first_page[2 * ('é' as usize >> 6)], 0), r#"rejects "À""#);
}

#[test]
fn an_index_out_of_range() {
    let case = TestCase::new(LETTERS);
    let layout = case.layout();
    for byte in [&layout.classes[0], &layout.next[1], &layout.trie_index[1], &layout.trie_leaves[0]]
    {
        let error = case.with(byte, 255).unwrap_err();
        assert_eq!(error.to_string(), "the proof failed: the matcher's tables are malformed");
    }
}

#[test]
fn every_entry_of_every_column_counts() {
    let case = TestCase::new(DIV3);
    let layout = case.layout();
    for column in layout.next.chunks(layout.height()).chain(layout.stride.chunks(layout.height())) {
        for entry in &column[..layout.states] {
            for to in (0..=layout.states).filter(|&to| to != usize::from(*entry)) {
                assert!(case.with(entry, to).is_err());
            }
        }
    }
}
