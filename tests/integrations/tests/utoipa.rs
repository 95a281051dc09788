//! `Valid` in utoipa's derives.

#![allow(dead_code, reason = "the types are here for their schemas")]

use arden::{Language, Valid, ValidRef};
use serde_json::{Value, json, to_value};
use utoipa::{IntoParams, OpenApi, PartialSchema, ToSchema};

arden::dfa! {
    /// Words joined by hyphens.
    lang Slug = regex("[a-z]+(-[a-z]+)*");

    /// Hard to guess.
    #[dfa(regex = false)]
    lang Password = len(8..=64) & contains('a'..='z') & contains('A'..='Z') & contains('0'..='9')
        & !contains("password") & !starts_with(" ");

    // An item without a schema must compile, as long as nothing asks for one.
    lang Magic = b"\x89PNG";
}

type SlugText = Valid<Slug>;
type PasswordText = Valid<Password>;

#[derive(ToSchema)]
struct Post<'a> {
    slug: Valid<Slug>,
    borrowed: ValidRef<'a, Slug>,
    parent: Option<Valid<Slug>>,
    tags: Vec<Valid<Slug>>,
    password: Valid<Password>,
    #[schema(inline)]
    inline: Valid<Password>,
    slug_alias: SlugText,
    password_alias: PasswordText,
}

#[derive(IntoParams)]
#[into_params(parameter_in = Query)]
struct Filter {
    slug: Valid<Slug>,
    #[param(inline)]
    password: Option<Valid<Password>>,
}

#[utoipa::path(get, path = "/posts", params(Filter))]
fn list() {}

/// The schema that schemars gives.
fn expected<L: Language>() -> Value {
    <Valid<L> as schemars::JsonSchema>::json_schema(&mut Default::default()).to_value()
}

/// `schema`, or the component of `api` that it refers to.
fn resolve<'a>(api: &'a Value, schema: &'a Value) -> &'a Value {
    let Some(path) = schema["$ref"].as_str() else { return schema };
    api.pointer(&path[1..]).unwrap_or_else(|| panic!("no {path} in {api:#}"))
}

#[test]
fn the_schema_is_that_of_schemars() {
    let slug = json!({
        "type": "string",
        "description": "Words joined by hyphens.",
        "pattern": Slug::__ECMASCRIPT_V1,
    });
    assert_eq!(to_value(Valid::<Slug>::schema()).unwrap(), slug);

    let password = to_value(Valid::<Password>::schema()).unwrap();
    assert_eq!(password, expected::<Password>());
    for keyword in ["description", "minLength", "maxLength", "pattern", "not", "allOf"] {
        assert!(password.get(keyword).is_some(), "no {keyword} in {password}");
    }
}

#[test]
fn fields_have_the_schema_of_their_own_language() {
    #[derive(OpenApi)]
    #[openapi(components(schemas(Post)))]
    struct Api;

    let api = to_value(Api::openapi()).unwrap();
    let fields = &api["components"]["schemas"]["Post"]["properties"];
    assert_eq!(fields["slug"]["$ref"], "#/components/schemas/Slug_Slug");
    assert_eq!(fields["slug_alias"]["$ref"], "#/components/schemas/Slug");
    for path in ["/slug", "/borrowed", "/parent/oneOf/0", "/tags/items", "/slug_alias"] {
        assert_eq!(*resolve(&api, fields.pointer(path).unwrap()), expected::<Slug>(), "{path}");
    }
    for name in ["password", "password_alias"] {
        assert_eq!(*resolve(&api, &fields[name]), expected::<Password>(), "{name}");
    }
    assert_eq!(fields["inline"], expected::<Password>());
}

#[test]
fn parameters_have_it_inline_or_as_a_listed_component() {
    #[derive(OpenApi)]
    #[openapi(paths(list), components(schemas(Valid<Slug>)))]
    struct Api;

    let api = to_value(Api::openapi()).unwrap();
    let parameters = &api["paths"]["/posts"]["get"]["parameters"];
    assert_eq!(*resolve(&api, &parameters[0]["schema"]), expected::<Slug>());
    assert_eq!(parameters[1]["schema"], expected::<Password>());
}
