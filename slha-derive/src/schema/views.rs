//! The typed views of blocks and groups that have members: one short method for each.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use slha_schema::{
    Block, Group, Keys, Kind, Member, Schema, Twin, Type, getter_name, method_name, type_name,
};

use crate::tokens::{doc_alias, escaped, ident, number};

pub fn expand(schema: &Schema) -> TokenStream {
    let has_view =
        |block: &&Block| block.columns.is_empty() && !matches!(block.twin, Twin::Real(_));
    let blocks = schema.blocks.iter().filter(has_view).map(|block| {
        let name = ident(&type_name(&block.rust_name));
        let view =
            View { prefix: &block.name, rust_name: &block.rust_name, members: &block.members };
        view.expand(
            &block_doc(block),
            &quote!(slha::BlockView<'a, #name<'a>>),
            &scale_methods(block),
        )
    });
    let groups = schema.groups.iter().map(|group| {
        let view =
            View { prefix: &group.name, rust_name: &group.rust_name, members: &group.members };
        view.expand(&group_doc(schema, group), &quote!(slha::Members<'a>), &TokenStream::new())
    });
    blocks.chain(groups).collect()
}

pub fn block_doc(block: &Block) -> String {
    let since = if block.since.is_empty() {
        String::new()
    } else {
        format!(" Since {}.", escaped(&block.since))
    };
    format!("`BLOCK {}`. {}.{since}", block.header, escaped(&block.meaning))
}

pub fn group_doc(schema: &Schema, group: &Group) -> String {
    let blocks = schema.blocks[group.blocks.clone()].iter().zip(group.axis.range.clone());
    let blocks: Vec<_> =
        blocks.map(|(block, index)| format!("{index} `{}`", block.header)).collect();
    format!(
        "Several blocks as one, each at its last scale. The last index picks the block: {}.",
        blocks.join(", ")
    )
}

/// The editing form of a view, with these methods.
pub fn mutable_view(prefix: &str, methods: &TokenStream) -> TokenStream {
    let (name, doc) =
        (format_ident!("{}Mut", type_name(prefix)), format!("`{prefix}`, for editing."));
    quote! {
        #[doc = #doc]
        #[derive(Debug)]
        pub struct #name<'a>(pub(in super::super) slha::MembersMut<'a>);

        impl #name<'_> { #methods }
    }
}

pub fn scale_methods(block: &Block) -> TokenStream {
    if !matches!(block.kind, Kind::Running | Kind::Mixing) {
        return TokenStream::new();
    }
    quote! {
        /// The block at the nearest scale within a relative 10⁻³, or an error that lists the scales.
        #[inline]
        pub fn at_scale(self, scale: f64) -> slha::Result<Self> { self.0.at_scale(scale).map(Self) }
        /// The block at this scale. If it is absent it is added, as the last.
        #[inline]
        pub fn add_scale(self, scale: f64) -> Self { Self(self.0.add_scale(scale)) }
    }
}

struct View<'a> {
    prefix: &'a str,
    rust_name: &'a str,
    members: &'a [Member],
}

/// A member's methods on the view, and on its editing form.
type Methods = (TokenStream, TokenStream);

impl View<'_> {
    fn expand(&self, doc: &str, inner: &TokenStream, more_setters: &TokenStream) -> TokenStream {
        let name = ident(&type_name(self.rust_name));
        let (getters, setters): Methods =
            self.members.iter().flat_map(|member| self.methods(member)).unzip();
        let mutable = mutable_view(self.rust_name, &quote!(#more_setters #setters));
        quote! {
            #[doc = #doc]
            #[derive(Clone, Copy, Debug)]
            pub struct #name<'a>(pub(in super::super) #inner);

            impl<'a> ::core::ops::Deref for #name<'a> {
                type Target = #inner;

                #[inline]
                fn deref(&self) -> &Self::Target { &self.0 }
            }

            impl<'a> #name<'a> { #getters }

            #mutable
        }
    }

    fn methods(&self, member: &Member) -> Vec<Methods> {
        let (method, full_name) =
            (method_name(&member.rust_name), format!("{}_{}", self.prefix, member.name));
        let (doc, alias) = (self.doc(member), doc_alias(&full_name));
        let docs = quote! { #[doc = #doc] #alias };
        let element = match member.ty {
            Type::Text => return vec![text(member, &method, &docs)],
            Type::Integer => quote!(i32),
            Type::Real => quote!(f64),
        };
        let mut methods = vec![numeric(member, &method, &element, &docs, &full_name)];
        if member.is_complex {
            let doc = format!(
                "`{full_name}` with its imaginary part from the `IM` block, or 0 if that has none."
            );
            let (method, docs) = (format!("{method}_complex"), quote!(#[doc = #doc]));
            methods.push(numeric(member, &method, &quote!(slha::Complex64), &docs, &full_name));
        }
        methods
    }

    fn doc(&self, member: &Member) -> String {
        let mut doc =
            format!("`{}_{}`: {}", self.prefix, member.signature(), escaped(&member.description()));
        if let Some(unit) = member.unit.as_deref().filter(|unit| !unit.is_empty()) {
            doc += &format!(", in {}", escaped(unit));
        }
        doc += &format!(".\n\nIn the file: {}.", member.place());
        if !member.since.is_empty() {
            doc += &format!(" Since {}.", escaped(&member.since));
        }
        if matches!(member.keys, Keys::Repeated(_)) && member.ty != Type::Text {
            doc += " This is a list with no gaps: a value set past its end is appended.";
        }
        doc
    }
}

fn numeric(
    member: &Member,
    method: &str,
    element: &TokenStream,
    docs: &TokenStream,
    full_name: &str,
) -> Methods {
    let (get, slot) = (ident(&getter_name(method)), number(member.slot));
    if member.dimensions.is_empty() {
        let (set, unset) = (format_ident!("set_{method}"), format_ident!("unset_{method}"));
        let (set_doc, unset_doc) =
            (format!("Sets `{full_name}`."), format!("Unsets `{full_name}`."));
        return (
            quote! { #docs #[inline] pub fn #get(&self) -> slha::Option<#element> { self.0.member(#slot) } },
            quote! {
                #[doc = #set_doc]
                #[inline]
                pub fn #set(&mut self, value: #element) -> &mut Self { self.0.set(#slot, slha::Some(value)); self }
                #[doc = #unset_doc]
                #[inline]
                pub fn #unset(&mut self) -> &mut Self { self.0.set::<#element>(#slot, slha::None); self }
            },
        );
    }
    let axes = member.dimensions.iter().map(|dimension| ident(&dimension.axis.name));
    let strides = member.dimensions.iter().map(|dimension| number(dimension.stride));
    let (axes, strides) = (quote!((#(axes::#axes,)*)), quote!([#(#strides),*]));
    let (get_mut, mut_doc) =
        (format_ident!("{method}_mut"), format!("`{full_name}`, for editing."));
    (
        quote! {
            #docs
            #[inline]
            pub fn #get(&self) -> slha::Array<'a, #axes, #element> { self.0.member_array(#slot, #strides) }
        },
        quote! {
            #[doc = #mut_doc]
            #[inline]
            pub fn #get_mut(&mut self) -> slha::ArrayMut<'_, #axes, #element> { self.0.array(#slot, #strides) }
        },
    )
}

fn text(member: &Member, method: &str, docs: &TokenStream) -> Methods {
    let key = member.row_keys()[0][0];
    let (get, unset) = (ident(&getter_name(method)), format_ident!("unset_{method}"));
    let (getter, set, call, doc) = match member.keys {
        Keys::Repeated(_) => (
            quote!(slha::Vec<slha::String> { self.0.member_texts(#key) }),
            "add_to",
            quote!(add_text),
            "Adds a row",
        ),
        _ => (
            quote!(slha::Option<slha::String> { self.0.member_text(#key) }),
            "set",
            quote!(set_text),
            "Sets the text",
        ),
    };
    let (set, doc) = (
        format_ident!("{set}_{method}"),
        format!("{doc} of `{}`. Fails on an empty text, a `#` or a line break.", member.name),
    );
    (
        quote! { #docs #[inline] pub fn #get(&self) -> #getter },
        quote! {
            #[doc = #doc]
            #[inline]
            pub fn #set(&mut self, text: &str) -> slha::Result<&mut Self> { self.0.#call(#key, text)?; slha::Ok(self) }
            /// Removes every row of this member.
            #[inline]
            pub fn #unset(&mut self) -> &mut Self { self.0.remove(&[#key]); self }
        },
    )
}
