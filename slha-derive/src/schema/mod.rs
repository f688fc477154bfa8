//! `derive(Schema)`: `input` reads the attribute, `slha-schema` loads the file, and the rest expand it.
//!
//! `definitions` writes the static data that the reader and the writer run on. `document`, `views` and
//! `rows` write the types that users see, and `constants` the offsets and particle codes.

mod constants;
mod conventions;
mod definitions;
mod document;
mod input;
mod rows;
mod views;

use proc_macro2::TokenStream;
use quote::quote;
use slha_schema::Source;
use syn::parse::{Parse, ParseStream};
use syn::{DeriveInput, LitStr};

use crate::library::Library;
use input::Input;

/// The Accord's schema text, and the struct whose file extends it.
pub struct Extension {
    pub accord: LitStr,
    pub input: DeriveInput,
}

impl Parse for Extension {
    fn parse(stream: ParseStream<'_>) -> syn::Result<Extension> {
        Ok(Extension { accord: stream.parse()?, input: stream.parse()? })
    }
}

pub fn derive(item: &DeriveInput, accord: Option<&str>) -> TokenStream {
    let input = match Input::parse(item) {
        Ok(input) => input,
        Err(error) => return document::fallback(item, &error),
    };
    // Makes Cargo rebuild when the file changes, also after an error in it.
    let path = input.path.to_string_lossy();
    let tracking = quote! { const _: &[u8] = ::core::include_bytes!(#path); };
    let expanded = expand(item, &input, accord).unwrap_or_else(|error| {
        document::fallback(item, &syn::Error::new(input.file.span(), error))
    });
    quote! { #tracking #expanded }
}

fn expand(
    item: &DeriveInput,
    input: &Input,
    accord: Option<&str>,
) -> Result<TokenStream, slha_schema::Error> {
    let (name, text) = (input.file.value(), &input.text);
    let source = Source { name: &name, text };
    // A packaged macro cannot find the Accord's file, so `slha` hands its text to `extend_accord`.
    if accord.is_none() && slha_schema::extends_accord(source)? {
        let slha = Library::of(item);
        return Ok(quote! { #slha::__with_accord! { #item } });
    }
    let schema = match accord {
        Some(text) => slha_schema::load(&[Source { name: "slha/schema.toml", text }, source]),
        None if input.is_accord => slha_schema::load_accord(source),
        None => slha_schema::load(&[source]),
    }?;
    let hand_over = input.is_accord.then(|| {
        quote! {
            #[doc(hidden)]
            #[macro_export]
            macro_rules! __with_accord {
                ($($item:tt)*) => { $crate::__private::extend_accord! { #text $($item)* } };
            }
        }
    });
    let document = document::expand(item, &schema);
    Ok(quote! { #document #hand_over })
}
