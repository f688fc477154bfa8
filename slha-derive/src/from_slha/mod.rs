//! `derive(FromSlha)`. Each field becomes a call of the typed accessors, so the compiler checks
//! names, indices and types against the schema.

mod source;

use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, Error, Field, Fields, Path, Result, Type};

use crate::library::Library;
use source::{Source, USAGE};

pub fn derive(item: &DeriveInput) -> TokenStream {
    let slha = Library::of(item);
    let source = source_type(item, &slha);
    let (body, error) = match source.clone().and_then(|_| body(item)) {
        Ok(body) => (body, None),
        Err(error) => (quote!(loop {}), Some(error.into_compile_error())),
    };
    let (name, source) = (&item.ident, source.unwrap_or(quote!(#slha::Slha)));
    let (generics, arguments, bounds) = item.generics.split_for_impl();
    quote! {
        #error
        impl #generics #slha::FromSlha for #name #arguments #bounds {
            type Source = #source;

            #[allow(clippy::redundant_closure, unreachable_patterns, unused_imports, unused_mut, unused_variables)]
            fn from_slha(__document: &Self::Source) -> #slha::Result<Self> {
                use #slha::{Document as __Document, __private as __slha};
                #body
            }
        }
    }
}

fn source_type(item: &DeriveInput, slha: &Library) -> Result<TokenStream> {
    let mut source = quote!(#slha::Slha);
    for attribute in item.attrs.iter().filter(|attribute| attribute.path().is_ident("slha")) {
        attribute.parse_nested_meta(|meta| {
            if meta.path.is_ident("crate") {
                return Library::parse_value(&meta).map(drop);
            } else if !meta.path.is_ident("schema") {
                return Err(meta.error("expected `schema = Type` or `crate = path`"));
            }
            let path: Path = meta.value()?.parse()?;
            source = quote!(#path);
            Ok(())
        })?;
    }
    Ok(source)
}

fn body(item: &DeriveInput) -> Result<TokenStream> {
    let fields = match &item.data {
        Data::Struct(data) if matches!(data.fields, Fields::Named(_)) => &data.fields,
        _ => {
            return Err(Error::new(
                item.ident.span(),
                "`FromSlha` needs a struct with named fields",
            ));
        }
    };
    let values = fields.iter().map(field_value).collect::<Result<Vec<_>>>()?;
    let names = fields.iter().map(|field| &field.ident);
    let locals: Vec<_> = (0..fields.len()).map(|index| format_ident!("__field{index}")).collect();
    Ok(quote! {
        let mut __missing = __slha::Missing::default();
        match (#(#values,)*) {
            (#(::core::option::Option::Some(#locals),)*) => ::core::result::Result::Ok(Self { #(#names: #locals),* }),
            _ => ::core::result::Result::Err(__missing.into_error(__document)),
        }
    })
}

/// An expression that is `None` if the field is required and absent.
fn field_value(field: &Field) -> Result<TokenStream> {
    let mut attributes = field.attrs.iter().filter(|attribute| attribute.path().is_ident("slha"));
    let (Some(attribute), None) = (attributes.next(), attributes.next()) else {
        return Err(Error::new(field.ident.span(), USAGE));
    };
    let Source { expression, has_row, label, default } = attribute.parse_args()?;
    let (name, ty) = (field.ident.as_ref().map(|name| name.unraw().to_string()), &field.ty);
    let (missing, library) = (quote!(__missing), quote!(__slha));
    Ok(match (is_option(ty), default) {
        (true, Some(_)) => {
            return Err(Error::new(
                ty.span(),
                "a field with a `default` is never absent; drop the `Option`",
            ));
        }
        (true, None) => {
            quote_spanned!(ty.span()=> ::core::option::Option::<#ty>::Some(#library::Missing::optional(#expression)))
        }
        (false, Some(default)) => {
            quote_spanned!(ty.span()=> #missing.or_default::<#ty>(#expression, #has_row, || #default, #label, #name))
        }
        (false, None) => {
            quote_spanned!(ty.span()=> #missing.required::<#ty>(#expression, #label, #name))
        }
    })
}

fn is_option(ty: &Type) -> bool {
    match ty {
        Type::Group(group) => is_option(&group.elem),
        Type::Path(path) => path.path.segments.last().is_some_and(|last| last.ident == "Option"),
        _ => false,
    }
}
