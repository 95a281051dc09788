//! `arden equiv`

use crate::harness::{Folder, arden};

#[test]
fn against_a_regex() {
    assert_eq!(arden(&["equiv", "div3.dfa", "--regex", "^(0|11|10(1|00)*01)*$"]).ok(), "equal\n");
    assert_eq!(
        arden(&["equiv", "div3.dfa", "--regex", "(0|11)*"]).no(),
        "different: `Div3` in div3.dfa accepts \"1001\", but the regex does not\n"
    );
}

#[test]
fn a_regex_may_hold_anything() {
    for (expr, regex) in [(r##""a\"#""##, "a\"#"), (r#""-\r""#, "-\r"), ("\"\"", "")] {
        let run = arden(&["equiv", "-e", expr, "--whole", "--regex", regex]);
        assert_eq!(run.ok(), "equal\n", "{regex}");
    }
    arden(&["equiv", "div3.dfa", "--regex", r"(0)\1"]).fails_with(&["backreference", "^^"]);
}

#[test]
fn a_dialect_judges_the_regex_as_a_search() {
    let equiv =
        |flags: &[&str]| arden(&[&["equiv", "-e", r#""yes" | "no""#, "--regex"], flags].concat());
    assert!(equiv(&["^yes|no$", "--dialect", "ecmascript"]).no().contains("the regex accepts"));
    assert!(equiv(&["^(yes|no)$", "--dialect", "python"]).no().contains(r#""no\n""#));
    assert_eq!(equiv(&["^(yes|no)$", "--dialect", "ecmascript"]).ok(), "equal\n");
    assert_eq!(equiv(&["yes|no", "--dialect", "java", "--whole"]).ok(), "equal\n");
    assert_eq!(equiv(&["yes + no", "--dialect", "textbook"]).ok(), "equal\n");

    let without = equiv(&["^yes|no$"]);
    assert_eq!((without.code, &*without.stdout), (0, "equal\n"));
    assert!(without.stderr.contains("a search for this regex"), "{without:?}");
}

#[test]
fn each_dialect_reads_its_own_output_back() {
    let rules = [
        (
            r#"regex(r"[^/\n]{1,3}/é*(😀|ab)+")"#,
            "ecmascript pcre python re2 java postgres ruby dotnet xsd rust",
        ),
        (r#"regex("(?s)[a-c]+(-.)*")"#, "posix xsd dotnet ruby"),
        (r#"regex("(0|1 )*")"#, "textbook"),
        (r#"regex(r"(?-u)\xFF[^a]")"#, "rust pcre python"),
    ];
    for (rule, dialects) in rules {
        for dialect in dialects.split(' ') {
            let regex = arden(&["regex", "-e", rule, "--dialect", dialect]).ok();
            let run =
                arden(&["equiv", "-e", rule, "--dialect", dialect, "--regex", regex.trim_end()]);
            assert_eq!(
                (run.code, &*run.stdout),
                (0, "equal\n"),
                "{dialect}: {regex} {}",
                run.stderr
            );
        }
    }
}

#[test]
fn against_a_file() {
    let folder =
        Folder::new().with("two.dfa", r#"lang Div3 = "0".star(); lang Zeros = regex("0*");"#);
    assert!(
        folder.run(&["equiv", "two.dfa", "div3.dfa", "--name", "Zeros"]).no().contains("\"11\"")
    );
    assert!(
        folder.run(&["equiv", "div3.dfa", "two.dfa"]).no().contains("`Div3` in two.dfa does not")
    );
    folder.run(&["equiv", "two.dfa", "two.dfa", "--name", "Div3", "--other-name", "Zeros"]).ok();
    folder
        .run(&["equiv", "-e", "'0'.star()", "two.dfa"])
        .fails_with(&["--other-name", "Div3, Zeros"]);
    folder.run(&["equiv", "div3.dfa"]).fails_with(&["--regex"]);
}

#[test]
fn characters_compare_with_bytes_as_utf8() {
    assert_eq!(arden(&["equiv", "-e", r#"b"\xc3\xa9""#, "--regex", "^é$"]).ok(), "equal\n");
    assert!(arden(&["equiv", "-e", r#"b"\xe9""#, "--regex", "é"]).no().contains(r#"b"\xe9""#));
}

#[test]
fn imported_events_are_compared_by_name() {
    let spec = "from,event,to\n->*Closed,open,Opened\nOpened,close,Closed\n";
    let item = |close: char| {
        format!(
            "dfa F {{ alphabet Open = 'x', Close = '{close}'; start A; accept A; \
             A {{ Open => B }} B {{ Close => A }} }}"
        )
    };
    let folder = Folder::new()
        .with("spec.csv", spec)
        .with("crash.csv", spec.replace("close", "crash"))
        .with("trap.csv", format!("{spec}Opened,cancel,Dead\n"))
        .with("y.dfa", item('y'))
        .with("z.dfa", item('z'));
    let equiv = |left, right| folder.run(&["equiv", left, right, "--labels", "events"]).stdout;
    assert!(equiv("spec.csv", "crash.csv").contains("spec.csv accepts [open, close]"));
    assert_eq!(equiv("spec.csv", "trap.csv"), "equal\n");
    assert_eq!(equiv("y.dfa", "spec.csv"), "equal\n");
    // Here the authors chose the characters, and the regexes differ.
    assert!(equiv("y.dfa", "z.dfa").contains(r#"y.dfa accepts "xy""#));
}
