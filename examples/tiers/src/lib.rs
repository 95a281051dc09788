//! One rule, `automata/shop.dfa`, on every tier of a service.

use arden::Valid;
use schemars::{JsonSchema, Schema};
use serde::{Deserialize, Serialize};

arden::include_dfa!("shop");

/// The body of a request. One with a bad name cannot be deserialised, so no handler sees it.
#[derive(Debug, Deserialize, JsonSchema, Serialize)]
pub struct NewShop {
    /// What customers see.
    pub name: Valid<ShopName>,
}

/// The JSON Schema of the request.
pub fn schema() -> Schema {
    schemars::schema_for!(NewShop)
}

/// The field of the form. A browser does not try `pattern` on an empty value, hence `required`.
pub fn html() -> String {
    let pattern = ShopName::CONSTRAINTS_LOOKAHEAD.replace('&', "&amp;").replace('"', "&quot;");
    format!(r#"<input name="name" required pattern="{pattern}">"#)
}

/// The table. The condition is about `VALUE`, which is what a domain calls the value that it checks.
pub fn sql() -> String {
    let condition = ShopName::CONSTRAINTS_SQL;
    format!(
        "CREATE DOMAIN shop_name AS text CHECK ({condition});\nCREATE TABLE shops (name shop_name NOT NULL);"
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_request_is_checked_as_it_is_read() {
        let json = r#"{"name":"O'Brien & Sons"}"#;
        let request: NewShop = serde_json::from_str(json).unwrap();
        assert_eq!(request.name, "O'Brien & Sons");
        assert_eq!(serde_json::to_string(&request).unwrap(), json);

        let error = serde_json::from_str::<NewShop>(r#"{"name":"Admin"}"#).unwrap_err();
        assert!(error.to_string().starts_with("invalid ShopName: must not pass for the staff"));
    }

    #[test]
    fn the_schema_has_each_condition() {
        let schema = schema().to_value();
        let name = &schema["properties"]["name"];
        assert_eq!([&name["minLength"], &name["maxLength"]], [2, 40]);
        assert_eq!(name["not"]["pattern"], "[Aa]dmin");
    }
}
