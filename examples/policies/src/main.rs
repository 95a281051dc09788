//! Three rules of the form "this, and not that", as regexes without lookahead.

arden::dfa! {
    /// At least eight printable ASCII characters, with a letter and a digit among them.
    ///
    /// Each further "contains" multiplies the regex's length. For a stricter policy, keep only the
    /// matcher with `#[dfa(regex = false)]`, or give each condition a regex of its own.
    #[dfa(accepts("correct horse 1", "1234567x"), rejects("short1", "no digits here", "12345678"))]
    pub lang Password = regex("[ -~]{8,}") & contains(regex("[A-Za-z]")) & contains('0'..='9');

    let keyword = "else" | "fn" | "for" | "if" | "in" | "let" | "while";

    /// An ASCII identifier that is no keyword.
    #[dfa(accepts("format", "_if", "i"), rejects("for", "if", "2nd", ""))]
    pub lang Identifier = regex("[A-Za-z_][A-Za-z0-9_]*") - keyword;

    let segment = regex("[A-Za-z0-9._-]+") - "..";

    /// A relative path with no `..` segment, so that it cannot spell a way out of its directory.
    #[dfa(accepts("a/b.txt", "..a/.../b.."), rejects("../a", "a/../b", "a/..", "/etc", "a//b"))]
    pub lang SafePath = segment + ("/" + segment).star();

    assert SafePath <= !contains("/../") & !starts_with("../") & !ends_with("/..");
}

fn show<L: arden::Language>(words: [&str; 2]) {
    println!("{}: {}", L::NAME, L::REGEX);
    for word in words {
        match L::check(word) {
            Ok(()) => println!("  {word}: yes"),
            Err(why) => println!("  {word}: no, {why}"),
        }
    }
}

fn main() {
    show::<Password>(["tr0ub4dor", "password"]);
    show::<Identifier>(["lettuce", "let"]);
    show::<SafePath>(["docs/index.html", "docs/../secret"]);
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
