use arden_formats::{Format, Text};

use crate::dot::between;
use crate::harness::{ENDS_IN_AB, FIXTURES, File};
use crate::table::csv;

fn latin_1(text: &str) -> Vec<u8> {
    text.chars().map(|c| u8::try_from(c).unwrap()).collect()
}

#[test]
fn every_way_to_save_a_file_gives_the_same_automaton() {
    for (format, text) in FIXTURES {
        let (clean, marked) = (File::new(format, text).ok().machine, format!("\u{FEFF}{text}"));
        let saved: [Vec<u8>; 9] = [
            marked.clone().into(),
            text.replace('\n', "\r\n").into(),
            text.replace('\n', "\r").into(),
            format!("{text}\u{1A}").into(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
            latin_1(text),
        ];
        for bytes in saved {
            assert_eq!(File::new(format, &bytes).ok().machine, clean);
            File::new(format, &bytes).is(ENDS_IN_AB);
        }
    }
}

#[test]
fn a_symbol_never_rests_on_a_guessed_code_page() {
    let table = || csv(b",\xE9\n->*p,p");
    table().fails("`Encoding`", "é");
    table().with(|options| options.encoding = Some("windows-1252".into())).is("é*");
    table().with(|options| options.encoding = Some("windows-1251".into())).is("й*");
    table()
        .with(|options| options.encoding = Some("klingon".into()))
        .fails("not a known encoding", "");
    between("p -> q [label=é]").with(|options| options.encoding = Some("latin1".into())).is("é");
}

#[test]
fn a_file_may_declare_its_code_page() {
    let jflap = FIXTURES[0].1.replace("UTF-8", "ISO-8859-7").replace("<read/>", "<read>ë</read>");
    File::new(Format::Jflap, latin_1(&jflap)).is(ENDS_IN_AB);
    let dot = r#"digraph { charset="latin1"; p [root=true, peripheries=2]; p -> p [label="é"] }"#;
    File::new(Format::Dot, latin_1(dot)).is("é*");
}

#[test]
fn what_is_not_text_is_named() {
    csv(b"PK\x03\x04...").fails("workbook", "");
    csv(b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR").fails("not text", "");
    csv(b"\xEF\xBB\xBF,a\n\xE9").fails("line 2 is not valid", "");
}

#[test]
fn the_text_shows_its_format() {
    for (format, text) in FIXTURES {
        let guess = Format::sniff(Text::decode(text.as_bytes(), None).unwrap().as_str());
        assert_eq!(guess, if format == Format::Tsv { Format::Csv } else { format });
        assert!(format.is_automaton(text));
    }
    let items = [
        "// a, b\n// c, d\nlang A = 'a';",
        "/// Doc.\n#[dfa(accepts(\"a\", \"b\"))]\npub grammar G {\n S -> 'a';\n T -> 'b';\n}",
        "#[dfa(regex = false)] lang A = 'a';\nlang B = 'b';",
        "dfaa A {\n start p;\n accept p;\n}",
        "",
    ];
    items.iter().for_each(|text| assert_eq!(Format::sniff(text), Format::Dfa, "{text}"));
    assert_eq!(Format::sniff("DFA for a\nstate;a\n->*p;p"), Format::Csv);
    assert!(!Format::Csv.is_automaton("name,age\nAda,36\nBo,>40"));
    assert!(!Format::Dot.is_automaton("digraph { cli -> compiler -> automata }"));
}
