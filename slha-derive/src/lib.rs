//! The derive macros of the `slha` crate, which re-exports and documents them.

mod from_slha;
mod library;
mod schema;
mod tokens;

use proc_macro::TokenStream;
use syn::{DeriveInput, parse_macro_input};

/// Use this through the `slha` crate.
#[proc_macro_derive(Schema, attributes(slha))]
pub fn derive_schema(input: TokenStream) -> TokenStream {
    schema::derive(&parse_macro_input!(input as DeriveInput), None).into()
}

/// The second half of `derive(Schema)` for a file that extends the Accord.
#[doc(hidden)]
#[proc_macro]
pub fn extend_accord(input: TokenStream) -> TokenStream {
    let schema::Extension { accord, input } = parse_macro_input!(input as schema::Extension);
    schema::derive(&input, Some(&accord.value())).into()
}

/// Use this through the `slha` crate.
#[proc_macro_derive(FromSlha, attributes(slha))]
pub fn derive_from_slha(input: TokenStream) -> TokenStream {
    let input = parse_macro_input!(input as DeriveInput);
    from_slha::derive(&input).into()
}
