//! Driving headless Chromium through `chromedriver`.

use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use super::{receive, send};

pub(super) const BACKSPACE: &str = "\u{E003}";
pub(super) const TAB: &str = "\u{E004}";
pub(super) const ENTER: &str = "\u{E007}";
pub(super) const SHIFT: &str = "\u{E008}";
pub(super) const CONTROL: &str = "\u{E009}";
pub(super) const ESCAPE: &str = "\u{E00C}";
pub(super) const END: &str = "\u{E010}";
pub(super) const LEFT: &str = "\u{E012}";
pub(super) const RIGHT: &str = "\u{E014}";

/// Pixels from the corner of the window.
pub(super) type Point = [f64; 2];

pub(super) struct Browser {
    driver: Child,
    host: String,
    session: String,
}

impl Browser {
    /// Opens `url`. Downloads go to `downloads`.
    pub(super) fn open(url: &str, downloads: &Path) -> Self {
        let (chromium, chromedriver) = (program("chromium"), program("chromedriver"));
        let mut driver =
            Command::new(chromedriver).arg("--port=0").stdout(Stdio::piped()).spawn().unwrap();
        let mut lines = BufReader::new(driver.stdout.as_mut().unwrap()).lines().map(Result::unwrap);
        let port =
            lines.find_map(|line| Some(line.split_once("successfully on port ")?.1.to_owned()));
        let host = format!("127.0.0.1:{}", port.unwrap().trim_end_matches('.'));
        let mut browser = Self { driver, host, session: String::new() };

        let mut args = vec![
            "--headless",
            "--window-size=1400,900",
            "--disable-gpu",
            "--disable-quic",
            "--disable-dev-shm-usage",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
        ];
        // Chromium's sandbox refuses to run as root.
        if Command::new("id").arg("-u").output().is_ok_and(|id| id.stdout == b"0\n") {
            args.push("--no-sandbox");
        }
        let prefs = json!({
            "download.default_directory": downloads,
            "profile.default_content_setting_values.automatic_downloads": 1,
        });
        let wanted = json!({
            "goog:chromeOptions": { "binary": chromium, "args": args, "prefs": prefs },
            "goog:loggingPrefs": { "browser": "SEVERE" },
        });
        let session = browser.call("", &json!({ "capabilities": { "alwaysMatch": wanted } }));
        browser.session = format!("/{}", session["sessionId"].as_str().unwrap());
        browser.call("/url", &json!({ "url": url }));
        browser
    }

    fn request(&self, method: &str, path: &str, body: &str) -> super::Response {
        let Self { host, session, .. } = self;
        let head = format!("{method} /session{session}{path} HTTP/1.1\r\nHost: {host}");
        receive(send(host, format!("{head}\r\nContent-Length: {}\r\n\r\n{body}", body.len())))
    }

    #[track_caller]
    fn call(&self, path: &str, body: &Value) -> Value {
        self.request("POST", path, &body.to_string()).json(200)["value"].take()
    }

    pub(super) fn reload(&self) {
        self.call("/refresh", &json!({}));
    }

    /// `expression` of the visible element `e` that matches `selector`, once it passes `test`.
    #[track_caller]
    fn wait(&self, selector: &str, expression: &str, test: impl Fn(&Value) -> bool) -> Value {
        let script = format!(
            "const e = [...document.querySelectorAll(arguments[0])].find((e) => e.checkVisibility());
             return e ? {expression} : null"
        );
        let found = eventually(|| {
            let value =
                self.call("/execute/sync", &json!({ "script": script, "args": [selector] }));
            if test(&value) { Ok(value) } else { Err(value) }
        });
        match found {
            Ok(value) => value,
            Err(last) => panic!("`{selector}` stays {last}; errors: {:?}", self.errors()),
        }
    }

    /// Waits for an element, and gives its middle and its width.
    #[track_caller]
    pub(super) fn find(&self, selector: &str) -> (Point, f64) {
        let place = "((r) => [[r.x + r.width / 2, r.y + r.height / 2], r.width])(e.getBoundingClientRect())";
        serde_json::from_value(self.wait(selector, place, Value::is_array)).unwrap()
    }

    pub(super) fn has(&self, selector: &str) -> bool {
        !self.wait(selector, "true", |_| true).is_null()
    }

    #[track_caller]
    pub(super) fn misses(&self, selector: &str) {
        self.wait(selector, "true", Value::is_null);
    }

    /// Waits until an element's text has `part`, and gives all of it.
    #[track_caller]
    pub(super) fn reads(&self, selector: &str, part: &str) -> String {
        let has = |text: &Value| text.as_str().is_some_and(|text| text.contains(part));
        let text =
            "e.matches('input, textarea') ? e.value : e.textContent.replaceAll('\\xA0', ' ')";
        self.wait(selector, text, has).as_str().unwrap().to_owned()
    }

    #[track_caller]
    pub(super) fn click(&self, selector: &str) {
        self.click_at(self.find(selector).0, 1);
    }

    pub(super) fn click_at(&self, at: Point, times: usize) {
        let presses = (0..times).flat_map(|_| [button("pointerDown"), button("pointerUp")]);
        self.act("pointer", [to(at)].into_iter().chain(presses).collect());
    }

    pub(super) fn drag(&self, path: &[Point]) {
        let mut actions: Vec<_> = path.iter().copied().map(to).collect();
        actions.insert(1, button("pointerDown"));
        actions.push(button("pointerUp"));
        self.act("pointer", actions);
    }

    pub(super) fn types(&self, keys: &str) {
        self.act("key", keys.chars().flat_map(|c| [key("keyDown", c), key("keyUp", c)]).collect());
    }

    /// Holds all of `keys` down together.
    pub(super) fn chord(&self, keys: &[&str]) {
        let keys = keys.concat();
        let down = keys.chars().map(|c| key("keyDown", c));
        self.act("key", down.chain(keys.chars().rev().map(|c| key("keyUp", c))).collect());
    }

    /// Chooses from a `<select>` by its text, or a file by its path.
    #[track_caller]
    pub(super) fn choose(&self, selector: &str, text: &str) {
        let found = self.call("/element", &json!({ "using": "css selector", "value": selector }));
        let id = found.as_object().and_then(|found| found.values().next()?.as_str()).unwrap();
        self.call(&format!("/element/{id}/value"), &json!({ "text": text }));
    }

    /// Uncaught exceptions, and breaches of the page's policy. A refused question is neither.
    pub(super) fn errors(&self) -> Vec<String> {
        let log = self.call("/se/log", &json!({ "type": "browser" }));
        let entries = log.as_array().unwrap().iter().map(|entry| entry["message"].to_string());
        entries.filter(|message| !message.contains("status of 422")).collect()
    }

    fn act(&self, device: &str, actions: Vec<Value>) {
        let source = json!({ "type": device, "id": device, "actions": actions });
        self.call("/actions", &json!({ "actions": [source] }));
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        if !self.session.is_empty() {
            self.request("DELETE", "", "");
        }
        let _ = self.driver.kill();
        let _ = self.driver.wait();
    }
}

/// The first success of `attempt`, or its failure after a long wait.
pub(super) fn eventually<T, E>(attempt: impl Fn() -> Result<T, E>) -> Result<T, E> {
    let start = Instant::now();
    loop {
        match attempt() {
            Err(_) if start.elapsed() < Duration::from_secs(30) => {
                std::thread::sleep(Duration::from_millis(30));
            }
            outcome => return outcome,
        }
    }
}

fn program(name: &str) -> PathBuf {
    let path = std::env::var_os("PATH").unwrap_or_default();
    let found = std::env::split_paths(&path).map(|folder| folder.join(name)).find(|p| p.is_file());
    found.unwrap_or_else(|| panic!("`{name}` is not on PATH: install chromium and chromium-driver"))
}

fn to([x, y]: Point) -> Value {
    json!({ "type": "pointerMove", "x": x.round(), "y": y.round(), "duration": 0 })
}

fn button(action: &str) -> Value {
    json!({ "type": action, "button": 0 })
}

fn key(action: &str, key: char) -> Value {
    json!({ "type": action, "value": key })
}
