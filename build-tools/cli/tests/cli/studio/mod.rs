//! `arden studio`

mod answers;
mod browser;
mod editing;
mod files;
mod regexes;
mod server;
mod webdriver;

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::Child;
use std::time::Duration;

use serde_json::Value;

use crate::harness::Folder;

/// A running studio, which stops when dropped.
struct Studio {
    folder: Folder,
    child: Child,
    /// Such as `127.0.0.1:7343`.
    host: String,
}

struct Response {
    status: u16,
    head: String,
    body: String,
}

impl Studio {
    fn new() -> Self {
        Self::start(Folder::new(), &[])
    }

    fn start(folder: Folder, args: &[&str]) -> Self {
        let mut child =
            folder.command(&[&["studio", "--port", "0"], args].concat()).spawn().unwrap();
        let mut url = String::new();
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut url).unwrap();
        let host = url.strip_prefix("http://").and_then(|rest| rest.strip_suffix("/\n"));
        Self { folder, child, host: host.expect("it prints its address").to_owned() }
    }

    fn get(&self, path: &str) -> Response {
        receive(send(&self.host, format!("GET {path} HTTP/1.1\r\nHost: {}\r\n\r\n", self.host)))
    }

    /// Asks as the page does, without waiting for the answer.
    fn post(&self, route: &str, body: &str) -> TcpStream {
        let Self { host, .. } = self;
        let head = format!("POST /api/{route} HTTP/1.1\r\nHost: {host}\r\nOrigin: http://{host}");
        send(host, format!("{head}\r\nContent-Length: {}\r\n\r\n{body}", body.len()))
    }

    #[track_caller]
    fn ask(&self, route: &str, question: &Value) -> Value {
        receive(self.post(route, &question.to_string())).json(200)
    }

    /// The message and the help of a question that has no answer.
    #[track_caller]
    fn refusal(&self, route: &str, question: &Value) -> String {
        let problem = receive(self.post(route, &question.to_string())).json(422);
        ["message", "help"].map(|key| problem[key].as_str().unwrap_or_default()).join("\n")
    }
}

impl Drop for Studio {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

impl Response {
    #[track_caller]
    fn json(self, status: u16) -> Value {
        assert_eq!(self.status, status, "{}", self.body);
        serde_json::from_str(&self.body).unwrap()
    }
}

fn send(host: &str, request: impl AsRef<[u8]>) -> TcpStream {
    let mut stream = TcpStream::connect(host).unwrap();
    // Less than the studio's own limit, so that a test cannot pass by waiting that out.
    stream.set_read_timeout(Some(Duration::from_secs(45))).unwrap();
    stream.write_all(request.as_ref()).unwrap();
    stream
}

fn receive(stream: TcpStream) -> Response {
    let (mut reader, mut head) = (BufReader::new(stream), String::new());
    while !head.ends_with("\r\n\r\n") {
        assert!(reader.read_line(&mut head).unwrap() > 0, "the response breaks off: {head}");
    }
    let length = head.lines().find_map(|line| line.strip_prefix("Content-Length:")).unwrap();
    let mut body = String::new();
    reader.take(length.trim().parse().unwrap()).read_to_string(&mut body).unwrap();
    Response { status: head["HTTP/1.1 ".len()..][..3].parse().unwrap(), head, body }
}
