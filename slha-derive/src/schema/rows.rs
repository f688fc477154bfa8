//! The row types of blocks that are declared by their columns.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use slha_schema::{Block, Column, ColumnRole, Schema, Twin, Type, getter_name, type_name};

use super::views;
use crate::tokens::{escaped, ident};

pub fn expand(schema: &Schema) -> TokenStream {
    let has_rows =
        |block: &&Block| !block.columns.is_empty() && !matches!(block.twin, Twin::Real(_));
    schema.blocks.iter().filter(has_rows).map(row_type).collect()
}

fn row_type(block: &Block) -> TokenStream {
    let (name, doc) = (
        format_ident!("{}Row", type_name(&block.rust_name)),
        format!("A row of {}", views::block_doc(block)),
    );
    let getters =
        block.columns.iter().enumerate().map(|(field, column)| getter(block, field, column));
    let (scales, setters) = (views::scale_methods(block), setters(block));
    let mutable = views::mutable_view(&block.rust_name, &quote!(#scales #setters));
    quote! {
        #[doc = #doc]
        #[derive(Clone, Debug)]
        pub struct #name<'a>(pub(in super::super) slha::Row<'a>);

        impl<'a> ::core::ops::Deref for #name<'a> {
            type Target = slha::Row<'a>;

            fn deref(&self) -> &Self::Target { &self.0 }
        }

        impl #name<'_> { #(#getters)* }

        #mutable
    }
}

fn getter(block: &Block, field: usize, column: &Column) -> TokenStream {
    let unit = if column.unit.is_empty() {
        String::new()
    } else {
        format!(", in {}", escaped(&column.unit))
    };
    let (name, doc) = (
        ident(&getter_name(&column.name)),
        format!("`{}`: {}{unit}.", column.name, escaped(&column.meaning)),
    );
    let keys_before =
        block.columns[..field].iter().filter(|other| other.role == ColumnRole::Key).count();
    let rest = match (column.role, column.ty) {
        (ColumnRole::Key, _) => quote!(i32 { self.0.key_from(#keys_before)[0] }),
        (ColumnRole::Counted, _) => quote!(&[i32] { self.0.key_from(#keys_before) }),
        (_, Type::Integer) => quote!(slha::Option<i32> { self.0.integer(#field) }),
        _ => quote!(slha::Option<f64> { self.0.real(#field) }),
    };
    quote! { #[doc = #doc] #[inline] pub fn #name(&self) -> #rest }
}

fn setters(block: &Block) -> TokenStream {
    let name = |column: &Column| ident(&getter_name(&column.name));
    let parameters = block.columns.iter().map(|column| {
        let ty = match (column.role, column.ty) {
            (ColumnRole::Counted, _) => quote!(impl slha::AsRef<[i32]>),
            (_, Type::Integer) => quote!(i32),
            _ => quote!(f64),
        };
        let name = name(column);
        quote!(#name: #ty)
    });
    let (counted, single): (Vec<_>, Vec<_>) =
        block.columns.iter().partition(|c| c.role == ColumnRole::Counted);
    let single = single.into_iter().map(name);
    let counted =
        counted.into_iter().map(name).next().map_or(quote!(&[]), |name| quote!(#name.as_ref()));
    quote! {
        /// Sets the value of the row whose other columns are these, or adds such a row.
        #[inline]
        pub fn set(&mut self, #(#parameters),*) -> &mut Self {
            self.0.set_row(&[#(f64::from(#single)),*], #counted);
            self
        }
        /// Removes every row with this key. Returns whether there was any.
        #[inline]
        pub fn remove(&mut self, key: impl slha::AsRef<[i32]>) -> bool { self.0.remove(key.as_ref()) }
    }
}
