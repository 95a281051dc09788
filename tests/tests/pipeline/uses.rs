//! `use "common.dfa";`

use arden_compiler::Overrides;
use arden_compiler::files::{Import, Source};

arden::dfa! {
    use "tests/pipeline/used/common.dfa";
    use "tests/pipeline/used/digits.dfa";

    lang Release = Version + ("+" + word).optional();
    lang Count = number & len(..=3);
}

/// A used item becomes no type, so its name is free.
struct Version;

#[test]
fn the_macro_uses_files() {
    let Version = Version;
    assert!(Release::is_match("arden-12+beta") && !Release::is_match("arden-012"));
    assert_eq!(Count::check("x").unwrap_err().reason(), Some("must be a number"));
}

/// The diagnostics of the first file.
fn diagnostics(files: &[(&str, &str)]) -> String {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("sub")).unwrap();
    files.iter().for_each(|(name, text)| std::fs::write(folder.path().join(name), text).unwrap());
    let source = Source::open(&folder.path().join(files[0].0), &Import::default()).unwrap();
    source.render(&source.check(Overrides::default()).diagnostics, false)
}

#[test]
fn a_path_starts_at_the_file_that_has_it() {
    let files = [
        ("main.dfa", r#"use "sub/b.dfa"; use "c.dfa"; use "./c.dfa"; assert b == c + c;"#),
        ("sub/b.dfa", "\u{FEFF}use \"../c.dfa\";\r\nlet b = c.repeat(2);"),
        ("c.dfa", r#"let c = "c";"#),
    ];
    assert_eq!(diagnostics(&files), "");
}

#[test]
fn mistakes() {
    let uses_b = r#"use "b.dfa"; lang A = b;"#;
    for (a, b, expected) in [
        (uses_b, "let a = 'a';\nlet b = regex(\"(\");", &["b.dfa:2:16", "unclosed group"][..]),
        (uses_b, "let b = (;", &["b.dfa:1:9", "never closed"]),
        (uses_b, r#"use "a.dfa"; let b = 'b';"#, &["b.dfa:1:5", "a.dfa -> b.dfa -> a.dfa"]),
        (r#"use "c.dfa"; lang A = c;"#, "", &["cannot read", "c.dfa", "this file's folder"]),
        (r#"use "sub"; "#, "", &["is not a `.dfa` file"]),
        (r#"use b;"#, "", &[r#"`use "common.dfa";`"#]),
        (
            r#"use "b.dfa"; let b = 'a';"#,
            "let b = 'b';",
            &["defined twice", "this file defines it too"],
        ),
        (r#"let b = 'a'; use "b.dfa";"#, "let b = 'b';", &["defined twice", "first defined here"]),
        (r#"let a = 'a'; lang A = Label;"#, "", &["in scope are `a`", "needs `use"]),
    ] {
        let shown = diagnostics(&[("a.dfa", a), ("b.dfa", b)]);
        assert!(expected.iter().all(|part| shown.contains(part)), "{shown}");
        let errors = shown.lines().filter(|line| line.starts_with("error")).count();
        assert!(errors == 1 && !shown.contains(r#"`"Label"`"#), "{shown}");
    }
}

#[test]
fn a_used_file_as_editors_save_it() {
    let file = tempfile::Builder::new().suffix(".dfa").tempfile().unwrap();
    let path = file.path().to_str().unwrap();
    let expand = |bytes: &[u8]| {
        std::fs::write(path, bytes).unwrap();
        arden_compiler::expand(quote::quote!(arden; use #path; lang A = b;)).to_string()
    };
    for text in ["\u{FEFF}let b = 'é';", "// B\r\nlet b = 'é';\r\n", "// B\rlet b = 'é';\r"] {
        assert!(expand(text.as_bytes()).contains("^é$"), "{text:?}");
    }
    let refusal = expand(b"let b = '\xE9';");
    assert!(refusal.contains("help: save it as UTF-8"), "{refusal}");
}

#[test]
fn a_text_without_a_file_reads_none() {
    let source = Source::new("the text", r#"use "Cargo.toml";"#);
    let module = source.check(Overrides::default());
    assert!(module.diagnostics[0].message().contains("only the file that it was given"));
    assert!(module.used.is_empty());
}

#[test]
fn the_macro_shows_an_error_at_its_place_in_the_used_file() {
    let file = tempfile::Builder::new().suffix(".dfa").tempfile().unwrap();
    std::fs::write(&file, "let a = 'a';\nlet b = a + oops;\n").unwrap();
    let path = file.path().to_str().unwrap();
    let expansion = arden_compiler::expand(quote::quote!(arden; use #path;)).to_string();
    assert!(
        expansion.contains(r".dfa:2:13\n| let b = a + oops;\n|             ^^^^\n"),
        "{expansion}"
    );
    assert!(expansion.contains("include_bytes"), "{expansion}");
}
