//! The first candidates: the author's own regex, and each available automaton, eliminated by
//! weight.
//!
//! The automata are the one that was written, its minimal DFA, and the minimal DFA of the reversed
//! language. For "the third symbol from the end is `a`", the first two give long regexes, and the last
//! gives `[ab]*a[ab]{2}`.

use crate::convert::search::candidate::{Candidate, Source};
use crate::convert::search::tuning::first;
use crate::convert::{Elimination, Job};
use crate::expr::{Ambiguity, Pool};
use crate::steps::{Origin, Reason};
use crate::support::sorted::sort_by;
use crate::{Automaton, Conversion, Dfa, Error, Lang, Regex};

/// Returns the author's regex, and the regex of each available automaton by weighted elimination,
/// leaving out any that are unsafe. If an automaton gives no regex, the error says why.
pub(crate) fn candidates<'a>(
    job: &mut Job<'a>,
    conversion: &Conversion<'_>,
    dfa: &Dfa,
) -> (Vec<Candidate<'a>>, Option<Error>) {
    let (mut candidates, mut refusal, mut check) =
        (Vec::new(), None, Ambiguity::new(conversion.safety));
    if let Some(hint) = conversion.lang.and_then(Lang::regex) {
        let mut forms =
            [job.pool.import(&hint.tree), job.pool.verbatim(|pool| pool.import(&hint.tree))];
        sort_by(&mut forms, |expr| expr.len as u64);
        let expr = forms.into_iter().find(|&expr| {
            job.check_size(expr).is_ok()
                && check.is_safe(&mut job.pool, expr, conversion.unambiguous)
        });
        candidates.extend(expr.map(|expr| Candidate::without_automaton(expr, Origin::Hint)));
    }

    for source in sources(conversion.automaton, dfa, job) {
        job.restart(&source.automaton);
        let mut elimination = Elimination::new(job, &source.automaton);
        if let Some(known) = candidates.iter().map(|candidate| candidate.expr.len).min() {
            elimination.give_up_beyond(first::growth(known));
        }
        let outcome = elimination.by_weight(&elimination.graph.remaining(), Reason::Lightest);
        let candidate = Candidate::new(elimination.result(), source, elimination.order);
        if let Err(error) = outcome {
            refusal = refusal.or(Some(error));
            continue;
        }
        let is_safe = if candidate.is_deterministic() {
            check.is_safe_if_unambiguous(&mut job.pool, candidate.expr)
        } else {
            check.is_safe(&mut job.pool, candidate.expr, conversion.unambiguous)
        };
        candidates.extend(is_safe.then_some(candidate));
    }
    (candidates, refusal)
}

/// The available automata, sparsest first, so that its result can cut the others short.
fn sources(written: &Automaton, dfa: &Dfa, job: &Job<'_>) -> Vec<Source> {
    let states = dfa.state_count();
    // If the author's automaton is the minimal one, its states keep their names.
    let mut sources = vec![Source { origin: Origin::Minimal, automaton: written.clone() }];
    if written.states().len() != states || !written.is_deterministic() {
        sources[0].origin = Origin::Written;
        sources.insert(0, Source { origin: Origin::Minimal, automaton: Automaton::from(dfa) });
    }

    let limits = job.limits.with_max_states(first::reversed_states(states));
    if let Ok(reversed) = dfa.to_nfa().reverse().determinize(limits) {
        let automaton = Automaton::from(&reversed.to_nfa().reverse());
        sources.push(Source { origin: Origin::Reversed, automaton });
    }
    sort_by(&mut sources, |source| source.automaton.edges().len() as u64);
    sources
}

/// The text of the author's own regex, unless running it as written could be slow.
pub(crate) fn safe_source(pool: &mut Pool<'_>, hint: &Regex, unambiguous: bool) -> Option<String> {
    let source = hint.source.clone()?;
    let expr = pool.verbatim(|pool| pool.import(&hint.tree));
    Ambiguity::default().is_safe(pool, expr, unambiguous).then_some(source)
}

#[test]
fn the_reversed_dfa_is_among_them() {
    let dfa = crate::support::testing::language(&Regex::parse("[ab]*a[ab]{2}").unwrap());
    let (automaton, arena) = (Automaton::from(&dfa), crate::expr::Arena::new());
    let pool = Pool::new(&arena, dfa.unit(), Default::default());
    let mut job = Job::new(pool, &automaton, Default::default(), false);
    let (found, _) = candidates(&mut job, &Conversion::new(&automaton), &dfa);
    let best = found.iter().min_by_key(|candidate| candidate.expr.len).unwrap();
    assert_eq!(
        (best.origin, &*job.pool.export(best.expr).to_string()),
        (Origin::Reversed, "[ab]*a[ab]{2}")
    );
}
