//! HTML's `pattern` attribute, in Chromium.

use arden_automata::Dialect;

use crate::cases;
use crate::replay::{self, Job};

/// `inputs` has the HTML of an input for each job.
fn chromium(inputs: &str, jobs: &[Job]) -> Vec<String> {
    let words = jobs.iter().map(|job| {
        job.words.iter().map(|(word, _)| str::from_utf8(word).unwrap()).collect::<Vec<_>>()
    });
    let words = serde_json::to_string(&words.collect::<Vec<_>>()).unwrap().replace('<', r"\u003C");
    let script = include_str!("drivers/page.js");
    let folder = tempfile::tempdir().unwrap();
    let page = folder.path().join("page.html");
    let html = format!(
        "<!doctype html><meta charset=utf-8><body>{inputs}\
         <script id=words type=application/json>{words}</script><script>{script}</script>"
    );
    std::fs::write(&page, html).unwrap();

    let mut command = replay::program("chromium");
    // Its sandbox does not start for root. It opens only this page, and resolves no name.
    command.args([
        "--headless",
        "--no-sandbox",
        "--disable-gpu",
        "--disable-background-networking",
    ]);
    command.args(["--host-resolver-rules=MAP * ~NOTFOUND", "--dump-dom"]);
    command.arg(format!("--user-data-dir={}", folder.path().join("profile").display())).arg(page);
    let dom = replay::run(&mut command, "");
    let body = dom.split_once("<body>").and_then(|(_, rest)| rest.split_once("</body>"));
    body.expect("the page has a body").0.split('\n').map(str::to_owned).collect()
}

/// Tries each job's pattern as the `pattern` of an input.
pub(crate) fn as_attributes(jobs: &[Job]) -> Vec<String> {
    let input = |job: &Job| {
        format!("<input pattern=\"{}\">", job.pattern.replace('&', "&amp;").replace('"', "&quot;"))
    };
    chromium(&jobs.iter().map(input).collect::<String>(), jobs)
}

#[test]
#[ignore = "needs Chromium"]
fn pattern_attribute() {
    replay::check(&replay::jobs(Dialect::EcmaScript, |_| true), as_attributes);
}

#[test]
#[ignore = "needs Chromium"]
fn the_form_of_the_example() {
    replay::check(&[cases::shop_names()], |jobs| chromium(&tiers::html(), jobs));
}
