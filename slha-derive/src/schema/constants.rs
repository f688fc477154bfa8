//! The modules `layout`, `pdg` and `axes`.

use std::collections::BTreeMap;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use slha_schema::{Axis, Particle, Schema, constant_name};

use crate::tokens::{doc_alias, escaped, ident, number};

pub fn expand(schema: &Schema) -> TokenStream {
    let blocks = schema
        .blocks
        .iter()
        .filter_map(|block| Some((&block.rust_name, (block.offset?, block.len))));
    let groups = schema.groups.iter().map(|group| (&group.rust_name, schema.slots_of(group)));
    let ranges = blocks.chain(groups).map(|(name, (offset, len))| range(name, offset, len));
    let particles = schema.particles.iter().map(particle);
    let members =
        schema.blocks.iter().map(|b| &b.members).chain(schema.groups.iter().map(|g| &g.members));
    let used =
        members.flatten().flat_map(|member| &member.dimensions).map(|dimension| &dimension.axis);
    let axes: BTreeMap<_, _> = used.map(|axis| (&axis.name, axis)).collect();
    let (axes, len) = (axes.into_values().map(axis), number(schema.len));
    quote! {
        /// Where each block and group lies in the array. Offsets count from 0.
        ///
        /// The names are stable. The numbers move when the schema gains members, so store none.
        pub mod layout {
            /// The length of the array.
            #[doc(alias = "nslhadata")]
            pub const N: usize = #len;
            #(#ranges)*
        }

        /// PDG codes. An antiparticle has the negative code.
        ///
        /// A constant is always its code. In a file with SLHA2's mixing blocks the codes count by
        /// mass, so 1000006 is rarely a stop; `particle_code("stop1")` finds the state that is.
        pub mod pdg {
            #(#particles)*

            /// A particle's name (`SLHAPDGName`). The sign of the code is ignored.
            pub fn name(code: i32) -> Option<&'static str> {
                super::DEFINITIONS.particle(code).map(|particle| particle.name)
            }

            /// The code of the particle with exactly this name.
            pub fn code(name: &str) -> Option<i32> {
                super::DEFINITIONS.particle_code(name)
            }

            /// Three times a particle's electric charge, negated for a negative code.
            pub fn charge3(code: i32) -> Option<i32> {
                super::DEFINITIONS.charge3(code)
            }
        }

        /// A marker type for each index range.
        pub mod axes {
            use super::t::generated as slha;

            #(#axes)*
        }
    }
}

fn range(name: &str, offset: usize, len: usize) -> TokenStream {
    let constant = |kind: &str, what: &str, value: usize| {
        let (doc, alias) =
            (format!("The {what} of `{name}`."), doc_alias(&format!("{kind}{name}")));
        let (name, value) =
            (format_ident!("{}_{}", constant_name(kind), constant_name(name)), number(value));
        quote! { #[doc = #doc] #alias pub const #name: usize = #value; }
    };
    [constant("Offset", "first slot", offset), constant("Length", "number of slots", len)]
        .into_iter()
        .collect()
}

fn particle(particle: &Particle) -> TokenStream {
    let Particle { name, meaning, code, .. } = particle;
    let doc = if meaning.is_empty() {
        format!("`{name}`, code {code}.")
    } else {
        format!("`{name}`, code {code}: {}.", escaped(meaning))
    };
    let (constant, alias) =
        (ident(&constant_name(&particle.rust_name)), doc_alias(&format!("PDG_{name}")));
    quote! { #[doc = #doc] #alias pub const #constant: i32 = #code; }
}

fn axis(axis: &Axis) -> TokenStream {
    let Axis { name, range, meaning, flat } = axis;
    let separator = if meaning.is_empty() { "" } else { ": " };
    let doc = format!("{} to {}{separator}{}.", range.start, range.end - 1, escaped(meaning));
    let (marker, first, len) = (ident(name), number(range.start), number(range.len()));
    let indices = range.clone().map(number);
    let flat = flat.then(|| quote! { impl slha::FlatAxis for #marker {} });
    quote! {
        #[doc = #doc]
        #[derive(Debug)]
        pub enum #marker {}
        impl slha::Axis for #marker {
            const NAME: &'static str = #name;
            const FIRST: usize = #first;
            const LEN: usize = #len;
        }
        impl slha::Length<#len> for #marker {}
        #(#[doc(hidden)] impl slha::Has<#indices> for #marker {})*
        #flat
    }
}
