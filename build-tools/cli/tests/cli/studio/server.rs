//! Whom the server answers, and what it withstands.

use std::io::ErrorKind;
use std::path::Path;

use serde_json::json;

use super::{Studio, receive, send};
use crate::harness::{DIV3, Folder, arden};

#[test]
fn it_serves_every_file_of_the_page_under_a_strict_policy() {
    let studio = Studio::new();
    assert!(studio.host.starts_with("127.0.0.1:"));
    let page = studio.get("/?from=bookmark");
    assert!(page.body.contains("<title>arden studio</title>"));
    assert!(page.head.contains("default-src 'none'; script-src 'self'; style-src 'self';"));

    for entry in Path::new(env!("CARGO_MANIFEST_DIR")).join("../studio/src/web").read_dir().unwrap()
    {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|extension| extension != "ts") {
            let served = studio.get(&format!("/{}", path.file_name().unwrap().display()));
            assert!(served.body == std::fs::read_to_string(&path).unwrap(), "{path:?}");
        }
    }
}

#[test]
fn it_reads_its_own_file_afresh_and_no_other() {
    let studio = Studio::start(Folder::new().with("other.dfa", DIV3), &["div3.dfa"]);
    let text = || studio.ask("open", &json!({ "file": "other.dfa" }))["document"]["text"].clone();
    assert_eq!(text(), DIV3);
    std::fs::write(studio.folder.path("div3.dfa"), "// changed").unwrap();
    assert_eq!(text(), "// changed");
    for path in ["/other.dfa", "/div3.dfa", "/../other.dfa", "/api/open"] {
        assert_eq!(studio.get(path).status, 404, "{path}");
    }
    let named = json!({ "name": "other.dfa", "bytes": [] });
    assert_eq!(studio.ask("import", &named)["text"], "");
}

#[test]
fn it_answers_only_its_own_page_at_its_own_address() {
    let studio = Studio::new();
    let own = &studio.host;
    let named = own.replace("127.0.0.1", "localhost");
    let status = |line: &str, headers: &str| {
        receive(send(own, format!("{line} HTTP/1.1\r\n{headers}\r\n"))).status
    };
    assert_eq!(
        status("POST /api/open", &format!("Host: {named}\r\nOrigin: http://{named}\r\n")),
        200
    );
    assert_eq!(status("POST /api/open", &format!("Host: {own}\r\n")), 403);
    for headers in [
        String::new(),
        format!("Host: {}\r\n", own.replace("127.0.0.1", "elsewhere.test")),
        "Host: 127.0.0.1:1\r\n".to_owned(),
        format!("Host: {own}\r\nHost: elsewhere.test\r\n"),
        format!("Host: {own}\r\nOrigin: http://elsewhere.test\r\n"),
        format!("Host: {own}\r\nOrigin: http://127.0.0.1:1\r\n"),
        format!("Host: {own}\r\nOrigin: null\r\n"),
    ] {
        assert_eq!(
            [status("GET /", &headers), status("POST /api/open", &headers)],
            [403; 2],
            "{headers}"
        );
    }
}

#[test]
fn it_survives_bad_and_oversized_requests() {
    let studio = Studio::new();
    let host = &studio.host;
    let post = format!("POST /api/check HTTP/1.1\r\nHost: {host}\r\nOrigin: http://{host}\r\n");
    for (request, status) in [
        ("\u{0}\u{1}\r\n\r\n".to_owned(), 400),
        (format!("GET / HTTP/1.1\r\nCookie: {}", "a".repeat(100_000)), 413),
        (format!("{post}\r\n"), 400),
        (format!("{post}Content-Length: -1\r\n\r\n"), 400),
        (format!("{post}Transfer-Encoding: chunked\r\n\r\n0\r\n\r\n"), 400),
        (format!("{post}Content-Length: 99999999999\r\n\r\n"), 413),
        (format!("{}\r\n", post.replace("POST", "DELETE")), 404),
    ] {
        assert_eq!(receive(send(host, &request)).status, status, "{request:.80}");
    }
    let (huge, deep) = (" ".repeat(5 << 20), "[".repeat(100_000));
    for (body, status) in [("{", 422), ("[]", 422), (&*deep, 422), (&*huge, 413)] {
        assert_eq!(receive(studio.post("check", body)).status, status, "{body:.80}");
    }
    let mut garbled = format!("{post}Content-Length: 1\r\n\r\n").into_bytes();
    garbled.push(0xFF);
    assert_eq!(receive(send(host, garbled)).status, 422);

    let nested = format!("dfa A {}{}", "{".repeat(50_000), "}".repeat(50_000));
    assert_eq!(studio.ask("check", &json!({ "text": nested, "item": "" }))["isValid"], false);
    let edges = [json!({ "from": 0, "to": 7, "label": "a" })];
    let stray = json!({ "nodes": [], "edges": edges, "places": {}, "asFile": false });
    assert!(studio.refusal("draw", &stray).contains("must join two states"));
    assert_eq!(studio.ask("check", &json!({ "text": DIV3, "item": "" }))["isValid"], true);
}

#[test]
fn slow_work_blocks_nothing_and_stops_when_the_page_hangs_up() {
    let studio = Studio::new();
    let plan = |text| json!({ "text": text, "item": "A", "dialect": "rust", "simplify": true });
    let endless =
        plan(r#"#[dfa(effort = "max")] lang A = regex(".{8,}") & contains('a') & contains('b');"#);
    let slow: Vec<_> = (0..6).map(|_| studio.post("regex", &endless.to_string())).collect();
    let silent = send(&studio.host, "GET / HT");

    assert_eq!(studio.get("/").status, 200);
    assert_eq!(studio.ask("check", &json!({ "text": DIV3, "item": "" }))["item"], "Div3");
    for stream in slow.into_iter().chain([silent]) {
        stream.set_nonblocking(true).unwrap();
        assert_eq!(stream.peek(&mut [0]).unwrap_err().kind(), ErrorKind::WouldBlock);
    }
    assert_eq!(studio.ask("regex", &plan(r#"lang A = "ab";"#))["bare"], "ab");
}

#[test]
fn it_says_why_it_cannot_start() {
    arden(&["studio", "missing.dfa"]).fails_with(&["cannot read missing.dfa"]);
    let studio = Studio::new();
    let port = studio.host.rsplit(':').next().unwrap();
    arden(&["studio", "--port", port]).fails_with(&["cannot listen", "--port 0"]);
    let folder = Folder::new().with("a.csv", "state,a\np,p\n");
    folder.run(&["studio", "a.csv"]).fails_with(&["--start"]);
}
