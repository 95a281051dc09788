//! `arden constraints`, and `translate --as`

use crate::harness::{Folder, arden};

const RULE: &str = r#"regex("[ -~]*") & len(8..=64) & contains('0'..='9') & !contains("'\"")"#;

#[test]
fn each_form() {
    let constraints = |flags: &[&str]| arden(&[&["constraints", "-e", RULE], flags].concat()).ok();
    assert_eq!(
        constraints(&["--as", "schema"]).trim_end(),
        r#"{"type": "string", "minLength": 8, "maxLength": 64, "pattern": "^[ -~]*$", "not": {"pattern": "'\""}, "allOf": [{"pattern": "[0-9]"}]}"#
    );
    assert_eq!(
        constraints(&["--as", "sql"]).trim_end(),
        r#"char_length(VALUE) BETWEEN 8 AND 64 AND VALUE ~ '^[ -~]*$' AND VALUE ~ '[0-9]' AND VALUE !~ '''"'"#
    );
    assert_eq!(
        constraints(&["--as", "lookahead", "--dialect", "python"]).trim_end(),
        r#"(?s)^(?=.*[0-9])(?!.*'")(?=.{8,64}\Z)[ -~]*\Z"#
    );
}

#[test]
fn a_column_name_stays_a_name() {
    for (column, quoted) in
        [("slug", "slug"), ("user", "\"user\""), ("a\") OR (1", "\"a\"\") OR (1\"")]
    {
        let sql = arden(&["constraints", "-e", "len(1..)", "--as", "sql", "--column", column]).ok();
        assert_eq!(sql, format!("char_length({quoted}) >= 1\n"));
    }
}

#[test]
fn a_doc_comment_is_the_description() {
    let folder = Folder::new().with("a.dfa", "/// A \"word\".\n///\n/// Short.\nlang A = \"a\";");
    let schema: serde_json::Value = folder.run(&["constraints", "a.dfa"]).ok().parse().unwrap();
    assert_eq!(schema["description"], "A \"word\".\n\nShort.");
}

#[test]
fn flags_that_do_not_go_together() {
    let constraints = |flags: &[&str]| arden(&[&["constraints", "div3.dfa"], flags].concat());
    constraints(&["--as", "sql", "--dialect", "re2"]).fails_with(&["PostgreSQL"]);
    constraints(&["--as", "lookahead", "--dialect", "re2"]).fails_with(&["no lookahead"]);
    constraints(&["--column", "a"]).fails_with(&["--as sql"]);
    arden(&["constraints", "-e", r#"b"\xFF""#]).fails_with(&["bytes beyond ASCII"]);
}

#[test]
fn too_long_a_regex_shows_the_short_way_out() {
    let rule = r#"regex("[a-z.]{3,63}") & !contains("..")"#;
    arden(&["regex", "-e", rule, "--max-regex-len", "500"]).fails_with(&[
        "max_regex_len",
        r#""maxLength": 63"#,
        "arden constraints",
    ]);
    arden(&["regex", "-e", rule, "--max-states", "100"])
        .fails_with(&["max_states", r#""maxLength": 63"#]);
    let pattern = r"^(?!.*\.\.)[a-z.]{3,63}$";
    arden(&["translate", pattern, "--from", "ecmascript", "--max-regex-len", "500"])
        .fails_with(&["--as schema"]);
}

#[test]
fn a_pattern_as_constraints() {
    let translate =
        |pattern, form| arden(&["translate", pattern, "--from", "ecmascript", "--as", form]).ok();
    assert_eq!(
        translate(r"^(?=.{1,253}$)[a-z]+(\.[a-z]+)*$", "sql"),
        "char_length(VALUE) BETWEEN 1 AND 253 AND VALUE ~ '^[a-z](\\.?[a-z])*$'\n"
    );
    let schema = translate(r"^(?:(?=.{2,80}$)[a-z]+(-[a-z]+)*|(?!.*00)\d{9,90})$", "schema");
    let schema: serde_json::Value = schema.parse().unwrap();
    assert_eq!([&schema["anyOf"][0]["maxLength"], &schema["anyOf"][1]["maxLength"]], [80, 90]);
}

#[test]
fn generated_json_has_every_form() {
    let folder = Folder::new().with("a.dfa", format!("#[dfa(regex = false)] lang A = {RULE};"));
    assert_eq!(folder.run(&["generate", "a.dfa", "--lang", "json", "--out", "out"]).code, 0);
    let json: serde_json::Value =
        std::fs::read_to_string(folder.path("out/a.json")).unwrap().parse().unwrap();
    let forms = &json["items"]["A"]["constraints"];
    assert_eq!(forms["schema"]["maxLength"], 64);
    assert!(forms["sql"].as_str().unwrap().starts_with("char_length(VALUE)"));
    assert!(forms["lookahead"].as_str().unwrap().starts_with("^(?="));
}

#[test]
fn a_range_in_another_notation_is_shown_the_right_one() {
    for rule in ["len(8, 64)", "int(1-10)", "len(>= 8)"] {
        arden(&["constraints", "-e", rule]).fails_with(&["expected a range", "`8..=64`"]);
    }
}
