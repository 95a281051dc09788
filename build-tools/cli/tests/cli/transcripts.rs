//! Snapshots of what each subcommand prints, and of each `--help`.
//!
//! `explain.rs` has the snapshot of `arden explain`.

use std::io::{BufRead, BufReader};

use insta::assert_snapshot;

use crate::harness::Folder;

/// Runs the commands in turn, and shows the output, the diagnostics and the exit status of each.
fn transcript(folder: &Folder, commands: &[&[&str]]) -> String {
    let show = |args: &&[&str]| {
        let quote = |arg: &&str| {
            let is_plain = arg.chars().all(|c| c.is_alphanumeric() || "-.,".contains(c));
            if is_plain { (*arg).to_owned() } else { format!("'{arg}'") }
        };
        let line = args.iter().map(quote).collect::<Vec<_>>().join(" ");
        let run = folder.run(args);
        let label = if run.stderr.is_empty() { "" } else { "[standard error]\n" };
        format!("$ arden {line}\n{}{label}{}[exit {}]\n", run.stdout, run.stderr, run.code)
    };
    commands.iter().map(show).collect::<Vec<_>>().join("\n")
}

/// One test for each subcommand, with one snapshot of all its commands.
macro_rules! transcripts {
    ($($name:ident: $($command:expr),+;)+) => {$(
        #[test]
        fn $name() {
            let folder = Folder::new().with("false.dfa", "assert \"a\".star() == \"a\".plus();\n");
            let text = transcript(&folder, &[$(&$command),+]);
            assert_snapshot!(text);
        }
    )+};
}

const NAME: &str = r#"regex("[a-z.]{3,63}") & !contains("..")"#;
const LOOKAROUND: &str = "^(?!_)(?!.*__)[a-z_]+(?<!_)$";

transcripts! {
    regex:
        ["regex", "div3.dfa"],
        ["regex", "div3.dfa", "--dialect", "python"],
        ["regex", "div3.dfa", "--max-regex-len", "3"];
    matching:
        ["match", "div3.dfa", "110", "111", "12"];
    equiv:
        ["equiv", "div3.dfa", "div3.dfa"],
        ["equiv", "div3.dfa", "--regex", "^(0|11)*$"];
    check:
        ["check", "div3.dfa"],
        ["check", "false.dfa"];
    constraints:
        ["constraints", "-e", NAME, "--as", "schema"],
        ["constraints", "-e", NAME, "--as", "sql"],
        ["constraints", "-e", NAME, "--as", "lookahead"];
    translate:
        ["translate", LOOKAROUND, "--from", "ecmascript", "--to", "re2"],
        ["translate", r"(a)\1", "--from", "ecmascript", "--to", "re2"];
    convert:
        ["convert", "div3.dfa", "--to", "dfa"],
        ["convert", "div3.dfa", "--to", "grammar"],
        ["convert", "div3.dfa", "--to", "dot"],
        ["convert", "div3.dfa", "--to", "mermaid"],
        ["convert", "div3.dfa", "--to", "csv"];
    examples:
        ["examples", "div3.dfa", "-n", "5"],
        ["examples", "div3.dfa", "-n", "5", "--rejected"];
    compare:
        ["compare", "div3.dfa"];
}

#[test]
fn generate() {
    let folder = Folder::new();
    let args = ["generate", "div3.dfa", "--out", "web", "--lang", "json", "--check"];
    let text = transcript(&folder, &[&args, &args[..6], &args]).replace("web\\", "web/");
    let json = std::fs::read_to_string(folder.path("web/div3.json")).unwrap();
    assert_snapshot!(format!("{text}\n$ cat web/div3.json\n{json}"));
}

/// The rest of the script repeats the flags, which the snapshots of `--help` have.
#[test]
fn completions() {
    let script = Folder::new().run(&["completions", "fish"]).ok();
    let subcommands = script.lines().filter(|line| line.contains(r#"needs_command" -f -a"#));
    assert_snapshot!(subcommands.collect::<Vec<_>>().join("\n"));
}

#[test]
fn studio() {
    let folder = Folder::new();
    let mut child = folder.command(&["studio", "--port", "0"]).spawn().unwrap();
    let url = BufReader::new(child.stdout.take().unwrap()).lines().next();
    child.kill().unwrap();
    child.wait().unwrap();
    let url = url.unwrap().unwrap();
    let (host, port) = url.rsplit_once(':').unwrap();
    let path = port.trim_start_matches(|c: char| c.is_ascii_digit());
    assert_snapshot!(format!("{host}:PORT{path}"));
}

/// The subcommands come from `arden --help`, so a new one fails until it has a snapshot.
#[test]
fn help() {
    let folder = Folder::new();
    let help = |args: &[&str]| {
        let output = folder.command(args).env("COLUMNS", "100").output().unwrap();
        assert!(output.status.success(), "{output:?}");
        String::from_utf8(output.stdout).unwrap().replace("arden.exe", "arden")
    };
    let overview = help(&["--help"]);
    assert_snapshot!("help", overview);
    let (_, commands) = overview.split_once("Commands:\n").unwrap();
    let rows = commands.lines().take_while(|line| !line.is_empty());
    // A description that wraps is indented further, and so gives an empty name.
    let names = rows.filter_map(|row| row.strip_prefix("  ")?.split(' ').next());
    for name in names.filter(|name| !["", "help"].contains(name)) {
        assert_snapshot!(format!("help_{name}"), help(&[name, "--help"]));
    }
}
