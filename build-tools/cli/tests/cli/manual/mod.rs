//! Runs every command that README.md and the pages under docs/ show.
//!
//! Each page gets a temporary folder, in which its `arden` commands run from top to bottom.
//!
//! - In an `sh` block, each command must succeed without a warning.
//! - In a `console` block, a command follows `$ `, and must print the lines below it. A line `…`
//!   stands for any number of lines.
//! - A `text` block that starts with `// NAME.dfa` is saved under that name. The other files that
//!   the pages mention come from [`folder_for`].
//! - A command other than `arden` must be listed in [`elsewhere`], or the test fails.

mod elsewhere;
mod page;
mod shell;

use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};

use crate::harness::Folder;
use page::{Example, Step};

#[test]
fn every_command_does_what_the_manual_says() {
    let docs = std::fs::read_dir(repository().join("docs")).unwrap();
    let mut pages: Vec<String> = docs
        .map(|entry| format!("docs/{}", entry.unwrap().file_name().display()))
        .filter(|name| name.ends_with(".md"))
        .chain(["README.md".to_owned()])
        .collect();
    pages.sort();

    let workspace = elsewhere::Workspace::load();
    let (mut commands, mut failures) = (0, Vec::new());
    for name in pages {
        let mut folder = folder_for(&name);
        for step in page::steps(&read(&name)).unwrap_or_else(|error| panic!("{name}: {error}")) {
            match step {
                Step::Save { path, text } => folder = folder.with(&path, text),
                Step::Run(example) => {
                    commands += 1;
                    if let Err(error) = check(&example, &folder, &workspace) {
                        let Example { line, command, .. } = example;
                        failures.push(format!("{name}:{line}: {command}\n{error}"));
                    }
                }
            }
        }
    }
    assert!(commands > 0, "the manual has no commands");
    assert!(failures.is_empty(), "\n{}\n", failures.join("\n\n"));
}

/// The tutorial's doctests include a compiled copy of the file that the page shows.
#[test]
fn the_doctests_use_the_rule_that_the_tutorial_shows() {
    let steps = page::steps(&read("docs/tutorial.md")).unwrap();
    let shown = steps.into_iter().find_map(|step| match step {
        Step::Save { text, .. } => Some(text),
        Step::Run(_) => None,
    });
    assert_eq!(shown, Some(read("tests/manual/username.dfa")));
}

fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// The text of a file in the repository, with Unix line ends.
fn read(path: &str) -> String {
    let text = std::fs::read_to_string(repository().join(path));
    text.unwrap_or_else(|error| panic!("{path}: {error}")).replace("\r\n", "\n")
}

/// A folder with `div3.dfa`, and with the files that a page mentions but does not show.
fn folder_for(page: &str) -> Folder {
    const SLUG: &str = r#"pub lang Slug = regex("[a-z]+(-[a-z]+)*");"#;
    const SCHEMA: &str = r#"{"properties": {"slug": {"pattern": "^[a-z]+(-[a-z]+)*$"}}}"#;
    const LEARNED: &str = "digraph {
        start [shape=point]; p [shape=doublecircle]
        start -> p; p -> q [label=a]; q -> p [label=a]
    }";
    const NOTES: &str = "```mermaid\nstateDiagram-v2\n[*] --> p\np --> p : a, b\np --> [*]\n```\n";
    const CORPUS_FILE: &str = "tests/corpus/textbook-ends-abb.dfa";

    let folder = Folder::new();
    match page {
        "docs/build.md" => folder.with("automata/web/slug.dfa", SLUG),
        "docs/command.md" => {
            let folder = folder.with("automata/slug.dfa", SLUG).with("schema.json", SCHEMA);
            folder.run(&["generate", "automata", "--out", "src/rules"]).ok();
            folder
        }
        "docs/formats.md" => folder
            .with("homework.jff", read("examples/imported/automata/homework.jff"))
            .with("table.csv", read("examples/imported/automata/even-ones.csv"))
            .with("learned.dot", LEARNED)
            .with("spec.dfa", r#"lang Even = "aa".star();"#)
            .with("notes.md", NOTES),
        "docs/methods.md" => folder.with(CORPUS_FILE, read(CORPUS_FILE)),
        "docs/patterns.md" => folder.with("openapi.json", r#"{"pattern": "^(?!-)[a-z-]+$"}"#),
        _ => folder,
    }
}

fn check(
    example: &Example,
    folder: &Folder,
    workspace: &elsewhere::Workspace,
) -> Result<(), String> {
    let line = shell::parse(&example.command, folder)?;
    let words: Vec<&str> = line.words.iter().map(String::as_str).collect();
    let printed = match words[..] {
        ["arden", "studio", ..] => studio_address(folder, &words[1..]),
        ["arden", ..] => {
            let mut run = folder.run(&words[1..]);
            // Status 1 means "no", which is a fair answer if the page shows it.
            let succeeded = match example.output {
                Some(_) => run.code <= 1,
                None => run.code == 0 && !run.stderr.contains("warning"),
            };
            if !succeeded {
                return Err(format!("exit status {}:\n{}{}", run.code, run.stdout, run.stderr));
            }
            if let Some(file) = line.redirect {
                // `~` is not expanded, so the file stays inside the folder.
                let path = folder.path(file.trim_start_matches('/'));
                std::fs::create_dir_all(path.parent().unwrap()).unwrap();
                std::fs::write(path, std::mem::take(&mut run.stdout)).unwrap();
            }
            run.stdout + &run.stderr
        }
        _ if example.output.is_some() => return Err("only arden's output can be checked".into()),
        _ => return workspace.check(&words),
    };
    match &example.output {
        Some(shown) if !same_lines(&lines(shown), &lines(&printed)) => {
            Err(format!("--- the page shows:\n{shown}--- the command printed:\n{printed}---"))
        }
        _ => Ok(()),
    }
}

/// Starts the studio on a free port, and returns its first line with the default port instead.
fn studio_address(folder: &Folder, args: &[&str]) -> String {
    let mut child = folder.command(&[args, &["--port", "0"]].concat()).spawn().unwrap();
    let mut address = String::new();
    let read = BufReader::new(child.stdout.take().unwrap()).read_line(&mut address);
    child.kill().unwrap();
    let stderr = child.wait_with_output().unwrap().stderr;
    read.unwrap();
    let Some((host, _port)) = address.rsplit_once(':') else {
        panic!("the studio did not start: {}", String::from_utf8_lossy(&stderr));
    };
    format!("{host}:7343/\n")
}

fn lines(text: &str) -> Vec<&str> {
    text.lines().map(str::trim_end).collect()
}

/// Compares two outputs. In `shown`, a line `…` stands for any number of lines.
fn same_lines(shown: &[&str], printed: &[&str]) -> bool {
    match shown {
        [] => printed.is_empty(),
        ["…", rest @ ..] => (0..=printed.len()).any(|skip| same_lines(rest, &printed[skip..])),
        [line, rest @ ..] => printed.first() == Some(line) && same_lines(rest, &printed[1..]),
    }
}

#[test]
fn a_wrong_or_unknown_example_fails() {
    let (folder, workspace) = (Folder::new(), elsewhere::Workspace::load());
    let passes = |language: &str, block: &str| {
        page::steps(&format!("```{language}\n{block}\n```\n")).is_ok_and(|steps| {
            steps.iter().all(|step| match step {
                Step::Run(example) => check(example, &folder, &workspace).is_ok(),
                Step::Save { .. } => true,
            })
        })
    };
    assert!(passes("console", "$ arden regex -e '\"a\"'\n^a$"));
    for (language, block) in [
        ("console", "$ arden regex -e '\"a\"'\n^b$"),
        ("console", "$ arden regex -e '\"a\"'"),
        ("console", "arden regex div3.dfa"),
        ("bash", "arden regex div3.dfa"),
        ("text", "arden regex div3.dfa"),
        ("sh", "arden regex missing.dfa"),
        ("sh", "arden regex div3.dfa | cat"),
        ("sh", "make"),
        ("sh", "cargo bench -p arden-tests --bench missing"),
    ] {
        assert!(!passes(language, block), "{language}: {block}");
    }
}
