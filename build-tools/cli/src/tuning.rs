//! The flags that steer a conversion, and running one as they say.

use arden_automata::{Conversion, Converted, Dialect, Effort, Method, Proven, Risk, StateId};
use arden_compiler::{Definition, Options, nearest};
use arden_explain::Refusal;
use indicatif::{ProgressBar, ProgressStyle};

use crate::choice::{self, choice};
use crate::input::{Item, list};
use crate::outcome::{Failure, Outcome, tell};

/// The flags that apply to every method. They override the item's attributes.
#[derive(clap::Args)]
#[command(next_help_heading = "Conversion")]
pub(crate) struct Tuning {
    /// How much work the method `best` spends searching for a short regex
    #[arg(long, value_parser = choice(Effort::ALL, Effort::name))]
    effort: Option<Effort>,

    /// Simplify only with the identities of ∅ and ε, so that the effect of the elimination order is
    /// visible
    #[arg(long)]
    no_simplify: bool,

    /// Produce an unambiguous regex, which matches each word in only one way
    #[arg(long)]
    unambiguous: bool,

    /// Produce the shortest regex, even if a backtracking engine takes more than linear time on it
    #[arg(long)]
    shortest: bool,

    /// Write Unicode classes by name, such as \p{L}, in every dialect that supports the name, not
    /// only in `rust`
    #[arg(long)]
    unicode_names: bool,
}

/// The flags of one conversion.
#[derive(clap::Args)]
#[command(next_help_heading = "Conversion")]
pub(crate) struct Plan {
    /// The conversion algorithm [default: best]
    #[arg(long, value_parser = choice(Method::ALL, Method::name))]
    method: Option<Method>,

    /// Eliminate these states first, and then the rest in the order in which they are declared
    #[arg(long, value_delimiter = ',', value_name = "STATES")]
    order: Vec<String>,

    #[command(flatten)]
    tuning: Tuning,
}

/// The flag that says how a regex is written.
#[derive(clap::Args)]
pub(crate) struct DialectFlag {
    /// The regex engine to write the result for
    #[arg(long, default_value = "rust", value_parser = choice::dialect())]
    pub(crate) dialect: Dialect,
}

impl Tuning {
    pub(crate) fn apply(&self, options: &mut Options) {
        options.effort = self.effort.unwrap_or(options.effort);
        options.unambiguous |= self.unambiguous;
        options.shortest |= self.shortest;
        options.unicode_names |= self.unicode_names;
    }

    /// Runs `conversion`, with a progress bar on a terminal if it is a long one.
    pub(crate) fn run(
        &self,
        definition: &Definition,
        conversion: Conversion<'_>,
        dialect: Dialect,
    ) -> arden_automata::Result<(Converted, Proven)> {
        const STEPS: u64 = 1_000;
        let bar = if definition.options.effort == Effort::Max {
            ProgressBar::new(STEPS)
        } else {
            ProgressBar::hidden()
        };
        let style = ProgressStyle::with_template("searching {wide_bar} {percent:>3}%");
        bar.set_style(style.expect("the template is well-formed"));
        let progress = |done: f64| bar.set_position((done * STEPS as f64) as u64);
        let conversion = conversion.simplify(!self.no_simplify).progress(&progress);
        let converted = conversion.prover(definition.written()).convert(dialect);
        bar.finish_and_clear();
        converted
    }
}

impl Plan {
    /// Converts the item, and sets its options to what was used. `record` asks for the steps.
    pub(crate) fn convert(
        &self,
        item: &mut Item,
        dialect: Dialect,
        record: bool,
    ) -> Outcome<(Converted, Proven)> {
        let order = self.order(item)?;
        let options = &mut item.definition.options;
        self.tuning.apply(options);
        let implied = (!order.is_empty()).then_some(Method::Eliminate);
        options.method = self.method.or(implied).unwrap_or(options.method);

        let mut conversion = item.definition.conversion().record(record);
        if !order.is_empty() {
            conversion = conversion.order(&order);
        }
        if record {
            let trial = conversion.clone().simplify(!self.tuning.no_simplify);
            arden_explain::check_size(&item.definition, &trial).map_err(
                |refusal| match refusal {
                    Refusal::TooLarge { message, help } => Failure::new(message, help),
                    Refusal::Failed(error) => item.report(item.definition.diagnose(&error)),
                },
            )?;
        }
        let (converted, proven) =
            item.or_report(self.tuning.run(&item.definition, conversion, dialect))?;
        let risk = if converted.backtracks { Some(Risk::Exponential) } else { proven.risk };
        match risk {
            Some(risk) if converted.backtracks || !order.is_empty() => {
                tell(format_args!("warning: {risk}"));
                tell(
                    "help: without `--order` and `--no-simplify`, arden finds a regex that is safe",
                );
            }
            Some(risk) => warn_of_risk(risk, &item.definition, dialect),
            None => {}
        }
        Ok((converted, proven))
    }

    fn order(&self, item: &Item) -> Outcome<Vec<StateId>> {
        if let Some(method) =
            self.method.filter(|&m| m != Method::Eliminate && !self.order.is_empty())
        {
            let message = format_args!("the method `{}` chooses its own order", method.name());
            return Err(Failure::new(message, "use `--order` with `--method eliminate`, or alone"));
        }
        let names = item.definition.automaton.states().iter().map(|state| state.name.as_str());
        let (states, mut order) = (item.definition.states_by_name(), Vec::new());
        let mut rest = &self.order[..];
        while !rest.is_empty() {
            // An imported name may have commas in it, as `{A,B}` has, and then comes in pieces.
            let is_name = |&count: &usize| states.contains_key(rest[..count].join(",").trim());
            let (pieces, after) =
                rest.split_at((1..=rest.len().min(64)).find(is_name).unwrap_or(1));
            let name = pieces.join(",");
            let name = name.trim();
            rest = after;
            let Some(&state) = states.get(name) else {
                let help = match nearest(name, names.clone()) {
                    Some(near) => format!("did you mean `{near}`? The states are {}", list(names)),
                    None => format!("the states are {}", list(names)),
                };
                return Err(Failure::new(
                    format_args!("`--order` names an unknown state, `{name}`"),
                    help,
                ));
            };
            if order.contains(&state) {
                return Err(Failure::new(
                    format_args!("`--order` names `{name}` twice"),
                    "each state can be eliminated only once",
                ));
            }
            order.push(state);
        }
        Ok(order)
    }
}

/// Warns that an item's regex may be slow, unless its author accepted that with `shortest`.
pub(crate) fn warn_of_risk(risk: Risk, definition: &Definition, dialect: Dialect) {
    if !definition.options.shortest {
        tell(format_args!("warning: `{}` in `{}`: {risk}", definition.name(), dialect.name()));
        tell("help: no safer regex was found within the limits, so bound the input's length first");
    }
}

/// Suggests alternatives when a regex lists a large class in full.
pub(crate) fn note_large_class(dialect: Dialect, names_are_off: bool) {
    tell("note: this regex lists every range of a large Unicode class");
    if names_are_off && dialect.has_unicode_names() {
        tell(r"help: `--unicode-names` writes it with names such as `\p{L}`");
    }
    tell(r"help: if only ASCII is meant, write `[0-9]` for `\d`, and `[0-9A-Z_a-z]` for `\w`");
}
