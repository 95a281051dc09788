//! The files of the page, which are part of the binary.

use arden_explain::LESSON_CSS;

use crate::http::Response;

macro_rules! embed {
    ($($name:literal),* $(,)?) => { &[$(($name, include_str!(concat!("web/", $name)))),*] };
}

const FILES: &[(&str, &str)] = embed![
    "actions.js",
    "api.js",
    "bars.js",
    "compare.js",
    "controls.css",
    "dom.js",
    "drawing.js",
    "editor.js",
    "equiv.js",
    "files.js",
    "frame.js",
    "hand.js",
    "history.js",
    "icon.svg",
    "importing.js",
    "index.html",
    "layout.css",
    "main.js",
    "model.js",
    "notice.js",
    "panels.css",
    "picture.js",
    "pointer.js",
    "prompt.js",
    "result.js",
    "samples.js",
    "signal.js",
    "slide.js",
    "splitter.js",
    "stage.css",
    "stage.js",
    "steps.js",
    "storage.js",
    "tools.js",
    "word.js",
];

pub(super) fn find(path: &str) -> Option<Response> {
    let name = if path == "/" { "index.html" } else { path.strip_prefix('/')? };
    let shared = ("lesson.css", LESSON_CSS);
    let (_, text) = FILES.iter().chain([&shared]).find(|&&(other, _)| other == name)?;
    let media_type = match name.rsplit('.').next()? {
        "html" => "text/html",
        "css" => "text/css",
        "svg" => "image/svg+xml",
        _ => "text/javascript",
    };
    Some(Response::asset(media_type, text))
}
