//! Each form of constraints, where it is meant to be pasted.

use arden_automata::{Dialect, Form};
use arden_tests::{lang, probes, rules};
use fastrand::Rng;

use crate::replay::{self, Job};
use crate::{browser, postgres, scripted};

/// Typical and random rules in one form. A job's pattern is the text of that form.
fn jobs(form: Form, dialect: Dialect) -> Vec<Job> {
    let job = |rule: String| {
        let item = lang(&rule);
        let pattern = item.write(&item.constraints(dialect).unwrap(), form, Some("name")).unwrap();
        let mut words = probes::words(item.minimal(), 70);
        // PostgreSQL's `text` cannot hold NUL.
        words.retain(|(word, _)| str::from_utf8(word).is_ok() && !word.contains(&0));
        Job { name: rule, pattern, is_bytes: false, words }
    };
    let (rng, typical) =
        (&mut Rng::with_seed(2), rules::typical().into_iter().map(|(rule, _)| rule));
    typical.chain((0..20).map(|_| rules::random(rng))).map(job).collect()
}

#[test]
#[ignore = "needs Node with Ajv in NODE_PATH, and Python's jsonschema"]
fn a_schema_in_two_validators() {
    let ajv = |jobs: &[Job]| scripted::drive(&["node", "validate.js"], jobs);
    // Debian's own Python has Debian's packages.
    let python = |jobs: &[Job]| scripted::drive(&["/usr/bin/python3", "validate.py"], jobs);
    let mut standard = jobs(Form::Schema, Dialect::EcmaScript);
    replay::check(&standard, ajv);
    replay::check(&jobs(Form::Schema, Dialect::Python), python);
    // It gives the pattern to `re`, whose `$` lets a final newline pass.
    standard.iter_mut().for_each(|job| job.words.retain(|(word, _)| !word.ends_with(b"\n")));
    replay::check(&standard, python);
}

#[test]
#[ignore = "needs a PostgreSQL server"]
fn sql_in_a_check() {
    replay::check(&jobs(Form::Sql, Dialect::Postgres), |jobs| {
        postgres::psql(jobs, |job| {
            format!("CREATE TABLE shops (name text CHECK ({}));", job.pattern)
        })
    });
}

#[test]
#[ignore = "needs Chromium"]
fn lookahead_in_an_input() {
    replay::check(&jobs(Form::Lookahead, Dialect::EcmaScript), browser::as_attributes);
}

#[test]
#[ignore = "needs a JDK"]
fn lookahead_in_java() {
    replay::check(&jobs(Form::Lookahead, Dialect::Java), |jobs| {
        scripted::drive(&["java", "Replay.java"], jobs)
    });
}
