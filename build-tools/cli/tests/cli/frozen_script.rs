//! Runs the frozen command scripts in `frozen/`, which are never edited.
//!
//! A script runs in an empty folder. Each line is an action, an expectation of the last action's
//! output, or a comment that starts with `#`.
//!
//! | Line | Meaning |
//! |---|---|
//! | `write FILE` | Creates a file from the `\| ` lines below. `\xFF` there is that byte. |
//! | `$ arden ARGS` | Runs the command. `'…'` quotes, `<` and `>` redirect, and `@FILE` is a file's text. |
//! | `read FILE` | Takes a file as the output. |
//! | `serve arden ARGS` | Starts the studio. |
//! | `GET PATH`, `POST PATH BODY` | Sends a request to that studio. |
//! | `status N` | Directly below an action: its status, where that is not exit 0 or HTTP 200. |
//! | `line TEXT`, `has TEXT`, `lacks TEXT` | The output has this line, has this text, or lacks it. |
//! | `json POINTER [VALUE]` | The output is JSON with this member. |
//! | `absent FILE` | The file does not exist. |
//!
//! To check a new script against the release that it is for, set `ARDEN_BINARY` to that binary.

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use serde_json::Value;

#[test]
fn release_0_1() {
    run(include_str!("frozen/release_0_1.txt"));
}

fn run(script: &str) {
    let temporary = tempfile::tempdir().unwrap();
    let folder = temporary.path();
    let mut lines = script.lines().zip(1..).peekable();
    let (mut studio, mut output, mut failures) = (None, String::new(), Vec::new());
    while let Some((line, number)) = lines.next() {
        let (verb, rest) = line.split_once(' ').unwrap_or((line, ""));
        let mut below = |prefix: &str| {
            lines
                .next_if(|(line, _)| line.starts_with(prefix))
                .map(|(line, _)| &line[prefix.len()..])
        };
        let mut errors = String::new();
        let holds = match verb {
            "" | "#" => true,
            "write" => {
                write(&folder.join(rest), std::iter::from_fn(|| below("| ")));
                true
            }
            "$" => {
                let (mut command, redirect) = command(folder, rest);
                let result = command.output().unwrap();
                output = String::from_utf8(result.stdout).unwrap();
                errors = format!("{}{}", String::from_utf8_lossy(&result.stderr), result.status);
                if let Some(name) = redirect {
                    fs::write(folder.join(name), &output).unwrap();
                }
                result.status.code() == below("status ").unwrap_or("0").parse().ok()
            }
            "read" => fs::read_to_string(folder.join(rest)).map(|text| output = text).is_ok(),
            "serve" => {
                studio = Some(Studio::start(command(folder, rest).0));
                true
            }
            "GET" | "POST" => {
                let response = studio.as_ref().expect("`serve` comes first").request(verb, rest);
                let (head, body) = response.split_once("\r\n\r\n").unwrap();
                (errors, output) = (head.into(), body.into());
                head.split(' ').nth(1) == below("status ").or(Some("200"))
            }
            "line" => output.lines().any(|line| line == rest),
            "has" => output.contains(rest),
            "lacks" => !output.contains(rest),
            "json" => has_member(&output, rest),
            "absent" => !folder.join(rest).exists(),
            _ => panic!("line {number} is not in the script's notation: {line}"),
        };
        if !holds {
            failures.push(format!("line {number}: {line}\n{output:.1000}\n{errors}"));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

fn write<'a>(path: &Path, lines: impl Iterator<Item = &'a str>) {
    let text: String = lines.flat_map(|line| [line, "\n"]).collect();
    let parts: Vec<_> = text.split(r"\xFF").map(str::as_bytes).collect();
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, parts.join(&0xFF)).unwrap();
}

/// Parses a command line. Returns the command, and the file that its output is redirected to.
fn command<'a>(folder: &Path, line: &'a str) -> (Command, Option<&'a str>) {
    let binary = std::env::var_os("ARDEN_BINARY").unwrap_or(env!("CARGO_BIN_EXE_arden").into());
    let (mut command, mut redirect) = (Command::new(binary), None);
    command.current_dir(folder).env("NO_COLOR", "1").stdin(Stdio::null());
    // Every second part is between quotes.
    for (index, part) in line.strip_prefix("arden").unwrap().split('\'').enumerate() {
        if index % 2 == 1 {
            command.arg(part);
            continue;
        }
        let mut words = part.split_whitespace();
        while let Some(word) = words.next() {
            if word == ">" {
                redirect = words.next();
            } else if word == "<" {
                command.stdin(File::open(folder.join(words.next().unwrap())).unwrap());
            } else if let Some(name) = word.strip_prefix('@') {
                command.arg(fs::read_to_string(folder.join(name)).unwrap().trim_end());
            } else {
                command.arg(word);
            }
        }
    }
    (command, redirect)
}

fn has_member(output: &str, expectation: &str) -> bool {
    let json: Value = serde_json::from_str(output).unwrap_or_default();
    match expectation.split_once(' ') {
        Some((pointer, value)) => json.pointer(pointer) == Some(&value.parse().unwrap()),
        None => json.pointer(expectation).is_some_and(|member| !member.is_null()),
    }
}

/// A running studio, which stops when dropped.
struct Studio {
    child: Child,
    host: String,
}

impl Studio {
    fn start(mut command: Command) -> Self {
        let child = command.stdout(Stdio::piped()).spawn().unwrap();
        let (mut studio, mut url) = (Self { child, host: String::new() }, String::new());
        BufReader::new(studio.child.stdout.take().unwrap()).read_line(&mut url).unwrap();
        let host = url.strip_prefix("http://").and_then(|rest| rest.strip_suffix("/\n"));
        studio.host = host.expect("the studio prints its address").into();
        studio
    }

    fn request(&self, method: &str, path_and_body: &str) -> String {
        let (path, body) = path_and_body.split_once(' ').unwrap_or((path_and_body, ""));
        let (host, length) = (&self.host, body.len());
        let request = format!(
            "{method} {path} HTTP/1.1\r\nHost: {host}\r\nOrigin: http://{host}\r\n\
             Connection: close\r\nContent-Length: {length}\r\n\r\n{body}"
        );
        let (mut stream, mut response) = (TcpStream::connect(host).unwrap(), String::new());
        stream.set_read_timeout(Some(Duration::from_secs(45))).unwrap();
        stream.write_all(request.as_bytes()).unwrap();
        stream.read_to_string(&mut response).unwrap();
        response
    }
}

impl Drop for Studio {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
