//! The traits of other crates that an item's own type must have.
//!
//! For a field of type `Valid<Slug>`, utoipa's derives ask `Slug` for a schema too. Only the crate
//! that defines `Slug` may implement that, and its generated code cannot know arden's features. So
//! it always calls this macro, which is empty unless a feature needs it.

/// Implements utoipa's traits for an item, with the schema of its `Valid`.
#[cfg(feature = "utoipa")]
#[doc(hidden)]
#[macro_export]
macro_rules! __item_impls_v1 {
    ($item:ty) => {
        impl $crate::__private::utoipa::PartialSchema for $item {
            fn schema()
            -> $crate::__private::utoipa::openapi::RefOr<$crate::__private::utoipa::openapi::Schema>
            {
                <$crate::Valid<Self> as $crate::__private::utoipa::PartialSchema>::schema()
            }
        }

        impl $crate::__private::utoipa::ToSchema for $item {}
    };
}

/// Expands to nothing, because no enabled feature needs an impl.
#[cfg(not(feature = "utoipa"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __item_impls_v1 {
    ($item:ty) => {};
}
