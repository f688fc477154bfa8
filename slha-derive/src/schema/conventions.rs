//! The static form of the `[conventions]` table. A relation goes if a user has replaced one of its blocks.

use proc_macro2::TokenStream;
use quote::quote;
use slha_schema::{Address, Schema, StandIn, Switch};

use crate::tokens::optional;

pub fn expand(schema: &Schema) -> TokenStream {
    let all = &schema.conventions;
    let block = |address: &Address| schema.block_at(address);
    let entry = |address: &Address| {
        let (block, key) = (block(address)?, &address.key);
        Some(quote!(t::Address { block: #block, key: &[#(#key),*] }))
    };
    let [scale_blocks, first_copy_counts, inputs, fermion_mixing, beyond_slha1, measured] = [
        &all.scale_blocks,
        &all.first_copy_counts,
        &all.inputs,
        &all.fermion_mixing,
        &all.beyond_slha1,
        &all.measured,
    ]
    .map(|list| list.iter().filter_map(block));
    let [slha2_only, slha1_needs, couplings] = [&all.slha2_only, &all.slha1_needs, &all.couplings]
        .map(|list| list.iter().filter_map(entry));
    let (scale_particles, standard_model) = (&all.scale_particles, &all.standard_model);
    let mssm_block = optional(all.mssm_block.as_ref().and_then(block));
    let model = optional(all.model.as_ref().and_then(entry));

    let squares = all.squares.iter().filter_map(|(matrix, masses)| {
        let (matrix, block) = (block(matrix)?, block(masses.first()?)?);
        let keys = masses.iter().map(|Address { key, .. }| quote!(&[#(#key),*]));
        Some(quote!(t::Square { matrix: #matrix, block: #block, keys: &[#(#keys),*] }))
    });
    let products = all.products.iter().filter_map(|[matrix, of, times]| {
        let (matrix, of, times) = (block(matrix)?, block(of)?, block(times)?);
        Some(quote!(t::Product { matrix: #matrix, of: #of, times: #times }))
    });
    let signed_masses = all.signed_masses.iter().filter_map(|(matrix, codes)| {
        block(matrix).map(|matrix| quote!((#matrix, &[#(#codes),*])))
    });
    let shared_phases = all.shared_phases.iter().filter_map(|[first, second]| {
        block(first).zip(block(second)).map(|(first, second)| quote!([#first, #second]))
    });
    let cp_even_columns = all
        .cp_even_columns
        .iter()
        .filter_map(|(matrix, count)| block(matrix).map(|matrix| quote!((#matrix, #count))));
    let other_names =
        all.other_names.iter().filter_map(|[declared, Address { header, key, .. }]| {
            let entry = entry(declared)?;
            Some(quote!(t::OtherName { entry: #entry, header: #header, key: &[#(#key),*] }))
        });
    let stand_ins = all.stand_ins.iter().filter_map(|StandIn { entry: absent, from, caveat }| {
        let (absent, from) = (entry(absent)?, entry(from)?);
        Some(quote!(t::StandIn { entry: #absent, from: #from, caveat: #caveat }))
    });
    let switches = all.switches.iter().filter_map(|Switch { entry: switch, values, needs }| {
        let (switch, needs) =
            (entry(switch)?, needs.iter().map(block).collect::<Option<Vec<_>>>()?);
        Some(quote!(t::Switch { entry: #switch, values: &[#(#values),*], needs: &[#(#needs),*] }))
    });
    quote! {
        t::Conventions {
            scale_blocks: &[#(#scale_blocks),*],
            scale_particles: &[#(#scale_particles),*],
            first_copy_counts: &[#(#first_copy_counts),*],
            squares: &[#(#squares),*],
            products: &[#(#products),*],
            signed_masses: &[#(#signed_masses),*],
            shared_phases: &[#(#shared_phases),*],
            cp_even_columns: &[#(#cp_even_columns),*],
            other_names: &[#(#other_names),*],
            stand_ins: &[#(#stand_ins),*],
            inputs: &[#(#inputs),*],
            slha2_only: &[#(#slha2_only),*],
            fermion_mixing: &[#(#fermion_mixing),*],
            beyond_slha1: &[#(#beyond_slha1),*],
            switches: &[#(#switches),*],
            mssm_block: #mssm_block,
            model: #model,
            slha1_needs: &[#(#slha1_needs),*],
            couplings: &[#(#couplings),*],
            standard_model: &[#(#standard_model),*],
            measured: &[#(#measured),*],
        }
    }
}
