//! `Valid` in a real PostgreSQL database. Run these under `.ci/with-postgres`.

use arden::{Valid, ValidRef, valid};
use sqlx::postgres::PgConnectOptions;
use sqlx::{Connection, Error, PgConnection, Row, query, query_scalar};

arden::dfa! {
    lang Slug = regex("[a-z]+(-[a-z]+)*");
}

/// A connection with a temporary table `posts` of its own.
async fn connect() -> PgConnection {
    let server = std::env::var("ARDEN_POSTGRES").expect("run this under `.ci/with-postgres`");
    let setting = |key| server.split(' ').find_map(|pair| pair.strip_prefix(key)).expect(key);
    // sqlx reads the password from `PGPASSWORD`.
    let options = PgConnectOptions::new_without_pgpass()
        .host(setting("host="))
        .port(setting("port=").parse().unwrap())
        .username(setting("user="))
        .database(setting("dbname="));
    let mut db = PgConnection::connect_with(&options).await.unwrap();
    let create = "CREATE TEMPORARY TABLE posts (slug text, parent varchar(40), tags varchar[])";
    query(create).execute(&mut db).await.unwrap();
    db
}

#[tokio::test]
async fn values_come_back_as_they_were_stored() {
    let mut db = connect().await;
    let slug = Valid::<Slug>::new("hello-world").unwrap();
    let insert = query("INSERT INTO posts VALUES ($1, $2), ($3, $4)")
        .bind(&slug)
        .bind(valid!(Slug, "home"))
        .bind(slug.clone())
        .bind(None::<Valid<Slug>>);
    insert.execute(&mut db).await.unwrap();

    let rows = query("SELECT * FROM posts ORDER BY parent").fetch_all(&mut db).await.unwrap();
    assert_eq!(rows[0].get::<Valid<Slug>, _>("slug"), slug);
    assert_eq!(rows[0].get::<ValidRef<Slug>, _>("parent"), "home");
    assert_eq!(rows[1].get::<Valid<Slug>, _>("slug"), slug);
    assert_eq!(rows[1].get::<Option<Valid<Slug>>, _>("parent"), None);
}

#[tokio::test]
async fn arrays_are_stored_and_searched() {
    let mut db = connect().await;
    let tags = ["rust", "finite-automata"].map(|tag| Valid::<Slug>::new(tag).unwrap()).to_vec();
    let insert = query("INSERT INTO posts VALUES ('home', NULL, $1)").bind(&tags);
    insert.execute(&mut db).await.unwrap();

    let select = query_scalar("SELECT tags FROM posts WHERE slug = ANY($1)");
    let stored: Vec<Valid<Slug>> =
        select.bind([valid!(Slug, "home")]).fetch_one(&mut db).await.unwrap();
    assert_eq!(stored, tags);
}

#[tokio::test]
async fn a_stored_value_that_is_invalid_is_an_error() {
    let mut db = connect().await;
    let insert = "INSERT INTO posts VALUES ('hello--world', NULL, '{fine,hello--world}')";
    query(insert).execute(&mut db).await.unwrap();

    let row = query("SELECT *, 7 AS number FROM posts").fetch_one(&mut db).await.unwrap();
    for error in [
        row.try_get::<Valid<Slug>, _>("slug").unwrap_err(),
        row.try_get::<ValidRef<Slug>, _>("slug").unwrap_err(),
        row.try_get::<Vec<Valid<Slug>>, _>("tags").unwrap_err(),
    ] {
        let Error::ColumnDecode { source, .. } = error else { panic!("{error}") };
        let message = "invalid Slug: unexpected '-' at byte 6: expected 'a'..='z'";
        assert_eq!(source.to_string(), message);
    }
    assert!(row.try_get::<Valid<Slug>, _>("parent").is_err());
    assert!(row.try_get::<Valid<Slug>, _>("number").is_err());
}
