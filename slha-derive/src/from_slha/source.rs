//! What a field's attribute names, as an expression on `__document`.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use slha_schema::{getter_name, method_name};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Error, LitStr, Result, Token};

use crate::tokens::ident;

pub const USAGE: &str = "name this field's source, as in `#[slha(Mass.Mh0)]`, `#[slha(Mass.MSf(1, 3, 3))]`, \
                         `#[slha(pole_mass(pdg::TOP))]`, `#[slha(width(pdg::Z))]`, \
                         `#[slha(br(pdg::Z, [5, -5]))]` or `#[slha(\"MASS:25\")]`";

pub struct Source {
    pub expression: TokenStream,
    /// Whether the file has something there, even if it is no value.
    pub has_row: TokenStream,
    pub label: String,
    pub default: Option<TokenStream>,
}

impl Parse for Source {
    fn parse(stream: ParseStream<'_>) -> Result<Source> {
        if let Some(query) = stream.parse::<Option<LitStr>>()? {
            let expression = quote!(__slha::Answer::of(__Document::get(__document, #query)?, #query, __document)?);
            let default = Options::parse(stream)?.only_default()?;
            return Ok(Source {
                expression,
                has_row: quote!(__slha::is_pending(__document, #query)),
                label: query.value(),
                default,
            });
        }
        let first: Step = stream.parse()?;
        if stream.parse::<Option<Token![.]>>()?.is_some() {
            return Ok(member(&first, &stream.parse()?, Options::parse(stream)?));
        }
        let Step { name, arguments } = &first;
        let (expression, test) = match (name.to_string().as_str(), arguments) {
            ("pole_mass", Some(code)) => {
                (quote!(__Document::pole_mass(__document, #code)), quote!(of_pole_mass))
            }
            ("width", Some(code)) => (quote!(__document.decays().#name(#code)), quote!(of_width)),
            ("br" | "partial_width", Some(arguments)) => {
                (quote!(__document.decays().#name(#arguments)), quote!(of_channel))
            }
            _ => return Err(Error::new(name.span(), USAGE)),
        };
        Ok(Source {
            expression,
            has_row: quote!(__slha::presence::#test(__document, #arguments)),
            label: first.label(),
            default: Options::parse(stream)?.only_default()?,
        })
    }
}

fn member(block: &Step, member: &Step, options: Options) -> Source {
    let (accessor, code) = (block.method(""), &block.arguments);
    let getter = member.method(if options.complex.is_some() { "_complex" } else { "" });
    let completed = options.completed.map(|method| quote!(.#method()));
    let at = member
        .arguments
        .as_ref()
        .map(|indices| quote_spanned!(member.name.span()=> .at::<#indices>()));
    let name = member.name.to_string();
    let view = match options.scale {
        Some((_, scale)) => quote! {
            __slha::generated::BlockView::at_scale_if_present(&__document.#accessor(#code), #scale)?
        },
        None => quote!(__document.#accessor(#code)),
    };
    Source {
        expression: quote!(#view.#getter() #completed #at),
        has_row: quote!(__slha::presence::of_member(&#view, #name)),
        label: format!("{}.{}", block.label(), member.label()),
        default: options.default,
    }
}

/// `Name` or `Name(arguments)`.
struct Step {
    name: Ident,
    arguments: Option<TokenStream>,
}

impl Parse for Step {
    fn parse(stream: ParseStream<'_>) -> Result<Step> {
        let name = Ident::parse_any(stream).map_err(|error| Error::new(error.span(), USAGE))?;
        let arguments = match stream.peek(syn::token::Paren).then(|| stream.parse()).transpose()? {
            Some(TokenTree::Group(group)) => Some(group.stream()),
            _ => None,
        };
        Ok(Step { name: name.unraw(), arguments })
    }
}

impl Step {
    fn label(&self) -> String {
        let arguments = self.arguments.as_ref().map(|arguments| format!("({arguments})"));
        format!("{}{}", self.name, arguments.unwrap_or_default()).replace(char::is_whitespace, "")
    }

    fn method(&self, suffix: &str) -> Ident {
        let mut method = ident(&getter_name(&(method_name(&self.name.to_string()) + suffix)));
        method.set_span(self.name.span());
        method
    }
}

#[derive(Default)]
struct Options {
    complex: Option<Ident>,
    completed: Option<Ident>,
    scale: Option<(Ident, TokenStream)>,
    default: Option<TokenStream>,
}

impl Options {
    fn only_default(self) -> Result<Option<TokenStream>> {
        match self.complex.or(self.completed).or(self.scale.map(|(word, _)| word)) {
            Some(word) => {
                Err(Error::new(word.span(), format!("`{word}` is for a member, as in `HMix.MUE`")))
            }
            None => Ok(self.default),
        }
    }
}

impl Parse for Options {
    fn parse(stream: ParseStream<'_>) -> Result<Options> {
        let mut options = Options::default();
        while stream.parse::<Option<Token![,]>>()?.is_some() && !stream.is_empty() {
            let word: Ident = stream.parse()?;
            match (word.to_string().as_str(), value(stream)?) {
                ("complex", None) => options.complex = Some(word),
                ("completed", None) => options.completed = Some(word),
                ("scale", Some(scale)) => options.scale = Some((word, quote!(f64::from(#scale)))),
                ("default", None) => {
                    options.default = Some(quote!(::core::default::Default::default()))
                }
                ("default", value) => options.default = value,
                _ => {
                    let message = "expected `complex`, `completed`, `scale = ...`, `default` or `default = ...`";
                    return Err(Error::new(word.span(), message));
                }
            }
        }
        Ok(options)
    }
}

/// What follows a `=`, up to the next comma outside `::<>`. The compiler parses it as an expression.
fn value(stream: ParseStream<'_>) -> Result<Option<TokenStream>> {
    if stream.parse::<Option<Token![=]>>()?.is_none() {
        return Ok(None);
    }
    let (mut tokens, mut open_generics) = (vec![stream.parse::<TokenTree>()?], 0);
    while !stream.is_empty() && (open_generics > 0 || !stream.peek(Token![,])) {
        let follows_colon =
            matches!(tokens.last(), Some(TokenTree::Punct(last)) if last.as_char() == ':');
        if stream.peek(Token![<]) && (open_generics > 0 || follows_colon) {
            open_generics += 1;
        } else if stream.peek(Token![>]) && open_generics > 0 {
            open_generics -= 1;
        }
        tokens.push(stream.parse()?);
    }
    Ok(Some(tokens.into_iter().collect()))
}
