//! Choosing the regex for a dialect, and proving it.
//!
//! The shortest regex is used for every engine on which it is safe. For other engines the search
//! runs again, and accepts only regexes with the [`Safety`] that the engine needs. If no such regex
//! fits the limits, a less safe regex is used, and [`Proven::risk`] reports that.

use rustc_hash::FxHashMap;

use super::{Conversion, Converted};
use crate::expr::Safety;
use crate::regex::{Growth, RegexProof};
use crate::steps::Step;
use crate::{Dfa, Dialect, Error, Proven, Regex, Result};

impl<'a> Conversion<'a> {
    /// Converts the automaton, and returns the proven text of its regex in one dialect.
    ///
    /// For a backtracking engine, the result is the shortest regex found that the engine runs in
    /// linear time, unless [`shortest`](Self::shortest) is set. If no such regex is within the
    /// limits, the result is a slower regex, and [`Proven::risk`] reports that.
    ///
    /// ```
    /// use arden_automata::{Automaton, Conversion, Dialect, Limits, Regex};
    ///
    /// let nfa = Regex::parse(r"[0-9]+\.?[0-9]*")?.to_nfa(Limits::default())?;
    /// let number = Automaton::from(&nfa);
    /// let conversion = Conversion::new(&number);
    /// assert_eq!(conversion.prove(Dialect::Re2)?.anchored, r"^[0-9]+\.?[0-9]*$");
    /// assert_eq!(conversion.prove(Dialect::EcmaScript)?.anchored, r"^[0-9]+(\.[0-9]*)?$");
    /// # Ok::<(), arden_automata::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails in the same cases as [`run`](Self::run) and [`Regex::prove`].
    pub fn prove(&self, dialect: Dialect) -> Result<Proven> {
        self.check_hint()?;
        let written = self.automaton.to_nfa().determinize(self.limits)?;
        self.clone().prover(&written).prove(dialect)
    }

    /// Creates a [`Prover`], which does what [`prove`](Self::prove) does for several dialects
    /// without repeating work. `written` is the determinised automaton.
    #[doc(hidden)]
    pub fn prover(self, written: &'a Dfa) -> Prover<'a> {
        let proof = RegexProof::new(written, self.limits);
        Prover { conversion: self, proof, searches: [None, None, None] }
    }
}

/// Finds and proves the regexes of one conversion, and shares that work between dialects.
pub struct Prover<'a> {
    conversion: Conversion<'a>,
    proof: RegexProof<'a>,
    /// For each [`Safety`], the outcome of its search, once that has run.
    searches: [Option<Result<Candidates>>; 3],
}

struct Candidates {
    /// Shortest first, and never empty.
    regexes: Vec<Regex>,
    /// How the first came about.
    steps: Vec<Step>,
    backtracks: bool,
}

impl Prover<'_> {
    /// Returns the proven text for `dialect`.
    ///
    /// # Errors
    ///
    /// Fails in the same cases as [`Conversion::prove`].
    pub fn prove(&mut self, dialect: Dialect) -> Result<Proven> {
        Ok(self.choose(dialect)?.0)
    }

    /// Checks that the automaton has a regex at all, in any dialect.
    ///
    /// # Errors
    ///
    /// Fails if the conversion finds no regex within the limits.
    pub fn check(&mut self) -> Result<()> {
        self.search(Safety::Polynomial).map(|_| ())
    }

    /// Like [`prove`](Self::prove), but also returns the chosen regex and its steps.
    ///
    /// # Errors
    ///
    /// Fails in the same cases as [`Conversion::prove`].
    pub fn convert(&mut self, dialect: Dialect) -> Result<(Converted, Proven)> {
        let (proven, safety, index) = self.choose(dialect)?;
        let Candidates { regexes, steps, backtracks } = self.search(safety)?;
        let (regex, mut steps) = (regexes[index].clone(), steps.clone());
        if index > 0 && !steps.is_empty() {
            steps.push(Step::Rewritten { before: regexes[0].clone(), after: regex.clone() });
        }
        Ok((Converted { regex, steps, backtracks: *backtracks }, proven))
    }

    /// The text, and which candidate of which search it is.
    fn choose(&mut self, dialect: Dialect) -> Result<(Proven, Safety, usize)> {
        let goals: &[_] = match dialect {
            _ if self.conversion.shortest => &[Safety::Polynomial],
            _ if !dialect.backtracks() && !self.conversion.always_linear => &[Safety::Polynomial],
            _ if dialect.recurses() => &[Safety::BoundedStack, Safety::Linear, Safety::Polynomial],
            _ => &[Safety::Linear, Safety::Polynomial],
        };
        self.check()?;
        // Two goals may share a search, and a proof that runs into the limits takes long.
        let (mut refusal, mut refused) = (None, FxHashMap::default());
        for &goal in goals {
            let mut cheaper =
                [Safety::Polynomial, Safety::Linear].into_iter().filter(|&s| s < goal);
            let safety =
                cheaper.find(|&safety| self.meets(safety, 0, goal, dialect)).unwrap_or(goal);
            let count = self.search(safety).map_or(0, |found| found.regexes.len());
            refusal = None;
            for index in 0..count {
                if !self.meets(safety, index, goal, dialect) {
                    continue;
                }
                let Some(Ok(found)) = &mut self.searches[safety as usize] else { break };
                if index > 0 {
                    found.regexes[index].put_longer_branches_first();
                }
                let known = refused.get(&(safety as usize, index)).cloned();
                match known.map_or_else(|| self.proof.prove(&found.regexes[index], dialect), Err) {
                    Ok(proven) => return Ok((proven, safety, index)),
                    Err(error @ Error::Unproven { .. }) => return Err(error),
                    // This candidate is too large for its proof or its engine, but the next may not
                    // be.
                    Err(error) => {
                        refused.insert((safety as usize, index), error.clone());
                        refusal.get_or_insert(error);
                    }
                }
            }
        }
        Err(refusal.expect("the last goal takes any candidate"))
    }

    /// Whether a candidate of the search for `safety` is as safe as `goal`.
    fn meets(&mut self, safety: Safety, index: usize, goal: Safety, dialect: Dialect) -> bool {
        let needs_growth = dialect.backtracks() || self.conversion.always_linear;
        let Ok(found) = self.search(safety) else { return false };
        let regex = &mut found.regexes[index];
        if needs_growth {
            regex.growth = Some(regex.growth());
        }
        match goal {
            Safety::Polynomial => true,
            Safety::Linear => regex.growth() == Growth::Linear,
            Safety::BoundedStack => regex.risk(dialect).is_none(),
        }
    }

    fn search(&mut self, safety: Safety) -> Result<&mut Candidates> {
        let outcome = self.searches[safety as usize].get_or_insert_with(|| {
            let conversion = Conversion { safety, ..self.conversion.clone() };
            let (Converted { regex, steps, backtracks }, mut regexes) =
                conversion.candidates(usize::MAX)?;
            regexes.insert(0, regex);
            Ok(Candidates { regexes, steps, backtracks })
        });
        outcome.as_mut().map_err(|error| error.clone())
    }
}
