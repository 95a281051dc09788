//! The JSON API that the page calls. It is internal, and may change in any release.

mod check;
mod convert;
mod draw;
mod edit;
mod equiv;
mod export;
mod import;
mod places;
mod steps;
mod trace;

use arden_automata::{Dialect, Method};
use arden_compiler::files::{Labels, Source};
use arden_compiler::{Definition, Module, Overrides};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::Document;
use crate::problem::Problem;

/// The longest answer, in bytes.
const MAX_ANSWER: usize = 32 << 20;

pub(super) struct Route {
    pub name: &'static str,
    pub pace: Pace,
    handler: fn(&[u8], Overrides) -> Reply,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Pace {
    Quick,
    /// The route may run a conversion.
    Slow,
}

const ROUTES: &[Route] = &[
    route("check", Pace::Quick, |json, limits| check::check(&read(json)?, limits)),
    route("edit", Pace::Quick, |json, limits| edit::edit(read(json)?, limits)),
    route("draw", Pace::Quick, |json, _| draw::draw(read(json)?)),
    route("trace", Pace::Quick, |json, limits| trace::trace(&read(json)?, limits)),
    route("import", Pace::Quick, |json, limits| import::import(read(json)?, limits)),
    route("regex", Pace::Slow, |json, limits| convert::regex(&read(json)?, limits)),
    route("equiv", Pace::Slow, |json, limits| equiv::equiv(&read(json)?, limits)),
    route("export", Pace::Slow, |json, limits| export::export(&read(json)?, limits)),
    route("structure", Pace::Slow, |json, limits| convert::structure(&read(json)?, limits)),
    route("rust", Pace::Slow, |json, limits| convert::rust(&read(json)?, limits)),
    route("steps", Pace::Slow, |json, limits| steps::all(&read(json)?, limits)),
    route("hand", Pace::Slow, |json, limits| steps::by_hand(&read(json)?, limits)),
];

const fn route(name: &'static str, pace: Pace, handler: fn(&[u8], Overrides) -> Reply) -> Route {
    Route { name, pace, handler }
}

pub(super) fn find(name: &str) -> Option<&'static Route> {
    ROUTES.iter().find(|route| route.name == name)
}

impl Route {
    /// Handles a request, and returns the JSON of the answer or of the error.
    pub(super) fn answer(&self, request: &[u8], limits: Overrides) -> Result<String, String> {
        let answer = (self.handler)(request, limits).and_then(|answer| {
            let answer = Some(answer.to_string()).filter(|json| json.len() <= MAX_ANSWER);
            answer.ok_or_else(|| Problem::new("this is too large for the studio to show"))
        });
        answer.map_err(|problem| json!(problem).to_string())
    }
}

/// What the page starts from.
pub(super) fn opening(document: Option<Document>) -> String {
    let dialects: Vec<_> = Dialect::ALL.iter().map(|dialect| dialect.name()).collect();
    let methods: Vec<_> =
        Method::ALL.iter().map(|&m| [m.name(), arden_explain::summary(m)]).collect();
    let labels: Vec<_> = Labels::ALL.iter().map(|labels| labels.name()).collect();
    json!({ "document": document, "dialects": dialects, "methods": methods, "labels": labels })
        .to_string()
}

type Reply<T = Value> = Result<T, Problem>;

/// A `.dfa` text and the name of one item in it. Nearly every request has these.
#[derive(Deserialize)]
struct ItemText {
    text: String,
    item: String,
}

impl ItemText {
    fn check(&self, limits: Overrides) -> Module {
        Source::new("the text", &self.text).check(limits)
    }

    /// The item, if it has no error. Other items may.
    fn definition(&self, limits: Overrides) -> Reply<Definition> {
        let mut definitions = self.check(limits).definitions.into_iter();
        definitions.find(|item| item.name() == self.item && item.whole().is_ok()).ok_or_else(|| {
            Problem::new(format!("`{}` has an error", self.item))
                .help("the error is shown under the text")
        })
    }
}

fn read<T: DeserializeOwned>(json: &[u8]) -> Reply<T> {
    serde_json::from_slice(json)
        .map_err(|error| Problem::new(format!("the request is malformed: {error}")))
}

/// The one of `all` that has this name.
fn named<T: Copy>(all: &[T], name_of: fn(T) -> &'static str, name: &str) -> Reply<T> {
    let found = all.iter().copied().find(|&value| name_of(value) == name);
    found.ok_or_else(|| Problem::new(format!("`{name}` is not one of the choices")))
}
