//! From automaton to regex.

mod arden;
mod bridge;
mod brzozowski;
mod chop;
mod closure;
mod cycles;
mod eliminate;
mod equations;
mod exhaustive;
mod graph;
mod job;
mod options;
mod prover;
mod reverse;
mod search;
pub mod steps;
mod weight;

pub(crate) use eliminate::Elimination;
pub(crate) use graph::Graph;
pub(crate) use job::Job;
pub use options::{Effort, Method};
pub use prover::Prover;
use search::Found;

use crate::expr::{Ambiguity, Arena, Expr, Pool, Safety};
use crate::regex::Growth;
use crate::steps::{Origin, Step};
use crate::{Automaton, Dfa, Difference, Error, Lang, Limits, Regex, Result, StateId};

/// A builder for converting an automaton to a regex. Set its options, and then call
/// [`run`](Self::run) or [`prove`](Self::prove).
///
/// ```
/// use arden_automata::{Automaton, Conversion, Method, Unit};
///
/// let mut automaton = Automaton::new(Unit::Char);
/// let (even, odd) = (automaton.add_state("even"), automaton.add_state("odd"));
/// automaton.set_start(even);
/// automaton.set_accepting(even);
/// automaton.add_edge(even, 'a', odd);
/// automaton.add_edge(odd, 'a', even);
///
/// let converted = Conversion::new(&automaton).method(Method::Weight).run()?;
/// assert_eq!(converted.regex.to_string(), "(aa)*");
/// # Ok::<(), arden_automata::Error>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct Conversion<'a> {
    pub(crate) automaton: &'a Automaton,
    pub(crate) effort: Effort,
    pub(crate) unambiguous: bool,
    pub(crate) safety: Safety,
    shortest: bool,
    /// Whether even an engine that does not backtrack gets a linear regex.
    pub(crate) always_linear: bool,
    unicode_names: bool,
    pub(crate) lang: Option<&'a Lang>,
    pub(crate) progress: Option<&'a dyn Fn(f64)>,
    method: Method,
    order: &'a [StateId],
    simplify: bool,
    limits: Limits,
    record: bool,
}

/// The outcome of a [`Conversion`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Converted {
    /// The regex. [`Regex::prove`] turns it into proven text for a dialect.
    pub regex: Regex,
    /// The steps of the conversion. They are empty unless [`Conversion::record`] was set.
    pub steps: Vec<Step>,
    /// Whether a backtracking engine may take exponential time on the regex.
    ///
    /// This can happen only if an NFA is converted in a [given order](Conversion::order), or
    /// [without simplifying](Conversion::simplify). In all other cases, such a regex is discarded
    /// and the minimal DFA is converted instead.
    pub backtracks: bool,
}

impl<'a> Conversion<'a> {
    /// Creates a conversion that uses [`Method::Best`], with the default effort and limits.
    pub fn new(automaton: &'a Automaton) -> Self {
        Self {
            automaton,
            effort: Effort::default(),
            unambiguous: false,
            safety: Safety::default(),
            shortest: false,
            always_linear: false,
            unicode_names: false,
            lang: None,
            progress: None,
            method: Method::default(),
            order: &[],
            simplify: true,
            limits: Limits::default(),
            record: false,
        }
    }

    /// Sets the method.
    pub fn method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// Sets how hard [`Method::Best`] searches.
    pub fn effort(self, effort: Effort) -> Self {
        Self { effort, ..self }
    }

    /// Selects [`Method::Eliminate`], and eliminates these states first. The other states follow in
    /// the order in which they were declared.
    pub fn order(self, order: &'a [StateId]) -> Self {
        Self { order, method: Method::Eliminate, ..self }
    }

    /// Sets whether expressions are simplified, which they are by default. With `false`, only the
    /// identities of ∅ and ε are applied, which shows the effect of the elimination order.
    pub fn simplify(self, simplify: bool) -> Self {
        Self { simplify, ..self }
    }

    /// Sets whether the regex must be unambiguous, so that it matches each word in only one way.
    pub fn unambiguous(self, unambiguous: bool) -> Self {
        Self { unambiguous, ..self }
    }

    /// Sets whether [`prove`](Self::prove) returns the shortest regex in every dialect, even if a
    /// backtracking engine takes more than linear time on it.
    pub fn shortest(self, shortest: bool) -> Self {
        Self { shortest, ..self }
    }

    /// Sets whether the regex may use the names of Unicode classes, such as `\p{L}`, in every
    /// dialect that has them. By default only Rust's dialect uses them. What a named class contains
    /// depends on the engine's version of Unicode.
    pub fn unicode_names(self, unicode_names: bool) -> Self {
        Self { unicode_names, ..self }
    }

    /// Sets the limits.
    pub fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// Sets whether to record [`Converted::steps`]. Each step holds a copy of the whole automaton,
    /// so this suits only automata that are small enough for a person to read.
    pub fn record(self, record: bool) -> Self {
        Self { record, ..self }
    }

    /// Supplies the automaton's language as a [`Lang`], if the caller already has that.
    ///
    /// This avoids minimising the automaton again. The result may use the Unicode class names that
    /// `lang` uses. If `lang` is a regex, the result of [`Method::Best`] is at least as good as
    /// that regex.
    pub fn hint(self, lang: &'a Lang) -> Self {
        Self { lang: Some(lang), ..self }
    }

    /// Sets a callback that is called periodically with the fraction of the search that is done,
    /// from 0 to 1.
    pub fn progress(self, progress: &'a dyn Fn(f64)) -> Self {
        Self { progress: Some(progress), ..self }
    }

    /// Converts the automaton to the shortest regex that the method finds.
    ///
    /// The regex is not yet proven, or adapted to an engine. [`prove`](Self::prove) does both as
    /// well.
    ///
    /// # Errors
    ///
    /// Fails if a [limit](Limits) is exceeded, if the method cannot be used on this automaton, or
    /// if the [hint](Self::hint) has a different language.
    pub fn run(&self) -> Result<Converted> {
        self.check_hint()?;
        Ok(self.candidates(1)?.0)
    }

    fn check_hint(&self) -> Result<()> {
        let Some(lang) = self.lang else { return Ok(()) };
        self.automaton.unit().check_same(lang.unit())?;
        match lang.dfa(self.limits)?.difference_from_nfa(&self.automaton.to_nfa(), self.limits)? {
            None => Ok(()),
            Some(Difference { word, .. }) => Err(Error::unsupported(
                format!("the hint is not the automaton's language: they differ on {word}"),
                "leave the hint out, or make the automaton from it",
            )),
        }
    }

    /// The result, and other regexes to fall back on: up to `count` in all, shortest first. Only
    /// the result has its branches in their final order, since the others are seldom used.
    fn candidates(&self, count: usize) -> Result<(Converted, Vec<Regex>)> {
        let arena = Arena::new();
        let names = self.lang.map(Lang::names).cloned().unwrap_or_default();
        let mut pool = Pool::new(&arena, self.automaton.unit(), names);
        pool.simplify = self.simplify;
        let mut job = Job::new(pool, self.automaton, self.limits, self.record);

        let (found, backtracks) = match self.method {
            Method::Best => (search::best(&mut job, self)?, false),
            _ => self.follow_method(&mut job).map(|(found, slow)| (vec![found], slow))?,
        };
        job.check_size(found[0].expr)?;
        let fits = |found: &&Found<'_>| found.expr.len <= self.limits.max_regex_len;
        let mut regexes = found.iter().take(count).take_while(fits).map(|found| {
            let mut regex = job.pool.export(found.expr);
            regex.unicode_names = self.unicode_names;
            regex.growth = found.is_unambiguous.then_some(Growth::Linear);
            regex
        });
        let mut regex = regexes.next().ok_or_else(|| job.too_long())?;
        regex.put_longer_branches_first();
        let others = regexes.collect();
        if self.method == Method::Best {
            regex.source = self
                .lang
                .and_then(Lang::regex)
                .and_then(|hint| search::safe_source(&mut job.pool, hint, self.unambiguous));
        }
        Ok((Converted { regex, steps: job.take_steps(), backtracks }, others))
    }

    /// The regex of a method other than `best`, and whether it may backtrack exponentially.
    fn follow_method<'p>(&self, job: &mut Job<'p>) -> Result<(Found<'p>, bool)> {
        let expr = self.apply(job, self.automaton)?;
        if self.automaton.is_deterministic() {
            return Ok((Found { expr, is_unambiguous: true }, false));
        }
        let mut check = Ambiguity::new(self.safety.min(Safety::Linear));
        let ambiguous = self.unambiguous && check.is_ambiguous(&mut job.pool, expr);
        if ambiguous && !self.order.is_empty() {
            let message = "this order gives an ambiguous regex";
            return Err(Error::unsupported(message, "leave out the order, or `unambiguous`"));
        }
        let must_stay = !self.order.is_empty() || !self.simplify;
        if !ambiguous && (must_stay || check.is_safe(&mut job.pool, expr, false)) {
            let backtracks = check.is_exponential(&mut job.pool, expr);
            return Ok((Found { expr, is_unambiguous: self.unambiguous }, backtracks));
        }
        let automaton = Automaton::from(&self.minimize(self.limits)?);
        job.restart(&automaton);
        job.record(|_| Step::Chosen { origin: Origin::Minimal, automaton: automaton.clone() });
        Ok((Found { expr: self.apply(job, &automaton)?, is_unambiguous: true }, false))
    }

    pub(crate) fn minimize(&self, limits: Limits) -> Result<Dfa> {
        match self.lang {
            Some(lang) => lang.dfa(limits).cloned(),
            None => self.automaton.to_nfa().minimize(limits),
        }
    }

    fn apply<'p>(&self, job: &mut Job<'p>, automaton: &Automaton) -> Result<Expr<'p>> {
        match self.method {
            Method::Best => Ok(search::best(job, self)?[0].expr),
            Method::Closure => closure::convert(job, automaton),
            Method::Brzozowski => brzozowski::convert(job, automaton),
            Method::Arden => arden::convert(job, automaton),
            Method::Reverse => reverse::convert(job, automaton),
            Method::Eliminate => eliminate::convert(job, automaton, self.order),
            Method::Weight => weight::convert(job, automaton),
            Method::Bridge => chop::convert(job, automaton),
            Method::Cycles => cycles::convert(job, automaton),
            Method::Exhaustive => exhaustive::convert(job, automaton),
        }
    }
}
