//! PostgreSQL, in a `CHECK` constraint.

use arden_automata::Dialect;

use crate::replay::{self, Job, hex};
use crate::{cases, reading};

/// Tries to insert each word into a table of one column.
const TRY: &str = "
SET search_path = pg_temp;
CREATE FUNCTION pg_temp.try(target regclass, words text[]) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    word text;
    bits text := '';
BEGIN
    FOREACH word IN ARRAY words LOOP
        BEGIN
            EXECUTE format('INSERT INTO %s VALUES ($1)', target)
                USING convert_from(decode(word, 'hex'), 'UTF8');
            bits := bits || '1';
        EXCEPTION
            WHEN check_violation THEN bits := bits || '0';
            WHEN invalid_regular_expression THEN RETURN SQLERRM;
        END;
    END LOOP;
    RETURN bits;
END $$;
";

/// `create` gives the statement that makes the table `shops` for a job. All of it is temporary.
pub(crate) fn psql(jobs: &[Job], create: impl Fn(&Job) -> String) -> Vec<String> {
    let server = std::env::var("ARDEN_POSTGRES").expect("run this under `.ci/with-postgres`");
    let mut script = TRY.to_owned();
    for job in jobs {
        let words: Vec<_> = job.words.iter().map(|(word, _)| format!("'{}'", hex(word))).collect();
        script += &format!(
            "{}\nSELECT pg_temp.try('shops', ARRAY[{}]::text[]);\nDROP TABLE shops;\n",
            create(job),
            words.join(",")
        );
    }
    let mut command = replay::program("psql");
    command.args(["-XAqt", "--set=ON_ERROR_STOP=1", &server]).env("PGCLIENTENCODING", "UTF8");
    replay::run(&mut command, &script).lines().map(str::to_owned).collect()
}

#[test]
#[ignore = "needs a PostgreSQL server"]
fn check_constraint() {
    let engine = |jobs: &[Job]| {
        psql(jobs, |job| {
            let pattern = job.pattern.replace('\'', "''");
            format!("CREATE TABLE shops (name text CHECK (name ~ '{pattern}'));")
        })
    };
    // `text` cannot hold NUL.
    replay::check(&replay::jobs(Dialect::Postgres, |word| !word.contains(&0)), engine);
    reading::check(Dialect::Postgres, |_| true, engine);
}

#[test]
#[ignore = "needs a PostgreSQL server"]
fn the_table_of_the_example() {
    let mut job = cases::shop_names();
    job.words.retain(|(word, _)| !word.contains(&0));
    replay::check(&[job], |jobs| psql(jobs, |_| tiers::sql()));
}
