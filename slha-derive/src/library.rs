//! The path by which generated code names the `slha` crate.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::meta::ParseNestedMeta;
use syn::{DeriveInput, LitStr, Path, Result, parse_quote};

pub struct Library(Path);

impl Library {
    /// What `#[slha(crate = ...)]` says, whatever faults the attribute has after it.
    pub fn of(item: &DeriveInput) -> Library {
        let mut path = parse_quote!(::slha);
        for attribute in item.attrs.iter().filter(|attribute| attribute.path().is_ident("slha")) {
            _ = attribute.parse_nested_meta(|meta| {
                if meta.path.is_ident("crate") {
                    path = Library::parse_value(&meta)?;
                } else if let Ok(value) = meta.value() {
                    value
                        .parse::<LitStr>()
                        .map(drop)
                        .or_else(|_| value.parse::<Path>().map(drop))?;
                }
                Ok(())
            });
        }
        Library(path)
    }

    /// A path, bare or in quotes.
    pub fn parse_value(meta: &ParseNestedMeta<'_>) -> Result<Path> {
        let value = meta.value()?;
        match value.parse::<Option<LitStr>>()? {
            Some(quoted) => quoted.parse_with(Path::parse_mod_style),
            None => Path::parse_mod_style(value),
        }
    }

    /// Imports the library's private part as `t`, in a module inside the user's.
    pub fn import(&self) -> TokenStream {
        let (path, mut segments) = (&self.0, self.0.segments.iter());
        let path = match segments.next() {
            _ if path.leading_colon.is_some() => return quote! { use #path::__private as t; },
            Some(first) if first.ident == "self" => quote!(super::super #(::#segments)*),
            Some(first) if first.ident == "super" => quote!(super::super::#path),
            _ => quote!(#path),
        };
        // The path may start with a crate, or with anything that the user's module can name.
        quote! {
            mod library {
                use super::super::*;
                pub use #path::__private as t;
            }
            use library::t;
        }
    }
}

impl ToTokens for Library {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.0.to_tokens(tokens);
    }
}
