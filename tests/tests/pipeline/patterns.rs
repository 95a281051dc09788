//! `regex(…)` with lookaround, anchors and a dialect.

use arden_compiler::files::Source;
use arden_tests::lang;

arden::dfa! {
    lang Tag = regex(r"(?!aws:)[\w.:-]+", ecmascript);
    lang Png = contains(regex(r"(?<!\.tmp)\.png$", python));
    lang Route = regex(r"^(?!api(/|$))[a-z/]+$");
}

#[test]
fn a_dialect_gives_the_regex_its_meaning() {
    assert!(Tag::is_match("team:a") && !Tag::is_match("aws:a") && !Tag::is_match("é"));
    assert!(Png::is_match("a.png") && Png::is_match("a.png\n") && !Png::is_match("a.tmp.png"));
    assert!(Route::is_match("apix") && !Route::is_match("api") && !Route::is_match("api/x"));
    assert!(regex::Regex::new(Route::REGEX).unwrap().is_match("apix"));
}

#[test]
fn directly_in_a_search_anchors_are_the_ends_of_the_input() {
    for (expr, same) in [
        (r#"contains(regex(r"\.png$"))"#, r#"ends_with(".png")"#),
        (r#"contains((regex("^foo")))"#, r#"starts_with("foo")"#),
        (r#"starts_with(regex("api(/|$)"))"#, r#""api" | starts_with("api/")"#),
        (r#"ends_with(regex("(^|/)x"))"#, r#""x" | ends_with("/x")"#),
        (r#"starts_with(regex("a(?=b)"))"#, r#"starts_with("ab")"#),
        (r#"contains(regex("é$")) | b"""#, r#"ends_with(b"\xC3\xA9") | """#),
        // Anywhere else they are the ends of the piece.
        (r#""x" + regex("^a(?!b)$") + "b""#, r#""xab""#),
    ] {
        assert!(lang(expr).minimal() == lang(same).minimal(), "{expr}");
    }
}

#[test]
fn anchors_that_reach_a_search_in_another_way_get_a_warning() {
    let warnings = |text: &str| {
        let source = Source::new("test.dfa", text);
        source.render(&source.check(Default::default()).diagnostics, false)
    };
    let png = r#"let png = regex(r"\.png$"); let image = png | ".gif";"#;
    for item in ["contains(png)", "!ends_with(image)", r#"starts_with(regex("a$") | "b")"#] {
        let shown = warnings(&format!("{png} lang A = {item};"));
        assert!(shown.starts_with("warning: this regex's anchors"), "{item}: {shown}");
    }
    let searched = r#"let png = contains(regex(r"\.png$")); let a = regex("a+");"#;
    assert_eq!(warnings(&format!("{searched} lang A = starts_with(png) & contains(a);")), "");
}
