//! `derive(FromSlha)`. Each field becomes a call of the typed accessors, so the compiler checks
//! names, indices and types against the schema.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use slha_schema::method_name;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, Error, Field, Fields, Path, Result, Token, Type};

const USAGE: &str = "name this field's source, as in `#[slha(Mass.Mh0)]`, `#[slha(Mass.MSf(1, 3, 3))]`, \
                     `#[slha(width(pdg::Z))]` or `#[slha(br(pdg::Z, [5, -5]))]`";

pub fn derive(item: &DeriveInput) -> TokenStream {
    let source = source_type(item);
    let (body, error) = match source.clone().and_then(|_| body(item)) {
        Ok(body) => (body, None),
        Err(error) => (quote!(loop {}), Some(error.into_compile_error())),
    };
    let (name, source) = (&item.ident, source.unwrap_or(quote!(::slha::Slha)));
    let (generics, arguments, bounds) = item.generics.split_for_impl();
    quote! {
        #error
        impl #generics ::slha::FromSlha for #name #arguments #bounds {
            type Source = #source;

            #[allow(unreachable_patterns, unused_mut, unused_variables)]
            fn from_slha(__document: &Self::Source) -> ::slha::Result<Self> { #body }
        }
    }
}

fn source_type(item: &DeriveInput) -> Result<TokenStream> {
    let mut source = quote!(::slha::Slha);
    for attribute in item.attrs.iter().filter(|attribute| attribute.path().is_ident("slha")) {
        attribute.parse_nested_meta(|meta| {
            if !meta.path.is_ident("schema") {
                return Err(meta.error("expected `schema = Type`"));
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
        let mut __missing = ::slha::__private::Missing::default();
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
    let Source { expression, label } = attribute.parse_args()?;
    let (name, ty) = (field.ident.as_ref().map(|name| name.unraw().to_string()), &field.ty);
    Ok(match is_option(ty) {
        true => {
            quote_spanned!(ty.span()=> ::core::option::Option::<#ty>::Some(::slha::__private::Missing::optional(#expression)))
        }
        false => {
            let missing = quote!(__missing);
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

/// What a field's attribute names.
struct Source {
    expression: TokenStream,
    label: String,
}

/// `Name` or `Name(arguments)`.
struct Step {
    name: Ident,
    arguments: Option<TokenStream>,
}

impl Parse for Step {
    fn parse(stream: ParseStream<'_>) -> Result<Step> {
        let name = stream.parse().map_err(|error: Error| Error::new(error.span(), USAGE))?;
        let arguments = match stream.peek(syn::token::Paren).then(|| stream.parse()).transpose()? {
            Some(TokenTree::Group(group)) => Some(group.stream()),
            _ => None,
        };
        Ok(Step { name, arguments })
    }
}

impl Step {
    fn label(&self) -> String {
        let arguments = self.arguments.as_ref().map(|arguments| format!("({arguments})"));
        format!("{}{}", self.name, arguments.unwrap_or_default()).replace(char::is_whitespace, "")
    }

    fn method(&self, suffix: &str) -> Ident {
        format_ident!(
            "{}{suffix}",
            method_name(&self.name.unraw().to_string()),
            span = self.name.span()
        )
    }
}

impl Parse for Source {
    fn parse(stream: ParseStream<'_>) -> Result<Source> {
        let steps: Vec<Step> =
            Punctuated::<_, Token![.]>::parse_separated_nonempty(stream)?.into_iter().collect();
        let options = Options::parse(stream)?;
        let label = steps.iter().map(Step::label).collect::<Vec<_>>().join(".");
        let expression = match &steps[..] {
            [Step { name, arguments: Some(arguments) }]
                if ["width", "br", "partial_width"].iter().any(|word| name == word) =>
            {
                if options.complex || options.completed.is_some() {
                    return Err(Error::new(name.span(), "decays take no options"));
                }
                quote!(__document.decays().#name(#arguments))
            }
            [block, member] => member_expression(block, member, &options),
            _ => return Err(Error::new(steps[0].name.span(), USAGE)),
        };
        Ok(Source { expression, label })
    }
}

fn member_expression(block: &Step, member: &Step, options: &Options) -> TokenStream {
    let (accessor, code) = (block.method(""), &block.arguments);
    let getter = member.method(if options.complex { "_complex" } else { "" });
    let completed = options.completed.as_ref().map(|method| quote!(.#method()));
    let at = member
        .arguments
        .as_ref()
        .map(|indices| quote_spanned!(member.name.span()=> .at::<#indices>()));
    quote!(__document.#accessor(#code).#getter() #completed #at)
}

#[derive(Default)]
struct Options {
    complex: bool,
    completed: Option<Ident>,
}

impl Parse for Options {
    fn parse(stream: ParseStream<'_>) -> Result<Options> {
        let mut options = Options::default();
        while stream.parse::<Option<Token![,]>>()?.is_some() && !stream.is_empty() {
            match stream.parse::<Ident>()? {
                word if word == "complex" => options.complex = true,
                word if word == "completed" => options.completed = Some(word),
                word => return Err(Error::new(word.span(), "expected `complex` or `completed`")),
            }
        }
        Ok(options)
    }
}
