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
mod reverse;
mod search;
mod weight;

pub(crate) use eliminate::Elimination;
pub(crate) use graph::Graph;
pub(crate) use job::Job;
pub use options::{Effort, Method};
pub(crate) use weight::rank;

use crate::expr::{Ambiguity, Arena, Expr, Pool};
use crate::steps::{Origin, Step};
use crate::{Automaton, Dfa, Error, Lang, Limits, Regex, Result, StateId};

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

    /// Converts the automaton.
    pub fn run(&self) -> Result<Converted> {
        let arena = Arena::new();
        let names = self.lang.map(Lang::names).cloned().unwrap_or_default();
        let mut pool = Pool::new(&arena, self.automaton.unit(), names);
        pool.simplify = self.simplify;
        let mut job = Job::new(pool, self.automaton, self.limits, self.record);

        let mut expr = self.apply(&mut job, self.automaton)?;
        let mut backtracks = false;
        if self.method != Method::Best && !self.automaton.is_deterministic() {
            let mut check = Ambiguity::default();
            backtracks = check.is_exponential(&mut job.pool, expr);
            let ambiguous = self.unambiguous && check.is_ambiguous(&mut job.pool, expr);
            if ambiguous && !self.order.is_empty() {
                let message = "this order gives an ambiguous regex";
                return Err(Error::unsupported(message, "leave out the order, or `unambiguous`"));
            }
            if ambiguous || (backtracks && self.order.is_empty() && self.simplify) {
                let automaton = Automaton::from(&self.minimize(self.limits)?);
                job.restart(&automaton);
                job.record(|_| Step::Chosen {
                    origin: Origin::Minimal,
                    automaton: automaton.clone(),
                });
                (expr, backtracks) = (self.apply(&mut job, &automaton)?, false);
            }
        }

        job.check_size(expr)?;
        let mut regex = job.pool.export(expr);
        if self.method == Method::Best {
            regex.source = self
                .lang
                .and_then(Lang::regex)
                .and_then(|hint| search::safe_source(&mut job.pool, hint, self.unambiguous));
        }
        if expr.len > self.limits.max_regex_len {
            return Err(Error::RegexTooLong { limit: self.limits.max_regex_len });
        }
        Ok(Converted { regex, steps: job.take_steps(), backtracks })
    }

    pub(crate) fn minimize(&self, limits: Limits) -> Result<Dfa> {
        match self.lang {
            Some(lang) => lang.dfa(limits).cloned(),
            None => self.automaton.to_nfa().minimize(limits),
        }
    }

    fn apply<'p>(&self, job: &mut Job<'p>, automaton: &Automaton) -> Result<Expr<'p>> {
        match self.method {
            Method::Best => search::best(job, self),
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
