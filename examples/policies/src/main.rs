//! Rules with a maximum length and several conditions, as an API has them.

use arden::Language;

arden::dfa! {
    #[dfa(message = "may have only printable ASCII characters")]
    let printable = regex("[ -~]*");
    #[dfa(message = "needs a capital letter")]
    let capital = contains('A'..='Z');
    #[dfa(message = "needs a digit")]
    let digit = contains('0'..='9');

    /// A password.
    #[dfa(regex = false, constraints(schema))]
    #[dfa(accepts("Correct horse 1"), rejects("Short1", "No digits in here"))]
    pub lang Password = printable & len(12..=64) & capital & digit;

    let label = regex("[a-z0-9]([a-z0-9-]*[a-z0-9])?");
    #[dfa(message = "must not look like an IP address")]
    let no_address = !(int(0..=255) + ("." + int(0..=255)).repeat(3));

    /// The name of a storage bucket.
    #[dfa(regex = false, constraints(schema))]
    #[dfa(accepts("logs.eu-1", "10.0.0.256"), rejects("a..b", "-logs", "10.0.0.1"))]
    pub lang Bucket = len(3..=63) & label + ("." + label).star() & no_address;

    /// A TCP port.
    pub lang Port = int(1..=65535);

    let segment = regex("[A-Za-z0-9._-]+") - "..";

    /// A relative path with no `..` segment, so that it cannot spell a way out of its directory.
    #[dfa(accepts("a/b.txt", "..a/.../b.."), rejects("../a", "a/../b", "a/..", "/etc", "a//b"))]
    pub lang SafePath = segment + ("/" + segment).star();

    assert SafePath <= !contains("/../") & !starts_with("../") & !ends_with("/..");
}

fn show<L: Language>(rule: &str, words: &[&str]) {
    println!("{}: {rule}", L::NAME);
    for word in words {
        match L::check(word) {
            Ok(()) => println!("  {word}: yes"),
            Err(why) => println!("  {word}: no, {why}"),
        }
    }
}

fn main() {
    show::<Password>(
        Password::CONSTRAINTS_SCHEMA,
        &["Tr0ub4dor and 3", "Tr0ub4dor", "correct horse 1"],
    );
    show::<Bucket>(Bucket::CONSTRAINTS_SCHEMA, &["logs.eu-1", "a..b", "10.0.0.1"]);
    show::<Port>(Port::REGEX, &["8080", "80800"]);
    show::<SafePath>(SafePath::REGEX, &["docs/index.html", "docs/../secret"]);
}

#[test]
fn a_password_is_told_what_it_lacks() {
    let reason = |password| Password::check(password).unwrap_err().reason();
    assert_eq!(reason("Tr0ub4dor"), Some("must have at least 12 characters"));
    assert_eq!(reason("correct horse 1"), Some("needs a capital letter"));
    assert_eq!(reason("Correct horse"), Some("needs a digit"));
}

#[test]
fn a_path_is_safe_just_when_its_segments_are() {
    for code in 0..3_u32.pow(7) {
        let path: String =
            (0..7).map(|at| ['a', '.', '/'][(code / 3_u32.pow(at) % 3) as usize]).collect();
        let safe = path.split('/').all(|segment| !matches!(segment, "" | ".."));
        assert_eq!(SafePath::is_match(&path), safe, "{path}");
    }
}
