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

/// A conversion, to be set up and then [run](Self::run).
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
    /// The regex. [`Regex::prove`] turns it into checked text.
    pub regex: Regex,
    /// The steps, if they were [asked for](Conversion::record).
    pub steps: Vec<Step>,
    /// Whether a backtracking engine may take exponential time on it.
    ///
    /// Only an NFA converted in a [given order](Conversion::order), or
    /// [without simplifying](Conversion::simplify), can give such a regex. Otherwise the
    /// conversion starts again from the minimal DFA.
    pub backtracks: bool,
}

impl<'a> Conversion<'a> {
    /// A conversion by [`Method::Best`], at the default effort and limits.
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

    /// Uses [`Method::Eliminate`], and removes these states first. The rest go as declared.
    pub fn order(self, order: &'a [StateId]) -> Self {
        Self { order, method: Method::Eliminate, ..self }
    }

    /// With `false`, applies only the identities of ∅ and ε, so that the effect of order shows.
    pub fn simplify(self, simplify: bool) -> Self {
        Self { simplify, ..self }
    }

    /// With `true`, gives a regex that matches no word in two ways.
    pub fn unambiguous(self, unambiguous: bool) -> Self {
        Self { unambiguous, ..self }
    }

    /// With `true`, [`prove`](Self::prove) gives the shortest regex in every dialect, even if a
    /// backtracking engine takes more than linear time on it.
    pub fn shortest(self, shortest: bool) -> Self {
        Self { shortest, ..self }
    }

    /// With `true`, the regex names Unicode classes such as `\p{L}` in every dialect that has the
    /// name, and not only in Rust's. The engine's version of Unicode then decides what they hold.
    pub fn unicode_names(self, unicode_names: bool) -> Self {
        Self { unicode_names, ..self }
    }

    /// Sets the limits.
    pub fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// With `true`, records [`Converted::steps`]. Each step holds the whole automaton, so this is
    /// for automata that a person can look at.
    pub fn record(self, record: bool) -> Self {
        Self { record, ..self }
    }

    /// Gives the automaton's language in another form.
    ///
    /// That saves minimising again. The result may name the Unicode classes that `lang` names,
    /// and if `lang` is a regex, [`Method::Best`] does at least as well.
    pub fn hint(self, lang: &'a Lang) -> Self {
        Self { lang: Some(lang), ..self }
    }

    /// Has `progress` called now and then with the share of the search that is done, from 0 to 1.
    pub fn progress(self, progress: &'a dyn Fn(f64)) -> Self {
        Self { progress: Some(progress), ..self }
    }

    /// Converts the automaton to its shortest regex, which is not yet proven or fitted to an engine.
    /// [`prove`](Self::prove) does those too.
    ///
    /// # Errors
    ///
    /// If a [limit](Limits) is passed, the method cannot be used on this automaton, or the
    /// [hint](Self::hint) is another language.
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

    /// The result, and other regexes to fall back on: up to `count` in all, shortest first.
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
            regex.put_longer_branches_first();
            regex.unicode_names = self.unicode_names;
            regex.growth = found.is_unambiguous.then_some(Growth::Linear);
            regex
        });
        let mut regex = regexes.next().ok_or_else(|| job.too_long())?;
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
