//! The document type: its constructors, its traits, and an accessor for each block and group.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use slha_schema::{Block, Group, Schema, Twin, method_name, type_name};
use syn::DeriveInput;
use syn::ext::IdentExt;

use super::{constants, definitions, rows, views};
use crate::library::Library;
use crate::tokens::{escaped, ident, number};

pub fn expand(item: &DeriveInput, schema: &Schema) -> TokenStream {
    let (name, visibility, len) = (&item.ident, &item.vis, number(schema.len));
    let (module, slha) = (module_name(item), Library::of(item));
    let import = slha.import();
    let (defs, constants) = (definitions::expand(schema), constants::expand(schema));
    let (views, rows) = (views::expand(schema), rows::expand(schema));
    let blocks =
        schema.blocks.iter().enumerate().map(|(id, block)| block_accessors(schema, id, block));
    let groups = schema.groups.iter().map(|group| group_accessors(schema, group));
    let common = common(item, &quote!([f64; #len]), &quote!(&#module::DEFINITIONS));
    quote! {
        #[allow(clippy::all, clippy::pedantic, dead_code, unreachable_pub, unused_imports)]
        mod #module {
            #import

            #defs
            #constants

            /// The typed view of each block and group, and its form for editing.
            pub mod blocks {
                use super::axes;
                use super::t::generated as slha;

                #views
                #rows
            }
        }

        #[allow(unused_imports)]
        #visibility use #module::{axes, blocks, layout, pdg};

        #common

        #[allow(clippy::all, dead_code, unused_imports)]
        const _: () = {
            use #slha::__private::generated as slha;
            use #module::blocks;

            impl #name {
                #(#blocks)*
                #(#groups)*
            }
        };
    }
}

/// Stands in for a type whose schema has an error. The compiler says nothing of names that are
/// missing from a module with a `compile_error!`, nor of their uses, so that error stays alone.
pub fn fallback(item: &DeriveInput, error: &syn::Error) -> TokenStream {
    let error = error.to_compile_error();
    if !item.generics.params.is_empty() {
        return error;
    }
    let (name, visibility, module) = (&item.ident, &item.vis, module_name(item));
    let slha = Library::of(item);
    let constructors = constructors(&slha);
    quote! {
        mod #module { #error }
        #[allow(unused_imports)]
        #visibility use #module::{axes, blocks, layout, pdg};

        impl ::core::ops::Deref for #name {
            type Target = #module::Missing;
            fn deref(&self) -> &Self::Target { loop {} }
        }
        impl ::core::ops::DerefMut for #name {
            fn deref_mut(&mut self) -> &mut Self::Target { loop {} }
        }
        impl ::core::default::Default for #name {
            fn default() -> Self { loop {} }
        }
        impl #slha::Schema for #name {
            type Values = [f64; 0];
            fn defs() -> &'static #slha::__private::Definitions { loop {} }
        }
        #[allow(dead_code)]
        impl #name { #constructors }
    }
}

fn module_name(item: &DeriveInput) -> proc_macro2::Ident {
    format_ident!("__slha_{}", item.ident.unraw().to_string().to_lowercase())
}

fn constructors(slha: &Library) -> TokenStream {
    quote! {
        /// An empty document.
        pub fn new() -> Self {
            <Self as ::core::default::Default>::default()
        }

        /// Reads a file (`SLHARead`). Doubtful lines become warnings; `Reader` has the options.
        pub fn read(path: impl ::core::convert::AsRef<::std::path::Path>) -> #slha::Result<Self> {
            #slha::Reader::new().read(path)
        }

        /// Reads text or bytes.
        pub fn parse(input: impl ::core::convert::AsRef<[u8]>) -> #slha::Result<Self> {
            #slha::Reader::new().parse(input)
        }

        /// Reads a stream, such as standard input.
        pub fn read_from(stream: impl ::std::io::Read) -> #slha::Result<Self> {
            #slha::Reader::new().read_from(stream)
        }
    }
}

fn common(item: &DeriveInput, values: &TokenStream, defs: &TokenStream) -> TokenStream {
    let (name, slha) = (&item.ident, Library::of(item));
    let constructors = constructors(&slha);
    quote! {
        #[allow(dead_code)]
        impl #name { #constructors }

        impl #slha::Schema for #name {
            type Values = #values;

            fn defs() -> &'static #slha::__private::Definitions {
                #defs
            }
        }

        impl ::core::default::Default for #name {
            fn default() -> Self {
                Self(::core::default::Default::default())
            }
        }

        impl ::core::ops::Deref for #name {
            type Target = #slha::Document;

            #[inline]
            fn deref(&self) -> &#slha::Document {
                &self.0
            }
        }

        impl ::core::ops::DerefMut for #name {
            #[inline]
            fn deref_mut(&mut self) -> &mut #slha::Document {
                &mut self.0
            }
        }

        impl ::core::str::FromStr for #name {
            type Err = #slha::Error;

            fn from_str(text: &str) -> #slha::Result<Self> {
                Self::parse(text)
            }
        }

        impl ::core::fmt::Display for #name {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Display::fmt(&**self, f)
            }
        }

        #slha::__private::impl_serde!(#name);
    }
}

fn block_accessors(schema: &Schema, id: usize, block: &Block) -> TokenStream {
    // Imaginary parts have the view of their real parts.
    let view = type_name(match block.twin {
        Twin::Real(real) => &schema.blocks[real].rust_name,
        _ => &block.rust_name,
    });
    let method = method_name(&block.rust_name);
    let (get, get_mut, view_mut) =
        (ident(&method), format_ident!("{method}_mut"), format_ident!("{view}Mut"));
    let (id, offset, len) = (number(id), number(block.offset.unwrap_or(0)), number(block.len));
    let doc = format!("`BLOCK {}`. {}.", block.header, escaped(&block.meaning));
    let doc_mut = format!("`BLOCK {}`, for editing. The first setter adds it.", block.header);
    let (row, view) = (format_ident!("{view}Row"), ident(&view));
    if block.per_particle {
        let (all, doc_all) = (
            format_ident!("{method}_all"),
            format!("Each `BLOCK {}` with its PDG code.", block.header),
        );
        return quote! {
            #[doc = #doc]
            pub fn #get(&self, code: i32) -> blocks::#view<'_> {
                slha::BlockView::wrapped(slha::Members::of_particle(self, #id, code), blocks::#view)
            }
            #[doc = #doc_all]
            pub fn #all(&self) -> impl ::core::iter::Iterator<Item = (i32, blocks::#view<'_>)> {
                slha::Members::of_each_particle(self, #id)
                    .map(|(code, members)| (code, slha::BlockView::wrapped(members, blocks::#view)))
            }
            #[doc = #doc_mut]
            pub fn #get_mut(&mut self, code: i32) -> blocks::#view_mut<'_> {
                blocks::#view_mut(slha::MembersMut::new(self, #id, ::core::option::Option::Some(code)))
            }
        };
    }
    let (ty, body) = if block.columns.is_empty() {
        (
            quote!(blocks::#view<'_>),
            quote!(slha::BlockView::wrapped(slha::Members::new(self, #id, #offset, #len), blocks::#view)),
        )
    } else {
        (quote!(slha::Rows<'_, blocks::#row<'_>>), quote!(slha::Rows::new(self, #id, blocks::#row)))
    };
    quote! {
        #[doc = #doc]
        #[inline]
        pub fn #get(&self) -> #ty { #body }
        #[doc = #doc_mut]
        #[inline]
        pub fn #get_mut(&mut self) -> blocks::#view_mut<'_> {
            blocks::#view_mut(slha::MembersMut::new(self, #id, ::core::option::Option::None))
        }
    }
}

fn group_accessors(schema: &Schema, group: &Group) -> TokenStream {
    let (view, method) = (type_name(&group.rust_name), method_name(&group.rust_name));
    let (get, get_mut, view_mut) =
        (ident(&method), format_ident!("{method}_mut"), format_ident!("{view}Mut"));
    let (offset, len) = schema.slots_of(group);
    let (view, id, offset, len) =
        (ident(&view), number(group.blocks.start), number(offset), number(len));
    let doc = views::group_doc(schema, group);
    let doc_mut = format!("The group `{}`, for editing.", group.name);
    quote! {
        #[doc = #doc]
        #[inline]
        pub fn #get(&self) -> blocks::#view<'_> {
            blocks::#view(slha::Members::new(self, #id, #offset, #len))
        }
        #[doc = #doc_mut]
        #[inline]
        pub fn #get_mut(&mut self) -> blocks::#view_mut<'_> {
            blocks::#view_mut(slha::MembersMut::new(self, #id, ::core::option::Option::None))
        }
    }
}
