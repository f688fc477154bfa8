//! The static definitions that drive the reader and the writer.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use slha_schema::{Block, Column, Flavours, Group, Keys, Member, Particle, Schema, Symmetry, Twin};

use crate::schema::conventions;
use crate::tokens::{ident, number, optional};

pub fn expand(schema: &Schema) -> TokenStream {
    let real_blocks =
        schema.blocks.iter().enumerate().filter(|(_, block)| !matches!(block.twin, Twin::Real(_)));
    let members = real_blocks.map(|(id, block)| {
        let (name, members) = (format_ident!("MEMBERS_{id}"), block.members.iter().map(member));
        quote! { const #name: &[t::Member] = &[#(#members),*]; }
    });
    let blocks = schema.blocks.iter().enumerate().map(|(id, declared)| block(id, declared));
    let groups = schema.groups.iter().map(group);
    let particles = schema.particles.iter().map(|declared| particle(schema, declared));
    let flavours = schema.flavours.iter().filter_map(|declared| flavours(schema, declared));
    let roles = schema
        .roles
        .iter()
        .map(|slha_schema::Role { name, block, key, .. }| quote!((#name, #block, #key)));
    let conventions = conventions::expand(schema);
    let (leading, masses) = (&schema.leading, optional(schema.masses));
    quote! {
        #(#members)*

        pub static DEFINITIONS: t::Definitions = t::Definitions {
            blocks: &[#(#blocks),*],
            groups: &[#(#groups),*],
            particles: &[#(#particles),*],
            flavours: &[#(#flavours),*],
            conventions: #conventions,
            leading: &[#(#leading),*],
            roles: &[#(#roles),*],
            masses: #masses,
            index: t::LazyIndex::new(),
        };
    }
}

/// The enums of the definitions have the variant names of the model's.
fn variant(value: impl std::fmt::Debug) -> proc_macro2::Ident {
    ident(&format!("{value:?}"))
}

fn block(id: usize, block: &Block) -> TokenStream {
    let Block {
        name,
        header,
        meaning,
        len,
        per_particle,
        keyed_by_particle,
        has_particle_keys,
        named_by_comment,
        comment_lines,
        ..
    } = block;
    let (twin, members) = match block.twin {
        Twin::None => (quote!(None), id),
        Twin::Imaginary(twin) => (quote!(Imaginary(#twin)), id),
        Twin::Real(twin) => (quote!(Real(#twin)), twin),
    };
    let (offset, declared_by) = (optional(block.offset), variant(block.declared_by));
    let (kind, members) = (variant(block.kind), format_ident!("MEMBERS_{members}"));
    let columns = block.columns.iter().map(column);
    quote! {
        t::BlockDef {
            name: #name,
            header: #header,
            meaning: #meaning,
            kind: t::BlockKind::#kind,
            offset: #offset,
            len: #len,
            members: #members,
            columns: &[#(#columns),*],
            per_particle: #per_particle,
            keyed_by_particle: #keyed_by_particle,
            has_particle_keys: #has_particle_keys,
            named_by_comment: #named_by_comment,
            comment_lines: #comment_lines,
            declared_by: t::DeclaredBy::#declared_by,
            twin: t::Twin::#twin,
        }
    }
}

fn particle(schema: &Schema, particle: &Particle) -> TokenStream {
    let Particle { name, aliases, code, charge3, self_conjugate, symbol, off_shell, .. } = particle;
    let symbol_with =
        optional(particle.symbol_with.as_ref().map(|(block, symbol)| quote!((#block, #symbol))));
    let (family, off_shell) = (optional(particle.family), variant(off_shell));
    let mixing_index = optional(particle.mixing_index);
    let mass_input =
        optional(schema.mass_input(*code).map(|(block, slot)| quote!((#block, #slot))));
    let meaning = &particle.meaning;
    let family_name = particle.family.map_or("", |family| &schema.families[family].0);
    let susy = particle.family.is_some_and(|family| schema.families[family].1);
    quote! {
        t::Particle {
            name: #name,
            aliases: &[#(#aliases),*],
            meaning: #meaning,
            code: #code,
            charge3: #charge3,
            self_conjugate: #self_conjugate,
            symbol: #symbol,
            symbol_with: #symbol_with,
            mixing_index: #mixing_index,
            family: #family,
            family_name: #family_name,
            susy: #susy,
            off_shell: t::OffShell::#off_shell,
            mass_input: #mass_input,
        }
    }
}

fn flavours(schema: &Schema, flavours: &Flavours) -> Option<TokenStream> {
    let Flavours { header, rows, row_name, pair, pair_block, light_pairs, fermions, unsure_with } =
        flavours;
    let light_pairs =
        light_pairs.iter().map(|(header, [first, second])| quote!((#header, [#first, #second])));
    let find = |header: &String| schema.blocks.iter().position(|block| block.header == *header);
    let (block, pair_block) = (find(header)?, optional(find(pair_block)));
    let row_names = (1..=rows.len()).map(|row| format!("{row_name}{row}"));
    let pair = optional(pair.map(|[first, second]| quote!([#first, #second])));
    let unsure_with = unsure_with.iter().filter_map(find);
    Some(quote! {
        t::FlavourDef {
            block: #block,
            rows: &[#(#rows),*],
            row_names: &[#(#row_names),*],
            pair: #pair,
            pair_block: #pair_block,
            light_pairs: &[#(#light_pairs),*],
            fermions: &[#(#fermions),*],
            unsure_with: &[#(#unsure_with),*],
        }
    })
}

fn group(group: &Group) -> TokenStream {
    let (name, first, members) =
        (&group.name, group.blocks.start, group.members.iter().map(member));
    quote! { t::GroupDef { name: #name, first_block: #first, members: &[#(#members),*] } }
}

fn member(member: &Member) -> TokenStream {
    let Member {
        name, slot, required, absent_is_zero, diagonal_is_unknown, unitary, labels, ..
    } = member;
    let (unit, place) =
        (member.unit.as_deref().unwrap_or_default(), member.place().replace('`', ""));
    let (meaning, ty) = (member.meaning.as_deref().unwrap_or_default(), variant(member.ty));
    let (message, declared_by) = (variant(member.message), variant(member.declared_by));
    let dimensions =
        member.dimensions.iter().zip(member.index_meanings()).map(|(dimension, meaning)| {
            let range = &dimension.axis.range;
            let (first, len, stride) =
                (number(range.start), number(range.len()), number(dimension.stride));
            quote! { t::Dimension { first: #first, len: #len, stride: #stride, meaning: #meaning } }
        });
    let keys = match &member.keys {
        Keys::Scale => quote!(Scale),
        Keys::Indices => quote!(Indices),
        Keys::Listed(keys) => quote!(Listed(&[#(&[#(#keys),*]),*])),
        Keys::Repeated(key) => quote!(Repeated(#key)),
        Keys::Joined(key) => quote!(Joined(#key)),
        Keys::Alias(_) | Keys::Span(_) => quote!(Alias),
    };
    let symmetry = match member.symmetry {
        Symmetry::None => quote!(None),
        Symmetry::Symmetric(a, b) => quote!(Symmetric(#a, #b)),
        Symmetry::Hermitian(a, b) => quote!(Hermitian(#a, #b)),
        Symmetry::Antisymmetric(a, b) => quote!(Antisymmetric(#a, #b)),
    };
    quote! {
        t::Member {
            name: #name,
            meaning: #meaning,
            ty: t::Type::#ty,
            slot: #slot,
            dimensions: &[#(#dimensions),*],
            keys: t::Keys::#keys,
            required: &[#(#required),*],
            symmetry: t::Symmetry::#symmetry,
            absent_is_zero: #absent_is_zero,
            diagonal_is_unknown: #diagonal_is_unknown,
            unitary: #unitary,
            message: t::Message::#message,
            declared_by: t::DeclaredBy::#declared_by,
            labels: &[#(#labels),*],
            unit: #unit,
            place: #place,
        }
    }
}

fn column(column: &Column) -> TokenStream {
    let (name, role, ty, digits) =
        (&column.name, variant(column.role), variant(column.ty), column.digits);
    let (unit, meaning, place) = (&column.unit, &column.meaning, column.role.word());
    let any_order = column.any_order;
    quote! {
        t::Column {
            name: #name,
            role: t::ColumnRole::#role,
            ty: t::Type::#ty,
            digits: #digits,
            any_order: #any_order,
            unit: #unit,
            meaning: #meaning,
            place: #place,
        }
    }
}
