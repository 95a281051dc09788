//! Prints what each tier needs: try `cargo run -p tiers -- sql`.

use arden::Valid;
use clap::Parser;
use tiers::{NewShop, ShopName};

#[derive(Parser)]
enum Command {
    /// Print the request for a new shop
    Request {
        /// The shop's name
        name: Valid<ShopName>,
    },
    /// Print the JSON Schema of that request
    Schema,
    /// Print the field of the form
    Html,
    /// Print the table
    Sql,
}

fn main() -> serde_json::Result<()> {
    let text = match Command::parse() {
        Command::Request { name } => serde_json::to_string(&NewShop { name })?,
        Command::Schema => serde_json::to_string_pretty(&tiers::schema())?,
        Command::Html => tiers::html(),
        Command::Sql => tiers::sql(),
    };
    println!("{text}");
    Ok(())
}
