//! `arden translate`

use crate::harness::{Folder, arden};

#[test]
fn a_pattern() {
    let translate = |args: &[&str]| arden(&[&["translate"], args].concat()).ok();
    assert_eq!(
        translate(&["^(?!-)[a-z-]+$", "--from", "ecmascript", "--to", "re2"]),
        "^([a-z]-*)+$\n"
    );
    assert_eq!(translate(&[r"^\d+$", "--from", "ecmascript"]), "^[0-9]+$\n");
    assert_eq!(translate(&["--from", "java", "--whole", "--to", "ruby", "--", "-a"]), "\\A-a\\z\n");
    assert_eq!(translate(&[r"\p{L}+", "--from", "re2", "--to", "pcre"]), "(*UTF)\\p{L}\n");
}

#[test]
fn errors_and_warnings_point_into_the_pattern() {
    arden(&["translate", r"(a)b\1", "--from", "pcre"]).fails_with(&["backreference", "1:5", "^^"]);
    arden(&["translate", "a"]).fails_with(&["--from"]);
    let run = arden(&["translate", "^a*+$", "--from", "rust"]);
    assert!(run.stdout == "^a*$\n" && run.stderr.contains("nested repeat"), "{run:?}");
}

#[test]
fn a_large_class_gets_a_note_with_the_way_out() {
    let spelled = arden(&["regex", "-e", r#"regex(r"\p{L}+")"#, "--dialect", "pcre"]);
    assert!(spelled.stdout.len() > 5_000 && spelled.stderr.contains("--unicode-names"));
    let named =
        arden(&["regex", "-e", r#"regex(r"\p{L}+\d")"#, "--dialect", "pcre", "--unicode-names"]);
    assert_eq!(named.ok(), "(*UTF)^\\p{L}+\\p{Nd}\\z\n");
    let digits = arden(&["translate", r"\d", "--from", "python", "--to", "postgres"]);
    assert!(digits.stderr.contains("[0-9]") && !digits.stderr.contains("--unicode-names"));
}

const SCHEMA: &str = r#"{ "properties": {
    "pattern": {"pattern":  "^(?!-)[a-z-]+$", "default": {"pattern": "(("}},
	"default": {"pattern": "^\u005Cd+$", "maximum": 1.50},
    "a/b": {"patternProperties": {"^(?=x)": {"pattern": "\\u0041"}}}
} }"#;

#[test]
fn a_document_changes_only_where_it_must() {
    let expected = SCHEMA
        .replace("^(?!-)[a-z-]+$", "^([a-z]-*)+$")
        .replace("^(?=x)", "^x")
        .replace(r"\\u0041", "A");
    for text in [SCHEMA.to_owned(), format!("\u{FEFF}{SCHEMA}")] {
        let run =
            Folder::new().feed(&["translate", "--document", "-", "--to", "re2"], text.as_bytes());
        assert_eq!((run.code, &run.stdout), (0, &expected));
        assert!(run.stderr.contains("3 of 4 patterns"), "{}", run.stderr);
    }
}

#[test]
fn a_document_with_faults_lists_them_all() {
    let document = r##"{
        "items": [{"pattern": "(a)\\1"}, {"pattern": "a"}, {"pattern": "("}],
        "patternProperties": {"^a": {}, "^(?=a)": {}, "(?=b/)": {}},
        "not": {"$ref": "#/patternProperties/(%3F=b~1)"}
    }"##;
    let folder = Folder::new().with("a.json", document).with("a.yaml", "pattern: a\n");
    let translate = |file| folder.run(&["translate", "--document", file, "--to", "re2"]);
    translate("a.json").fails_with(&[
        "/items/0/pattern: arden cannot read a backreference",
        "/items/2/pattern: this group is never closed",
        "/patternProperties/^(?=a): it would become the same key as /patternProperties/^a",
        "/patternProperties/(?=b~1): /not/$ref refers to this key",
    ]);
    translate("a.yaml").fails_with(&["as JSON", "line 1", "YAML"]);
}

#[test]
fn text_under_a_name_of_the_authors_own_is_no_pattern() {
    let document = r##"{"discriminator": {"mapping": {"pattern": "#/Pattern.v1"}},
        "flows": {"implicit": {"scopes": {"pattern": "Read patterns (all)."}}}}"##;
    let run =
        Folder::new().feed(&["translate", "--document", "-", "--to", "re2"], document.as_bytes());
    assert_eq!((run.code, &*run.stdout), (0, document));
}

#[test]
fn a_pattern_that_matches_nothing_gets_a_warning() {
    for (pattern, help) in [("/^[a-z]+$/i", "leave out the `/`"), ("^(?=a)b", "lookaround")] {
        let run = arden(&["translate", pattern, "--from", "ecmascript"]);
        assert!(run.stderr.contains("matches no string") && run.stderr.contains(help), "{run:?}");
    }
}

#[test]
fn a_refusal_offers_only_the_forms_that_the_target_has() {
    let pattern = r"^(?=.*[a-z])(?=.*[A-Z])(?=.*\d).{8,64}$";
    for (to, forms) in
        [("python", "`--as schema` or `--as lookahead`\n"), ("re2", "`--as schema`\n")]
    {
        let flags = ["--from", "ecmascript", "--to", to, "--max-regex-len", "200"];
        arden(&[&["translate", pattern], &flags[..]].concat())
            .fails_with(&[&format!("add {forms}")]);
    }
}
