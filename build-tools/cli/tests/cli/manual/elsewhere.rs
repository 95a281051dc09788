//! The manual's other commands. They are too slow for this test, or need more than Rust.
//!
//! Each is listed with the place that runs it. The test checks that place, and that the packages,
//! targets, features and paths that the command names exist.

use std::process::Command;

use serde_json::Value;

use super::{read, repository};

enum RunBy {
    /// A CI script, and the text in it that runs this command or its equivalent.
    Script(&'static str, &'static str),
    /// A benchmark is run by hand, to take the manual's figures. `.ci/run` compiles it.
    Benchmark,
    /// Fuzzing is started by hand, on nightly Rust. `cargo test` runs each target on seeded input.
    Fuzzing,
}

use RunBy::{Benchmark, Fuzzing, Script};

/// The first words of each command, and the place that runs it.
const COMMANDS: &[(&str, RunBy)] = &[
    ("cargo run -p embedded", Script(".ci/run", "cargo run -p embedded")),
    ("cargo test --workspace", Script(".ci/run", "cargo test --workspace\n")),
    (
        "cargo test -p arden-cli --test cli -- --ignored studio::browser",
        Script(".ci/run", "--test cli -- --ignored studio::browser"),
    ),
    (
        ".ci/with-postgres cargo test --workspace --test engines -- --ignored",
        Script(".ci/run", ".ci/with-postgres cargo test --workspace --test engines -- --ignored"),
    ),
    ("cargo install --path", Script(".ci/from-git", "cargo install")),
    ("cargo install --git URL --rev REVISION", Script(".ci/from-git", "cargo install")),
    ("cargo bench", Benchmark),
    ("cargo install cargo-fuzz", Fuzzing),
    ("cargo +nightly fuzz run", Fuzzing),
    ("mkdir -p fuzz/corpus/syntax", Fuzzing),
];

/// The workspace's packages, as `cargo metadata` describes them.
pub(super) struct Workspace(Vec<Value>);

impl Workspace {
    pub(super) fn load() -> Self {
        let output = Command::new(env!("CARGO"))
            .args(["metadata", "--no-deps", "--offline", "--format-version=1"])
            .current_dir(repository())
            .output()
            .unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        let metadata: Value = serde_json::from_slice(&output.stdout).unwrap();
        Self(metadata["packages"].as_array().unwrap().clone())
    }

    pub(super) fn check(&self, words: &[&str]) -> Result<(), String> {
        let (_, run_by) = COMMANDS
            .iter()
            .find(|(start, _)| words.starts_with(&start.split(' ').collect::<Vec<_>>()))
            .ok_or("nothing is known to run this command: see COMMANDS in manual/elsewhere.rs")?;
        // The words after `--` are not cargo's.
        let words = words.split(|word| *word == "--").next().unwrap_or_default();
        match run_by {
            Script(script, text) if !read(script).contains(text) => {
                Err(format!("{script} no longer has {text:?}"))
            }
            Script(..) | Benchmark => self.check_names(words),
            Fuzzing => check_fuzz_target(words),
        }
    }

    /// Checks the names that follow cargo's flags.
    fn check_names(&self, words: &[&str]) -> Result<(), String> {
        let mut packages: Vec<&Value> = self.0.iter().collect();
        for pair in words.windows(2) {
            let (flag, name) = (pair[0], pair[1]);
            let exists = match flag {
                "-p" | "--package" => {
                    packages.retain(|package| package["name"] == name);
                    !packages.is_empty()
                }
                "--bench" | "--test" | "--example" => packages
                    .iter()
                    .flat_map(|package| package["targets"].as_array().unwrap())
                    .any(|target| target["name"] == name && target["kind"][0] == flag[2..]),
                "--features" => name.split(',').all(|feature| {
                    packages.iter().any(|package| package["features"].get(feature).is_some())
                }),
                "--path" => repository().join(name).join("Cargo.toml").exists(),
                _ => true,
            };
            if !exists {
                return Err(format!("`{flag} {name}` names nothing in the workspace"));
            }
        }
        Ok(())
    }
}

fn check_fuzz_target(words: &[&str]) -> Result<(), String> {
    let ([_, _, "fuzz", "run", "-s", _, target, ..] | [_, _, "fuzz", "run", target, ..]) = words
    else {
        return Ok(());
    };
    let exists = repository().join(format!("fuzz/targets/{target}.rs")).exists();
    exists.then_some(()).ok_or(format!("there is no fuzz target `{target}`"))
}
