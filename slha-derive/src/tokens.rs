//! Small pieces of generated code.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote};

pub fn ident(name: &str) -> Ident {
    match name.strip_prefix("r#") {
        Some(keyword) => Ident::new_raw(keyword, Span::call_site()),
        None => Ident::new(name, Span::call_site()),
    }
}

pub fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

/// Text from a schema, made safe for Markdown.
pub fn escaped(text: &str) -> String {
    let escape = |c| "\\[]<>*_".contains(c).then_some('\\').into_iter().chain([c]);
    text.chars().flat_map(escape).collect()
}

/// Makes rustdoc's search find an item by its name in SLHALib.
pub fn doc_alias(name: &str) -> TokenStream {
    quote! { #[doc(alias = #name)] }
}

pub fn optional(value: Option<impl ToTokens>) -> TokenStream {
    value.map_or(quote!(None), |value| quote!(Some(#value)))
}
