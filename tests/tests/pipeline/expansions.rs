//! The generated code, as the build helper formats it.

use arden_compiler::Overrides;
use arden_compiler::files::Source;

/// The tables are proven, and unreadable, so they are left out.
fn expand(text: &str) -> String {
    let output = Source::new("test.dfa", text).check(Overrides::default()).compile();
    assert!(output.diagnostics.is_empty(), "{:?}", output.diagnostics);
    let file = output.to_file(&quote::quote!(::arden), "test.dfa").unwrap();
    let bytes = regex::Regex::new(r#"b"(\\.|[^"\\])*""#).unwrap();
    let sizes = regex::Regex::new(r"Aligned<\d+>").unwrap();
    sizes.replace_all(&bytes.replace_all(&file, r#"b"…""#), "Aligned<…>").into_owned()
}

#[test]
fn dfa_with_events() {
    insta::assert_snapshot!(expand(
        "/// A file's life.
        pub dfa Session {
            alphabet Open = 'o', /** The end. */ Close = 'c';
            start closed;
            accept closed;
            closed { Open => open }
            /// In use.
            open { Close => closed }
        }"
    ));
}

#[test]
fn lang_under_cfg() {
    insta::assert_snapshot!(expand(r#"#[cfg(unix)] pub(crate) lang Answer = "yes" | "no";"#));
}

#[test]
fn matcher_only() {
    insta::assert_snapshot!(expand("#[dfa(regex = false)] grammar Ones { S -> b'1' S | b'1'; }"));
}
